package app_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/cockroachdb/pebble/vfs"
	abci "github.com/cometbft/cometbft/abci/types"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/app"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

func eventsOf(t *testing.T, result *abci.ExecTxResult) []*types.Event {
	events := new(types.Events)
	require.NoError(t, events.UnmarshalVT(result.Data))
	return events.Events
}

// traffic is one block's worth of steps, bets and settlements, of which the rules refuse some.
func traffic(r *replica, random *rand.Rand, players []types.Key) [][]byte {
	table, nonce := r.table(), r.height()
	settle := &types.Settle{Currency: "DBC", RoundId: table.Round.LastRevealed(), Players: [][]byte{alice.Address().Bytes(), bob.Address().Bytes()}}
	txs := [][]byte{sign(dealer, nonce, table.NextStep())}
	for _, key := range players {
		choices := []*types.Instruction{
			tableBet(table.Round.GetRoundId(), types.Bet_FIELD), tableBet(table.Round.GetRoundId(), types.Bet_PASS),
			diceBet(), deposit(1 << random.IntN(64)), {Kind: &types.Instruction_Settle{Settle: settle}},
		}
		txs = append(txs, sign(key, nonce, choices[random.IntN(len(choices))]))
	}
	return txs
}

func TestResultsDoNotDependOnWhatElseANodeHasSeen(t *testing.T) {
	c, players, random := newChain(t, 6), nettest.Players(6), rand.New(rand.NewPCG(7, 8))
	proposer, voter, misled, syncing, restarting := c.start(), c.start(), c.start(), c.start(), c.start()
	seen := map[string]bool{}
	for range 120 {
		txs := traffic(proposer, random, players)
		proposer.offer(txs...)
		block := proposer.propose(roomy)
		require.Len(t, block, 1+len(txs))
		require.True(t, proposer.accepts(block))
		require.True(t, voter.accepts(block))
		// It holds rivals of the block's transactions, and votes for a block that loses.
		misled.offer(traffic(misled, random, players)...)
		loser := misled.propose(roomy)
		slices.Reverse(loser[1:])
		require.True(t, misled.accepts(loser))
		restarting.restart()

		want := syncing.execute(block)
		for _, r := range []*replica{proposer, voter, misled, restarting} {
			require.Equal(t, want, r.execute(block))
		}
		for _, result := range want.TxResults {
			for _, event := range eventsOf(t, result) {
				seen[event.Name()] = true
			}
		}
	}
	for _, name := range []string{"GlobalTableBetAccepted", "GlobalTableBetRejected", "GlobalTablePlayerSettled", "GlobalTableFinalized", "BetSettled"} {
		require.True(t, seen[name], name)
	}
}

func TestAWagerIsResolvedWithTheBeaconTransactionTwoBlocksOn(t *testing.T) {
	r := newChain(t, 2).start()
	placed := r.execute(r.block(sign(alice, 0, diceBet()))).TxResults[1]
	require.True(t, placed.IsOK(), placed.Log)
	require.Empty(t, r.execute(r.block()).TxResults[0].Data)

	result := r.execute(r.block()).TxResults[0]
	events := eventsOf(t, result)
	require.True(t, slices.ContainsFunc(events, func(event *types.Event) bool { return event.GetBetSettled() != nil }))
	require.Len(t, result.Events, len(events))
	for i, event := range events {
		require.Equal(t, abci.Event{Type: "boxman", Attributes: []abci.EventAttribute{
			{Key: "type", Value: event.Name(), Index: true}, {Key: "player", Value: alice.Address().String(), Index: true},
		}}, result.Events[i])
	}
}

func TestARefusalsTextStaysOutOfWhatIsHashed(t *testing.T) {
	r := newChain(t, 2).start()
	result := r.execute(r.block(sign(alice, 0, deposit(1<<60)))).TxResults[1]
	require.Contains(t, result.Log, "Insufficient funds")
	require.Equal(t, &abci.ExecTxResult{Code: 106}, abci.DeterministicExecTxResult(result))
}

func TestABlockLostBeforeCommitRunsAgainToTheSameResult(t *testing.T) {
	c, files := newChain(t, 2), vfs.NewMem()
	boot := func() (*replica, *abci.ResponseInfo) {
		store, err := state.Open("", state.Options{Files: files})
		require.NoError(t, err)
		r := &replica{chain: c, store: store}
		r.restart()
		info, err := r.app.Info(ctx, new(abci.RequestInfo))
		require.NoError(t, err)
		if info.LastBlockHeight == 0 {
			r.initChain()
		}
		return r, info
	}
	var hash []byte
	for height, txs := range [][][]byte{nil, deposits(alice, 3), deposits(bob, 3)} {
		r, _ := boot()
		lost, err := r.finalize(r.block(txs...))
		require.NoError(t, err)
		require.NoError(t, r.store.Close())

		r, info := boot()
		require.Equal(t, &abci.ResponseInfo{Data: chainID, AppVersion: 2, LastBlockHeight: int64(height), LastBlockAppHash: hash}, info)
		require.Equal(t, lost, r.execute(r.block(txs...)))
		require.NoError(t, r.store.Close())
		hash = lost.AppHash
	}
}

func TestBlocksComeInOrder(t *testing.T) {
	c := newChain(t, 0)
	_, err := c.unstarted(vfs.NewMem(), "").finalize([][]byte{types.Beacon{}.Tx()})
	require.Error(t, err)
	r := c.start()
	for _, height := range []uint64{1, 3} {
		block := [][]byte{beaconTx(t, c.group, c.secrets, height-1)}
		_, err = r.app.FinalizeBlock(ctx, &abci.RequestFinalizeBlock{Height: int64(height), Txs: block})
		require.ErrorContains(t, err, "does not follow the state, which is at height 1")
	}
}

func TestStateOfAnotherChainOrALaterProtocolStopsTheNode(t *testing.T) {
	r := newChain(t, 0).start()
	_, err := app.New("other", r.store, app.Options{})
	require.EqualError(t, err, `the stored state is of chain "test-chain", not "other"`)

	view := r.store.Committed().View()
	state.Edit(view, types.ChainKey).ProtocolVersion = 99
	view.Keep()
	_, err = r.store.Stage(view)
	require.NoError(t, err)
	_, err = r.app.Commit(ctx, new(abci.RequestCommit))
	require.ErrorContains(t, err, "protocol version 99")
	_, err = app.New(chainID, r.store, app.Options{})
	require.ErrorContains(t, err, "protocol version 99")
	require.ErrorContains(t, err, "install a release that has it")
}
