package main

import (
	"context"
	"os"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

// defaultNode is a variable so that tests can keep away from a node that is not theirs.
var defaultNode = "127.0.0.1:26657"

func (e *env) devHome() testnet.DevHome { return testnet.DevHome(e.home) }

// client returns the client of --node, else of the home's running dev, else of the default node.
func (e *env) client() (_ *client.Client, err error) {
	if e.openClient != nil {
		return e.openClient, nil
	}
	nodes, chainID := e.nodeURLs(), ""
	if len(nodes) == 0 {
		dev, running := e.devHome().Endpoints()
		nodes, chainID = []string{dev.RPC}, dev.ChainID
		if !running {
			nodes, e.guessedNode = []string{defaultNode}, true
		}
	}
	if e.openClient, err = client.New(nodes...); err != nil {
		return nil, err
	}
	if e.openClient.ExpectChain(chainID); e.trustPoint() != nil {
		e.openClient.Trust(*e.trust)
		// A command that only reads makes no home.
		if _, err := os.Stat(e.home); err == nil {
			e.openClient.RememberTrust(e.home, e.logger())
		}
	}
	return e.openClient, nil
}

// chain returns the chain's settings as they were when first asked for.
func (e *env) chain(ctx context.Context) (*types.Chain, error) {
	c, err := e.client()
	if err == nil && e.openChain == nil {
		e.openChain, err = c.Chain(ctx)
	}
	return e.openChain, err
}

// currency returns the one that --currency names, or the chain's first.
func (e *env) currency(ctx context.Context) (*types.Currency, error) {
	chain, err := e.chain(ctx)
	if err != nil {
		return nil, err
	}
	code := e.askedCurrency()
	if code == "" && len(chain.Currencies) > 0 {
		return chain.Currencies[0], nil
	}
	return chain.Currency(code)
}

// A connection is what most commands need of the chain.
type connection struct {
	client   *client.Client
	chain    *types.Chain
	currency *types.Currency
	// codec takes amounts to be in the currency wherever a message names none.
	codec typejson.Codec
}

// connect reaches a node and reads the chain's settings, once.
func (e *env) connect(ctx context.Context) (connection, error) {
	currency, err := e.currency(ctx)
	if err != nil {
		return connection{}, err
	}
	return connection{e.openClient, e.openChain, currency, typejson.New(e.openChain.Currencies).In(currency.Code)}, nil
}

// narrowed returns the chain with only the currency that --currency names, if it names one.
func (e *env) narrowed(conn connection) *types.Chain {
	chain := conn.chain.CloneVT()
	if e.askedCurrency() != "" {
		chain.Currencies = []*types.Currency{conn.currency}
	}
	return chain
}

// amount reads an argument as base units of the currency. Bad text is wrong usage.
func (c connection) amount(text string) (uint64, error) {
	units, err := c.currency.Parse(text)
	return units, usage(err)
}
