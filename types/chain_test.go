package types_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

func TestCurrencyCodes(t *testing.T) {
	for _, code := range []string{"DBC", "X1", "ABCDEFG8"} {
		require.NoError(t, types.CheckCurrencyCode(code))
	}
	for _, code := range []string{"", "D", "ABCDEFGHI", "dbc", "1BC", "D C", "DBC\n", "DB\x00", "DBÇ"} {
		require.ErrorIs(t, types.CheckCurrencyCode(code), types.Reason_INVALID_SETTING, "%q", code)
	}
}

func TestFindingSettings(t *testing.T) {
	limits, settings := &types.Limits{Game: types.Game_DICE}, &types.GameSettings{Game: types.Game_DICE}
	euro := &types.Currency{Code: "EUR", Limits: []*types.Limits{{Game: types.Game_CRAPS}, limits}}
	chain := &types.Chain{Currencies: []*types.Currency{{Code: "DBC"}, euro}, Games: []*types.GameSettings{{Game: types.Game_CRAPS}, settings}}

	currency, err := chain.Currency("EUR")
	require.NoError(t, err)
	require.Same(t, euro, currency)
	_, err = chain.Currency("eur")
	require.EqualError(t, err, `Unknown currency: "eur"; this chain has DBC, EUR`)

	require.Same(t, settings, chain.Game(types.Game_DICE))
	require.Nil(t, chain.Game(types.Game_LIMBO))

	found, err := euro.LimitsOf(types.Game_DICE)
	require.NoError(t, err)
	require.Same(t, limits, found)
	_, err = euro.LimitsOf(types.Game_LIMBO)
	require.EqualError(t, err, "Game is not offered in this currency: limbo in EUR")
}

func TestAnAdminMayActInEveryRole(t *testing.T) {
	admin, dealer, player := types.Address{1}, types.Address{2}, types.Address{3}
	chain := &types.Chain{Roles: []*types.Grant{{Role: types.Grant_DEALER, Address: dealer[:]}, {Role: types.Grant_ADMIN, Address: admin[:]}}}
	for _, role := range []types.Grant_Role{types.Grant_ADMIN, types.Grant_DEALER, types.Grant_CASHIER, types.Grant_HOUSE} {
		require.True(t, chain.May(admin, role))
		require.Equal(t, role == types.Grant_DEALER, chain.May(dealer, role))
		require.False(t, chain.May(player, role))
	}
	require.Equal(t, []bool{true, true, false}, []bool{chain.HasRole(admin), chain.HasRole(dealer), chain.HasRole(player)})
}

func TestAWindowIsNeverShorterThanItSays(t *testing.T) {
	chain := &types.Chain{MsPerView: 250}
	require.EqualValues(t, 1750, chain.TimeAt(7))
	for ms, views := range map[uint64]uint64{0: 0, 1: 1, 250: 1, 251: 2, 1750: 7} {
		require.Equal(t, views, chain.Views(ms), ms)
	}
}

func TestEachHeightHasTheLatestBeaconGroup(t *testing.T) {
	chain := &types.Chain{BeaconGroupHeights: []uint64{1, 100, 101}}
	for height, from := range map[uint64]uint64{1: 1, 99: 1, 100: 100, 101: 101, math.MaxUint64: 101} {
		require.Equal(t, types.BeaconGroupKey(from), chain.BeaconGroupKey(height), height)
	}
}

func TestACurrencyReadsAndWritesItsOwnDecimals(t *testing.T) {
	euro := &types.Currency{Code: "EUR", Decimals: 2}
	units, err := euro.Parse("12.5")
	require.NoError(t, err)
	require.EqualValues(t, 1250, units)
	_, err = euro.Parse("0.001")
	require.ErrorIs(t, err, types.Reason_INVALID_AMOUNT)
	require.Equal(t, "12.5 EUR", euro.Text(1250))
}

func TestBankFigures(t *testing.T) {
	require.EqualValues(t, 70, (&types.Bank{Bankroll: 100, Reserved: 30}).Unreserved())
	require.Equal(t, "0", new(types.Bank).Profit().String())
	bank := &types.Bank{Wagered: &types.Sum{Low: 10}, Fees: &types.Sum{Low: 6}, Paid: &types.Sum{High: 1}}
	require.Equal(t, "-18446744073709551600", bank.Profit().String())
}

func TestMissingWalletsAndSeatsReadAsEmpty(t *testing.T) {
	wallet := &types.Wallet{Currency: "EUR"}
	account := &types.Account{Wallets: []*types.Wallet{{Currency: "DBC"}, wallet}}
	require.Same(t, wallet, account.Wallet("EUR"))
	require.Nil(t, account.Wallet("USD"))
	require.False(t, (*types.Account)(nil).Wallet("DBC").GetSeat().Standing())
	require.False(t, (&types.Seat{LastSettledRound: 3, BetsThisRound: 1}).Standing())
	require.True(t, (&types.Seat{Positions: []*types.Position{{}}}).Standing())
	require.True(t, (&types.Seat{Armed: []*types.Modifier{{}}}).Standing())
}
