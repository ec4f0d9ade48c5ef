package types_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

// nonceModel remembers every nonce ever used.
type nonceModel struct {
	used map[uint64]bool
	next uint64
}

func (m *nonceModel) check(nonce uint64) types.Reason {
	switch {
	case nonce >= m.next+1024:
		return types.Reason_NONCE_TOO_HIGH
	case m.used[nonce] || nonce+1024 < m.next:
		return types.Reason_NONCE_USED
	default:
		return types.Reason_ACCEPTED
	}
}

func checkNonce(account *types.Account, nonce uint64) types.Reason {
	reason, _ := types.ReasonOf(account.CheckNonce(nonce))
	return reason
}

func TestNonceWindowAgreesWithASet(t *testing.T) {
	random := newRandom()
	for _, reach := range []struct{ back, ahead uint64 }{{1, 1}, {8, 3}, {1100, 30}, {1100, 1100}} {
		account, model := new(types.Account), nonceModel{used: map[uint64]bool{}}
		for step := range 4000 {
			from := model.next - min(model.next, reach.back)
			nonce := from + random.Uint64N(model.next+reach.ahead-from)
			require.Equal(t, model.check(nonce), checkNonce(account, nonce), "nonce %d", nonce)
			if model.check(nonce) == types.Reason_ACCEPTED {
				account.UseNonce(nonce)
				model.used[nonce], model.next = true, max(model.next, nonce+1)
			}
			require.Equal(t, model.next, account.NextNonce)
			require.LessOrEqual(t, len(account.SkippedNonces), 1024/8)
			if step%1000 == 999 {
				for other := model.next - min(model.next, 1030); other < model.next+1030; other++ {
					require.Equal(t, model.check(other), checkNonce(account, other), "nonce %d", other)
				}
			}
		}
	}
}

func TestNonceWindowEdges(t *testing.T) {
	account := new(types.Account)
	require.Equal(t, types.Reason_NONCE_TOO_HIGH, checkNonce(account, 1024))
	require.Equal(t, types.Reason_NONCE_TOO_HIGH, checkNonce(account, math.MaxUint64))
	require.NoError(t, account.CheckNonce(1023))

	account.UseNonce(1023)
	require.NoError(t, account.CheckNonce(0))
	account.UseNonce(1024)
	require.Equal(t, types.Reason_NONCE_USED, checkNonce(account, 0))
	require.NoError(t, account.CheckNonce(1))
}

func TestOrderOfNoncesLeavesNoTrace(t *testing.T) {
	account := new(types.Account)
	for _, nonce := range newRandom().Perm(1024) {
		require.NoError(t, account.CheckNonce(uint64(nonce)))
		account.UseNonce(uint64(nonce))
	}
	require.Equal(t, types.Encode(&types.Account{NextNonce: 1024}), types.Encode(account))
}
