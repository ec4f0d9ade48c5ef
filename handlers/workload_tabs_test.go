package handlers_test

import (
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

// pushTab takes a step, right or wrong, in one of a few players' tabs.
func (w *workload) pushTab() {
	player, currency := pick(w, alice, bob, w.players[0]), pick(w, dbc, dbc, eur)
	id, record := walletID{player.Address(), currency}, w.tabOf(player, currency)
	ch := w.channels[id]
	if ch == nil || (record == nil) != w.oneIn(10) {
		house := pick(w, banker, banker, w.holder(types.Grant_HOUSE), w.player())
		// A spoilt opening could name a bet key that nobody has.
		if _, opened := w.try(player, w.offer(house, player, currency, w.editOffer)); opened {
			w.channels[id] = w.join(house, player, currency)
		}
		return
	}
	if record != nil && record.Terms.Leg != ch.terms.Leg {
		ch = w.join(ch.house, player, currency)
		w.channels[id] = ch
	}
	signer, i := w.tabStep(ch, record)
	if w.oneIn(5) {
		w.spoil(operandsOf(i))
	}
	w.try(pick(w, signer, signer, signer, signer, w.player()), i)
}

func (w *workload) editOffer(offer *types.TabOffer) {
	offer.Escrow, offer.HouseStake = 20*w.amount(), 100*w.amount()
	switch w.random.IntN(12) {
	case 0:
		offer.NextCommitment = offer.Commitment
	case 1:
		offer.HouseStake = 1<<64 - 1
	case 2:
		offer.Number++
	}
}

func (w *workload) tabStep(ch *channel, record *types.Tab) (types.Key, *types.Instruction) {
	for n := w.random.IntN(6); n > 0 && !ch.leg.Over(); n-- {
		ch.tell(encodeMove(w.tabMove(ch.leg)), nil)
	}
	switch n := w.random.IntN(8); {
	case record.GetHand() != nil && n < 7:
		return ch.player, ch.actOnChain(pick(w, append(blackjack.Allowed(record.Hand.Game), hit)...))
	case n == 0:
		return ch.house, ch.announcement()
	case n < 3:
		return ch.player, ch.claimAt(pick(w, 0, len(ch.moves)), w.tabMove(ch.leg))
	case record.GetStatus() != types.Tab_CLAIMED && !ch.leg.Over():
		ch.sign(pick(w, closeMove, rotateMove))
	}
	return ch.house, ch.settlement()
}

func (w *workload) tabMove(leg *tab.Leg) tab.Move {
	if leg.Hand != nil && !w.oneIn(4) {
		return tab.Move{Kind: tab.Act, Action: pick(w, blackjack.Allowed(leg.Hand.Game)...)}
	}
	return tab.Move{
		Kind: pick(w, tab.Dice, tab.Limbo, tab.Deal), Stake: w.amount(), SideStake: pick(w, 0, w.amount()),
		Threshold: w.random.Uint32N(100_00), Target: 1_00 + w.random.Uint64N(10_00),
	}
}

func (w *workload) noteTab(event proto.Message) {
	switch e := event.(type) {
	case *types.TabClosed:
		w.reach("a tab forfeited", e.Forfeited)
	case *types.TabSettled:
		w.reach("a claim's move played", len(e.ClaimedMove) > 0)
	case *types.BetPlaced:
		w.reach("a tab's hand acted on", e.Wager.Tab != nil && e.Wager.GetBlackjack().Kind == types.HandStep_ACTION)
	case *types.BetSettled:
		w.reach("a tab's hand decided", e.Tab != nil)
	}
}

func (w *workload) reach(name string, happened bool) {
	if happened {
		w.reached[name]++
	}
}
