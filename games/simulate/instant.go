package simulate

import (
	"context"
	"math"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

// Instant repeats a bet on any instant game, priced at the default settings. Chips count only in
// proportion to each other. A bet that the game would refuse gives its types.Reason.
func Instant(ctx context.Context, terms *types.Terms, options Options) (Report, error) {
	game, err := catalog.Solo(terms)
	if err != nil {
		return Report{}, err
	}
	if game.Instant == nil {
		return Report{}, types.Reason_UNKNOWN_GAME.Withf("%s is not decided by one draw", game.Name())
	}
	asked, staked, err := unrounded(terms.Own())
	if err != nil {
		return Report{}, err
	}
	priced, err := game.Instant.Price(game.DefaultSettings(), asked, staked)
	if err != nil {
		return Report{}, err
	}
	most, fits := types.Add(staked, game.Instant.Profit(priced, staked))
	if !fits || most > math.MaxInt64 {
		return Report{}, errTooLarge()
	}
	played, err := run(ctx, options, func(stream *rng.Stream) int64 {
		_, payout := game.Instant.Play(priced, staked, stream)
		return int64(payout)
	})
	if err != nil {
		return Report{}, err
	}
	return played.bounded(staked, most, game.Instant.Return(priced)), nil
}

// unrounded returns terms and a stake on which no payout is rounded.
func unrounded(terms proto.Message) (_ proto.Message, staked uint64, _ error) {
	asked, onLayout := terms.(*types.Chips)
	if !onLayout {
		return terms, stake, nil
	}
	scaled := new(types.Chips)
	for _, chip := range asked.GetChips() {
		amount, fits := types.MulDiv(chip.GetAmount(), stake, 1)
		sum, sumFits := types.Add(staked, amount)
		if !fits || !sumFits {
			return nil, 0, errTooLarge()
		}
		scaled.Chips, staked = append(scaled.Chips, &types.Chip{Spot: chip.GetSpot(), Amount: amount}), sum
	}
	return scaled, staked, nil
}

func errTooLarge() error {
	return types.Reason_INVALID_AMOUNT.Withf("the largest payout would overflow; use smaller chips in the same proportions")
}
