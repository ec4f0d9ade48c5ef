package main

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/driver"
	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/gameargs"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/tablecmd"
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/bench"
	"github.com/boxman-chain/boxman/types"
)

func ticketGames() (names []string, examples map[string][]string) {
	examples = map[string][]string{}
	for _, game := range gameargs.TableGames() {
		if game.Shared.Tickets != nil {
			names, examples[game.Name()] = append(names, game.Name()), strings.Fields(game.Text.Example)
		}
	}
	return names, examples
}

func TestTicketTablesAreOfferedAndPlayed(t *testing.T) {
	t.Parallel()
	c := ownCasino(t, func(genesis *types.Genesis) {
		genesis.Currencies[0].Limits, genesis.Tables[0].Config.BettingMs = genesis.Currencies[0].Limits[:2], 1000
	})
	require.Contains(t, c.fails(t, cli.ExitFailed, "table", "show", "--game", "roulette"), "DBC has no roulette table")
	c.ok(t, "admin", "table", "config", "--game", "crash", "--growth", "0.1", "--betting", "1s", "--payout", "100ms", "--cooldown", "50ms",
		"--min-bet", "0.01", "--max-bet", "10", "--max-exposure", "5000", "--max-table-exposure", "50000")
	require.Contains(t, c.fails(t, cli.ExitUsage, "admin", "table", "config", "--game", "crash", "--lock", "1s"), "crash has no --lock")
	require.Contains(t, c.fails(t, cli.ExitUsage, "admin", "table", "config", "--growth", "0.1"), "craps has no --growth")
	require.Contains(t, c.fails(t, cli.ExitUsage, "admin", "reveal", "--game", "crash"), "crash has no reveal")
	require.Contains(t, c.ok(t, "admin", "currency", "offer", "dbc", "--without", "keno"), "DBC now offers limbo, blackjack")
	require.Contains(t, c.ok(t, "admin", "currency", "offer", "DBC"), "DBC now offers keno too")
	require.Contains(t, c.ok(t, "admin", "currency", "offer", "DBC"), "nothing to add")
	c.ok(t, "admin", "game", "set", "Video Poker", "--idle-timeout", "7m")
	shown := c.ok(t, "admin", "show")
	require.Regexp(t, `videopoker +idle timeout 7m`, shown)
	require.Regexp(t, `crash table +bets 0.01 to 10,.*\n +betting 1s, payout 0.1s, .*growth 0.1 a block`, shown)
	c.ok(t, "admin", "open", "--game", "crash")
	require.Contains(t, c.ok(t, "admin", "finalize", "--game", "crash", "--wait"), "Round 1 of crash is over")

	driven, admin := make(chan error), c.client.Sender(c.key(t, "admin"))
	go func() { driven <- driver.Run(t.Context(), c.client, admin, slog.New(slog.DiscardHandler)) }()
	t.Cleanup(func() { require.NoError(t, <-driven) })
	names, examples := ticketGames()
	for _, name := range names {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			player := c.player(t)
			table := func(args ...string) string {
				return c.ok(t, append([]string{"table", args[0], "--game", strings.ToUpper(name), "--from", player}, args[1:]...)...)
			}
			lines := decodeLines[houseapi.GameBet](t, table(append([]string{"bet", "--wait", "--json"}, examples[name]...)...))
			paid := lines[len(lines)-1]
			require.Equal(t, name, paid.Game)
			stake, stakeErr := types.ParseAmount(paid.BetAmount, 8)
			payout, payoutErr := types.ParseAmount(paid.Payout, 8)
			require.NoError(t, errors.Join(stakeErr, payoutErr))
			require.Equal(t, 1000*testnet.Chip-stake+payout, c.wallet(t, player).Balance)

			require.Regexp(t, `(?s)^DBC `+name+` table, round.*Last result.*Your ticket +none`, table("show"))
			require.Regexp(t, `^round +result\n\d+ `, table("rolls"))
			require.Contains(t, table("settle"), "Settled through round")
			require.Regexp(t, `Round \d+ of `+name+` is over\n$`, table("watch", "--rounds", "1"))
			require.Contains(t, table(append([]string{"bet", "--wait"}, examples[name]...)...), "On the table: ")
			require.Contains(t, c.fails(t, cli.ExitFailed, "table", "take-down", "--game", name, "--from", player), "nothing on the DBC "+name+" table")
		})
	}
	t.Run("cash-out", func(t *testing.T) {
		t.Parallel()
		player := c.player(t)
		for {
			c.ok(t, "table", "bet", "2", "--target", "1000x", "--game", "crash", "--from", player)
			table, err := c.client.TableAt(t.Context(), types.TableID{Game: types.Game_CRASH, Currency: testnet.Currency})
			require.NoError(t, err)
			_, err = c.client.WaitHeight(t.Context(), table.Round.BeaconHeight)
			require.NoError(t, err)
			r := c.run(t, "table", "cash-out", "--wait", "--json", "--from", player)
			if r.status == cli.ExitFailed {
				continue // the round ended first
			}
			require.Equal(t, cli.ExitDone, r.status, r.stderr)
			promised, lines := decodeLines[tablecmd.CashOutJSON](t, r.stdout)[0], decodeLines[houseapi.GameBet](t, r.stdout)
			roll, err := c.client.RollAt(t.Context(), table.ID(), promised.RoundID)
			require.NoError(t, err)
			// The block after the last tick's beacon is that of the crash.
			if roll.BeaconHeight+1 == promised.DecidedAtHeight {
				promised.PayoutIfReached = "0"
			}
			require.Equal(t, promised.PayoutIfReached, lines[len(lines)-1].Payout)
			return
		}
	})
}

