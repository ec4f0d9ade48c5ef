package beacon

import (
	"bytes"
	"crypto/cipher"
	"errors"
	"fmt"
	"slices"

	"github.com/drand/kyber"
	"github.com/drand/kyber/share/dkg"
	"github.com/drand/kyber/sign/schnorr"
)

// encryptedShareSize is an ephemeral key, a scalar and an AES-GCM tag.
const encryptedShareSize = 96 + 32 + 16

// Generation makes a key that nobody ever holds, by kyber's Pedersen DKG. Every member deals a
// polynomial of its own, and the key is their sum. All members must take part: one bad dealing ends it.
//
// The caller authenticates the dealings. It must not use the key before every member has signed a
// statement of its own with its share. That shows that all saw the same dealings, and that nobody
// chose its own to cancel the others'.
type Generation struct {
	// Session is unique to this generation.
	Session [32]byte
	// Keys has each member's EncryptionKey.
	Keys [][]byte
}

// Dealing is one member's contribution. It holds no secret in clear.
type Dealing struct {
	Commitments [][]byte
	// Shares has one for each other member, in order, which only that member can read.
	Shares [][]byte
}

// BadDealing names a member whose dealing does not give a share that fits its commitments.
type BadDealing struct{ Dealer int }

func (b BadDealing) Error() string { return fmt.Sprintf("member %d dealt no valid share", b.Dealer) }

// EncryptionKey returns the public key to which a seed's owner is dealt shares. The seed is random and secret.
func EncryptionKey(seed [32]byte) []byte {
	return encode(keySpace.Point().Mul(decryptionKey(seed), nil))
}

// CheckEncryptionKey refuses what EncryptionKey cannot have returned.
func CheckEncryptionKey(key []byte) error {
	_, err := decodePoint(keySpace, key)
	return err
}

func decryptionKey(seed [32]byte) kyber.Scalar {
	return keySpace.Scalar().Pick(suite.XOF(append([]byte("boxman/dkg/key/v1\x00"), seed[:]...)))
}

// Deal returns the dealing of the member with this seed. The seed and the generation fix its
// polynomial, which lets Share run in another process. Only the encryption differs from call to call.
func (g Generation) Deal(seed [32]byte) (Dealing, error) {
	_, bundle, err := g.begin(seed)
	if err != nil {
		return Dealing{}, err
	}
	dealing := Dealing{Commitments: encodePoints(bundle.Public)}
	for _, deal := range bundle.Deals {
		dealing.Shares = append(dealing.Shares, deal.EncryptedShare)
	}
	return dealing, nil
}

// Check refuses a dealing that anyone can see is bad.
func (g Generation) Check(dealing Dealing) error {
	_, err := g.bundle(0, dealing)
	return err
}

// Group returns the group that all members' dealings make.
func (g Generation) Group(dealings []Dealing) (*Group, error) {
	bundles, err := g.bundles(dealings)
	if err != nil {
		return nil, err
	}
	sum := bundles[0].Public
	for _, bundle := range bundles[1:] {
		for i, point := range bundle.Public {
			sum[i] = keySpace.Point().Add(sum[i], point)
		}
	}
	return NewGroup(encodePoints(sum), len(g.Keys))
}

// Share returns the secret that all members' dealings give the one with this seed, or a BadDealing.
func (g Generation) Share(seed [32]byte, dealings []Dealing) (*Secret, error) {
	bundles, err := g.bundles(dealings)
	if err != nil {
		return nil, err
	}
	generator, own, err := g.begin(seed)
	if err != nil {
		return nil, err
	}
	// Kyber does not look at a member's own dealing.
	if !slices.EqualFunc(own.Public, bundles[own.DealerIndex].Public, kyber.Point.Equal) {
		return nil, BadDealing{int(own.DealerIndex)}
	}
	complaints, err := generator.ProcessDeals(bundles)
	if err != nil {
		return nil, err
	}
	if complaints != nil {
		return nil, BadDealing{int(complaints.Responses[0].DealerIndex)}
	}
	result, _, err := generator.ProcessResponses(nil)
	if err != nil {
		return nil, err
	}
	if result == nil || len(result.QUAL) != len(g.Keys) {
		return nil, errors.New("the key generation left out a dealing")
	}
	return newSecret(result.Key.Share.I, result.Key.Share.V), nil
}

