package client_test

import (
	"bytes"
	"io"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

func TestABetIsNotRepricedOnItsWayToABlock(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	chain, err := n.Client.Chain(n.Ctx)
	require.NoError(t, err)
	worse := chain.Game(types.Game_DICE).CloneVT()
	worse.Rtp = 9000
	reprice := sync.OnceFunc(func() {
		_, err := n.Client.Sender(n.Admin).Send(n.Ctx, &types.Instruction{Kind: &types.Instruction_SetGame{SetGame: worse}})
		assert.NoError(t, err)
	})
	node, err := client.ParseNodeURL(n.RPCs[0])
	require.NoError(t, err)
	forward := httputil.NewSingleHostReverseProxy(node)
	proxy := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body) // the node refuses a part of one
		if r.Body = io.NopCloser(bytes.NewReader(body)); bytes.Contains(body, []byte("broadcast_tx")) {
			reprice()
		}
		forward.ServeHTTP(w, r)
	}))
	defer proxy.Close()

	sender := n.NewClient(proxy.URL).Sender(n.Players[0])
	bet := &types.Instruction{Kind: &types.Instruction_PlayDice{PlayDice: &types.PlayDice{Currency: testnet.Currency, Stake: testnet.Chip, Threshold: 1_00}}}
	_, err = sender.Send(n.Ctx, bet)
	require.ErrorIs(t, err, types.Reason_TERMS_CHANGED)
	require.EqualValues(t, 1000*testnet.Chip, n.Balance(n.Players[0].Address()))
	_, err = sender.Send(n.Ctx, bet)
	require.NoError(t, err, "the next names the new price")
}
