package beacon

import (
	"bytes"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/drand/kyber"
)

const (
	secretFileVersion = 1
	maxSecretFile     = 4096
)

// Secret is one member's share of the group's private key. It prints as the member's number, so a stray log line leaks nothing.
type Secret struct {
	// A function, because fmt cannot see into one even when a Secret is another value's private field.
	value  func() kyber.Scalar
	member int
}

// secretFile is a Secret as it is stored.
type secretFile struct {
	Version int  `json:"version"`
	Member  *int `json:"member"`
	// Secret is the scalar: 32 big-endian bytes in hex.
	Secret string `json:"secret"`
}

func newSecret(member int, value kyber.Scalar) *Secret {
	return &Secret{value: func() kyber.Scalar { return value }, member: member}
}

// Member returns the holder's place in the group, counted from 0.
func (s *Secret) Member() int { return s.member }

// Sign returns the member's share of the signature of a height: a bare point of SignatureSize bytes.
// A threshold of shares gives away that height's beacon, so never sign a height before it is due.
func (s *Secret) Sign(height uint64) []byte { return s.sign(messagePoint(height)) }

func (s *Secret) sign(message kyber.Point) []byte {
	return encode(signatureSpace.Point().Mul(s.value(), message))
}

// Format implements fmt.Formatter.
func (s Secret) Format(out fmt.State, _ rune) {
	_, _ = fmt.Fprintf(out, "beacon secret of member %d", s.member)
}

// Export returns the secret, unencrypted, as JSON for a file that only its owner may read.
func (s *Secret) Export() []byte {
	file := secretFile{Version: secretFileVersion, Member: &s.member, Secret: hex.EncodeToString(encode(s.value()))}
	data, err := json.MarshalIndent(file, "", "  ")
	if err != nil {
		panic(err) // numbers and a string always encode
	}
	return append(data, '\n')
}

// ImportSecret reads what Export wrote. Group.Holds tells whether it is the right secret.
func ImportSecret(data []byte) (*Secret, error) {
	if len(data) > maxSecretFile {
		return nil, fmt.Errorf("a beacon secret file has at most %d bytes, not %d", maxSecretFile, len(data))
	}
	// The decoders' own errors are dropped, because they quote their input.
	var file secretFile
	if json.Unmarshal(bytes.TrimPrefix(data, []byte("\ufeff")), &file) != nil || file.Version == 0 {
		return nil, errors.New("this is not a beacon secret file, or it is damaged")
	}
	if file.Version != secretFileVersion {
		return nil, fmt.Errorf("the beacon secret file has version %d, and this program reads only version %d", file.Version, secretFileVersion)
	}
	if file.Member == nil || *file.Member < 0 || *file.Member >= maxMembers {
		return nil, fmt.Errorf("the beacon secret file is damaged: its member must be from 0 to %d", maxMembers-1)
	}
	value := keySpace.Scalar()
	raw, err := hex.DecodeString(file.Secret)
	if err != nil || value.UnmarshalBinary(raw) != nil || value.Equal(keySpace.Scalar().Zero()) {
		return nil, errors.New("the beacon secret file is damaged: its secret must be 64 hex digits, above zero and below the group order")
	}
	return newSecret(*file.Member, value), nil
}
