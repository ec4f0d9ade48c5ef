package tree

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"slices"

	ics23 "github.com/cosmos/ics23/go"
)

// Reading any saved version, from the log alone.

// Get returns a key's value below a node, or nil.
func (l *Log) Get(top Ref, key []byte) ([]byte, error) {
	for top.Place != 0 {
		switch r, err := l.read(top); {
		case err != nil:
			return nil, err
		case r.height == 0 && bytes.Equal(key, r.key()):
			return r.value, nil
		default:
			top = r.children[r.side(key)]
		}
	}
	return nil, nil
}

func (r *record) side(key []byte) int {
	if bytes.Compare(key, r.key()) < 0 {
		return 0
	}
	return 1
}

// Prove returns a proof of a key's value, or of its absence.
func (l *Log) Prove(top Ref, key []byte) (*ics23.CommitmentProof, error) {
	if top.Place == 0 {
		return nil, errors.New("an empty tree has no proofs")
	}
	near, nextKey, err := l.proveNear(top, key)
	if err != nil {
		return nil, err
	}
	absent := &ics23.NonExistenceProof{Key: key}
	switch order := bytes.Compare(near.Key, key); {
	case order == 0:
		return &ics23.CommitmentProof{Proof: &ics23.CommitmentProof_Exist{Exist: near}}, nil
	case order > 0:
		absent.Right = near
	default:
		if absent.Left = near; nextKey != nil {
			absent.Right, _, err = l.proveNear(top, nextKey)
		}
	}
	return &ics23.CommitmentProof{Proof: &ics23.CommitmentProof_Nonexist{Nonexist: absent}}, err
}

// proveNear proves the last leaf that is not after a key, or else the first. It also gives the key of the next, if there is one.
func (l *Log) proveNear(top Ref, key []byte) (proof *ics23.ExistenceProof, nextKey []byte, _ error) {
	path := []*ics23.InnerOp{}
	for {
		r, err := l.read(top)
		if err != nil {
			return nil, nil, err
		}
		if r.height == 0 {
			slices.Reverse(path)
			leaf := &ics23.LeafOp{Hash: ics23.HashOp_SHA256, PrehashValue: ics23.HashOp_SHA256, Length: ics23.LengthOp_VAR_PROTO, Prefix: r.appendHashPrefix(nil)}
			return &ics23.ExistenceProof{Key: r.key(), Value: r.value, Leaf: leaf, Path: path}, nextKey, nil
		}
		side := r.side(key)
		other, err := l.read(r.children[1-side])
		if err != nil {
			return nil, nil, err
		}
		step := &ics23.InnerOp{Hash: ics23.HashOp_SHA256, Prefix: r.appendHashPrefix(nil)}
		if side == 0 {
			step.Suffix, nextKey = appendSized(nil, other.hash[:]), r.key()
		} else {
			step.Prefix = appendSized(step.Prefix, other.hash[:])
		}
		step.Prefix = append(step.Prefix, sha256.Size)
		path, top = append(path, step), r.children[side]
	}
}
