package node_test

import (
	"bytes"
	"context"
	"errors"
	"os"
	"slices"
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

// splitLog returns the consensus log in three parts, of which the second is the record that ends a height.
func splitLog(t *testing.T, path string, height int64) (before, marker, after []byte) {
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	for unread := bytes.NewReader(data); ; {
		from := len(data) - unread.Len()
		record, err := consensus.NewWALDecoder(unread).Decode()
		require.NoError(t, err)
		if to := len(data) - unread.Len(); record.Msg == (consensus.EndHeightMessage{Height: height}) {
			return data[:from], data[from:to], data[to:]
		}
	}
}

// requireLoggedVote restarts a lone validator that has prevoted at height 4. Its signer allows
// no other prevote in that round, so only the logged one can complete it.
func requireLoggedVote(t *testing.T, home node.Home) {
	n, err := start(t, home, nil)
	require.NoError(t, err)
	waitHeight(t, n, 5)
}

func TestAVoteOutlivesTheSecondOfTwoCrashes(t *testing.T) {
	t.Parallel()
	for name, written := range map[string]int{"no end marker": 0, "half a header": 3, "half a record": 11} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			home := testnet.NodeHome(newHomes(t, 1), 0)
			path := home.Config().Consensus.WalFile()
			crasher{stored: 3}.run(t, home)
			before, marker, _ := splitLog(t, path, 3)
			require.NoError(t, os.WriteFile(path, slices.Concat(before, marker[:written]), 0o600))
			crasher{prevoted: 4}.run(t, home)
			requireLoggedVote(t, home)
		})
	}
}

// A block that was fetched from a peer leaves nothing in the log, not even its end marker.
func TestAVoteCastRightAfterCatchingUpOutlivesACrash(t *testing.T) {
	t.Parallel()
	for name, files := range map[string]func(old, votes []byte) map[string][]byte{
		"from an older height": func(old, votes []byte) map[string][]byte { return map[string][]byte{"": slices.Concat(old, votes)} },
		"from nothing":         func(_, votes []byte) map[string][]byte { return map[string][]byte{"": votes} },
		"with the log rotated before and after the vote": func(old, votes []byte) map[string][]byte {
			return map[string][]byte{".998": nil, ".999": old, ".1000": votes, "": nil}
		},
		"behind a damaged record in a rotated file": func(old, votes []byte) map[string][]byte {
			return map[string][]byte{".000": slices.Concat(old[:len(old)-1], []byte{^old[len(old)-1]}), "": votes}
		},
		"behind a damaged record in the same file": func(old, votes []byte) map[string][]byte {
			return map[string][]byte{"": slices.Concat(old[:len(old)-1], []byte{^old[len(old)-1]}, votes)}
		},
		"with the log rotated after the vote": func(old, votes []byte) map[string][]byte {
			return map[string][]byte{".000": slices.Concat(old, votes), "": nil}
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			home := testnet.NodeHome(newHomes(t, 1), 0)
			path := home.Config().Consensus.WalFile()
			crasher{prevoted: 4}.run(t, home)
			old, _, _ := splitLog(t, path, 2)
			_, _, votes := splitLog(t, path, 3)
			for suffix, data := range files(old, votes) {
				require.NoError(t, os.WriteFile(path+suffix, data, 0o600))
			}
			requireLoggedVote(t, home)
			if _, err := os.Stat(path + ".000"); err == nil {
				head, err := os.ReadFile(path)
				require.NoError(t, err)
				first, err := consensus.NewWALDecoder(bytes.NewReader(head)).Decode()
				require.NoError(t, err)
				require.NotEqual(t, consensus.EndHeightMessage{}, first.Msg, "a marker of height 0 makes the next start slow")
			}
		})
	}
}
