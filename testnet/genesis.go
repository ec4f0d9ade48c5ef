package testnet

import (
	"github.com/boxman-chain/boxman/games/lineup"
	"github.com/boxman-chain/boxman/types"
)

const (
	// Currency is the currency of a local chain.
	Currency = "DBC"
	// Chip is one DBC in base units.
	Chip = 100_000_000

	minBet, maxBet, maxProfit = Chip / 100, 1000 * Chip, 1_000_000 * Chip
)

// Genesis returns a quick casino with every game and table, a round in about 12 s, in which the admin and each
// player have 1000 DBC. Its first table is that of craps. Create adds the beacon.
func Genesis(admin types.Address, players ...types.Address) *types.Genesis {
	currency := &types.Currency{Code: Currency, Decimals: 8, UsdRate: 10_000_000_000, AccountFee: Chip / 100}
	currency.Limits = lineup.MissingLimits(types.RulesOf(types.ProtocolVersion), currency, defaultLimits())
	genesis := &types.Genesis{
		ProtocolVersion: types.ProtocolVersion,
		MsPerView:       250,
		Currencies:      []*types.Currency{currency},
		TabWindows:      &types.TabWindows{AnswerMs: 60_000, CloseMs: 7 * 24 * 60 * 60 * 1000},
		Roles:           []*types.Grant{{Role: types.Grant_ADMIN, Address: admin.Bytes()}},
		Bankrolls:       []*types.Funds{{Currency: Currency, Amount: 100 * maxProfit}},
	}
	genesis.Tables = lineup.Tables(genesis, Currency, defaultTable())
	for _, address := range append([]types.Address{admin}, players...) {
		genesis.Balances = append(genesis.Balances, &types.GenesisBalance{Address: address.Bytes(), Currency: Currency, Amount: 1000 * Chip})
	}
	return genesis
}

func defaultLimits() *types.Limits {
	return &types.Limits{MinBet: minBet, MaxBet: maxBet, MaxProfit: maxProfit}
}

func defaultTable() *types.TableConfig {
	return &types.TableConfig{
		BettingMs: 6000, LockMs: 1000, PayoutMs: 2000, CooldownMs: 1250, GraceMs: 5000,
		MinBet: minBet, MaxBet: maxBet, MaxBetsPerRound: 64, MaxExposure: 2 * maxProfit, MaxTableExposure: 50 * maxProfit,
	}
}
