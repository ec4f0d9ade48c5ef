package client

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"strings"
	"time"
	"unicode"

	abci "github.com/cometbft/cometbft/abci/types"

	"github.com/boxman-chain/boxman/types"
)

// Block is a committed block with its results.
type Block struct {
	ChainID string
	Height  uint64
	Hash    []byte
	// ParentHash is the Hash of the block before.
	ParentHash []byte
	// Time is the validators' wall clock. No rule reads it.
	Time time.Time
	// Beacon is that of the height before.
	Beacon types.Beacon
	// Receipts are in block order. The first is the beacon's, with the events of the block itself.
	Receipts []*Receipt
}

// Receipt is what one transaction in a block did.
type Receipt struct {
	Hash   types.TxHash
	Height uint64
	// Tx is nil for the beacon.
	Tx *types.Tx
	// Refusal is nil, or carries a types.Reason.
	Refusal error
	Events  []*types.Event
}

// Events yields all of the block's events in order.
func (b *Block) Events() iter.Seq[*types.Event] {
	return func(yield func(*types.Event) bool) {
		for _, receipt := range b.Receipts {
			for _, event := range receipt.Events {
				if !yield(event) {
					return
				}
			}
		}
	}
}

// Block returns the block at a height no later than Status reports, or ErrPruned.
func (c *Client) Block(ctx context.Context, height uint64) (block *Block, err error) {
	err = c.onAnyNode(ctx, func(ctx context.Context, n *node) error {
		stored, results, err := n.blockAndResults(ctx, height)
		if err != nil {
			return markPruned(err)
		}
		if err := c.checkChain(stored.ChainID); err != nil {
			return err
		}
		if c.trust != nil {
			if err := c.proveBlock(ctx, n, height, stored, results); err != nil {
				return err
			}
		}
		block, err = decodeBlock(height, stored, results)
		return err
	})
	return block, err
}

// markPruned goes by CometBFT's wording, since its RPC has one error code for everything.
func markPruned(err error) error {
	if text := err.Error(); strings.Contains(text, "lowest height is") || strings.Contains(text, "not persisting finalize block responses") {
		return fmt.Errorf("%w: %w", ErrPruned, err)
	}
	return err
}

func decodeBlock(height uint64, stored *storedBlock, results []*abci.ExecTxResult) (*Block, error) {
	if uint64(stored.Height) != height || len(stored.txs) == 0 || len(stored.txs) != len(results) {
		return nil, fmt.Errorf("block %d and its results do not match", height)
	}
	beacon, err := types.DecodeBeacon(stored.txs[0])
	if err != nil {
		return nil, fmt.Errorf("block %d has no beacon", height)
	}
	block := &Block{ChainID: stored.ChainID, Height: height, Hash: stored.Hash(), ParentHash: stored.LastBlockID.Hash, Time: stored.Time, Beacon: beacon, Receipts: make([]*Receipt, len(results))}
	for i, raw := range stored.txs {
		events := new(types.Events)
		if err := events.UnmarshalVT(results[i].GetData()); err != nil {
			return nil, fmt.Errorf("the events of block %d: %w", height, err)
		}
		// The beacon is no signed transaction, and neither is an instruction newer than this build.
		tx, _ := types.DecodeTx(raw)
		block.Receipts[i] = &Receipt{types.HashTx(raw), height, tx, refusalFrom(results[i].GetCode(), results[i].GetLog()), events.Events}
	}
	return block, nil
}

// Beacon returns the validators' signature on a height. It is in the block after that height.
func (c *Client) Beacon(ctx context.Context, height uint64) ([]byte, error) {
	if height == 0 {
		return nil, errors.New("beacons start at height 1")
	}
	block, err := c.Block(ctx, height+1)
	if err != nil {
		return nil, err
	}
	return block.Beacon.Signature, nil
}

// A refusal is a reason with the node's own wording of the particulars.
type refusal struct {
	reason types.Reason
	text   string
}

func (r refusal) Error() string { return r.text }
func (r refusal) Unwrap() error { return r.reason }

func refusalFrom(code uint32, log string) error {
	switch {
	case code == abci.CodeTypeOK:
		return nil
	case log == "":
		return types.Reason(code)
	}
	return refusal{types.Reason(code), printable(log)}
}

// printable is for a node's own text, which is outside consensus and may end up in a terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsPrint(r) {
			return r
		}
		return unicode.ReplacementChar
	}, text)
}
