package beacon_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/rng/beacon"
)

const secretHex = "1f2e3d4c5b6a79880796a5b4c3d2e1f00112233445566778899aabbccddeeff0"

func secretFile(version, member, secret string) []byte {
	return fmt.Appendf(nil, "{\n  \"version\": %s,\n  \"member\": %s,\n  \"secret\": %q\n}\n", version, member, secret)
}

func TestDealDependsOnTheEntropyAlone(t *testing.T) {
	group, secrets := deal(t, 4, 1)
	again, secretsAgain, err := beacon.Deal(4, iotest.OneByteReader(rand.NewChaCha8([32]byte{1})))
	require.NoError(t, err)
	other, _ := deal(t, 4, 2)

	require.Equal(t, group.Commitments(), again.Commitments())
	require.NotEqual(t, group.Key(), other.Key())
	for member, secret := range secrets {
		require.Equal(t, member, secret.Member())
		require.Equal(t, secret.Export(), secretsAgain[member].Export())
	}
}

func TestDealRefusesBadInput(t *testing.T) {
	for _, members := range []int{-5, 0, 201} {
		_, _, err := beacon.Deal(members, rand.NewChaCha8([32]byte{}))
		require.ErrorContains(t, err, "1 to 200 members")
	}
	_, _, err := beacon.Deal(4, strings.NewReader("too little"))
	require.ErrorIs(t, err, io.ErrUnexpectedEOF)
	_, _, err = beacon.Deal(4, bytes.NewReader(make([]byte, 1000)))
	require.ErrorContains(t, err, "infinity")
}

func TestHolds(t *testing.T) {
	group, secrets := deal(t, 4, 1)
	_, strangers := deal(t, 7, 2)
	for _, secret := range secrets {
		require.True(t, group.Holds(secret))
	}
	renumbered, err := beacon.ImportSecret(bytes.Replace(secrets[1].Export(), []byte(`"member": 1`), []byte(`"member": 2`), 1))
	require.NoError(t, err)
	for _, secret := range append(strangers, renumbered, nil, &beacon.Secret{}) {
		require.False(t, group.Holds(secret))
	}
}

func TestSecretFileRoundTrip(t *testing.T) {
	file := secretFile("1", "3", secretHex)
	savedOnWindows := "\ufeff" + strings.ReplaceAll(string(secretFile("1", "3", strings.ToUpper(secretHex))), "\n", "\r\n")
	for _, data := range [][]byte{file, []byte(savedOnWindows)} {
		secret, err := beacon.ImportSecret(data)
		require.NoError(t, err)
		require.Equal(t, 3, secret.Member())
		require.Equal(t, string(file), string(secret.Export()))
	}
}

func TestImportSecretRefusesBadFiles(t *testing.T) {
	good := secretFile("1", "0", secretHex)
	for _, bad := range []struct {
		complaint string
		data      []byte
	}{
		{"not a beacon secret file", nil},
		{"not a beacon secret file", []byte("{}")},
		{"not a beacon secret file", []byte(secretHex)},
		{"not a beacon secret file", good[:len(good)-9]},
		{"not a beacon secret file", bytes.Repeat(good, 2)},
		{"at most 4096 bytes", bytes.Repeat(good, 100)},
		{"has version 2", secretFile("2", "0", secretHex)},
		{"member must be", secretFile("1", "null", secretHex)},
		{"member must be", secretFile("1", "-1", secretHex)},
		{"member must be", secretFile("1", "200", secretHex)},
		{"secret must be", secretFile("1", "0", secretHex[:62])},
		{"secret must be", secretFile("1", "0", secretHex[:63]+"x")},
		{"secret must be", secretFile("1", "0", strings.Repeat("0", 64))},
		{"secret must be", secretFile("1", "0", groupOrder.Text(16))},
	} {
		_, err := beacon.ImportSecret(bad.data)
		require.ErrorContains(t, err, bad.complaint)
		require.NotContains(t, err.Error(), secretHex[:8])
	}
}

func TestSecretNeverPrints(t *testing.T) {
	secret, err := beacon.ImportSecret(secretFile("1", "3", secretHex))
	require.NoError(t, err)
	type holder struct {
		value   beacon.Secret
		pointer *beacon.Secret
		Public  *beacon.Secret
	}
	// A leak would show the number whole, or a machine word of it, in hex or in decimal.
	var leaks []string
	for _, digits := range []string{secretHex, secretHex[48:], secretHex[56:]} {
		leaks = append(leaks, digits, new(big.Int).SetBytes(unhex(digits)).String())
	}

	for _, value := range []any{secret, *secret, []*beacon.Secret{secret}, holder{*secret, secret, secret}} {
		encoded, err := json.Marshal(value)
		require.NoError(t, err)
		printed := string(encoded)
		for _, verb := range []string{"%v", "%+v", "%#v", "%s", "%q", "%d", "%x", "%X", "%p", "%t"} {
			printed += fmt.Sprintf(verb, value)
		}
		for _, leak := range leaks {
			require.NotContains(t, strings.ToLower(printed), leak)
		}
	}
	require.Equal(t, "beacon secret of member 3", fmt.Sprint(secret))
}
