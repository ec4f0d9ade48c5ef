package client_test

import (
	"context"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
)

// gate stands in front of a node, and answers itself with the status that decide gives, unless that is 0.
func gate(t *testing.T, nodeURL string, decide func(*http.Request) int) string {
	target, err := url.Parse(nodeURL)
	require.NoError(t, err)
	node := &httputil.ReverseProxy{
		Rewrite:      func(r *httputil.ProxyRequest) { r.Out.URL = target },
		ErrorHandler: func(w http.ResponseWriter, _ *http.Request, _ error) { w.WriteHeader(http.StatusBadGateway) },
	}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if status := decide(r); status != 0 {
			http.Error(w, "<html>"+r.RequestURI, status)
			return
		}
		node.ServeHTTP(w, r)
	}))
	t.Cleanup(server.Close)
	return server.URL
}

func TestEveryRequestCarriesTheWholeURLAndNoErrorShowsIt(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	var allowed atomic.Int64
	allowed.Store(1 << 30)
	address := gate(t, n.RPCs[0], func(r *http.Request) int {
		if user, password, _ := r.BasicAuth(); user+password != "us3rpa55" || r.RequestURI != "/v3/t0ken?key=k3y,a/" || allowed.Add(-1) < 0 {
			return http.StatusForbidden
		}
		return 0
	})
	read := func() error {
		c := n.NewClient(strings.Replace(address, "//", "//us3r:pa55@", 1) + "/v3/t0ken/?key=k3y,a/")
		c.Trust(trustPoint(t, n, 2))
		_, err := c.Account(n.Ctx, n.Players[0].Address())
		return err
	}
	require.NoError(t, read())
	for requests := range int64(6) {
		allowed.Store(requests)
		err := read()
		require.ErrorContains(t, err, address)
		require.NotRegexp(t, "us3r|pa55|t0ken|k3y", err.Error())
	}
}

func TestANodeThatIsCatchingUpIsPassedOver(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{Validators: 4})
	require.NoError(t, n.StopNode(3))
	key := n.Players[0]
	n.Send(key, deposit(7))
	n.WaitBlocks(4)
	// It answers at once, and fetches no block for three seconds.
	require.NoError(t, n.StartNode(n.Ctx, 3))
	account, err := n.NewClient(n.RPCs[3], n.RPCs[0]).Account(n.Ctx, key.Address())
	require.NoError(t, err)
	require.EqualValues(t, 7, account.Wallet(testnet.Currency).Vault)

	_, err = n.NewClient(n.RPCs[3], deadNode(t)).Account(n.Ctx, key.Address())
	require.NoError(t, err, "it is better than none")
}

func TestAResendReachesTheNextNode(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	for i, answer := range []string{`{"result":{"code":0}}`, `{"error":{"code":-32603,"message":"mempool is full"}}`} {
		keepsThem := func() string {
			return proxy(t, n.RPCs[0], func(method string, forward relay) []byte {
				if method == broadcast {
					return []byte(answer)
				}
				return forward()
			})
		}
		_, err := n.NewClient(keepsThem(), deadNode(t), keepsThem(), n.RPCs[0]).Sender(n.Players[i]).Send(n.Ctx, deposit(1))
		require.NoError(t, err)
		requireVault(t, n, n.Players[i], 1)
	}
}

func TestANodeThatHangsIsLeftLongBeforeARequestTimesOut(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	var hung atomic.Bool
	resumed, resume := signal()
	hanging := gate(t, n.RPCs[0], func(*http.Request) int {
		if hung.Load() {
			<-resumed
		}
		return 0
	})
	t.Cleanup(resume)
	both, alone := n.NewClient(hanging, n.RPCs[0]), n.NewClient(hanging)
	_, err := both.Chain(n.Ctx)
	require.NoError(t, err)

	hung.Store(true)
	ctx, cancel := context.WithTimeout(n.Ctx, 18*time.Second)
	defer cancel()
	_, err = both.Chain(ctx)
	require.NoError(t, err)
	_, err = alone.Chain(client.Impatient(ctx))
	require.ErrorIs(t, err, client.ErrUnreachable)
	require.ErrorContains(t, err, "stopped answering")

	resume()
	_, err = alone.Status(n.Ctx)
	require.NoError(t, err)
	_, err = alone.Chain(client.Impatient(n.Ctx))
	require.NoError(t, err, "one answer ends its silence")
}
