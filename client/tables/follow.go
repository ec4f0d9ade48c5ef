package tables

import (
	"context"
	"errors"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/types"
)

var errDecided = errors.New("the bets are decided")

// Follow shows each roll and each of the player's settlements and take-downs, from the receipt
// of some bets until none of those bets stands. It settles the player if nobody else does.
func (p Player) Follow(ctx context.Context, placed *client.Receipt, show func(height uint64, event *types.Event) error) error {
	f := follower{Player: p, standing: map[spot]bool{}}
	// The bets' own block may go on to take them down.
	err := p.Client.Follow(ctx, placed.Height, func(block *client.Block) error {
		for _, receipt := range block.Receipts {
			for _, event := range receipt.Events {
				if receipt.Hash == placed.Hash {
					f.place(event.GetGlobalTableBetAccepted())
				} else if len(f.standing) > 0 && f.apply(event) {
					if err := show(block.Height, event); err != nil {
						return err
					}
				}
			}
		}
		return f.afterBlock(ctx)
	})
	if errors.Is(err, errDecided) {
		return nil
	}
	return err
}

type spot struct {
	bet    types.Bet_Type
	target uint32
}

type follower struct {
	Player
	standing           map[spot]bool
	settled, finalized uint64
}

func (f *follower) place(accepted *types.GlobalTableBetAccepted) {
	for _, bet := range accepted.GetBets() {
		f.standing[spot{bet.Type, bet.Target}] = true
	}
}

// apply reports whether the event concerns the player.
func (f *follower) apply(event *types.Event) bool {
	if inCurrency, ok := event.Payload().(interface{ GetCurrency() string }); !ok || inCurrency.GetCurrency() != f.Currency {
		return false
	}
	if player, ok := event.Player(); ok && player != f.Sender.Address() {
		return false
	}
	switch e := event.Payload().(type) {
	case *types.GlobalTableOutcome:
		return true
	case *types.GlobalTablePlayerSettled:
		f.settled = e.RoundId
		for _, roll := range e.Rolls {
			f.roll(roll)
		}
		return true
	case *types.GlobalTableBetsRemoved:
		for _, position := range e.Removed {
			delete(f.standing, spot{position.Type, position.Target})
		}
		return true
	case *types.GlobalTableFinalized:
		f.finalized = e.Round.GetRoundId()
	}
	return false
}

func (f *follower) roll(roll *types.RollResult) {
	// Arrivals come last: the same roll may have decided an older bet on their number.
	var arrivals []spot
	for _, result := range roll.Results {
		from := spot{result.Type, result.Target}
		if f.standing[from] && result.Outcome == types.PositionResult_MOVED {
			arrivals = append(arrivals, spot{result.Type, roll.D1 + roll.D2})
		}
		delete(f.standing, from)
	}
	for _, to := range arrivals {
		f.standing[to] = true
	}
}

func (f *follower) afterBlock(ctx context.Context) (err error) {
	switch {
	case len(f.standing) == 0:
		return errDecided
	case f.settled < f.finalized:
		f.settled, err = f.Settle(ctx, []types.Address{f.Sender.Address()}, nil)
	}
	return err
}
