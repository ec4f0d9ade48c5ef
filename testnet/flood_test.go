package testnet_test

import (
	"bytes"
	"context"
	"errors"
	"io"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	abci "github.com/cometbft/cometbft/abci/types"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/driver"
	"github.com/boxman-chain/boxman/client/gatewayapi"
	"github.com/boxman-chain/boxman/client/tabs"
	"github.com/boxman-chain/boxman/gateway"
	"github.com/boxman-chain/boxman/gateway/gatewaytest"
	"github.com/boxman-chain/boxman/gateway/house"
	"github.com/boxman-chain/boxman/handlers"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

// A lockstep takes the wall clock out of a test. Once it is engaged, the validator proposes only when told
// to, and what is sent through its proxy reaches the node only when it is let in.
type lockstep struct {
	abci.Application
	engaged atomic.Bool
	// waiting is the height whose proposal is held, and allowed the last that may go ahead.
	waiting, allowed atomic.Uint64
	letIn, answered  chan struct{}
	over             <-chan struct{}
}

func (l *lockstep) PrepareProposal(ctx context.Context, r *abci.RequestPrepareProposal) (*abci.ResponsePrepareProposal, error) {
	for l.engaged.Load() && uint64(r.Height) > l.allowed.Load() {
		l.waiting.Store(uint64(r.Height))
		time.Sleep(time.Millisecond)
	}
	return l.Application.PrepareProposal(ctx, r)
}

func (l *lockstep) proxy(t *testing.T, nodeURL string) string {
	target, err := client.ParseNodeURL(nodeURL)
	require.NoError(t, err)
	forward := httputil.NewSingleHostReverseProxy(target)
	forward.ErrorHandler = func(w http.ResponseWriter, _ *http.Request, _ error) { w.WriteHeader(http.StatusBadGateway) }
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body) // the node refuses a part of one
		if l.engaged.Load() && bytes.Contains(body, []byte("broadcast_tx")) {
			select {
			case <-l.letIn:
				defer func() { l.answered <- struct{}{} }()
			case <-l.over:
				return
			}
			// A sender that has tired of waiting still looks for it in the blocks.
			r = r.WithContext(context.WithoutCancel(r.Context()))
		}
		r.Body = io.NopCloser(bytes.NewReader(body))
		forward.ServeHTTP(w, r)
	}))
	t.Cleanup(server.Close)
	return server.URL
}

// A flood is many ordinary accounts that keep the mempool full.
type flood struct {
	*nettest.Network
	t          *testing.T
	keys       []types.Key
	large, bet *types.Instruction
	sent       int
}

func (f *flood) offer(instruction *types.Instruction) (taken bool) {
	f.sent++
	body := &types.TxBody{Nonce: uint64(f.sent / len(f.keys)), Instruction: instruction}
	err := f.Client.Broadcast(f.Ctx, f.keys[f.sent%len(f.keys)].SignTx(f.ChainID, body))
	if !errors.Is(err, types.Reason_MEMPOOL_FULL) {
		require.NoError(f.t, err)
	}
	return err == nil
}

// begin queues enough to fill some blocks: the costliest instruction that anyone may send.
func (f *flood) begin(blocks int) {
	for range blocks * handlers.BlockWork / handlers.Work(f.large) {
		require.True(f.t, f.offer(f.large))
	}
	f.fill()
}

// fill goes on until the node refuses even a bet.
func (f *flood) fill() {
	for f.offer(f.large) {
	}
	for f.offer(f.bet) {
	}
}

