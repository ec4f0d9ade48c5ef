package gateway_test

import (
	"fmt"
	"net/http"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/gateway"
	"github.com/boxman-chain/boxman/gateway/gatewaytest"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

const depositOne = `{"vaultDeposit":{"currency":"DBC","amount":"1"}}`

func TestSendingAgainGivesTheSameAnswer(t *testing.T) {
	t.Parallel()
	c := startCasino(t)
	p := c.newPlayer()
	signed := p.sign(depositOne, "")
	pending := c.Do(post, "/v1/txs?wait=false", signed)
	require.Equal(t, http.StatusAccepted, pending.Status)
	require.Equal(t, "PENDING "+p.address+" 0", pending.Text("status", "signer", "nonce"))
	done := p.deliver(signed)
	require.Equal(t, "SUCCEEDED "+pending.Text("hash"), done.Text("status", "hash"))

	parts := gatewaytest.Parse(t, signed)
	whole := fmt.Sprintf(`{"tx":"01%s%s"}`, parts.Text("signature"), parts.Text("body"))
	require.Equal(t, done.Body, c.Do(post, "/v1/txs", whole).Body)
	// A gateway that starts only now must catch up before it can tell whose doing the used nonce is.
	late := gatewaytest.Start(t, gateway.Config{Nodes: c.net.RPCs})
	require.Equal(t, done.Body, playerOf(t, late.Caller, c.net.Admin).deliver(signed).Body)
	require.Equal(t, "999", p.balance())

	tooMuch := p.sign(`{"vaultDeposit":{"currency":"DBC","amount":"5000"}}`, "")
	refused := p.deliver(tooMuch).Fails(http.StatusBadRequest, "USER_INSUFFICIENT_FUNDS", "the balance is 999 DBC")
	require.Equal(t, refused.Body, c.Do(post, "/v1/txs", tooMuch).Body)
	require.Equal(t, "REFUSED INSUFFICIENT_FUNDS "+refused.Text("height"), c.Get("/v1/txs/%s", refused.Text("hash")).Text("status", "error.reason", "height"))
	require.Equal(t, []string{"1 REFUSED", "0 SUCCEEDED"}, rows(c.All(1, "/v1/accounts/%s/txs", p.address), "nonce", "status"))
}

func TestTransactionsThatNoBlockTakes(t *testing.T) {
	t.Parallel()
	c := startCasino(t)
	p := c.newPlayer()
	p.send(depositOne)
	p.deliver(p.sign(depositOne, `,"nonce":0`)).Fails(http.StatusConflict, "NONCE_USED", "the next is 1")
	p.deliver(p.sign(depositOne, `,"nonce":5000`)).Fails(http.StatusBadRequest, "BAD_REQUEST", "Nonce too far ahead")
	p.deliver(p.sign(depositOne, `,"expiryHeight":1`)).Fails(http.StatusBadRequest, "TX_EXPIRED", "good through height 1")
	impostor := c.newPlayer()
	impostor.address = p.address
	impostor.try(depositOne).Fails(http.StatusForbidden, "UNAUTHORIZED", "Signature does not match")
	p.try(`{"setPaused":{"paused":true}}`).Fails(http.StatusForbidden, "UNAUTHORIZED", "Unauthorized admin instruction")
	require.Equal(t, "999", p.balance())
}

func TestAnyInstructionCanBePrepared(t *testing.T) {
	t.Parallel()
	c := startCasino(t)
	p := c.newPlayer()
	kinds := new(types.Instruction).ProtoReflect().Descriptor().Fields()
	for i := range kinds.Len() {
		prepared := c.Post("/v1/txs/prepare", `{"signer":%q,"nonce":7,"expiryHeight":0,"instruction":{%q:{}}}`, p.address, kinds.Get(i).JSONName())
		require.Equal(t, fmt.Sprintf("%x%s 7 0", "boxman/tx/v1\x00"+c.net.ChainID+"\x00", prepared.Text("body")), prepared.Text("message", "nonce", "expiryHeight"))
	}
}

func TestSendingFailsOver(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	// These two answer the follower well, so it is the transaction that meets their failure.
	deaf, mute := newRelay(t, n.RPCs[0]), newRelay(t, n.RPCs[0])
	deaf.dropped.Store(new("broadcast_tx_sync"))
	mute.muted.Store(new("broadcast_tx_sync"))
	for i, first := range []*relay{newRelay(t, ""), deaf, mute} {
		s := gatewaytest.Start(t, gateway.Config{Nodes: []string{first.url, n.RPCs[0]}})
		p := playerOf(t, s.Caller, n.Players[0])
		p.send(depositOne)
		require.NotZero(t, first.cuts.Load())
		require.Equal(t, strconv.Itoa(999-i), p.balance())
		s.Stop()
	}

	s := gatewaytest.Start(t, gateway.Config{Nodes: []string{deaf.url}})
	p := playerOf(t, s.Caller, n.Players[1])
	signed := p.sign(depositOne, "")
	failure := p.deliver(signed).Fails(http.StatusServiceUnavailable, "UNAVAILABLE", "cannot get an answer")
	require.Equal(t, "1", failure.Header.Get("Retry-After"))
	require.NotContains(t, failure.Body, strings.TrimPrefix(deaf.url, "http://"))
	deaf.dropped.Store(nil)
	require.Equal(t, "SUCCEEDED", p.deliver(signed).Text("status"))
}

func TestFaucet(t *testing.T) {
	t.Parallel()
	c := startCasino(t)
	p := c.newPlayer()
	request := fmt.Sprintf(`{"address":" %s ","currency":"dbc"}`, strings.ToUpper(p.address))
	again := c.Do(post, "/v1/faucet", "\ufeff"+request+"\r\n").Fails(http.StatusTooManyRequests, "TOO_MANY_REQUESTS", "lately")
	wait, err := strconv.Atoi(again.Header.Get("Retry-After"))
	require.NoError(t, err)
	require.InDelta(t, 3500, wait, 100)
	require.Equal(t, "1000", p.balance())

	without := gatewaytest.Start(t, gateway.Config{Nodes: c.net.RPCs})
	without.Do(post, "/v1/faucet", request).Fails(http.StatusNotFound, "NOT_FOUND", "no faucet")
	dry := gatewaytest.Start(t, gateway.Config{Nodes: c.net.RPCs, Faucet: &gateway.Faucet{Key: c.net.Players[0], Amount: "1", Interval: patience}})
	dry.Do(post, "/v1/faucet", request).Fails(http.StatusServiceUnavailable, "UNAVAILABLE", "cashier role")
}
