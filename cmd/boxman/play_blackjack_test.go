package main

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/client/play"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/render"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/types"
)

// dealUntil deals hands with no input, which leaves each open, until the player may choose an action.
func dealUntil(t *testing.T, c *casino, player, action string) houseapi.BlackjackState {
	t.Helper()
	for {
		r := c.run(t, words("play blackjack 1 --side 0.1 --json --from "+player)...)
		require.Equal(t, cli.ExitDone, r.status, r.stderr)
		state := decode[houseapi.BlackjackState](t, r.stdout)
		if slices.Contains(state.AllowedActions, action) {
			require.Contains(t, r.stderr, `Resume it with "boxman play blackjack --from `+player)
			return state
		}
		if state.MainHandOutcome == "PENDING" {
			c.ok(t, "play", "blackjack", "--auto", "--from", player)
		}
	}
}

func lastState(t *testing.T, output string) houseapi.BlackjackState {
	states := decodeLines[houseapi.BlackjackState](t, output)
	return states[len(states)-1]
}

func TestBlackjackResumesAndSurvivesRefusals(t *testing.T) {
	t.Parallel()
	c := sharedCasino(t)
	player := c.player(t)
	require.Contains(t, c.fails(t, cli.ExitFailed, "play", "blackjack", "--from", player), "No hand is open")
	dealt := dealUntil(t, c, player, "STAND")
	require.Len(t, dealt.DealerHand, 1)
	require.Equal(t, "0.1", dealt.SideBet.BetAmount)
	balance := c.wallet(t, player).Balance

	require.Equal(t, dealt, decode[houseapi.BlackjackState](t, c.ok(t, "play", "blackjack", "5", "--json", "--from", player)))
	require.Contains(t, c.fails(t, cli.ExitFailed, "play", "blackjack", "--actions", "insure", "--from", player), "BUY_INSURANCE; choose")
	require.Contains(t, c.withStdin("\nfold\nstand\n").fails(t, cli.ExitFailed, "play", "blackjack", "--from", player), "line 2")
	require.Contains(t, c.withStdin("quit\nstand\n").ok(t, "play", "blackjack", "--from", player), "░░░")

	c.ok(t, "account", "vault", "deposit", types.FormatAmount(balance, 8), "--from", player)
	r := c.withStdin("Double Down\r\nreject, S\r\n").run(t, "play", "blackjack", "--json", "--from", player)
	require.Equal(t, cli.ExitDone, r.status, r.stderr)
	require.Contains(t, r.stderr, "Refused: Insufficient funds")
	paid := lastState(t, r.stdout)
	require.Equal(t, dealt.PlayerHand, paid.PlayerHand)
	require.Equal(t, map[string]string{"LOSS": "0", "PUSH": "1", "WIN": "2"}[paid.MainHandOutcome], paid.Payout)
	require.Equal(t, unitsOf(t, paid.Payout), c.wallet(t, player).Balance)
}

func TestBlackjackOnAuto(t *testing.T) {
	t.Parallel()
	c := sharedCasino(t)
	player := c.player(t)
	balance, hands := uint64(1000*testnet.Chip), 0
	for _, state := range decodeLines[houseapi.BlackjackState](t, c.ok(t, words("play blackjack 2 --auto --count 3 --json --from "+player)...)) {
		if state.ActiveHand == nil {
			balance, hands = balance+unitsOf(t, state.Payout)-unitsOf(t, state.TotalBetAmount), hands+1
		}
	}
	require.Equal(t, 3, hands)
	require.Equal(t, balance, c.wallet(t, player).Balance)
}

func TestBlackjackTellsOfATimeout(t *testing.T) {
	t.Parallel()
	c := ownCasino(t, func(genesis *types.Genesis) {
		genesis.Games = []*types.GameSettings{{Game: types.Game_BLACKJACK, IdleTimeoutMs: 1}}
	})
	for {
		output := c.ok(t, words("play blackjack 1 --actions stand --from alice")...)
		if !strings.Contains(output, "21: blackjack") {
			require.Contains(t, output, "the chain played it out")
			require.Contains(t, output, "boxman verify bet")
			return
		}
	}
}

func TestASplitHandIsDrawn(t *testing.T) {
	hand := &play.Hand{Game: &types.Blackjack{Stake: 2, DealerCards: []uint32{33}, Hands: []*types.PlayerHand{
		{Cards: []uint32{24, 38, 13}, Finished: true, Outcome: types.Blackjack_LOSS}, {Cards: []uint32{27, 50}},
	}}}
	require.Equal(t, `
        ┌───┐┌───┐
Dealer  │10♥││░░░│  10
        └───┘└───┘
        ┌───┐┌───┐┌───┐
Hand 1  │ 8♦││ J♠││ 5♥│  23, bust: loss
        └───┘└───┘└───┘
        ┌───┐┌───┐
Hand 2  │ 8♣││ A♠│  soft 19  ← to play
        └───┘└───┘`, "\n"+strings.Join(render.Narrator{}.Hand(hand), "\n"))
}
