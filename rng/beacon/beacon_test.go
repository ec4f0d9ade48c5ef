package beacon_test

import (
	"bytes"
	"encoding/hex"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/rng/beacon"
)

// quicknetKey is the key of quicknet, the public drand network run by the League of Entropy.
var quicknetKey = unhex("83cf0f2896adee7eb8b5f01fcad3912212c437e0073e911fb90022d3e760183c8c4b450b6a0a6c3ac6a5776a2d106451" +
	"0d1fec758c921cc22b0e17e63aaf4bcb5ed66304de9cf809bd274ca73bab4af5a6e9c76a4bc09e76eae8991ef5ece45a")

// quicknetRounds are beacons that quicknet published.
var quicknetRounds = []struct {
	round                 uint64
	signature, randomness string
}{
	{
		121,
		"add0b70bf54c5dacfc7289994e085c3a635442f524088b1734c908a4278b2567188d8fa569752d9b4d68e2ccd0e023bd",
		"9f041d26fd999c82fabf50a22fc7e0be9b068623df1c00d7c8849cdf5da6d25f",
	},
	{
		123,
		"b75c69d0b72a5d906e854e808ba7e2accb1542ac355ae486d591aa9d43765482e26cd02df835d3546d23c4b13e0dfc92",
		"fb8f7bc29bf24db51871ec8c79f3a1e4bd0557bc0dfcee9ed1d924e69d1c60dc",
	},
	{
		1000,
		"b44679b9a59af2ec876b1a6b1ad52ea9b1615fc3982b19576350f93447cb1125e342b73a8dd2bacbe47e4b6b63ed5e39",
		"fe290beca10872ef2fb164d2aa4442de4566183ec51c56ff3cd603d930e54fdd",
	},
}

// The prime of BLS12-381's base field, and the order of its subgroups.
var (
	fieldPrime = new(big.Int).SetBytes(unhex(
		"1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab"))
	groupOrder = new(big.Int).SetBytes(unhex("73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001"))
)

// The three flags at the top of an encoded point.
const (
	compressedFlag = 0x80
	infinityFlag   = 0x40
	signFlag       = 0x20
	allFlags       = compressedFlag | infinityFlag | signFlag
)

func unhex(text string) []byte {
	raw, err := hex.DecodeString(text)
	if err != nil {
		panic(err)
	}
	return raw
}

func deal(t testing.TB, members int, seed byte) (*beacon.Group, []*beacon.Secret) {
	t.Helper()
	group, secrets, err := beacon.Deal(members, rand.NewChaCha8([32]byte{seed}))
	require.NoError(t, err)
	return group, secrets
}

func signAll(secrets []*beacon.Secret, height uint64) [][]byte {
	shares := make([][]byte, len(secrets))
	for member, secret := range secrets {
		shares[member] = secret.Sign(height)
	}
	return shares
}

func infinity(size int) []byte {
	return append([]byte{compressedFlag | infinityFlag}, make([]byte, size-1)...)
}

func flipFlag(point []byte, flag byte) []byte {
	return append([]byte{point[0] ^ flag}, point[1:]...)
}

func pointWithX(x *big.Int, flags byte) []byte {
	return flipFlag(x.FillBytes(make([]byte, beacon.SignatureSize)), flags)
}

// unreduced returns the same point written with x + p, if that fits beside the flags.
func unreduced(point []byte) ([]byte, bool) {
	flags := point[0] & allFlags
	x := new(big.Int).SetBytes(flipFlag(point, flags))
	if x.Add(x, fieldPrime).BitLen() > 381 {
		return nil, false
	}
	return pointWithX(x, flags), true
}

// forgery is a byte string that must not pass for a signature or a share, and what its refusal says.
type forgery struct {
	name, complaint string
	raw             []byte
}

