package tabs_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/play"
	"github.com/boxman-chain/boxman/client/tabs"
	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

// unit is the least stake, at which the house's stake covers the largest win of most bets.
const unit = chip / 100

var ways = map[string]bool{"signed": false, "hosted": true}

func soloGames() []*family.Game {
	return slices.DeleteFunc(catalog.All(), func(game *family.Game) bool { return game.Text == nil || game.Instant == nil && game.Stepped == nil })
}

func handGames() []*family.Game {
	return slices.DeleteFunc(soloGames(), func(game *family.Game) bool { return game.Stepped == nil })
}

// A sampler makes up bets and actions.
type sampler struct{ deck family.Deck }

func newSampler() sampler { return sampler{rng.New("samples", "", 0)} }

func (s sampler) bet(game *family.Game) *types.Play {
	terms, stake := game.Text.Sample(s.deck, unit)
	return &types.Play{Currency: dbc, Stake: stake, Terms: types.NewTerms(game.ID, terms)}
}

func (s sampler) action(state *play.State) *types.Action {
	return types.NewAction(state.Game(), catalog.Must(state.Game()).Text.SampleAction(state.Outcome().Own(), s.deck))
}

// tooBig reports a bet or a step that could win more than the house may pay.
func tooBig(err error) bool {
	reason, _ := types.ReasonOf(err)
	return reason == types.Reason_HOUSE_STAKE_TOO_SMALL || reason == types.Reason_ABOVE_MAX_PROFIT
}

func (s sampler) start(p *player, casino play.Casino, game *family.Game) *play.State {
	for {
		state, err := casino.Play(p.Ctx, s.bet(game))
		if !tooBig(err) {
			require.NoError(p.t, err, game.Name())
			require.Equal(p.t, game.ID, state.Game())
			return state
		}
	}
}

// openHand returns a hand that waits for an action, and the net of those that were over at once.
func (s sampler) openHand(p *player, casino play.Casino, game *family.Game) (state *play.State, net uint64) {
	for state = s.start(p, casino, game); state.Over(); state = s.start(p, casino, game) {
		net += netOfBet(state)
	}
	return state, net
}

func (s sampler) finish(p *player, casino play.Casino, state *play.State) *play.State {
	for !state.Over() {
		next, err := casino.Step(p.Ctx, state, s.action(state))
		if !tooBig(err) {
			require.NoError(p.t, err)
			require.Len(p.t, next.Steps(), len(state.Steps())+1)
		}
		state = next
	}
	return state
}

func netOfBet(state *play.State) uint64 { return state.Decided.Payout - state.Decided.Stake }

// lastStep is the action that ends a hand for nothing.
func lastStep(state *play.State) *types.Action {
	return catalog.Must(state.Game()).Stepped.Idle(state.Open).Move
}

func summary(state *play.State) string {
	text := fmt.Sprintf("%s %d %d %x", state.Name(), state.Stake(), state.Decided.GetPayout(), types.Encode(state.Outcome()))
	for _, step := range state.Steps() {
		text += fmt.Sprintf(" %x", types.Encode(step))
	}
	return text
}

// replayed returns the bets that the chain finds in the player's transcripts. The tab must have closed.
func (p *player) replayed() (bets []string) {
	err := p.Client.Follow(p.Ctx, p.opened, func(block *client.Block) (err error) {
		for _, receipt := range block.Receipts {
			for _, event := range receipt.Events {
				if owner, _ := event.Player(); owner != p.key.Address() {
					continue
				} else if event.GetTabClosed() != nil {
					return context.Canceled
				} else if settled := event.GetTabSettled(); settled != nil {
					require.NoError(p.t, tab.Recount(settled, receipt.Tx.Body.Instruction.GetSettleTab().Transcript, func(event proto.Message) {
						if bet, ok := event.(*types.BetSettled); ok {
							bets = append(bets, summary(play.Paid(bet)))
						}
					}))
				}
			}
		}
		return nil
	})
	require.ErrorIs(p.t, err, context.Canceled)
	return bets
}

// fullLayout puts the most chips that one bet may have on a layout.
func fullLayout(t testing.TB) *types.Play {
	for _, game := range soloGames() {
		if game.Layout != nil && len(game.Layout.Spots()) >= types.MaxChips {
			chips, spots := new(types.Chips), game.Layout.Spots()
			for _, spot := range spots[len(spots)-types.MaxChips:] {
				chips.Chips = append(chips.Chips, &types.Chip{Spot: spot, Amount: unit})
			}
			return &types.Play{Currency: dbc, Stake: types.MaxChips * unit, Terms: types.NewTerms(game.ID, chips)}
		}
	}
	require.FailNow(t, "no layout has that many spots")
	return nil
}

