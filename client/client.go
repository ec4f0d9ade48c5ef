// Package client talks to Boxman nodes: it reads records, follows blocks, and signs and sends
// transactions. A Client is safe for concurrent use, and one is enough for a whole program.
package client

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	rpchttp "github.com/cometbft/cometbft/rpc/client/http"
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

// Client is a connection to one chain through one or more nodes. It uses one node until that fails.
type Client struct {
	nodes   []*node
	current atomic.Uint64
	// msPerView is 0 until the chain has been read.
	msPerView atomic.Uint64
	feed      feed
	// trust is nil unless answers are verified.
	trust *TrustPoint

	mutex   sync.Mutex
	chainID string
}

type node struct {
	address *url.URL // it may hold a password, so errors give it redacted
	web     *http.Client
	rpc     *rpchttp.HTTP
	// onChain is cleared by any failure: what answers at this address next may be another chain.
	onChain atomic.Bool
	headers headers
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
	for _, text := range urls {
		address, err := ParseNodeURL(text)
		if err != nil {
			return nil, err
		}
		rpc, err := rpchttp.NewWithClient(address.String(), "/websocket", web)
		if err != nil {
			return nil, err
		}
		c.nodes = append(c.nodes, &node{address: address, web: web, rpc: rpc})
	}
	return c, nil
}

// ParseNodeURL reads a node's RPC address. Plain host:port and CometBFT's tcp:// mean http.
func ParseNodeURL(text string) (*url.URL, error) {
	text = strings.TrimSpace(text)
	if !strings.Contains(text, "://") {
		text = "http://" + text
	}
	address, err := url.Parse(strings.TrimRight(text, "/"))
	if err == nil && address.Scheme == "tcp" {
		address.Scheme = "http"
	}
	// The text is not quoted, since it may hold a password.
	if err != nil || address.Scheme != "http" && address.Scheme != "https" || address.Host == "" {
		return nil, errors.New("a node's URL looks like http://127.0.0.1:26657")
	}
	return address, nil
}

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
	err = c.onAnyNode(ctx, func(n *node) error {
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

// onAnyNode tries each node once. It is for requests that are harmless to repeat.
func (c *Client) onAnyNode(ctx context.Context, request func(*node) error) error {
	var worst error
	first := c.current.Load()
	for i := range uint64(len(c.nodes)) {
		err := c.onNode(ctx, first+i, request)
		if err == nil || ctx.Err() != nil {
			return err
		}
		// The outcome is final only if every node says so; one that is down may yet come back.
		if worst == nil || !isFinal(err) {
			worst = err
		}
	}
	return worst
}

func isFinal(err error) bool {
	return errors.Is(err, ErrWrongChain) || errors.Is(err, ErrPruned) || errors.Is(err, ErrUnproven)
}

// onNode makes one attempt, and turns to the next node if it fails.
func (c *Client) onNode(ctx context.Context, turn uint64, request func(*node) error) (err error) {
	n := c.nodes[turn%uint64(len(c.nodes))]
	if !n.onChain.Load() {
		_, err = c.statusOf(ctx, n)
		n.onChain.Store(err == nil)
	}
	if err == nil {
		err = request(n)
	}
	if err == nil {
		return nil
	}
	if ctx.Err() != nil {
		return ctx.Err()
	}
	n.onChain.Store(false)
	c.current.CompareAndSwap(turn, turn+1)
	if network, failed := errors.AsType[*url.Error](err); failed {
		return nodeError{fmt.Errorf("%w at %s: %w", ErrUnreachable, n.address.Redacted(), network.Err)}
	}
	return nodeError{fmt.Errorf("%s: %w", n.address.Redacted(), err)}
}

type nodeError struct{ error }

func (e nodeError) Unwrap() []error { return []error{ErrNode, e.error} }
