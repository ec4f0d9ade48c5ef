package handlers_test

import "github.com/boxman-chain/boxman/types"

const (
	dbc = "DBC"
	eur = "EUR"

	// chip is one whole DBC. Amounts without it are base units.
	chip             = 100_000_000
	startingBalance  = 1000 * chip
	startingBankroll = 1_000_000 * chip
	accountFee       = 25

	// viewMs is the length of a block.
	viewMs = 1000
	// idleViews is how long a hand or a session waits for its player.
	idleViews = 10
	// answerViews and closeViews are the windows of a tab.
	answerViews, closeViews = 25, 30
)

var (
	admin, dealer, cashier = keyOf("admin"), keyOf("dealer"), keyOf("cashier")
	alice, bob, carol      = keyOf("alice"), keyOf("bob"), keyOf("carol")
	// banker is the house of tabs; see withHouse.
	banker = keyOf("banker")
	// stranger has no account.
	stranger = keyOf("stranger")
)

// testGenesis has two currencies with every game and a table each, under limits that are seldom met.
func testGenesis(edits ...func(*types.Genesis)) *types.Genesis {
	genesis := &types.Genesis{
		ProtocolVersion: types.ProtocolVersion, MsPerView: viewMs, Beacon: &types.BeaconGroup{FromHeight: 1},
		Currencies: []*types.Currency{testCurrency(dbc, 8), testCurrency(eur, 2)},
		Games: []*types.GameSettings{
			{Game: types.Game_BLACKJACK, IdleTimeoutMs: idleViews * viewMs},
			{Game: types.Game_CRAPS, IdleTimeoutMs: idleViews * viewMs},
		},
		Roles: []*types.Grant{role(types.Grant_ADMIN, admin), role(types.Grant_DEALER, dealer), role(types.Grant_CASHIER, cashier)},
	}
	for _, currency := range []string{dbc, eur} {
		genesis.Bankrolls = append(genesis.Bankrolls, &types.Funds{Currency: currency, Amount: startingBankroll})
		genesis.Tables = append(genesis.Tables, &types.InitTable{Currency: currency, Config: testTable()})
		genesis.Allowances = append(genesis.Allowances, &types.SetAllowance{Currency: currency, Cashier: addressOf(cashier), Allowance: 10_000})
		for _, key := range []types.Key{admin, alice, bob, carol} {
			genesis.Balances = append(genesis.Balances, &types.GenesisBalance{Address: addressOf(key), Currency: currency, Amount: startingBalance})
		}
	}
	for _, edit := range edits {
		edit(genesis)
	}
	return genesis
}

func testCurrency(code string, decimals uint32) *types.Currency {
	currency := &types.Currency{Code: code, Decimals: decimals, AccountFee: accountFee}
	for _, game := range []types.Game{types.Game_CRAPS, types.Game_DICE, types.Game_LIMBO, types.Game_BLACKJACK, types.Game_PERFECT_PAIRS} {
		currency.Limits = append(currency.Limits, &types.Limits{Game: game, MinBet: 1, MaxBet: 10_000 * chip, MaxProfit: startingBankroll})
	}
	return currency
}

// testTable takes five blocks for a round, the fewest possible.
func testTable(edits ...func(*types.TableConfig)) *types.TableConfig {
	config := &types.TableConfig{
		GameType: types.Game_CRAPS, BettingMs: viewMs, LockMs: viewMs, PayoutMs: viewMs, CooldownMs: viewMs, GraceMs: 5 * viewMs,
		MinBet: 1, MaxBet: 10_000 * chip, MaxBetsPerRound: 200, MaxExposure: startingBankroll, MaxTableExposure: startingBankroll,
	}
	for _, edit := range edits {
		edit(config)
	}
	return config
}

func withHouse(house types.Key) func(*types.Genesis) {
	return func(g *types.Genesis) {
		g.Roles = append(g.Roles, role(types.Grant_HOUSE, house))
		g.TabWindows = &types.TabWindows{AnswerMs: answerViews * viewMs, CloseMs: closeViews * viewMs}
		for _, currency := range []string{dbc, eur} {
			g.Balances = append(g.Balances, &types.GenesisBalance{Address: addressOf(house), Currency: currency, Amount: startingBalance})
		}
	}
}

func atVersion(version uint32) func(*types.Genesis) {
	return func(g *types.Genesis) { g.ProtocolVersion = version }
}

// The edits below are for DBC.

func withBankroll(amount uint64) func(*types.Genesis) {
	return func(g *types.Genesis) { g.Bankrolls[0].Amount = amount }
}

func withTable(edit func(*types.TableConfig)) func(*types.Genesis) {
	return func(g *types.Genesis) { edit(g.Tables[0].Config) }
}

// withLimits sets the limits of every game but the global table.
func withLimits(minBet, maxBet, maxProfit uint64) func(*types.Genesis) {
	return func(g *types.Genesis) {
		for _, limits := range g.Currencies[0].Limits {
			limits.MinBet, limits.MaxBet, limits.MaxProfit = minBet, maxBet, maxProfit
		}
	}
}

func withPlayers(players ...types.Key) func(*types.Genesis) {
	return func(g *types.Genesis) {
		for _, player := range players {
			g.Balances = append(g.Balances, &types.GenesisBalance{Address: addressOf(player), Currency: dbc, Amount: startingBalance})
		}
	}
}
