package beacon

import (
	"fmt"

	"github.com/drand/kyber"
	"github.com/drand/kyber/share"
)

// maxMembers bounds the work of deriving member keys, which grows with the square of their number.
const maxMembers = 200

// Group is the public side of a shared key. It never changes and is safe for concurrent use.
type Group struct {
	commitments []kyber.Point
	memberKeys  []kyber.Point
}

// NewGroup reads the public polynomial of a key shared among this many members, at most 200.
// It needs Threshold(members) commitments, of which the first is the group key.
// It derives every member's key, which is slow: keep the result.
func NewGroup(commitments [][]byte, members int) (*Group, error) {
	if err := checkMembers(members); err != nil {
		return nil, err
	}
	if len(commitments) != Threshold(members) {
		return nil, fmt.Errorf("a beacon group of %d needs %d commitments, not %d", members, Threshold(members), len(commitments))
	}
	group := &Group{}
	for i, raw := range commitments {
		point, err := decodePoint(keySpace, raw)
		if err != nil {
			return nil, fmt.Errorf("beacon commitment %d: %w", i, err)
		}
		group.commitments = append(group.commitments, point)
	}
	for member, key := range share.NewPubPoly(keySpace, nil, group.commitments).Shares(members) {
		if isInfinity(keySpace, key.V) {
			return nil, fmt.Errorf("the beacon commitments leave member %d without a key", member)
		}
		group.memberKeys = append(group.memberKeys, key.V)
	}
	return group, nil
}

func checkMembers(members int) error {
	if members < 1 || members > maxMembers {
		return fmt.Errorf("a beacon group has 1 to %d members, not %d", maxMembers, members)
	}
	return nil
}

// Key returns the 96-byte group key, which is all that a verifier needs.
func (g *Group) Key() []byte { return encode(g.commitments[0]) }

// Commitments returns a copy of the public polynomial, as NewGroup takes it.
func (g *Group) Commitments() [][]byte { return encodePoints(g.commitments) }

// Verify checks that signature is the group's beacon of this height.
func (g *Group) Verify(height uint64, signature []byte) error {
	return verifySignature(g.commitments[0], height, signature)
}

// VerifyShare checks one member's share of the signature of this height. Members count from 0.
func (g *Group) VerifyShare(member int, height uint64, share []byte) error {
	if err := g.verifyShare(member, messagePoint(height), share); err != nil {
		return fmt.Errorf("beacon share of member %d for height %d: %w", member, height, err)
	}
	return nil
}

func (g *Group) verifyShare(member int, message kyber.Point, share []byte) error {
	if member < 0 || member >= len(g.memberKeys) {
		return fmt.Errorf("a beacon group of %d has no member %d", len(g.memberKeys), member)
	}
	return verify(g.memberKeys[member], message, share)
}

// Holds reports whether the secret is that of one of the group's members.
func (g *Group) Holds(secret *Secret) bool {
	if secret == nil || secret.value == nil || secret.member >= len(g.memberKeys) {
		return false
	}
	return keySpace.Point().Mul(secret.value(), nil).Equal(g.memberKeys[secret.member])
}
