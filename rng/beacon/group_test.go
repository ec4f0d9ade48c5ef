package beacon_test

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"
	"sync"
	"testing"

	bls12381 "github.com/drand/kyber-bls12381"
	"github.com/drand/kyber/share"
	"github.com/drand/kyber/sign/tbls"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/rng/beacon"
)

const height = 7

func TestEveryQuorumRecoversTheSameSignature(t *testing.T) {
	for _, size := range []struct{ members, threshold int }{{1, 1}, {2, 2}, {3, 3}, {4, 3}, {5, 4}, {7, 5}} {
		group, secrets := deal(t, size.members, 1)
		all := signAll(secrets, height)
		want, err := group.Recover(height, all)
		require.NoError(t, err)
		require.NoError(t, beacon.Verify(group.Key(), height, want))

		for subset := range uint(1) << size.members {
			shares := make([][]byte, size.members)
			for member := range shares {
				if subset>>member&1 == 1 {
					shares[member] = all[member]
				}
			}
			signature, err := group.Recover(height, shares)
			if present := bits.OnesCount(subset); present < size.threshold {
				require.ErrorContains(t, err, fmt.Sprintf("needs %d good shares and has %d", size.threshold, present))
				continue
			}
			require.NoError(t, err)
			require.Equal(t, want, signature, "members %b", subset)
		}
	}
}

func TestAgreesWithKybersThresholdScheme(t *testing.T) {
	suite := bls12381.NewBLS12381Suite()
	scheme := tbls.NewThresholdSchemeOnG1(suite)
	private := share.NewPriPoly(suite.G2(), 5, nil, suite.XOF([]byte("seed")))
	public := private.Commit(nil)
	_, points := public.Info()
	commitments := make([][]byte, len(points))
	for i, point := range points {
		var err error
		commitments[i], err = point.MarshalBinary()
		require.NoError(t, err)
	}
	group, err := beacon.NewGroup(commitments, 7)
	require.NoError(t, err)

	for _, height := range []uint64{0, 1, math.MaxUint64} {
		message := sha256.Sum256(binary.BigEndian.AppendUint64(nil, height))
		var ours, theirs [][]byte
		for member, dealt := range private.Shares(7) {
			indexed, err := scheme.Sign(dealt, message[:])
			require.NoError(t, err)
			raw, err := dealt.V.MarshalBinary()
			require.NoError(t, err)
			secret, err := beacon.ImportSecret(fmt.Appendf(nil, `{"version":1,"member":%d,"secret":"%x"}`, member, raw))
			require.NoError(t, err)
			require.True(t, group.Holds(secret))
			require.Equal(t, indexed[2:], secret.Sign(height))
			ours, theirs = append(ours, secret.Sign(height)), append(theirs, indexed)
		}
		want, err := scheme.Recover(public, message[:], theirs, 5, 7)
		require.NoError(t, err)
		signature, err := group.Recover(height, ours)
		require.NoError(t, err)
		require.Equal(t, want, signature)
	}
}

func TestBadSharesAreRefusedAndSkipped(t *testing.T) {
	group, secrets := deal(t, 4, 1)
	_, strangers := deal(t, 4, 2)
	good := signAll(secrets, height)
	want, err := group.Recover(height, good)
	require.NoError(t, err)

	for member := range secrets {
		require.NoError(t, group.VerifyShare(member, height, good[member]))
		require.Error(t, group.Verify(height, good[member]))
		next := (member + 1) % len(secrets)
		for _, forged := range append(forgeriesOf(good[member]),
			forgery{"of another height", "another height", secrets[member].Sign(height + 1)},
			forgery{"of another member", "another key", good[next]},
			forgery{"of another group", "another key", strangers[member].Sign(height)},
			forgery{"the whole signature", "another key", want},
		) {
			require.ErrorContains(t, group.VerifyShare(member, height, forged.raw), forged.complaint, forged.name)

			shares := slices.Clone(good)
			shares[member] = forged.raw
			signature, err := group.Recover(height, shares)
			require.NoError(t, err, forged.name)
			require.Equal(t, want, signature, forged.name)

			shares[next] = nil
			_, err = group.Recover(height, shares)
			require.ErrorContains(t, err, "needs 3 good shares and has 2", forged.name)
		}
	}
}

