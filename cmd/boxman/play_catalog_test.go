package main

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/accountcmd"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/gameargs"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/tabcmd"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/types"
)

// soloGames are those whose commands are made from the catalog.
func soloGames() []*family.Game {
	return slices.DeleteFunc(gameargs.Readable(), func(game *family.Game) bool { return game.Instant == nil && game.Stepped == nil })
}

func lastBet(t *testing.T, output string) houseapi.GameBet {
	t.Helper()
	bets := decodeLines[houseapi.GameBet](t, output)
	require.NotEmpty(t, bets)
	return bets[len(bets)-1]
}

// playExamples plays each game's example to its end, and returns the bets with what they gained in all.
func playExamples(t *testing.T, s shell, flags string) (bets []houseapi.GameBet, gain uint64) {
	for _, game := range soloGames() {
		bet := lastBet(t, s.withStdin("all\r\n").ok(t, words(fmt.Sprintf("play %s %s --json %s", game.Name(), game.Text.Example, flags))...))
		require.Equal(t, []any{game.Name(), true}, []any{bet.Game, bet.Over})
		require.Contains(t, string(bet.Outcome), `"terms"`, game.Name())
		bets, gain = append(bets, bet), gain+unitsOf(t, bet.Payout)-unitsOf(t, bet.BetAmount)
	}
	return bets, gain
}

func TestEveryGamesExampleIsPlayedOnChain(t *testing.T) {
	t.Parallel()
	c := sharedCasino(t)
	player := c.player(t)
	bets, gain := playExamples(t, c.shell, "--from "+player)
	require.Equal(t, 1000*testnet.Chip+gain, c.wallet(t, player).Balance)

	for _, source := range []string{"", " --node " + c.rpc} { // the gateway's, then the chain's
		history := decodeLines[accountcmd.HistoryLine](t, c.ok(t, words("account history --json --limit 20 "+player+source)...))
		require.GreaterOrEqual(t, len(history), min(len(bets), 10))
		for i, line := range history {
			bet := bets[len(bets)-len(history)+i]
			require.Equal(t, []string{strings.ToUpper(bet.Game), bet.BetID, bet.BetAmount, bet.Payout}, []string{line.Game, fmt.Sprint(line.ID), line.Stake, line.Payout})
		}
	}
}

func TestTheCommandsThatScriptsRelyOn(t *testing.T) {
	t.Parallel()
	c := sharedCasino(t)
	s := c.withVariable("BOXMAN_FROM", c.player(t))
	for line, want := range map[string]struct{ stake, terms string }{
		"plinko 1 --rows 8 --risk low":               {"1", `"rows":8`},
		"keno 1 --picks 1,5,9 --risk classic":        {"1", `"picks":[1,5,9]`},
		"roulette red:1 straight:17:0.5 split:1-2:1": {"2.5", `{"spot":"straight:17","amount":"0.5"}`},
		"baccarat banker:1 tie:0.1":                  {"1.1", `{"spot":"tie","amount":"0.1"}`},
		"sicbo big:1 total:9:0.5":                    {"1.5", `{"spot":"total:9","amount":"0.5"}`},
		"mines 1 --mines 3 --picks 0,7,12":           {"1", `"picks":[0,7,12]`},
	} {
		bet := decode[houseapi.GameBet](t, s.ok(t, words("play "+line+" --json")...))
		require.Equal(t, want.stake, bet.BetAmount, line)
		require.Contains(t, string(bet.Outcome), want.terms, line)
		if bet.Game == "mines" {
			require.Contains(t, []string{"0", "1.47857142"}, bet.Payout, "0.99 × 2300/1540")
		}
	}

	// These chips lose 1 or win 33, so the first spin reaches a stop.
	r := s.run(t, words("play roulette red:1 black:1 straight:0:1 --count 3 --stop-loss 0.5 --stop-profit 0.5 --client-seed mine")...)
	require.Equal(t, cli.ExitDone, r.status, r.stderr)
	require.Regexp(t, `^Bet \d+, roulette, .*: (lost 1|won 33) DBC`, r.stdout)
	require.Contains(t, r.stderr, "1 bet, net ")
	require.Contains(t, s.ok(t, words("play plinko 1")...), "check it with: boxman verify bet")

	for _, line := range []string{"plinko 0", "mines 0 --picks 1", "roulette red:0", "keno 100000 --picks 1"} {
		require.NotContains(t, s.fails(t, cli.ExitFailed, words("play "+line)...), "No hand", line)
	}
	require.Contains(t, s.fails(t, cli.ExitUsage, words("play sicbo big:0.000000001")...), "8 decimals")
}

