package handlers

import (
	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

// A hand that is open when a tab closes is finished here, with beacons for cards and from the tab's
// own money. So neither side gains by walking away from it.

func (l *ledger) adoptHand(record *types.Tab, hand *types.OpenHand, serverSeed []byte) {
	terms := record.Terms
	record.Status, record.Claim, record.DeadlineHeight, record.Hand = types.Tab_FINISHING, nil, 0, hand
	record.HandSeed = &types.TabSeed{House: terms.House, Commitment: terms.Commitment, ServerSeed: serverSeed, Nonce: hand.Nonce}
	// On chain the player's own counter keeps its draws apart from those of other wagers.
	hand.Nonce = l.nextBetNonce()
	hand.IdleViews = l.block.chain().Views(terms.Settings.Game(types.Game_BLACKJACK).IdleTimeoutMs)
	l.awaitAction(hand, terms.TabLeg())
}

func (b *Block) actOnTabHand(player types.Address, act *types.ActBlackjack) error {
	cost, err := checkAction(state.Get(b.view, types.TabKey(player, act.TabCurrency)).GetHand(), act)
	if err != nil {
		return err
	}
	l := b.mustLedger(player[:], act.TabCurrency)
	record := l.editTab()
	if err := l.currency.CheckFunds(cost, record.Terms.Balance); err != nil {
		return err
	}
	l.setTabBalance(record.Terms, record.Terms.Balance-cost, handMemo(record.Hand))
	l.sealStep(record.Hand, record.Terms.TabLeg(), &types.HandStep{Kind: types.HandStep_ACTION, Action: act.Action}, cost)
	return nil
}

func (b *Block) timeOutTabHand(record *types.Tab) (acted bool) {
	if !b.idle(record.Hand) {
		return false
	}
	l := b.mustLedger(record.Terms.Player, record.Terms.Currency)
	l.sealStep(l.editTab().Hand, record.Terms.TabLeg(), &types.HandStep{Kind: types.HandStep_TIMEOUT}, 0)
	return true
}

func (l *ledger) resolveTabHand(wager *types.Wager, stream *rng.Stream) {
	record := l.editTab()
	hand := record.Hand
	if playStep(hand, wager, stream); !blackjack.Over(hand.Game) {
		l.awaitAction(hand, wager.Tab)
		return
	}
	bet := finishedHand(hand)
	l.setTabBalance(record.Terms, record.Terms.Balance+bet.Payout, handMemo(hand))
	l.countTabBets(1, &types.Sum{Low: bet.Stake}, &types.Sum{Low: bet.Payout})
	bet.Tab, bet.TabSeed = wager.Tab, record.HandSeed
	l.announceBet(wager, bet)
	l.closeTab(record.Terms, false)
}
