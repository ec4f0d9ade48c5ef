package node_test

import (
	"bytes"
	"context"
	"errors"
	"os"
	"testing"
	"time"

	abci "github.com/cometbft/cometbft/abci/types"
	"github.com/cometbft/cometbft/consensus"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/app/node"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
)

var errCrash = errors.New("a planned crash")

// A crasher ends its node once a block is stored, or between the prevote and the precommit of one.
type crasher struct {
	abci.Application
	stored, prevoted int64
}

func (c crasher) FinalizeBlock(ctx context.Context, r *abci.RequestFinalizeBlock) (*abci.ResponseFinalizeBlock, error) {
	if r.Height == c.stored {
		return nil, errCrash
	}
	return c.Application.FinalizeBlock(ctx, r)
}

func (c crasher) ExtendVote(ctx context.Context, r *abci.RequestExtendVote) (*abci.ResponseExtendVote, error) {
	if r.Height == c.prevoted {
		return nil, errCrash
	}
	return c.Application.ExtendVote(ctx, r)
}

func (c crasher) run(t *testing.T, home node.Home) {
	n, err := start(t, home, func(application abci.Application) abci.Application { c.Application = application; return c })
	require.NoError(t, err)
	select {
	case err := <-n.Failed():
		require.ErrorIs(t, err, errCrash)
	case <-time.After(nettest.Patience):
		require.FailNow(t, "the node never came to its crash")
	}
	require.NoError(t, n.Stop())
}

// cutEndMarker takes the log back to when only some bytes of its last record, the end of a height, were written.
func cutEndMarker(t *testing.T, home node.Home, height int64, written int) {
	path := home.Config().Consensus.WalFile()
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	for unread := bytes.NewReader(data); ; {
		offset := len(data) - unread.Len()
		record, err := consensus.NewWALDecoder(unread).Decode()
		require.NoError(t, err)
		if record.Msg == (consensus.EndHeightMessage{Height: height}) {
			require.NoError(t, os.Truncate(path, int64(offset+written)))
			return
		}
	}
}

func TestAVoteOutlivesTheSecondOfTwoCrashes(t *testing.T) {
	t.Parallel()
	for name, written := range map[string]int{"no end marker": 0, "half a header": 3, "half a record": 11} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			home := testnet.NodeHome(newHomes(t, 1), 0)
			crasher{stored: 3}.run(t, home)
			cutEndMarker(t, home, 3, written)
			crasher{prevoted: 4}.run(t, home)

			// The signer allows no other prevote in that round, so only the logged one can complete it.
			n, err := start(t, home, nil)
			require.NoError(t, err)
			waitHeight(t, n, 5)
		})
	}
}
