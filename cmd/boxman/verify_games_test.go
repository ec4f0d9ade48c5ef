package main

import (
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client/play"
	"github.com/boxman-chain/boxman/client/tables"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

// A drawVector is a line of games/testdata/vectors.jsonl, as far as the offline commands go.
type drawVector struct {
	Game, ServerSeed, ClientSeed string
	Nonce                        uint64
	Params                       struct {
		Rows, Mines, Segments int
		Hold                  []int
		Reseed                bool
	}
	Outcome struct {
		Path                                             string
		Pocket, Segment                                  *int
		Boards                                           [][]int
		Drawn, Dice, Cards, Player, Banker, Dealt, Final []int
	}
}

// offline returns the flags and the result of "verify GAME". More is how many draws it shows that the vector did not use.
func (v drawVector) offline() (flags string, result any, more int) {
	switch params, outcome := v.Params, v.Outcome; {
	case outcome.Path != "":
		return fmt.Sprint("--rows=", params.Rows), outcome.Path, 0
	case outcome.Boards != nil:
		return fmt.Sprint("--mines=", params.Mines), outcome.Boards[0], 0
	case outcome.Segment != nil:
		return fmt.Sprint("--segments=", params.Segments), outcome.Segment, 0
	case outcome.Pocket != nil:
		return "", outcome.Pocket, 0
	case outcome.Cards != nil:
		if params.Reseed {
			outcome.Cards = outcome.Cards[:1]
		}
		return fmt.Sprint("--cards=", len(outcome.Cards)), outcome.Cards, 0
	case outcome.Player != nil:
		return "", slices.Concat(outcome.Player[:2], outcome.Banker[:2], outcome.Player[2:], outcome.Banker[2:]), 0
	case outcome.Dealt != nil:
		cards := outcome.Dealt
		for place, card := range outcome.Final {
			if !params.Reseed && !slices.Contains(params.Hold, place) {
				cards = append(cards, card)
			}
		}
		return "", cards, 10 - len(cards)
	default:
		return "", slices.Concat(outcome.Drawn, outcome.Dice), 0
	}
}

func TestVerifyEveryGameOfflineMatchesTheVectors(t *testing.T) {
	t.Parallel()
	data, err := os.ReadFile("../../games/testdata/vectors.jsonl")
	require.NoError(t, err)
	s, vectors := newShell(t), decodeLines[drawVector](t, string(data))
	for _, game := range catalog.All() {
		if game.Offline == nil || types.RulesOf(1).HasValue(game.ID) {
			continue
		}
		tried := 0
		for _, vector := range vectors {
			if vector.Game != game.Name() {
				continue
			}
			tried++
			flags, result, more := vector.offline()
			want, err := json.Marshal(map[string]any{"result": result})
			require.NoError(t, err)
			got := s.ok(t, append(strings.Fields("verify "+vector.Game+" --json "+flags),
				"--server-seed", vector.ServerSeed, "--client-seed", vector.ClientSeed, "--nonce", fmt.Sprint(vector.Nonce))...)
			require.Regexp(t, fmt.Sprintf(`^\Q%s\E(,\d+){%d}\]?}\n$`, strings.TrimRight(string(want), "]}"), more), got, vector.Game)
		}
		require.Equal(t, 40, tried, game.Name())

		seeds := words("verify " + game.Name() + " --server-seed s --client-seed c --nonce 1")
		require.Regexp(t, `^result +\S.*\nhashed server seed `, s.ok(t, seeds...))
		for _, option := range game.Offline.Options {
			for _, text := range []string{"0", "99", "many", ""} {
				s.fails(t, cli.ExitUsage, append(seeds, "--"+option.Name, text)...)
			}
		}
	}
}

func TestVerifyEveryGameAndTable(t *testing.T) {
	t.Parallel()
	c, n := sharedCasino(t), nettest.Start(t, nettest.Options{Edit: nettest.AllTables, Players: len(catalog.All())})
	n.RunDriver(n.Dealer)
	for i, game := range catalog.All() {
		if game.Text != nil && game.HasLimits() {
			t.Run(game.Name(), func(t *testing.T) { t.Parallel(); verifySoloBet(t, c, game) })
		}
		if game.Text != nil && game.Shared != nil {
			t.Run(game.Name()+" table", func(t *testing.T) { t.Parallel(); verifyTicket(t, n, n.Players[i], game) })
		}
	}
	require.Contains(t, c.fails(t, cli.ExitUsage, words("verify round 1 --game dice")...), "is none of craps, ")
}

func verifySoloBet(t *testing.T, c *casino, game *family.Game) {
	player, deck := c.player(t), rng.New("samples", game.Name(), 0)
	casino := play.OnChain(c.client, c.client.Sender(c.key(t, player)))
	terms, stake := game.Text.Sample(deck, testnet.Chip/100)
	state, err := casino.Play(t.Context(), &types.Play{Currency: "DBC", Stake: stake, Terms: types.NewTerms(game.ID, terms)})
	for err == nil && !state.Over() {
		state, err = casino.Step(t.Context(), state, types.NewAction(game.ID, game.Text.SampleAction(state.Outcome().Own(), deck)))
	}
	require.NoError(t, err)
	checked := decode[verdict](t, c.ok(t, "verify", "bet", state.Name(), "--json"))
	require.True(t, checked.Valid)
	require.Equal(t, c.key(t, player).Address().String()+"/", checked.ClientSeed)
	require.Regexp(t, `(?s)`+game.Name()+`.*Valid: `+player+` placed it`, c.ok(t, "verify", "bet", state.Name()))
}

func verifyTicket(t *testing.T, n *nettest.Network, key types.Key, game *family.Game) {
	c := newShell(t).withVariable("BOXMAN_NODE", n.RPCs[0])
	player := tables.Player{Client: n.Client, Sender: n.Client.Sender(key), Currency: "DBC", Game: game.ID, Notef: t.Logf}
	terms, stake := game.Text.Sample(rng.New("samples", game.Name(), 0), testnet.Chip)
	receipt, err := player.Join(t.Context(), terms, stake)
	require.NoError(t, err)
	bet, err := player.FollowTicket(t.Context(), receipt, func(uint64, *types.Event) error { return nil })
	require.NoError(t, err)
	id, round := fmt.Sprint(bet.Id), fmt.Sprint(bet.RoundId)

	checked := decode[verdict](t, c.ok(t, "verify", "bet", id, "--json"))
	require.Equal(t, verdict{Valid: true, ServerSeed: checked.ServerSeed, ClientSeed: "DBC", Nonce: bet.RoundId}, checked)
	require.Contains(t, c.ok(t, "verify", "bet", id), "Valid: "+key.Address().String()+" signed it in time for round "+round)

	type paid struct{ BetID, Stake, Payout string }
	output := c.ok(t, "verify", "round", round, "--game", strings.ToUpper(game.Name()), "--json")
	checked.Game = game.Name()
	require.Equal(t, checked, decode[verdict](t, output))
	require.Contains(t, decode[struct{ Payouts []paid }](t, output).Payouts, paid{id, types.FormatAmount(stake, 8), types.FormatAmount(bet.Payout, 8)})
	require.Regexp(t, `(?s)^Round `+round+` of `+game.Name()+`: .*box1.*bet `+id+`.*Valid: block \d+.*recompute`, c.ok(t, "verify", "round", round, "--game", game.Name()))
	require.Contains(t, c.fails(t, cli.ExitFailed, "verify", "round", "99999999", "--game", game.Name()), "not found")
}
