package beacon

import (
	"bytes"
	"crypto/sha256"
	"encoding"
	"encoding/binary"
	"errors"
	"fmt"

	"github.com/drand/kyber"
	bls12381 "github.com/drand/kyber-bls12381"
)

// Signatures lie in G1 and keys in G2. The suite's default domain tag is that of RFC 9380.
var (
	suite          = bls12381.NewBLS12381Suite()
	signatureSpace = suite.G1()
	keySpace       = suite.G2()
)

var errMismatch = errors.New("it was made for another height or statement, or with another key")

// messagePoint returns the point that is signed at a height.
func messagePoint(height uint64) kyber.Point {
	return digestPoint(sha256.Sum256(binary.BigEndian.AppendUint64(nil, height)))
}

func digestPoint(digest [sha256.Size]byte) kyber.Point {
	return signatureSpace.Point().(kyber.HashablePoint).Hash(digest[:])
}

// signs reports whether signature is the message times the secret behind key.
// Points may be shared between goroutines: ValidatePairing works on copies, unlike Pair.
func signs(key, message, signature kyber.Point) bool {
	return suite.ValidatePairing(message, key, signature, keySpace.Point().Base())
}

func verify(key, message kyber.Point, signature []byte) error {
	point, err := decodePoint(signatureSpace, signature)
	if err != nil {
		return err
	}
	if !signs(key, message, point) {
		return errMismatch
	}
	return nil
}

func verifySignature(groupKey kyber.Point, height uint64, signature []byte) error {
	if err := verify(groupKey, messagePoint(height), signature); err != nil {
		return fmt.Errorf("beacon signature for height %d: %w", height, err)
	}
	return nil
}

// decodePoint reads the compressed form of a point of the prime-order subgroup.
func decodePoint(space kyber.Group, raw []byte) (kyber.Point, error) {
	point := space.Point()
	if len(raw) != point.MarshalSize() {
		return nil, fmt.Errorf("it has %d bytes, not %d", len(raw), point.MarshalSize())
	}
	if err := point.UnmarshalBinary(raw); err != nil {
		return nil, fmt.Errorf("it is not a valid point: %w", err)
	}
	// As a key, infinity would accept itself as the signature of every height.
	if isInfinity(space, point) {
		return nil, errors.New("it is the point at infinity")
	}
	// A second encoding would be a second outcome to choose from, so this is not left to the library alone.
	if !bytes.Equal(encode(point), raw) {
		return nil, errors.New("it is not canonically encoded")
	}
	return point, nil
}

func isInfinity(space kyber.Group, point kyber.Point) bool { return point.Equal(space.Point().Null()) }

// encode returns the bytes of a point or a scalar.
func encode(value encoding.BinaryMarshaler) []byte {
	raw, err := value.MarshalBinary()
	if err != nil {
		panic(err) // every point and scalar encodes
	}
	return raw
}

func encodePoints(points []kyber.Point) [][]byte {
	encoded := make([][]byte, len(points))
	for i, point := range points {
		encoded[i] = encode(point)
	}
	return encoded
}
