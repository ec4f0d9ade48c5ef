package node_test

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/cometbft/cometbft/config"
	"github.com/cometbft/cometbft/libs/log"
	"github.com/cometbft/cometbft/privval"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/app/node"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/types"
)

func homeWithConfig(t *testing.T, text string) node.Home {
	home := node.Home(t.TempDir())
	require.NoError(t, os.Mkdir(filepath.Dir(home.ConfigFile()), 0o700))
	require.NoError(t, os.WriteFile(home.ConfigFile(), []byte(text), 0o600))
	return home
}

func TestConfigFileAsWindowsSavesIt(t *testing.T) {
	home := homeWithConfig(t, "\ufeffmoniker = \"mine\"\r\n[consensus]\r\ntimeout_propose = \"7s\"\r\n")
	settings, err := home.LoadConfig()
	require.NoError(t, err)
	require.Equal(t, "mine", settings.Moniker)
	require.Equal(t, 7*time.Second, settings.Consensus.TimeoutPropose)
	require.Equal(t, "tcp://127.0.0.1:26656", settings.P2P.ListenAddress)
	require.Equal(t, "127.0.0.1:26660", settings.Instrumentation.PrometheusListenAddr)

	require.NoError(t, home.SaveConfig(settings))
	again, err := home.LoadConfig()
	require.NoError(t, err)
	require.Equal(t, settings.Consensus, again.Consensus)
	require.Equal(t, settings.Mempool, again.Mempool)

	settings.Moniker = `a "quoted" name`
	require.ErrorContains(t, home.SaveConfig(settings), "quote")
}

func TestListsInAConfigFileAsPeopleWriteThem(t *testing.T) {
	a, b := strings.Repeat("a", 40)+"@one:1", strings.Repeat("b", 40)+"@two:2"
	for _, text := range []string{
		"persistent_peers = \"\"\"\r\n  A  # ann, at home\r\n  B,\r\n\"\"\"", `persistent_peers = "A B"`, `persistent_peers = ["A", "B"]`,
		`persistent-peers = "A, B"`, "persistent_peers = \"B\"\npersistent-peers = \"A\"",
	} {
		home := homeWithConfig(t, "[p2p]\n"+strings.NewReplacer("A", a, "B", b).Replace(text)+"\n[statesync]\nrpc_servers = \"x:1\\ny:2\"")
		for range 2 {
			settings, warnings, err := home.ReadConfig()
			require.NoError(t, err, text)
			require.Empty(t, warnings, text)
			require.Equal(t, a+","+b, settings.P2P.PersistentPeers, text)
			require.Equal(t, []string{"x:1", "y:2"}, settings.StateSync.RPCServers)
			require.NoError(t, home.SaveConfig(settings))
		}
	}
}

func TestEachSettingWithoutEffectGetsAWarning(t *testing.T) {
	for text, want := range map[string]string{
		"[p2p]\npersistent_pears = \"secret\"":        `"p2p.persistent_pears" is no setting`,
		"[instrumentation]\npersistent_peers = \"\"":  "did you mean p2p.persistent_peers?",
		"[peer2peer]\npex = true":                     `"peer2peer" is no setting`,
		"log-level = \"info\"\nlog_level = \"error\"": "log_level is also set with hyphens",
		"[consensus]\ntimeout_commit = \"9s\"":        "consensus.timeout_commit is ignored",
	} {
		_, warnings, err := homeWithConfig(t, text).ReadConfig()
		require.NoError(t, err)
		require.Len(t, warnings, 1, text)
		require.Contains(t, warnings[0], want)
		require.NotContains(t, warnings[0], "secret")
	}
}

func TestConfigFileRefusals(t *testing.T) {
	for text, cause := range map[string]string{
		"[mempool]\ntype = \"app\"":              "flood",
		"[mempool]\nrecheck = false":             "recheck",
		"[mempool]\nsize = 5000":                 "flood of bets",
		"[mempool]\nmax_tx_bytes = 1000":         "transcript",
		"[rpc]\nunsafe = true":                   "unsafe",
		"[blocksync]\nadaptive_sync = true":      "adaptive_sync",
		"[p2p]\npersistent_peers = \"host:1\"":   "ID@HOST:PORT",
		"[consensus]\ntimeout_propose = \"x\"":   "timeout_propose",
		"[consensus]\ntimeout_propose = \"-1s\"": "timeout_propose",
		"log_level = \"loud\"":                   "log level",
		"not toml":                               "config.toml",
	} {
		_, err := homeWithConfig(t, text).LoadConfig()
		require.ErrorContains(t, err, cause, text)
	}
}

func TestLogLevelsByModule(t *testing.T) {
	var out bytes.Buffer
	settings := config.DefaultConfig()
	settings.LogLevel, settings.LogFormat = "Consensus:debug, *:error", config.LogFormatJSON
	logger, err := node.NewLogger(&out, settings)
	require.NoError(t, err)
	logger.Warn("dropped")
	logger.With("module", "p2p").Info("dropped")
	logger.With("module", "consensus").Debug("kept", "hash", []byte{0xab}, "lazy", log.NewLazySprintf("%d", 7))
	require.Regexp(t, `^\{"time":"[^"]+","level":"DEBUG","msg":"kept","module":"consensus","hash":"ab","lazy":"7"\}\n$`, out.String())
}

func TestARemoteSignerValidates(t *testing.T) {
	t.Parallel()
	dir := filepath.Join(t.TempDir(), "chain")
	genesis := testnet.Genesis(types.GenerateKey().Address())
	genesis.MsPerView = 20
	require.NoError(t, testnet.Create(dir, 1, genesis))
	home := testnet.NodeHome(dir, 0)
	doc, err := home.Genesis()
	require.NoError(t, err)

	settings := home.Config()
	key := privval.LoadFilePV(settings.PrivValidatorKeyFile(), settings.PrivValidatorStateFile())
	require.NoError(t, os.Remove(settings.PrivValidatorKeyFile()))
	socket := filepath.Join(t.TempDir(), "s")
	settings.PrivValidatorListenAddr = "unix://" + socket
	settings.RPC.ListenAddress, settings.P2P.ListenAddress = "tcp://127.0.0.1:0", "tcp://127.0.0.1:0"
	dialer := privval.NewSignerDialerEndpoint(log.NewNopLogger(), privval.DialUnixFn(socket), privval.SignerDialerEndpointConnRetries(1000))
	signer := privval.NewSignerServer(dialer, doc.ChainID, key)
	require.NoError(t, signer.Start())
	t.Cleanup(func() { require.NoError(t, signer.Stop()) })

	running, err := node.Start(t.Context(), home, node.Options{Config: settings})
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, running.Stop()) })
	require.Eventually(t, func() bool { height, _ := running.Committed(); return height >= 3 }, time.Minute, 20*time.Millisecond)
}
