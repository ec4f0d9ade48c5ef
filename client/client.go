// Package client talks to Boxman nodes: it reads records, follows blocks, and signs and sends
// transactions. A Client is safe for concurrent use, and one is enough for a whole program.
package client

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"sync"
	"sync/atomic"
	"time"

	rpchttp "github.com/cometbft/cometbft/rpc/client/http"
	lru "github.com/hashicorp/golang-lru/v2"
	"golang.org/x/sync/singleflight"

	"github.com/boxman-chain/boxman/internal/endpoint"
	"github.com/boxman-chain/boxman/internal/headers"
	"github.com/boxman-chain/boxman/types"
)

const (
	requestTimeout = 20 * time.Second
	maxConnections = 64
)

// The errors that a caller may want to tell apart. A refusal is a types.Reason instead.
var (
	// ErrNode matches every failure to get an answer from a node, the next four among them.
	ErrNode        = errors.New("no answer from the node")
	ErrUnreachable = errors.New("cannot reach the node")
	ErrWrongChain  = errors.New("the node is on another chain")
	ErrPruned      = errors.New("the node no longer has that block")
	ErrUnproven    = errors.New("the node's answer is not proved")
	ErrNotFound    = errors.New("not found")
)

// Client is a connection to one chain through one or more nodes. It uses one node until that fails or falls behind.
type Client struct {
	nodes []*node
	// current is an index of nodes.
	current atomic.Int64
	// msPerView is 0 until the chain has been read.
	msPerView atomic.Uint64
	feed      feed
	// offers counts how often each recent transaction has been broadcast.
	offers *lru.Cache[types.TxHash, int]
	// trust is nil unless answers are verified.
	trust *trust

	mutex   sync.Mutex
	chainID string
}

type node struct {
	// name and origin hold no secret. Only web and rpc know the whole URL.
	name, origin string
	web          *http.Client
	rpc          *rpchttp.HTTP
	headers      *headers.Source
	// onChain is cleared by any failure: what answers at this address next may be another chain.
	onChain atomic.Bool
	// form is what it takes, and is forgotten likewise.
	form atomic.Int32
	// answers counts the requests that have succeeded.
	answers  atomic.Uint64
	standing atomic.Pointer[standing]
	awaits   singleflight.Group
}

// New returns a client of the chain that the first node to answer is on. It makes no request yet.
func New(urls ...string) (*Client, error) {
	if len(urls) == 0 {
		return nil, errors.New("no node URL was given")
	}
	web := &http.Client{Timeout: requestTimeout, Transport: &http.Transport{
		Proxy: http.ProxyFromEnvironment, MaxConnsPerHost: maxConnections, MaxIdleConnsPerHost: maxConnections, IdleConnTimeout: time.Minute,
	}}
	c := new(Client)
	c.offers, _ = lru.New[types.TxHash, int](rememberedOffers) // it fails only for a size below 1
	for _, text := range urls {
		address, err := ParseNodeURL(text)
		if err != nil {
			return nil, err
		}
		rpc, err := endpoint.RPC(address, web)
		if err != nil {
			return nil, err
		}
		c.nodes = append(c.nodes, &node{
			name: endpoint.Shown(address), origin: endpoint.Origin(address), web: endpoint.Client(address, web), rpc: rpc, headers: headers.NewSource(rpc),
		})
	}
	return c, nil
}

// ParseNodeURL reads a node's RPC address. Plain host:port and CometBFT's tcp:// mean http.
// Its user, password, path and query go with every request, and into no error.
func ParseNodeURL(text string) (*url.URL, error) { return endpoint.ParseNode(text) }

// ExpectChain makes the client refuse nodes of any other chain. Call it before the first request.
func (c *Client) ExpectChain(chainID string) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.chainID = chainID
}

// Status is a node's last durable block.
type Status struct {
	ChainID string
	Height  uint64
	AppHash []byte
}

// Status asks for the latest block whose state and results can be read.
func (c *Client) Status(ctx context.Context) (status Status, err error) {
	err = c.onAnyNode(ctx, func(ctx context.Context, n *node) error {
		status, err = c.statusOf(ctx, n)
		return err
	})
	return status, err
}

func (c *Client) statusOf(ctx context.Context, n *node) (Status, error) {
	status, err := n.status(ctx)
	if err != nil {
		return Status{}, err
	}
	n.answers.Add(1)
	return status, c.checkChain(status.ChainID)
}

func (c *Client) checkChain(chainID string) error {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.chainID == "" {
		c.chainID = chainID
	}
	if chainID != c.chainID {
		return fmt.Errorf("%w: %q, not %q", ErrWrongChain, chainID, c.chainID)
	}
	return nil
}
