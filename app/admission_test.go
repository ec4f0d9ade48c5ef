package app_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

func expiring(key types.Key, nonce, expiry uint64) []byte {
	return key.SignTx(chainID, &types.TxBody{Nonce: nonce, ExpiryHeight: expiry, Instruction: deposit(1)})
}

func TestWhatIsNotAdmittedIsRefusedAtEveryDoorAndChangesNothing(t *testing.T) {
	r := newChain(t, 2).start()
	accepted, refused := sign(alice, 0, deposit(1)), sign(alice, 1, deposit(1<<60))
	r.offer(accepted, refused)
	require.Equal(t, []types.Reason{types.Reason_ACCEPTED, types.Reason_INSUFFICIENT_FUNDS}, r.run(accepted, refused))
	tampered := sign(alice, 2, deposit(1))
	tampered[len(tampered)-1]++

	for name, bad := range map[string]struct {
		tx   []byte
		want types.Reason
	}{
		"sent again":             {accepted, types.Reason_NONCE_USED},
		"refused and sent again": {refused, types.Reason_NONCE_USED},
		"for another chain":      {alice.SignTx(chainID+"2", &types.TxBody{Nonce: 2, Instruction: deposit(1)}), types.Reason_BAD_SIGNATURE},
		"changed after signing":  {tampered, types.Reason_BAD_SIGNATURE},
		"expired":                {expiring(alice, 2, 2), types.Reason_EXPIRED},
		"from no account":        {sign(nettest.Key("stranger"), 0, deposit(1)), types.Reason_UNKNOWN_SIGNER},
		"too far ahead":          {sign(alice, 2+types.NonceWindow, deposit(1)), types.Reason_NONCE_TOO_HIGH},
		"with an unknown field":  {append(sign(alice, 2, deposit(1)), 15<<3, 1), types.Reason_MALFORMED},
		"empty":                  {nil, types.Reason_MALFORMED},
		"too large":              {make([]byte, types.MaxTxBytes+1), types.Reason_TOO_LARGE},
	} {
		before := r.store.Committed().Hash
		require.Equal(t, bad.want, r.check(bad.tx), name)
		require.Len(t, r.propose(roomy), 1, name)
		require.False(t, r.accepts(r.block(bad.tx)), name)
		require.Equal(t, []types.Reason{bad.want}, r.run(bad.tx), name)
		require.Equal(t, before, r.store.Committed().Hash, name)
	}
	r.restart()
	require.Equal(t, types.Reason_NONCE_USED, r.check(accepted))
	require.EqualValues(t, 1, r.account(alice).Wallet("DBC").Vault)
}

func TestANonceServesOnceWithinABlock(t *testing.T) {
	r := newChain(t, 2).start()
	tx, rival := sign(alice, 0, deposit(1)), sign(alice, 0, deposit(2))
	r.offer(tx, tx)
	require.Equal(t, types.Reason_NONCE_PENDING, r.check(rival))
	require.Equal(t, r.block(tx), r.propose(roomy))
	require.False(t, r.accepts(r.block(tx, tx)))
	require.False(t, r.accepts(r.block(tx, rival)))
	require.Equal(t, []types.Reason{types.Reason_ACCEPTED, types.Reason_NONCE_USED, types.Reason_NONCE_USED}, r.run(tx, tx, rival))
	require.EqualValues(t, 1, r.account(alice).Wallet("DBC").Vault)
}

func TestATransactionIsGoodThroughItsExpiryHeight(t *testing.T) {
	r := newChain(t, 2).start()
	inTime, late := expiring(alice, 0, 3), expiring(alice, 1, 3)
	r.offer(inTime, late)
	r.run()
	require.Equal(t, types.Reason_ACCEPTED, r.recheck(late))
	require.True(t, r.accepts(r.block(inTime, late)))
	require.Equal(t, []types.Reason{types.Reason_ACCEPTED}, r.run(inTime))
	require.NotEqual(t, types.Reason_ACCEPTED, r.recheck(late))
	require.Len(t, r.propose(roomy), 1)
}

func TestAForgeryCannotBorrowAVerifiedPlace(t *testing.T) {
	r := newChain(t, 12).start()
	var txs [][]byte
	for _, key := range nettest.Players(12) {
		txs = append(txs, deposits(key, 50)...)
	}
	r.offer(txs[:300]...)
	require.True(t, r.accepts(r.block(txs...)))

	// The block that wins differs from the one voted for, at the edges of the signature batches.
	want := make([]types.Reason, len(txs))
	for _, i := range []int{0, 255, 256, 599} {
		txs[i] = slices.Clone(txs[i])
		txs[i][1]++
		want[i] = types.Reason_BAD_SIGNATURE
	}
	require.False(t, r.accepts(r.block(txs...)))
	require.Equal(t, want, r.run(txs...))
}

func TestDamagedTransactionsGetCodes(t *testing.T) {
	r, random := newChain(t, 2).start(), rand.New(rand.NewPCG(5, 6))
	var txs [][]byte
	for i := range 2000 {
		tx := sign(alice, 0, []*types.Instruction{tableBet(1, types.Bet_FIELD), diceBet(), settlement(2)}[i%3])
		tx[random.IntN(len(tx))] ^= byte(1 + random.IntN(255))
		if i%2 == 0 {
			tx = tx[:random.IntN(len(tx))]
		}
		require.NotEqual(t, types.Reason_ACCEPTED, r.check(tx))
		txs = append(txs, tx)
	}
	require.NotContains(t, r.run(txs...), types.Reason_ACCEPTED)
	require.Zero(t, r.account(alice).NextNonce)
}