func TestWrongBetsNeedNoNode(t *testing.T) {
	s := newShell(t)
	for line, want := range map[string]string{
		"plinko":                   "accepts 1 arg",
		"plinko -1":                "negative",
		"plinko 1 --rows 7":        "not 7",
		"plinko 1 --risk wild":     "low, medium, high",
		"keno 1":                   "give --picks",
		"keno 1 --picks 1,1":       "twice",
		"keno 1 --picks 1, 5, 9":   "put it in quotes",
		"mines 1 --picks 3 4":      "put it in quotes",
		"roulette":                 "at least one bet",
		"roulette 1":               "SPOT:AMOUNT",
		"roulette straight:17":     "amount is missing",
		"baccarat \x1b[2J:1":       `\x1b[2J`,
		"mines 1 --mines 25":       "not 25",
		"mines 1 --picks 25":       "not 25",
		"mines 1 --picks=":         "tile",
		"mines --picks 1":          "--picks needs a STAKE",
		"videopoker --count 2":     "--count needs a STAKE",
		"hilo 1 --start joker":     "joker",
		"hilo 1 --guess sideways":  "is no guess",
		"crash 1":                  "table bet --game crash",
		"HiLo 1 --start joker":     "joker",
		"videopoker 1 --picks 1,2": "unknown flag",
	} {
		stderr := s.fails(t, cli.ExitUsage, words("play "+line)...)
		require.Contains(t, stderr, want, line)
		require.NotContains(t, stderr, "\x1b")
	}
	for _, game := range soloGames() {
		if game.Layout == nil {
			continue
		}
		help := s.ok(t, "play", game.Name(), "--help")
		for _, spot := range game.Layout.Spots() {
			kind, _, _ := strings.Cut(spot, ":")
			require.Contains(t, help, kind)
		}
	}
}

// openMines opens tile 0 among one mine, until that leaves a hand open.
func openMines(t *testing.T, s shell, flags ...string) houseapi.GameBet {
	t.Helper()
	for {
		r := s.withStdin("0\r\n").run(t, append(words("play mines 1 --mines 1 --json"), flags...)...)
		require.Equal(t, cli.ExitDone, r.status, r.stderr)
		if hand := decode[houseapi.GameBet](t, r.stdout); !hand.Over {
			require.Contains(t, r.stderr, `Resume it with "boxman play mines`)
			return hand
		}
	}
}

func TestAHandResumesAndSurvivesRefusals(t *testing.T) {
	t.Parallel()
	c := sharedCasino(t)
	player := c.player(t)
	s := c.withVariable("BOXMAN_FROM", player)
	require.Contains(t, s.fails(t, cli.ExitFailed, "play", "mines"), "No hand is open")
	require.Contains(t, s.fails(t, cli.ExitUsage, "play", "hilo", "1"), "no hand was opened: give --guess")
	require.Contains(t, s.withStdin("\n99\n").fails(t, cli.ExitFailed, "play", "mines", "1"), "line 2")
	require.Equal(t, uint64(1000*testnet.Chip), c.wallet(t, player).Balance)

	hand := openMines(t, s)
	require.Equal(t, hand, decode[houseapi.GameBet](t, s.ok(t, "play", "mines", "5", "--json")))
	require.Contains(t, s.withStdin("quit\ncash\n").ok(t, "play", "mines"), "A cash-out now pays 1.03125 DBC") // 0.99 × 25/24
	require.Contains(t, s.withStdin("fold\ncash\n").fails(t, cli.ExitFailed, "play", "mines"), "line 1")
	require.Contains(t, s.withStdin("0\n").fails(t, cli.ExitFailed, "play", "mines"), "Refused")
	require.Contains(t, s.fails(t, cli.ExitFailed, words("play mines 1 --picks 3")...), "no new one was opened")

	dealt := decode[houseapi.GameBet](t, s.ok(t, "play", "videopoker", "1", "--json"))
	require.Len(t, c.statement(t, player).OtherHands, 2)
	require.Regexp(t, fmt.Sprintf(`(?s)mines +hand %s is open for 1 DBC.*"boxman play mines --from %s".*videopoker +hand %s`, hand.BetID, player, dealt.BetID),
		s.ok(t, "account", "show"))
	balance := c.wallet(t, player).Balance

	paid := lastBet(t, s.withStdin("0\r\n Cash Out\r\n").ok(t, "play", "mines", "--json"))
	require.Equal(t, []string{hand.BetID, "1.03125"}, []string{paid.BetID, paid.Payout})
	require.Equal(t, balance+unitsOf(t, "1.03125"), c.wallet(t, player).Balance)

	r := s.withStdin("1 3\nnone\n").run(t, words("play videopoker 1 --count 2")...)
	require.Equal(t, cli.ExitDone, r.status, r.stderr)
	require.Regexp(t, "(?s)Bet "+dealt.BetID+", videopoker.*drew to.*held none.*boxman verify bet", r.stdout)
	require.Contains(t, r.stderr, "2 bets, net ")
	require.Regexp(t, "from K., skip .*, cashed out", s.withStdin("skip\nc\n").ok(t, words("play hilo 1 --start k")...))
	require.Empty(t, c.statement(t, player).OtherHands)
}

