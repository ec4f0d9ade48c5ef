package house_test

import (
	"net/http"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/gateway/house"
)

func TestAnIdempotencyKeyPlaysOnce(t *testing.T) {
	t.Parallel()
	c := startCasino(t, unlimited)
	p, other := c.player(0).hosted("10"), c.player(1).hosted("10")
	const key = "Idempotency-Key: one"
	p.try(post, dicePath, strings.Replace(diceBet, "0.1", "11", 1), key).Fails(http.StatusBadRequest, "USER_INSUFFICIENT_FUNDS", "")
	var requests sync.WaitGroup
	replies := make([]reply, 10)
	for i := range replies {
		requests.Go(func() { replies[i] = request(post, c.URL+dicePath, diceBet, p.cookie, key) })
	}
	requests.Wait()
	first := p.do(post, dicePath, `{"above":true,"threshold":"50","betAmount":0.1,"currencyId":"DBC","windowId":2}`, key).Body
	require.Equal(t, []reply{{http.StatusCreated, first}}, slices.Compact(replies))
	require.Equal(t, "1", p.live().Text("nonce"))
	p.try(post, dicePath, strings.Replace(diceBet, "50", "51", 1), key).Fails(http.StatusConflict, "BET_DUPLICATE", "another request")
	p.try(post, limboPath, limboBet, key).Fails(http.StatusConflict, "BET_DUPLICATE", "another request")
	p.try(post, dicePath, diceBet, key+strings.Repeat("!", 200)).Fails(http.StatusBadRequest, "BAD_REQUEST", "128")
	require.Equal(t, "t2-1-1", other.do(post, dicePath, diceBet, key).Text("betId"))

	rotation := func() string { return p.do(put, seedPath, `{"clientSeed":"x"}`, "Idempotency-Key: two").Body }
	require.Equal(t, rotation(), rotation())
	p.do(post, "/v1/tabs/close", `{}`)
	require.Equal(t, first, p.do(post, dicePath, diceBet, key).Body)
}

// untilThrottled returns how many requests came before a 429. It is false if they took so long that the window moved on.
func (p *player) untilThrottled(since time.Time, method, path, body string) (count int, inTime bool) {
	for ; time.Since(since) < 5*time.Second; count++ {
		if answer := p.try(method, path, body); answer.Status == http.StatusTooManyRequests {
			wait, err := strconv.Atoi(answer.Fails(answer.Status, "TOO_MANY_REQUESTS", "at most").Header.Get("Retry-After"))
			require.True(p.t, err == nil && 1 <= wait && wait <= 5, answer.Header)
			return count, time.Since(since) < 5*time.Second
		}
	}
	return count, false
}

func TestThrottles(t *testing.T) {
	t.Parallel()
	c := startCasino(t, house.Config{Key: houseKey})
	// Refused requests count too, and wait for no disk.
	p, neighbour := c.player(0).hosted("0.001"), c.player(1).hosted("10")
	var counts []int
	await(t, func() (inTime bool) {
		started := time.Now()
		counts = nil
		for _, ask := range [][3]string{
			{post, dealPath, dealBet}, {post, dicePath, diceBet}, {post, limboPath, limboBet}, {post, actPath, `{"action":"HIT"}`}, {get, handPath, ""},
		} {
			var count int
			count, inTime = p.untilThrottled(started, ask[0], ask[1], ask[2])
			counts = append(counts, count)
		}
		if !inTime {
			time.Sleep(5 * time.Second)
		}
		return inTime
	})
	require.Equal(t, []int{5, 25 - 5, 30 - 25, 10, 5}, counts)
	neighbour.do(post, dicePath, diceBet)
	var wait int
	await(t, func() bool {
		wait, _ = strconv.Atoi(p.try(post, dealPath, dealBet).Header.Get("Retry-After"))
		return wait > 0
	})
	time.Sleep(time.Duration(wait) * time.Second)
	p.try(post, dealPath, dealBet).Fails(http.StatusBadRequest, "USER_INSUFFICIENT_FUNDS", "")
}

func TestPauseAndSelfExclusionStopOnlyNewBets(t *testing.T) {
	t.Parallel()
	c := startCasino(t, unlimited)
	p, s := c.player(0).hosted("100"), c.player(1).signed("10").play(1, diceMove)
	requireStopped := func(code string) {
		p.live() // a bet would do without the chain if the node were slow
		for path, body := range map[string]string{dicePath: diceBet, limboPath: limboBet, dealPath: dealBet, movesPath: s.body(diceMove), "/v1/tabs/offer": `{"currency":"GEM","escrow":1}`} {
			p.try(post, path, body).Fails(http.StatusBadRequest, code, "")
		}
	}
	hand := p.openHand(dealBet)
	c.admin().send(`{"setPaused":{"paused":true}}`)
	requireStopped("CASINO_PAUSED")
	p.finishHand(hand)
	c.admin().send(`{"setPaused":{"paused":false}}`)
	await(t, func() bool { return p.try(post, dicePath, diceBet).Status == http.StatusCreated })

	hand = p.openHand(dealBet)
	p.send(`{"selfExclude":{"durationMs":86400000}}`)
	s.send(`{"selfExclude":{"durationMs":86400000}}`)
	requireStopped("USER_SELF_EXCLUDED")
	p.finishHand(hand)
	p.rotate("a new leg")
	c.serve(withHouse())
	requireStopped("USER_SELF_EXCLUDED")
	p.do(post, "/v1/tabs/close", `{}`)
	s.play(1, closeMove).requirePaid()
}
