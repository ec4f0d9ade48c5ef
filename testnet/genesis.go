package testnet

import "github.com/boxman-chain/boxman/types"

const (
	// Currency is the currency of a local chain.
	Currency = "DBC"
	// Chip is one DBC in base units.
	Chip = 100_000_000
)

// Genesis returns a quick casino, a round in about 12 s, in which the admin and each player have 1000 DBC.
// Create adds the beacon.
func Genesis(admin types.Address, players ...types.Address) *types.Genesis {
	const minBet, maxBet, maxProfit = Chip / 100, 1000 * Chip, 1_000_000 * Chip
	currency := &types.Currency{Code: Currency, Decimals: 8, UsdRate: 10_000_000_000, AccountFee: Chip / 100}
	for _, game := range []types.Game{types.Game_CRAPS, types.Game_DICE, types.Game_LIMBO, types.Game_BLACKJACK, types.Game_PERFECT_PAIRS} {
		currency.Limits = append(currency.Limits, &types.Limits{Game: game, MinBet: minBet, MaxBet: maxBet, MaxProfit: maxProfit})
	}
	genesis := &types.Genesis{
		ProtocolVersion: types.ProtocolVersion,
		MsPerView:       250,
		Currencies:      []*types.Currency{currency},
		TabWindows:      &types.TabWindows{AnswerMs: 60_000, CloseMs: 7 * 24 * 60 * 60 * 1000},
		Roles:           []*types.Grant{{Role: types.Grant_ADMIN, Address: admin.Bytes()}},
		Bankrolls:       []*types.Funds{{Currency: Currency, Amount: 100 * maxProfit}},
		Tables: []*types.InitTable{{Currency: Currency, Config: &types.TableConfig{
			GameType: types.Game_CRAPS, BettingMs: 6000, LockMs: 1000, PayoutMs: 2000, CooldownMs: 1250, GraceMs: 5000,
			MinBet: minBet, MaxBet: maxBet, MaxBetsPerRound: 64, MaxExposure: 2 * maxProfit, MaxTableExposure: 50 * maxProfit,
		}}},
	}
	for _, address := range append([]types.Address{admin}, players...) {
		genesis.Balances = append(genesis.Balances, &types.GenesisBalance{Address: address.Bytes(), Currency: Currency, Amount: 1000 * Chip})
	}
	return genesis
}
