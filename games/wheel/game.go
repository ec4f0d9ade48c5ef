package wheel

import (
	"fmt"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

var segmentsOption = family.Option{Name: "segments", Usage: "the `number` of segments: 10, 20, 30, 40 or 50", Default: "10"}

// Game is the catalog's entry.
var Game = &family.Game{
	ID:      types.Game_WHEEL,
	Summary: "Spin a wheel whose every segment has a multiplier",
	Instant: family.NewInstant(family.InstantRules[*types.WheelTerms, *types.WheelOutcome]{
		Price: price, Profit: Profit, Play: Play, Return: Return,
	}),
	Text: family.NewText(family.TextRules[*types.WheelTerms, family.NoAction, *types.WheelOutcome]{
		Options: []family.Option{segmentsOption, {Name: "risk", Usage: "the `level` of risk: low, medium or high", Default: "medium"}},
		Read:    read, Example: "1 --segments 10 --risk low", Describe: describe, Sample: sample,
	}),
	Offline: &family.Offline{Options: []family.Option{segmentsOption}, Result: offline},
}

func price(_ *types.GameSettings, asked *types.WheelTerms, _ uint64) (*types.WheelTerms, error) {
	if err := Check(asked); err != nil {
		return nil, err
	}
	return asked, nil
}

func readSegments(typed family.Typed) (uint32, error) {
	segments, err := family.ReadNumber("segments", typed("segments"))
	if err != nil {
		return 0, err
	}
	return segments, checkSegments(segments)
}

func read(typed family.Typed) (*types.WheelTerms, error) {
	segments, err := readSegments(typed)
	if err != nil {
		return nil, err
	}
	risk, err := family.ReadRisk(typed("risk"), risks)
	if err != nil {
		return nil, err
	}
	return &types.WheelTerms{Segments: segments, Risk: risk}, nil
}

func describe(outcome *types.WheelOutcome) string {
	return fmt.Sprintf("stopped on segment %d of %d, which pays %s× at %s risk", outcome.GetSegment(), outcome.GetTerms().GetSegments(),
		family.Hundredths(outcome.GetMultiplier()), family.Word(outcome.GetTerms().GetRisk()))
}

func sample(deck family.Deck, unit uint64) (*types.WheelTerms, uint64) {
	return &types.WheelTerms{Segments: segmentStep * (1 + deck.Below(sizes)), Risk: risks[deck.Below(uint32(len(risks)))]}, unit
}

func offline(typed family.Typed, deck family.Deck) (any, string, error) {
	segments, err := readSegments(typed)
	if err != nil {
		return nil, "", err
	}
	segment := deck.Below(segments)
	return segment, fmt.Sprintf("segment %d", segment), nil
}
