package state_test

import (
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

func agenda(nonces ...uint64) *types.Agenda {
	record := new(types.Agenda)
	for _, nonce := range nonces {
		record.Wagers = append(record.Wagers, &types.Wager{Nonce: nonce})
	}
	return record
}

func nonces(record *types.Agenda) (list []uint64) {
	for _, wager := range record.GetWagers() {
		list = append(list, wager.Nonce)
	}
	return list
}

// A model is the view as plain maps, copied whole at every Keep.
type model struct{ records, appended map[uint64][]uint64 }

func (m model) clone() model { return model{maps.Clone(m.records), maps.Clone(m.appended)} }

func (m model) endBlock() {
	for key, more := range m.appended {
		m.records[key] = slices.Concat(m.records[key], more)
	}
	clear(m.appended)
}

func (m model) change(random *rand.Rand, view *state.View, key uint64) {
	stateKey, number := types.AgendaKey(key), random.Uint64()
	switch random.IntN(5) {
	case 0:
		state.Put(view, stateKey, agenda())
		m.records[key] = nil
	case 1:
		record := agenda(number)
		state.Put(view, stateKey, record)
		record.Wagers[0].Nonce++
		m.records[key] = []uint64{number + 1}
	case 2:
		if record := state.Edit(view, stateKey); record != nil {
			for _, wager := range record.Wagers {
				wager.Nonce = number
			}
			record.Wagers = append(record.Wagers, &types.Wager{Nonce: number})
		}
		if list, exists := m.records[key]; exists {
			m.records[key] = slices.Repeat([]uint64{number}, len(list)+1)
		}
	case 3:
		state.Append(view, stateKey, agenda(number))
		m.appended[key] = slices.Concat(m.appended[key], []uint64{number})
	default:
		state.Delete(view, stateKey)
		delete(m.records, key)
		delete(m.appended, key)
	}
}

func (m model) requireSame(t *testing.T, view *state.View, key uint64) {
	t.Helper()
	record := state.Get(view, types.AgendaKey(key))
	want, exists := m.records[key]
	require.Equal(t, exists, record != nil, "key %d", key)
	require.Equal(t, want, nonces(record), "key %d", key)
}

func TestViewAgreesWithAPlainMap(t *testing.T) {
	const keys, blocks = 12, 300
	random, store := rand.New(rand.NewPCG(1, 2)), newStore(t, 8)
	history := []model{{map[uint64][]uint64{}, map[uint64][]uint64{}}}
	for range blocks {
		view, kept := store.Committed().View(), history[len(history)-1].clone()
		now := kept.clone()
		for range random.IntN(60) {
			switch random.IntN(8) {
			case 0:
				view.Keep()
				kept = now.clone()
			case 1:
				view.Discard()
				now = kept.clone()
			default:
				now.change(random, view, random.Uint64N(keys))
			}
			now.requireSame(t, view, random.Uint64N(keys))
		}
		// What was never kept is not part of the block.
		_, err := store.Stage(view)
		require.NoError(t, err)
		require.NoError(t, store.Commit())
		kept.endBlock()
		history = append(history, kept)
	}
	for height := uint64(1); height <= blocks; height++ {
		snapshot, err := store.At(height)
		require.NoError(t, err)
		for key := range uint64(keys) {
			history[height].requireSame(t, snapshot.View(), key)
		}
	}
}

func TestAppendShowsFromTheNextBlockAndDeleteDropsIt(t *testing.T) {
	store, key := newStore(t, 0), types.AgendaKey(9)
	commit(t, store, func(view *state.View) {
		state.Append(view, key, agenda(1, 2))
		state.Append(view, key, agenda(3))
		require.Nil(t, state.Get(view, key))
	})
	commit(t, store, func(view *state.View) {
		state.Append(view, key, agenda(4))
		require.Equal(t, []uint64{1, 2, 3}, nonces(state.Get(view, key)))
	})
	commit(t, store, func(view *state.View) {
		require.Equal(t, []uint64{1, 2, 3, 4}, nonces(state.Get(view, key)))
		state.Append(view, key, agenda(5))
		state.Delete(view, key)
	})
	value, err := store.Committed().Value([]byte(key))
	require.NoError(t, err)
	require.Nil(t, value)
}

func TestAnEmptyRecordHasAValue(t *testing.T) {
	store := newStore(t, 0)
	commit(t, store, func(view *state.View) { state.Put(view, types.CountersKey, new(types.Counters)) })
	value, err := store.Committed().Value([]byte(types.CountersKey))
	require.NoError(t, err)
	require.NotEmpty(t, value, "the tree cannot prove an empty value")
}
