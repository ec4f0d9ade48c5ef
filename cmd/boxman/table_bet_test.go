package main

import (
	"context"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/types"
)

type tableReceipt struct {
	Hash   string
	Height uint64
	Events []tableEvent
}

func (r tableReceipt) last() tableEvent { return r.Events[len(r.Events)-1] }

// nextStep takes the table's next step as soon as it is due, and settles nobody.
func (c *casino) nextStep(ctx context.Context, dealer types.Key) error {
	table, height, err := client.Read(ctx, c.client, types.TableKey(testnet.Currency))
	if err != nil {
		return err
	}
	chain, err := c.client.Chain(ctx)
	if err != nil {
		return err
	}
	if _, err := c.client.WaitHeight(ctx, max(height, chain.Views(table.DueAtMs()))); err != nil {
		return err
	}
	_, err = c.client.Sender(dealer).Send(ctx, table.NextStep())
	return err
}

// keepStepping deals until the test ends.
func (c *casino) keepStepping(t *testing.T) {
	dealer, done := c.key(t, "admin"), make(chan error, 1)
	go func() {
		var err error
		for err == nil {
			err = c.nextStep(t.Context(), dealer)
		}
		done <- err
	}()
	t.Cleanup(func() { require.ErrorIs(t, <-done, context.Canceled) })
}

func TestBetAndRemoveInOneLongWindow(t *testing.T) {
	t.Parallel()
	c := ownCasino(t, func(g *types.Genesis) { g.Tables[0].Config.BettingMs = 3_600_000 })
	admin := c.key(t, "admin")
	require.Contains(t, c.ok(t, "table", "show"), "waits for its first round")
	require.Contains(t, c.fails(t, cli.ExitFailed, "table", "bet", "pass:1", "--from", "alice", "--timeout", "200ms", "--json"), `"TIMEOUT"`)
	require.NoError(t, c.nextStep(t.Context(), admin))

	require.Contains(t, c.ok(t, "table", "bet", "pass:10", "place:6:12", "--from", "alice"), "alice bets 10 on pass, 12 on place:6 in round 1; balance 978 DBC\n")
	receipt := decode[tableReceipt](t, c.ok(t, "table", "bet", "place:6:0.5", "--from", "bob", "--json"))
	require.Len(t, receipt.Hash, 64)
	require.Equal(t, "999.5", receipt.last().Data.Balance)
	require.Regexp(t, `On the table +place:6 +12.5\n +pass +10\nYour bets +place:6 +0.5\n`, c.ok(t, "table", "show", "--from", "bob"))
	require.Contains(t, c.ok(t, "table", "show", "--json"), `"totals":[{"type":"pass","target":0,"amount":"10"},{"type":"place","target":6,"amount":"12.5"}]`)

	for line, want := range map[string]string{
		"bet come:1":               "must wait until a roll sets the point; add --wait",
		"bet pass:1 come:1 --wait": "place them apart",
		"bet field:1 field:0.001":  "below the minimum",
		"bet field:979":            "Insufficient funds",
		"bet field:1 --arm double": "no such modifier",
		"remove place:6 field":     "No such bet is standing",
		"settle admin":             "Player not registered for global table",
	} {
		require.Contains(t, c.fails(t, cli.ExitFailed, strings.Fields("table "+line+" --from alice")...), want, line)
	}
	require.Equal(t, "USER_INSUFFICIENT_FUNDS", decode[map[string]string](t, c.fails(t, cli.ExitFailed, "table", "bet", "field:979", "--from", "alice", "--json"))["code"])
	require.EqualValues(t, 978*testnet.Chip, c.wallet(t, "alice").Balance, "a refusal costs nothing")

	grant := &types.GrantModifier{Currency: testnet.Currency, Player: c.key(t, "bob").Address().Bytes(), Kind: types.Modifier_SHIELD, Value: testnet.Chip, Count: 1}
	c.send(t, admin, &types.Instruction{Kind: &types.Instruction_GrantModifier{GrantModifier: grant}})
	require.Contains(t, c.ok(t, "table", "bet", "field:1", "--arm", "Shield", "--from", "bob"), "shield armed")

	c.send(t, admin, &types.Instruction{Kind: &types.Instruction_SetPaused{SetPaused: &types.SetPaused{Paused: true}}})
	require.Contains(t, c.fails(t, cli.ExitFailed, "table", "bet", "field:1", "--from", "alice"), "paused")
	require.Contains(t, c.ok(t, "table", "remove", "place:6", "pass", "--from", "alice"), "alice takes down 12 on place:6, 10 on pass; balance 1000 DBC")
	require.Contains(t, c.fails(t, cli.ExitFailed, "table", "remove", "pass", "--from", "alice"), "nothing on the table")
}

