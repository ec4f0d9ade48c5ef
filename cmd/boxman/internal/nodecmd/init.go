// Package nodecmd holds the commands that operate a node: init, start, status, replay, rollback and rejoin.
package nodecmd

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/cometbft/cometbft/config"
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/boxman-chain/boxman/app/node"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/render"
	"github.com/boxman-chain/boxman/internal/lists"
	"github.com/boxman-chain/boxman/types"
)

// MaxGenesisBytes is the size of the largest genesis that a command reads.
const MaxGenesisBytes = 128 << 20

// nodeFlags are the settings of config.toml that most nodes need. init stores them, and start takes them for one run.
type nodeFlags struct {
	p2pListen, rpcListen, metricsListen, logLevel string
	peers                                         []string
}

func (f *nodeFlags) add(flags *pflag.FlagSet) {
	flags.StringVar(&f.p2pListen, "p2p-listen", "", "`ADDR` for peers, such as 0.0.0.0:26656 (at first: 127.0.0.1:26656)")
	flags.StringVar(&f.rpcListen, "rpc-listen", "", "`ADDR` for clients (at first: 127.0.0.1:26657)")
	flags.StringVar(&f.metricsListen, "metrics-listen", "", "serve Prometheus metrics on this `ADDR`")
	flags.StringVar(&f.logLevel, "log-level", "", "`LEVEL`: debug, info, warn or error, or a list like consensus:debug,*:error")
	cli.AddListFlag(flags, &f.peers, "peer", lists.Words, "also stay connected to `ID@HOST:PORT`; repeat it for more")
}

func (f *nodeFlags) apply(home node.Home, settings *config.Config) error {
	for _, flag := range [][2]string{{"p2p-listen", f.p2pListen}, {"rpc-listen", f.rpcListen}, {"metrics-listen", f.metricsListen}} {
		if flag[1] != "" && cli.CheckListen(flag[1]) != nil {
			return cli.Usagef("--%s looks like 127.0.0.1:26656, not %q", flag[0], flag[1])
		}
	}
	if f.p2pListen != "" {
		node.SetP2PAddress(settings, f.p2pListen)
	}
	if f.rpcListen != "" {
		settings.RPC.ListenAddress = "tcp://" + f.rpcListen
	}
	if f.metricsListen != "" {
		settings.Instrumentation.Prometheus, settings.Instrumentation.PrometheusListenAddr = true, f.metricsListen
	}
	if f.logLevel != "" {
		settings.LogLevel = f.logLevel
	}
	peers := lists.Words(settings.P2P.PersistentPeers)
	for _, peer := range f.peers {
		if peer = strings.ToLower(peer); !slices.Contains(peers, peer) {
			peers = append(peers, peer)
		}
	}
	settings.P2P.PersistentPeers = strings.Join(peers, ",")
	if err := home.CheckConfig(settings); err != nil {
		return cli.Usage(err)
	}
	return nil
}

// IdentityJSON is what "boxman init" prints of a node.
type IdentityJSON struct {
	Home         string    `json:"home"`
	PeerID       string    `json:"peerId"`
	ConsensusKey types.Hex `json:"consensusKey"`
	GenesisHash  types.Hex `json:"genesisHash"`
}

// InitCommand returns "boxman init".
func InitCommand(e *cli.Env) *cobra.Command {
	var flags nodeFlags
	var genesisFile, genesisHash string
	cmd := &cobra.Command{
		Use:   "init",
		Short: "Make a node's keys and config.toml in the home",
		Long: `Make a node's keys and CometBFT's config.toml in --home. Run again, it keeps the
keys, stores the settings that are given, and shows the node's identity.

A full node, or a validator who joins later, also needs the chain's --genesis.
The first validators get theirs from boxman ceremony.`,
		Example: `  boxman init --p2p-listen 0.0.0.0:26656
  boxman init --genesis genesis.json --genesis-hash HASH --peer ID@HOST:26656`,
		RunE: func(*cobra.Command, []string) error {
			genesis, err := readGenesis(genesisFile, genesisHash)
			if err != nil {
				return err
			}
			if err := initHome(e, node.Home(e.Home), &flags, genesis); err != nil {
				return err
			}
			return printIdentity(e, node.Home(e.Home))
		},
	}
	flags.add(cmd.Flags())
	cmd.Flags().StringVar(&genesisFile, "genesis", "", "the chain's genesis `FILE`")
	cmd.Flags().StringVar(&genesisHash, "genesis-hash", "", "refuse a genesis file whose SHA-256 is not this `HASH`")
	return cmd
}

func readGenesis(path, hashText string) ([]byte, error) {
	var want types.Hex
	switch {
	case path == "" && hashText == "":
		return nil, nil
	case path == "" || want.UnmarshalText([]byte(hashText)) != nil || len(want) != 0 && len(want) != sha256.Size:
		return nil, cli.Usagef("--genesis-hash is 64 hex digits, and goes with --genesis")
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, MaxGenesisBytes+1))
	switch hash := sha256.Sum256(data); {
	case err != nil:
		return nil, err
	case len(data) == 0 || len(data) > MaxGenesisBytes:
		return nil, fmt.Errorf("%s is empty, or larger than %d bytes", path, MaxGenesisBytes)
	case len(want) > 0 && !bytes.Equal(want, hash[:]):
		return nil, fmt.Errorf("the SHA-256 of %s is %x, not %s; it is another genesis, or was changed on the way", path, hash, want)
	default:
		return data, nil
	}
}

func initHome(e *cli.Env, home node.Home, flags *nodeFlags, genesis []byte) error {
	settings, warnings, err := home.ReadConfig()
	if err != nil {
		return err
	}
	for _, warning := range warnings {
		e.Warnf("%s: %s", home.ConfigFile(), warning)
	}
	if err := flags.apply(home, settings); err != nil {
		return err
	}
	if _, err = home.Complete(); err == nil && genesis != nil {
		err = home.InstallGenesis(genesis)
	}
	// An operator's own comments and layout stay, unless a setting changes.
	if _, missing := os.Stat(home.ConfigFile()); err == nil && (missing != nil || flags.given()) {
		err = home.SaveConfig(settings)
	}
	return err
}

func (f *nodeFlags) given() bool {
	return f.p2pListen+f.rpcListen+f.metricsListen+f.logLevel != "" || len(f.peers) > 0
}

func printIdentity(e *cli.Env, home node.Home) (err error) {
	identity := IdentityJSON{Home: string(home)}
	if identity.PeerID, err = home.PeerID(); err != nil {
		return err
	}
	if identity.ConsensusKey, err = home.ConsensusKey(); err != nil {
		return err
	}
	if identity.GenesisHash, err = home.GenesisHash(); err != nil {
		return err
	}
	rows := [][]string{{"Home", render.Safe(identity.Home)}, {"Peer id", identity.PeerID}, {"Consensus key", identity.ConsensusKey.String()}}
	next := "boxman start"
	if home.LacksSigningRecord() {
		next = "boxman rejoin --node URL, since this validator's record of its votes is missing"
	}
	if identity.GenesisHash == nil {
		rows = append(rows, []string{"Next", "boxman ceremony --help, or boxman init --genesis FILE for a chain that runs"})
	} else {
		rows = append(rows, []string{"Genesis hash", identity.GenesisHash.String()}, []string{"Next", next})
	}
	return e.Print(identity, render.Columns(rows)...)
}
