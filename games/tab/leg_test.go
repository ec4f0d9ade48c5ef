package tab_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

func TestTheStartHashBindsEveryTerm(t *testing.T) {
	terms := newTerms(100, 200)
	seen := map[tab.Hash]bool{tab.StartHash(terms): true}
	fields := terms.ProtoReflect().Descriptor().Fields()
	for i := range fields.Len() {
		changed, field := terms.CloneVT(), fields.Get(i)
		switch field.Kind() {
		case protoreflect.Uint64Kind:
			changed.ProtoReflect().Set(field, protoreflect.ValueOfUint64(77))
		case protoreflect.StringKind:
			changed.ProtoReflect().Set(field, protoreflect.ValueOfString("new"))
		case protoreflect.BytesKind:
			changed.ProtoReflect().Get(field).Bytes()[31]++
		default:
			changed.Settings.Windows.CloseMs++
			changed.SettingsHash = tab.SettingsHash(changed.Settings)
		}
		seen[tab.StartHash(changed)] = true
	}
	terms.ChainId, terms.Currency = "testD", "BC"
	seen[tab.StartHash(terms)] = true
	require.Len(t, seen, fields.Len()+2)
}

func TestALegNeedsItsSeedAndNeverPrintsIt(t *testing.T) {
	_, err := tab.NewLeg(newTerms(1, 1), tab.Seed{})
	require.ErrorIs(t, err, types.Reason_WRONG_SEED)
	leg := newGame(t, newTerms(1, 1)).Leg
	require.NotContains(t, fmt.Sprintf("%+v %#v", leg, leg), serverSeed.Text())
}

func TestABetIsTakenExactlyAsFarAsEachSideCanPay(t *testing.T) {
	for _, bet := range []struct {
		move       tab.Move
		stake, win uint64
	}{
		{tab.Move{Kind: tab.Dice, Stake: 100, Threshold: 50_00}, 100, 98},
		{tab.Move{Kind: tab.Limbo, Stake: 100, Target: 12_34}, 100, 1134},
		{tab.Move{Kind: tab.Deal, Stake: 100}, 100, 400},
		{tab.Move{Kind: tab.Deal, Stake: 100, SideStake: 10}, 110, 650},
	} {
		check := func(balance, houseStake uint64) error {
			return newGame(t, newTerms(balance, houseStake)).Check(bet.move)
		}
		require.NoError(t, check(bet.stake, bet.win))
		require.ErrorIs(t, check(bet.stake-1, bet.win), types.Reason_INSUFFICIENT_FUNDS)
		require.ErrorIs(t, check(bet.stake, bet.win-1), types.Reason_HOUSE_STAKE_TOO_SMALL)
	}
}

func TestTheBestHandTakesAllOfTheHouseStakeWhateverIsTriedBeside(t *testing.T) {
	g := newGame(t, newTerms(500, 400))
	for _, step := range []struct {
		move  tab.Move
		ranks string
	}{
		{tab.Move{Kind: tab.Deal, Stake: 100}, "886"},
		{action(types.Blackjack_SPLIT), "33"},
		{action(types.Blackjack_DOUBLE_DOWN), "T"},
	} {
		require.Zero(t, g.play(g.dealing(step.move, step.ranks)).Reason)
		require.Equal(t, types.Reason_HOUSE_STAKE_TOO_SMALL, g.play(coinFlip(2, "")).Reason)
	}
	result := g.play(g.dealing(action(types.Blackjack_DOUBLE_DOWN), "TTT"))
	require.Equal(t, []uint64{800, 900, 0}, []uint64{result.Payout, g.Balance, g.HouseStake})
}

func TestAnActionThatCannotBePaidLeavesTheHandPlayable(t *testing.T) {
	g := newGame(t, newTerms(199, 400))
	g.play(g.dealing(tab.Move{Kind: tab.Deal, Stake: 100}, "TT9"))
	require.Equal(t, types.Reason_INSUFFICIENT_FUNDS, g.play(encode(action(types.Blackjack_SPLIT))).Reason)
	require.EqualValues(t, 3, g.Hand.Draws)
	require.EqualValues(t, 299, g.play(g.dealing(action(types.Blackjack_STAND), "T")).Balance)
}

func TestAWinBeyond64BitsIsRefused(t *testing.T) {
	g := newGame(t, newTerms(1<<62, math.MaxUint64-1<<62))
	for _, move := range []tab.Move{
		{Kind: tab.Dice, Stake: 1 << 62, Threshold: 1},
		{Kind: tab.Limbo, Stake: 1 << 62, Target: 4_00},
		{Kind: tab.Deal, Stake: 1 << 61},
		{Kind: tab.Deal, Stake: 1, SideStake: 1 << 60},
		{Kind: tab.Deal, Stake: 1 << 60, SideStake: 1 << 59},
	} {
		require.Equal(t, types.Reason_HOUSE_STAKE_TOO_SMALL, g.play(encode(move)).Reason, "%+v", move)
	}
	wraps := tab.Move{Kind: tab.Deal, Stake: 1, SideStake: math.MaxUint64}
	require.Equal(t, types.Reason_INSUFFICIENT_FUNDS, g.play(encode(wraps)).Reason)
}

func TestAGameWithoutLimitsIsNotOffered(t *testing.T) {
	terms := newTerms(100, 1000)
	terms.Settings.Limits = terms.Settings.Limits[1:3]
	g := newGame(t, terms)
	require.ErrorIs(t, g.Check(tab.Move{Kind: tab.Dice, Stake: 1, Threshold: 50_00}), types.Reason_GAME_NOT_OFFERED)
	require.ErrorIs(t, g.Check(tab.Move{Kind: tab.Deal, Stake: 1, SideStake: 1}), types.Reason_GAME_NOT_OFFERED)
	require.NoError(t, g.Check(tab.Move{Kind: tab.Deal, Stake: 1}))
}

func (g *game) requireNotTaken(want types.Reason, moves ...[]byte) {
	g.t.Helper()
	for _, move := range moves {
		_, err := g.Play(move)
		require.ErrorIs(g.t, err, want)
		require.Equal(g.t, g.hashes[len(g.moves)], g.Hash)
		require.Len(g.t, g.moves, int(g.Moves))
	}
}

func TestAMoveOfNoBytesOrTooManyIsNoPartOfATranscript(t *testing.T) {
	newGame(t, newTerms(100, 100)).requireNotTaken(types.Reason_UNREADABLE_MOVE, nil, make([]byte, 65))
}

func TestOnlyTheLastMoveFollowsTenThousandAndNothingFollowsIt(t *testing.T) {
	for _, last := range [][]byte{closeMove, rotateMove} {
		for _, count := range []int{0, 10_000} {
			g := newGame(t, newTerms(1e9, 1e9))
			g.play(slices.Repeat([][]byte{longestFlip}, count)...)
			if count > 0 {
				g.requireNotTaken(types.Reason_LEG_OVER, longestFlip, []byte{0}, []byte{5, 'x'}, []byte{6, '\n'})
			}
			require.False(t, g.Over())
			g.play(last)
			require.True(t, g.Over())
			g.requireNotTaken(types.Reason_LEG_OVER, longestFlip, closeMove, rotateMove)
		}
	}
}