func TestAFloodFromManyAccountsDelaysNoRoundStepOrTabAnswerPastItsDeadline(t *testing.T) {
	t.Parallel()
	houseKey := nettest.Key("house")
	steps := &lockstep{letIn: make(chan struct{}), answered: make(chan struct{}, 1), over: t.Context().Done()}
	n := nettest.Start(t, nettest.Options{
		Players: 1001,
		Wrap: func(_ int, application abci.Application) abci.Application {
			steps.Application = application
			return steps
		},
		Edit: func(genesis *types.Genesis) {
			table := genesis.Tables[0].Config
			table.BettingMs, table.LockMs, table.PayoutMs, table.CooldownMs = 1, 1, 1, 1
			genesis.TabWindows.AnswerMs = 1
			genesis.Roles = append(genesis.Roles, &types.Grant{Role: types.Grant_HOUSE, Address: houseKey.Address().Bytes()})
			genesis.Balances = append(genesis.Balances, &types.GenesisBalance{Address: houseKey.Address().Bytes(), Currency: testnet.Currency, Amount: 1e6 * testnet.Chip})
		},
	})
	defer steps.engaged.Store(false)
	proxy := steps.proxy(t, n.RPCs[0])
	tab := playedTab(t, n, proxy, houseKey)

	steps.engaged.Store(true)
	held := func(after uint64) uint64 {
		require.Eventually(t, func() bool { return steps.waiting.Load() > after }, nettest.Patience, time.Millisecond)
		return steps.waiting.Load()
	}
	first := held(0)
	crowd := &flood{Network: n, t: t, keys: n.Players[1:], bet: dice(testnet.Chip)}
	crowd.large = driver.Settlement(testnet.Currency, 1_000_000, slices.Repeat([]types.Address{n.Admin.Address()}, types.MaxPlayersPerSettle))
	crowd.begin(8)
	var running sync.WaitGroup
	t.Cleanup(running.Wait)
	dealers := n.NewClient(proxy)
	running.Go(func() {
		assert.NoError(t, driver.Run(n.Ctx, dealers, dealers.Sender(n.Dealer), slog.New(slog.DiscardHandler)))
	})
	running.Go(func() { _, _ = tab.Claim(n.Ctx) }) // the blocks show what came of it

	// Each is in the first block that the rules allow, though it finds the pool full. A lock waits for its beacon.
	for i, due := range [][]string{
		{"GlobalTableRoundOpened", "TabClaimed"}, {"TabSettled"}, {"GlobalTableLocked"},
		{"GlobalTableOutcome"}, {"GlobalTableFinalized"}, {"GlobalTableRoundOpened"},
	} {
		height := first + uint64(i)
		crowd.fill()
		for range due {
			select {
			case steps.letIn <- struct{}{}:
				<-steps.answered
			case <-n.Ctx.Done():
				require.FailNow(t, "not all was sent", "%v", due)
			}
		}
		steps.allowed.Store(height)
		held(height)
		require.Subset(t, eventsOfFullBlock(t, n, height, crowd.large), due, "block %d of the flood", i+1)
	}
}

// playedTab returns a tab with a real house. Both sides reach the chain through a proxy.
func playedTab(t *testing.T, n *nettest.Network, proxy string, houseKey types.Key) *tabs.Tab {
	server := gatewaytest.Start(t, gateway.Config{Nodes: []string{proxy}, House: &house.Config{Key: houseKey}})
	require.NoError(t, server.Gateway.WaitReady(n.Ctx, 1))
	api, err := gatewayapi.New(server.URL)
	require.NoError(t, err)
	tab, err := tabs.New(n.Ctx, tabs.Config{
		Dir: t.TempDir(), Client: n.NewClient(proxy), Key: n.Players[0], Currency: testnet.Currency, Gateway: api, Patience: nettest.Patience,
	})
	require.NoError(t, err)
	_, err = tab.Open(n.Ctx, tabs.Opening{Escrow: 10 * testnet.Chip})
	require.NoError(t, err)
	_, err = tab.Dice(n.Ctx, dice(testnet.Chip).GetPlayDice())
	require.NoError(t, err)
	return tab
}

func eventsOfFullBlock(t *testing.T, n *nettest.Network, height uint64, large *types.Instruction) (names []string) {
	block, err := n.Client.Block(n.Ctx, height)
	require.NoError(t, err)
	work := 0
	for _, receipt := range block.Receipts[1:] {
		work += handlers.Work(receipt.Tx.Body.Instruction)
	}
	require.Greater(t, work+handlers.Work(large), handlers.BlockWork, "the block had room for more of the flood")
	for event := range block.Events() {
		if !slices.Contains(names, event.Name()) {
			names = append(names, event.Name())
		}
	}
	return names
}
