package node_test

import (
	"bytes"
	"context"
	"sync/atomic"
	"testing"

	abci "github.com/cometbft/cometbft/abci/types"
	rpchttp "github.com/cometbft/cometbft/rpc/client/http"
	cmttypes "github.com/cometbft/cometbft/types"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/rng/beacon"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

func cometRPC(t testing.TB, url string) *rpchttp.HTTP {
	rpc, err := rpchttp.New(url, "/websocket")
	require.NoError(t, err)
	return rpc
}

// shortRounds suits a network in which every fourth proposer has to be waited out.
func shortRounds(genesis *types.Genesis) {
	table := genesis.Tables[0].Config
	table.BettingMs, table.LockMs, table.PayoutMs, table.CooldownMs = 1, 1, 1, 1
}

func validatorAddress(t *testing.T, n *nettest.Network, validator int) cmttypes.Address {
	genesis, err := testnet.NodeHome(n.Dir, 0).Genesis()
	require.NoError(t, err)
	return genesis.Validators[validator].Address
}

// waitForProposal waits for a new block that a validator has proposed.
func waitForProposal(t *testing.T, n *nettest.Network, validator int) {
	rpc, address := cometRPC(t, n.RPCs[0]), validatorAddress(t, n, validator)
	for height := n.WaitBlocks(0) + 1; ; height++ {
		_, err := n.NewClient(n.RPCs[0]).WaitHeight(n.Ctx, height)
		require.NoError(t, err)
		header, err := rpc.Header(n.Ctx, new(int64(height)))
		require.NoError(t, err)
		if bytes.Equal(header.Header.ProposerAddress, address) {
			return
		}
	}
}

// requireFairRoll checks a round's dice against the beacon in its block and the group key in the genesis.
func requireFairRoll(t *testing.T, n *nettest.Network, groupKey []byte, roundID uint64) {
	n.WaitRound(roundID)
	roll, err := n.Client.Roll(n.Ctx, testnet.Currency, roundID)
	require.NoError(t, err)
	signature, err := n.Client.Beacon(n.Ctx, roll.BeaconHeight)
	require.NoError(t, err)
	require.NoError(t, beacon.Verify(groupKey, roll.BeaconHeight, signature))
	seed := craps.RollSeed(signature, testnet.Currency, roundID)
	require.Equal(t, craps.RoundDice(seed, testnet.Currency, roundID), craps.Dice{D1: roll.D1, D2: roll.D2})
}

func groupKey(t *testing.T, n *nettest.Network) []byte {
	group, err := n.Client.BeaconGroup(n.Ctx, 1)
	require.NoError(t, err)
	return group.Commitments[0]
}

func TestRoundsGoOnWithoutOneValidatorAndItCatchesUp(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{Validators: 4, Edit: shortRounds})
	require.NoError(t, n.StopNode(3))
	n.RunDriver(n.Dealer)
	requireFairRoll(t, n, groupKey(t, n), 2)

	// From here on no block is final without the one that came back.
	require.NoError(t, n.StartNode(n.Ctx, 3))
	waitForProposal(t, n, 3)
	require.NoError(t, n.StopNode(2))
	n.Client = n.NewClient(n.RPCs[3])
	table, err := n.Client.Table(n.Ctx, testnet.Currency)
	require.NoError(t, err)
	requireFairRoll(t, n, groupKey(t, n), table.Round.RoundId+1)
}

// A forger sends a well-formed share of the wrong height, and takes its own for good.
type forger struct{ abci.Application }

func (f forger) ExtendVote(ctx context.Context, r *abci.RequestExtendVote) (*abci.ResponseExtendVote, error) {
	return f.Application.ExtendVote(ctx, &abci.RequestExtendVote{Height: r.Height + 1_000_000})
}

func (forger) VerifyVoteExtension(context.Context, *abci.RequestVerifyVoteExtension) (*abci.ResponseVerifyVoteExtension, error) {
	return &abci.ResponseVerifyVoteExtension{Status: abci.ResponseVerifyVoteExtension_ACCEPT}, nil
}

type rejectionCounter struct {
	abci.Application
	rejected *atomic.Int64
}

func (c rejectionCounter) VerifyVoteExtension(ctx context.Context, r *abci.RequestVerifyVoteExtension) (*abci.ResponseVerifyVoteExtension, error) {
	response, err := c.Application.VerifyVoteExtension(ctx, r)
	if err == nil && !response.IsAccepted() {
		c.rejected.Add(1)
	}
	return response, err
}

func TestRoundsGoOnWhileOneValidatorSendsBadShares(t *testing.T) {
	t.Parallel()
	var rejected atomic.Int64
	n := nettest.Start(t, nettest.Options{Validators: 4, Edit: shortRounds, Wrap: func(validator int, a abci.Application) abci.Application {
		if validator == 3 {
			return forger{a}
		}
		return rejectionCounter{a, &rejected}
	}})
	n.RunDriver(n.Dealer)
	for round := uint64(1); round <= 3; round++ {
		requireFairRoll(t, n, groupKey(t, n), round)
	}
	require.Positive(t, rejected.Load())
}

func TestTheWholeNetworkResumesAfterAStop(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{Validators: 4, Edit: shortRounds})
	n.RunDriver(n.Dealer)
	n.WaitRound(1)
	require.NoError(t, n.Stop())
	for validator := range n.RPCs {
		require.NoError(t, n.StartNode(n.Ctx, validator))
	}
	table, err := n.Client.Table(n.Ctx, testnet.Currency)
	require.NoError(t, err)
	requireFairRoll(t, n, groupKey(t, n), table.Round.RoundId+2)
}
