package hilo

import (
	"fmt"
	"strings"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/games/internal/cards"
	"github.com/boxman-chain/boxman/games/internal/cashout"
	"github.com/boxman-chain/boxman/types"
)

func read(typed family.Typed) (*types.HiloTerms, error) {
	start, err := cards.Read(typed("start"))
	if err != nil {
		return nil, err
	}
	guess, err := readGuess(typed("guess"), start)
	if err != nil {
		return nil, err
	}
	terms := &types.HiloTerms{Start: start, Guess: guess}
	_, _, err = Open(terms)
	return terms, err
}

func readAction(hand *types.HiloOutcome, text string) (*types.HiloAction, error) {
	guess, err := readGuess(text, Card(hand))
	if err != nil {
		return nil, err
	}
	action := &types.HiloAction{Guess: guess}
	_, _, err = Check(hand, action, 0)
	return action, err
}

// readGuess takes a name for what it says, as records do: "higher" loses on a tie. Only the short forms are buttons.
func readGuess(text string, card uint32) (Guess, error) {
	name := strings.Join(strings.Fields(strings.ToUpper(strings.ReplaceAll(text, "-", " "))), "_")
	up, down := Buttons(card)
	switch guess := Guess(types.HiloAction_Guess_value[name]); {
	case name == "H" || name == "HI":
		return up, nil
	case name == "L" || name == "LO":
		return down, nil
	case cashout.Typed(text):
		return cashOut, nil
	case guess == types.HiloAction_NO_GUESS:
		return 0, errGuess(fmt.Sprintf("%.20q is no guess", text), card)
	default:
		return guess, nil
	}
}

// String cuts a multiplier to hundredths.
func (f fraction) String() string {
	hundredths, _ := f.of(100)
	return family.Hundredths(hundredths) + "×"
}

func describe(hand *types.HiloOutcome) string {
	parts := []string{"from " + cards.Name(hand.GetTerms().GetStart())}
	for _, turn := range hand.GetTurns() {
		parts = append(parts, family.Word(turn.GetGuess())+" "+cards.Name(turn.GetCard()))
	}
	switch {
	case hand.GetLost():
		parts = append(parts, "guessed wrong")
	case hand.GetCashedOut():
		parts = append(parts, "cashed out at "+after(hand, cashOut).String())
	default:
		parts = append(parts, "now at "+after(hand, cashOut).String())
	}
	return strings.Join(parts, ", ")
}

func show(hand *types.HiloOutcome) []string {
	if Over(hand) {
		return []string{describe(hand)}
	}
	card, turned := Card(hand), []uint32{hand.GetTerms().GetStart()}
	for _, turn := range hand.GetTurns() {
		turned = append(turned, turn.GetCard())
	}
	up, down := Buttons(card)
	var choices []string
	for _, guess := range Allowed(hand) {
		key := ""
		switch guess {
		case up:
			key = "h, "
		case down:
			key = "l, "
		}
		choices = append(choices, fmt.Sprintf("%s (%s%d/%d, %s)", family.Word(guess), key, Chance(guess, card), cards.Ranks, after(hand, guess)))
	}
	return []string{
		cards.Names(turned),
		fmt.Sprintf("%s to beat, now at %s", cards.Name(card), after(hand, cashOut)),
		"Type " + strings.Join(append(choices, "skip"), ", ") + " or cash (c)",
	}
}
