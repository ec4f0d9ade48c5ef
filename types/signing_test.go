package types_test

import (
	"bytes"
	"crypto/ed25519"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"log/slog"
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

const (
	chainID = "boxman-1"
	// The secret of RFC 8032's first test.
	rfcSeed = "9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60"
)

var rfcKey = types.KeyFromSeed([32]byte(fromHex(rfcSeed)))

func pauseBody(nonce uint64) *types.TxBody {
	pause := &types.Instruction_SetPaused{SetPaused: &types.SetPaused{Paused: true}}
	return &types.TxBody{Nonce: nonce, Instruction: &types.Instruction{Kind: pause}}
}

func mustDecode(t testing.TB, raw []byte) *types.Tx {
	t.Helper()
	tx, err := types.DecodeTx(raw)
	require.NoError(t, err)
	return tx
}

// The signature and the hash were computed with OpenSSL.
func TestSignedTransactionVector(t *testing.T) {
	require.Equal(t, fromHex(rfcPublicKey), rfcKey.Address().Bytes())
	require.Equal(t, [32]byte(fromHex(rfcSeed)), rfcKey.Seed())

	raw := rfcKey.SignTx(chainID, pauseBody(7))
	require.Equal(t, "01"+
		"0f154e42a4930de22961d139977acb5841a05ef0bd5fe394dfe8b7bcb03f3bb1"+
		"8937f411bc18f3726f872c0f3225e6a83d2c23451edbc65a2d7ae6260f67a106"+
		"0a20"+rfcPublicKey+"1007"+"2a05fa03020801", hex.EncodeToString(raw))
	require.Equal(t, "d46de8e42b9eed80b1b435f1b8c427daff315371885190fb88295e54e1952048", types.HashTx(raw).String())
	require.True(t, mustDecode(t, raw).Verify(chainID))
}

func TestSigningAgreesWithTheStandardLibrary(t *testing.T) {
	random := newRandom()
	for range 50 {
		seed := types.HashTx(fmt.Append(nil, random.Uint64()))
		standard := ed25519.NewKeyFromSeed(seed[:])
		raw := types.KeyFromSeed(seed).SignTx(chainID, pauseBody(anyNumber(random)))

		require.Equal(t, ed25519.Sign(standard, append([]byte("boxman/tx/v1\x00boxman-1\x00"), raw[65:]...)), raw[1:65])
		tx := mustDecode(t, raw)
		require.Equal(t, standard.Public(), ed25519.PublicKey(tx.Signer[:]))
		require.True(t, tx.Verify(chainID))
	}
}

func TestSignatureServesOneChain(t *testing.T) {
	tx := mustDecode(t, rfcKey.SignTx(chainID, pauseBody(7)))
	for _, other := range []string{"", "boxman-2", "boxman-", "boxman-11", "BOXMAN-1"} {
		require.False(t, tx.Verify(other), other)
		require.Equal(t, []bool{false, false}, types.VerifyBatch(other, []*types.Tx{tx, tx}), other)
	}
}

func TestNoChangedBitPasses(t *testing.T) {
	raw := rfcKey.SignTx(chainID, pauseBody(7))
	for bit := range len(raw) * 8 {
		changed := bytes.Clone(raw)
		changed[bit/8] ^= 1 << (bit % 8)
		tx, err := types.DecodeTx(changed)
		require.False(t, err == nil && tx.Verify(chainID), "bit %d", bit)
	}
}

// The encodings of the points of small order, from ZIP 215's test cases. The last six are not canonical.
var smallOrderPoints = []string{
	"0100000000000000000000000000000000000000000000000000000000000000",
	"c7176a703d4dd84fba3c0b760d10670f2a2053fa2c39ccc64ec7fd7792ac037a",
	"0000000000000000000000000000000000000000000000000000000000000080",
	"26e8958fc2b227b045c3f489f2ef98f0d5dfac05d3c63339b13802886d53fc05",
	"ecffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7f",
	"26e8958fc2b227b045c3f489f2ef98f0d5dfac05d3c63339b13802886d53fc85",
	"0000000000000000000000000000000000000000000000000000000000000000",
	"c7176a703d4dd84fba3c0b760d10670f2a2053fa2c39ccc64ec7fd7792ac03fa",
	"0100000000000000000000000000000000000000000000000000000000000080",
	"ecffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff",
	"edffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7f",
	"edffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff",
	"eeffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7f",
	"eeffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff",
}

// withSignature makes a transaction from a signer A and a signature (R, S).
func withSignature(t *testing.T, a, r []byte, s *big.Int) *types.Tx {
	t.Helper()
	body := pauseBody(7)
	body.Signer = a
	scalar := s.FillBytes(make([]byte, 32))
	slices.Reverse(scalar)
	return mustDecode(t, types.AssembleTx(types.Encode(body), [64]byte(slices.Concat(r, scalar))))
}

// ZIP 215 takes S = 0 with any A and R of small order, whatever the message.
func validEdgeCases(t *testing.T) (txs []*types.Tx) {
	t.Helper()
	for _, a := range smallOrderPoints {
		for _, r := range smallOrderPoints {
			txs = append(txs, withSignature(t, fromHex(a), fromHex(r), new(big.Int)))
		}
	}
	return txs
}

func invalidEdgeCases(t *testing.T) []*types.Tx {
	t.Helper()
	order, _ := new(big.Int).SetString("7237005577332262213973186563042994240857116359379907606001950938285454250989", 10)
	identity, offCurve := fromHex(smallOrderPoints[0]), append([]byte{2}, make([]byte, 31)...)
	raw := rfcKey.SignTx(chainID, pauseBody(7))
	signer, r, scalar := fromHex(rfcPublicKey), raw[1:33], raw[33:65]
	slices.Reverse(scalar)
	s := new(big.Int).SetBytes(scalar)
	require.True(t, withSignature(t, signer, r, s).Verify(chainID))
	return []*types.Tx{
		withSignature(t, signer, r, new(big.Int).Add(s, order)),
		withSignature(t, signer, r, new(big.Int).Add(s, big.NewInt(1))),
		withSignature(t, signer, identity, new(big.Int)),
		withSignature(t, identity, identity, order),
		withSignature(t, identity, identity, big.NewInt(1)),
		withSignature(t, offCurve, identity, new(big.Int)),
		withSignature(t, identity, offCurve, new(big.Int)),
	}
}

func TestSingleAndBatchAcceptTheSameSet(t *testing.T) {
	honest := mustDecode(t, rfcKey.SignTx(chainID, pauseBody(1)))
	valid, invalid := append(validEdgeCases(t), honest), invalidEdgeCases(t)
	all := slices.Concat(valid, invalid)
	want := slices.Concat(slices.Repeat([]bool{true}, len(valid)), make([]bool, len(invalid)))

	for i, tx := range all {
		require.Equal(t, want[i], tx.Verify(chainID), "case %d", i)
		require.Equal(t, []bool{want[i]}, types.VerifyBatch(chainID, []*types.Tx{tx}), "case %d", i)
		require.Equal(t, []bool{true, want[i], true}, types.VerifyBatch(chainID, []*types.Tx{honest, tx, honest}), "case %d", i)
	}
	require.Equal(t, want[:len(valid)], types.VerifyBatch(chainID, valid))
	require.Equal(t, want, types.VerifyBatch(chainID, all))
	require.Empty(t, types.VerifyBatch(chainID, nil))
}

func TestKeyNeverPrintsItsSecret(t *testing.T) {
	type holder struct {
		Public  types.Key
		private types.Key
		pointer *types.Key
	}
	secret := fromHex(rfcSeed)[:8]
	for _, value := range []any{rfcKey, &rfcKey, []types.Key{rfcKey}, holder{rfcKey, rfcKey, &rfcKey}} {
		var printed bytes.Buffer
		for _, verb := range []string{"%v", "%+v", "%#v", "%s", "%q", "%x", "%d", "%p"} {
			fmt.Fprintf(&printed, verb, value)
		}
		slog.New(slog.NewTextHandler(&printed, nil)).Info("", "key", value)
		require.NoError(t, json.NewEncoder(&printed).Encode(value))

		for _, leak := range []string{string(secret), rfcSeed[:16], "157 97 177 157", "157,97,177,157", "0x9d, 0x61, 0xb1", "nWGxne/9"} {
			require.NotContains(t, printed.String(), leak)
		}
	}
	require.Equal(t, "key of "+rfcAddress, fmt.Sprint(rfcKey))
}

func TestGeneratedKeysDiffer(t *testing.T) {
	require.NotEqual(t, types.GenerateKey().Address(), types.GenerateKey().Address())
}

func BenchmarkVerify64(b *testing.B) {
	txs := make([]*types.Tx, 64)
	for i := range txs {
		txs[i] = mustDecode(b, types.GenerateKey().SignTx(chainID, pauseBody(0)))
	}
	b.Run("single", func(b *testing.B) {
		for b.Loop() {
			for _, tx := range txs {
				tx.Verify(chainID)
			}
		}
	})
	b.Run("batch", func(b *testing.B) {
		for b.Loop() {
			types.VerifyBatch(chainID, txs)
		}
	})
}
