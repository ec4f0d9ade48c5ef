package app

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"

	abci "github.com/cometbft/cometbft/abci/types"
	"github.com/cometbft/cometbft/crypto/ed25519"
	cmtproto "github.com/cometbft/cometbft/proto/tendermint/types"

	"github.com/boxman-chain/boxman/rng/beacon"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

// BeaconKeys is what the application asks of a *beacon.Group. Each answer depends on the arguments alone.
type BeaconKeys interface {
	Verify(height uint64, signature []byte) error
	VerifyShare(member int, height uint64, share []byte) error
	Recover(height uint64, shares [][]byte) ([]byte, error)
	Holds(secret *beacon.Secret) bool
}

// A group is the beacon's key with the validators that hold its shares.
type group struct {
	BeaconKeys
	members []string // consensus addresses, in the order of their shares
	// share is this node's, once it has been looked for and found.
	share *beacon.Secret
}

// member returns the number of a validator's share, or -1.
func (g *group) member(address []byte) int { return slices.Index(g.members, string(address)) }

func (a *App) groupAt(height uint64) *group { return a.groups[a.chain.BeaconGroupKey(height)] }

func (a *App) loadGroups(view *state.View) error {
	for _, height := range a.chain.BeaconGroupHeights {
		key := types.BeaconGroupKey(height)
		if a.groups[key] != nil {
			continue
		}
		record := state.Get(view, key)
		keys, err := a.readKeys(record)
		if err != nil {
			return err
		}
		loaded := &group{BeaconKeys: keys}
		for _, validator := range record.Validators {
			if len(validator) != ed25519.PubKeySize {
				return errors.New("a beacon member's key is not an Ed25519 key")
			}
			address := ed25519.PubKey(validator).Address()
			if loaded.member(address) >= 0 {
				return fmt.Errorf("beacon member %X is listed twice", validator)
			}
			loaded.members = append(loaded.members, string(address))
		}
		a.groups[key] = loaded
	}
	return nil
}

func (a *App) readKeys(record *types.BeaconGroup) (BeaconKeys, error) {
	if a.options.BeaconKeys != nil {
		return a.options.BeaconKeys(record)
	}
	return beacon.NewGroup(record.Commitments, len(record.Validators))
}

// CheckValidator refuses to let a validator start without its own share of the beacon key.
// Call it after the handshake and before consensus runs. Any other node passes.
func (a *App) CheckValidator(address []byte) error {
	next := a.store.Committed().Height + 1
	// A group that is about to take over counts too.
	for _, height := range []uint64{next, next + 1} {
		member := a.groupAt(height).member(address)
		if member < 0 {
			continue
		}
		share, err := a.shareAt(height)
		if err == nil && share.Member() != member {
			err = errWrongShare
		}
		if err != nil {
			return err
		}
	}
	return nil
}

var errWrongShare = errors.New("the beacon share is another validator's, another chain's or an earlier group's")

func (a *App) shareAt(height uint64) (_ *beacon.Secret, err error) {
	signers := a.groupAt(height)
	if signers.share != nil {
		return signers.share, nil
	}
	var shares []*beacon.Secret
	if a.options.Shares != nil {
		if shares, err = a.options.Shares(); err != nil {
			return nil, err
		}
	}
	switch i := slices.IndexFunc(shares, signers.Holds); {
	case len(shares) == 0:
		return nil, errors.New("this node is a validator but has no beacon share")
	case i < 0:
		return nil, errWrongShare
	default:
		signers.share = shares[i]
		return signers.share, nil
	}
}

// ExtendVote adds this validator's share of the signature on the height, and nothing else.
func (a *App) ExtendVote(_ context.Context, request *abci.RequestExtendVote) (*abci.ResponseExtendVote, error) {
	share, err := a.shareAt(uint64(request.Height))
	if err != nil {
		return nil, fmt.Errorf("vote at height %d: %w", request.Height, err)
	}
	return &abci.ResponseExtendVote{VoteExtension: share.Sign(uint64(request.Height))}, nil
}

// VerifyVoteExtension rejects a vote without the right share, so that every quorum can make the beacon.
func (a *App) VerifyVoteExtension(_ context.Context, request *abci.RequestVerifyVoteExtension) (*abci.ResponseVerifyVoteExtension, error) {
	height := uint64(request.Height)
	signers, status := a.groupAt(height), abci.ResponseVerifyVoteExtension_REJECT
	if member := signers.member(request.ValidatorAddress); member >= 0 && signers.VerifyShare(member, height, request.VoteExtension) == nil {
		status = abci.ResponseVerifyVoteExtension_ACCEPT
	}
	return &abci.ResponseVerifyVoteExtension{Status: status}, nil
}

// recoverBeacon makes the beacon that opens a block from the last commit. Votes that came late
// were never verified, so Recover trusts none.
func (a *App) recoverBeacon(blockHeight uint64, votes []abci.ExtendedVoteInfo) (types.Beacon, error) {
	height := blockHeight - 1
	if height == 0 {
		return types.Beacon{}, nil
	}
	signers := a.groupAt(height)
	shares := make([][]byte, len(signers.members))
	for _, vote := range votes {
		if member := signers.member(vote.Validator.Address); member >= 0 && vote.BlockIdFlag == cmtproto.BlockIDFlagCommit {
			shares[member] = vote.VoteExtension
		}
	}
	signature, err := signers.Recover(height, shares)
	if err != nil {
		return types.Beacon{}, err
	}
	a.verified = types.Beacon{Height: height, Signature: signature}
	return a.verified, nil
}

// openingBeacon returns a block's beacon if it is the right one.
func (a *App) openingBeacon(blockHeight uint64, txs [][]byte) (types.Beacon, error) {
	if len(txs) == 0 {
		return types.Beacon{}, errors.New("it has no beacon")
	}
	opening, err := types.DecodeBeacon(txs[0])
	switch {
	case err != nil:
		return types.Beacon{}, errors.New("it does not start with a beacon")
	case opening.Height != blockHeight-1:
		return types.Beacon{}, fmt.Errorf("it starts with the beacon of height %d", opening.Height)
	case opening.Height == 0 && (len(opening.Signature) > 0 || len(txs) > 1):
		return types.Beacon{}, errors.New("the first block must hold an empty beacon and nothing else")
	case opening.Height == 0, opening.Height == a.verified.Height && bytes.Equal(opening.Signature, a.verified.Signature):
		return opening, nil
	}
	if err := a.groupAt(opening.Height).Verify(opening.Height, opening.Signature); err != nil {
		return types.Beacon{}, fmt.Errorf("its beacon is false: %w", err)
	}
	a.verified = opening
	return opening, nil
}
