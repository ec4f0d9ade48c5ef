package node_test

import (
	"bytes"
	"context"
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	abci "github.com/cometbft/cometbft/abci/types"
	rpcclient "github.com/cometbft/cometbft/rpc/client"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/app/node"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

func playDice() *types.Instruction {
	return &types.Instruction{Kind: &types.Instruction_PlayDice{PlayDice: &types.PlayDice{Currency: testnet.Currency, Stake: testnet.Chip / 100, Threshold: 5000}}}
}

func openTab(t *testing.T, n *nettest.Network, player types.Key) {
	chain, err := n.Client.Chain(n.Ctx)
	require.NoError(t, err)
	offer := &types.TabOffer{
		House: n.Admin.Address().Bytes(), Player: player.Address().Bytes(), Currency: testnet.Currency, Number: 1,
		Escrow: testnet.Chip, HouseStake: testnet.Chip, SettingsHash: tab.SettingsHash(chain.TabSettings(chain.Currencies[0])),
		Commitment: bytes.Repeat([]byte{1}, 32), NextCommitment: bytes.Repeat([]byte{2}, 32), ExpiryHeight: 1_000_000, ProtocolVersion: chain.Rules().OfferVersion,
	}
	n.Send(player, &types.Instruction{Kind: &types.Instruction_OpenTab{OpenTab: &types.OpenTab{
		Offer: offer, OfferSignature: n.Admin.Sign(tab.OfferMessage(n.ChainID, offer)), BetKey: player.Address().Bytes(), ClientSeed: "seed",
	}}})
}

// openHand deals until a hand waits for its player.
func openHand(t *testing.T, n *nettest.Network, player types.Key) {
	for {
		n.Send(player, &types.Instruction{Kind: &types.Instruction_DealBlackjack{DealBlackjack: &types.DealBlackjack{Currency: testnet.Currency, Stake: testnet.Chip}}})
		n.WaitBlocks(3)
		account, err := n.Client.Account(n.Ctx, player.Address())
		require.NoError(t, err)
		if account.Hand != nil {
			return
		}
	}
}

// snapshotWithSealedWager bets until a snapshot falls between a wager and its beacon, and returns its height.
func snapshotWithSealedWager(n *nettest.Network, player types.Key) uint64 {
	for attempt := uint64(0); ; attempt++ {
		n.WaitBlocks(attempt % 3) // so that the bets cannot fall in step with the snapshots
		accepted := n.Send(player, playDice()).Height
		if height := (accepted + 1) / snapshotEvery * snapshotEvery; height >= accepted {
			n.WaitBlocks(snapshotEvery + 3)
			if everyValidatorHas(n, height) {
				return height
			}
		}
	}
}

func everyValidatorHas(n *nettest.Network, snapshot uint64) bool {
	for validator := range n.RPCs {
		if _, err := os.Stat(filepath.Join(string(testnet.NodeHome(n.Dir, validator)), "data", "snapshots", fmt.Sprint(snapshot), "manifest")); err != nil {
			return false
		}
	}
	return true
}

// A badPeer offers only the chosen snapshot. The first chunk of it that any such peer sends is
// damaged. A forging one offers, as newer, a copy with another balance and hashes to match.
type badPeer struct {
	abci.Application
	forging bool
	*plot
}

type plot struct {
	chosen  atomic.Uint64
	damaged atomic.Bool
	// unasked holds every answer back until all peers are connected, so that the newcomer hears of all at once.
	unasked atomic.Int64
	over    context.Context
}

func (p badPeer) chunk(ctx context.Context) []byte {
	response, _ := p.Application.LoadSnapshotChunk(ctx, &abci.RequestLoadSnapshotChunk{Height: p.chosen.Load(), Format: 1})
	chunk := response.Chunk
	if p.forging || p.damaged.CompareAndSwap(false, true) {
		chunk[bytes.LastIndex(chunk, []byte(testnet.Currency))+5]++
	}
	return chunk
}

func (p badPeer) LoadSnapshotChunk(ctx context.Context, _ *abci.RequestLoadSnapshotChunk) (*abci.ResponseLoadSnapshotChunk, error) {
	return &abci.ResponseLoadSnapshotChunk{Chunk: p.chunk(ctx)}, nil
}

func (p badPeer) ListSnapshots(ctx context.Context, r *abci.RequestListSnapshots) (*abci.ResponseListSnapshots, error) {
	for p.unasked.Add(-1); p.unasked.Load() > 0 && p.over.Err() == nil; {
		time.Sleep(time.Millisecond)
	}
	if p.forging {
		metadata := sha256.Sum256(p.chunk(ctx))
		hash := sha256.Sum256(metadata[:])
		forged := &abci.Snapshot{Height: p.chosen.Load() + 1, Format: 1, Chunks: 1, Hash: hash[:], Metadata: metadata[:]}
		return &abci.ResponseListSnapshots{Snapshots: []*abci.Snapshot{forged}}, nil
	}
	response, err := p.Application.ListSnapshots(ctx, r)
	response.Snapshots = slices.DeleteFunc(response.Snapshots, func(s *abci.Snapshot) bool { return s.Height != p.chosen.Load() })
	return response, err
}

func recordAt[R any, P types.Record[R]](t testing.TB, n *nettest.Network, height uint64, key types.StateKey[R]) *R {
	result, err := cometRPC(t, n.RPCs[0]).ABCIQueryWithOptions(n.Ctx, types.QueryRecord, []byte(key), rpcclient.ABCIQueryOptions{Height: int64(height)})
	require.NoError(t, err)
	record, err := types.DecodeRecord[R, P](result.Response.Value)
	require.NoError(t, err)
	require.NotNil(t, record)
	return record
}

func TestANewNodeSyncsPastBadPeersWhileEveryKindOfBetIsOpen(t *testing.T) {
	t.Parallel()
	p := &plot{over: t.Context()}
	p.unasked.Store(3)
	n := nettest.Start(t, nettest.Options{
		Validators: 3, Players: 5, Storage: frequentSnapshots,
		Edit: func(genesis *types.Genesis) { genesis.Tables[0].Config.BettingMs = 3_600_000 },
		Wrap: func(validator int, a abci.Application) abci.Application {
			return badPeer{a, validator == 2, p}
		},
	})
	n.RunDriver(n.Dealer)
	seated, blackjack, tabbed, dicer := n.Players[:2], n.Players[2], n.Players[3], n.Players[4]
	for _, player := range seated {
		n.Bet(player, &types.Bet{Type: types.Bet_FIELD, Amount: testnet.Chip})
	}
	openTab(t, n, tabbed)
	openHand(t, n, blackjack)
	height := snapshotWithSealedWager(n, dicer)
	p.chosen.Store(height)
	require.NotNil(t, recordAt(t, n, height, types.AccountKey(blackjack.Address())).Hand)
	require.Positive(t, recordAt(t, n, height, types.AccountKey(dicer.Address())).Wallet(testnet.Currency).Staked)
	recordAt(t, n, height, types.TabKey(tabbed.Address(), testnet.Currency))

	j := newNewcomer(t, n)
	j.start()
	j.requireInStep()
	require.True(t, j.log.has("damaged or forged: its app hash is"), "the forged snapshot was tried first")
	require.True(t, j.log.has("refused a damaged chunk"))
	require.Equal(t, height+1, j.firstBlock())

	requireServes := func() {
		c := n.NewClient(j.RPC)
		want, err := n.Client.Unsettled(n.Ctx, testnet.Currency, 1)
		require.NoError(t, err)
		require.Len(t, want, len(seated))
		got, err := c.Unsettled(n.Ctx, testnet.Currency, 1)
		require.NoError(t, err)
		require.Equal(t, want, got)
		// The wager that was sealed in the snapshot has been settled, and indexed, by the newcomer itself.
		bet, err := c.Bet(n.Ctx, recordAt(t, n, height, types.CountersKey).LastBetId)
		require.NoError(t, err)
		require.True(t, dicer.Address().Is(bet.Player))
		_, err = c.Bet(n.Ctx, 1<<40)
		require.ErrorContains(t, err, "ask one that keeps them all")
		_, err = c.Sender(dicer).Send(n.Ctx, playDice())
		require.NoError(t, err, "its mempool admits against the restored state")
	}
	requireServes()
	require.NoError(t, j.Stop())
	j.start()
	j.requireInStep()
	requireServes()
}

// afterRestore calls back once the application has restored a snapshot, before CometBFT knows.
type afterRestore struct {
	abci.Application
	then func()
}

func (a afterRestore) ApplySnapshotChunk(ctx context.Context, r *abci.RequestApplySnapshotChunk) (*abci.ResponseApplySnapshotChunk, error) {
	defer a.then()
	return a.Application.ApplySnapshotChunk(ctx, r)
}

func TestANodeStoppedBeforeItsFirstBlockStartsAgain(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{Validators: 2, Storage: frequentSnapshots})
	n.WaitBlocks(2 * snapshotEvery)
	j := newNewcomer(t, n)

	// A validator without its share is stopped after the restore, and before CometBFT has recorded it.
	const keyFile = "config/priv_validator_key.json"
	ownKey, keyPath := readFile(t, j.home, keyFile), filepath.Join(string(j.home), keyFile)
	require.NoError(t, os.WriteFile(keyPath, readFile(t, testnet.NodeHome(n.Dir, 1), keyFile), 0o600))
	j.start()
	select {
	case err := <-j.Failed():
		require.ErrorContains(t, err, "has no beacon share")
	case <-n.Ctx.Done():
		require.FailNow(t, "the missing share was not noticed")
	}
	require.NoError(t, j.Stop())
	restored, _ := j.Committed()
	require.Positive(t, restored)

	// It starts afresh. This time the restore is recorded, but no peer is left to send a block.
	require.NoError(t, os.WriteFile(keyPath, ownKey, 0o600))
	j.options.Wrap = func(a abci.Application) abci.Application {
		return afterRestore{a, func() { assert.NoError(t, n.Stop()) }}
	}
	j.start()
	height, _ := j.Committed()
	require.Zero(t, height)
	j.await("recorded the snapshot", func() bool { return j.log.has("Starting blocksync pool routine") })
	require.NoError(t, j.Stop())
	restored, _ = j.Committed()

	for validator := range n.RPCs {
		require.NoError(t, n.StartNode(n.Ctx, validator))
	}
	j.options.Config.StateSync.Enable = false
	j.start()
	j.requireInStep()
	require.Equal(t, restored+1, j.firstBlock())
}

func TestStateSyncRefusesAFalseTrustedHashAndReportsThatItGivesUp(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	j := newNewcomer(t, n)
	settings := j.options.Config.StateSync
	trueHash := settings.TrustHash
	settings.TrustHash = strings.Repeat("AB", 32)
	_, err := node.Start(t.Context(), j.home, j.options)
	require.ErrorContains(t, err, "expected header's hash")

	// With no time to discover snapshots, CometBFT finds none and stops looking.
	settings.TrustHash, settings.DiscoveryTime = trueHash, 0
	j.start()
	select {
	case err := <-j.Failed():
		require.ErrorContains(t, err, "no suitable snapshots")
	case <-n.Ctx.Done():
		require.FailNow(t, "the node sat on the failure")
	}
}