func TestAHandTellsOfItsTimeout(t *testing.T) {
	t.Parallel()
	c := ownCasino(t, func(genesis *types.Genesis) {
		genesis.Games = []*types.GameSettings{{Game: types.Game_VIDEOPOKER, IdleTimeoutMs: 1}}
	})
	output := c.withStdin("1\n").ok(t, words("play videopoker 1 --from alice")...)
	require.Contains(t, output, "the chain played it out")
	require.Contains(t, output, "boxman verify bet")
}

func TestEveryGameIsPlayedInATab(t *testing.T) {
	t.Parallel()
	c, server := casinoWithHouse(t)
	// The house stakes only a part of its chips on one tab, and must cover a royal flush.
	fund := &types.Transfer{Currency: testnet.Currency, Amount: 100_000 * testnet.Chip, To: c.key(t, "admin").Address().Bytes()}
	c.send(t, c.faucet, &types.Instruction{Kind: &types.Instruction_Transfer{Transfer: fund}})
	for name, open := range map[string]string{"alice": "tab open 900", "bob": "tab open 900 --hosted"} {
		s := c.withVariable("BOXMAN_FROM", name)
		s.ok(t, words(open+" --gateway "+server.URL)...)
		bets, gain := playExamples(t, s, "--tab")
		require.True(t, strings.HasPrefix(bets[0].BetID, "t"), bets[0].BetID)
		require.Equal(t, 900*testnet.Chip+gain, unitsOf(t, decode[tabcmd.TabJSON](t, s.ok(t, "tab", "show", "--json")).Balance))

		hand := openMines(t, s, "--tab")
		require.Contains(t, s.fails(t, cli.ExitFailed, "play", "videopoker", "1", "--tab"), "one hand at a time")
		require.Regexp(t, "(?s)mines +hand "+hand.BetID+` is open.*"boxman play mines --tab --from `+name, s.ok(t, "tab", "show"))
		require.Equal(t, "1.03125", lastBet(t, s.withStdin("cash\n").ok(t, "play", "mines", "--tab", "--json")).Payout)
		s.ok(t, "tab", "close")
	}
}

func TestAHandOfMinesOutlivesItsTab(t *testing.T) {
	t.Parallel()
	c, server := casinoWithHouse(t)
	s := c.withVariable("BOXMAN_FROM", "alice")
	s.ok(t, "tab", "open", "40", "--gateway", server.URL)
	hand := openMines(t, s, "--tab")
	require.Contains(t, s.ok(t, "account", "show"), `"boxman play mines --tab --from alice"`)
	left := unitsOf(t, decode[tabcmd.TabJSON](t, s.ok(t, "tab", "show", "--json")).Balance)
	require.Contains(t, s.ok(t, "tab", "close"), `"boxman play mines --tab --from alice"`)
	require.Contains(t, s.ok(t, "tab", "show"), "hand "+hand.BetID+" is open")

	r := s.withStdin("cash\n").run(t, "play", "mines", "--tab", "--json")
	require.Equal(t, cli.ExitDone, r.status, r.stderr)
	require.Contains(t, r.stderr, "Tab 1 has closed and paid")
	require.Equal(t, "1.03125", lastBet(t, r.stdout).Payout)
	require.Equal(t, 960*testnet.Chip+left+unitsOf(t, "1.03125"), c.wallet(t, "alice").Balance)
}

func TestAnAccountShowsItsTickets(t *testing.T) {
	t.Parallel()
	c := ownCasino(t, func(genesis *types.Genesis) {
		genesis.Tables[0].Config.GameType, genesis.Tables[0].Config.BettingMs = types.Game_ROULETTE, 3_600_000
	})
	c.ok(t, words("admin open --game roulette")...)
	c.ok(t, words("table bet red:1 straight:17:0.5 --game roulette --from alice")...)
	require.Regexp(t, `(?s)roulette table +1 on red, 0.5 on straight:17; bet 1, in round 1.*"boxman table watch --game roulette`, c.ok(t, "account", "show", "alice"))
	tickets := c.statement(t, "alice").Positions["DBC"].Tickets
	require.Len(t, tickets, 1)
	require.Contains(t, string(tickets[0]), `"stake":"1.5"`)
}
