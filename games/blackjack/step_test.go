package blackjack

import (
	"testing"

	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/types"
)

var (
	dealStep    = &types.HandStep{Kind: types.HandStep_DEAL}
	hitStep     = &types.HandStep{Kind: types.HandStep_ACTION, Action: hit}
	timeoutStep = &types.HandStep{Kind: types.HandStep_TIMEOUT}
)

func TestStepsReplayAHand(t *testing.T) {
	game, deck := &types.Blackjack{Stake: 100}, stack(t, "2 3 9 6 9 10")
	for _, next := range []struct {
		step  *types.HandStep
		shows string
	}{{dealStep, "2 3 / 9"}, {hitStep, "2 3 6 / 9"}, {timeoutStep, "2 3 6 9 / 9 10"}} {
		var err error
		game, err = Step(game, next.step, deck)
		require.NoError(t, err)
		require.Equal(t, next.shows, table(game))
	}
	require.EqualValues(t, 200, Payout(game))
}

func TestAStepOutOfOrderDrawsAndChangesNothing(t *testing.T) {
	for name, refused := range map[string]struct {
		game  *types.Blackjack
		steps []*types.HandStep
	}{
		"not dealt": {&types.Blackjack{Stake: 100}, []*types.HandStep{hitStep, timeoutStep}},
		"open":      {play(t, 100, "2 3 9"), []*types.HandStep{dealStep, {Kind: types.HandStep_ACTION, Action: splitUp}, {Kind: types.HandStep_ACTION}}},
		"over":      {play(t, 100, "A K 9"), []*types.HandStep{dealStep, hitStep, timeoutStep}},
	} {
		for _, step := range refused.steps {
			before := clone(refused.game)
			_, err := Step(refused.game, step, stack(t, ""))
			require.ErrorIs(t, err, types.Reason_ACTION_NOT_ALLOWED, "%s: %v", name, step)
			require.True(t, proto.Equal(before, refused.game), "%s: %v", name, step)
		}
	}
}
