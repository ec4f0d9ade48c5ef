package driver_test

import (
	"log/slog"
	"testing"

	"github.com/stretchr/testify/require"
	"golang.org/x/sync/errgroup"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/driver"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

var fieldBet = &types.Bet{Type: types.Bet_FIELD, Amount: testnet.Chip}

// receiptsThrough returns those of the signed transactions in all blocks up to a height.
func receiptsThrough(t *testing.T, n *nettest.Network, last uint64) (receipts []*client.Receipt) {
	for height := uint64(1); height <= last; height++ {
		block, err := n.Client.Block(n.Ctx, height)
		require.NoError(t, err)
		receipts = append(receipts, block.Receipts[1:]...)
	}
	return receipts
}

// requirePaid waits until players who have made one field bet each are settled, and checks their balances by the dice.
func requirePaid(t *testing.T, n *nettest.Network, round uint64, players ...types.Key) {
	t.Helper()
	n.WaitRound(round)
	for ; ; n.WaitBlocks(1) {
		waiting, err := n.Client.Unsettled(n.Ctx, testnet.Currency, round)
		require.NoError(t, err)
		if len(waiting) == 0 {
			break
		}
	}
	roll, err := n.Client.Roll(n.Ctx, testnet.Currency, round)
	require.NoError(t, err)
	chipsAfter := map[uint32]uint64{2: 1002, 3: 1001, 4: 1001, 5: 999, 6: 999, 7: 999, 8: 999, 9: 1001, 10: 1001, 11: 1001, 12: 1003}
	for _, player := range players {
		require.Equal(t, chipsAfter[roll.D1+roll.D2]*testnet.Chip, n.Balance(player.Address()))
	}
}

func TestMoreThanOneBatchOfPlayersIsSettled(t *testing.T) {
	t.Parallel()
	const players = 2*types.MaxPlayersPerSettle + 1
	// The bets are in the mempool before the round opens, and blocks are held until they all are.
	gate := new(gate)
	n := nettest.Start(t, nettest.Options{Players: players, Wrap: gate.wrap})
	bet := &types.Instruction{Kind: &types.Instruction_SubmitBets{SubmitBets: &types.SubmitBets{
		Currency: testnet.Currency, RoundId: 1, Bets: []*types.Bet{fieldBet},
	}}}
	open := (&types.Table{Currency: testnet.Currency}).NextStep()
	gate.whileShut(func() {
		var sends errgroup.Group
		sends.SetLimit(8)
		sends.Go(func() error {
			return n.Client.Broadcast(n.Ctx, n.Dealer.SignTx(n.ChainID, &types.TxBody{Instruction: open}))
		})
		for _, player := range n.Players {
			sends.Go(func() error {
				return n.Client.Broadcast(n.Ctx, player.SignTx(n.ChainID, &types.TxBody{Instruction: bet}))
			})
		}
		require.NoError(t, sends.Wait())
	})
	n.RunDriver(n.Dealer)
	requirePaid(t, n, 1, n.Players...)

	var batches []int
	for _, receipt := range receiptsThrough(t, n, n.WaitBlocks(0)) {
		if settle := receipt.Tx.Body.Instruction.GetSettle(); settle != nil {
			batches = append(batches, len(settle.Players))
		}
	}
	require.ElementsMatch(t, []int{512, 512, 1}, batches)
}

func TestADriverCarriesOnFromAnyPhaseAfterItsOwnOrItsNodesRestart(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	stop := n.RunDriver(n.Dealer)
	round, receipt := n.Bet(n.Players[0], fieldBet)
	for _, step := range []string{"GlobalTableLocked", "GlobalTableOutcome", "GlobalTableFinalized"} {
		stop()
		n.WaitBlocks(3)
		stop = n.RunDriver(n.Dealer)
		n.WaitEvent(receipt.Height, func(event *types.Event) bool { return event.Name() == step })
	}
	requirePaid(t, n, round, n.Players[0])

	round, receipt = n.Bet(n.Players[1], fieldBet)
	for _, step := range []string{"GlobalTableLocked", "GlobalTableOutcome", "GlobalTableFinalized"} {
		require.NoError(t, n.StopNode(0))
		require.NoError(t, n.StartNode(n.Ctx, 0))
		n.WaitEvent(receipt.Height, func(event *types.Event) bool { return event.Name() == step })
	}
	requirePaid(t, n, round, n.Players[1])
}

func TestTwoDriversDoNoHarm(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	// Two with one key, and a third with another.
	n.RunDriver(n.Dealer)
	n.RunDriver(n.Dealer)
	n.RunDriver(n.Admin)
	var round uint64
	for _, player := range n.Players {
		round, _ = n.Bet(player, fieldBet)
		requirePaid(t, n, round, player)
	}
	counts, repeats := map[string]uint64{}, 0
	for _, receipt := range receiptsThrough(t, n, n.WaitRound(round)) {
		if step := receipt.Tx.Body.Instruction.RoundStep(); step != nil && receipt.Refusal != nil {
			require.Empty(t, receipt.Events)
			repeats++
		} else if step != nil && step.RoundId <= round {
			counts[receipt.Events[0].Name()]++
		}
	}
	require.Equal(t, map[string]uint64{
		"GlobalTableRoundOpened": round, "GlobalTableLocked": round, "GlobalTableOutcome": round, "GlobalTableFinalized": round,
	}, counts)
	require.Positive(t, repeats)
}

func setPaused(paused bool) *types.Instruction {
	return &types.Instruction{Kind: &types.Instruction_SetPaused{SetPaused: &types.SetPaused{Paused: paused}}}
}

func TestAPausedTableRollsWhileBetsStandAndThenRests(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	n.RunDriver(n.Dealer)
	round, _ := n.Bet(n.Players[0], fieldBet)
	n.Send(n.Admin, setPaused(true))
	requirePaid(t, n, round, n.Players[0])
	// A round may have opened before the pause or the settlement came.
	for ; ; n.WaitBlocks(1) {
		table, err := n.Client.Table(n.Ctx, testnet.Currency)
		require.NoError(t, err)
		if round = table.Round.RoundId; table.Round.Phase == types.Round_COOLDOWN {
			break
		}
	}
	// An open that was on its way meanwhile is refused. After that the driver sends nothing.
	for quiet, height := 0, n.WaitBlocks(0); quiet < 40; height++ {
		_, err := n.Client.WaitHeight(n.Ctx, height)
		require.NoError(t, err)
		block, err := n.Client.Block(n.Ctx, height)
		require.NoError(t, err)
		if quiet++; len(block.Receipts) > 1 {
			quiet = 0
		}
	}
	table, err := n.Client.Table(n.Ctx, testnet.Currency)
	require.NoError(t, err)
	require.Equal(t, round, table.Round.RoundId)

	n.Send(n.Admin, setPaused(false))
	n.WaitRound(round + 1)
}

func TestACurrencyAddedLaterIsDriven(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	n.RunDriver(n.Dealer)
	n.WaitEvent(1, func(event *types.Event) bool { return event.GetGlobalTableRoundOpened() != nil })
	n.Send(n.Admin, &types.Instruction{Kind: &types.Instruction_SetCurrency{SetCurrency: &types.Currency{Code: "XYZ", Decimals: 2, AccountFee: 1}}})
	n.WaitBlocks(3)
	config := nettest.Genesis(0).Tables[0].Config
	n.Send(n.Admin, &types.Instruction{Kind: &types.Instruction_InitTable{InitTable: &types.InitTable{Currency: "XYZ", Config: config}}})
	n.WaitEvent(1, func(event *types.Event) bool { return event.GetGlobalTableFinalized().GetCurrency() == "XYZ" })
}

func TestADriverThatCanNeverWorkSaysWhy(t *testing.T) {
	t.Parallel()
	n, log := nettest.Start(t, nettest.Options{}), slog.New(slog.DiscardHandler)
	err := driver.Run(n.Ctx, n.Client, n.Client.Sender(nettest.Key("stranger")), log)
	require.ErrorIs(t, err, types.Reason_UNKNOWN_SIGNER)

	wrong := n.NewClient(n.RPCs...)
	wrong.ExpectChain("another")
	require.ErrorIs(t, driver.Run(n.Ctx, wrong, wrong.Sender(n.Dealer), log), client.ErrWrongChain)
}
