package verify_test

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/tables"
	"github.com/boxman-chain/boxman/client/verify"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

func TestEveryTablesTicketsAndRoundsVerifyAndNoForgeryDoes(t *testing.T) {
	t.Parallel()
	games := gamesWith(func(game *family.Game) bool { return game.Shared != nil })
	n := nettest.Start(t, nettest.Options{Players: len(games), Edit: func(genesis *types.Genesis) {
		nettest.AllTables(genesis)
		for _, table := range genesis.Tables {
			// Short rounds have few beacons to check for each forgery.
			table.Config.Growth *= 3
		}
	}})
	n.RunDriver(n.Dealer)
	eachGame(t, n, games, func(g gambler) {
		paid, receipts := g.busyTicket()
		bet, steps := requireOnlyGenuine(g.t, g.n, paid.Id)
		for _, step := range steps {
			seed := sha256.Sum256(binary.BigEndian.AppendUint64([]byte("boxman/"+g.game.Name()+"/v1\x00"+string(step.Signature)+dbc+"\x00"), bet.RoundId))
			require.Equal(g.t, verify.Seeds{ServerSeed: hex.EncodeToString(seed[:]), ClientSeed: dbc, Nonce: bet.RoundId}, step.Seeds)
		}
		roll, round := g.requireOnlyGenuineRound(bet, steps)
		g.requireSignedTicket(bet, roll, round, receipts)
	})
}

// busyTicket joins a round, leaves it and joins again, and then adds to its bet or cashes out. If it is late, it tries another round.
func (g gambler) busyTicket() (*types.BetSettled, []*client.Receipt) {
	player := tables.Player{Client: g.n.Client, Sender: g.n.Client.Sender(g.key), Currency: dbc, Game: g.game.ID, Notef: g.t.Logf}
	join := func() (*client.Receipt, error) {
		terms, stake := g.game.Text.Sample(g.deck, chip)
		return player.Join(g.n.Ctx, terms, stake)
	}
	leave, last := func() (*client.Receipt, error) { return player.Leave(g.n.Ctx) }, join
	if g.game.Shared.Tickets.CashOut != nil {
		last = func() (*client.Receipt, error) {
			table, err := g.n.Client.TableAt(g.n.Ctx, player.ID())
			require.NoError(g.t, err)
			_, err = g.n.Client.WaitHeight(g.n.Ctx, table.Round.BeaconHeight-1)
			require.NoError(g.t, err)
			return player.CashOut(g.n.Ctx)
		}
	}
	for {
		var receipts []*client.Receipt
		var err error
		for _, act := range []func() (*client.Receipt, error){join, leave, join, last} {
			var receipt *client.Receipt
			if receipt, err = act(); err != nil {
				break
			}
			receipts = append(receipts, receipt)
		}
		require.True(g.t, err == nil || errors.Is(err, types.Reason_BETTING_CLOSED) || errors.Is(err, types.Reason_CANNOT_CASH_OUT) || errors.Is(err, types.Reason_NO_TICKET), "%v", err)
		if len(receipts) == 0 {
			continue
		}
		paid, err := player.FollowTicket(g.n.Ctx, receipts[len(receipts)-1], func(uint64, *types.Event) error { return nil })
		require.NoError(g.t, err)
		if len(receipts) == 4 && tables.TicketIn(receipts[0]).RoundId == paid.RoundId {
			return paid, receipts
		}
	}
}

func (g gambler) requireOnlyGenuineRound(bet *types.BetSettled, steps []verify.Step) (*types.Roll, verify.Round) {
	verifier, table := verify.Verifier{Client: g.n.Client}, types.TableOf(bet)
	roll, round, err := verifier.RoundAt(g.n.Ctx, table, bet.RoundId)
	require.NoError(g.t, err)
	require.Equal(g.t, steps, round.Steps())
	require.Equal(g.t, round.Height-20, round.OpenedAt)
	tickets, err := verifier.RoundTickets(g.n.Ctx, table, roll, round)
	require.NoError(g.t, err)
	require.Len(g.t, tickets.Paid, 1)
	require.Equal(g.t, types.Encode(bet), types.Encode(tickets.Paid[0]))
	require.ErrorContains(g.t, verify.CheckUnpaid(verifier, g.n.Ctx, table, g.key.Address(), bet.Id), "does not show how", "a node that hides the payout")

	for change, forged := range forgeries(roll) {
		_, err := verifier.CheckRoundAt(g.n.Ctx, table, forged)
		// The node has no beacon or group of such a height to show.
		if change != "beacon_height=0" && !strings.HasPrefix(change, "beacon_height=18446744073709551615") || err == nil {
			require.ErrorIs(g.t, err, verify.ErrInvalid, change)
		}
	}
	return roll, round
}

// requireSignedTicket plays a node that shows other transactions than the player sent, or shows them in other blocks.
func (g gambler) requireSignedTicket(bet *types.BetSettled, roll *types.Roll, round verify.Round, receipts []*client.Receipt) {
	check := func(edit func(forged []client.Receipt) []client.Receipt) error {
		shown := make([]client.Receipt, len(receipts))
		for i, receipt := range receipts {
			shown[i] = *receipt
		}
		return verify.CheckTicketIn(bet, roll, round, edit(shown), g.n.ChainID)
	}
	require.NoError(g.t, check(func(shown []client.Receipt) []client.Receipt { return shown }))
	for i := 1; i < len(receipts); i++ {
		signed := receipts[i].Tx.Body.Instruction
		require.Error(g.t, check(func(shown []client.Receipt) []client.Receipt { return slices.Delete(shown, i, i+1) }), "without %v", signed)
		require.ErrorContains(g.t, check(func(shown []client.Receipt) []client.Receipt {
			require.NoError(g.t, resign(&shown[i], g.key, "another-chain", signed))
			return shown
		}), "did not sign")
		require.ErrorContains(g.t, check(func(shown []client.Receipt) []client.Receipt {
			if shown[i].Height = round.Height; signed.GetCashOut() != nil {
				shown[i].Height--
			}
			return shown
		}), "takes bets before block")
		for change, forged := range forgeries(signed) {
			if other := *receipts[i]; resign(&other, g.key, g.n.ChainID, forged) == nil {
				require.Error(g.t, check(func(shown []client.Receipt) []client.Receipt { return slices.Replace(shown, i, i+1, other) }), change)
			}
		}
	}
}
