package app

import (
	"testing"

	"github.com/stretchr/testify/require"
)

func TestANodeThatWillPruneSaysSoFromItsFirstBlock(t *testing.T) {
	t.Parallel()
	require.EqualValues(t, 1, Storage{KeepStates: 1000}.firstStateKept(5))
	require.EqualValues(t, 501, Storage{KeepStates: 1000}.firstStateKept(1500))
	require.Zero(t, Storage{}.firstStateKept(1500))
}
