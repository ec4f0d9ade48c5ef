package beacon_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/rng/beacon"
)

func BenchmarkSign(b *testing.B) {
	_, secrets := deal(b, 4, 1)
	for b.Loop() {
		secrets[0].Sign(height)
	}
}

func BenchmarkVerify(b *testing.B) {
	signature := unhex(quicknetRounds[0].signature)
	for b.Loop() {
		require.NoError(b, beacon.Verify(quicknetKey, quicknetRounds[0].round, signature))
	}
}

func BenchmarkVerifyShare(b *testing.B) {
	group, secrets := deal(b, 4, 1)
	share := secrets[0].Sign(height)
	for b.Loop() {
		require.NoError(b, group.VerifyShare(0, height, share))
	}
}

func BenchmarkRecover(b *testing.B) {
	for _, members := range []int{4, 22, 100} {
		for _, bad := range []int{0, 1} {
			b.Run(fmt.Sprintf("members=%d/bad=%d", members, bad), func(b *testing.B) {
				group, secrets := deal(b, members, 1)
				shares := signAll(secrets, height)
				copy(shares, signAll(secrets[:bad], height+1))
				for b.Loop() {
					_, err := group.Recover(height, shares)
					require.NoError(b, err)
				}
			})
		}
	}
}

func BenchmarkNewGroup(b *testing.B) {
	for _, members := range []int{4, 22, 200} {
		b.Run(fmt.Sprintf("members=%d", members), func(b *testing.B) {
			group, _ := deal(b, members, 1)
			commitments := group.Commitments()
			for b.Loop() {
				_, err := beacon.NewGroup(commitments, members)
				require.NoError(b, err)
			}
		})
	}
}
