package blackjack

import (
	"strings"

	"github.com/boxman-chain/boxman/types"
)

const maxActionText = 32

// Allowed returns the actions that the rules permit now. There are none before the deal or once Over.
func Allowed(game *types.Blackjack) []types.Blackjack_Action {
	var allowed []types.Blackjack_Action
	for action := types.Blackjack_HIT; action <= types.Blackjack_REJECT_INSURANCE; action++ {
		if allows(game, action) {
			allowed = append(allowed, action)
		}
	}
	return allowed
}

// Cost returns the further stake that an action needs, or refuses it as Act would.
func Cost(game *types.Blackjack, action types.Blackjack_Action) (uint64, error) {
	if !allows(game, action) {
		return 0, refusal(game, action)
	}
	switch action {
	case types.Blackjack_DOUBLE_DOWN, types.Blackjack_SPLIT:
		return game.Stake, nil
	case types.Blackjack_BUY_INSURANCE:
		return premium(game), nil
	default:
		return 0, nil
	}
}

func allows(game *types.Blackjack, action types.Blackjack_Action) bool {
	hand := activeHand(game)
	if hand == nil {
		return false
	}
	if game.Insurance == types.Blackjack_OFFERED {
		// Half of a single unit rounds down to nothing, which cannot be bet.
		return action == types.Blackjack_REJECT_INSURANCE || action == types.Blackjack_BUY_INSURANCE && premium(game) > 0
	}
	switch action {
	case types.Blackjack_HIT, types.Blackjack_STAND:
		return true
	case types.Blackjack_DOUBLE_DOWN:
		return len(hand.Cards) == 2
	case types.Blackjack_SPLIT:
		return len(game.Hands) == 1 && len(hand.Cards) == 2 && points(hand.Cards[0]) == points(hand.Cards[1])
	default:
		return false
	}
}

func refusal(game *types.Blackjack, action types.Blackjack_Action) error {
	if Over(game) {
		return types.Reason_ACTION_NOT_ALLOWED.Withf("%s; the hand is over", action)
	}
	var names []string
	for _, allowed := range Allowed(game) {
		names = append(names, allowed.String())
	}
	if names == nil {
		return types.Reason_ACTION_NOT_ALLOWED.Withf("%s; the cards are not dealt yet", action)
	}
	return types.Reason_ACTION_NOT_ALLOWED.Withf("%s; choose %s", action, strings.Join(names, " or "))
}

// ParseAction reads an action's name or a short form of it, in any letter case and with any spaces,
// hyphens or underscores: "DOUBLE_DOWN", "double down", "double" and "d" are the same.
func ParseAction(text string) (types.Blackjack_Action, error) {
	const choices = "write hit, stand, double, split, insure or reject"
	text = strings.TrimSpace(text)
	if len(text) > maxActionText {
		return types.Blackjack_NO_ACTION, types.Reason_ACTION_NOT_ALLOWED.Withf("it is longer than %d characters; %s", maxActionText, choices)
	}
	switch strings.NewReplacer(" ", "", "-", "", "_", "").Replace(strings.ToLower(text)) {
	case "hit", "h":
		return types.Blackjack_HIT, nil
	case "stand", "stay", "s":
		return types.Blackjack_STAND, nil
	case "doubledown", "double", "d":
		return types.Blackjack_DOUBLE_DOWN, nil
	case "split", "p":
		return types.Blackjack_SPLIT, nil
	case "buyinsurance", "insurance", "insure", "buy", "i":
		return types.Blackjack_BUY_INSURANCE, nil
	case "rejectinsurance", "noinsurance", "reject", "decline", "r":
		return types.Blackjack_REJECT_INSURANCE, nil
	default:
		return types.Blackjack_NO_ACTION, types.Reason_ACTION_NOT_ALLOWED.Withf("%q is not an action; %s", text, choices)
	}
}
