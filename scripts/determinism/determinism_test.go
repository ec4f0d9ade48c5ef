package main

import (
	"fmt"
	"io/fs"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

const (
	root     = "../.."
	fixtures = "scripts/determinism/testdata/"
)

func TestStateMachineIsDeterministic(t *testing.T) {
	findings, err := stateMachine.check(root)
	require.NoError(t, err)
	for _, found := range findings {
		t.Error(found)
	}
}

// wanted lists what the fixtures' "// want RULE…" comments ask for.
func wanted(t *testing.T) []string {
	t.Helper()
	var want []string
	tree := os.DirFS(root)
	require.NoError(t, fs.WalkDir(tree, fixtures+"broken", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		source, err := fs.ReadFile(tree, name)
		for i, line := range strings.Split(string(source), "\n") {
			_, rules, _ := strings.Cut(line, "// want ")
			for broken := range strings.FieldsSeq(rules) {
				want = append(want, fmt.Sprintf("%s:%d %s", name, i+1, broken))
			}
		}
		return err
	}))
	return want
}

func TestReportsExactlyTheBrokenLines(t *testing.T) {
	findings, err := policy{
		folders: []string{fixtures + "broken", fixtures + "sound"},
		skipped: []string{fixtures + "broken/skipped"},
	}.check(root)
	require.NoError(t, err)

	var got []string
	for _, found := range findings {
		got = append(got, fmt.Sprintf("%s:%d %s", found.file, found.line, found.rule))
	}
	require.NotEmpty(t, got)
	require.ElementsMatch(t, wanted(t), got)
}

func TestAnExceptionCoversOneRuleInOneFile(t *testing.T) {
	findings := []finding{{"a.go", 1, ruleClock, ""}, {"a.go", 2, ruleFloat, ""}, {"a.go", 3, ruleClock, ""}, {"b.go", 1, ruleClock, ""}}
	lenient := policy{exceptions: []exception{{"a.go", ruleClock, "a reason"}}}

	left, err := lenient.excuse(findings)
	require.NoError(t, err)
	require.Equal(t, []finding{{"a.go", 2, ruleFloat, ""}, {"b.go", 1, ruleClock, ""}}, left)

	_, err = lenient.excuse(left)
	require.ErrorContains(t, err, "a.go no longer needs its exception for clock")
}

func TestCodeThatCannotBeReadDoesNotPass(t *testing.T) {
	_, err := policy{folders: []string{fixtures + "missing"}}.check(root)
	require.ErrorIs(t, err, fs.ErrNotExist)

	_, err = policy{folders: []string{fixtures + "unbuildable"}}.check(root)
	require.ErrorContains(t, err, "undeclared")
}
