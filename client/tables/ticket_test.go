package tables_test

import (
	"errors"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/tables"
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

// A desk is one table without a driver, whose dealer the test plays, and one player at it.
type desk struct {
	tables.Player
	t     *testing.T
	n     *nettest.Network
	rules *family.Game
}

func showNothing(uint64, *types.Event) error { return nil }

// deal takes the dealer's steps until the round is in a phase, one step at least.
func (d desk) deal(until types.Round_Phase) {
	d.t.Helper()
	for moved := false; ; {
		table, height, err := tables.ReadTableAt(d.n.Ctx, d.Client, d.ID())
		require.NoError(d.t, err)
		if moved && table.Round.GetPhase() == until {
			return
		}
		if step := table.NextStep(); step != nil && height*nettest.MsPerView >= table.DueAtMs() {
			_, err = d.Client.Sender(d.n.Dealer).Send(d.n.Ctx, step)
			moved = true
		} else {
			_, err = d.Client.WaitHeight(d.n.Ctx, height+1)
		}
		require.NoError(d.t, err)
	}
}

func (d desk) join() *client.Receipt {
	d.t.Helper()
	terms, stake := d.rules.Text.Sample(rng.New(d.t.Name(), "", 0), testnet.Chip)
	receipt, err := d.Join(d.n.Ctx, terms, stake)
	require.NoError(d.t, err)
	return receipt
}

func (d desk) balance() uint64 {
	account, err := d.Client.Account(d.n.Ctx, d.Sender.Address())
	require.NoError(d.t, err)
	return account.Wallet(testnet.Currency).GetBalance()
}

func TestTickets(t *testing.T) {
	t.Parallel()
	games := catalog.Tables(types.RulesOf(types.ProtocolVersion))
	n := nettest.Start(t, nettest.Options{Players: len(games), Edit: func(genesis *types.Genesis) {
		genesis.Tables[0].Config.BettingMs, genesis.Tables[0].Config.GraceMs = 30*nettest.MsPerView, 4*nettest.MsPerView
		nettest.AllTables(genesis)
		for _, table := range genesis.Tables {
			table.Config.Growth *= 3 // for short rounds
		}
	}})
	for i, game := range games {
		if game.Shared.Tickets == nil {
			continue
		}
		t.Run(game.Name(), func(t *testing.T) {
			t.Parallel()
			player := tables.Player{Client: n.Client, Sender: n.Client.Sender(n.Players[i]), Currency: testnet.Currency, Game: game.ID, Notef: t.Logf}
			d := desk{player, t, n, game}
			d.leavesThenPlaysWithoutADealer()
			d.isPaidRoundsLater()
			if game.ID == types.Game_CRASH {
				d.cashesOut()
			}
		})
	}
}

func (d desk) leavesThenPlaysWithoutADealer() {
	t, ctx, before := d.t, d.n.Ctx, d.balance()
	_, err := d.Leave(ctx)
	require.ErrorIs(t, err, types.Reason_NO_TICKET)
	d.deal(types.Round_BETTING)
	first := d.join()
	left, err := d.Leave(ctx)
	require.NoError(t, err)
	require.Equal(t, before, left.Events[len(left.Events)-1].GetTicketChanged().GetBalance())
	second := d.join()

	bet, err := d.FollowTicket(ctx, first, showNothing)
	require.NoError(t, err)
	require.Nil(t, bet, "it was taken back")
	var last types.Round_Phase
	bet, err = d.FollowTicket(ctx, second, func(_ uint64, event *types.Event) error {
		last = event.GetRoundChanged().GetRound().GetPhase()
		return nil
	})
	require.NoError(t, err)
	require.Equal(t, types.Round_PAYOUT, last)
	require.Equal(t, tables.TicketIn(second).BetId, bet.Id)
	require.Equal(t, before-bet.Stake+bet.Payout, d.balance())
}

func (d desk) isPaidRoundsLater() {
	t, ctx, before := d.t, d.n.Ctx, d.balance()
	d.deal(types.Round_BETTING)
	joined := d.join()
	ticket := tables.TicketIn(joined)
	d.deal(types.Round_COOLDOWN)
	d.deal(types.Round_COOLDOWN)
	_, err := d.Leave(ctx)
	require.ErrorIs(t, err, types.Reason_BETTING_CLOSED)

	through, err := d.Settle(ctx, nil, nil)
	require.NoError(t, err)
	require.Equal(t, ticket.RoundId+1, through)
	bet, err := d.Client.Bet(ctx, ticket.BetId)
	require.NoError(t, err)
	roll, err := d.Client.RollAt(ctx, d.ID(), ticket.RoundId)
	require.NoError(t, err)
	require.Equal(t, roll.BeaconHeight, bet.BeaconHeight, "its own round decides it")
	require.Equal(t, before-ticket.Stake+bet.Payout, d.balance())
}

// cashesOut plays until a round lasts long enough for a cash-out to arrive.
func (d desk) cashesOut() {
	t, ctx := d.t, d.n.Ctx
	for {
		d.deal(types.Round_BETTING)
		_, err := d.Join(ctx, &types.CrashTerms{Target: 1000_00}, testnet.Chip)
		require.NoError(t, err)
		table, err := d.Client.TableAt(ctx, d.ID())
		require.NoError(t, err)
		_, err = d.Client.WaitHeight(ctx, table.Round.BeaconHeight-1)
		require.NoError(t, err)
		receipt, err := d.CashOut(ctx)
		if errors.Is(err, types.Reason_CANNOT_CASH_OUT) {
			continue
		}
		require.NoError(t, err)
		terms := tables.TicketIn(receipt).Terms.Own().(*types.CrashTerms)
		require.Equal(t, receipt.Height+1, table.Round.BeaconHeight+uint64(terms.CashOutTick), "the next block decides its tick")

		bet, err := d.FollowTicket(ctx, receipt, showNothing)
		require.NoError(t, err)
		var owed uint64
		if bet.AsOutcome().Own().(*types.CrashOutcome).Tick > terms.CashOutTick {
			owed = terms.CashOut * testnet.Chip / 100
		}
		require.Equal(t, owed, bet.Payout)
		return
	}
}
