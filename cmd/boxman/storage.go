package main

import (
	"encoding/hex"
	"errors"
	"fmt"
	"io/fs"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/boxman-chain/boxman/app"
	"github.com/boxman-chain/boxman/app/node"
	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/state"
)

// Below the least, the cache of records would take more than its share.
const minCacheMB, maxCacheMB = 96, state.MaxCacheBytes >> 20

// storageFlags say what history a node keeps, and where a new one gets its state.
type storageFlags struct {
	set      *pflag.FlagSet
	storage  app.Storage
	archive  bool
	cacheMB  int
	syncFrom []string
}

func (f *storageFlags) add(flags *pflag.FlagSet) {
	usual := app.DefaultStorage()
	f.set = flags
	flags.BoolVar(&f.archive, "archive", false, "keep the state of every height, and every block")
	flags.Uint64Var(&f.storage.KeepStates, "keep-states", usual.KeepStates, "keep the state of the last `N` heights; 0 keeps all")
	flags.Uint64Var(&f.storage.KeepBlocks, "keep-blocks", usual.KeepBlocks, "keep the last `N` blocks, and those that evidence and snapshots need (default: all)")
	flags.Uint64Var(&f.storage.SnapshotEvery, "snapshot-every", usual.SnapshotEvery, "take a snapshot for state sync every `N` blocks; 0 keeps none")
	flags.IntVar(&f.storage.KeepSnapshots, "keep-snapshots", usual.KeepSnapshots, "keep the newest `N` snapshots")
	flags.IntVar(&f.cacheMB, "cache-mb", state.DefaultCacheBytes>>20, "keep `N` MiB of the state in memory")
	addListFlag(flags, &f.syncFrom, "sync-from", splitURLs, "start an empty home from a peer's snapshot, with headers from these RPC `URL`s; needs --trust")
}

func (f *storageFlags) apply(options *node.Options, trustPoint func() *client.TrustPoint) error {
	if f.archive {
		if f.set.Changed("keep-states") || f.set.Changed("keep-blocks") {
			return usagef("--archive keeps everything, so it cannot go with --keep-states or --keep-blocks")
		}
		f.storage.KeepStates, f.storage.KeepBlocks = 0, 0
	}
	if err := f.storage.Check(); err != nil {
		return usage(err)
	}
	if f.cacheMB < minCacheMB || f.cacheMB > maxCacheMB {
		return usagef("--cache-mb is %d to %d, not %d", minCacheMB, maxCacheMB, f.cacheMB)
	}
	options.CacheBytes = f.cacheMB << 20
	if options.App.Storage = f.storage; len(f.syncFrom) == 0 {
		return nil
	}
	trust := trustPoint()
	if trust == nil {
		return usagef("--sync-from needs --trust HEIGHT:HASH; boxman status shows one, if asked of a node that you trust")
	}
	servers := make([]string, len(f.syncFrom))
	for i, text := range f.syncFrom {
		address, err := client.ParseNodeURL(text)
		if err != nil {
			return usagef("--sync-from: %v", err)
		}
		servers[i] = address.String()
	}
	node.SyncFrom(options.Config, servers, trust.Height, trust.Hash)
	return nil
}

func rollbackCommand(e *env) *cobra.Command {
	return untimed(&cobra.Command{
		Use:   "rollback",
		Short: "Undo a stopped node's last block, so that it executes it again",
		Long: `Take the stopped node in --home back to the state before its last block. The
block is kept, and the node executes it again when it starts. Use it when a node
has reached a wrong app hash, such as with the wrong release.

Running it again goes no further back, and finishes one that was interrupted.`,
		Example: "  boxman rollback --home /var/lib/boxman",
		RunE: func(*cobra.Command, []string) error {
			result, err := node.Home(e.home).Rollback()
			if errors.Is(err, fs.ErrNotExist) {
				return fmt.Errorf("%s holds no blocks; give the --home of a node", e.home)
			}
			if err != nil {
				return err
			}
			done := "Rolled back to"
			if result.Already {
				done = "Already at"
			}
			value := replayJSON{result.Height, hex.EncodeToString(result.AppHash)}
			return e.print(value, fmt.Sprintf("%s height %d; the node executes block %d when it starts", done, value.Height, value.Height+1), "App hash "+value.AppHash)
		},
	})
}
