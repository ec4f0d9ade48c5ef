// Package gateway serves a chain over HTTP: its state, an index of its history, a stream of its
// events, and a way to send transactions with nothing but JSON and Ed25519.
package gateway

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"path/filepath"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

const (
	defaultMaxStreams = 10_000
	maxHeaderBytes    = 16 << 10
	// nodeTimeout is how long a request waits for a node.
	nodeTimeout = 10 * time.Second
)

// Config says how a gateway runs. Only Dir and Nodes are needed.
type Config struct {
	// Dir holds the gateway's databases.
	Dir string
	// Nodes are RPC URLs. The gateway turns to the next when one fails or stalls.
	Nodes []string
	// ChainID, if set, is the only chain that it will follow.
	ChainID string
	Policy  index.Policy
	Faucet  *Faucet
	// Origins may call it from a browser; "*" allows all, without cookies.
	Origins []string
	// RequestsPerSecond and StreamsPerClient limit each client address. 0 is no limit.
	RequestsPerSecond, StreamsPerClient int
	// MaxStreams limits all open streams together; 10,000 by default.
	MaxStreams int
	// BehindProxy takes a client's address from the last entry of X-Forwarded-For.
	BehindProxy bool
	Logger      *slog.Logger
}

// Gateway follows one chain and serves it.
type Gateway struct {
	config  Config
	log     *slog.Logger
	client  *client.Client
	index   *index.Index
	hub     *hub
	metrics *metrics
	// lastBlockAt is when the index last advanced, in Unix nanoseconds.
	lastBlockAt atomic.Int64
	chainCache  atomic.Pointer[chainAt]
	leaders     leaderCache
	streams     streamCounter
	faucet      *client.Sender
}

type chainAt struct {
	chain  *types.Chain
	height uint64
}

// Open opens the gateway's databases. It needs no node yet.
func Open(ctx context.Context, config Config) (*Gateway, error) {
	config.MaxStreams = cmp.Or(config.MaxStreams, defaultMaxStreams)
	g := &Gateway{config: config, log: cmp.Or(config.Logger, slog.New(slog.DiscardHandler))}
	var err error
	if g.client, err = client.New(config.Nodes...); err != nil {
		return nil, err
	}
	if g.index, err = index.Open(ctx, filepath.Join(config.Dir, "index.db"), config.Policy); err != nil {
		return nil, err
	}
	head := g.index.Head()
	if head.ChainID != "" && config.ChainID != "" && head.ChainID != config.ChainID {
		return nil, errors.Join(fmt.Errorf("the index in %s is of chain %q, not %q", config.Dir, head.ChainID, config.ChainID), g.Close())
	}
	g.client.ExpectChain(cmp.Or(head.ChainID, config.ChainID))
	g.hub = newHub(head.Height)
	g.metrics = newMetrics(g)
	if config.Faucet != nil {
		g.faucet = g.client.Sender(config.Faucet.Key)
	}
	return g, nil
}

// Close closes the databases, once Serve has returned.
func (g *Gateway) Close() error { return g.index.Close() }

// Serve follows the chain and answers on the listener until ctx ends, which is no error. It outlasts
// nodes that are down, but not a node of another chain, nor one without the blocks that it needs.
func (g *Gateway) Serve(ctx context.Context, listener net.Listener) error {
	group, running := errgroup.WithContext(ctx)
	server := &http.Server{
		Handler: g.handler(), MaxHeaderBytes: maxHeaderBytes, ReadHeaderTimeout: 10 * time.Second, IdleTimeout: 2 * time.Minute,
		BaseContext: func(net.Listener) context.Context { return running },
		ErrorLog:    slog.NewLogLogger(g.log.Handler(), slog.LevelWarn),
	}
	group.Go(func() error { return g.follow(running) })
	group.Go(func() error { return server.Serve(listener) })
	group.Go(func() error {
		<-running.Done()
		patience, cancel := context.WithTimeout(context.Background(), 2*time.Second)
		defer cancel()
		_ = server.Shutdown(patience) // what is still open by then is cut off
		return server.Close()
	})
	if err := group.Wait(); ctx.Err() == nil {
		return err
	}
	return nil
}

// WaitIndexed waits until the gateway has indexed a height.
func (g *Gateway) WaitIndexed(ctx context.Context, height uint64) error {
	for {
		indexed, next := g.hub.height()
		if indexed >= height {
			return nil
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-next:
		}
	}
}

func (g *Gateway) follow(ctx context.Context) error {
	err := g.client.Follow(ctx, g.index.Head().Height+1, func(block *client.Block) error {
		events, err := g.index.Apply(ctx, block)
		if err != nil {
			return err
		}
		g.lastBlockAt.Store(time.Now().UnixNano())
		g.metrics.events.Add(float64(len(events)))
		return g.hub.publish(g.codec(), block.Height, events)
	})
	switch height := g.index.Head().Height; {
	case errors.Is(err, client.ErrPruned):
		return fmt.Errorf("the index needs block %d and is left as it was; use a node that keeps its blocks: %w", height+1, err)
	case errors.Is(err, client.ErrWrongChain):
		return fmt.Errorf("the index is left as it was; use a node of its chain, or another folder for this one: %w", err)
	default:
		return err
	}
}

// codec writes what comes from the index.
func (g *Gateway) codec() typejson.Codec { return typejson.New(g.index.Head().Currencies) }

// chain returns the chain's settings, asking a node at most about once a block.
func (g *Gateway) chain(ctx context.Context) (*types.Chain, error) {
	height := g.index.Head().Height
	if cached := g.chainCache.Load(); cached != nil && cached.height == height {
		return cached.chain, nil
	}
	chain, err := g.client.Chain(ctx)
	if err == nil {
		g.chainCache.Store(&chainAt{chain, height})
	}
	return chain, err
}
