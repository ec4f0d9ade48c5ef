package state_test

import (
	"bytes"
	"fmt"
	"maps"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

// A padded account has a mark, and a size on either side of the largest that is cached.
type padded struct {
	mark    uint64
	padding int
}

func (p padded) record() *types.Account {
	return &types.Account{NextNonce: p.mark, SkippedNonces: bytes.Repeat([]byte{byte(p.mark)}, p.padding)}
}

func TestCachesOfAnySizeChangeNoValueAndNoHash(t *testing.T) {
	const accounts, blocks = 40, 60
	paddings := []int{0, 0, 100, 50 << 10, 60<<10 - 40, 60 << 10, 64 << 10, 70 << 10}
	// From less than one version's nodes, through a few versions', to all.
	for _, cacheBytes := range []int{100 << 10, 2 << 20, 0} {
		t.Run(fmt.Sprint(cacheBytes), func(t *testing.T) {
			t.Parallel()
			random, cached, plain := rand.New(rand.NewPCG(7, 8)), newStore(t, cacheBytes), newStore(t, noCache)
			model := []map[int]padded{{}}
			// Reading an old height must not put its value in place of a newer one.
			readSome := func() {
				for range accounts {
					height, account := max(1, len(model)-1-random.IntN(4)), random.IntN(accounts)
					snapshot, err := cached.At(uint64(height))
					require.NoError(t, err)
					found, expected := state.Get(snapshot.View(), accountKey(account)), model[height][account]
					require.Equal(t, expected.mark, found.GetNextNonce())
					require.Len(t, found.GetSkippedNonces(), expected.padding)
				}
			}
			for height := uint64(1); height <= blocks; height++ {
				before, after := model[height-1], maps.Clone(model[height-1])
				for range random.IntN(12) {
					after[random.IntN(accounts)] = padded{height, paddings[random.IntN(len(paddings))]}
				}
				delete(after, random.IntN(accounts))
				edit := func(view *state.View) {
					for account := range accounts {
						if now, exists := after[account]; !exists {
							state.Delete(view, accountKey(account))
						} else if now != before[account] {
							state.Put(view, accountKey(account), now.record())
						}
					}
				}
				require.Equal(t, commit(t, plain, edit), stage(t, cached, edit))
				if height > 1 {
					readSome()
				}
				require.NoError(t, cached.Commit())
				model = append(model, after)
				readSome()
			}
		})
	}
}
