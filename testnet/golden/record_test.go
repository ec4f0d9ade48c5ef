package golden

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client/keyring"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

var (
	recordAs  = flag.String("record", "", "the name of a recording to make in testdata")
	overwrite = flag.Bool("overwrite", false, "replace that recording, which no release may have shipped")
)

const maxArchiveBytes = 1 << 20

// released names the recordings that a release has shipped. make check-release compares their bytes.
var released = []string{"v1"}

// TestRecord is the recorder, which make golden runs.
func TestRecord(t *testing.T) {
	if *recordAs == "" {
		t.Skip("it runs only with -record")
	}
	require.Regexp(t, `^\w[\w.-]*$`, *recordAs)
	if slices.Contains(released, strings.ToLower(*recordAs)) {
		t.Fatalf("%s has been released, so it is never recorded again. Give another RECORDING.", *recordAs)
	}
	target := filepath.Join("testdata", *recordAs)
	if _, err := os.Stat(target); err == nil && !*overwrite {
		t.Fatalf("%s exists. Give a new RECORDING, or OVERWRITE=1 if no release has shipped it.", target)
	}

	s := startScript(t)
	s.play()
	known := facts{Indexed: s.net.WaitBlocks(2), Owners: map[string]*owner{}}
	s.gateway.WaitIndexed(known.Indexed)
	ring := keyring.Open(filepath.Join(s.dir, keysDir))
	for name, key := range s.keys {
		require.NoError(t, ring.Add(name, key, map[string]string{"alice": passphrase}[name]))
		known.Owners[name] = s.owner(name)
		known.Owners[name].Tab = s.openTabs[name]
	}
	known.Instructions = s.accepted(known.Indexed)
	require.Equal(t, everyInstruction(), known.Instructions, "the script must use every instruction")
	s.gateway.Stop()
	require.NoError(t, s.net.Stop())
	known.Height, known.AppHash = s.net.Committed(0)
	require.NoError(t, os.Rename(s.net.Dir, filepath.Join(s.dir, chainDir)))

	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	require.NoError(t, archive.AddFS(os.DirFS(s.dir)))
	require.NoError(t, archive.Close())
	require.Less(t, packed.Len(), maxArchiveBytes)
	text, err := json.MarshalIndent(known, "", "  ")
	require.NoError(t, err)
	require.NoError(t, os.MkdirAll(target, 0o755))
	require.NoError(t, os.WriteFile(filepath.Join(target, archiveFile), packed.Bytes(), 0o644))
	require.NoError(t, os.WriteFile(filepath.Join(target, factsFile), append(text, '\n'), 0o644))
}

func startScript(t *testing.T) *script {
	keys := map[string]types.Key{"admin": nettest.Key("admin"), "dealer": nettest.Key("dealer"), "house": nettest.Key("house")}
	for i, name := range []string{"alice", "bob", "carol"} {
		keys[name] = nettest.Players(3)[i]
	}
	s := &script{casino: &casino{t: t, dir: t.TempDir(), keys: keys}, openTabs: map[string]*openTab{}}
	s.start()
	return s
}
