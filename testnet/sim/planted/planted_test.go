package planted

import (
	"encoding/json"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

var plant = flag.Bool("plant", false, "run the simulator on each bug, which takes a build each")

// complaint is how the simulator reports a broken rule. A failed build or a case not reached does not count.
var complaint = regexp.MustCompile(`seed \d+, height \d+: .*`)

func TestEveryBugStillFitsTheCode(t *testing.T) {
	for _, planted := range bugs {
		t.Run(planted.name, func(t *testing.T) { planted.overlay(t) })
	}
}

func TestTheSimulatorCatches(t *testing.T) {
	if !*plant {
		t.Skip("make sim-bugs runs it")
	}
	for _, planted := range bugs {
		t.Run(planted.name, func(t *testing.T) {
			overlay := planted.overlay(t)
			output, err := exec.CommandContext(t.Context(), "go", "test", "-vet=off", "-count=1", "-overlay", overlay, "-run", "^TestSimulation$", "..").CombinedOutput()
			require.Error(t, err, "the simulator has missed it")
			found := complaint.Find(output)
			require.NotNil(t, found, "it failed for another reason:\n%s", output)
			t.Logf("%.160s", found)
			require.Regexp(t, planted.caughtBy, string(found), "another check has caught it")
		})
	}
}

// overlay writes the file with the bug, and returns the path of a description for go's -overlay.
func (b bug) overlay(t *testing.T) string {
	original, err := filepath.Abs(filepath.Join("..", "..", "..", b.file))
	require.NoError(t, err)
	source, err := os.ReadFile(original)
	require.NoError(t, err)
	require.Equal(t, 1, strings.Count(string(source), b.old), "%s must have %q once; update the bug in bugs_test.go", b.file, b.old)

	dir := t.TempDir()
	changed, description := filepath.Join(dir, "bug.go"), filepath.Join(dir, "overlay.json")
	encoded, err := json.Marshal(map[string]any{"Replace": map[string]string{original: changed}})
	require.NoError(t, err)
	require.NoError(t, os.WriteFile(changed, []byte(strings.Replace(string(source), b.old, b.new, 1)), 0o600))
	require.NoError(t, os.WriteFile(description, encoded, 0o600))
	return description
}
