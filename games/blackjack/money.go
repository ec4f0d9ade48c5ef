package blackjack

import (
	"math"

	"github.com/boxman-chain/boxman/types"
)

const (
	// mostStakesAtRisk is reached by a split with both hands doubled.
	mostStakesAtRisk = 4

	insuranceOdds  = 2
	sameSuitOdds   = 25
	sameColourOdds = 12
	mixedPairOdds  = 5
)

// Reserve returns the most that the house can lose on a hand: four stakes. It is MaxUint64 if the
// largest payout does not fit 64 bits. Such a stake must be refused; for any other, no sum overflows.
func Reserve(stake uint64) uint64 {
	if stake > math.MaxUint64/(2*mostStakesAtRisk) {
		return math.MaxUint64
	}
	return mostStakesAtRisk * stake
}

// PairsReserve is Reserve for the Perfect Pairs side bet: 25 side stakes.
func PairsReserve(sideStake uint64) uint64 {
	if sideStake > math.MaxUint64/(1+sameSuitOdds) {
		return math.MaxUint64
	}
	return sameSuitOdds * sideStake
}

// PairsPayout returns what a side bet pays on the player's first two cards, its stake included.
// The caller has set aside PairsReserve(sideStake).
func PairsPayout(cards []uint32, sideStake uint64) uint64 {
	switch {
	case len(cards) < 2 || rank(cards[0]) != rank(cards[1]):
		return 0
	case suit(cards[0]) == suit(cards[1]):
		return (1 + sameSuitOdds) * sideStake
	case isRed(cards[0]) == isRed(cards[1]):
		return (1 + sameColourOdds) * sideStake
	default:
		return (1 + mixedPairOdds) * sideStake
	}
}

// Staked returns all that the player has put in: the opening stake, a split, doubles and insurance.
func Staked(game *types.Blackjack) uint64 {
	staked := game.GetStake()
	for i, hand := range game.GetHands() {
		if i > 0 {
			staked += game.Stake
		}
		if hand.Doubled {
			staked += game.Stake
		}
	}
	return staked + InsuranceStake(game)
}

// InsuranceStake returns what the player has paid for insurance.
func InsuranceStake(game *types.Blackjack) uint64 {
	if insurance := game.GetInsurance(); insurance == types.Blackjack_BOUGHT_PAYS_OUT || insurance == types.Blackjack_BOUGHT_DOES_NOT_PAY_OUT {
		return premium(game)
	}
	return 0
}

// Payout returns all that comes back to the player, stakes included. It is 0 until the game is Over.
func Payout(game *types.Blackjack) uint64 {
	var payout uint64
	for _, hand := range game.GetHands() {
		payout += outcomePayout(game, hand.Outcome)
	}
	return payout
}

func outcomePayout(game *types.Blackjack, outcome types.Blackjack_Outcome) uint64 {
	switch outcome {
	case types.Blackjack_PUSH:
		return game.Stake
	case types.Blackjack_WIN, types.Blackjack_DOUBLE_DOWN_PUSH:
		return 2 * game.Stake
	case types.Blackjack_BLACKJACK:
		return 5 * game.Stake / 2
	case types.Blackjack_DOUBLE_DOWN_WIN:
		return 4 * game.Stake
	case types.Blackjack_INSURED:
		return (1 + insuranceOdds) * premium(game)
	default:
		return 0
	}
}

// premium is the price of insurance: half the stake, rounded down.
func premium(game *types.Blackjack) uint64 { return game.Stake / 2 }
