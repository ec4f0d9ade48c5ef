package beacon

import (
	"fmt"
	"io"

	"github.com/drand/kyber"
	"github.com/drand/kyber/share"
)

// Deal makes a group and every member's secret, the same ones for the same entropy.
// Whoever runs it can compute every beacon in advance, so it is only for development and tests.
func Deal(members int, entropy io.Reader) (*Group, []*Secret, error) {
	if err := checkMembers(members); err != nil {
		return nil, nil, err
	}
	coefficients := make([]kyber.Scalar, Threshold(members))
	commitments := make([][]byte, len(coefficients))
	for i := range coefficients {
		var wide [64]byte // twice a scalar's size, so that reducing it leaves no usable bias
		if _, err := io.ReadFull(entropy, wide[:]); err != nil {
			return nil, nil, fmt.Errorf("reading entropy for a beacon key: %w", err)
		}
		coefficients[i] = keySpace.Scalar().SetBytes(wide[:])
		commitments[i] = encode(keySpace.Point().Mul(coefficients[i], nil))
	}
	group, err := NewGroup(commitments, members)
	if err != nil {
		return nil, nil, err
	}
	secrets := make([]*Secret, members)
	for member, dealt := range share.CoefficientsToPriPoly(keySpace, coefficients).Shares(members) {
		secrets[member] = newSecret(member, dealt.V)
	}
	return group, secrets, nil
}