func TestRecoverNeedsOnlyAThresholdOfGoodShares(t *testing.T) {
	group, secrets := deal(t, 10, 1)
	random := rand.New(rand.NewPCG(1, 2))
	for range 24 {
		height, spoiled := random.Uint64(), random.IntN(6)
		shares := signAll(secrets, height)
		for _, member := range random.Perm(10)[:spoiled] {
			shares[member] = [][]byte{nil, infinity(48), secrets[member].Sign(height + 1), flipFlag(shares[member], signFlag)}[random.IntN(4)]
		}
		signature, err := group.Recover(height, shares)
		if spoiled > 3 {
			require.ErrorContains(t, err, fmt.Sprintf("needs 7 good shares and has %d", 10-spoiled))
			continue
		}
		require.NoError(t, err)
		require.NoError(t, beacon.Verify(group.Key(), height, signature))
	}
}

func TestMembersOutsideTheGroup(t *testing.T) {
	group, secrets := deal(t, 4, 1)
	shares := signAll(secrets, height)

	require.ErrorContains(t, group.VerifyShare(-1, height, shares[0]), "no member -1")
	require.ErrorContains(t, group.VerifyShare(4, height, shares[0]), "no member 4")
	_, err := group.Recover(height, append(shares, shares[0]))
	require.ErrorContains(t, err, "5 beacon shares for a group of 4")
	_, err = group.Recover(height, nil)
	require.ErrorContains(t, err, "has 0")
}

func TestNewGroupRefusesBadCommitments(t *testing.T) {
	group, _ := deal(t, 4, 1)
	c := group.Commitments()
	for complaint, bad := range map[string]struct {
		commitments [][]byte
		members     int
	}{
		"1 to 200 members, not 0":                   {c[:1], 0},
		"1 to 200 members, not -1":                  {c[:1], -1},
		"1 to 200 members, not 201":                 {slices.Repeat(c[:1], 135), 201},
		"of 200 needs 134 commitments, not 3":       {c, 200},
		"of 4 needs 3 commitments, not 2":           {c[:2], 4},
		"of 2 needs 2 commitments, not 3":           {c, 2},
		"commitment 0: it is the point at infinity": {[][]byte{infinity(96), c[1], c[2]}, 4},
		"commitment 2: it is the point at infinity": {[][]byte{c[0], c[1], infinity(96)}, 4},
		"commitment 1: it has 95 bytes, not 96":     {[][]byte{c[0], c[1][1:], c[2]}, 4},
		"commitment 1: it is not a valid point":     {[][]byte{c[0], bytes.Repeat([]byte{0x9f}, 96), c[2]}, 4},
		// a - ax is zero at x = 1.
		"leave member 0 without a key": {[][]byte{c[0], flipFlag(c[0], signFlag)}, 2},
	} {
		_, err := beacon.NewGroup(bad.commitments, bad.members)
		require.ErrorContains(t, err, complaint)
	}
}

func TestGroupSharesNoBytesWithItsCallers(t *testing.T) {
	dealt, secrets := deal(t, 4, 1)
	input := dealt.Commitments()
	group, err := beacon.NewGroup(input, 4)
	require.NoError(t, err)
	clear(input[0])
	clear(group.Key())
	clear(group.Commitments()[1])

	require.Equal(t, dealt.Commitments(), group.Commitments())
	require.Equal(t, dealt.Commitments()[0], group.Key())
	require.NoError(t, group.VerifyShare(3, height, secrets[3].Sign(height)))
}

// The race detector is this test's sharpest judge: the curve library normalises points in place.
func TestConcurrentUse(t *testing.T) {
	group, secrets := deal(t, 4, 1)
	var workers sync.WaitGroup
	for height := range uint64(8) {
		workers.Go(func() {
			shares := signAll(secrets, height)
			for member, secret := range secrets {
				assert.True(t, group.Holds(secret))
				assert.NotEmpty(t, secret.Export())
				assert.NoError(t, group.VerifyShare(member, height, shares[member]))
			}
			shares[0] = shares[1]
			signature, err := group.Recover(height, shares)
			assert.NoError(t, err)
			assert.NoError(t, group.Verify(height, signature))
			assert.NoError(t, beacon.Verify(group.Commitments()[0], height, signature))
		})
	}
	workers.Wait()
}
