package house_test

import (
	"bytes"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/gateway"
	"github.com/boxman-chain/boxman/gateway/house"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

// A relay stands before a node, and cuts off the requests that hold some text.
type relay struct {
	urls    []string
	dropped atomic.Value
	cuts    atomic.Int64
}

func newRelay(t testing.TB, node string) *relay {
	target, err := url.Parse(node)
	require.NoError(t, err)
	r, proxy := new(relay), httputil.NewSingleHostReverseProxy(target)
	proxy.ErrorLog = log.New(io.Discard, "", 0)
	r.mend()
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, request *http.Request) {
		body, _ := io.ReadAll(request.Body)
		if bytes.Contains(body, []byte(r.dropped.Load().(string))) {
			r.cuts.Add(1)
			panic(http.ErrAbortHandler)
		}
		request.Body = io.NopCloser(bytes.NewReader(body))
		proxy.ServeHTTP(w, request)
	}))
	t.Cleanup(server.Close)
	r.urls = []string{server.URL}
	return r
}

func (r *relay) dropTransactions() { r.dropped.Store("broadcast_tx") }
func (r *relay) dropAll()          { r.dropped.Store("") }
func (r *relay) mend()             { r.dropped.Store("what no request says") }

func TestClaimsAreAnswered(t *testing.T) {
	t.Parallel()
	c := startChain(t, nettest.Options{Players: 6}).serve(withHouse())
	plain, stale := c.player(0).signed("10").play(5, diceMove), c.player(1).signed("10").play(5, diceMove)
	plain.claim(nil)
	plain.requirePaid()

	old := *stale
	stale.play(5, diceMove)
	old.claim(closeMove)
	stale.requirePaid()

	// The house holds a hosted tab's receipts, so its player claims from the start.
	hosted := c.player(2).hosted("10")
	bet := hosted.do(post, dicePath, diceBet)
	hosted.leg().claim(nil)
	require.EqualValues(t, 10*chip+gain(t, bet.JSON), hosted.paid())

	meanwhile, unopened, roleless := c.player(3).signed("10").play(2, diceMove), c.player(4), c.player(5).signed("10").play(2, diceMove)
	opening := unopened.opening("DBC", "10", unopened.address())
	c.Stop()
	other := (&casino{net: c.net, t: t}).serve(gateway.Config{})
	other.Post("/v1/txs?wait=true", "%s", opening)
	meanwhile.claim(diceMove)
	other.WaitIndexed(unopened.leg().claim(nil).Height)
	require.Equal(t, []string{meanwhile.address() + " CLAIMED 2", unopened.address() + " CLAIMED 0"},
		rows(other.Get("/v1/house").List("disputes"), "terms.player", "status", "claim.index"))
	other.admin().send(`{"revokeRole":{"role":"HOUSE","address":%q}}`, houseKey.Address())

	c.serve(withHouse())
	before := meanwhile.result.Balance
	require.Contains(t, []uint64{before - chip/100, before + 98*chip/10_000}, uint64(meanwhile.paid()), "the claim's move is played")
	require.EqualValues(t, 10*chip, unopened.paid())
	roleless.play(1, diceMove).claim(nil)
	roleless.requirePaid()
	other.WaitIndexed(c.net.WaitBlocks(0))
	require.Empty(t, other.Get("/v1/house").List("disputes"))
	plain.try(post, "/v1/tabs/offer", `{"escrow":1}`).Fails(http.StatusServiceUnavailable, "UNAVAILABLE", "house role")
}

func TestARotationWithoutTheRoleSaysThatItClosed(t *testing.T) {
	t.Parallel()
	c := startCasino(t, unlimited)
	p := c.player(0).hosted("10")
	c.admin().send(`{"revokeRole":{"role":"HOUSE","address":%q}}`, houseKey.Address())
	p.try(put, seedPath, `{"clientSeed":"x"}`).Fails(http.StatusBadRequest, "NO_OPEN_TAB", "closed the tab")
	require.EqualValues(t, 1000*chip, c.net.Balance(p.key.Address()))
}

func TestASeedOnItsWayIsNeitherShownNorPlayedUnder(t *testing.T) {
	t.Parallel()
	c := startChain(t, nettest.Options{})
	node := newRelay(t, c.net.RPCs[0])
	c.serve(gateway.Config{Nodes: node.urls, House: &unlimited})
	s := c.player(0).signed("10").play(3, diceMove)
	old := *s
	node.dropTransactions()
	s.play(1, encode(tab.Move{Kind: tab.Rotate}))
	await(t, func() bool { return node.cuts.Load() > 0 })
	s.try(post, movesPath, s.body(diceMove)).Fails(http.StatusBadRequest, "INVALID_MOVE", "being settled")
	s.try(post, movesPath, old.body(diceMove)).Fails(http.StatusConflict, "INVALID_MOVE", "another move was played at index 4")
	s.try(get, "/fairness/unhashed-seed?hashedServerSeed="+types.Hex(s.terms.Commitment).String(), "").Fails(http.StatusNotFound, "NOT_FOUND", "retired")
	require.Equal(t, "false", s.live().Text("serving"))

	// A player who has seen the seed asks for one more bet.
	old.claim(encode(tab.Move{Kind: tab.Dice, Stake: chip, Threshold: 5000}))
	node.mend()
	s.requirePaid()
}

