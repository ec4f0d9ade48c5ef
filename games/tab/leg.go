// Package tab is the off-chain channel for dice, limbo and blackjack: its moves, its hashes and their
// replay. The house, the client, the chain and every verifier run this code. See docs/tab-protocol.md.
package tab

import (
	"cmp"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/games/dice"
	"github.com/boxman-chain/boxman/games/limbo"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

// Leg is a tab's play under one server seed. Only its methods may change its fields.
type Leg struct {
	Terms *types.TabTerms
	// Start is h₀, and Hash the hash after Moves moves.
	Start, Hash Hash
	Moves       uint32
	// Balance and HouseStake always add up to what they did at the start. An open hand's stakes are with the house.
	Balance, HouseStake uint64
	// Nonce is the last one used.
	Nonce uint32
	Hand  *types.OpenHand
	// Last is the move that ended the leg, or the zero Move.
	Last Move
	// Decided counts the bets that Wagered and Paid sum.
	Decided       uint64
	Wagered, Paid types.Sum
	// Watch, if set, gets a BalanceUpdated or BetSettled for all that happens. They do not hold the seed.
	Watch func(event proto.Message)

	rules types.Rules
	money *types.Currency
	// stream is a function, so that no way of printing a Leg shows the seed. Each call ends the last one's stream.
	stream func(clientSeed string, nonce, draws uint64) *rng.Stream
	bets   uint32
}

// NewLeg starts a leg, if the seed is the one that its terms commit to.
func NewLeg(terms *types.TabTerms, seed Seed) (*Leg, error) {
	if string(seed.Commitment()) != string(terms.Commitment) {
		return nil, types.Reason_WRONG_SEED
	}
	start := StartHash(terms)
	return &Leg{
		Terms: terms, Start: start, Hash: start, Balance: terms.Balance, HouseStake: terms.HouseStake,
		rules: terms.Settings.Rules(), money: terms.Money(), stream: rng.New(seed.Text(), "", 0).Switch,
	}, nil
}

// Over reports whether a close or a rotation has ended the leg.
func (l *Leg) Over() bool { return l.Last.Kind.Ends() }

// Takes refuses a move that cannot be part of the transcript at all.
func (l *Leg) Takes(raw []byte) error {
	switch {
	case len(raw) == 0 || len(raw) > MaxMoveBytes:
		return types.Reason_UNREADABLE_MOVE.Withf("a move has 1 to %d bytes", MaxMoveBytes)
	case l.Over():
		return types.Reason_LEG_OVER.Withf("a close or a rotation has ended it")
	case l.Moves < MaxMoves:
		return nil
	}
	if move, _ := decodeMove(l.rules, raw); !move.Kind.Ends() {
		return types.Reason_LEG_OVER.Withf("after %d moves only a close or a rotation can", MaxMoves)
	}
	return nil
}

// Check returns the refusal that a move would get, if any. It draws and changes nothing.
func (l *Leg) Check(move Move) error {
	_, err := l.accept(move)
	return err
}

// Play adds a move to the transcript. A refusal by the rules is part of the result; the error is that of Takes.
func (l *Leg) Play(raw []byte) (Result, error) {
	if err := l.Takes(raw); err != nil {
		return Result{}, err
	}
	var bet accepted
	move, refusal := decodeMove(l.rules, raw)
	if refusal == nil {
		bet, refusal = l.accept(move)
	}
	result := Result{Nonce: l.Nonce}
	if refusal == nil {
		result = l.run(move, bet)
	} else {
		result.Reason, _ = types.ReasonOf(refusal)
	}
	result.Balance = l.Balance
	var buffer [128]byte
	l.Hash, l.Moves = l.Hash.Next(raw, result.Append(buffer[:0])), l.Moves+1
	return result, nil
}

// accepted is what checking a move has worked out.
type accepted struct {
	dice  *types.DiceTerms
	limbo *types.LimboTerms
	cost  uint64 // of a blackjack action
}

func (l *Leg) accept(move Move) (bet accepted, err error) {
	switch move.Kind {
	case Dice:
		if bet.dice, err = dice.Price(l.Terms.Settings.Game(types.Game_DICE), move.Threshold, move.Above); err == nil {
			err = l.checkBet(types.Game_DICE, move.Stake, dice.Profit(bet.dice, move.Stake))
		}
	case Limbo:
		if bet.limbo, err = limbo.Price(l.Terms.Settings.Game(types.Game_LIMBO), move.Target); err == nil {
			err = l.checkBet(types.Game_LIMBO, move.Stake, limbo.Profit(bet.limbo, move.Stake))
		}
	case Deal:
		err = l.checkDeal(move)
	case Act:
		bet.cost, err = l.checkAction(move.Action)
	}
	return bet, err
}

func (l *Leg) checkBet(game types.Game, stake, profit uint64) error {
	if err := l.money.CheckBet(game, stake, profit); err != nil {
		return err
	}
	return l.checkCover(stake, profit)
}

// checkCover makes sure that the player can pay the stake, and the house its win on top of an open hand's.
func (l *Leg) checkCover(stake, profit uint64) error {
	if err := l.money.CheckFunds(stake, l.Balance); err != nil {
		return err
	}
	free := l.HouseStake
	if l.Hand != nil {
		free -= blackjack.Staked(l.Hand.Game) + blackjack.Reserve(l.Hand.Game.Stake)
	}
	if profit > free {
		return types.Reason_HOUSE_STAKE_TOO_SMALL.Withf("it can pay %s", l.money.Text(free))
	}
	return nil
}

func (l *Leg) run(move Move, bet accepted) Result {
	seed := cmp.Or(move.ClientSeed, l.Terms.ClientSeed)
	switch move.Kind {
	case Dice:
		outcome, payout := dice.Play(bet.dice, move.Stake, l.begin(types.Game_DICE, move.Stake, seed))
		if event := l.conclude(types.Game_DICE, l.bets, l.Nonce, move.Stake, payout, seed); event != nil {
			event.Outcome = &types.BetSettled_Dice{Dice: outcome}
			l.Watch(event)
		}
		return Result{Bet: l.bets, Nonce: l.Nonce, Payout: payout, Value: uint64(outcome.Roll)}
	case Limbo:
		outcome, payout := limbo.Play(bet.limbo, move.Stake, l.begin(types.Game_LIMBO, move.Stake, seed))
		if event := l.conclude(types.Game_LIMBO, l.bets, l.Nonce, move.Stake, payout, seed); event != nil {
			event.Outcome = &types.BetSettled_Limbo{Limbo: outcome}
			l.Watch(event)
		}
		return Result{Bet: l.bets, Nonce: l.Nonce, Payout: payout, Value: outcome.Result}
	case Deal:
		return l.deal(move, seed)
	case Act:
		return l.act(move.Action, bet.cost, seed)
	default:
		l.Last = move
		return Result{Nonce: l.Nonce}
	}
}

// begin takes a new bet's stake and returns its stream.
func (l *Leg) begin(game types.Game, stake uint64, clientSeed string) *rng.Stream {
	l.bets++
	l.Nonce++
	l.setBalance(game, l.bets, l.Balance-stake)
	return l.stream(clientSeed, uint64(l.Nonce), 0)
}

// conclude pays a bet. If anyone watches, it returns the event, for the caller to add the outcome.
func (l *Leg) conclude(game types.Game, bet, nonce uint32, stake, payout uint64, clientSeed string) *types.BetSettled {
	l.setBalance(game, bet, l.Balance+payout)
	l.Decided++
	l.Wagered.Grow(stake)
	l.Paid.Grow(payout)
	if l.Watch == nil {
		return nil
	}
	event := l.Terms.NewBet(game, uint64(bet), uint64(nonce), clientSeed)
	event.Stake, event.Payout = stake, payout
	return event
}

// setBalance moves money between the player and the house.
func (l *Leg) setBalance(game types.Game, bet uint32, balance uint64) {
	before, pot := l.Balance, l.Balance+l.HouseStake
	if balance > pot {
		panic("a tab's payout is above what was checked")
	}
	l.Balance, l.HouseStake = balance, pot-balance
	if l.Watch != nil && balance != before {
		l.Watch(&types.BalanceUpdated{
			Player: l.Terms.Player, Currency: l.Terms.Currency, Tag: types.BalanceUpdated_BET, Before: before, After: balance,
			Game: game, BetId: uint64(bet), Tab: l.Terms.TabLeg(), TabMove: l.Moves + 1,
		})
	}
}
