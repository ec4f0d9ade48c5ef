package verify

import (
	"context"
	"errors"
	"fmt"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/types"
)

const (
	// maxSteps is more than any hand can have: each of two hands takes 21 cards at most.
	maxSteps = 64
	// longestBettingMs is the longest betting window that a table can be given.
	longestBettingMs = 60 * 60 * 1000
)

// Verifier checks records against the blocks of a node.
type Verifier struct {
	Client *client.Client
	// GroupKey, if set, is the only key trusted. Otherwise the node names the key of each height.
	GroupKey []byte
}

// Bet fetches a decided bet and checks it.
func (v Verifier) Bet(ctx context.Context, id uint64) (*types.BetSettled, []Step, error) {
	bet, err := v.Client.Bet(ctx, id)
	if err != nil {
		return nil, nil, err
	}
	steps, err := v.CheckBet(ctx, bet)
	return bet, steps, err
}

// CheckBet recomputes a bet from its beacons, and checks that the block before each beacon's height
// sealed it on the terms that its player signed. It takes two things as recorded: the bankroll,
// and the point and positions that a private craps roll inherits from earlier rolls.
//
// A tab's bet is recomputed from the seed that its commitment names, or gives ErrLiveSeed. Its
// terms are taken as recorded; CheckTabBet holds them to the chain.
func (v Verifier) CheckBet(ctx context.Context, bet *types.BetSettled) ([]Step, error) {
	beacons, err := v.beacons(ctx, Heights(bet))
	if err != nil {
		return nil, err
	}
	steps, err := Bet(bet, beacons)
	if err != nil || len(beacons) == 0 {
		return steps, err
	}
	status, err := v.Client.Status(ctx)
	if err != nil {
		return nil, err
	}
	for i := len(steps) - len(beacons); i < len(steps); i++ {
		block, err := v.Client.Block(ctx, steps[i].Height-1)
		if err != nil {
			return nil, fmt.Errorf("the block that sealed the bet: %w", err)
		}
		if err := checkSeal(bet, i, block, status.ChainID); err != nil {
			return nil, err
		}
	}
	return steps, nil
}

func (v Verifier) beacons(ctx context.Context, heights []uint64) ([]Beacon, error) {
	if len(heights) > maxSteps {
		return nil, invalid("no hand has %d steps", len(heights))
	}
	beacons := make([]Beacon, len(heights))
	for i, height := range heights {
		if height < 2 {
			return nil, invalid("no wager can be sealed to beacon %d", height)
		}
		signature, err := v.Client.Beacon(ctx, height)
		if err != nil {
			return nil, fmt.Errorf("the beacon of height %d: %w", height, err)
		}
		key, err := v.KeyAt(ctx, height)
		if err != nil {
			return nil, err
		}
		beacons[i] = Beacon{height, signature, key}
	}
	return beacons, nil
}

// KeyAt returns the group key that a height's beacon must verify under.
func (v Verifier) KeyAt(ctx context.Context, height uint64) ([]byte, error) {
	if v.GroupKey != nil {
		return v.GroupKey, nil
	}
	group, err := v.Client.BeaconGroup(ctx, height)
	if err != nil {
		return nil, err
	}
	if len(group.Commitments) == 0 {
		return nil, invalid("the beacon group of height %d has no key", height)
	}
	return group.Commitments[0], nil
}

// Round is a table roll that has passed its checks.
type Round struct {
	Step
	// OpenedAt is the block that fixed the beacon's height. It is 0, and that check was left out,
	// if the node no longer has the block.
	OpenedAt uint64 `json:"openedAt"`
}

// Round fetches a revealed round's roll and checks it.
func (v Verifier) Round(ctx context.Context, currency string, id uint64) (*types.Roll, Round, error) {
	roll, err := v.Client.Roll(ctx, currency, id)
	if err != nil {
		return nil, Round{}, err
	}
	if roll.RoundId != id {
		return roll, Round{}, invalid("the node gave round %d for round %d", roll.RoundId, id)
	}
	round, err := v.CheckRound(ctx, currency, roll)
	return roll, round, err
}

// CheckRound recomputes a roll, and checks its beacon height and point against the round's opening.
func (v Verifier) CheckRound(ctx context.Context, currency string, roll *types.Roll) (Round, error) {
	key, err := v.KeyAt(ctx, roll.GetBeaconHeight())
	if err != nil {
		return Round{}, err
	}
	step, err := Roll(roll, currency, key)
	if err != nil {
		return Round{}, err
	}
	opened, height, err := v.openingBefore(ctx, currency, roll.BeaconHeight)
	switch {
	case errors.Is(err, client.ErrPruned):
		return Round{Step: step}, nil
	case err != nil:
		return Round{}, err
	case opened.GetRoundId() != roll.RoundId || opened.GetBeaconHeight() != roll.BeaconHeight:
		return Round{}, invalid("round %d was not opened with beacon %d", roll.RoundId, roll.BeaconHeight)
	case opened.GetMainPoint() != roll.PointBefore:
		return Round{}, invalid("the round opened with the point %d, and the record has %d", opened.GetMainPoint(), roll.PointBefore)
	default:
		return Round{step, height}, nil
	}
}

// openingBefore returns the round that opened last before a beacon's height, or nil, and its block.
func (v Verifier) openingBefore(ctx context.Context, currency string, beaconHeight uint64) (*types.Round, uint64, error) {
	chain, err := v.Client.Chain(ctx)
	if err != nil {
		return nil, 0, err
	}
	table, err := v.Client.Table(ctx, currency)
	if err != nil {
		return nil, 0, err
	}
	if chain.MsPerView == 0 {
		return nil, 0, invalid("the chain's blocks take no time")
	}
	// Unless the betting window has been changed since, one block tells.
	if window := chain.Views(table.Config.GetBettingMs()); 0 < window && window < beaconHeight {
		if round, _ := v.openedIn(ctx, currency, beaconHeight-window); round.GetBeaconHeight() == beaconHeight {
			return round, beaconHeight - window, nil
		}
	}
	for window := uint64(1); window < beaconHeight && window <= chain.Views(longestBettingMs); window++ {
		if round, err := v.openedIn(ctx, currency, beaconHeight-window); round != nil || err != nil {
			return round, beaconHeight - window, err
		}
	}
	return nil, 0, nil
}

func (v Verifier) openedIn(ctx context.Context, currency string, height uint64) (*types.Round, error) {
	block, err := v.Client.Block(ctx, height)
	if err != nil {
		return nil, err
	}
	for event := range block.Events() {
		if opened := event.GetGlobalTableRoundOpened(); opened.GetCurrency() == currency {
			return opened.GetRound(), nil
		}
	}
	return nil, nil
}
