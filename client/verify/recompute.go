package verify

import (
	"errors"
	"fmt"
	"math"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

// ErrInvalid marks a record that fails a check, as against one that could not be fetched.
var ErrInvalid = errors.New("verification failed")

func invalid(format string, args ...any) error {
	return fmt.Errorf("%w: %s", ErrInvalid, fmt.Sprintf(format, args...))
}

// Seeds name a stream of draws, as any verifier of the provably fair format takes them.
type Seeds struct {
	ServerSeed string `json:"serverSeed"`
	ClientSeed string `json:"clientSeed"`
	Nonce      uint64 `json:"nonce"`
}

// Stream returns the seeds' stream after a number of draws.
func (s Seeds) Stream(draws uint64) *rng.Stream {
	return rng.Resume(s.ServerSeed, s.ClientSeed, s.Nonce, draws)
}

// Recompute plays a bet again and compares its outcome, stake and payout with the record. A hand takes seeds
// for each step that draws, a ticket those of its round for each tick, and any other bet one set.
// It returns how many draws the bet had taken before each set was used.
func Recompute(bet *types.BetSettled, seeds []Seeds) (drawsBefore []uint64, err error) {
	game, err := catalog.Find(bet.GetGame())
	if err != nil {
		return nil, invalid("%v", err)
	}
	var played *types.BetSettled
	drawsBefore = make([]uint64, len(seeds))
	switch {
	case bet.RoundId != 0:
		played, err = replayTicket(bet, seeds)
	case game.Stepped != nil:
		played, err = replayHand(game.Stepped, bet, seeds, drawsBefore)
	case len(seeds) != 1:
		err = invalid("the bet has 1 step, and there are seeds for %d", len(seeds))
	case game.Instant != nil:
		played, err = replayInstant(game.Instant, bet, seeds[0].Stream(0))
	case game.ID == types.Game_PERFECT_PAIRS:
		played, err = replayPairs(bet, seeds[0].Stream(0))
	case game.ID == types.Game_CRAPS:
		played, err = replayCraps(bet, seeds[0].Stream(0))
	default:
		err = invalid("%s is not a game that one player's seeds decide", game.Name())
	}
	if err != nil {
		return nil, err
	}
	return drawsBefore, compare(bet, played)
}

// compare holds a record to the stake, payout, outcome and steps that it should have.
func compare(recorded, played *types.BetSettled) error {
	has, want := &types.BetSettled{Outcome: recorded.Outcome, Steps: recorded.Steps}, &types.BetSettled{Outcome: played.Outcome, Steps: played.Steps}
	switch {
	case !proto.Equal(has, want):
		return invalid("the seeds give the outcome {%v}, and the record has {%v}", want, has)
	case played.Stake != recorded.Stake:
		return invalid("the outcome decides a stake of %d base units, and the record has %d", played.Stake, recorded.Stake)
	case played.Payout != recorded.Payout:
		return invalid("the outcome pays %d base units, and the record has %d", played.Payout, recorded.Payout)
	default:
		return nil
	}
}

// checkStake refuses what no table accepts. A reserve of MaxUint64 means that a win would overflow.
func checkStake(stake, reserve uint64) error {
	if stake == 0 || reserve == math.MaxUint64 {
		return invalid("no stake of %d base units is accepted", stake)
	}
	return nil
}

// termsOf returns the terms in a bet's outcome, which nothing has checked but for their game.
func termsOf(bet *types.BetSettled) (proto.Message, error) {
	terms := bet.AsOutcome().Terms()
	if terms.Game() != bet.Game {
		return nil, invalid("the outcome has no terms of %s", bet.Game.Name())
	}
	return terms.Own(), nil
}

func replayInstant(rules *family.Instant, bet *types.BetSettled, stream *rng.Stream) (*types.BetSettled, error) {
	terms, err := termsOf(bet)
	if err != nil {
		return nil, err
	}
	if err := rules.Offered(terms, bet.Stake); err != nil {
		return nil, invalid("no settings offer %s at {%v}: %v", bet.Game.Name(), terms, err)
	}
	if err := checkStake(bet.Stake, rules.Profit(terms, bet.Stake)); err != nil {
		return nil, err
	}
	outcome, payout := rules.Play(terms, bet.Stake, stream)
	return decided(bet.Game, bet.Stake, outcome, payout), nil
}

func decided(game types.Game, stake uint64, outcome proto.Message, payout uint64) *types.BetSettled {
	bet := &types.BetSettled{Game: game, Stake: stake, Payout: payout}
	bet.SetOwnOutcome(outcome)
	return bet
}

func replayPairs(bet *types.BetSettled, stream *rng.Stream) (*types.BetSettled, error) {
	// The main stake has no bearing on the cards.
	cards := blackjack.Deal(0, stream).Hands[0].Cards
	return &types.BetSettled{
		Stake: bet.Stake, Payout: blackjack.PairsPayout(cards, bet.Stake),
		Outcome: &types.BetSettled_PerfectPairs{PerfectPairs: &types.PairsOutcome{HandId: bet.GetPerfectPairs().GetHandId(), Cards: cards}},
	}, checkStake(bet.Stake, blackjack.PairsReserve(bet.Stake))
}
