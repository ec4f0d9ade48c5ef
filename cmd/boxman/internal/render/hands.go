package render

import (
	"slices"

	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

// HandInPlay draws an open hand of any game but blackjack, and ends with what the player may type.
func (n Narrator) HandInPlay(hand *types.OpenHand) []string {
	game, lines := drawHand(hand.GetState())
	if game == nil {
		return lines
	}
	if payout, can := cashOut(game, hand); can {
		return slices.Insert(lines, len(lines)-1, "A cash-out now pays "+n.Style.Bold(n.Amount(hand.Currency, payout)))
	}
	return lines
}

// HandPlayed draws such a hand once it is over, and ends with its bet.
func (n Narrator) HandPlayed(bet *types.BetSettled) []string {
	_, lines := drawHand(bet.GetPlayed())
	told := Describe(bet.GetPlayed())
	lines = slices.DeleteFunc(lines, func(line string) bool { return line == told })
	if steps := bet.Steps; len(steps) > 0 && steps[len(steps)-1].GetKind() == types.HandStep_TIMEOUT {
		lines = append(lines, n.Style.Yellow(timedOut))
	}
	return append(lines, n.Bet(bet))
}

// drawHand gives no game for a state that is not a hand's.
func drawHand(state *types.Outcome) (*family.Game, []string) {
	game, err := catalog.Find(state.Game())
	if err != nil || game.Text == nil || game.Text.Show == nil {
		return nil, []string{Describe(state)}
	}
	lines := game.Text.Show(state.Own())
	for i, line := range lines {
		lines[i] = Safe(line)
	}
	return game, lines
}

// cashOut plays one on a copy of the hand, if its game has such an action.
func cashOut(game *family.Game, hand *types.OpenHand) (payout uint64, can bool) {
	action, err := game.Text.ReadAction(hand.State.Own(), "cash")
	if err != nil {
		return 0, false
	}
	step := &types.HandStep{Kind: types.HandStep_ACTION, Move: types.NewAction(game.ID, action)}
	if weight, err := game.Stepped.Weigh(hand, step); err != nil || !weight.NoDraw {
		return 0, false
	}
	ended := hand.CloneVT()
	game.Stepped.Step(ended, step, nil)
	return game.Stepped.Payout(ended), true
}
