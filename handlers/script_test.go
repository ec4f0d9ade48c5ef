package handlers_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

// TestScripts runs testdata/*.txt, each on an audited chain. testdata/README.md has the commands.
func TestScripts(t *testing.T) {
	commands := map[string]func(*testscript.TestScript, bool, []string){}
	for name, run := range scriptCommands {
		commands[name] = func(ts *testscript.TestScript, negated bool, args []string) {
			s := ts.Value(scriptT{}).(*script)
			if s.ts, s.negated = ts, negated; negated && name != "event" {
				ts.Fatalf("only event takes a !")
			}
			run(s, args)
		}
	}
	testscript.RunT(scriptT{t}, testscript.Params{Dir: "testdata", Cmds: commands, Setup: func(env *testscript.Env) error {
		env.Values[scriptT{}] = &script{test: env.T().(scriptT).T}
		return nil
	}})
}

// scriptT hands each script its own *testing.T, which the casino needs.
type scriptT struct{ *testing.T }

func (t scriptT) Verbose() bool { return testing.Verbose() }

func (t scriptT) Run(name string, run func(testscript.T)) {
	t.T.Run(name, func(t *testing.T) { run(scriptT{t}) })
}

type script struct {
	*casino
	test    *testing.T
	ts      *testscript.TestScript
	negated bool
	// happened has the events of the last command that acted.
	happened events
	tabs     map[string]*channel
}

// baseUnits writes every amount as a whole number.
var baseUnits = typejson.New([]*types.Currency{{Code: dbc}, {Code: eur}}).In(dbc)

var (
	keyName   = regexp.MustCompile(`@\w+`)
	plainJSON = regexp.MustCompile(`^([\[{].*|true|false|null)$`)
)

func withAddresses(text string) string {
	return keyName.ReplaceAllStringFunc(text, func(name string) string { return keyOf(name[1:]).Address().String() })
}

// read makes a message of words such as amount=5. It is in DBC unless they say otherwise.
func read[M proto.Message](s *script, message M, words []string) M {
	fields := map[string]json.RawMessage{}
	if message.ProtoReflect().Descriptor().Fields().ByName("currency") != nil {
		fields["currency"] = json.RawMessage(`"DBC"`)
	}
	for _, word := range words {
		name, value, _ := strings.Cut(withAddresses(word), "=")
		if !plainJSON.MatchString(value) {
			value = strconv.Quote(value)
		}
		fields[name] = json.RawMessage(value)
	}
	text, err := json.Marshal(fields)
	s.ts.Check(err)
	s.ts.Check(baseUnits.Unmarshal(text, message))
	return message
}

func (s *script) instruction(words []string) *types.Instruction {
	field := instructionKinds.Fields().ByJSONName(words[0])
	if field == nil {
		s.ts.Fatalf("there is no instruction %s", words[0])
	}
	return instruction(field.Name(), read(s, new(types.Instruction).ProtoReflect().NewField(field).Message().Interface(), words[1:]))
}

// mismatch says how a message's JSON differs from words such as holds.0.amount=5. What is not there is none.
func (s *script) mismatch(message proto.Message, words []string) error {
	text, err := baseUnits.Marshal(message)
	s.ts.Check(err)
	var whole any
	decoder := json.NewDecoder(bytes.NewReader(text))
	decoder.UseNumber()
	s.ts.Check(decoder.Decode(&whole))
	for _, word := range words {
		path, want, _ := strings.Cut(withAddresses(word), "=")
		if got := valueAt(whole, path); got != want {
			return fmt.Errorf("%s is %s, not %s, in %s", path, got, want, text)
		}
	}
	return nil
}

func valueAt(value any, path string) string {
	for name := range strings.SplitSeq(path, ".") {
		list, _ := value.([]any)
		object, _ := value.(map[string]any)
		if index, err := strconv.Atoi(name); err == nil && index < len(list) {
			value = list[index]
		} else if value = object[name]; value == nil {
			return "none"
		}
	}
	return fmt.Sprint(value)
}

func (s *script) number(text string) uint64 {
	number, err := strconv.ParseUint(text, 10, 64)
	s.ts.Check(err)
	return number
}
