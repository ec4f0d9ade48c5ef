package handlers_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/handlers"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

func TestGenesisDefaults(t *testing.T) {
	c := newCasino(t, func(g *types.Genesis) { g.MsPerView, g.Games = 0, nil })
	chain := c.chain()
	require.Equal(t, chainID, chain.ChainId)
	require.EqualValues(t, 2, chain.ProtocolVersion)
	require.EqualValues(t, 3000, chain.MsPerView)
	requireSameList(t, chain.Games,
		&types.GameSettings{Game: types.Game_CRAPS, IdleTimeoutMs: 300_000},
		&types.GameSettings{Game: types.Game_DICE, Rtp: 9900, MinMultiplier: 1_01, MaxMultiplier: 9900_00},
		&types.GameSettings{Game: types.Game_LIMBO, Rtp: 9900, MinMultiplier: 1_01, MaxMultiplier: 1_000_000_00},
		&types.GameSettings{Game: types.Game_BLACKJACK, IdleTimeoutMs: 300_000},
		&types.GameSettings{Game: types.Game_MINES, IdleTimeoutMs: 300_000},
		&types.GameSettings{Game: types.Game_HILO, IdleTimeoutMs: 300_000},
		&types.GameSettings{Game: types.Game_VIDEOPOKER, IdleTimeoutMs: 300_000})
	requireSame(t, testGenesis().Beacon, state.Get(c.live.view, chain.BeaconGroupKey(1)))
	requireSame(t, &types.Bank{Currency: dbc, Supply: startingBankroll + 4*startingBalance, Bankroll: startingBankroll}, c.bank())
}

func TestGenesisRefusalsSayWhereTheFaultIs(t *testing.T) {
	for text, edit := range map[string]func(*types.Genesis){
		"msPerView is above 60000":                 func(g *types.Genesis) { g.MsPerView = 60_001 },
		"needs a beacon group":                     func(g *types.Genesis) { g.Beacon = nil },
		"beacon group from height 1":               func(g *types.Genesis) { g.Beacon.FromHeight = 2 },
		"it needs an admin":                        func(g *types.Genesis) { g.Roles = g.Roles[1:] },
		"currencies[1]: Invalid setting":           func(g *types.Genesis) { g.Currencies[1].Code = "eur" },
		"games[1]: Invalid setting":                func(g *types.Genesis) { g.Games[1].IdleTimeoutMs = 0 },
		"roles[2]: Invalid address":                func(g *types.Genesis) { g.Roles[2].Address = make([]byte, 32) },
		"roles[3]: Invalid setting":                func(g *types.Genesis) { g.Roles = append(g.Roles, g.Roles[0]) },
		"bankrolls[1]: Unknown currency":           func(g *types.Genesis) { g.Bankrolls[1].Currency = "XYZ" },
		"balances[2]: Unknown currency":            func(g *types.Genesis) { g.Balances[2].Currency = "XYZ" },
		"balances[2]: Invalid address":             func(g *types.Genesis) { g.Balances[2].Address = []byte{1} },
		"is not a usable public key":               func(g *types.Genesis) { g.Balances[2].Address = make([]byte, 32) },
		"balances[3]: Supply would pass":           withBankroll(math.MaxUint64 - 4*startingBalance + 1),
		"tables[0]: Minimum bet must be":           withTable(func(c *types.TableConfig) { c.MinBet = 0 }),
		"tables[1]: Global table config":           func(g *types.Genesis) { g.Tables[1].Config = nil },
		"allowances[0]: Invalid setting":           func(g *types.Genesis) { g.Allowances[0].Cashier = addressOf(alice) },
		"tabWindowFloors: each lasts":              func(g *types.Genesis) { g.TabWindowFloors = &types.TabWindows{AnswerMs: 1} },
		"tabWindows[0]: Invalid setting":           func(g *types.Genesis) { g.TabWindowFloors = &types.TabWindows{AnswerMs: 3_600_001, CloseMs: 1} },
		"tabWindowFloors needs protocol version 2": func(g *types.Genesis) { g.ProtocolVersion, g.TabWindowFloors = 1, new(types.TabWindows) },
		"currencies[2]: it repeats entry 0":        func(g *types.Genesis) { g.Currencies = append(g.Currencies, g.Currencies[0]) },
		"games[2]: it repeats entry 1":             func(g *types.Genesis) { g.Games = append(g.Games, g.Games[1]) },
		"bankrolls[1]: it repeats entry 0":         func(g *types.Genesis) { g.Bankrolls[1].Currency = dbc },
		"balances[8]: it repeats entry 1":          withPlayers(alice),
		"balances[5]: it repeats entry 1":          func(g *types.Genesis) { g.Balances[1].Amount, g.Balances[5].Currency = 0, dbc },
		"tables[1]: it repeats entry 0":            func(g *types.Genesis) { g.Tables[1].Currency = dbc },
		"allowances[1]: it repeats entry 0":        func(g *types.Genesis) { g.Allowances[1].Currency = dbc },
	} {
		t.Run(text, func(t *testing.T) {
			_, err := handlers.Genesis(newReplica(t).view, chainID, testGenesis(edit))
			require.ErrorContains(t, err, text)
		})
	}
}
