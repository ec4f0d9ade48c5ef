package headers_test

import (
	"context"
	"fmt"
	"sync/atomic"
	"testing"
	"time"

	"github.com/cometbft/cometbft/crypto/ed25519"
	"github.com/cometbft/cometbft/crypto/tmhash"
	cmtproto "github.com/cometbft/cometbft/proto/tendermint/types"
	cmtversion "github.com/cometbft/cometbft/proto/tendermint/version"
	rpcclient "github.com/cometbft/cometbft/rpc/client"
	coretypes "github.com/cometbft/cometbft/rpc/core/types"
	cmttypes "github.com/cometbft/cometbft/types"
	"github.com/cometbft/cometbft/version"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/internal/headers"
)

const (
	chainID = "test"
	day     = 24 * time.Hour
)

// A history is a node with one block a day, the last made just now. No running chain can be that old.
type history struct {
	rpcclient.RemoteClient
	blocks   map[int64]*cmttypes.LightBlock
	requests atomic.Int64
}

// newHistory has each block signed by the one validator of the name that signer gives.
func newHistory(t *testing.T, length int64, signer func(height int64) string) *history {
	key := func(height int64) ed25519.PrivKey { return ed25519.GenPrivKeyFromSecret([]byte(signer(height))) }
	set := func(height int64) *cmttypes.ValidatorSet {
		return cmttypes.NewValidatorSet([]*cmttypes.Validator{cmttypes.NewValidator(key(height).PubKey(), 10)})
	}
	h, last := &history{blocks: map[int64]*cmttypes.LightBlock{}}, cmttypes.BlockID{}
	for height := int64(1); height <= length; height++ {
		validators := set(height)
		header := &cmttypes.Header{
			Version: cmtversion.Consensus{Block: version.BlockProtocol}, ChainID: chainID, Height: height, Time: time.Now().Add(time.Duration(height-length) * day),
			LastBlockID: last, ValidatorsHash: validators.Hash(), NextValidatorsHash: set(height + 1).Hash(), ProposerAddress: validators.Validators[0].Address,
		}
		last = cmttypes.BlockID{Hash: header.Hash(), PartSetHeader: cmttypes.PartSetHeader{Total: 1, Hash: tmhash.Sum(nil)}}
		vote := &cmttypes.Vote{Type: cmtproto.PrecommitType, Height: height, BlockID: last, Timestamp: header.Time, ValidatorAddress: header.ProposerAddress}
		var err error
		vote.Signature, err = key(height).Sign(cmttypes.VoteSignBytes(chainID, vote.ToProto()))
		require.NoError(t, err)
		commit := &cmttypes.Commit{Height: height, BlockID: last, Signatures: []cmttypes.CommitSig{vote.CommitSig()}}
		h.blocks[height] = &cmttypes.LightBlock{SignedHeader: &cmttypes.SignedHeader{Header: header, Commit: commit}, ValidatorSet: validators}
	}
	return h
}

func (h *history) Commit(_ context.Context, height *int64) (*coretypes.ResultCommit, error) {
	return &coretypes.ResultCommit{SignedHeader: *h.blocks[*height].SignedHeader}, nil
}

func (h *history) Validators(_ context.Context, height *int64, _, _ *int) (*coretypes.ResultValidators, error) {
	return &coretypes.ResultValidators{Validators: h.blocks[*height].ValidatorSet.Validators, Total: 1}, nil
}

func (h *history) BlockchainInfo(_ context.Context, low, high int64) (*coretypes.ResultBlockchainInfo, error) {
	h.requests.Add(1)
	answer := new(coretypes.ResultBlockchainInfo)
	for height := high; height >= max(low, high-19); height-- {
		answer.BlockMetas = append(answer.BlockMetas, &cmttypes.BlockMeta{Header: *h.blocks[height].Header})
	}
	return answer, nil
}

func (h *history) point(height int64) headers.Point {
	return headers.Point{Height: height, Hash: h.blocks[height].Hash()}
}

func (h *history) verify(t *testing.T, v *headers.Verifier, height int64) error {
	header, err := v.Header(t.Context(), headers.NewSource(h), chainID, height)
	if err == nil {
		require.Equal(t, h.blocks[height].Hash(), header.Hash())
	}
	return err
}

func steady(int64) string { return "alice" }

func TestTrustExpiresUnlessALaterBlockIsKnown(t *testing.T) {
	h := newHistory(t, 100, steady)
	v := headers.New(h.point(50), 30*day)
	require.ErrorIs(t, h.verify(t, v, 100), headers.ErrExpired)
	require.NoError(t, h.verify(t, v, 40), "hashes do not expire")

	v.Trust(h.point(80))
	require.NoError(t, h.verify(t, v, 100))
	require.NoError(t, h.verify(t, v, 60), "by the hashes from block 80")
	require.Equal(t, h.point(100), v.Newest())
}

func TestValidatorsAreFollowedThroughEveryChangeAndStrangersAreNot(t *testing.T) {
	h := newHistory(t, 25, func(height int64) string { return fmt.Sprint(height / 7) })
	require.NoError(t, h.verify(t, headers.New(h.point(1), 30*day), 25))

	strangers := newHistory(t, 25, steady)
	strangers.blocks[1] = h.blocks[1]
	v := headers.New(h.point(1), 30*day)
	require.ErrorIs(t, strangers.verify(t, v, 25), headers.ErrForged)
	require.Equal(t, h.point(1), v.Newest())
}

func TestAWalkBackTakesARequestForTwentyHeadersAndIsNotRepeated(t *testing.T) {
	h := newHistory(t, 2000, steady)
	v := headers.New(h.point(2000), 30*day)
	require.NoError(t, h.verify(t, v, 1))
	require.EqualValues(t, 100, h.requests.Swap(0))
	for height := int64(2); height <= 2000; height++ {
		require.NoError(t, h.verify(t, v, height))
	}
	require.EqualValues(t, 99, h.requests.Load())

	h.blocks[1500].AppHash = []byte("forged")
	require.ErrorIs(t, h.verify(t, headers.New(h.point(2000), 30*day), 1500), headers.ErrForged)
}
