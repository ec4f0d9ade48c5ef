package state_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

func unsettled(t *testing.T, store *state.Store, currency string, roundID uint64) (players []types.Address) {
	t.Helper()
	for query := (&types.UnsettledQuery{Currency: currency, RoundId: roundID}); ; {
		page, err := store.Unsettled(query)
		require.NoError(t, err)
		for _, player := range page.Players {
			players = append(players, types.Address(player))
		}
		if query.After = page.Next; page.Next == nil {
			return players
		}
	}
}

func betHeight(t *testing.T, store *state.Store, id uint64) uint64 {
	t.Helper()
	height, err := store.BetHeight(id)
	require.NoError(t, err)
	return height
}

func holding(view *state.View, number int, wallets ...*types.Wallet) {
	state.Put(view, accountKey(number), &types.Account{Wallets: wallets})
}

func TestUnsettledFollowsTheSeats(t *testing.T) {
	store := newStore(t, 0)
	commit(t, store, func(view *state.View) {
		holding(view, 4, seated("DB", 1))
		holding(view, 3, seated("DBC", 3), seated("DBC2", 1))
		holding(view, 2, &types.Wallet{Currency: "DBC", Seat: &types.Seat{Armed: []*types.Modifier{{Value: 1}}}})
		holding(view, 1, seated("DBC", 2))
		holding(view, 0, &types.Wallet{Currency: "DBC", Seat: new(types.Seat)})
	})
	require.Equal(t, []types.Address{address(1), address(2)}, unsettled(t, store, "DBC", 3))
	require.Equal(t, []types.Address{address(1), address(2), address(3)}, unsettled(t, store, "DBC", 4))
	require.Equal(t, []types.Address{address(3)}, unsettled(t, store, "DBC2", 4))
	require.Equal(t, []types.Address{address(4)}, unsettled(t, store, "DB", 4))

	commit(t, store, func(view *state.View) {
		state.Edit(view, accountKey(1)).Wallets[0].Seat.LastSettledRound = 4
		state.Edit(view, accountKey(2)).Wallets[0].Seat.Armed = nil
		view.Keep()
		state.Edit(view, accountKey(3)).Wallets[0].Seat.Positions = nil
		view.Discard()
	})
	require.Equal(t, []types.Address{address(3)}, unsettled(t, store, "DBC", 4))
	require.Equal(t, []types.Address{address(1), address(3)}, unsettled(t, store, "DBC", 5))
}

func TestUnsettledPagesMissAndRepeatNobody(t *testing.T) {
	const pageScan = 8192
	store := newStore(t, 0)
	for _, count := range []int{pageScan, 2*pageScan + 1} {
		var behind []types.Address
		commit(t, store, func(view *state.View) {
			for i := range count {
				// The first page of the longer list finds nobody, and must still lead on.
				if count > pageScan && i < pageScan {
					holding(view, i, seated("DBC", 7))
				} else {
					holding(view, i, seated("DBC", 6))
					behind = append(behind, address(i))
				}
			}
		})
		first, err := store.Unsettled(&types.UnsettledQuery{Currency: "DBC", RoundId: 7})
		require.NoError(t, err)
		require.Equal(t, address(pageScan-1).Bytes(), first.Next)
		require.Equal(t, behind, unsettled(t, store, "DBC", 7))
	}
}

func TestBetHeightKnowsOnlyKeptBetsAndChangesNoHash(t *testing.T) {
	store, plain := newStore(t, 0), newStore(t, 0)
	commit(t, store, stamp(1, 1))
	commit(t, plain, stamp(1, 1))
	hash := commit(t, store, func(view *state.View) {
		view.NoteSettled(10)
		view.Keep()
		view.NoteSettled(11)
		view.Discard()
		view.NoteSettled(12)
	})
	require.Equal(t, hash, commit(t, plain, func(*state.View) {}))
	for id, height := range map[uint64]uint64{1: 1, 10: 2, 11: 0, 12: 2, 13: 0} {
		require.Equal(t, height, betHeight(t, store, id), "bet %d", id)
	}
}
