package main

import (
	"crypto/rand"
	"encoding/hex"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/accountcmd"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/rng/beacon"
)

type verdict struct {
	Valid, GroupKeyPinned          bool
	Game                           string
	ServerSeed, ClientSeed, Result string
	Nonce                          uint64
}

func (v verdict) offline(t *testing.T, s shell, game string) string {
	return s.ok(t, "verify", game, "--server-seed", v.ServerSeed, "--client-seed", v.ClientSeed, "--nonce", fmt.Sprint(v.Nonce), "--json")
}

func TestVerifyOfflineMatchesTheVectors(t *testing.T) {
	t.Parallel()
	data, err := os.ReadFile("../../games/dice/testdata/dice-limbo.jsonl")
	require.NoError(t, err)
	s, vectors := newShell(t), decodeLines[verdict](t, string(data))
	require.Len(t, vectors, 303)
	for _, vector := range vectors {
		require.Equal(t, `{"result":"`+vector.Result+`"}`+"\n", vector.offline(t, s, vector.Game))
	}

	// The first draw is 0xbf27f216, so at half the rtp the result falls to its floor.
	seeds := []string{"--server-seed", "server seed", "--client-seed", "client seed", "--nonce", "01"}
	require.Regexp(t, `result +1.32\n`, s.ok(t, append(words("verify limbo"), seeds...)...))
	require.Regexp(t, `result +1.00\n`, s.ok(t, append(words("verify limbo --rtp 0.5"), seeds...)...))
	require.Contains(t, s.fails(t, cli.ExitUsage, append(words("verify limbo --rtp 99"), seeds...)...), "at most 0.99")
	require.Contains(t, s.fails(t, cli.ExitUsage, words("verify dice --server-seed a --client-seed b")...), `"nonce" not set`)
	require.Contains(t, s.fails(t, cli.ExitUsage, words("verify dice --server-seed a --client-seed b --nonce -1")...), "whole number")
	require.Regexp(t, `"\d+\.\d\d"`, verdict{}.offline(t, s, "dice"))
}

func TestVerifyBet(t *testing.T) {
	t.Parallel()
	c := sharedCasino(t)
	player := c.player(t)
	bet := decode[houseapi.DiceBet](t, c.ok(t, "play", "dice", "1", "--below", "50", "--client-seed", "my \u202eseed", "--json", "--from", player))
	checked := decode[verdict](t, c.ok(t, "verify", "bet", bet.BetID, "--json"))
	require.True(t, checked.Valid)
	require.False(t, checked.GroupKeyPinned)
	require.Equal(t, c.key(t, player).Address().String()+"/my \u202eseed", checked.ClientSeed)
	require.Equal(t, unitsOf(t, bet.RandomValue.String()), unitsOf(t, checked.Result))
	require.Equal(t, checked.Result, decode[verdict](t, checked.offline(t, c.shell, "dice")).Result)
	require.Regexp(t, `(?s)/my \\u202eseed.*Valid: `+player, c.ok(t, "verify", "bet", bet.BetID))

	ours := decode[struct{ GroupKey string }](t, c.ok(t, "admin", "show", "--json")).GroupKey
	require.True(t, decode[verdict](t, c.ok(t, "verify", "bet", bet.BetID, "--group-key", ours, "--json")).GroupKeyPinned)
	other, _, err := beacon.Deal(1, rand.Reader)
	require.NoError(t, err)
	r := c.run(t, "verify", "bet", bet.BetID, "--group-key", hex.EncodeToString(other.Key()), "--json")
	require.Equal(t, cli.ExitFailed, r.status)
	require.Equal(t, false, decode[map[string]any](t, r.stdout)["valid"])

	require.Contains(t, c.fails(t, cli.ExitUsage, "verify", "bet", bet.BetID, "--group-key", ""), "192 hex digits")
	require.Contains(t, c.fails(t, cli.ExitUsage, "verify", "bet", "DBC-3-box1qq"), "address")
	require.Contains(t, c.fails(t, cli.ExitUsage, "verify", "bet", "one"), "whole number")
	require.Contains(t, c.fails(t, cli.ExitFailed, "verify", "bet", "99999999", "--json"), "NOT_FOUND")

	hand := lastState(t, c.ok(t, words("play blackjack 1 --side 1 --auto --json --from "+player)...))
	require.Contains(t, c.ok(t, "verify", "bet", hand.BetID), "blackjack with")
	require.Contains(t, c.ok(t, "verify", "bet", hand.SideBet.BetID), "perfect pairs on")
}

func TestVerifyRound(t *testing.T) {
	t.Parallel()
	c := sharedCasino(t)
	c.ok(t, "table", "watch", "--rounds", "1")
	roll, err := c.client.Roll(t.Context(), "DBC", 1)
	require.NoError(t, err)
	require.Regexp(t, fmt.Sprintf(`(?s)^Round 1: rolled %d-%d.*%x.*Valid: block \d+`, roll.D1, roll.D2, roll.Beacon), c.ok(t, "verify", "round", "1"))
	checked := decode[verdict](t, c.ok(t, "verify", "round", "1", "--json"))
	require.Equal(t, verdict{Valid: true, ServerSeed: checked.ServerSeed, ClientSeed: "DBC", Nonce: 1}, checked)
	require.Contains(t, c.fails(t, cli.ExitFailed, "verify", "round", "99999999"), "not found")
}

func TestVerifyATableBet(t *testing.T) {
	t.Parallel()
	c := sharedCasino(t)
	player := c.player(t)
	c.ok(t, "table", "bet", "field:2", "--from", player)
	var history []accountcmd.HistoryLine
	for len(history) == 0 {
		history = decodeLines[accountcmd.HistoryLine](t, c.ok(t, "account", "history", player, "--json"))
	}
	round := history[0].ID
	roll, err := c.client.Roll(t.Context(), "DBC", round)
	require.NoError(t, err)
	payout := map[uint32]int{2: 6, 3: 4, 4: 4, 9: 4, 10: 4, 11: 4, 12: 8}[roll.D1+roll.D2]
	type paid struct{ BetID, Stake, Payout string }
	want := paid{fmt.Sprintf("DBC-%d-%s", round, c.key(t, player).Address()), "2", fmt.Sprint(payout)}
	require.Equal(t, []paid{want}, decode[struct{ Payouts []paid }](t, c.ok(t, "verify", "bet", strings.ToLower(want.BetID), "--json")).Payouts)
	require.Contains(t, decode[struct{ Payouts []paid }](t, c.ok(t, "verify", "round", fmt.Sprint(round), "--json")).Payouts, want)
	require.Regexp(t, `(?s)`+player+` +(won|lost).*field.*Valid: .*the payout recomputes`, c.ok(t, "verify", "bet", want.BetID))
	require.Contains(t, c.fails(t, cli.ExitFailed, "verify", "bet", fmt.Sprintf("DBC-%d-%s", round, c.faucet.Address())), "no bet of")
}
