package verify

import (
	"context"
	"slices"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/types"
)

// A Trail collects, from new to old, the events that one settlement at the global table follows from:
// the player's bets and take-downs, back to their settlement before.
type Trail struct {
	settled *types.GlobalTablePlayerSettled
	// changes are newest first, and all of one round.
	changes  []seatChange
	round    uint64
	previous *types.GlobalTablePlayerSettled
	complete bool
}

type seatChange interface {
	GetPlayer() []byte
	GetCurrency() string
	GetRoundId() uint64
}

// NewTrail starts at a settlement.
func NewTrail(settled *types.GlobalTablePlayerSettled) *Trail { return &Trail{settled: settled} }

// Complete reports whether older events no longer matter. Running out of events completes a trail too.
func (t *Trail) Complete() bool { return t.complete }

// Add takes the next older event of the chain, and reports whether it is one of the seat's. Others' may be left out.
func (t *Trail) Add(event *types.Event) (used bool) {
	if t.complete {
		return false
	}
	// Bets that stand through a roll are settled after it is revealed, and before their seat is next changed.
	if round, is := reveals(event, t.settled.Currency); is {
		t.complete = round < t.round
		return false
	}
	change, atTable := event.Payload().(seatChange)
	if !atTable || event.GetGlobalTableBetRejected() != nil || change.GetCurrency() != t.settled.Currency || !slices.Equal(change.GetPlayer(), t.settled.Player) {
		return false
	}
	if t.previous = event.GetGlobalTablePlayerSettled(); t.previous != nil || change.GetRoundId() < t.round {
		t.complete = true
		return t.previous != nil
	}
	t.changes, t.round = append(t.changes, change), change.GetRoundId()
	return true
}

// reveals reports whether an event reveals a roll at a table. Its first opening stands for the roll of round 0.
func reveals(event *types.Event, currency string) (round uint64, is bool) {
	if outcome := event.GetGlobalTableOutcome(); outcome != nil {
		return outcome.GetRound().GetRoundId(), outcome.Currency == currency
	}
	opened := event.GetGlobalTableRoundOpened()
	return 0, opened.GetRound().GetRoundId() == 1 && opened.Currency == currency
}

// TableBet is what one roll did to one player, recomputed.
type TableBet struct {
	Player types.Address
	// Seat has the positions and armed modifiers that the roll found.
	Seat *types.Seat
	// Result has no results if the roll left every bet as it was.
	Result *types.RollResult
}

// CheckSettlement places a complete trail's bets and rolls them again, and holds the whole settlement to that.
// It returns what one of its rounds did, also if the rest is invalid. That has no Result if nothing stood then.
//
// It takes two things as recorded: the bets that the settlement before left standing, and the dice, which Round checks.
func (v Verifier) CheckSettlement(ctx context.Context, trail *Trail, roundID uint64) (TableBet, error) {
	settled := trail.settled
	player, err := types.AddressFromBytes(settled.Player)
	if err != nil {
		return TableBet{}, invalid("a settlement names no player")
	}
	bet := TableBet{Player: player}
	seat, err := v.seatOf(ctx, trail)
	if err != nil {
		return bet, err
	}
	want := &types.GlobalTablePlayerSettled{}
	for seat.Standing() && seat.LastSettledRound < settled.RoundId {
		roll, err := v.Client.Roll(ctx, settled.Currency, seat.LastSettledRound+1)
		if err != nil {
			return bet, err
		}
		before := seat.CloneVT()
		result := craps.RollSeat(seat, roll)
		if seat.LastSettledRound == roundID {
			bet.Seat, bet.Result = before, result
		}
		if _, payout := craps.Decided(result.Results); len(result.Results) > 0 {
			want.Rolls, want.Payout = append(want.Rolls, result), want.Payout+payout+result.Bonus
		}
	}
	want.Positions = seat.Positions
	if got := (&types.GlobalTablePlayerSettled{Rolls: settled.Rolls, Payout: settled.Payout, Positions: settled.Positions}); !proto.Equal(got, want) {
		return bet, invalid("the bets of %s come to {%v}, and were settled as {%v}", player, want, got)
	}
	return bet, nil
}

// seatOf returns the seat that a trail's settlement found.
func (v Verifier) seatOf(ctx context.Context, trail *Trail) (*types.Seat, error) {
	previous := trail.previous.CloneVT()
	seat := &types.Seat{LastSettledRound: previous.GetRoundId(), Positions: previous.GetPositions()}
	if err := checkPositions(seat.Positions); err != nil || len(trail.changes) == 0 {
		return seat, err
	}
	if trail.round == 0 || trail.round > trail.settled.RoundId || seat.Standing() && seat.LastSettledRound+1 != trail.round {
		return nil, invalid("bets were changed in round %d, between settlements of rounds %d and %d", trail.round, seat.LastSettledRound, trail.settled.RoundId)
	}
	seat.LastSettledRound = trail.round - 1
	roll, err := v.Client.Roll(ctx, trail.settled.Currency, trail.round)
	if err != nil {
		return nil, err
	}
	for _, change := range slices.Backward(trail.changes) {
		if err := changeSeat(seat, roll.PointBefore, change); err != nil {
			return nil, invalid("round %d took a change of bets that the rules refuse: %v", trail.round, err)
		}
	}
	return seat, checkPositions(seat.Positions)
}

func changeSeat(seat *types.Seat, point uint32, change seatChange) (err error) {
	switch change := change.(type) {
	case *types.GlobalTableBetAccepted:
		seat.Armed = append(seat.Armed, change.Armed...)
		for i := 0; i < len(change.Bets) && err == nil; i++ {
			seat.Positions, _, err = craps.Place(seat.Positions, point, change.Bets[i])
		}
	case *types.GlobalTableBetsRemoved:
		for _, position := range change.Removed {
			spot := &types.Spot{Type: position.GetType(), Target: position.GetTarget()}
			// Odds may have come down with their base already.
			stands := slices.ContainsFunc(seat.Positions, func(p *types.Position) bool { return p.Type == spot.Type && p.Target == spot.Target })
			if stands && err == nil {
				seat.Positions, _, err = craps.TakeDown(seat.Positions, point, spot)
			}
		}
	}
	return err
}
