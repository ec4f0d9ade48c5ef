package tab

import (
	"encoding/binary"
	"errors"

	"github.com/boxman-chain/boxman/types"
)

const (
	resultHeaderBytes = 2 + 4 + 4 + 8 + 8 + 8
	// drawsMark comes before Draws. No stake of a blackjack hand is large enough to start with it.
	drawsMark = 0xff
)

var errResult = errors.New("the result cannot be read")

// Result is all that a player is told about a move.
type Result struct {
	// Reason is ACCEPTED, or why the move was refused.
	Reason types.Reason
	// Bet is the bet's number in its leg, and Nonce the nonce that it draws under.
	Bet, Nonce uint32
	// Balance is the player's afterwards.
	Balance uint64
	// Payout is that of the bet or hand that the move decided.
	Payout uint64
	// Value is the dice roll or limbo result in hundredths, or a deal's side bet payout.
	Value uint64
	// Hand is set after a Deal or an Act. The leg's next move changes it.
	Hand *types.Blackjack
	// Draws are those of a Bet or a Step, as varints. The rules give its outcome from them; see Standing.
	Draws string
}

// Append appends the bytes that the leg's hash covers.
func (r *Result) Append(out []byte) []byte {
	big := binary.BigEndian
	out = big.AppendUint32(big.AppendUint32(big.AppendUint16(out, uint16(r.Reason)), r.Bet), r.Nonce)
	out = big.AppendUint64(big.AppendUint64(big.AppendUint64(out, r.Balance), r.Payout), r.Value)
	if r.Draws != "" {
		return append(append(out, drawsMark), r.Draws...)
	}
	if r.Hand == nil {
		return out
	}
	out = appendCards(append(big.AppendUint64(out, r.Hand.Stake), byte(r.Hand.Insurance)), r.Hand.DealerCards)
	for _, hand := range r.Hand.Hands {
		out = appendCards(append(out, byte(hand.Outcome), flag(hand.Doubled), flag(hand.Finished)), hand.Cards)
	}
	return out
}

func appendCards(out []byte, cards []uint32) []byte {
	out = append(out, byte(len(cards)))
	for _, card := range cards {
		out = append(out, byte(card))
	}
	return out
}

// DecodeResult reads a house's answer. That it can be read does not make it true.
func DecodeResult(raw []byte) (Result, error) {
	if len(raw) < resultHeaderBytes {
		return Result{}, errResult
	}
	big := binary.BigEndian
	r := Result{
		Reason: types.Reason(big.Uint16(raw)), Bet: big.Uint32(raw[2:]), Nonce: big.Uint32(raw[6:]),
		Balance: big.Uint64(raw[10:]), Payout: big.Uint64(raw[18:]), Value: big.Uint64(raw[26:]),
	}
	if raw = raw[resultHeaderBytes:]; len(raw) == 0 {
		return r, nil
	}
	if len(raw) > 1 && raw[0] == drawsMark {
		r.Draws = string(raw[1:])
		return r, nil
	}
	var err error
	r.Hand, err = decodeHand(raw)
	return r, err
}

func decodeHand(raw []byte) (game *types.Blackjack, err error) {
	if len(raw) < 9 || types.Blackjack_Insurance_name[int32(raw[8])] == "" {
		return nil, errResult
	}
	game = &types.Blackjack{Stake: binary.BigEndian.Uint64(raw), Insurance: types.Blackjack_Insurance(raw[8])}
	if game.DealerCards, raw, err = decodeCards(raw[9:]); err != nil {
		return nil, err
	}
	for len(raw) > 0 || len(game.Hands) == 0 {
		if len(raw) < 3 || len(game.Hands) == 2 || types.Blackjack_Outcome_name[int32(raw[0])] == "" || raw[1] > 1 || raw[2] > 1 {
			return nil, errResult
		}
		hand := &types.PlayerHand{Outcome: types.Blackjack_Outcome(raw[0]), Doubled: raw[1] == 1, Finished: raw[2] == 1}
		if hand.Cards, raw, err = decodeCards(raw[3:]); err != nil {
			return nil, err
		}
		game.Hands = append(game.Hands, hand)
	}
	return game, nil
}

func decodeCards(raw []byte) (cards []uint32, rest []byte, err error) {
	const deckSize = 52
	if len(raw) == 0 || raw[0] == 0 || len(raw) <= int(raw[0]) {
		return nil, nil, errResult
	}
	end := 1 + int(raw[0])
	for _, card := range raw[1:end] {
		if card >= deckSize {
			return nil, nil, errResult
		}
		cards = append(cards, uint32(card))
	}
	return cards, raw[end:], nil
}
