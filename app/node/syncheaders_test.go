package node_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"regexp"
	"strings"
	"sync/atomic"
	"testing"

	abci "github.com/cometbft/cometbft/abci/types"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/app/node"
	"github.com/boxman-chain/boxman/testnet/nettest"
)

// headerServer passes a node's answers on as change leaves them. Nil is a 502.
func headerServer(t *testing.T, rpc string, change func(method string, answer []byte) []byte) string {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		var call struct{ Method string }
		var answer []byte
		if body, _ := io.ReadAll(r.Body); json.Unmarshal(body, &call) == nil && r.URL.RawQuery == "key=k3y" {
			if response, err := http.Post(rpc, "application/json", bytes.NewReader(body)); err == nil {
				defer response.Body.Close()
				answer, _ = io.ReadAll(response.Body)
			}
		}
		if answer = change(call.Method, answer); answer == nil {
			w.WriteHeader(http.StatusBadGateway)
		}
		_, _ = w.Write(answer)
	}))
	t.Cleanup(server.Close)
	return server.URL + "/?key=k3y"
}

func TestStateSyncWalksBackFromATrustedBlockFarAboveTheSnapshot(t *testing.T) {
	t.Parallel()
	const snapshot, trustedHeight = snapshotEvery, 205
	p := &plot{over: t.Context()}
	p.chosen.Store(snapshot)
	p.damaged.Store(true)
	n := nettest.Start(t, nettest.Options{Storage: frequentSnapshots, Wrap: func(_ int, a abci.Application) abci.Application { return badPeer{a, false, p} }})
	_, err := n.Client.WaitHeight(n.Ctx, trustedHeight)
	require.NoError(t, err)
	trusted, err := n.Client.Block(n.Ctx, trustedHeight)
	require.NoError(t, err)
	appHash := regexp.MustCompile(fmt.Sprintf(`("height":"%d","time".*?"app_hash":")\w+`, snapshot+1))

	var requests atomic.Int64
	flaky := headerServer(t, n.RPCs[0], func(_ string, answer []byte) []byte {
		if requests.Add(1) == 6 {
			return nil
		}
		return answer
	})
	forging := headerServer(t, n.RPCs[0], func(_ string, answer []byte) []byte {
		return appHash.ReplaceAll(answer, []byte("${1}"+strings.Repeat("AB", 32)))
	})
	j := newNewcomer(t, n)
	node.SyncFrom(j.options.Config, []string{forging, flaky}, trustedHeight, trusted.Hash)
	j.start()
	j.requireInStep()
	require.EqualValues(t, snapshot+1, j.firstBlock())
	require.Less(t, requests.Load(), int64(40), "CometBFT's own walk takes 400")
	require.True(t, j.log.has(fmt.Sprintf("header %d does not follow", snapshot+1)))
	require.False(t, j.log.has("k3y"))
}
