package planted

import (
	"flag"
	"os/exec"
	"regexp"
	"testing"

	"github.com/stretchr/testify/require"
)

var plant = flag.Bool("plant", false, "run the simulator on each bug, which takes a build each")

// complaint is how the simulator reports a broken rule. A failed build or a case not reached does not count.
var complaint = regexp.MustCompile(`seed \d+, height \d+: .*`)

func TestEveryBugHasItsTarget(t *testing.T) {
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
