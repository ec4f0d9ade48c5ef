package tabs_test

import (
	"bytes"
	"encoding/json"
	"net/http"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/client/tabs"
	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

// Behind each fault is the real house, which answers a claim truthfully.
func TestAHouseThatFailsPaysWhatItOwes(t *testing.T) {
	t.Parallel()
	c := startCasino(t, anHour)
	for name, fault := range map[string]func(call) reply{
		"silent":               silence,
		"silent after playing": lostAnswer,
		"a made-up pause":      func(call) reply { return refusal(http.StatusBadRequest, types.Reason_PAUSED) },
		"always busy":          func(call) reply { return refusal(http.StatusTooManyRequests, types.Reason_ACCOUNT_BUSY) },
		"not JSON":             func(call) reply { return reply{http.StatusOK, []byte("<html>")} },
		"a bad receipt": func(c call) reply {
			var answer houseapi.MoveAnswer
			_ = json.Unmarshal(c.forward().body, &answer) // an empty answer is as bad
			answer.Receipt = houseKey.Sign([]byte("something else"))
			return replyWith(answer)
		},
	} {
		c.run(t, name, func(t *testing.T, p *player) {
			p.open(false)
			p.bet(p.tab, 3)
			p.proxy.misbehave(fault)
			_, err := p.program(brief).Dice(p.Ctx, evenDice())
			ended := p.ended(err)
			require.Equal(t, uint64(4), ended.LastBet.GetId(), "the unanswered bet counts")
			p.requirePaid(ended.Outcome, p.due())
		})
	}
	c.run(t, "a false roll under the true receipt", func(t *testing.T, p *player) {
		p.open(false)
		p.bet(p.tab, 2)
		p.lie(false, flipRoll)
		_, err := p.tab.Dice(p.Ctx, evenDice())
		require.ErrorContains(t, err, "receipt for move 3 is not for the result that it showed")
		p.requirePaid(p.ended(err).Outcome, p.due())
	})
	c.run(t, "silent in a hosted tab", func(t *testing.T, p *player) {
		p.open(true)
		net := p.bet(p.tab, 3)
		other := p.elsewhere(brief)
		p.proxy.misbehave(func(c call) reply {
			if c.path == "/casino/games/house/dice/bet" {
				return reply{}
			}
			return c.forward()
		})
		_, err := other.Dice(p.Ctx, evenDice())
		require.ErrorIs(t, err, tabs.ErrNoReceipts, "only the house says that the tab is hosted")
		_, err = p.program(brief).Dice(p.Ctx, evenDice())
		p.requirePaid(p.ended(err).Outcome, escrow+net)
	})
	c.run(t, "silent on a hand", func(t *testing.T, p *player) {
		p.open(false)
		hand, net := p.dealOpenHand(p.tab)
		p.proxy.misbehave(silence)
		impatient := p.program(brief)
		next, err := impatient.Act(p.Ctx, hand, blackjack.Advise(hand.Game))
		require.NoError(t, err)
		require.Len(t, next.Steps, 2)
		require.Zero(t, next.Steps[1].BeaconHeight, "the unanswered action draws on the house's seed")
		net += p.finish(impatient, next)
		require.Equal(t, funds+net, p.balance())
	})
	c.run(t, "a close under a hand", func(t *testing.T, p *player) {
		p.open(false)
		dealt, net := p.dealOpenHand(p.tab)
		outcome, err := p.program(ample).Close(p.Ctx)
		require.NoError(t, err)
		require.Equal(t, dealt.ID, outcome.Hand.ID)
		_, err = p.program(ample).Dice(p.Ctx, evenDice())
		require.ErrorIs(t, err, types.Reason_TAB_CLOSING)
		resumed, err := p.elsewhere(ample).OpenHand(p.Ctx)
		require.NoError(t, err)
		require.Equal(t, types.Encode(dealt.Game), types.Encode(resumed.Game))
		same, err := p.tab.Act(p.Ctx, dealt, types.Blackjack_Action(9))
		require.ErrorIs(t, err, types.Reason_ACTION_NOT_ALLOWED)
		require.Equal(t, funds+net+p.finish(p.tab, same), p.balance())
	})
	c.run(t, "a rotation lands before the claim", testRotationBeforeClaim)
}

func testRotationBeforeClaim(t *testing.T, p *player) {
	p.open(false)
	net := p.bet(p.tab, 3)
	withheld := make(chan call, 100)
	p.proxy.misbehave(func(c call) reply { withheld <- c; return reply{} })
	node := startProxy(t, p.RPCs[0], "")
	var once sync.Once
	node.misbehave(func(c call) reply {
		if bytes.Contains(c.body, []byte("broadcast_tx")) {
			once.Do(func() {
				(<-withheld).forward()
				assert.Eventually(t, func() bool {
					record, _, _ := client.Read(p.Ctx, p.Client, types.TabKey(p.key.Address(), dbc))
					return record.GetTerms().GetLeg() == 2
				}, ample, brief/10)
			})
		}
		return c.forward()
	})
	slow, err := client.New(node.url)
	require.NoError(t, err)
	_, err = p.program(2*brief, func(config *tabs.Config) { config.Client = slow }).Rotate(p.Ctx, "")
	p.requirePaid(p.ended(err).Outcome, escrow+net)
	require.Contains(t, p.noted(), "holds the claim, at move 0")
}

// flipRoll turns a win of evenDice into a loss or a loss into a win, with sums that add up.
func flipRoll(result *tab.Result) {
	if result.Payout > 0 {
		result.Value, result.Balance, result.Payout = 1, result.Balance-result.Payout, 0
	} else {
		result.Value, result.Balance, result.Payout = 99_00, result.Balance+chip*198/100, chip*198/100
	}
}

func TestAHouseThatSignsALieForfeits(t *testing.T) {
	t.Parallel()
	// Each has a house of its own, which stops play when it sees the false receipt under its key.
	run := func(name string, test func(*testing.T, *player)) {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			c := startCasino(t, 1)
			c.server.MayAlarm = true
			test(t, c.player(t))
		})
	}
	for want, change := range map[string]func(*tab.Result){
		"where what it shows pays 1.98 DBC": func(r *tab.Result) { r.Value, r.Balance, r.Payout = 99_00, r.Balance-r.Payout, 0 },
		"refuses a move that the rules allow": func(r *tab.Result) {
			*r = tab.Result{Reason: types.Reason_HOUSE_STAKE_TOO_SMALL, Nonce: r.Nonce - 1, Balance: r.Balance + chip - r.Payout}
		},
	} {
		run(want, func(t *testing.T, p *player) {
			p.open(false)
			p.bet(p.tab, 1)
			p.lie(true, change)
			_, err := p.tab.Dice(p.Ctx, evenDice())
			require.ErrorContains(t, err, want)
			p.requirePaid(p.ended(err).Outcome, escrow+houseStake)
		})
	}
	run("a false roll that adds up", func(t *testing.T, p *player) {
		p.open(false)
		p.lie(true, flipRoll)
		p.bet(p.tab, 1)
		outcome, err := p.program(brief).Close(p.Ctx)
		require.NoError(t, err)
		p.requirePaid(outcome, escrow+houseStake)
	})
	run("a close that is never settled", func(t *testing.T, p *player) {
		terms := p.open(false)
		net := p.bet(p.tab, 1)
		before := p.liveHash()
		p.proxy.misbehave(func(c call) reply {
			return replyWith(receipt(terms, before, c.move, tab.Result{Nonce: 1, Balance: escrow + net}))
		})
		outcome, err := p.program(4 * brief).Close(p.Ctx)
		require.NoError(t, err)
		require.Contains(t, p.noted(), "did not settle the leg in 40 blocks")
		p.requirePaid(outcome, escrow+houseStake)
	})
}
