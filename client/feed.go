package client

import (
	"context"
	"sync"
	"sync/atomic"

	"github.com/boxman-chain/boxman/types"
)

// A feed follows the chain once for all of a client's transactions in flight, and only while there are any.
type feed struct {
	mutex     sync.Mutex
	listeners int
	next      *link
	stop      context.CancelFunc
}

// A link is one height of the feed. Its other fields are set before arrived is closed.
type link struct {
	height   uint64
	arrived  chan struct{}
	receipts map[slot]*Receipt
	err      error
	next     *link
	// reoffered counts the bytes of large transactions that have been offered again while this block was awaited.
	reoffered atomic.Int64
}

// A slot holds at most one transaction on the whole chain.
type slot struct {
	signer types.Address
	nonce  uint64
}

func newLink(height uint64) *link { return &link{height: height, arrived: make(chan struct{})} }

// listen returns a link no later than the first block that a transaction sent from now on can be in.
// Call leave when done.
func (c *Client) listen(ctx context.Context) (*link, error) {
	f := &c.feed
	f.mutex.Lock()
	defer f.mutex.Unlock()
	if f.listeners == 0 {
		status, err := c.Status(ctx)
		// A node that claimed a later height could hide the block that takes a transaction.
		if err == nil && c.trust != nil {
			err = c.onAnyNode(ctx, func(ctx context.Context, n *node) error {
				_, err := c.verifiedHeader(ctx, n, status.Height)
				return err
			})
		}
		if err != nil {
			return nil, err
		}
		var following context.Context
		following, f.stop = context.WithCancel(context.WithoutCancel(ctx))
		f.next = newLink(status.Height + 1)
		go c.runFeed(following, f.next)
	}
	f.listeners++
	return f.next, nil
}

func (f *feed) leave() {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	if f.listeners--; f.listeners == 0 {
		f.stop()
	}
}

func (c *Client) runFeed(ctx context.Context, current *link) {
	err := c.Follow(ctx, current.height, func(block *Block) error {
		current.receipts, current.next = make(map[slot]*Receipt, len(block.Receipts)), newLink(block.Height+1)
		for _, receipt := range block.Receipts {
			if tx := receipt.Tx; tx != nil {
				current.receipts[slot{tx.Signer, tx.Body.Nonce}] = receipt
			}
		}
		c.feed.mutex.Lock()
		if c.feed.next == current {
			c.feed.next = current.next
		}
		c.feed.mutex.Unlock()
		close(current.arrived)
		current = current.next
		return nil
	})
	current.err = err
	close(current.arrived)
}
