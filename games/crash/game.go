package crash

import (
	"fmt"
	"strings"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

// Game is the catalog's entry.
var Game = &family.Game{
	ID:      types.Game_CRASH,
	Summary: "Ride a rising multiplier, and cash out before it crashes",
	Shared: family.NewShared(types.Game_CRASH, family.TicketRules[*types.CrashTerms, *types.CrashOutcome]{
		Join: Join, Profit: Profit, Chips: chips, Draw: Draw, Pay: Pay, Return: Return, Start: Start, Retrace: retrace, CashOut: CashOut,
	}),
	Text: family.NewText(family.TextRules[*types.CrashTerms, family.NoAction, *types.CrashOutcome]{
		Options: []family.Option{{Name: "target", Usage: "the `multiplier` at which the bet cashes out by itself, 1.01 to 1000000", Default: "2"}},
		Example: "1 --target 2",
		Read:    read, Describe: describe, Sample: sample,
	}),
}

func read(typed family.Typed) (*types.CrashTerms, error) {
	text := typed("target")
	target, err := types.ParseAmount(strings.TrimSpace(strings.TrimRight(strings.TrimSpace(text), "xX×")), 2)
	if err != nil {
		return nil, types.Reason_MULTIPLIER_OUT_OF_RANGE.Withf("the target is a multiplier from %s to %s with at most two decimals, not %.20q",
			times(MinTarget), times(Cap), text)
	}
	return Join(nil, &types.CrashTerms{Target: target}, 0)
}

func times(multiplier uint64) string { return family.Hundredths(multiplier) + "×" }

func describe(outcome *types.CrashOutcome) string {
	round := "crashed at"
	switch {
	case !outcome.GetOver():
		round = "climbing at"
	case outcome.Point == Cap:
		round = "reached the cap of"
	}
	round = fmt.Sprintf("%s %s on tick %d", round, times(outcome.GetPoint()), outcome.GetTick())
	switch terms := outcome.GetTerms(); {
	case terms == nil:
		return round
	case terms.CashOut == 0:
		return fmt.Sprintf("%s, needing %s", round, times(terms.Target))
	default:
		return fmt.Sprintf("%s, needing %s after a cash-out on tick %d", round, times(terms.CashOut), terms.CashOutTick)
	}
}

func sample(deck family.Deck, unit uint64) (*types.CrashTerms, uint64) {
	return &types.CrashTerms{Target: MinTarget + uint64(deck.Below(400))}, unit
}