func TestWaitBetsOnceThePointAllowsAndShowsTheEnd(t *testing.T) {
	t.Parallel()
	c := sharedCasino(t)
	for bet, pointOn := range map[string]bool{"pass:10": false, "come:10": true} {
		t.Run(bet, func(t *testing.T) {
			t.Parallel()
			player := c.player(t)
			first, rest, _ := strings.Cut(c.ok(t, "table", "bet", bet, "--wait", "--from", player, "--json"), "\n")
			roll, err := c.client.Roll(t.Context(), testnet.Currency, decode[tableReceipt](t, first).last().Data.RoundID)
			require.NoError(t, err)
			require.Equal(t, pointOn, roll.PointBefore != 0)

			events := decodeLines[tableEvent](t, rest)
			require.Equal(t, "GlobalTableOutcome", events[0].Type)
			require.Contains(t, []string{"990", "1010"}, events[len(events)-1].Data.Balance)
			require.Zero(t, c.wallet(t, player).Staked)
		})
	}
}

func TestAMissedWindowIsTriedAgain(t *testing.T) {
	t.Parallel()
	c, b := sharedCasino(t), &bouncer{refusals: []types.Reason{types.Reason_BETTING_CLOSED}}
	player := c.player(t)
	r := c.run(t, "table", "bet", "field:1", "--wait", "--from", player, "--node", proxyTo(t, c.rpc, b.answer))
	require.Equal(t, cli.ExitDone, r.status, r.stderr)
	require.Contains(t, r.stderr, "Just missed")
	sent := b.instructions()
	require.Greater(t, sent[1].GetSubmitBets().RoundId, sent[0].GetSubmitBets().RoundId)
	require.EqualValues(t, testnet.Chip, c.wallet(t, player).Wagered.Low, "the bet is placed once")
}

func TestPlayersSettleWhenTheDealerDoesNot(t *testing.T) {
	t.Parallel()
	c := ownCasino(t, nil)
	carol := c.player(t)
	c.keepStepping(t)
	for _, player := range []string{"alice", "bob", "admin"} {
		c.ok(t, "table", "bet", "field:1", "--from", player)
	}
	require.Regexp(t, carol+` (wins|loses) \d DBC in round \d+: field`, c.ok(t, "table", "bet", "field:1", "--wait", "--from", carol))
	require.Contains(t, c.ok(t, "table", "show", "--from", "alice"), "not settled since")

	quicker := &bouncer{refusals: []types.Reason{types.Reason_OUT_OF_ORDER}}
	require.Regexp(t, `^alice (wins|loses) .*\nblock .*\nSettled through round \d+\n$`,
		c.ok(t, "table", "settle", "alice", "--from", carol, "--node", proxyTo(t, c.rpc, quicker.answer)))
	require.Zero(t, c.wallet(t, "alice").Staked)
	require.NotZero(t, c.wallet(t, "bob").Staked)
	require.NotZero(t, decode[map[string]uint64](t, c.ok(t, "table", "settle", "--from", "alice", "--json"))["settledThrough"], "nothing more to send")

	behind := &bouncer{refusals: []types.Reason{types.Reason_NOT_CAUGHT_UP}}
	c.ok(t, "table", "bet", "field:1", "--wait", "--from", "bob", "--node", proxyTo(t, c.rpc, behind.answer))
	require.NotNil(t, behind.instructions()[1].GetSettle())
	require.EqualValues(t, 2, c.wallet(t, "bob").Bets)

	require.NotZero(t, c.wallet(t, "admin").Staked)
	c.ok(t, "table", "settle", "--all", "--from", carol)
	require.Zero(t, c.wallet(t, "admin").Staked)
}

func TestABetGivesUpOnATableWithoutADealer(t *testing.T) {
	t.Parallel()
	c := ownCasino(t, nil).withVariable("BOXMAN_TIMEOUT", "3s")
	require.Contains(t, c.fails(t, cli.ExitFailed, "table", "bet", "field:1", "--from", "alice"), "nobody is dealing at the DBC table")
}
