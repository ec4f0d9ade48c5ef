package client_test

import (
	"bytes"
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

func deposit(amount uint64) *types.Instruction {
	return &types.Instruction{Kind: &types.Instruction_VaultDeposit{VaultDeposit: &types.Funds{Currency: testnet.Currency, Amount: amount}}}
}

// requireVault first lets a stray repeat reach a block, and every node the last one.
func requireVault(t *testing.T, n *nettest.Network, key types.Key, want uint64) {
	t.Helper()
	n.WaitBlocks(8)
	account, err := n.Client.Account(n.Ctx, key.Address())
	require.NoError(t, err)
	require.Equal(t, want, account.Wallet(testnet.Currency).Vault)
}

// A relay passes one request on to the node and returns its answer, or nil.
type relay func() []byte

// proxy stands in front of a node. Where handle returns nil, the connection is cut.
func proxy(t *testing.T, nodeURL string, handle func(method string, forward relay) []byte) (url string) {
	upstream := &http.Client{Transport: &http.Transport{DisableKeepAlives: true}}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		var call struct{ Method string }
		body, err := io.ReadAll(r.Body)
		if err != nil || json.Unmarshal(body, &call) != nil {
			panic(http.ErrAbortHandler)
		}
		answer := handle(call.Method, func() []byte {
			response, err := upstream.Post(nodeURL, "application/json", bytes.NewReader(body))
			if err != nil {
				return nil
			}
			defer response.Body.Close()
			answer, _ := io.ReadAll(response.Body)
			return answer
		})
		if answer == nil {
			panic(http.ErrAbortHandler)
		}
		_, _ = w.Write(answer)
	}))
	t.Cleanup(server.Close)
	return server.URL
}

// deadNode cuts every connection.
func deadNode(t *testing.T) string { return proxy(t, "", func(string, relay) []byte { return nil }) }

const broadcast = "broadcast_tx_sync"

// A signal is a channel that may be closed many times.
func signal() (raised chan struct{}, raise func()) {
	raised = make(chan struct{})
	return raised, sync.OnceFunc(func() { close(raised) })
}

func await(t *testing.T, n *nettest.Network, raised <-chan struct{}) {
	t.Helper()
	select {
	case <-raised:
	case <-n.Ctx.Done():
		require.Fail(t, "waited in vain")
	}
}

// inBackground starts a send, and returns the way to wait for its outcome.
func inBackground(send func() (*client.Receipt, error)) func() (*client.Receipt, error) {
	outcome := sync.OnceValues(send)
	go outcome() //nolint:errcheck // the caller gets the same error
	return outcome
}
