package tab

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"slices"

	"github.com/boxman-chain/boxman/types"
)

// Hash commits to a leg's terms and to every move and result so far.
type Hash [sha256.Size]byte

// Seed is a server seed. Draws and the commitment use its text.
type Seed [32]byte

// Text returns the seed as it is published: 64 lower-case hex digits.
func (s Seed) Text() string { return hex.EncodeToString(s[:]) }

// Commitment returns the SHA-256 of the seed's text.
func (s Seed) Commitment() []byte {
	sum := sha256.Sum256([]byte(s.Text()))
	return sum[:]
}

// SettingsHash returns what an offer says about the settings.
func SettingsHash(settings *types.TabSettings) []byte {
	sum := sha256.Sum256(types.Encode(settings))
	return sum[:]
}

// StartHash returns h₀. Its layout is fixed, so that a client needs no protobuf to compute it.
func StartHash(terms *types.TabTerms) Hash {
	out := slices.Concat([]byte("boxman/tab/v1\x00"), text(terms.ChainId), text(terms.Currency), terms.House, terms.Player, terms.BetKey)
	for _, number := range []uint64{terms.Id, terms.Number, terms.Leg, terms.Balance, terms.HouseStake} {
		out = binary.BigEndian.AppendUint64(out, number)
	}
	return sha256.Sum256(slices.Concat(out, terms.SettingsHash, terms.Commitment, terms.NextCommitment, text(terms.ClientSeed)))
}

// Next returns the hash after one more move and its encoded result.
func (h Hash) Next(move, result []byte) Hash {
	var buffer [256]byte
	return sha256.Sum256(append(AppendMove(append(buffer[:0], h[:]...), move), result...))
}

// OfferMessage returns what a house signs to make an offer.
func OfferMessage(chainID string, offer *types.TabOffer) []byte {
	return append([]byte("boxman/offer/v1\x00"+chainID+"\x00"), types.Encode(offer)...)
}

// MoveMessage returns what the bet key signs: the move, and through the hash all that came before it.
func MoveMessage(before Hash, move []byte) []byte {
	return slices.Concat([]byte("boxman/move/v1\x00"), before[:], move)
}

// ReceiptMessage returns what a house signs for a move. It names the leg, or else a receipt from
// another could be used to demand a transcript that does not exist.
func ReceiptMessage(start Hash, index uint32, after Hash) []byte {
	return slices.Concat([]byte("boxman/receipt/v1\x00"), start[:], binary.BigEndian.AppendUint32(nil, index), after[:])
}

// LoginMessage returns what an account's key signs to log in at the gateway of this host.
func LoginMessage(chainID, host, challenge string) []byte {
	return []byte("boxman/login/v1\x00" + chainID + "\x00" + host + "\x00" + challenge)
}

func text(value string) []byte { return append([]byte{byte(len(value))}, value...) }
