// Package beacon makes and checks the chain's randomness: one threshold BLS signature per block height.
//
// The scheme is drand's bls-unchained-g1-rfc9380 with the height as the round, so a drand client can verify it.
// A height has exactly one valid signature, whichever members help to make it, so nobody can choose among outcomes.
// The signed message is the height alone: a key must serve one chain only.
package beacon

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
)

// SignatureSize is the length in bytes of a signature and of a signature share.
const SignatureSize = 48

// Threshold returns how many shares make a signature: the consensus quorum of validators with equal power.
func Threshold(validators int) int { return 2*validators/3 + 1 }

// Verify checks that signature is the beacon of this height under the group key.
// It accepts one byte string only, so a signature that passes is safe to hash.
func Verify(groupKey []byte, height uint64, signature []byte) error {
	key, err := decodePoint(keySpace, groupKey)
	if err != nil {
		return fmt.Errorf("beacon group key: %w", err)
	}
	return verifySignature(key, height, signature)
}

// Randomness returns the 32 random bytes of a verified signature: its SHA-256.
func Randomness(signature []byte) []byte {
	sum := sha256.Sum256(signature)
	return sum[:]
}

// ServerSeed returns the randomness in lower-case hex, which is the server seed of every draw at that height.
func ServerSeed(signature []byte) string { return hex.EncodeToString(Randomness(signature)) }
