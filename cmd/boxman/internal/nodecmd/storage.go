package nodecmd

import (
	"github.com/spf13/pflag"

	"github.com/boxman-chain/boxman/app"
	"github.com/boxman-chain/boxman/app/node"
	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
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
	cli.AddListFlag(flags, &f.syncFrom, "sync-from", cli.SplitURLs, "start an empty home from a peer's snapshot, with headers from these RPC `URL`s; needs --trust")
}

func (f *storageFlags) apply(options *node.Options, trustPoint func() *client.TrustPoint) error {
	if f.archive {
		if f.set.Changed("keep-states") || f.set.Changed("keep-blocks") {
			return cli.Usagef("--archive keeps everything, so it cannot go with --keep-states or --keep-blocks")
		}
		f.storage.KeepStates, f.storage.KeepBlocks = 0, 0
	}
	if err := f.storage.Check(); err != nil {
		return cli.Usage(err)
	}
	if f.cacheMB < minCacheMB || f.cacheMB > maxCacheMB {
		return cli.Usagef("--cache-mb is %d to %d, not %d", minCacheMB, maxCacheMB, f.cacheMB)
	}
	options.CacheBytes = f.cacheMB << 20
	if options.App.Storage = f.storage; len(f.syncFrom) == 0 {
		return nil
	}
	trust := trustPoint()
	if trust == nil {
		return cli.Usagef("--sync-from needs --trust HEIGHT:HASH; boxman status shows one, if asked of a node that you trust")
	}
	servers := make([]string, len(f.syncFrom))
	for i, text := range f.syncFrom {
		address, err := client.ParseNodeURL(text)
		if err != nil {
			return cli.Usagef("--sync-from: %v", err)
		}
		servers[i] = address.String()
	}
	node.SyncFrom(options.Config, servers, trust.Height, trust.Hash)
	return nil
}
