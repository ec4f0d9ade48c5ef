package handlers

import (
	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/types"
)

// A part is a piece of a bet that wins and loses by itself. Holds follow each one's funding: were it
// pooled, held chips could be added to a bet that has turned poor, and would carry its loss.
// Most bets have none, and are one whole.
type part struct {
	name          uint32
	stake, payout uint64
}

const insurancePart = 1

func spotPart(bet types.Bet_Type, target uint32) uint32 { return 100*uint32(bet) + target }

func orWhole(parts []part, stake, payout uint64) []part {
	if parts == nil {
		return []part{{stake: stake, payout: payout}}
	}
	return parts
}

// crapsParts spares a wallet without holds the work.
func crapsParts[T any](l *ledger, list []T, partOf func(T) part) (parts []part) {
	if len(l.wallet.Holds) > 0 {
		for _, each := range list {
			parts = append(parts, partOf(each))
		}
	}
	return parts
}

func placedPart(bet *types.Bet) part { return part{spotPart(bet.Type, bet.Target), bet.Amount, 0} }

func returnedPart(position *types.Position) part {
	return part{spotPart(position.Type, position.Target), position.Stake, position.Stake}
}

// thrownParts shares a modifier's bonus among the decided positions by their stakes.
func (l *ledger) thrownParts(thrown throw, bonus uint64) []part {
	stake := thrown.stake
	return crapsParts(l, thrown.results, func(result *types.PositionResult) part {
		if result.Outcome == types.PositionResult_MOVED {
			return part{}
		}
		share, _ := types.MulDiv(bonus, result.Stake, stake)
		stake, bonus = stake-result.Stake, bonus-share
		return part{spotPart(result.Type, result.Target), result.Stake, result.Payout + share}
	})
}

// followMoves comes after the roll's payout, which has cleared the number that come bets travel to.
func (l *ledger) followMoves(bet betRef, thrown throw, dice craps.Dice) {
	for _, result := range thrown.results {
		if result.Outcome == types.PositionResult_MOVED {
			l.holds.moved(bet, spotPart(result.Type, result.Target), spotPart(result.Type, dice.Total()))
		}
	}
}

func actionParts(action types.Blackjack_Action, cost uint64) []part {
	if action == types.Blackjack_BUY_INSURANCE {
		return []part{{name: insurancePart, stake: cost}}
	}
	return nil
}

// handParts gives none for a hand of another game.
func handParts(game *types.Blackjack) []part {
	if game == nil {
		return nil
	}
	stake, payout, insurance := blackjack.Staked(game), blackjack.Payout(game), part{insurancePart, blackjack.InsuranceStake(game), 0}
	if game.Insurance == types.Blackjack_BOUGHT_PAYS_OUT {
		insurance.payout = payout
	}
	return []part{{0, stake - insurance.stake, payout - insurance.payout}, insurance}
}

// placeOldStakes puts a migrated hold's staked chips on the bets that stand, since version 1 did not
// record which they were on. Left unplaced, they would claim the player's next bet of their own chips.
func (w creditHolds) placeOldStakes(hand *types.OpenHand) {
	if len(w.Holds) == 0 || len(w.Holds[0].Stakes) == 0 {
		return
	}
	hold := w.Holds[0]
	unplaced := &hold.Stakes[0].Amount
	place := func(bet betRef, standing part) {
		move(unplaced, &potOf(bet, standing.name).ensureIn(hold).Amount, min(*unplaced, standing.stake))
	}
	for _, position := range w.Seat.GetPositions() {
		place(betRef{game: types.Game_GLOBAL_TABLE}, returnedPart(position))
	}
	for _, position := range w.Craps.GetPositions() {
		place(betRef{game: types.Game_CRAPS}, returnedPart(position))
	}
	if hand.GetCurrency() == w.Currency {
		for _, standing := range handParts(hand.Game) {
			place(betRef{types.Game_BLACKJACK, hand.Id}, standing)
		}
	}
	w.tidy()
}

// A pot is where a hold has chips at stake.
type pot struct {
	betRef
	part uint32
}

// potOf leaves out a craps bet's id, since a position outlasts the rounds and rolls that add to it.
func potOf(bet betRef, part uint32) pot {
	if bet.game == types.Game_GLOBAL_TABLE || bet.game == types.Game_CRAPS {
		bet.id = 0
	}
	return pot{bet, part}
}

func (p pot) in(hold *types.Hold) *types.HeldStake {
	for _, held := range hold.Stakes {
		if held.Game == p.game && held.BetId == p.id && held.Part == p.part {
			return held
		}
	}
	return nil
}

func (p pot) ensureIn(hold *types.Hold) *types.HeldStake {
	held := p.in(hold)
	if held == nil {
		held = &types.HeldStake{Game: p.game, BetId: p.id, Part: p.part}
		hold.Stakes = append(hold.Stakes, held)
	}
	return held
}
