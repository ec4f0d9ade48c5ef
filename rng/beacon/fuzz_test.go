package beacon_test

import (
	"bytes"
	"encoding/json"
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/rng/beacon"
	"github.com/boxman-chain/boxman/types"
)

// FuzzBeacon puts any bytes in one place where a peer's or a file's go. A signature, a share and a key
// are unique, so the oracle is simple: the right bytes pass, and no others.
func FuzzBeacon(f *testing.F) {
	const height = 7
	published := quicknetRounds[0]
	signature := unhex(published.signature)
	opening := types.Beacon{Height: published.round, Signature: signature}.Tx()
	group, secrets := deal(f, 4, 1)
	shares := signAll(secrets, height)
	recovered, err := group.Recover(height, shares)
	require.NoError(f, err)
	generation, dealings := generate(f, 1, 2)
	dealt, err := generation.Share(seedOf(0), dealings)
	require.NoError(f, err)

	places := []struct {
		right []byte
		check func(t *testing.T, data []byte)
	}{
		{opening, func(t *testing.T, data []byte) {
			read, err := types.DecodeBeacon(data)
			if err == nil {
				require.Equal(t, data, read.Tx())
				err = beacon.Verify(quicknetKey, read.Height, read.Signature)
			}
			require.Equal(t, bytes.Equal(data, opening), err == nil, err)
		}},
		{quicknetKey, func(t *testing.T, data []byte) {
			err := beacon.Verify(data, published.round, signature)
			require.Equal(t, bytes.Equal(data, quicknetKey), err == nil, err)
		}},
		{shares[0], func(t *testing.T, data []byte) {
			err := group.VerifyShare(0, height, data)
			require.Equal(t, bytes.Equal(data, shares[0]), err == nil, err)
		}},
		{shares[0], func(t *testing.T, data []byte) {
			got, err := group.Recover(height, [][]byte{data, shares[1], shares[2], shares[3]})
			require.NoError(t, err, "the other three are a quorum")
			require.Equal(t, recovered, got)
		}},
		{dealings[1].Shares[0], func(t *testing.T, data []byte) {
			changed := beacon.Dealing{Commitments: dealings[1].Commitments, Shares: [][]byte{data}}
			if generation.Check(changed) != nil {
				require.NotEqual(t, len(dealings[1].Shares[0]), len(data))
			} else if secret, err := generation.Share(seedOf(0), []beacon.Dealing{dealings[0], changed}); err != nil {
				require.Equal(t, beacon.BadDealing{Dealer: 1}, err)
			} else {
				require.Equal(t, dealt.Export(), secret.Export())
			}
		}},
		{secrets[3].Export(), checkSecretFile},
	}
	for i, place := range places {
		f.Add(uint8(i), place.right)
		f.Add(uint8(i), place.right[1:])
	}
	for _, forged := range forgeriesOf(shares[0]) {
		f.Add(uint8(2), forged.raw)
		f.Add(uint8(3), forged.raw)
	}
	f.Add(uint8(1), infinity(96))
	f.Add(uint8(4), slices.Concat(infinity(96), make([]byte, 48)))
	f.Fuzz(func(t *testing.T, place uint8, data []byte) { places[int(place)%len(places)].check(t, data) })
}

func checkSecretFile(t *testing.T, data []byte) {
	secret, err := beacon.ImportSecret(data)
	if err != nil {
		require.NotRegexp(t, `[0-9a-fA-F]{20}`, err.Error(), "it may quote a secret")
		return
	}
	read := func(data []byte) (int, *big.Int) {
		var file struct {
			Member int
			Secret string
		}
		require.NoError(t, json.Unmarshal(bytes.TrimPrefix(data, []byte("\ufeff")), &file))
		return file.Member, new(big.Int).SetBytes(unhex(file.Secret))
	}
	member, value := read(data)
	require.True(t, value.Sign() > 0 && value.Cmp(groupOrder) < 0, value)
	keptMember, keptValue := read(secret.Export())
	require.Equal(t, []any{member, member, value}, []any{secret.Member(), keptMember, keptValue})
}
