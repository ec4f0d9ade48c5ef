package tabs_test

import (
	"context"
	"net/http"
	"os"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/client/play"
	"github.com/boxman-chain/boxman/client/tabs"
	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

const anHour = 3_600_000

func (p *player) finish(tab *tabs.Tab, hand *play.Hand) (net uint64) {
	for !hand.Over() {
		var err error
		hand, err = tab.Act(p.Ctx, hand, blackjack.Advise(hand.Game))
		require.NoError(p.t, err)
	}
	return netOf(hand)
}

func TestTheChainPaysTheSumOfTheAnswers(t *testing.T) {
	t.Parallel()
	c := startCasino(t, anHour)
	for name, hosted := range map[string]bool{"signed": false, "hosted": true} {
		c.run(t, name, func(t *testing.T, p *player) {
			_, err := p.tab.Dice(p.Ctx, evenDice())
			require.ErrorIs(t, err, types.Reason_NO_TAB)
			p.open(hosted)
			net := p.bet(p.tab, 3)
			limbo, err := p.tab.Limbo(p.Ctx, &types.PlayLimbo{Currency: dbc, Stake: chip, Target: 1_50})
			require.NoError(t, err)
			require.Equal(t, limbo.GetLimbo().Result >= 1_50, limbo.Payout == chip*3/2)
			require.Equal(t, uint64(4), limbo.Id)

			_, err = p.tab.Dice(p.Ctx, &types.PlayDice{Currency: dbc, Stake: 2 * escrow, Threshold: 50_00})
			require.ErrorIs(t, err, types.Reason_INSUFFICIENT_FUNDS)
			_, err = p.tab.Limbo(p.Ctx, &types.PlayLimbo{Currency: dbc, Stake: chip, Target: 2000_00})
			require.ErrorIs(t, err, types.Reason_HOUSE_STAKE_TOO_SMALL)

			hand, before := p.dealOpenHand(p.tab)
			_, err = p.tab.Rotate(p.Ctx, "")
			require.ErrorIs(t, err, types.Reason_HAND_OPEN)
			same, err := p.tab.Act(p.Ctx, hand, types.Blackjack_Action(9))
			require.ErrorIs(t, err, types.Reason_ACTION_NOT_ALLOWED)
			require.Len(t, same.Steps, 1)
			other := p.program(ample)
			found, err := other.OpenHand(p.Ctx)
			require.NoError(t, err)
			require.Equal(t, houseapi.NewBlackjackState(&types.Currency{}, hand), houseapi.NewBlackjackState(&types.Currency{}, found))
			net += limbo.Payout - chip + before + p.finish(other, found)
			_, err = p.tab.Act(p.Ctx, hand, types.Blackjack_HIT)
			_, refused := types.ReasonOf(err)
			require.True(t, refused, "an action for cards that have changed: %v", err)

			rotated, err := p.tab.Rotate(p.Ctx, "mine")
			require.NoError(t, err)
			require.Equal(t, []any{uint64(2), "mine", escrow + net}, []any{rotated.Terms.Leg, rotated.Terms.ClientSeed, rotated.Terms.Balance})
			p.close(p.tab, escrow+net+p.bet(other, 2))
			require.Empty(t, p.noted())
			_, err = p.tab.Close(p.Ctx)
			require.ErrorIs(t, err, types.Reason_NO_TAB)
		})
	}
	c.run(t, "a hosted tab from another machine", func(_ *testing.T, p *player) {
		p.open(true)
		other := p.elsewhere(ample)
		p.close(other, escrow+p.bet(other, 2))
	})
	c.run(t, "a client seed gets fresh text", func(t *testing.T, p *player) {
		p.open(false)
		bet := evenDice()
		bet.ClientSeed = "thirty bytes of my very own..."
		for range 2 {
			played, err := p.tab.Limbo(p.Ctx, &types.PlayLimbo{Currency: dbc, Stake: chip, Target: 2_00, ClientSeed: bet.ClientSeed})
			require.NoError(t, err)
			require.Regexp(t, `^thirty bytes of my very own\.\.\./[A-Z2-7]{16}$`, played.ClientSeed)
		}
		bet.ClientSeed += "."
		_, err := p.tab.Dice(p.Ctx, bet)
		require.ErrorIs(t, err, types.Reason_INVALID_CLIENT_SEED)
		info, err := os.Stat(p.tab.File())
		require.NoError(t, err)
		require.Equal(t, os.FileMode(0o600), info.Mode())
	})
}

func TestLostAnswersAndRestartsCostNothing(t *testing.T) {
	t.Parallel()
	c := startCasino(t, anHour)
	c.run(t, "a lost answer", func(_ *testing.T, p *player) {
		p.open(false)
		p.proxy.misbehaveOnce(movesPath, lostAnswer)
		net := p.bet(p.tab, 2)
		p.proxy.misbehaveOnce(movesPath, func(call) reply { return refusal(http.StatusTooManyRequests, types.Reason_ACCOUNT_BUSY) })
		net += p.bet(p.tab, 1)
		// The chain alone then tells that these were played.
		p.proxy.misbehave(lostAnswer)
		_, err := p.tab.Rotate(p.Ctx, "")
		require.NoError(p.t, err)
		p.close(p.tab, escrow+net)
		require.Equal(p.t, escrow+net, p.due())
	})
	c.run(t, "a hosted tab's lost answer and token", func(_ *testing.T, p *player) {
		p.open(true)
		p.proxy.misbehaveOnce("/casino/games/house/dice/bet", lostAnswer)
		net := p.bet(p.tab, 1)
		p.proxy.misbehaveOnce("/casino/games/house/dice/bet", func(call) reply {
			return reply{http.StatusUnauthorized, []byte(`{"code":"UNAUTHORIZED","message":"expired"}`)}
		})
		p.close(p.tab, escrow+net+p.bet(p.tab, 1))
	})
	for name, fate := range map[string]func(call) reply{"before the house has the move": silence, "before the answer": lostAnswer} {
		c.run(t, "a restart "+name, func(t *testing.T, p *player) {
			terms := p.open(false)
			p.bet(p.tab, 1)
			p.stopDuring(fate, func(ctx context.Context) error { _, err := p.tab.Dice(ctx, evenDice()); return err })
			require.True(t, p.status().Unanswered)

			restarted := p.program(ample)
			bet, err := restarted.Dice(p.Ctx, evenDice())
			require.NoError(t, err)
			require.Equal(t, uint64(3), bet.Id)
			require.Contains(t, p.noted(), "Move 2, signed earlier")
			outcome, err := restarted.Close(p.Ctx)
			require.NoError(t, err)
			require.Len(t, p.proxy.signedIn(terms.Commitment), 4)
			p.requirePaid(outcome, p.due())
		})
	}
	c.run(t, "two programs at once", func(t *testing.T, p *player) {
		p.open(false)
		var playing sync.WaitGroup
		var net atomic.Uint64
		for range 2 {
			program := p.program(ample)
			program.RotateAt(25)
			playing.Go(func() {
				for range 30 {
					if bet, err := program.Dice(p.Ctx, evenDice()); assert.NoError(t, err) {
						net.Add(bet.Payout - bet.Stake)
					}
				}
			})
		}
		playing.Wait()
		status := p.status()
		require.Equal(t, []uint64{3, 10}, []uint64{status.Tab.Terms.Leg, uint64(status.Moves)})
		p.close(p.tab, escrow+net.Load())
		require.Equal(t, escrow+net.Load(), p.due())
	})
	c.run(t, "rotation waits for the open hand", func(t *testing.T, p *player) {
		p.open(false)
		hand, net := p.dealOpenHand(p.tab)
		p.tab.RotateAt(1)
		_, err := p.tab.Dice(p.Ctx, evenDice())
		require.ErrorIs(t, err, types.Reason_HAND_OPEN)
		net += p.finish(p.tab, hand)
		require.Equal(t, uint64(1), p.status().Tab.Terms.Leg)
		bet, err := p.tab.Dice(p.Ctx, evenDice())
		require.NoError(t, err)
		require.Equal(t, []uint64{2, 1}, []uint64{bet.Tab.Leg, bet.Nonce})
		p.close(p.tab, escrow+net+bet.Payout-bet.Stake)
	})
}

// stopDuring ends a call, as a crash would, once its move has met a fate.
func (p *player) stopDuring(fate func(call) reply, play func(context.Context) error) {
	ctx, stop := context.WithCancel(p.Ctx)
	defer stop()
	p.proxy.misbehave(func(c call) reply {
		defer stop()
		return fate(c)
	})
	require.ErrorIs(p.t, play(ctx), tabs.ErrUnanswered)
	p.proxy.misbehave(nil)
}

func TestNothingIsSignedThatTheHouseMayNotPlay(t *testing.T) {
	t.Parallel()
	c := startCasino(t, anHour)
	pause := func(paused bool) *types.Instruction {
		return &types.Instruction{Kind: &types.Instruction_SetPaused{SetPaused: &types.SetPaused{Paused: paused}}}
	}
	c.run(t, "paused or excluded", func(t *testing.T, p *player) {
		terms := p.open(false)
		hand, net := p.dealOpenHand(p.tab)
		signed := len(p.proxy.signedIn(terms.Commitment))
		advance := p.tab.StopClock()
		p.send(p.Admin, pause(true))
		advance(nettest.MsPerView * time.Millisecond) // what a program has read is good for one block
		_, err := p.tab.Dice(p.Ctx, evenDice())
		require.ErrorIs(t, err, types.Reason_PAUSED)
		p.send(p.Admin, pause(false))
		p.send(p.key, &types.Instruction{Kind: &types.Instruction_SelfExclude{SelfExclude: &types.SelfExclude{DurationMs: anHour}}})
		_, err = p.program(ample).Dice(p.Ctx, evenDice())
		require.ErrorIs(t, err, types.Reason_SELF_EXCLUDED)
		require.Len(t, p.proxy.signedIn(terms.Commitment), signed)
		p.close(p.tab, escrow+net+p.finish(p.tab, hand))
	})
	c.run(t, "a pause that overtakes a bet in a hand", func(t *testing.T, p *player) {
		p.open(false)
		p.tab.StopClock()
		hand, net := p.dealOpenHand(p.tab)
		p.send(p.Admin, pause(true))
		defer p.send(p.Admin, pause(false))
		_, err := tabs.Live(p.Ctx, p.proxy.client, p.key.Address(), dbc) // the house catches up for it
		require.NoError(t, err)
		bet, err := p.tab.Dice(p.Ctx, evenDice())
		require.NoError(t, err)
		_, err = p.tab.Dice(p.Ctx, evenDice())
		require.ErrorIs(t, err, types.Reason_PAUSED)
		p.close(p.tab, escrow+net+p.finish(p.tab, hand)+bet.Payout-bet.Stake)
	})
	c.run(t, "a pause that overtakes a bet, at a house that withholds it", func(t *testing.T, p *player) {
		p.open(false)
		p.proxy.misbehaveOnce(movesPath, func(call) reply {
			_, err := p.Client.Sender(p.Admin).Send(p.Ctx, pause(true))
			assert.NoError(t, err)
			_, err = tabs.Live(p.Ctx, p.proxy.client, p.key.Address(), dbc) // the house catches up for it
			assert.NoError(t, err)
			return refusal(http.StatusBadRequest, types.Reason_PAUSED)
		})
		_, err := p.tab.Dice(p.Ctx, evenDice())
		require.ErrorIs(t, err, tabs.ErrUnanswered)
		require.NotErrorIs(t, err, types.Reason_PAUSED)
		outcome, err := p.tab.Close(p.Ctx)
		require.NoError(t, err)
		require.Equal(t, uint64(1), outcome.LastBet.GetId())
		p.requirePaid(outcome, p.due())
	})
}

func BenchmarkSignedDice(b *testing.B) {
	p := startCasino(b, anHour).player(b)
	p.tab = p.program(ample, func(config *tabs.Config) { config.Gateway = dial(b, p.gateway) })
	p.open(false)
	bet := evenDice()
	bet.Stake = chip / 100
	for b.Loop() {
		_, err := p.tab.Dice(p.Ctx, bet)
		require.NoError(b, err)
	}
}
