package sim

import (
	"crypto/sha256"
	"fmt"
	"slices"

	"github.com/boxman-chain/boxman/types"
)

const (
	viewMs = 1000
	// Amounts are in units of their currency. The bankroll is thin, so that reserves often use it up.
	startingBalance, adminBalance, startingBankroll = 20_000, 600_000, 20_000
	// hugeUnit brings the supply of one currency to within a tenth of the largest integer.
	hugeUnit = 1 << 64 / 1_000_000
)

// A cast is one chain's keys. They differ by seed, and so do the draws that the shared beacons give.
type cast struct {
	admin, dealer, cashier, banker, lucky, flooder, betKey types.Key
	// The last of the players have no account at first.
	players []types.Key
	keys    map[types.Address]types.Key
}

const playerCount, newcomers = 10, 2

func newCast(seed uint64) cast {
	keys := map[types.Address]types.Key{}
	key := func(name any) types.Key {
		made := keyOf(fmt.Sprint(seed, " ", name))
		keys[made.Address()] = made
		return made
	}
	c := cast{key("admin"), key("dealer"), key("cashier"), key("banker"), key("lucky"), key("flooder"), key("bets"), nil, keys}
	for number := range playerCount {
		c.players = append(c.players, key(number))
	}
	return c
}

func keyOf(name string) types.Key { return types.KeyFromSeed(sha256.Sum256([]byte(name))) }

func addressOf(key types.Key) []byte { return key.Address().Bytes() }

// A money is a currency with the size of its bets.
type money struct {
	code string
	unit uint64
}

func (w *workload) genesis() *types.Genesis {
	genesis := &types.Genesis{
		ProtocolVersion: uint32(1 + w.seed%types.ProtocolVersion), MsPerView: viewMs, Beacon: councils()[0].record,
		Games: []*types.GameSettings{
			{Game: types.Game_BLACKJACK, IdleTimeoutMs: 10 * viewMs}, {Game: types.Game_CRAPS, IdleTimeoutMs: 10 * viewMs},
		},
		Roles: []*types.Grant{
			role(types.Grant_ADMIN, w.admin), role(types.Grant_DEALER, w.dealer), role(types.Grant_CASHIER, w.cashier), role(types.Grant_HOUSE, w.banker),
		},
		TabWindows: &types.TabWindows{AnswerMs: 25 * viewMs, CloseMs: 30 * viewMs},
	}
	for _, m := range []money{w.small, w.huge} {
		genesis.Currencies = append(genesis.Currencies, m.currency())
		genesis.Bankrolls = append(genesis.Bankrolls, &types.Funds{Currency: m.code, Amount: startingBankroll * m.unit})
		genesis.Tables = append(genesis.Tables, &types.InitTable{Currency: m.code, Config: m.table()})
		genesis.Allowances = append(genesis.Allowances, &types.SetAllowance{Currency: m.code, Cashier: addressOf(w.cashier), Allowance: 10_000 * m.unit})
		give := func(key types.Key, units uint64) {
			genesis.Balances = append(genesis.Balances, &types.GenesisBalance{Address: addressOf(key), Currency: m.code, Amount: units * m.unit})
		}
		give(w.admin, adminBalance)
		give(w.banker, 5*startingBalance)
		for _, key := range slices.Concat(w.players[:playerCount-newcomers], []types.Key{w.lucky, w.flooder}) {
			give(key, startingBalance)
		}
	}
	return genesis
}

// currency offers every game, under limits that are seldom met.
func (m money) currency() *types.Currency {
	currency := &types.Currency{Code: m.code, Decimals: 8, AccountFee: 25 * m.unit}
	for _, game := range []types.Game{types.Game_CRAPS, types.Game_DICE, types.Game_LIMBO, types.Game_BLACKJACK, types.Game_PERFECT_PAIRS} {
		currency.Limits = append(currency.Limits, &types.Limits{Game: game, MinBet: 1, MaxBet: 1<<64 - 1, MaxProfit: 1<<64 - 1})
	}
	return currency
}

func (m money) table() *types.TableConfig {
	return &types.TableConfig{
		GameType: types.Game_CRAPS, BettingMs: 3 * viewMs, LockMs: viewMs, PayoutMs: viewMs, CooldownMs: viewMs, GraceMs: 5 * viewMs,
		MinBet: 1, MaxBet: 10_000 * m.unit, MaxBetsPerRound: 200, MaxExposure: 1<<64 - 1, MaxTableExposure: 1<<64 - 1,
	}
}

func role(kind types.Grant_Role, holder types.Key) *types.Grant {
	return &types.Grant{Role: kind, Address: addressOf(holder)}
}
