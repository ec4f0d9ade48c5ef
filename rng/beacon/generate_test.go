package beacon_test

import (
	"bytes"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/rng/beacon"
)

func seedOf(member int) [32]byte { return [32]byte{byte(member), 1} }

func generate(t testing.TB, session byte, members int) (g beacon.Generation, dealings []beacon.Dealing) {
	g.Session[0] = session
	for member := range members {
		g.Keys = append(g.Keys, beacon.EncryptionKey(seedOf(member)))
	}
	for member := range members {
		dealing, err := g.Deal(seedOf(member))
		require.NoError(t, err)
		require.NoError(t, g.Check(dealing))
		dealings = append(dealings, dealing)
	}
	return g, dealings
}

func TestAGeneratedKeyMakesBeaconsFromAQuorumAndNoFewer(t *testing.T) {
	for members, quorum := range map[int]int{1: 1, 2: 2, 4: 3, 7: 5} {
		g, dealings := generate(t, 1, members)
		group, err := g.Group(dealings)
		require.NoError(t, err)
		shares := make([][]byte, members)
		for member := members - 1; member >= 0; member-- {
			secret, err := g.Share(seedOf(member), dealings)
			require.NoError(t, err)
			require.Equal(t, member, secret.Member())
			require.True(t, group.Holds(secret))
			shares[member] = secret.Sign(9)
			signature, err := group.Recover(9, shares)
			if members-member < quorum {
				require.Error(t, err)
			} else {
				require.NoError(t, beacon.Verify(group.Key(), 9, signature))
			}
		}
	}
}

func TestASeedDealsOnePolynomialInEachSession(t *testing.T) {
	_, first := generate(t, 1, 4)
	_, again := generate(t, 1, 4)
	_, other := generate(t, 2, 4)
	coefficients := map[string]bool{}
	for member := range first {
		require.Equal(t, first[member].Commitments, again[member].Commitments)
		for _, commitment := range slices.Concat(first[member].Commitments, other[member].Commitments) {
			coefficients[string(commitment)] = true
		}
	}
	require.Len(t, coefficients, 2*4*3)
}

func TestABadDealingIsNamed(t *testing.T) {
	g, good := generate(t, 1, 4)
	_, foreign := generate(t, 2, 4)
	with := func(dealer int, commitments, shares [][]byte) []beacon.Dealing {
		dealings := slices.Clone(good)
		dealings[dealer] = beacon.Dealing{Commitments: commitments, Shares: shares}
		return dealings
	}
	commitments, shares := good[2].Commitments, good[2].Shares
	for _, bad := range [][][]byte{foreign[2].Shares, {shares[1], shares[0], shares[2]}, {make([]byte, len(shares[0])), shares[1], shares[2]}} {
		_, err := g.Share(seedOf(0), with(2, commitments, bad))
		require.Equal(t, beacon.BadDealing{Dealer: 2}, err)
	}
	_, err := g.Share(seedOf(0), with(0, foreign[0].Commitments, foreign[0].Shares))
	require.Equal(t, beacon.BadDealing{Dealer: 0}, err)

	for cause, dealings := range map[string][]beacon.Dealing{
		"member 2: it has 4 commitments": with(2, append(commitments[:3:3], commitments[0]), shares),
		"and 2 shares":                   with(2, commitments, shares[:2]),
		"a share has 1 bytes":            with(2, commitments, [][]byte{shares[0], shares[1], {1}}),
		"commitment 1: it is not":        with(2, [][]byte{commitments[0], bytes.Repeat([]byte{1}, 96), commitments[2]}, shares),
		"3 dealings from 4":              good[:3],
	} {
		_, err := g.Share(seedOf(0), dealings)
		require.ErrorContains(t, err, cause)
		_, err = g.Group(dealings)
		require.ErrorContains(t, err, cause)
	}
	_, err = g.Deal(seedOf(4))
	require.ErrorContains(t, err, "not found")
	g.Keys[3] = g.Keys[1]
	_, err = g.Deal(seedOf(0))
	require.ErrorContains(t, err, "member 3 has another's")
}
