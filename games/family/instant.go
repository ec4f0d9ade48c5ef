package family

import (
	"math/big"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/types"
)

// InstantRules are those of a game that one draw decides, with terms T and an outcome O.
// None changes the terms, and all but Price take only terms that Price has returned.
type InstantRules[T, O proto.Message] struct {
	// Price returns the terms that a bet is accepted at, or refuses it with the reason and the figure.
	Price func(settings *types.GameSettings, asked T, stake uint64) (T, error)
	// Profit returns the most that the bet can win, which is reserved. It is MaxUint64 if a payout would overflow.
	Profit func(terms T, stake uint64) uint64
	// Play decides a bet whose Profit was reserved. The payout includes the stake.
	Play func(terms T, stake uint64, deck Deck) (outcome O, payout uint64)
	// Return returns the exact expected payout for each unit staked, before rounding.
	Return func(terms T) *big.Rat
	// Offered refuses terms that no settings would price so. It may be nil if Price reads no settings.
	Offered func(terms T, stake uint64) error
}

// Instant is InstantRules for any game.
type Instant InstantRules[proto.Message, proto.Message]

// NewInstant makes a game's rules fit the pipeline.
func NewInstant[T, O proto.Message](rules InstantRules[T, O]) *Instant {
	return &Instant{
		Price: func(settings *types.GameSettings, asked proto.Message, stake uint64) (proto.Message, error) {
			return rules.Price(settings, as[T](asked), stake)
		},
		Profit: func(terms proto.Message, stake uint64) uint64 { return rules.Profit(as[T](terms), stake) },
		Play: func(terms proto.Message, stake uint64, deck Deck) (proto.Message, uint64) {
			return rules.Play(as[T](terms), stake, deck)
		},
		Return: func(terms proto.Message) *big.Rat { return rules.Return(as[T](terms)) },
		Offered: func(terms proto.Message, stake uint64) error {
			if rules.Offered != nil {
				return rules.Offered(as[T](terms), stake)
			}
			_, err := rules.Price(nil, as[T](terms), stake)
			return err
		},
	}
}
