package client_test

import (
	"context"
	"encoding/json"
	"maps"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/testnet/nettest"
)

// withNull replaces one of the values in a JSON tree, counting down to it. Objects are walked in key order.
func withNull(value any, countdown *int) any {
	if *countdown--; *countdown == -1 {
		return nil
	}
	switch inner := value.(type) {
	case map[string]any:
		for _, key := range slices.Sorted(maps.Keys(inner)) {
			inner[key] = withNull(inner[key], countdown)
		}
	case []any:
		for i := range inner {
			inner[i] = withNull(inner[i], countdown)
		}
	}
	return value
}

func TestANullAnywhereInAnAnswerNeitherPanicsNorFoolsATrustingClient(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	n.WaitBlocks(5)
	trusted, err := n.Client.Block(n.Ctx, 3)
	require.NoError(t, err)
	honest, err := n.Client.Block(n.Ctx, 1)
	require.NoError(t, err)

	// ask reports whether the answers to a method had that many values.
	ask := func(method string, place int) bool {
		var spoiled atomic.Bool
		c, err := client.New(proxy(t, n.RPCs[0], func(asked string, forward relay) []byte {
			var answer map[string]any
			data, countdown := forward(), place
			if asked == method && json.Unmarshal(data, &answer) == nil && answer["result"] != nil {
				if answer["result"] = withNull(answer["result"], &countdown); countdown < 0 {
					spoiled.Store(true)
				}
				data, _ = json.Marshal(answer)
			}
			return data
		}))
		if err != nil {
			t.Error(err)
			return false
		}
		c.Trust(client.TrustPoint{Height: trusted.Height, Hash: trusted.Hash})
		ctx, cancel := context.WithTimeout(n.Ctx, 2*time.Second)
		defer cancel()
		if block, err := c.Block(ctx, 1); err == nil && (!slices.Equal(block.Hash, honest.Hash) || len(block.Receipts) != len(honest.Receipts)) {
			t.Errorf("a null at place %d of %s changed a block", place, method)
		}
		if account, err := c.Account(ctx, n.Players[0].Address()); err == nil && len(account.GetWallets()) != 1 {
			t.Errorf("a null at place %d of %s changed an account", place, method)
		}
		return spoiled.Load()
	}
	var methods sync.WaitGroup
	var places atomic.Int64
	for _, method := range []string{"abci_info", "abci_query", "block", "block_results", "blockchain", "commit", "validators"} {
		methods.Go(func() {
			for place := 0; ask(method, place); place++ {
				places.Add(1)
			}
		})
	}
	methods.Wait()
	require.Greater(t, places.Load(), int64(50))
}