func TestEveryGameInATabIsWhatTheChainReplays(t *testing.T) {
	t.Parallel()
	c := startCasino(t, anHour)
	for name, hosted := range ways {
		c.run(t, name, func(t *testing.T, p *player) {
			p.open(hosted)
			samples, balance := newSampler(), escrow
			var shown []string
			note := func(state *play.State) { shown, balance = append(shown, summary(state)), balance+netOfBet(state) }
			for _, game := range soloGames() {
				for range 4 {
					note(samples.finish(p, p.tab, samples.start(p, p.tab, game)))
				}
			}
			full, err := p.tab.Play(p.Ctx, fullLayout(t))
			require.NoError(t, err)
			note(full)
			p.close(p.tab, balance)
			require.Equal(t, p.replayed(), shown)
		})
	}
	c.run(t, "long moves bring the rotation forward", func(t *testing.T, p *player) {
		p.open(false)
		p.tab.RotateAt(10)
		for leg := range uint64(2) {
			state, err := p.tab.Play(p.Ctx, fullLayout(t))
			require.NoError(t, err)
			require.Equal(t, leg+1, state.Tab.Leg)
		}
	})
}

func TestAHandOfAnyGameOutlastsItsProgram(t *testing.T) {
	t.Parallel()
	c := startCasino(t, anHour)
	for name, hosted := range ways {
		c.run(t, name, func(t *testing.T, p *player) {
			p.open(hosted)
			samples, balance := newSampler(), escrow
			for _, game := range handGames() {
				seen, net := samples.openHand(p, p.tab, game)
				balance += net + p.bet(p.tab, 1)
				p.requireOnlyHand(p.program(ample), seen)
				if !hosted {
					require.Equal(t, summary(seen), summary(p.status().OtherHand))
					require.Nil(t, p.status().Hand)
				}
				after := samples.finish(p, p.program(ample), seen)
				latest, err := p.tab.Step(p.Ctx, seen, lastStep(seen))
				if balance += netOfBet(after); hosted {
					require.ErrorIs(t, err, types.Reason_NO_HAND)
				} else {
					require.ErrorContains(t, err, "moved on")
					require.Equal(t, summary(after), summary(latest))
				}
			}
			hand, net := p.dealOpenHand(p.tab)
			none, err := p.tab.Resume(p.Ctx, handGames()[0].ID)
			require.NoError(t, err)
			require.Nil(t, none)
			_, err = p.tab.Play(p.Ctx, samples.bet(handGames()[0]))
			require.ErrorContains(t, err, "it is of blackjack")
			full, err := p.tab.Play(p.Ctx, fullLayout(t))
			require.NoError(t, err)
			p.close(p.tab, balance+net+netOfBet(full)+p.finish(p.tab, hand))
		})
	}
}

// requireOnlyHand checks that a program finds the hand, and takes it for no other game's.
func (p *player) requireOnlyHand(program *tabs.Tab, seen *play.State) {
	t := p.t
	for _, game := range soloGames() {
		found, err := program.Resume(p.Ctx, game.ID)
		if require.NoError(t, err); game.ID == seen.Game() {
			require.Equal(t, summary(seen), summary(found))
		} else {
			require.Nil(t, found)
		}
	}
	hand, err := program.OpenHand(p.Ctx)
	require.NoError(t, err)
	require.Nil(t, hand)
	_, err = program.Deal(p.Ctx, &types.DealBlackjack{Currency: dbc, Stake: chip})
	require.ErrorContains(t, err, "it is of "+seen.Game().Name())
	_, err = program.Act(p.Ctx, &play.Hand{ID: seen.ID(), Tab: seen.Tab}, types.Blackjack_STAND)
	require.ErrorIs(t, err, types.Reason_NO_HAND)
	_, err = program.Rotate(p.Ctx, "")
	require.ErrorIs(t, err, types.Reason_HAND_OPEN)

	ahead := &play.State{Open: seen.Open.CloneVT(), Tab: seen.Tab}
	ahead.Open.Steps = append(ahead.Open.Steps, new(types.HandStep))
	latest, err := program.Step(p.Ctx, ahead, lastStep(seen))
	require.ErrorContains(t, err, "moved on")
	require.Equal(t, summary(seen), summary(latest))
}

