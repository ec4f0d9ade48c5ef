package types_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

func TestABetInATabIsNamedByItsLeg(t *testing.T) {
	require.Equal(t, "12", types.BetName(nil, 12))
	require.Equal(t, "t7-2-12", types.BetName((&types.TabTerms{Id: 7, Number: 5, Leg: 2}).TabLeg(), 12))
}