// seededSuite gives kyber the higher coefficients of a dealer's polynomial.
type seededSuite struct {
	dkg.Suite
	stream cipher.Stream
}

func (s seededSuite) RandomStream() cipher.Stream { return s.stream }

// begin brings kyber to where the member has dealt.
func (g Generation) begin(seed [32]byte) (*dkg.DistKeyGenerator, *dkg.DealBundle, error) {
	if err := checkMembers(len(g.Keys)); err != nil {
		return nil, nil, err
	}
	nodes := make([]dkg.Node, len(g.Keys))
	for member, key := range g.Keys {
		point, err := decodePoint(keySpace, key)
		if err != nil {
			return nil, nil, fmt.Errorf("the encryption key of member %d: %w", member, err)
		}
		if slices.ContainsFunc(g.Keys[:member], func(other []byte) bool { return bytes.Equal(key, other) }) {
			return nil, nil, fmt.Errorf("member %d has another's encryption key", member)
		}
		nodes[member] = dkg.Node{Index: uint32(member), Public: point}
	}
	plain := keySpace.(dkg.Suite)
	entropy := suite.XOF(slices.Concat([]byte("boxman/dkg/deal/v1\x00"), seed[:], g.Session[:], slices.Concat(g.Keys...)))
	generator, err := dkg.NewDistKeyHandler(&dkg.Config{
		Suite: seededSuite{plain, entropy}, Reader: entropy, UserReaderOnly: true,
		Longterm: decryptionKey(seed), NewNodes: nodes, Threshold: Threshold(len(nodes)), Nonce: g.Session[:],
		Auth: schnorr.NewScheme(plain), // its nonces must never come from the seed
	})
	if err != nil {
		return nil, nil, err
	}
	bundle, err := generator.Deals()
	return generator, bundle, err
}

func (g Generation) bundles(dealings []Dealing) (_ []*dkg.DealBundle, err error) {
	if len(dealings) != len(g.Keys) || len(dealings) == 0 {
		return nil, fmt.Errorf("got %d dealings from %d members", len(dealings), len(g.Keys))
	}
	bundles := make([]*dkg.DealBundle, len(dealings))
	for dealer, dealing := range dealings {
		if bundles[dealer], err = g.bundle(dealer, dealing); err != nil {
			return nil, fmt.Errorf("the dealing of member %d: %w", dealer, err)
		}
	}
	return bundles, nil
}

func (g Generation) bundle(dealer int, dealing Dealing) (*dkg.DealBundle, error) {
	members := len(g.Keys)
	if len(dealing.Commitments) != Threshold(members) || len(dealing.Shares) != members-1 {
		return nil, fmt.Errorf("it has %d commitments and %d shares, not %d and %d", len(dealing.Commitments), len(dealing.Shares), Threshold(members), members-1)
	}
	bundle := &dkg.DealBundle{DealerIndex: uint32(dealer), SessionID: g.Session[:]}
	for i, raw := range dealing.Commitments {
		point, err := decodePoint(keySpace, raw)
		if err != nil {
			return nil, fmt.Errorf("commitment %d: %w", i, err)
		}
		bundle.Public = append(bundle.Public, point)
	}
	for member, encrypted := range dealing.Shares {
		if len(encrypted) != encryptedShareSize {
			return nil, fmt.Errorf("a share has %d bytes, not %d", len(encrypted), encryptedShareSize)
		}
		if member >= dealer {
			member++
		}
		bundle.Deals = append(bundle.Deals, dkg.Deal{ShareIndex: uint32(member), EncryptedShare: encrypted})
	}
	return bundle, nil
}
