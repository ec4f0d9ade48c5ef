package golden

import (
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

// offered is a fixed list, so that a longer catalog records the same chain.
var offered = []types.Game{
	types.Game_CRAPS, types.Game_DICE, types.Game_LIMBO, types.Game_BLACKJACK, types.Game_PERFECT_PAIRS, types.Game_PLINKO, types.Game_MINES,
	types.Game_KENO, types.Game_ROULETTE, types.Game_HILO, types.Game_BACCARAT, types.Game_VIDEOPOKER, types.Game_SICBO,
	types.Game_WHEEL,
}

// genesisOf takes nothing from a local chain's defaults. The script makes the tables.
func genesisOf(keys map[string]types.Key) *types.Genesis {
	currency := &types.Currency{Code: dbc, Decimals: 8, UsdRate: 10_000_000_000, AccountFee: chip / 100}
	for _, game := range offered {
		currency.Limits = append(currency.Limits, &types.Limits{Game: game, MinBet: chip / 100, MaxBet: 1000 * chip, MaxProfit: 1_000_000 * chip})
	}
	genesis := &types.Genesis{
		ProtocolVersion: types.ProtocolVersion, MsPerView: msPerView, Currencies: []*types.Currency{currency},
		TabWindows: &types.TabWindows{AnswerMs: 600_000, CloseMs: 7 * 24 * 60 * 60 * 1000},
		Roles:      []*types.Grant{{Role: types.Grant_ADMIN, Address: keys["admin"].Address().Bytes()}, {Role: types.Grant_DEALER, Address: keys["dealer"].Address().Bytes()}},
		Bankrolls:  []*types.Funds{{Currency: dbc, Amount: 100_000_000 * chip}},
	}
	for _, name := range []string{"admin", "dealer", "alice", "bob", "carol"} {
		genesis.Balances = append(genesis.Balances, &types.GenesisBalance{Address: keys[name].Address().Bytes(), Currency: dbc, Amount: 1000 * chip})
	}
	return genesis
}

func (s *script) start() {
	s.net = nettest.Start(s.t, nettest.Options{Edit: func(genesis *types.Genesis) {
		proto.Reset(genesis)
		proto.Merge(genesis, genesisOf(s.keys))
	}})
	s.client = s.net.Client
}
