package nodecmd

import (
	"context"
	"errors"
	"fmt"

	"github.com/cometbft/cometbft/config"
	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/app/node"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
)

// StartedJSON is what a node prints once it runs.
type StartedJSON struct {
	RPC     string `json:"rpc"`
	ChainID string `json:"chainId"`
	PeerID  string `json:"peerId"`
}

// StartCommand returns "boxman start".
func StartCommand(e *cli.Env) *cobra.Command {
	var flags nodeFlags
	var storage storageFlags
	cmd := &cobra.Command{
		Use:   "start",
		Short: "Run the node in the home",
		Long: `Run the validator or full node in --home until Ctrl-C, with the settings of its
config.toml. Logs go to stderr. A fatal error ends the process with status 1.`,
		Example: `  boxman start --home /var/lib/boxman
  boxman start --metrics-listen 127.0.0.1:26660 --json`,
		RunE: func(cmd *cobra.Command, _ []string) error {
			options, err := nodeOptions(e, &flags)
			if err != nil {
				return err
			}
			if err := storage.apply(&options, e.TrustPoint); err != nil {
				return err
			}
			e.WarnOfUnused()
			return runNode(cmd.Context(), e, options)
		},
	}
	flags.add(cmd.Flags())
	storage.add(cmd.Flags())
	return cli.Untimed(cmd)
}

func nodeOptions(e *cli.Env, flags *nodeFlags) (options node.Options, err error) {
	home := node.Home(e.Home)
	if hash, err := home.GenesisHash(); hash == nil && err == nil {
		return options, fmt.Errorf("%s has no genesis; run boxman init, and then boxman ceremony or boxman init --genesis FILE", home)
	}
	var warnings []string
	if options.Config, warnings, err = home.ReadConfig(); err != nil {
		return options, err
	}
	if err := flags.apply(home, options.Config); err != nil {
		return options, err
	}
	if e.JSON {
		options.Config.LogFormat = config.LogFormatJSON
	}
	if options.Logger, err = node.NewLogger(e.Stderr, options.Config); err != nil {
		return options, err
	}
	for _, warning := range warnings {
		options.Logger.Warn(warning, "file", home.ConfigFile())
	}
	options.RereadPeers = true
	return options, nil
}

func runNode(ctx context.Context, e *cli.Env, options node.Options) error {
	home := node.Home(e.Home)
	if err := node.AwaitGenesisTime(ctx, home, options.Logger); err != nil || ctx.Err() != nil {
		return err
	}
	running, err := node.Start(context.WithoutCancel(ctx), home, options)
	if err != nil {
		return err
	}
	started := StartedJSON{RPC: running.RPC, ChainID: running.ChainID}
	if started.PeerID, err = home.PeerID(); err == nil {
		err = e.Print(started, fmt.Sprintf("Running %s as %s, with its RPC at %s", started.ChainID, started.PeerID, started.RPC))
	}
	if err == nil {
		select {
		case <-ctx.Done():
		case err = <-running.Failed():
		}
	}
	return errors.Join(err, running.Stop())
}
