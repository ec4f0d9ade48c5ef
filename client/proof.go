package client

import (
	"bytes"
	"context"
	"fmt"
	"time"

	abci "github.com/cometbft/cometbft/abci/types"
	cmttypes "github.com/cometbft/cometbft/types"
	ics23 "github.com/cosmos/ics23/go"

	"github.com/boxman-chain/boxman/types"
)

// maxStateAge keeps a node from passing off a true but old state as the latest.
const maxStateAge = 5 * time.Minute

// proveRecord holds a node's answer for a key to the app hash in the next header.
func (c *Client) proveRecord(ctx context.Context, n *node, key []byte, answer *abci.ResponseQuery, asLatest bool) error {
	var proof ics23.CommitmentProof
	ops := answer.ProofOps.GetOps()
	// Only the two plain forms: ICS23 panics on a compressed proof with a bad index.
	if answer.Height < 1 || len(ops) != 1 || ops[0].Type != types.ProofType || proof.Unmarshal(ops[0].Data) != nil ||
		proof.GetExist() == nil && proof.GetNonexist() == nil {
		return fmt.Errorf("%w: a record came without its proof", ErrUnproven)
	}
	header, err := c.verifiedHeader(ctx, n, uint64(answer.Height)+1)
	if err != nil {
		return err
	}
	proved := ics23.VerifyMembership(ics23.IavlSpec, header.AppHash.Bytes(), &proof, key, answer.Value)
	if len(answer.Value) == 0 {
		proved = ics23.VerifyNonMembership(ics23.IavlSpec, header.AppHash.Bytes(), &proof, key)
	}
	switch age := time.Since(header.Time); {
	case !proved:
		return fmt.Errorf("%w: a record is not what the state at height %d holds", ErrUnproven, answer.Height)
	case asLatest && (uint64(header.Height) < c.trust.Height || age > maxStateAge):
		return fmt.Errorf("%w: its state is of height %d, which is %v old or before the trusted block", ErrUnproven, answer.Height, age.Round(time.Second))
	default:
		return nil
	}
}

// proveBlock holds a block to its own header and its results to the next. It drops their English, which nothing vouches for.
func (c *Client) proveBlock(ctx context.Context, n *node, height uint64, block *storedBlock, results []*abci.ExecTxResult) error {
	next, err := c.verifiedHeader(ctx, n, height+1)
	if err != nil {
		return err
	}
	if block.ValidateBasic() != nil || !bytes.Equal(block.Hash(), next.LastBlockID.Hash) || !bytes.Equal(block.txs.Hash(), block.DataHash) {
		return fmt.Errorf("%w: block %d is not the one that the validators signed", ErrUnproven, height)
	}
	for i, result := range results {
		results[i] = &abci.ExecTxResult{Code: result.GetCode(), Data: result.GetData()}
	}
	if !bytes.Equal(cmttypes.NewResults(results).Hash(), next.LastResultsHash) {
		return fmt.Errorf("%w: the events of block %d are not those that the validators signed", ErrUnproven, height)
	}
	return nil
}
