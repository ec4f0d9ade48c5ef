package node

import (
	"context"
	"log/slog"

	"github.com/cometbft/cometbft/config"
	"github.com/cometbft/cometbft/p2p"

	"github.com/boxman-chain/boxman/app"
)

// StartUnpaced runs a validator that proposes and votes as early as its settings let it.
func StartUnpaced(ctx context.Context, home Home, settings *config.Config) (*Node, error) {
	n := &Node{guard: &guard{failed: make(chan error, 1)}}
	genesis, err := home.Genesis()
	if err != nil {
		return nil, err
	}
	n.ChainID = genesis.ChainID
	if n.guard.Application, err = n.openApp(home, settings.DBDir(), 0, app.Options{}); err != nil {
		return nil, err
	}
	comet, err := n.newComet(ctx, settings, genesis, slog.New(slog.DiscardHandler))
	if err != nil {
		return nil, err
	}
	n.undo = append(n.undo, comet.Stop)
	return n, comet.Start()
}

// Switch returns what connects the node to its peers.
func (n *Node) Switch() p2p.Switcher { return n.blockSync.Switch }
