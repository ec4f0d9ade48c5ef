package tab

import (
	"encoding/binary"
	"math"

	"github.com/boxman-chain/boxman/types"
)

const (
	// MaxMoveBytes is the size limit of a move, other than a Bet or a Step.
	MaxMoveBytes = 64
	// MaxLongMoveBytes is theirs. It has room for the most chips.
	MaxLongMoveBytes = 2048
	// MaxMoves is how many moves a leg may have before the one that ends it. A long one counts as several; see Slots.
	MaxMoves = 10_000
	// RotateAt is where a client should rotate: it leaves room to finish the longest hand first.
	RotateAt = MaxMoves - 100
)

// Kind is a move's first byte.
type Kind byte

// The kinds of move.
const (
	Dice Kind = iota + 1
	Limbo
	Deal
	Act
	Close
	Rotate
	// Bet places an instant bet or opens a hand, and Step acts on that hand, in any game with Terms.
	Bet
	Step
)

// A form is how one kind of move is read.
type form struct {
	// since is the protocol version that brings it. A tab from before that hashes it as unreadable.
	since uint32
	// fixedBytes is its length before the client seed.
	fixedBytes int
}

var forms = []form{Dice: {1, 12}, Limbo: {1, 17}, Deal: {1, 17}, Act: {1, 2}, Close: {1, 1}, Rotate: {1, 1}, Bet: {2, 10}, Step: {2, 2}}

// Ends reports whether a move of this kind is the last of its leg.
func (k Kind) Ends() bool { return k == Close || k == Rotate }

// Wagers reports whether a move of this kind puts a new bet down.
func (k Kind) Wagers() bool { return k == Dice || k == Limbo || k == Deal || k == Bet }

func (k Kind) holdsChoice() bool { return k == Bet || k == Step }

// Slots returns how many of a leg's MaxMoves a move counts as, which keeps the transcript within one transaction.
func Slots(raw []byte) uint32 {
	if len(raw) <= MaxMoveBytes {
		return 1
	}
	return uint32(longPrefixBytes+len(raw)+MaxMoveBytes) / (1 + MaxMoveBytes)
}

// Move is one thing that a player does in a tab. Each kind uses only some of the fields.
type Move struct {
	Kind  Kind
	Stake uint64
	// Threshold and Above are for dice, in hundredths.
	Threshold uint32
	Above     bool
	// Target is limbo's, in hundredths.
	Target    uint64
	SideStake uint64
	Action    types.Blackjack_Action
	// Terms are a Bet's, and Choice is a Step's.
	Terms  *types.Terms
	Choice *types.Action
	// ClientSeed is for this move's draws, or for the next leg in a rotation. Empty means the leg's own.
	ClientSeed string
}

// BetMove returns the move that places a bet, in the form that the earliest version reads. A tab has
// pinned its prices, so dice and limbo name none.
func BetMove(terms *types.Terms, stake uint64) Move {
	switch dice, limbo := terms.GetDice(), terms.GetLimbo(); {
	case dice != nil:
		return Move{Kind: Dice, Stake: stake, Threshold: dice.Threshold, Above: dice.Above}
	case limbo != nil:
		return Move{Kind: Limbo, Stake: stake, Target: limbo.Target}
	default:
		return Move{Kind: Bet, Stake: stake, Terms: terms}
	}
}

// Encode returns the bytes that the player signs.
func (m Move) Encode() ([]byte, error) {
	if m.Kind.holdsChoice() {
		return m.encodeChoice()
	}
	raw := append(make([]byte, 0, MaxMoveBytes), byte(m.Kind))
	switch m.Kind {
	case Dice:
		if m.Threshold > math.MaxUint16 {
			return nil, types.Reason_INVALID_TARGET.Withf("a threshold is from 0.01 to 99.99")
		}
		raw = append(binary.BigEndian.AppendUint16(binary.BigEndian.AppendUint64(raw, m.Stake), uint16(m.Threshold)), flag(m.Above))
	case Limbo:
		raw = binary.BigEndian.AppendUint64(binary.BigEndian.AppendUint64(raw, m.Stake), m.Target)
	case Deal:
		raw = binary.BigEndian.AppendUint64(binary.BigEndian.AppendUint64(raw, m.Stake), m.SideStake)
	case Act:
		if m.Action < 0 || m.Action > math.MaxUint8 {
			return nil, types.Reason_ACTION_NOT_ALLOWED
		}
		raw = append(raw, byte(m.Action))
	}
	if room := MaxMoveBytes - len(raw); len(m.ClientSeed) > room {
		return nil, types.Reason_INVALID_CLIENT_SEED.Withf("it can have %d bytes at most", room)
	}
	raw = append(raw, m.ClientSeed...)
	_, err := DecodeMove(raw)
	return raw, err
}

// DecodeMove reads the bytes of a move of any version that this build knows.
func DecodeMove(raw []byte) (Move, error) {
	return decodeMove(types.RulesOf(types.ProtocolVersion), raw)
}

func decodeMove(rules types.Rules, raw []byte) (Move, error) {
	if len(raw) == 0 || len(raw) > MaxLongMoveBytes || raw[0] == 0 || int(raw[0]) >= len(forms) {
		return Move{}, types.Reason_UNREADABLE_MOVE
	}
	form := forms[raw[0]]
	if !rules.Has(form.since) || len(raw) < form.fixedBytes {
		return Move{}, types.Reason_UNREADABLE_MOVE
	}
	if Kind(raw[0]).holdsChoice() {
		return decodeChoice(rules, raw, form.fixedBytes)
	}
	m := Move{Kind: Kind(raw[0]), ClientSeed: string(raw[form.fixedBytes:])}
	switch m.Kind {
	case Dice:
		m.Stake, m.Threshold, m.Above = binary.BigEndian.Uint64(raw[1:]), uint32(binary.BigEndian.Uint16(raw[9:])), raw[11] == 1
	case Limbo:
		m.Stake, m.Target = binary.BigEndian.Uint64(raw[1:]), binary.BigEndian.Uint64(raw[9:])
	case Deal:
		m.Stake, m.SideStake = binary.BigEndian.Uint64(raw[1:]), binary.BigEndian.Uint64(raw[9:])
	case Act:
		m.Action = types.Blackjack_Action(raw[1])
	}
	if len(raw) > MaxMoveBytes || m.Kind == Dice && raw[11] > 1 || m.Kind == Close && len(raw) > 1 {
		return Move{}, types.Reason_UNREADABLE_MOVE
	}
	if err := types.CheckClientSeed(m.ClientSeed); err != nil {
		return Move{}, err
	}
	return m, nil
}

func flag(set bool) byte {
	if set {
		return 1
	}
	return 0
}
