package tabs

import (
	"context"
	"errors"
	"fmt"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/play"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

// Outcome is where a closing tab has got to, at a height.
type Outcome struct {
	Height uint64
	// Closed is set once the tab has paid, and Tab until then.
	Closed *types.TabClosed
	Tab    *types.Tab
	// Hand, of blackjack, or OtherHand waits on chain for the player. The tab pays after it.
	Hand      *play.Hand
	OtherHand *play.State
	// LastBet is the last that the closing decided, if there was one: after a claim, the unanswered one.
	LastBet *types.BetSettled
}

// Ended is the error of a call during which the tab left the house for the chain.
type Ended struct {
	Cause error
	Outcome
}

func (e *Ended) Error() string { return "play on the tab has ended, since " + e.Cause.Error() }

// afterHalt takes a tab to the chain if err is a halt. It returns any other error as it is.
func (t *Tab) afterHalt(ctx context.Context, err error) error {
	halted, ok := errors.AsType[halt](err)
	if !ok {
		return err
	}
	outcome, err := t.follow(ctx, course{why: halted})
	switch {
	case err == nil:
		return &Ended{halted.error, outcome}
	case outcome.Tab.GetStatus() == types.Tab_CLAIMED:
		return errors.Join(&Ended{halted.error, outcome}, err)
	default:
		return fmt.Errorf("%s, and the tab is not settled yet: %w", halted.Error(), err)
	}
}

// A course says how to follow a tab. By default it is claimed at once, and followed until it pays or
// waits for its player.
type course struct {
	// why is the reason for the claim, if a person needs telling.
	why error
	// blind claims even without receipts. Only the player may choose that: it spends the one claim,
	// which another machine may be able to make properly.
	blind bool
	// watch claims only after an announcement, and follows a hand to its end.
	watch   bool
	changed func(*types.Tab, uint64)
}

// follow goes by the tab's record rather than by events, so that it acts at once after any outage.
func (t *Tab) follow(ctx context.Context, c course) (Outcome, error) {
	var shown *types.Tab
	var failure error
	for last := t.held; ; {
		if t.now.GetTerms().GetId() != last.Terms.Id {
			return t.payout(ctx, last)
		}
		if last = t.now; c.changed != nil && !proto.Equal(shown, last.Tab) {
			shown = last.Tab
			c.changed(shown, last.height)
		}
		outcome := Outcome{Height: last.height, Tab: last.Tab}
		if last.Status == types.Tab_FINISHING && !last.Hand.Drawing && !c.watch {
			outcome.Hand, outcome.OtherHand = handOnChain(last.Tab)
			return outcome, nil
		}
		if claimable(last.Status) && (!c.watch || last.Status == types.Tab_ANNOUNCED) {
			switch failure = t.fileClaim(ctx, c); {
			case failure == nil:
				continue
			case errors.Is(failure, ErrNoReceipts), errors.Is(failure, errUnreadable), ctx.Err() != nil:
				return outcome, failure
			case !overtaken(failure):
				t.notef("The claim failed, and will be sent again: %v", failure)
			}
			c.why = nil
		}
		if err := t.lookFrom(ctx, last.height+1); err != nil {
			return outcome, errors.Join(err, failure)
		}
	}
}

// payout finds how a tab ended, in the blocks since it was last seen.
func (t *Tab) payout(ctx context.Context, last sighting) (outcome Outcome, err error) {
	id, found := last.Terms.Id, errors.New("found")
	note := func(event proto.Message) {
		if bet, ok := event.(*types.BetSettled); ok && bet.Tab.GetTabId() == id {
			outcome.LastBet = bet
		}
	}
	err = t.config.Client.Follow(ctx, last.height+1, func(block *client.Block) error {
		for _, receipt := range block.Receipts {
			for _, event := range receipt.Events {
				note(event.Payload())
				if settled := event.GetTabSettled(); settled.GetTerms().GetId() == id && receipt.Tx != nil {
					// The payout stands whether or not this build can replay its way there.
					_ = tab.Recount(settled, receipt.Tx.Body.Instruction.GetSettleTab().GetTranscript(), note)
				}
				if closed := event.GetTabClosed(); closed.GetTabId() == id {
					outcome.Height, outcome.Closed = block.Height, closed
					return found
				}
			}
		}
		return nil
	})
	if !errors.Is(err, found) {
		return Outcome{}, fmt.Errorf("tab %d has paid into the player's balance, but the block that says how much was not read: %w", id, err)
	}
	return outcome, nil
}
