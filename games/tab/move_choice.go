package tab

import (
	"encoding/binary"

	"github.com/boxman-chain/boxman/types"
)

// A Bet and a Step hold a choice in the schema's own encoding, so a new game needs no new kind of move.
// After the kind come a Bet's stake, the client seed with its length first, and the choice.

const maxChoiceSeedBytes = 64

func (m Move) encodeChoice() ([]byte, error) {
	if len(m.ClientSeed) > maxChoiceSeedBytes {
		return nil, types.Reason_INVALID_CLIENT_SEED.Withf("it can have %d bytes at most", maxChoiceSeedBytes)
	}
	raw, choice := []byte{byte(m.Kind)}, types.Encode(m.Choice)
	if m.Kind == Bet {
		raw, choice = binary.BigEndian.AppendUint64(raw, m.Stake), types.Encode(m.Terms)
	}
	raw = append(append(raw, text(m.ClientSeed)...), choice...)
	_, err := DecodeMove(raw)
	return raw, err
}

func decodeChoice(rules types.Rules, raw []byte, fixedBytes int) (m Move, err error) {
	m.Kind = Kind(raw[0])
	seedBytes, rest := int(raw[fixedBytes-1]), raw[fixedBytes:]
	if seedBytes > min(len(rest), maxChoiceSeedBytes) {
		return Move{}, types.Reason_UNREADABLE_MOVE
	}
	if m.ClientSeed = string(rest[:seedBytes]); m.Kind == Bet {
		m.Stake = binary.BigEndian.Uint64(raw[1:])
		m.Terms, err = rules.DecodeTerms(rest[seedBytes:])
	} else {
		m.Choice, err = rules.DecodeAction(rest[seedBytes:])
	}
	switch {
	case err != nil:
		return Move{}, types.Reason_UNREADABLE_MOVE.Withf("%s", err.Error())
	case m.Terms.GetOf() == nil && m.Choice.GetOf() == nil:
		return Move{}, types.Reason_UNREADABLE_MOVE.Withf("it names no game")
	}
	return m, types.CheckClientSeed(m.ClientSeed)
}
