package client

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"

	cmttypes "github.com/cometbft/cometbft/types"

	"github.com/boxman-chain/boxman/internal/headers"
	"github.com/boxman-chain/boxman/types"
)

// TrustPeriod is how old a trusted block may be. Validators who have left since could sign another history.
const TrustPeriod = 30 * 24 * time.Hour

const (
	nextBlockPoll = 20 * time.Millisecond
	// nextBlockPatience is twice the longest time between blocks that a chain can have.
	nextBlockPatience = 2 * time.Minute
	impatientBlocks   = 4
)

// TrustPoint is a block that the user knows to be the chain's, from somewhere other than the node.
type TrustPoint struct {
	Height uint64
	Hash   types.Hex
}

// ParseTrustPoint reads HEIGHT:HASH.
func ParseTrustPoint(text string) (point TrustPoint, err error) {
	height, hash, _ := strings.Cut(text, ":")
	point.Height, err = strconv.ParseUint(strings.TrimSpace(height), 10, 63)
	if err != nil || point.Height == 0 || point.Hash.UnmarshalText([]byte(hash)) != nil || len(point.Hash) != sha256.Size {
		return TrustPoint{}, fmt.Errorf("%.100q is not HEIGHT:HASH, with a block's hash of 64 hex digits", text)
	}
	return point, nil
}

// String returns the form that ParseTrustPoint reads.
func (p TrustPoint) String() string { return fmt.Sprintf("%d:%s", p.Height, p.Hash) }

// trust is what a client verifies answers with.
type trust struct {
	TrustPoint
	verifier *headers.Verifier
	// file is nil unless the newest verified block is stored.
	file *trustFile
}

func (p TrustPoint) point() headers.Point {
	return headers.Point{Height: int64(p.Height), Hash: p.Hash}
}

// Trust makes the client verify every record and block from a trusted block on, as a light
// client, and fail with ErrUnproven otherwise. A header vouches for the block before it, so
// each read waits for one more block. Call it before the first request.
func (c *Client) Trust(point TrustPoint) {
	c.trust = &trust{TrustPoint: point, verifier: headers.New(point.point(), TrustPeriod)}
}

// verifiedHeader waits until the node has the block at a height, and returns its header if the validators signed it.
func (c *Client) verifiedHeader(ctx context.Context, n *node, height uint64) (*cmttypes.Header, error) {
	chainID, err := c.awaitBlock(ctx, n, max(height, c.trust.Height))
	if err != nil {
		return nil, err
	}
	header, err := c.trust.verifier.Header(ctx, n.headers, chainID, int64(height))
	switch {
	case err == nil:
		c.trust.save(saveInterval)
	case errors.Is(err, headers.ErrExpired):
		err = fmt.Errorf("%w: the trusted block is more than %.0f days old; get a newer one", ErrUnproven, TrustPeriod.Hours()/24)
	case errors.Is(err, headers.ErrForged):
		err = fmt.Errorf("%w: %w", ErrUnproven, err)
	case errors.Is(err, headers.ErrPruned):
		err = fmt.Errorf("%w: %w", ErrPruned, err)
	}
	return header, err
}

func (c *Client) awaitBlock(ctx context.Context, n *node, height uint64) (chainID string, err error) {
	patience := nextBlockPatience
	if isImpatient(ctx) {
		patience = max(slowAnswer+probeTimeout, impatientBlocks*c.knownInterval())
	}
	for started := time.Now(); time.Since(started) < patience; {
		status, err := c.statusOf(ctx, n)
		if err != nil || status.Height >= height {
			return status.ChainID, err
		}
		select {
		case <-ctx.Done():
			return "", ctx.Err()
		case <-time.After(max(nextBlockPoll, time.Since(started)/10)):
		}
	}
	return "", fmt.Errorf("block %d, which would vouch for the answer, has not come", height)
}
