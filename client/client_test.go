package client_test

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"regexp"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/testnet/nettest"
)

func TestNodeURLsAsPeopleTypeThem(t *testing.T) {
	for text, want := range map[string]string{
		"127.0.0.1:26657": "http://127.0.0.1:26657", "tcp://localhost:1/": "http://localhost:1",
		"HTTPS://node.example/rpc/": "https://node.example/rpc", "[::1]:5": "http://[::1]:5",
		"node/?key=a/": "http://node?key=a/", "node/a%2Fb/?from=http://x": "http://node/a%2Fb?from=http://x",
	} {
		address, err := client.ParseNodeURL(" " + text + "\r\n")
		require.NoError(t, err, text)
		require.Equal(t, want, address.String())
	}
	for _, text := range []string{"", "http://", "ftp://node", "http://me:secret@a b", "node:port"} {
		_, err := client.ParseNodeURL(text)
		require.EqualError(t, err, "a node's URL looks like http://127.0.0.1:26657", text)
	}
	_, err := client.New()
	require.Error(t, err)
}

func TestAnUnreachableNodeIsNamedWithoutItsSecrets(t *testing.T) {
	host := strings.TrimPrefix(deadNode(t), "http://")
	c, err := client.New("http://secret:secret@" + host + "/secret?key=secret")
	require.NoError(t, err)
	_, err = c.Status(t.Context())
	require.ErrorIs(t, err, client.ErrUnreachable)
	require.ErrorContains(t, err, host)
	require.NotContains(t, err.Error(), "secret")

	// Nothing was sent, so the outcome is not in doubt.
	_, err = c.Sender(nettest.Key("admin")).Send(t.Context(), deposit(1))
	require.ErrorIs(t, err, client.ErrUnreachable)
	require.NotErrorAs(t, err, new(*client.UnknownOutcome))
}

func TestANodeOfAnotherChainIsNeverUsed(t *testing.T) {
	t.Parallel()
	ours, other := nettest.Start(t, nettest.Options{}), nettest.Start(t, nettest.Options{})
	key := ours.Players[0]
	wrong := ours.NewClient(other.RPCs[0])
	wrong.ExpectChain(ours.ChainID)
	_, err := wrong.Account(ours.Ctx, key.Address())
	require.ErrorIs(t, err, client.ErrWrongChain)
	_, err = wrong.Sender(key).Send(ours.Ctx, deposit(1))
	require.ErrorIs(t, err, client.ErrWrongChain)
	require.ErrorIs(t, wrong.Follow(ours.Ctx, 1, func(*client.Block) error { return errors.New("a foreign block") }), client.ErrWrongChain)

	mixed := ours.NewClient(deadNode(t), other.RPCs[0], ours.RPCs[0])
	mixed.ExpectChain(ours.ChainID)
	_, err = mixed.Sender(key).Send(ours.Ctx, deposit(1))
	require.NoError(t, err)
	requireVault(t, ours, key, 1)
	requireVault(t, other, key, 0)

	// Without ExpectChain, the first node to answer says which chain it is.
	first := ours.NewClient(ours.RPCs[0], other.RPCs[0])
	_, err = first.Status(ours.Ctx)
	require.NoError(t, err)
	require.NoError(t, ours.StopNode(0))
	_, err = first.Account(ours.Ctx, key.Address())
	require.ErrorIs(t, err, client.ErrUnreachable)
}

var requestID = regexp.MustCompile(`"id":\d+`)

func TestANodeThatAnswersButHasStalledIsLeft(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	var frozen struct {
		sync.Once
		info []byte
	}
	stalled := proxy(t, n.RPCs[0], func(method string, forward relay) []byte {
		answer := forward()
		if method != "abci_info" {
			return answer
		}
		frozen.Do(func() { frozen.info = answer })
		return requestID.ReplaceAll(frozen.info, requestID.Find(answer))
	})
	c := n.NewClient(stalled, n.RPCs[0])
	status, err := c.Status(n.Ctx)
	require.NoError(t, err)
	height, err := c.WaitHeight(n.Ctx, status.Height+1)
	require.NoError(t, err)
	require.Greater(t, height, status.Height)
}

func TestFollowMissesNothingAcrossRestartsAndLostAnswers(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	var requests atomic.Int64
	lossy := n.NewClient(proxy(t, n.RPCs[0], func(_ string, forward relay) []byte {
		if requests.Add(1)%11 == 0 {
			return nil
		}
		return forward()
	}))
	ctx, cancel := context.WithCancel(n.Ctx)
	defer cancel()
	blocks, ended := make(chan *client.Block, 10_000), make(chan error, 1)
	go func() {
		defer close(blocks)
		ended <- lossy.Follow(ctx, 0, func(block *client.Block) error { blocks <- block; return nil })
	}()
	var sent []*client.Receipt
	for range 3 {
		require.NoError(t, n.StopNode(0))
		require.NoError(t, n.StartNode(n.Ctx, 0))
		sent = append(sent, n.Send(n.Players[0], deposit(1)))
	}
	for height := uint64(1); len(sent) > 0; height++ {
		block := <-blocks
		require.NotNil(t, block)
		require.Equal(t, []uint64{height, height - 1}, []uint64{block.Height, block.Beacon.Height})
		for _, receipt := range block.Receipts[1:] {
			require.Equal(t, sent[0].Hash, receipt.Hash)
			require.NotEmpty(t, receipt.Events)
			sent = sent[1:]
		}
	}
	cancel()
	require.ErrorIs(t, <-ended, context.Canceled)
}

func TestANodesTextCannotSteerATerminal(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	escape, err := json.Marshal("\x1b[2J")
	require.NoError(t, err)
	c := n.NewClient(proxy(t, n.RPCs[0], func(_ string, forward relay) []byte {
		return bytes.ReplaceAll(forward(), []byte("Insufficient"), bytes.Trim(escape, `"`))
	}))
	_, err = c.Sender(n.Players[0]).Send(n.Ctx, deposit(1<<60))
	require.ErrorContains(t, err, "\uFFFD[2J funds")
}
