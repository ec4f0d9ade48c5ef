package client_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/types"
)

func TestAPlayNamesItsPriceOrItsIdleTime(t *testing.T) {
	chain := &types.Chain{ProtocolVersion: types.ProtocolVersion}
	for _, game := range []types.Game{types.Game_DICE, types.Game_LIMBO} {
		chain.Games = append(chain.Games, catalog.Must(game).DefaultSettings())
	}
	chain.Games = append(chain.Games, &types.GameSettings{Game: types.Game_MINES, IdleTimeoutMs: 7000})
	named := func(terms *types.Terms, idleMs uint64) *types.Play {
		play := &types.Play{Terms: terms, MinIdleTimeoutMs: idleMs}
		return client.NameTerms(chain, &types.Instruction{Kind: &types.Instruction_Play{Play: play}}).AsPlay()
	}
	mines := types.NewTerms(types.Game_MINES, new(types.MinesTerms))
	require.EqualValues(t, 7000, named(mines, 0).MinIdleTimeoutMs)
	require.EqualValues(t, 5, named(mines, 5).MinIdleTimeoutMs)
	require.Zero(t, named(types.NewTerms(types.Game_KENO, new(types.KenoTerms)), 0).MinIdleTimeoutMs)
	require.EqualValues(t, 1_98, named(types.NewTerms(types.Game_DICE, &types.DiceTerms{Threshold: 50_00, Above: true}), 0).Terms.GetDice().Multiplier)
	require.EqualValues(t, 9900, named(types.NewTerms(types.Game_LIMBO, &types.LimboTerms{Target: 2_00}), 0).Terms.GetLimbo().Rtp)
}