func TestPlayGoesOnWhileTheNodeIsDown(t *testing.T) {
	t.Parallel()
	c := startChain(t, nettest.Options{})
	node := newRelay(t, c.net.RPCs[0])
	c.serve(gateway.Config{Nodes: node.urls, House: &unlimited})
	s, stranger := c.player(0).signed("10").play(1, diceMove), c.player(1)
	node.dropAll()
	s.play(5, diceMove).play(1, closeMove)
	stranger.try(post, dicePath, diceBet).Fails(http.StatusServiceUnavailable, "UNAVAILABLE", "chain")
	node.mend()
	s.requirePaid()
}

func TestIdleTabsAreClosed(t *testing.T) {
	t.Parallel()
	c := startChain(t, nettest.Options{Edit: func(genesis *types.Genesis) { genesis.TabWindows.CloseMs = 1 }}).serve(withHouse())
	hosted, s, dealt := c.player(0).hosted("10"), c.player(1).signed("10").play(3, diceMove), c.player(2).hosted("10")
	bet, hand := hosted.do(post, dicePath, diceBet), dealt.openHand(dealBet)
	c.serve(gateway.Config{House: &house.Config{Key: houseKey, IdleAfter: time.Millisecond}})

	require.EqualValues(t, 10*chip+gain(t, bet.JSON), hosted.paid())
	deadline := s.first("TabCloseAnnounced").Uint("tab.deadlineHeight")
	s.requirePaid()
	require.Greater(t, c.Get(betsPath, s.address()).Uint("items.0.height"), deadline, "the seed waits for the end of the player's window")
	await(t, func() bool {
		return c.Get("/v1/tabs/%s", dealt.address()).Text("tab.status", "live") == "FINISHING null"
	})
	require.Equal(t, hand.Text("playerHand"), c.Get("/v1/tabs/%s", dealt.address()).Text("tab.hand.game.hands.0.cards"))
}

func TestAnAnnouncedTabIsStillServed(t *testing.T) {
	t.Parallel()
	c := startCasino(t, house.Config{Key: houseKey, IdleAfter: time.Millisecond})
	s := c.player(0).signed("10")
	await(t, func() bool { return len(c.Get("/v1/house").List("disputes")) > 0 })
	require.Equal(t, "ANNOUNCED", c.Get("/v1/house").Text("disputes.0.status"))
	s.play(3, diceMove).claim(nil)
	s.requirePaid()
}

// leaveBehind stops one of four validators, and after some play starts a gateway that knows only it, with its peers down.
func leaveBehind(t *testing.T, play func(s *signer, node *relay)) (first *signer, rejoin func()) {
	c := startChain(t, nettest.Options{Validators: 4})
	node := newRelay(t, c.net.RPCs[0])
	first = c.serve(gateway.Config{Nodes: node.urls, House: &unlimited}).player(0).signed("10").play(2, diceMove)
	_, err := c.net.NewClient(c.net.RPCs[3]).WaitHeight(c.net.Ctx, c.net.WaitBlocks(0))
	require.NoError(t, err)
	require.NoError(t, c.net.StopNode(3))
	play(new(*first), node)
	c.Stop()
	require.NoError(t, c.net.Stop())
	require.NoError(t, c.net.StartNode(c.net.Ctx, 3))
	c.start(gateway.Config{Nodes: c.net.RPCs[3:], House: &unlimited})
	return first, func() {
		for validator := range 3 {
			require.NoError(t, c.net.StartNode(c.net.Ctx, validator))
		}
		require.NoError(t, c.Gateway.WaitReady(c.net.Ctx, 2))
	}
}

func TestALaggingNodeRevivesNoSettledLeg(t *testing.T) {
	t.Parallel()
	var second *signer
	first, rejoin := leaveBehind(t, func(s *signer, _ *relay) {
		s.play(1, encode(tab.Move{Kind: tab.Rotate})).first("TabRotated")
		second = s.leg().play(3, diceMove)
	})
	await(t, func() bool { return strings.Contains(first.Log(), "the node is behind") })
	first.try(post, movesPath, first.body(diceMove)).Fails(http.StatusServiceUnavailable, "UNAVAILABLE", "not reached its chain")
	rejoin()
	first.try(post, movesPath, first.body(diceMove)).Fails(http.StatusBadRequest, "INVALID_MOVE", "commitment is now")
	second.play(1, diceMove).play(1, closeMove).requirePaid()
}

func TestALaggingNodeReopensNoLegWhoseSeedWasSent(t *testing.T) {
	t.Parallel()
	s, rejoin := leaveBehind(t, func(s *signer, node *relay) {
		node.dropTransactions()
		s.claim(nil)
		await(t, func() bool { return node.cuts.Load() > 0 })
	})
	require.NoError(t, s.Gateway.WaitReady(s.net.Ctx, 2))
	require.Equal(t, "OPEN false", s.Get("/v1/tabs/%s", s.address()).Text("tab.status", "live.serving"))
	s.try(post, movesPath, s.body(diceMove)).Fails(http.StatusBadRequest, "INVALID_MOVE", "being settled")
	rejoin()
	s.requirePaid()
}
