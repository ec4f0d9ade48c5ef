package types

import (
	"encoding/hex"
	"strings"
)

// Hex is bytes that read as lower-case hex in text and JSON.
type Hex []byte

func (h Hex) String() string { return hex.EncodeToString(h) }

// MarshalText implements encoding.TextMarshaler.
func (h Hex) MarshalText() ([]byte, error) { return hex.AppendEncode(nil, h), nil }

// UnmarshalText implements encoding.TextUnmarshaler.
func (h *Hex) UnmarshalText(text []byte) (err error) {
	if *h, err = hex.DecodeString(strings.TrimPrefix(strings.TrimSpace(string(text)), "0x")); err != nil {
		return Reason_MALFORMED.Withf("%.40q is not hexadecimal, two digits to a byte", text)
	}
	return nil
}
