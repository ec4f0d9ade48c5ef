package audit

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/boxman-chain/boxman/types"
)

// A sheet is the rules of a game that draws, scores and looks the score up in a table. It is the file
// games/NAME/testdata/audit.json. There "$name" stands for a field of the terms: a number, an enum's
// name in lower case, or a list's length.
type sheet struct {
	Draws struct {
		Count, Below string
		// Plus is added to each. Taken draws come out of one ascending list, so they all differ.
		Plus  uint32
		Taken bool
	}
	// HitsAmong names a list in the terms, and the score is how many draws are in it. Without it, the score is their sum.
	HitsAmong string
	// Table is a path in paytables.json.
	Table []string
	// Shows names fields of the outcome. With Letters, the draws are shown as text.
	Shows struct{ Draws, Letters, Score, Multiplier string }
}

type sheetRules struct {
	*Ledger
	sheet
	game types.Game
}

func (l *Ledger) readSheet(game types.Game) sheetRules {
	rules := sheetRules{Ledger: l, game: game}
	text, err := readPublished("games/" + game.Name() + "/testdata/audit.json")
	if err == nil {
		decoder := json.NewDecoder(bytes.NewReader(text))
		decoder.DisallowUnknownFields()
		err = decoder.Decode(&rules.sheet)
	}
	l.check(err == nil, "the audit has no rules for an instant bet on %s: %v", game.Name(), err)
	return rules
}

func (r sheetRules) top(terms proto.Message, stake uint64) uint64 {
	return times(stake, slices.MaxFunc(r.tableOf(terms), (*big.Rat).Cmp))
}

func (r sheetRules) play(terms proto.Message, stake uint64, cards *deck) (proto.Message, uint64) {
	count, below := r.number(terms, r.Draws.Count), r.number(terms, r.Draws.Below)
	possible := numbers(r.Draws.Plus, below)
	var draws []uint32
	if r.Draws.Taken {
		draws = cards.take(possible, int(count))
	} else {
		for range count {
			draws = append(draws, possible[cards.Below(below)])
		}
	}
	score := r.score(terms, draws, possible)
	multiplier := r.tableOf(terms)[score]

	shown := map[string]any{r.Shows.Score: score, r.Shows.Multiplier: times(100, multiplier)}
	if r.Shows.Letters != "" {
		var letters []byte
		for _, draw := range draws {
			letters = append(letters, r.Shows.Letters[draw])
		}
		shown[r.Shows.Draws] = string(letters)
	} else if r.Shows.Draws != "" {
		shown[r.Shows.Draws] = draws
	}
	outcome := types.NewOwn[*types.Outcome](r.game)
	r.set(outcome, "terms", terms.ProtoReflect())
	for name, value := range shown {
		r.set(outcome, name, value)
	}
	return outcome, times(stake, multiplier)
}

func (r sheetRules) score(terms proto.Message, draws, possible []uint32) (score uint32) {
	if r.HitsAmong == "" {
		for _, draw := range draws {
			score += draw
		}
		return score
	}
	var picks []uint32
	for list := terms.ProtoReflect().Get(r.field(terms, r.HitsAmong)).List(); len(picks) < list.Len(); {
		picks = append(picks, uint32(list.Get(len(picks)).Uint()))
	}
	r.checkPicks(picks, possible)
	return uint32(len(draws) - len(without(draws, picks)))
}

func (r sheetRules) tableOf(terms proto.Message) []*big.Rat {
	var path []string
	for _, text := range r.Table {
		path = append(path, r.word(terms, text))
	}
	return r.payTable(path...)
}

func (r sheetRules) word(terms proto.Message, text string) string {
	name, isField := strings.CutPrefix(text, "$")
	if !isField {
		return text
	}
	field := r.field(terms, name)
	switch value := terms.ProtoReflect().Get(field); {
	case field.IsList():
		return strconv.Itoa(value.List().Len())
	case field.Enum() != nil:
		return strings.ToLower(string(field.Enum().Values().ByNumber(value.Enum()).Name()))
	default:
		return fmt.Sprint(value)
	}
}

func (r sheetRules) number(terms proto.Message, text string) uint32 {
	number, err := strconv.ParseUint(r.word(terms, text), 10, 32)
	r.check(err == nil, "%q is no number in the sheet of %s", text, r.game.Name())
	return uint32(number)
}

func (l *Ledger) field(message proto.Message, name string) protoreflect.FieldDescriptor {
	field := message.ProtoReflect().Descriptor().Fields().ByName(protoreflect.Name(name))
	l.check(field != nil, "%T has no field %q", message, name)
	return field
}

func (l *Ledger) set(message proto.Message, name string, value any) {
	field := l.field(message, name)
	if !field.IsList() {
		message.ProtoReflect().Set(field, protoreflect.ValueOf(value))
		return
	}
	list := message.ProtoReflect().Mutable(field).List()
	switch items := value.(type) {
	case []uint32:
		for _, item := range items {
			list.Append(protoreflect.ValueOf(item))
		}
	case []*types.Chip:
		for _, item := range items {
			list.Append(protoreflect.ValueOf(item.ProtoReflect()))
		}
	default:
		l.fail("%s cannot show %v", field.FullName(), value)
	}
}
