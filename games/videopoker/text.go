package videopoker

import (
	"fmt"
	"slices"
	"strings"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/games/internal/cards"
	"github.com/boxman-chain/boxman/types"
)

const holdWords = "the places to hold, 1 to 5, such as 1 3 4; or all, or none"

// readAction refuses an empty line, so that a stray Enter throws no cards away.
func readAction(_ *types.VideoPokerOutcome, text string) (*types.VideoPokerAction, error) {
	switch strings.ToLower(strings.TrimSpace(text)) {
	case "all", "a":
		return holdAll(), nil
	case "none", "n":
		return &types.VideoPokerAction{}, nil
	}
	// A place is one digit, so "134" needs no spaces.
	var hold []uint32
	for _, char := range strings.Join(strings.Fields(strings.ReplaceAll(text, ",", " ")), "") {
		if char < '0' || char > '9' {
			hold = nil
			break
		}
		hold = append(hold, uint32(char-'0'))
	}
	if len(hold) == 0 {
		return nil, types.Reason_INVALID_PICK.Withf("%.20q names no places; type %s", text, holdWords)
	}
	if err := checkPlaces(hold, 1); err != nil {
		return nil, err
	}
	for i := range hold {
		hold[i]--
	}
	return &types.VideoPokerAction{Hold: hold}, nil
}

func describe(hand *types.VideoPokerOutcome) string {
	if len(hand.GetDealt()) == 0 {
		return "not dealt yet"
	}
	dealt := "dealt " + cards.Names(hand.Dealt)
	if !Over(hand) {
		return dealt
	}
	var held []uint32
	for place, card := range hand.Dealt {
		if slices.Contains(hand.Hold, uint32(place)) {
			held = append(held, card)
		}
	}
	switch len(held) {
	case Places:
		return fmt.Sprintf("%s, held all: %s", dealt, family.Word(hand.Hand))
	case 0:
		return fmt.Sprintf("%s, held none, drew %s: %s", dealt, cards.Names(hand.Final), family.Word(hand.Hand))
	default:
		return fmt.Sprintf("%s, held %s, drew to %s: %s", dealt, cards.Names(held), cards.Names(hand.Final), family.Word(hand.Hand))
	}
}

func show(hand *types.VideoPokerOutcome) []string {
	if len(hand.GetDealt()) == 0 || Over(hand) {
		return []string{describe(hand)}
	}
	var faces, places strings.Builder
	for place, card := range hand.Dealt {
		fmt.Fprintf(&faces, "%4s", cards.Name(card))
		fmt.Fprintf(&places, "%4d", place+1)
	}
	rank := Rank(hand.Dealt)
	return []string{faces.String(), places.String(), fmt.Sprintf("As dealt: %s, %d×", family.Word(rank), Pays(rank)), "Type " + holdWords}
}
