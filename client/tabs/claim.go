package tabs

import (
	"context"
	"errors"
	"fmt"

	"github.com/boxman-chain/boxman/types"
)

// Claim closes the tab without the house's help, with the last receipt and any unanswered move.
// It returns once the tab has paid, or waits on chain for the player to finish a hand. If ctx ends
// first, the Outcome says how far things got; the chain needs nothing more after a claim.
//
// Without the tab's file it claims at index 0, and notes what that risks.
func (t *Tab) Claim(ctx context.Context) (Outcome, error) {
	if err := t.find(ctx); err != nil {
		return Outcome{}, err
	}
	return t.follow(ctx, course{blind: true})
}

// Watch follows the tab to its payout, and claims if the house announces a close. It calls changed,
// if that is set, with the tab as it stands and again whenever the chain changes it.
func (t *Tab) Watch(ctx context.Context, changed func(record *types.Tab, height uint64)) (Outcome, error) {
	if err := t.find(ctx); err != nil {
		return Outcome{}, err
	}
	// Better to learn now than on the day that this watcher could not have claimed.
	if claimable(t.now.Status) {
		kept, err := t.file.load()
		if err == nil && !kept.hosts(t.now.Terms) {
			err = kept.turnTo(t.now.Terms)
		}
		if err != nil && !errors.Is(err, errNodeBehind) {
			return Outcome{}, err
		}
	}
	return t.follow(ctx, course{watch: true, changed: changed, why: errAnnounced})
}

func (t *Tab) find(ctx context.Context) error {
	if err := t.look(ctx); err != nil {
		return err
	}
	return t.hold()
}

func claimable(status types.Tab_Status) bool {
	return status == types.Tab_OPEN || status == types.Tab_ANNOUNCED
}

// fileClaim sends one claim on the leg that was last seen.
func (t *Tab) fileClaim(ctx context.Context, c course) error {
	terms := t.now.Terms
	claim, err := t.prepareClaim(ctx, terms)
	if errors.Is(err, ErrNoReceipts) && c.blind {
		t.notef("Warning: %v. A claim without a receipt lets the house settle at any earlier move, so it can pay as little as the leg's lowest balance", err)
		claim, err = new(book).claim(terms), nil
	}
	if err != nil {
		return err
	}
	if c.why != nil {
		t.notef("Claiming tab %d on chain, since %v", terms.Id, c.why)
	}
	receipt, err := t.sender.Send(ctx, &types.Instruction{Kind: &types.Instruction_ClaimTab{ClaimTab: claim}})
	if err != nil {
		return err
	}
	for _, event := range receipt.Events {
		if claimed := event.GetTabClaimed().GetTab(); claimed != nil {
			t.notef("Block %d holds the claim, at move %d. The house must answer by block %d, or forfeit its stake",
				receipt.Height, claim.Claim.Index, claimed.DeadlineHeight)
			// The same block may go on to settle it.
			t.now = sighting{claimed, receipt.Height - 1}
			return nil
		}
	}
	return t.lookFrom(ctx, receipt.Height)
}

// prepareClaim stops all signing, and returns the claim. Neither a program that hangs with the lock
// nor a full disk may stand in a claim's way, so the stop is only attempted.
func (t *Tab) prepareClaim(ctx context.Context, terms *types.TabTerms) (*types.ClaimTab, error) {
	patient, cancel := context.WithTimeout(ctx, 2*t.config.Patience)
	defer cancel()
	unlock, unstopped := t.file.lock(patient)
	if unstopped == nil {
		defer unlock()
	} else if ctx.Err() != nil {
		return nil, unstopped
	}
	kept, err := t.file.load()
	if err != nil {
		return nil, fmt.Errorf("%w: %w", errUnreadable, err)
	}
	if kept.hosts(terms) {
		return new(book).claim(terms), nil
	}
	if err := kept.turnTo(terms); err != nil {
		return nil, err
	}
	if kept.Claiming = true; unstopped == nil {
		unstopped = kept.save()
	}
	if unstopped != nil {
		t.notef("Stop any other program that plays this tab; its file could not be marked as claimed: %v", unstopped)
	}
	return kept.claim(terms), nil
}

var errUnreadable = errors.New("the tab's receipts cannot be read")

// overtaken reports whether a claim failed because a rotation, a close or another claim came first.
func overtaken(err error) bool {
	return errors.Is(err, types.Reason_INVALID_CLAIM) || errors.Is(err, types.Reason_TAB_CLOSING) ||
		errors.Is(err, types.Reason_NO_TAB) || errors.Is(err, errNodeBehind)
}