func TestTicketTablesNeedNoNodeForUsage(t *testing.T) {
	t.Parallel()
	s := newShell(t)
	for line, cause := range map[string]string{
		"show --game dice":                       "none of craps, roulette",
		"bet pass:1 --target 2":                  "--target is for --game crash",
		"bet red:1 --game roulette --arm double": "--arm is for craps",
		"bet pass:1 --game roulette":             "not on the layout",
		"bet red:1 --game crash":                 "is one amount",
		"bet 1 --game crash --target 1":          "from 1.01",
		"remove red --game roulette":             "comes down whole",
		"remove":                                 "at least one SPOT",
		"cash-out --game roulette":               "has no cash-out",
		"bets straight:37 --game roulette":       "not on the layout",
	} {
		require.Contains(t, s.fails(t, cli.ExitUsage, strings.Fields("table "+line)...), cause, line)
	}
	require.Equal(t, tablecmd.SpotJSON{Name: "straight:17", MaxMultiplier: "36", Edge: "1/37", Percent: "2.70"},
		decode[tablecmd.SpotJSON](t, s.ok(t, "table", "bets", "Straight 17", "--game", "roulette", "--json")))
	names, _ := ticketGames()
	for _, name := range names {
		require.Regexp(t, `\d× +\d+\.\d\d%`, s.ok(t, "table", "bets", "--game", name))
	}
}

func TestDevAddsNewGamesOnceAndItsBotsPlayEveryTable(t *testing.T) {
	t.Parallel()
	c := &casino{shell: newShell(t)}
	require.NoError(t, c.create(1, func(genesis *types.Genesis) { genesis.ProtocolVersion = 1 }))
	ctx, cancel := context.WithTimeout(t.Context(), deadline)
	defer cancel()
	awaited := map[string]bool{"crash CASHED_OUT": true}
	names, _ := ticketGames()
	for _, name := range names {
		awaited[name+" JOINED"] = true
	}
	var dev *testnet.Dev
	_, err := testnet.RunDev(ctx, testnet.DevHome(c.home), testnet.DevOptions{
		Bots: 3,
		Ready: func(ready *testnet.Dev) error {
			dev, c.client = ready, ready.Client
			if r := c.run(t, "admin", "currency", "set", "DBC", "--without", "plinko"); r.status != cli.ExitDone {
				return errors.New(r.stderr)
			}
			return ready.OfferErr
		},
		Block: func(block *client.Block) error {
			for event := range block.Events() {
				changed := event.GetTicketChanged()
				delete(awaited, fmt.Sprint(changed.GetGame().Name(), " ", changed.GetChange()))
			}
			if len(awaited) == 0 {
				cancel()
			}
			return nil
		},
	})
	require.NoError(t, err)
	require.Empty(t, awaited)
	require.Len(t, dev.Offered, len(catalog.All())-len(catalog.Under(types.RulesOf(1))))

	again := c.run(t, "dev", "--rounds", "1", "--bots", "0")
	require.Equal(t, cli.ExitDone, again.status, again.stderr)
	require.NotContains(t, again.stderr, "Added")
}

func TestBenchMeasuresEveryGameAndTable(t *testing.T) {
	t.Parallel()
	output := newShell(t).ok(t, "bench", "exec", "--game", "all", "--accounts", "40", "--signers", "20", "--blocks", "1", "--warm-up", "2", "--json")
	measured := map[string]bool{}
	for _, result := range decodeLines[bench.ExecResult](t, output) {
		measured[result.Game] = result.TxPerSec > 0
	}
	for _, game := range catalog.All() {
		require.Equal(t, game.Instant != nil, measured[game.Name()], game.Name())
	}
	// One table of each kind, since a round takes a quarter of a minute.
	for _, name := range []string{"sicbo", "crash"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			result := runBench[bench.TableResult](t, "table", "--game", name, "--players", "30", "--window", "2")
			require.Equal(t, []int{30, 30}, []int{result.Accepted, result.Paid})
		})
	}
}
