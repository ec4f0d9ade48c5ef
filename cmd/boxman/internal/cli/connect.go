package cli

import (
	"context"
	"os"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

// DefaultNode is a variable so that tests can keep away from a node that is not theirs.
var DefaultNode = "127.0.0.1:26657"

// DevHome is --home as a dev lays it out.
func (e *Env) DevHome() testnet.DevHome { return testnet.DevHome(e.Home) }

// Client returns the client of --node, else of the home's running dev, else of the default node.
func (e *Env) Client() (_ *client.Client, err error) {
	if e.OpenClient != nil {
		return e.OpenClient, nil
	}
	nodes, chainID := e.NodeURLs(), ""
	if len(nodes) == 0 {
		dev, running := e.DevHome().Endpoints()
		nodes, chainID = []string{dev.RPC}, dev.ChainID
		if !running {
			nodes, e.guessedNode = []string{DefaultNode}, true
		}
	}
	if e.OpenClient, err = client.New(nodes...); err != nil {
		return nil, err
	}
	if e.OpenClient.ExpectChain(chainID); e.TrustPoint() != nil {
		e.OpenClient.Trust(*e.Trust)
		// A command that only reads makes no home.
		if _, err := os.Stat(e.Home); err == nil {
			e.OpenClient.RememberTrust(e.Home, e.Logger())
		}
	}
	return e.OpenClient, nil
}

// chain returns the chain's settings as they were when first asked for.
func (e *Env) chain(ctx context.Context) (*types.Chain, error) {
	c, err := e.Client()
	if err == nil && e.openChain == nil {
		e.openChain, err = c.Chain(ctx)
	}
	return e.openChain, err
}

// currency returns the one that --currency names, or the chain's first.
func (e *Env) currency(ctx context.Context) (*types.Currency, error) {
	chain, err := e.chain(ctx)
	if err != nil {
		return nil, err
	}
	code := e.AskedCurrency()
	if code == "" && len(chain.Currencies) > 0 {
		return chain.Currencies[0], nil
	}
	return chain.Currency(code)
}

// A Connection is what most commands need of the chain.
type Connection struct {
	Client   *client.Client
	Chain    *types.Chain
	Currency *types.Currency
	// Codec takes amounts to be in the currency wherever a message names none.
	Codec typejson.Codec
}

// Connect reaches a node and reads the chain's settings, once.
func (e *Env) Connect(ctx context.Context) (Connection, error) {
	currency, err := e.currency(ctx)
	if err != nil {
		return Connection{}, err
	}
	return Connection{e.OpenClient, e.openChain, currency, typejson.New(e.openChain.Currencies).In(currency.Code)}, nil
}

// Narrowed returns the chain with only the currency that --currency names, if it names one.
func (e *Env) Narrowed(conn Connection) *types.Chain {
	chain := conn.Chain.CloneVT()
	if e.AskedCurrency() != "" {
		chain.Currencies = []*types.Currency{conn.Currency}
	}
	return chain
}

// Amount reads an argument as base units of the currency. Bad text is wrong usage.
func (c Connection) Amount(text string) (uint64, error) {
	units, err := c.Currency.Parse(text)
	return units, Usage(err)
}
