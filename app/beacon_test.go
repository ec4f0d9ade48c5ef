package app_test

import (
	"bytes"
	"slices"
	"testing"

	"github.com/cockroachdb/pebble/vfs"
	abci "github.com/cometbft/cometbft/abci/types"
	cmtproto "github.com/cometbft/cometbft/proto/tendermint/types"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/app"
	"github.com/boxman-chain/boxman/rng/beacon"
	"github.com/boxman-chain/boxman/types"
)

func TestAVoteNeedsItsValidatorsShareOfItsHeight(t *testing.T) {
	// The first votes come before anything is stored.
	r := newChain(t, 0).unstarted(vfs.NewMem(), "").initChain()
	_, foreign := deal(t, 2)
	passes := func(member int, share []byte) bool {
		response, err := r.app.VerifyVoteExtension(ctx, &abci.RequestVerifyVoteExtension{
			Height: int64(r.height() + 1), ValidatorAddress: validatorKey(member).Address(), VoteExtension: share,
		})
		require.NoError(t, err)
		return response.IsAccepted()
	}
	for height := uint64(1); height <= 2; height++ {
		own, err := r.app.ExtendVote(ctx, &abci.RequestExtendVote{Height: int64(height), Hash: []byte("any block")})
		require.NoError(t, err)
		require.Equal(t, r.secrets[0].Sign(height), own.VoteExtension)
		for member, secret := range r.secrets {
			require.True(t, passes(member, secret.Sign(height)))
		}
		good := r.secrets[1].Sign(height)
		for name, share := range map[string][]byte{
			"missing": nil, "cut short": good[:47], "with more": append(slices.Clone(good), 0),
			"no point": bytes.Repeat([]byte{7}, 48), "infinity": append([]byte{0xc0}, make([]byte, 47)...),
			"of the next height": r.secrets[1].Sign(height + 1), "of another member": r.secrets[2].Sign(height),
			"of another chain": foreign[1].Sign(height),
		} {
			require.False(t, passes(1, share), name)
		}
		require.False(t, passes(validators, good), "from no member")
		r.run()
	}
}

// CometBFT adds votes that come after the quorum to the last commit without verifying their extensions.
// One bad share in any place is passed over; with two, no quorum is left and no false beacon is made.
func TestALateUnverifiedBadShareDoesNotStopTheProposer(t *testing.T) {
	c := newChain(t, 2)
	proposer, voter := c.start(), c.start()
	proposer.offer(deposits(alice, 1)...)
	for name, spoil := range map[string]func(*abci.ExtendedVoteInfo){
		"wrong":     func(v *abci.ExtendedVoteInfo) { v.VoteExtension = c.secrets[0].Sign(9) },
		"no point":  func(v *abci.ExtendedVoteInfo) { v.VoteExtension = []byte("late") },
		"empty":     func(v *abci.ExtendedVoteInfo) { v.VoteExtension = nil },
		"for nil":   func(v *abci.ExtendedVoteInfo) { v.BlockIdFlag = cmtproto.BlockIDFlagNil },
		"no member": func(v *abci.ExtendedVoteInfo) { v.Validator.Address = validatorKey(validators).Address() },
	} {
		for bad := range validators {
			votes := c.votes(1)
			spoil(&votes[bad])
			proposal := proposer.proposeFrom(votes, roomy)
			require.Equal(t, voter.block(deposits(alice, 1)...), proposal, name)
			require.True(t, voter.accepts(proposal), name)
			opening, err := types.DecodeBeacon(proposal[0])
			require.NoError(t, err)
			require.NoError(t, beacon.Verify(c.group.Key(), 1, opening.Signature))

			spoil(&votes[(bad+1)%validators])
			proposal = proposer.proposeFrom(votes, roomy)
			require.False(t, voter.accepts(proposal), name)
			require.False(t, proposer.accepts(proposal), name)
		}
	}
	require.False(t, voter.accepts(proposer.proposeFrom(nil, roomy)))
}

func TestABlockWithoutTheRightBeaconIsNeitherVotedForNorExecuted(t *testing.T) {
	r := newChain(t, 2).start()
	r.runTo(3)
	foreignGroup, foreignSecrets := deal(t, 2)
	right, stale, tx := r.block()[0], beaconTx(t, r.group, r.secrets, 2), sign(alice, 0, deposit(1))
	relabelled := func(signature []byte) []byte { return types.Beacon{Height: 3, Signature: signature}.Tx() }
	blocks := map[string][][]byte{
		"empty": nil, "only a transaction": {tx}, "beacon second": {tx, right}, "empty transaction": {{}},
		"stale": {stale}, "early": {beaconTx(t, r.group, r.secrets, 4)}, "that of the first block": {types.Beacon{}.Tx()},
		"stale, relabelled": {relabelled(stale[9:])}, "no signature": {relabelled(nil)},
		"one share": {relabelled(r.secrets[0].Sign(3))}, "with more": {append(slices.Clone(right), 0)},
		"another chain's": {beaconTx(t, foreignGroup, foreignSecrets, 3)},
	}
	// Both before and after the application has seen the right one.
	for range 2 {
		for name, block := range blocks {
			require.False(t, r.accepts(block), name)
			_, err := r.finalize(block)
			require.ErrorContains(t, err, "block 4: ", name)
			require.ErrorContains(t, err, "beacon", name)
		}
		require.True(t, r.accepts([][]byte{right, tx}))
	}
	require.Equal(t, []types.Reason{types.Reason_ACCEPTED}, r.run(tx))
}

func TestASecondBeaconIsRefusedEverywhere(t *testing.T) {
	c := newChain(t, 2)
	r, plain := c.start(), c.start()
	for _, height := range []uint64{1, 2} {
		second := beaconTx(t, c.group, c.secrets, height)
		require.Equal(t, types.Reason_MALFORMED, r.check(second))
		require.False(t, r.accepts(r.block(second)))
	}
	second := beaconTx(t, c.group, c.secrets, 2)
	require.Equal(t, []types.Reason{types.Reason_MALFORMED}, r.run(second))
	plain.run()
	require.Equal(t, plain.store.Committed().Hash, r.store.Committed().Hash)
}

func TestTheFirstBlockHoldsAnEmptyBeaconAlone(t *testing.T) {
	r := newChain(t, 2).unstarted(vfs.NewMem(), "").initChain()
	tx, empty := sign(alice, 0, deposit(1)), types.Beacon{}.Tx()
	require.NotEqual(t, types.Reason_ACCEPTED, r.check(tx))
	for _, block := range [][][]byte{nil, {empty, tx}, {empty, empty}, {types.Beacon{Signature: []byte{1}}.Tx()}} {
		require.False(t, r.accepts(block))
		_, err := r.finalize(block)
		require.Error(t, err)
	}
	require.Equal(t, [][]byte{empty}, r.proposeFrom(nil, roomy))
	require.True(t, r.accepts([][]byte{empty}))
}

func TestAValidatorNeedsItsOwnShare(t *testing.T) {
	r := newChain(t, 0).start()
	_, foreign := deal(t, 2)
	check := func(member int, secret *beacon.Secret) error {
		application, err := app.New(chainID, r.store, holding(secret))
		require.NoError(t, err)
		return application.CheckValidator(validatorKey(member).Address())
	}
	require.NoError(t, check(2, r.secrets[2]))
	require.NoError(t, check(validators, nil))
	require.ErrorContains(t, check(2, nil), "has no beacon share")
	require.ErrorContains(t, check(2, r.secrets[1]), "another validator's")
	require.ErrorContains(t, check(2, foreign[2]), "another chain's")
}
