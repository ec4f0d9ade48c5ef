//go:build release

package release

import (
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var (
	subcommandLine = regexp.MustCompile(`(?m)^  ([a-z-]+) `)
	// A flag's help is its shorthand, its name, a word for its value, and a text that may end in its default.
	flagLine = regexp.MustCompile(`(?m)^ +(-\w, )?(--[\w-]+)( \S+)?  .*?( \(default [^:].*\))?$`)
)

// surface lists what a script relies on in a command and those below it. Its values mark the commands that do something.
func (p program) surface(command string) map[string]bool {
	help := p.output(command + " --help")
	_, listed, _ := strings.Cut(help, "Available Commands:\n")
	listed, _, _ = strings.Cut(listed, "\n\n")
	found := map[string]bool{command: listed == ""}
	for _, flag := range flagLine.FindAllStringSubmatch(help, -1) {
		name := command + " " + flag[2]
		found[fmt.Sprint(name, ", with a value: ", flag[3] != "")] = false
		for _, detail := range []string{strings.TrimSuffix(flag[1], ", "), flag[4]} {
			found[name+" "+detail] = false
		}
	}
	for _, subcommand := range subcommandLine.FindAllStringSubmatch(listed, -1) {
		maps.Copy(found, p.surface(strings.TrimSpace(command+" "+subcommand[1])))
	}
	return found
}

// unscripted are the commands that print no JSON, or the same as one that the script has.
var unscripted = regexp.MustCompile(`^(help|completion .*|keys export|testnet start|admin drive|admin (open|lock|reveal|finalize))$`)

// retunedDefault was too short a run to show a node's steady state.
const retunedDefault = "bench exec --blocks  (default 20)"

func TestEveryCommandAndFlagRemains(t *testing.T) {
	released, current := programs(t, t.TempDir())
	was, is := released.surface(""), current.surface("")
	script := readScript(t)
	for item, isCommand := range was {
		_, remains := is[item]
		assert.True(t, remains || item == retunedDefault, "gone: boxman %s", item)
		if isCommand && !unscripted.MatchString(item) {
			assert.Regexp(t, `(?m)^(& )?`+item+`\b`, script, "the script lacks a command")
		}
	}
}

func readScript(t *testing.T) string {
	script, err := os.ReadFile("testdata/commands.txt")
	require.NoError(t, err)
	return string(script)
}

func TestEveryJSONFieldRemains(t *testing.T) {
	var was, is map[string]shape
	t.Run("run", func(t *testing.T) {
		t.Run("released", func(t *testing.T) { was = runScript(t, *releasedPath) })
		t.Run("current", func(t *testing.T) { is = runScript(t, *currentPath) })
	})
	for line, printed := range was {
		assert.Empty(t, printed.missingFrom(is[line]), "boxman %s", line)
	}
}

// runScript returns the shape of what each line of the script prints. The script's head explains its lines.
func runScript(t *testing.T, path string) map[string]shape {
	t.Parallel()
	work := t.TempDir()
	p, _ := programs(t, filepath.Join(work, "home"))
	p.path = path
	p.initChain(1)
	port := freePorts(t, 3)
	variables := map[string]string{"WORK": work, "P2P": fmt.Sprint(port), "RPCPORT": fmt.Sprint(port + 1), "OTHER": fmt.Sprint(port + 2)}
	shapes := map[string]shape{}
	var last value
	var running []*process
	for line := range strings.Lines(readScript(t)) {
		line = strings.TrimSpace(line)
		expanded := os.Expand(line, func(name string) string { return variables[name] })
		var printed []value
		switch first, rest, _ := strings.Cut(expanded, " "); first {
		case "", "#":
		case "=":
			name, field, _ := strings.Cut(rest, " ")
			variables[name] = last.text(field)
		case "&":
			running = append(running, p.start(rest))
			printed = []value{running[len(running)-1].first()}
		case "height":
			p.awaitHeight(rest, 3)
		case "stop":
			stopping := running[len(running)-1]
			stopping.stop()
			running, printed = running[:len(running)-1], decodeAll(t, stopping.read(stopping.stdout))
		case "!":
			lines := strings.Split(strings.TrimSpace(p.start(rest).fails()), "\n")
			printed = decodeAll(t, lines[len(lines)-1])
		default:
			printed = decodeAll(t, p.output(expanded))
			require.NotEmpty(t, printed, line)
		}
		for _, last = range printed {
			if shapes[line] == nil {
				shapes[line] = shape{}
			}
			shapes[line].add("", last.json)
		}
	}
	return shapes
}

// A shape has the JSON type at each path. Events of one type share a path, as do the items of a list.
type shape map[string]string

func (s shape) add(path string, part any) {
	switch part := part.(type) {
	case map[string]any:
		if _, isEvent := part["data"]; isEvent && part["type"] != nil {
			s[path], path = "object", fmt.Sprintf("%s.<%s>", path, part["type"])
		}
		s[path] = "object"
		for name, field := range part {
			s.add(path+"."+name, field)
		}
	case []any:
		s[path] = "list"
		for _, item := range part {
			s.add(path+".<item>", item)
		}
	case nil:
		if s[path] == "" {
			s[path] = "null"
		}
	case json.Number:
		s[path] = "number"
	default:
		s[path] = fmt.Sprintf("%T", part)
	}
}

// missingFrom leaves out what chance decides: which events come, whether a list has items, and what is null.
func (s shape) missingFrom(other shape) (missing []string) {
	for _, path := range slices.Sorted(maps.Keys(s)) {
		parent := path[:max(strings.LastIndex(path, "."), 0)]
		switch was, is := s[path], other[path]; {
		case is == "" && (path == "" || other[parent] == "object" && !strings.HasSuffix(path, ">")):
			missing = append(missing, path+" is gone")
		case is != "" && is != was && is != "null" && was != "null":
			missing = append(missing, fmt.Sprintf("%s was a %s and is a %s", path, was, is))
		}
	}
	return missing
}
