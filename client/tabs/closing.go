package tabs

import (
	"context"
	"errors"

	"github.com/boxman-chain/boxman/client/play"
	"github.com/boxman-chain/boxman/types"
)

// What the hands of all games share once their tab is closing.

var errClosing = errors.New("the tab is closing")

// afterClosing is afterHalt that also follows a tab which was closing already.
func (t *Tab) afterClosing(ctx context.Context, err error) error {
	if errors.Is(err, types.Reason_TAB_CLOSING) {
		err = halt{errClosing}
	}
	return t.afterHalt(ctx, err)
}

// leftUnder reports whether an action failed because its hand's tab has left the house.
// After a halt, the action may have been played all the same.
func (t *Tab) leftUnder(leg *types.TabLeg, err error) (left, halted bool) {
	_, halted = errors.AsType[halt](err)
	left = halted || errors.Is(err, types.Reason_TAB_CLOSING) || errors.Is(err, types.Reason_NO_TAB) && t.now.Tab == nil
	return left && t.held.Tab != nil && t.held.Terms.Id == leg.GetTabId(), halted
}

func (t *Tab) notePaid(closed *types.TabClosed) {
	if closed != nil {
		t.notef("Tab %d has closed and paid %s", closed.TabId, t.held.Terms.Money().Text(closed.Payout))
	}
}

// handOnChain returns a finishing tab's hand, as blackjack's or as another game's.
func handOnChain(record *types.Tab) (*play.Hand, *play.State) {
	open, leg := record.Hand, record.Terms.TabLeg()
	if open.Kind() != types.Game_BLACKJACK {
		return nil, &play.State{Open: open, Tab: leg}
	}
	return &play.Hand{ID: open.Id, Tab: leg, Currency: open.Currency, Game: open.Game, Steps: open.Steps}, nil
}
