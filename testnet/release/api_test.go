//go:build release

package release

import (
	"flag"
	"os/exec"
	"testing"

	"github.com/stretchr/testify/require"
)

var oasdiffPath = flag.String("oasdiff", "", "the oasdiff binary")

func TestTheHTTPAPIBreaksNoClient(t *testing.T) {
	released, _ := programs(t, t.TempDir())
	_, current := programs(t, t.TempDir())
	args := []string{"breaking", "--fail-on", "WARN"}
	for _, p := range []program{released, current} {
		args = append(args, p.start("dev --bots 0 --listen 127.0.0.1:0").first().text("gateway")+"/openapi.json")
	}
	report, err := exec.CommandContext(t.Context(), *oasdiffPath, args...).CombinedOutput()
	require.NoError(t, err, "%s", report)
}
