package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/cometbft/cometbft/config"
	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/app/node"
)

type startedJSON struct {
	RPC     string `json:"rpc"`
	ChainID string `json:"chainId"`
	PeerID  string `json:"peerId"`
}

func startCommand(e *env) *cobra.Command {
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
			options, err := e.nodeOptions(&flags)
			if err != nil {
				return err
			}
			if err := storage.apply(&options, e.trustPoint); err != nil {
				return err
			}
			e.warnOfUnused()
			return e.runNode(cmd.Context(), options)
		},
	}
	flags.add(cmd.Flags())
	storage.add(cmd.Flags())
	return untimed(cmd)
}

func (e *env) nodeOptions(flags *nodeFlags) (options node.Options, err error) {
	home := node.Home(e.home)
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
	if e.json {
		options.Config.LogFormat = config.LogFormatJSON
	}
	if options.Logger, err = node.NewLogger(e.stderr, options.Config); err != nil {
		return options, err
	}
	for _, warning := range warnings {
		options.Logger.Warn(warning, "file", home.ConfigFile())
	}
	options.RereadPeers = true
	return options, nil
}

func (e *env) runNode(ctx context.Context, options node.Options) error {
	home := node.Home(e.home)
	if err := node.AwaitGenesisTime(ctx, home, options.Logger); err != nil || ctx.Err() != nil {
		return err
	}
	running, err := node.Start(context.WithoutCancel(ctx), home, options)
	if err != nil {
		return err
	}
	started := startedJSON{RPC: running.RPC, ChainID: running.ChainID}
	if started.PeerID, err = home.PeerID(); err == nil {
		err = e.print(started, fmt.Sprintf("Running %s as %s, with its RPC at %s", started.ChainID, started.PeerID, started.RPC))
	}
	if err == nil {
		select {
		case <-ctx.Done():
		case err = <-running.Failed():
		}
	}
	return errors.Join(err, running.Stop())
}
