package bench

import (
	"context"
	"errors"
	"log/slog"
	"path/filepath"
	"sync/atomic"

	abci "github.com/cometbft/cometbft/abci/types"
	"golang.org/x/sync/errgroup"

	"github.com/boxman-chain/boxman/app"
	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/types"
)

// A network is validators in this process, with a real node's storage settings.
type network struct {
	*testnet.Network
	// clients has one for each validator.
	clients []*client.Client
}

type networkOptions struct {
	validators int
	genesis    *types.Genesis
	// wrapFirst, if set, stands between the first validator and its application.
	wrapFirst func(abci.Application) abci.Application
}

// fundedGenesis gives so many players their funds.
func fundedGenesis(ctx context.Context, players int) (*types.Genesis, error) {
	addresses, err := playerAddresses(ctx, players)
	genesis := testnet.Genesis(adminKey.Address(), addresses...)
	genesis.Tables = genesis.Tables[:1]
	return genesis, err
}

// onNetwork runs work on a new chain. Its context ends if a validator fails.
func onNetwork(ctx context.Context, setting Setting, options networkOptions, work func(context.Context, *network) error) error {
	setting.Note("starting %d validator(s) and %d accounts", options.validators, len(options.genesis.Balances))
	dir := filepath.Join(setting.Dir, "chain")
	if err := testnet.Create(dir, options.validators, options.genesis); err != nil {
		return err
	}
	running, err := testnet.Start(ctx, dir, testnet.Options{
		Storage: app.DefaultStorage(),
		Wrap: func(validator int, application abci.Application) abci.Application {
			if validator > 0 || options.wrapFirst == nil {
				return application
			}
			return options.wrapFirst(application)
		},
	})
	if err != nil {
		return err
	}
	n := &network{Network: running}
	return errors.Join(beside(ctx, n.awaitFailure, func(ctx context.Context) error {
		if err := n.connect(ctx); err != nil {
			return err
		}
		return work(ctx, n)
	}), running.Stop())
}

func (n *network) connect(ctx context.Context) error {
	for _, url := range n.RPCs {
		c, err := client.New(url)
		if err != nil {
			return err
		}
		if _, err := c.WaitHeight(ctx, 3); err != nil {
			return err
		}
		n.clients = append(n.clients, c)
	}
	return nil
}

func (n *network) awaitFailure(ctx context.Context) error {
	select {
	case err := <-n.Failed():
		return err
	case <-ctx.Done():
		return nil
	}
}

// clientOf spreads players over the validators.
func (n *network) clientOf(player int) *client.Client { return n.clients[player%len(n.clients)] }

// beside runs a service for as long as work takes. The failure of either ends both.
func beside(ctx context.Context, service, work func(context.Context) error) error {
	ctx, done := context.WithCancel(ctx)
	group, ctx := errgroup.WithContext(ctx)
	group.Go(func() error { return service(ctx) })
	group.Go(func() error {
		err := work(ctx)
		if err == nil {
			done()
		}
		return err
	})
	defer done()
	return group.Wait()
}

// forEach does count jobs, so many at once.
func forEach(ctx context.Context, count, atOnce int, job func(ctx context.Context, i int) error) error {
	group, ctx := errgroup.WithContext(ctx)
	var next atomic.Int64
	for range min(count, atOnce) {
		group.Go(func() error {
			for i := int(next.Add(1)) - 1; i < count; i = int(next.Add(1)) - 1 {
				if err := job(ctx, i); err != nil {
					return err
				}
			}
			return nil
		})
	}
	return group.Wait()
}

var noLog = slog.New(slog.DiscardHandler)
