package beacon

import (
	"fmt"

	"github.com/drand/kyber"
	"github.com/drand/kyber/share"
)

// Recover returns the verified beacon of a height from shares that are indexed by member and nil where missing.
// The shares need not be trusted: it succeeds whenever a threshold of them is good, and never returns a wrong signature.
func (g *Group) Recover(height uint64, shares [][]byte) ([]byte, error) {
	return g.recoverSignature(fmt.Sprintf("the beacon of height %d", height), messagePoint(height), shares)
}

func (g *Group) recoverSignature(name string, message kyber.Point, shares [][]byte) ([]byte, error) {
	if len(shares) > len(g.memberKeys) {
		return nil, fmt.Errorf("got %d beacon shares for a group of %d", len(shares), len(g.memberKeys))
	}

	// Nearly always every share is good, and one check of the result then stands for a check of each.
	unchecked := g.pick(shares, func(int, kyber.Point) bool { return true })
	if signature, ok := g.interpolate(message, unchecked); ok {
		return signature, nil
	}
	good := g.pick(shares, func(member int, point kyber.Point) bool { return signs(g.memberKeys[member], message, point) })
	if signature, ok := g.interpolate(message, good); ok {
		return signature, nil
	}
	return nil, fmt.Errorf("%s needs %d good shares and has %d", name, len(g.commitments), len(good))
}

// pick returns the first shares that decode and are accepted, up to the threshold.
func (g *Group) pick(shares [][]byte, accept func(member int, point kyber.Point) bool) []*share.PubShare {
	var picked []*share.PubShare
	for member, raw := range shares {
		if len(picked) == len(g.commitments) {
			break
		}
		if point, err := decodePoint(signatureSpace, raw); err == nil && accept(member, point) {
			picked = append(picked, &share.PubShare{I: member, V: point})
		}
	}
	return picked
}

// interpolate combines the shares, and reports whether they were enough and made the group's signature.
func (g *Group) interpolate(message kyber.Point, shares []*share.PubShare) ([]byte, bool) {
	signature, err := share.RecoverCommit(signatureSpace, shares, len(g.commitments), len(g.memberKeys))
	if err != nil || !signs(g.commitments[0], message, signature) {
		return nil, false
	}
	return encode(signature), true
}