func TestAHandOfAnyGameOutlastsItsTab(t *testing.T) {
	t.Parallel()
	c := startCasino(t, anHour)
	for _, game := range handGames() {
		run := func(name string, hosted bool, end func(*testing.T, *player, *play.State) *play.State) {
			c.run(t, game.Name()+" "+name, func(t *testing.T, p *player) {
				t.Parallel()
				p.open(hosted)
				seen, net := newSampler().openHand(p, p.tab, game)
				paid := end(t, p, seen)
				require.Equal(t, seen.Name(), paid.Name())
				require.Equal(t, funds+net+netOfBet(paid), p.balance())
			})
		}
		run("closed", false, func(t *testing.T, p *player, seen *play.State) *play.State {
			outcome, err := p.program(ample).Close(p.Ctx)
			require.NoError(t, err)
			require.Nil(t, outcome.Hand)
			require.Equal(t, summary(seen), summary(outcome.OtherHand))
			require.Equal(t, summary(seen), summary(p.status().OtherHand))
			_, err = p.program(ample).OpenHand(p.Ctx)
			require.Equal(t, summary(seen), summary(p.ended(err).OtherHand))
			other := p.elsewhere(ample)
			resumed, err := other.Resume(p.Ctx, game.ID)
			require.NoError(t, err)
			return newSampler().finish(p, other, resumed)
		})
		run("hosted and claimed", true, func(t *testing.T, p *player, seen *play.State) *play.State {
			_, err := p.program(ample).Claim(p.Ctx)
			require.NoError(t, err)
			paid, err := p.tab.Step(p.Ctx, seen, lastStep(seen))
			require.NoError(t, err)
			return paid
		})
		run("with a silent house", false, func(t *testing.T, p *player, seen *play.State) *play.State {
			p.proxy.misbehave(silence)
			paid, err := p.program(brief).Step(p.Ctx, seen, lastStep(seen))
			require.NoError(t, err)
			require.Zero(t, paid.Steps()[1].BeaconHeight, "the claim carried the action")
			return paid
		})
	}
}

func TestAHouseThatLiesAboutItsDrawsForfeits(t *testing.T) {
	t.Parallel()
	for want, change := range map[string]func(*tab.Result){
		"where what it shows pays":             func(r *tab.Result) { r.Payout, r.Balance = r.Payout+1, r.Balance+1 },
		"draws that the game cannot have made": func(r *tab.Result) { r.Draws = strings.Repeat("\xff", 5) + "\x01" },
	} {
		t.Run(want, func(t *testing.T) {
			t.Parallel()
			c := startCasino(t, 1)
			c.server.MayAlarm = true
			p := c.player(t)
			p.open(false)
			p.lie(true, change)
			_, err := p.tab.Play(p.Ctx, fullLayout(t))
			require.ErrorContains(t, err, want)
			p.requirePaid(p.ended(err).Outcome, escrow+houseStake)
		})
	}
}

func TestATabOfVersionOneSignsNoLaterGame(t *testing.T) {
	t.Parallel()
	c := startCasino(t, anHour, func(genesis *types.Genesis) { genesis.ProtocolVersion = 1 })
	for name, hosted := range ways {
		c.run(t, name, func(t *testing.T, p *player) {
			terms, samples := p.open(hosted), newSampler()
			for _, game := range soloGames() {
				if !types.RulesOf(1).HasValue(game.ID) {
					_, err := p.tab.Play(p.Ctx, samples.bet(game))
					require.ErrorIs(t, err, types.Reason_GAME_NOT_OFFERED)
					require.ErrorContains(t, err, "version 1, and "+game.Name()+" came later")
				}
			}
			require.Empty(t, p.proxy.signedIn(terms.Commitment))
			p.close(p.tab, escrow+p.bet(p.tab, 1))
		})
	}
}

func TestEveryGameOnChain(t *testing.T) {
	t.Parallel()
	c := startCasino(t, anHour)
	for _, game := range soloGames() {
		c.run(t, game.Name(), func(t *testing.T, p *player) {
			t.Parallel()
			chain, samples := play.OnChain(p.Client, p.Client.Sender(p.key)), newSampler()
			state := samples.finish(p, chain, samples.start(p, chain, game))
			stored, err := p.Client.Bet(p.Ctx, state.ID())
			require.NoError(t, err)
			require.Equal(t, summary(play.Paid(stored)), summary(state))
			require.Equal(t, funds+netOfBet(state), p.balance())
			if game.Stepped == nil {
				return
			}
			seen, _ := samples.openHand(p, chain, game)
			found, err := chain.Resume(p.Ctx, game.ID)
			require.NoError(t, err)
			require.Equal(t, summary(seen), summary(found))
			paid, err := chain.Step(p.Ctx, found, lastStep(found))
			require.NoError(t, err)
			require.True(t, paid.Over())
			latest, err := chain.Step(p.Ctx, seen, lastStep(seen))
			require.ErrorIs(t, err, types.Reason_NO_HAND)
			require.Equal(t, summary(paid), summary(latest))
			none, err := chain.Resume(p.Ctx, game.ID)
			require.NoError(t, err)
			require.Nil(t, none)
			_, err = chain.Resume(p.Ctx, blackjack.Game.ID)
			require.ErrorIs(t, err, types.Reason_UNKNOWN_GAME)
		})
	}
}
