// Package simulate plays seeded bets through the game engines and sets the measured return beside
// the exact one. It decides no money, so unlike the engines it uses floats.
package simulate

import (
	"context"
	"fmt"
	"math/big"

	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/games/dice"
	"github.com/boxman-chain/boxman/games/limbo"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

const (
	// MinBets is the shortest run. An interval from fewer bets would mislead.
	MinBets = 100
	// MaxBets is the longest run.
	MaxBets = 10_000_000_000
	// ClientSeed is the client seed of every simulated bet.
	ClientSeed = "simulate"

	// stake is large enough that no payout is rounded.
	stake = 100
	// batch is how many bets are played between two looks at the context.
	batch = 1 << 14
)

// Options describe a run. The same seed and number of bets always give the same Report.
type Options struct {
	// Seed is the server seed. The bets have nonces from 1 to Bets.
	Seed string
	Bets uint64
	// Progress, if set, is told now and then how many bets are done, and last of all the total.
	Progress func(done uint64)
}

// Report is the result of a run. A return is per unit of opening stake: 1 is breaking even.
type Report struct {
	Bets     uint64
	Measured float64
	// Low and High bound the 95% confidence interval of Measured.
	Low, High float64
	Exact     *big.Rat
}

// Dice repeats a bet that dice.Price gave.
func Dice(ctx context.Context, terms *types.DiceTerms, options Options) (Report, error) {
	played, err := run(ctx, options, func(stream *rng.Stream) int64 {
		_, payout := dice.Play(terms, stake, stream)
		return int64(payout)
	})
	if err != nil {
		return Report{}, err
	}
	return played.allOrNothing(terms.Multiplier, dice.Return(terms)), nil
}

// Limbo repeats a bet that limbo.Price gave.
func Limbo(ctx context.Context, terms *types.LimboTerms, options Options) (Report, error) {
	played, err := run(ctx, options, func(stream *rng.Stream) int64 {
		_, payout := limbo.Play(terms, stake, stream)
		return int64(payout)
	})
	if err != nil {
		return Report{}, err
	}
	return played.allOrNothing(terms.Target, limbo.Return(terms)), nil
}

// Blackjack plays hands by basic strategy, without the side bet. The stakes of doubles and splits
// are taken off what comes back, so the exact return is 1 less the house edge.
func Blackjack(ctx context.Context, options Options) (Report, error) {
	played, err := run(ctx, options, func(stream *rng.Stream) int64 {
		game := blackjack.Deal(stake, stream)
		for !blackjack.Over(game) {
			if err := blackjack.Act(game, blackjack.Advise(game), stream); err != nil {
				panic(err) // advice is always allowed
			}
		}
		return stake + int64(blackjack.Payout(game)) - int64(blackjack.Staked(game))
	})
	if err != nil {
		return Report{}, err
	}
	return played.spread(new(big.Rat).Sub(big.NewRat(1, 1), blackjack.Edge())), nil
}

func run(ctx context.Context, options Options, bet func(*rng.Stream) (returned int64)) (tally, error) {
	var played tally
	if options.Bets < MinBets || options.Bets > MaxBets {
		return played, fmt.Errorf("cannot simulate %d bets; choose from %d to %d", options.Bets, MinBets, uint64(MaxBets))
	}
	for played.bets < options.Bets {
		if err := ctx.Err(); err != nil {
			return played, fmt.Errorf("stopped after %d of %d bets: %w", played.bets, options.Bets, err)
		}
		for range min(batch, options.Bets-played.bets) {
			played.add(bet(rng.New(options.Seed, ClientSeed, played.bets+1)))
		}
		if options.Progress != nil {
			options.Progress(played.bets)
		}
	}
	return played, nil
}
