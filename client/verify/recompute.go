package verify

import (
	"errors"
	"fmt"
	"math"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/games/dice"
	"github.com/boxman-chain/boxman/games/limbo"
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

// Recompute plays a bet again and compares its outcome, stake and payout with the record.
// A blackjack hand takes seeds for each of its steps, and any other bet takes one set.
// It returns how many draws the bet had taken before each set was used.
func Recompute(bet *types.BetSettled, seeds []Seeds) (drawsBefore []uint64, err error) {
	steps := 1
	if hand := bet.GetBlackjack(); hand != nil {
		steps = len(hand.Steps)
	}
	if len(seeds) != steps {
		return nil, invalid("the bet has %d steps, and there are seeds for %d", steps, len(seeds))
	}
	var played *types.BetSettled
	drawsBefore = make([]uint64, steps)
	switch bet.GetGame() {
	case types.Game_BLACKJACK:
		played, err = replayHand(bet.GetBlackjack(), seeds, drawsBefore)
	case types.Game_DICE, types.Game_LIMBO, types.Game_PERFECT_PAIRS, types.Game_CRAPS:
		if bet.GetBlackjack() != nil {
			return nil, invalid("a %s bet has a blackjack hand for its outcome", bet.Game)
		}
		played, err = oneStepGames[bet.Game](bet, seeds[0].Stream(0))
	default:
		err = invalid("%s is not a game that one player's seeds decide", bet.GetGame())
	}
	if err != nil {
		return nil, err
	}
	return drawsBefore, compare(bet, played)
}

// Each returns the stake, payout and outcome that the record should have.
var oneStepGames = map[types.Game]func(*types.BetSettled, *rng.Stream) (*types.BetSettled, error){
	types.Game_DICE:          replayDice,
	types.Game_LIMBO:         replayLimbo,
	types.Game_PERFECT_PAIRS: replayPairs,
	types.Game_CRAPS:         replayCraps,
}

func compare(recorded, played *types.BetSettled) error {
	has, want := &types.BetSettled{Outcome: recorded.Outcome}, &types.BetSettled{Outcome: played.Outcome}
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

func replayDice(bet *types.BetSettled, stream *rng.Stream) (*types.BetSettled, error) {
	terms, best := bet.GetDice().GetTerms(), dice.Defaults()
	// The default settings are the most generous, so they bound the price under any others.
	top, err := dice.Price(best, terms.GetThreshold(), terms.GetAbove())
	if err != nil || terms.Multiplier < best.MinMultiplier || terms.Multiplier > top.Multiplier {
		return nil, invalid("no settings offer dice at {%v}", terms)
	}
	outcome, payout := dice.Play(terms, bet.Stake, stream)
	played := &types.BetSettled{Stake: bet.Stake, Payout: payout, Outcome: &types.BetSettled_Dice{Dice: outcome}}
	return played, checkStake(bet.Stake, dice.Profit(terms, bet.Stake))
}

func replayLimbo(bet *types.BetSettled, stream *rng.Stream) (*types.BetSettled, error) {
	terms, settings := bet.GetLimbo().GetTerms(), limbo.Defaults()
	settings.Rtp = terms.GetRtp()
	if _, err := limbo.Price(settings, terms.GetTarget()); err != nil || limbo.CheckSettings(settings) != nil {
		return nil, invalid("no settings offer limbo at {%v}", terms)
	}
	outcome, payout := limbo.Play(terms, bet.Stake, stream)
	played := &types.BetSettled{Stake: bet.Stake, Payout: payout, Outcome: &types.BetSettled_Limbo{Limbo: outcome}}
	return played, checkStake(bet.Stake, limbo.Profit(terms, bet.Stake))
}

func replayPairs(bet *types.BetSettled, stream *rng.Stream) (*types.BetSettled, error) {
	// The main stake has no bearing on the cards.
	cards := blackjack.Deal(0, stream).Hands[0].Cards
	return &types.BetSettled{
		Stake: bet.Stake, Payout: blackjack.PairsPayout(cards, bet.Stake),
		Outcome: &types.BetSettled_PerfectPairs{PerfectPairs: &types.PairsOutcome{HandId: bet.GetPerfectPairs().GetHandId(), Cards: cards}},
	}, checkStake(bet.Stake, blackjack.PairsReserve(bet.Stake))
}

func replayHand(recorded *types.BlackjackOutcome, seeds []Seeds, drawsBefore []uint64) (*types.BetSettled, error) {
	game := &types.Blackjack{Stake: recorded.GetGame().GetStake()}
	err := checkStake(game.Stake, blackjack.Reserve(game.Stake))
	if err != nil {
		return nil, err
	}
	var draws uint64
	for i, step := range recorded.Steps {
		if !wellFormed(step) {
			return nil, invalid("step %d, {%v}, is neither a deal, an action nor a timeout", i+1, step)
		}
		stream := seeds[i].Stream(draws)
		if game, err = blackjack.Step(game, step, stream); err != nil {
			return nil, invalid("step %d: %v", i+1, err)
		}
		drawsBefore[i], draws = draws, stream.Draws()
	}
	if !blackjack.Over(game) {
		return nil, invalid("the hand is not over after its %d steps", len(recorded.Steps))
	}
	return &types.BetSettled{
		Stake: blackjack.Staked(game), Payout: blackjack.Payout(game),
		Outcome: &types.BetSettled_Blackjack{Blackjack: &types.BlackjackOutcome{Game: game, Steps: recorded.Steps}},
	}, nil
}

func wellFormed(step *types.HandStep) bool {
	switch step.GetKind() {
	case types.HandStep_DEAL, types.HandStep_TIMEOUT:
		return step != nil && step.Action == types.Blackjack_NO_ACTION
	default:
		return step.Kind == types.HandStep_ACTION
	}
}