func forgeriesOf(good []byte) []forgery {
	return []forgery{
		{"missing", "0 bytes, not 48", nil},
		{"short", "47 bytes, not 48", good[:47]},
		{"long", "49 bytes, not 48", append(bytes.Clone(good), 0)},
		{"with an index in front", "50 bytes, not 48", append([]byte{0, 0}, good...)},
		{"infinity", "point at infinity", infinity(48)},
		{"infinity with a sign", "not a valid point", flipFlag(infinity(48), signFlag)},
		{"flagged as infinity", "not a valid point", flipFlag(good, infinityFlag)},
		{"flagged as uncompressed", "not a valid point", flipFlag(good, compressedFlag)},
		{"negated", "another height or statement, or with another key", flipFlag(good, signFlag)},
		// y² = x³ + 4 has no solution for x = 1. For x = 0 and x = 4 it has, outside the subgroup.
		{"off the curve", "not on curve", pointWithX(big.NewInt(1), compressedFlag)},
		{"of order three", "subgroup", pointWithX(big.NewInt(0), compressedFlag)},
		{"outside the subgroup", "subgroup", pointWithX(big.NewInt(4), compressedFlag)},
	}
}

func TestVerifiesQuicknet(t *testing.T) {
	for _, published := range quicknetRounds {
		signature := unhex(published.signature)
		require.NoError(t, beacon.Verify(quicknetKey, published.round, signature))
		require.Equal(t, unhex(published.randomness), beacon.Randomness(signature))
		require.Equal(t, published.randomness, beacon.ServerSeed(signature))
		require.ErrorContains(t, beacon.Verify(quicknetKey, published.round+1, signature), "another height")
		require.ErrorContains(t, beacon.Verify(quicknetKey, published.round+1<<32, signature), "another height")
	}
}

func TestThresholdIsTheSmallestCountAboveTwoThirds(t *testing.T) {
	for validators := 1; validators <= 200; validators++ {
		threshold := beacon.Threshold(validators)
		require.Greater(t, 3*threshold, 2*validators)
		require.LessOrEqual(t, 3*(threshold-1), 2*validators)
	}
}

func TestVerifyRefusesForgeries(t *testing.T) {
	published := quicknetRounds[0]
	for _, forged := range forgeriesOf(unhex(published.signature)) {
		require.ErrorContains(t, beacon.Verify(quicknetKey, published.round, forged.raw), forged.complaint, forged.name)
	}
}

func TestVerifyRefusesEveryFlippedBit(t *testing.T) {
	published := quicknetRounds[0]
	for bit := range 8 * beacon.SignatureSize {
		signature := unhex(published.signature)
		signature[bit/8] ^= 1 << (bit % 8)
		require.Error(t, beacon.Verify(quicknetKey, published.round, signature), "bit %d", bit)
	}
}

func TestVerifyRefusesBadKeys(t *testing.T) {
	published := quicknetRounds[0]
	signature := unhex(published.signature)
	other, _ := deal(t, 1, 1)

	require.ErrorContains(t, beacon.Verify(other.Key(), published.round, signature), "another key")
	require.ErrorContains(t, beacon.Verify(nil, published.round, signature), "group key: it has 0 bytes, not 96")
	require.ErrorContains(t, beacon.Verify(flipFlag(quicknetKey, compressedFlag), published.round, signature), "group key: it is not a valid point")
	// This pair satisfies the pairing equation at every height.
	require.ErrorContains(t, beacon.Verify(infinity(96), published.round, infinity(48)), "group key: it is the point at infinity")
}

func TestAPointHasOneEncoding(t *testing.T) {
	// In a group of one, the share is the signature.
	group, secrets := deal(t, 1, 1)
	tried := 0
	for height := range uint64(40) {
		signature := secrets[0].Sign(height)
		twin, fits := unreduced(signature)
		if !fits {
			continue
		}
		tried++
		require.NoError(t, beacon.Verify(group.Key(), height, signature))
		require.Error(t, beacon.Verify(group.Key(), height, twin))
		require.Error(t, group.Verify(height, twin))
		require.Error(t, group.VerifyShare(0, height, twin))
		_, err := group.Recover(height, [][]byte{twin})
		require.Error(t, err)
	}
	require.Positive(t, tried)
}
