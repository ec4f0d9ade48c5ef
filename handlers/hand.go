package handlers

import (
	"cmp"

	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

// The pipeline of the games with an open hand. Each step has a beacon of its own, so that the state
// never holds a card that is not yet shown. The hand was accepted at its deal, so it can always be ended.

// A liveHand is an open hand, for editing, with the books that it is played in.
type liveHand struct {
	*ledger
	hand  *types.OpenHand
	rules family.Stepped
	// tab is set if the hand plays for a closing tab's money, and not against the bankroll.
	tab *types.Tab
}

func (l *ledger) ownHand(game types.Game) liveHand {
	return liveHand{ledger: l, hand: l.account.HandOf(game), rules: catalog.Must(game).Stepped}
}

// openHand takes a side stake only for blackjack.
func (b *Block) openHand(player types.Address, game *family.Game, play *types.Play, sideStake uint64) error {
	l, err := b.ledger(player, play.Currency)
	if err != nil {
		return err
	}
	if l.account.HandOf(game.ID) != nil {
		return types.Reason_HAND_OPEN
	}
	if err := types.CheckClientSeed(play.ClientSeed); err != nil {
		return err
	}
	if err := family.CheckIdleTime(b.chain().Game(game.ID), play.MinIdleTimeoutMs); err != nil {
		return err
	}
	hand := &types.OpenHand{Currency: play.Currency, ClientSeed: play.ClientSeed, SideStake: sideStake, IdleViews: b.idleViews(game.ID)}
	step, err := game.Stepped.Open(hand, play.Terms.Own(), play.Stake)
	if err != nil {
		return err
	}
	weight, err := game.Stepped.Weigh(hand, step)
	if err != nil {
		return err
	}
	if hand.Id, err = l.accept(game.ID, nil, play.Stake, weight.Reserve); err != nil {
		return err
	}
	if err := l.acceptPairs(sideStake); err != nil {
		return err
	}
	hand.Nonce = l.nextBetNonce()
	l.account.SetHand(game.ID, hand)
	l.ownHand(game.ID).take(step, weight, play.Stake+sideStake)
	return nil
}

func (b *Block) act(player types.Address, act *types.Act) error {
	return b.takeAction(player, act.Action.Game(), act, &types.HandStep{Kind: types.HandStep_ACTION, Move: act.Action})
}

func (b *Block) takeAction(player types.Address, game types.Game, aim handAim, step *types.HandStep) error {
	h, err := b.handAimedAt(player, game, aim)
	if err != nil {
		return err
	}
	weight, err := h.rules.Weigh(h.hand, step)
	if err != nil {
		return err
	}
	if h.tab != nil {
		err = h.fundFromTab(weight)
	} else {
		err = h.fundFromBankroll(step, weight)
	}
	if err == nil {
		h.take(step, weight, weight.Cost)
	}
	return err
}

// A handAim names a hand and how many steps it has had, so that a late action cannot land on other cards.
type handAim interface {
	GetHandId() uint64
	GetStep() uint32
	GetTabCurrency() string
}

func (b *Block) handAimedAt(player types.Address, game types.Game, aim handAim) (liveHand, error) {
	hand, inTab := state.Get(b.view, types.AccountKey(player)).HandOf(game), aim.GetTabCurrency() != ""
	if inTab {
		hand = state.Get(b.view, types.TabKey(player, aim.GetTabCurrency())).GetHand()
	}
	switch {
	case hand == nil:
		return liveHand{}, types.Reason_NO_HAND
	case hand.Id != aim.GetHandId():
		return liveHand{}, types.Reason_NO_HAND.Withf("hand %d is not the open one, %d", aim.GetHandId(), hand.Id)
	case hand.Drawing:
		return liveHand{}, types.Reason_WAGER_PENDING
	case int(aim.GetStep()) != len(hand.Steps):
		return liveHand{}, types.Reason_ACTION_NOT_ALLOWED.Withf("it is meant for step %d, and the hand is at step %d", aim.GetStep(), len(hand.Steps))
	case inTab:
		return b.mustLedger(player[:], hand.Currency).tabHand(), nil
	default:
		return b.mustLedger(player[:], hand.Currency).ownHand(game), nil
	}
}

// fundFromBankroll takes a step that can win more for a new wager, which a pause, an exclusion or a limit may refuse.
func (h liveHand) fundFromBankroll(step *types.HandStep, weight family.Weight) error {
	_, reserved := h.rules.AtRisk(h.hand)
	if weight.Reserve > reserved {
		if err := cmp.Or(h.veto(), h.currency.CheckWin(h.hand.Kind(), weight.Reserve)); err != nil {
			return err
		}
	}
	return h.stake(weight.Cost, weight.Reserve-reserved, h.memo(), actionParts(step.Action, weight.Cost)...)
}

// take seals a step that is paid for, or plays at once one that draws nothing.
func (h liveHand) take(step *types.HandStep, weight family.Weight, stake uint64) {
	if weight.Take(h.hand, step); weight.NoDraw {
		h.rules.Step(h.hand, step, nil)
		h.finish()
		return
	}
	step.BeaconHeight, h.hand.Drawing = h.block.sealHeight(), true
	wager := &types.Wager{Id: h.hand.Id, Game: h.hand.Kind(), Stake: stake, ClientSeed: h.hand.ClientSeed, Nonce: h.hand.Nonce, Tab: h.leg()}
	wager.SetHandStep(step)
	h.seal(wager)
}

func (h liveHand) resolve(wager *types.Wager, stream *rng.Stream) {
	h.rules.Step(h.hand, wager.HandStep(), stream)
	h.hand.Drawing, h.hand.Draws = false, stream.Draws()
	if h.hand.SideStake > 0 {
		h.concludePairs(wager)
	}
	if h.rules.Over(h.hand) {
		h.finish()
	} else {
		h.awaitAction()
	}
}

func (h liveHand) awaitAction() {
	timer := h.hand.Kind()
	if h.tab != nil {
		timer = types.Game_TAB
	}
	h.hand.TimeoutHeight = h.scheduleTimeout(timer, h.hand.IdleViews)
	if h.hand.Kind() == types.Game_BLACKJACK {
		h.block.emit(&types.HandUpdated{Player: h.owner[:], Hand: h.hand, Tab: h.leg()})
	} else {
		h.block.emit(&types.HandStepped{Player: h.owner[:], Hand: h.hand, Tab: h.leg()})
	}
}

func (h liveHand) finish() {
	bet := h.rules.Settled(h.hand)
	bet.ClientSeed, bet.Nonce = h.hand.ClientSeed, h.hand.Nonce
	for _, step := range h.hand.Steps {
		bet.BeaconHeight = max(bet.BeaconHeight, step.BeaconHeight)
	}
	if h.tab != nil {
		h.payFromTab(bet)
		return
	}
	_, reserve := h.rules.AtRisk(h.hand)
	h.account.SetHand(bet.Game, nil)
	h.conclude(bet, reserve, handParts(h.hand.Game)...)
}

func (b *Block) timeOutHand(timeout *types.Timeout) (acted bool) {
	hand := state.Get(b.view, types.AccountKey(types.Address(timeout.Player))).HandOf(timeout.Game)
	if !b.idle(hand) {
		return false
	}
	b.mustLedger(timeout.Player, hand.Currency).ownHand(timeout.Game).timeOut()
	return true
}

func (b *Block) idle(hand *types.OpenHand) bool {
	return hand != nil && !hand.Drawing && hand.TimeoutHeight <= b.height
}

func (h liveHand) timeOut() {
	step := h.rules.Idle(h.hand)
	weight, err := h.rules.Weigh(h.hand, step)
	if _, reserved := h.rules.AtRisk(h.hand); err != nil || weight.Cost > 0 || weight.Reserve > reserved {
		panic("an idle hand of " + h.hand.Kind().Name() + " cannot be ended for nothing")
	}
	h.take(step, weight, 0)
}

func (h liveHand) leg() *types.TabLeg {
	if h.tab == nil {
		return nil
	}
	return h.tab.Terms.TabLeg()
}

func (h liveHand) memo() memo { return betRef{h.hand.Kind(), h.hand.Id}.memo(types.BalanceUpdated_BET) }
