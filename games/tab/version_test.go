package tab

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

func TestATabReadsOnlyTheMovesOfItsOwnVersion(t *testing.T) {
	play := func(version uint32, kind byte) types.Reason {
		leg, err := NewLeg(&types.TabTerms{Commitment: Seed{}.Commitment(), Settings: &types.TabSettings{ProtocolVersion: version}}, Seed{})
		require.NoError(t, err)
		result, err := leg.Play(append([]byte{kind}, "a move that is long enough for any kind"...))
		require.NoError(t, err)
		return result.Reason
	}
	known := forms
	t.Cleanup(func() { forms = known })
	forms = slices.Concat(known, []form{{since: 2, fixedBytes: 1}})
	require.Equal(t, types.Reason_ACCEPTED, play(2, byte(len(known))))
	for kind := 7; kind <= 255; kind++ {
		require.Equal(t, types.Reason_UNREADABLE_MOVE, play(1, byte(kind)))
	}
}
