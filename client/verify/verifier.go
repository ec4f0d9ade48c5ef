package verify

import (
	"context"
	"fmt"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/types"
)

// maxSteps is more than any hand can have: one of hilo turns 52 cards at most.
const maxSteps = 64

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
// A hand's last step, if it drew nothing, is looked for in the block that settled the bet. A ticket is held
// to its round, as RoundAt checks that, and to the transactions with which its player joined, left and cashed out.
//
// A tab's bet is recomputed from the seed that its commitment names, or gives ErrLiveSeed. Its
// terms are taken as recorded; CheckTabBet holds them to the chain.
func (v Verifier) CheckBet(ctx context.Context, bet *types.BetSettled) ([]Step, error) {
	heights := Heights(bet)
	if bet.GetRoundId() == 0 && len(heights) > maxSteps {
		return nil, invalid("no hand has %d steps", len(heights))
	}
	beacons, err := v.beacons(ctx, heights)
	if err != nil {
		return nil, err
	}
	steps, err := Bet(bet, beacons)
	if err != nil || len(beacons) == 0 {
		return steps, err
	}
	if bet.RoundId != 0 {
		err = v.checkTicket(ctx, bet, steps)
	} else {
		err = v.checkSteps(ctx, bet, steps, len(beacons))
	}
	if err != nil {
		return nil, err
	}
	return steps, nil
}

// checkSteps holds a recomputed bet to what its player signed for its last steps, which were taken on chain.
func (v Verifier) checkSteps(ctx context.Context, bet *types.BetSettled, steps []Step, onChain int) error {
	status, err := v.Client.Status(ctx)
	if err != nil {
		return err
	}
	for i := len(steps) - onChain; i < len(steps); i++ {
		block, err := v.Client.Block(ctx, steps[i].Height-1)
		if err != nil {
			return fmt.Errorf("the block that sealed the bet: %w", err)
		}
		if err := checkSeal(bet, i, block, status.ChainID); err != nil {
			return err
		}
	}
	if bet.Tab != nil || len(bet.HandSteps()) <= len(steps) {
		return nil
	}
	switch settled, receipt, err := v.Client.BetReceipt(ctx, bet.Id); {
	case err != nil:
		return fmt.Errorf("the block that settled the bet: %w", err)
	case !proto.Equal(&types.BetSettled{Steps: settled.Steps}, &types.BetSettled{Steps: bet.Steps}):
		return invalid("block %d settled the hand after other steps: %v", receipt.Height, settled.Steps)
	default:
		return checkEnding(bet, receipt, status.ChainID)
	}
}

func (v Verifier) beacons(ctx context.Context, heights []uint64) ([]Beacon, error) {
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
