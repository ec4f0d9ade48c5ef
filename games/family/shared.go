package family

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"math/big"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

// Shared is a game that all players play in the same rounds.
type Shared struct {
	// Tag goes into each round's seed, so that two tables which draw on one beacon stay apart.
	Tag string
	// Tickets is nil for craps, whose bets stand over many rounds and have records of their own.
	Tickets *Tickets
}

// TicketRules are those of a table where each round decides all bets, with terms T and an outcome O.
// None changes its arguments.
type TicketRules[T, O proto.Message] struct {
	// Join returns a ticket's terms after a further bet, or refuses that. Held is nil for the first.
	Join func(held, asked T, stake uint64) (T, error)
	// Profit returns the most that a ticket can win. It is MaxUint64 if a payout would overflow.
	Profit func(terms T, stake uint64) uint64
	// Chips returns a ticket's part of the table's totals.
	Chips func(terms T, stake uint64) []*types.Chip
	// Draw takes a round on by one beacon. Before is what Start or the last Draw gave, or nil.
	Draw func(before O, deck Deck) (drawn O, over bool)
	// Pay decides a ticket by what its round drew. The payout includes the stake.
	Pay    func(drawn O, terms T, stake uint64) (outcome O, payout uint64)
	Return func(terms T) *big.Rat

	// Start is set for a round that needs no lock and no reveal, and takes a beacon from each block
	// after its betting. It returns the round before the first, or refuses the table's settings.
	Start func(config *types.TableConfig) (O, error)
	// Retrace is set with Start. It reads from an outcome, however forged, what a verifier needs to draw it
	// again: the settings that its round started with, its number of ticks, and its terms before any cash-out.
	Retrace func(outcome O) (config *types.TableConfig, ticks uint32, joined T)
	// CashOut, if set, returns a ticket's terms once its player has asked to stop. The next Draw still counts for it.
	CashOut func(drawn O, terms T) (T, error)
}

// Tickets is TicketRules for any game.
type Tickets TicketRules[proto.Message, proto.Message]

// NewShared makes a game's rules fit the pipeline.
func NewShared[T, O proto.Message](game types.Game, rules TicketRules[T, O]) *Shared {
	tickets := &Tickets{
		Join: func(held, asked proto.Message, stake uint64) (proto.Message, error) {
			return rules.Join(as[T](held), as[T](asked), stake)
		},
		Profit: func(terms proto.Message, stake uint64) uint64 { return rules.Profit(as[T](terms), stake) },
		Chips:  func(terms proto.Message, stake uint64) []*types.Chip { return rules.Chips(as[T](terms), stake) },
		Draw:   func(before proto.Message, deck Deck) (proto.Message, bool) { return rules.Draw(as[O](before), deck) },
		Pay: func(drawn, terms proto.Message, stake uint64) (proto.Message, uint64) {
			return rules.Pay(as[O](drawn), as[T](terms), stake)
		},
		Return: func(terms proto.Message) *big.Rat { return rules.Return(as[T](terms)) },
	}
	if rules.Start != nil {
		tickets.Start = func(config *types.TableConfig) (proto.Message, error) { return rules.Start(config) }
		tickets.Retrace = func(outcome proto.Message) (*types.TableConfig, uint32, proto.Message) {
			return rules.Retrace(as[O](outcome))
		}
	}
	if rules.CashOut != nil {
		tickets.CashOut = func(drawn, terms proto.Message) (proto.Message, error) {
			return rules.CashOut(as[O](drawn), as[T](terms))
		}
	}
	return &Shared{Tag: "boxman/" + game.Name() + "/v1", Tickets: tickets}
}

// CheckTicket holds a whole ticket, however it was built up, to the most that its table allows one player.
func (t *Tickets) CheckTicket(currency *types.Currency, config *types.TableConfig, terms proto.Message, stake uint64) error {
	if err := CheckStakes(currency, &types.Limits{MaxBet: config.MaxBet}, terms, stake); err != nil {
		return err
	}
	if len(t.Chips(terms, stake)) > int(config.MaxBetsPerRound) {
		return types.Reason_TOO_MANY_BETS.Withf("the limit is %d", config.MaxBetsPerRound)
	}
	if t.Profit(terms, stake) > config.MaxExposure {
		return types.Reason_ABOVE_PLAYER_EXPOSURE.Withf("it is %s", currency.Text(config.MaxExposure))
	}
	return nil
}

// Ticks reports whether a round goes on by itself, a beacon at a time.
func (s *Shared) Ticks() bool { return s.Tickets != nil && s.Tickets.Start != nil }

// Seed derives a round's seed from a beacon's signature.
func (s *Shared) Seed(beacon []byte, currency string, roundID uint64) []byte {
	message := append([]byte(s.Tag+"\x00"), beacon...)
	message = append(append(message, currency...), 0)
	seed := sha256.Sum256(binary.BigEndian.AppendUint64(message, roundID))
	return seed[:]
}

// Commitment returns the hash that a locked round publishes for its seed.
func Commitment(seed []byte) []byte {
	hash := sha256.Sum256(seed)
	return hash[:]
}

// RoundStream returns the draws of a round's seed.
func RoundStream(seed []byte, currency string, roundID uint64) *rng.Stream {
	return rng.New(hex.EncodeToString(seed), currency, roundID)
}
