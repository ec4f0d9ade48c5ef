package family

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/types"
)

// maxTypedBytes is far more than any choice needs.
const maxTypedBytes = 256

// Option is one choice that a person makes before a bet: a flag on the command line.
type Option struct {
	// Usage may name the value in backquotes.
	Name, Usage string
	// Default is empty if the choice must be made.
	Default string
	// Ask is set for the part of a hand's first action. If that is not given, the player is asked this.
	Ask string
}

// Typed gives the text of an option: what a person wrote, or else its default.
type Typed func(name string) string

// TextRules turn a game's terms T, actions A and outcome O into words and back.
// No record, however it was forged, makes one of them panic.
type TextRules[T, A, O proto.Message] struct {
	// Options and Read are unset on a layout, whose bets are spots with amounts.
	Options []Option
	Read    func(Typed) (T, error)
	// Example is what follows "play GAME" in a good command.
	Example string
	// Describe gives one line for an outcome, with no money in it. A round's own outcome has no terms.
	Describe func(outcome O) string
	// Sample makes up terms that default settings accept, for bots and tests. It returns their stake:
	// unit, or on a layout one unit for each of a few chips.
	Sample func(deck Deck, unit uint64) (terms T, stake uint64)

	// The rest is for a game with an open hand.

	// Show draws an open hand, and ends with what the player may type next.
	Show func(hand O) []string
	// ReadAction reads what the player typed.
	ReadAction func(hand O, text string) (A, error)
	// SampleAction makes up an action that the rules allow.
	SampleAction func(hand O, deck Deck) A
}

// Text is TextRules for any game.
type Text TextRules[proto.Message, proto.Message, proto.Message]

// NoAction stands for the action of a game that has none.
type NoAction = *types.Action

// NewText makes a game's words fit any caller.
func NewText[T, A, O proto.Message](rules TextRules[T, A, O]) *Text {
	text := &Text{
		Options: rules.Options, Example: rules.Example,
		Describe: func(outcome proto.Message) string { return rules.Describe(as[O](outcome)) },
		Sample:   func(deck Deck, unit uint64) (proto.Message, uint64) { return rules.Sample(deck, unit) },
	}
	if rules.Read != nil {
		text.Read = func(typed Typed) (proto.Message, error) { return rules.Read(typed) }
	}
	if rules.Show != nil {
		text.Show = func(hand proto.Message) []string { return rules.Show(as[O](hand)) }
		text.ReadAction = func(hand proto.Message, typed string) (proto.Message, error) {
			return rules.ReadAction(as[O](hand), typed)
		}
		text.SampleAction = func(hand proto.Message, deck Deck) proto.Message { return rules.SampleAction(as[O](hand), deck) }
	}
	return text
}

// Offline shows the draws of one set of seeds, as public verifiers do.
type Offline struct {
	Options []Option
	// Result returns text, a number or a list of numbers, and the same in words.
	Result func(Typed, Deck) (result any, words string, err error)
}

// ReadNumber reads the whole number that was typed for an option.
func ReadNumber(name, text string) (uint32, error) {
	number, err := strconv.ParseUint(strings.TrimSpace(text), 10, 32)
	if err != nil {
		return 0, types.Reason_INVALID_PICK.Withf("%s takes a whole number, not %.20q", name, text)
	}
	return uint32(number), nil
}

// ReadNumbers reads whole numbers between commas or spaces.
func ReadNumbers(name, text string) (numbers []uint32, err error) {
	if len(text) > maxTypedBytes {
		return nil, types.Reason_INVALID_PICK.Withf("%s is longer than %d characters", name, maxTypedBytes)
	}
	for _, word := range strings.Fields(strings.ReplaceAll(text, ",", " ")) {
		number, err := ReadNumber(name, word)
		if err != nil {
			return nil, err
		}
		numbers = append(numbers, number)
	}
	return numbers, nil
}

// ReadRisk reads one of a game's risks, in any letter case.
func ReadRisk(text string, offered []types.Risk) (types.Risk, error) {
	risk := types.Risk(types.Risk_value[strings.ToUpper(strings.TrimSpace(text))])
	if !slices.Contains(offered, risk) {
		return 0, errRisk(text, offered)
	}
	return risk, nil
}

// CheckRisk refuses a risk that a game has no table for.
func CheckRisk(risk types.Risk, offered []types.Risk) error {
	if !slices.Contains(offered, risk) {
		return errRisk(Word(risk), offered)
	}
	return nil
}

func errRisk(text string, offered []types.Risk) error {
	names := make([]string, len(offered))
	for i, risk := range offered {
		names[i] = Word(risk)
	}
	return types.Reason_INVALID_PICK.Withf("the risk is one of %s, not %.20q", strings.Join(names, ", "), text)
}

// Word writes an enum's value as people do: "full house".
func Word(value fmt.Stringer) string {
	return strings.ReplaceAll(strings.ToLower(value.String()), "_", " ")
}

// Numbers writes a list with spaces between.
func Numbers(numbers []uint32) string { return strings.Trim(fmt.Sprint(numbers), "[]") }
