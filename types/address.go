package types

import (
	"bytes"
	"strings"

	"github.com/btcsuite/btcd/btcutil/bech32"
)

const (
	addressPrefix = "box"
	// maxAddressText is bech32's own limit.
	maxAddressText = 90
)

// Address is an account's Ed25519 public key.
type Address [32]byte

// AddressFromBytes reads the address field of a message.
func AddressFromBytes(raw []byte) (Address, error) {
	if len(raw) != len(Address{}) {
		return Address{}, Reason_INVALID_ADDRESS.Withf("it has %d bytes, not %d", len(raw), len(Address{}))
	}
	return Address(raw), nil
}

// ParseAddress reads bech32 text in any letter case, with or without spaces around it.
func ParseAddress(text string) (Address, error) {
	text = strings.ToLower(strings.TrimSpace(text))
	if len(text) > maxAddressText {
		return Address{}, Reason_INVALID_ADDRESS.Withf("it is longer than %d characters", maxAddressText)
	}
	if !strings.HasPrefix(text, addressPrefix+"1") {
		return Address{}, Reason_INVALID_ADDRESS.Withf("%q does not start with %s1", text, addressPrefix)
	}
	raw, ok := decodeBech32(text)
	if !ok {
		return Address{}, Reason_INVALID_ADDRESS.Withf("%q is mistyped or cut short", text)
	}
	return AddressFromBytes(raw)
}

// decodeBech32 drops the library's error, which would offer the checksum that makes a typo pass.
func decodeBech32(text string) ([]byte, bool) {
	prefix, groups, version, err := bech32.DecodeGeneric(text)
	// The library takes bech32m too, which would give every address a second spelling.
	if err != nil || prefix != addressPrefix || version != bech32.Version0 {
		return nil, false
	}
	raw, err := bech32.ConvertBits(groups, 5, 8, false)
	return raw, err == nil
}

// String returns the address as bech32, box1….
func (a Address) String() string {
	text, err := bech32.EncodeFromBase256(addressPrefix, a[:])
	if err != nil {
		panic(err) // any 32 bytes encode
	}
	return text
}

// Bytes returns a copy of the address for a message's field.
func (a Address) Bytes() []byte { return a[:] }

// Is reports whether a message's field holds this address.
func (a Address) Is(raw []byte) bool { return bytes.Equal(a[:], raw) }

// MarshalText implements encoding.TextMarshaler.
func (a Address) MarshalText() ([]byte, error) { return []byte(a.String()), nil }

// UnmarshalText implements encoding.TextUnmarshaler.
func (a *Address) UnmarshalText(text []byte) (err error) {
	*a, err = ParseAddress(string(text))
	return err
}

// ClientSeed returns the client seed of the stream that decides a wager of this player's on chain.
// With the address in it, no two players share a draw.
func (a Address) ClientSeed(text string) string { return a.String() + "/" + text }
