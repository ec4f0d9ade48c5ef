package handlers

import (
	"bytes"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

// No window is shorter than this, so that it outlasts any run of proposers who leave a side's transaction out.
const (
	minWindowViews          = 20
	windowViewsPerValidator = 3
)

const (
	// maxQueueViews is the most that a house's other claims add to its time for an answer.
	maxQueueViews = 1000
	// A house whose release lacks a new version stops when that starts. It has this many answer
	// windows, and a day at most, to install another before its older tabs can be forfeited.
	upgradeWindows = 24
)

// checkClaim is all that a claim must pass. No quota, pause or exclusion stands in its way.
func checkClaim(view *state.View, player types.Address, claim *types.ClaimTab) error {
	switch record := state.Get(view, types.TabKey(player, claim.Currency)); {
	case record == nil:
		return types.Reason_NO_TAB
	case record.Status != types.Tab_OPEN && record.Status != types.Tab_ANNOUNCED:
		return types.Reason_TAB_CLOSING
	case !bytes.Equal(claim.Commitment, record.Terms.Commitment):
		return types.Reason_INVALID_CLAIM.Withf("it names another commitment than the tab's present one")
	default:
		return tab.CheckClaim(record.Terms, claim.Claim, claim.Receipt)
	}
}

func (b *Block) claimTab(player types.Address, claim *types.ClaimTab) error {
	if err := checkClaim(b.view, player, claim); err != nil {
		return err
	}
	b.mustLedger(player[:], claim.Currency).demandAnswer(claim.Claim)
	return nil
}

func (l *ledger) demandAnswer(claim *types.TabClaim) {
	b, record := l.block, l.editTab()
	if record.Status, record.Claim = types.Tab_CLAIMED, claim; claim == nil {
		record.Claim = new(types.TabClaim)
	}
	l.awaitAnswer(record, b.height+b.windowViews(record.Terms.Settings.Windows.AnswerMs)+b.queueClaim(record))
}

func (l *ledger) awaitAnswer(record *types.Tab, deadline uint64) {
	l.setDeadline(record, max(deadline, l.block.upgradeDeadline(record))-l.block.height)
	l.block.emit(&types.TabClaimed{Tab: record})
}

// queueClaim returns how many claims are before this one, each of which adds a block to its window.
// A block has room for six answers, so they fit even if a third of the proposers take none.
func (b *Block) queueClaim(record *types.Tab) uint64 {
	if !b.rules.ClaimQueuePerHouse {
		counters := state.Edit(b.view, types.CountersKey)
		counters.AnswerQueueHeight = max(counters.AnswerQueueHeight+1, b.height)
		return counters.AnswerQueueHeight - b.height
	}
	house := state.Edit(b.view, types.AccountKey(types.Address(record.Terms.House)))
	house.UnansweredClaims, record.Queued = house.UnansweredClaims+1, true
	return min(uint64(house.UnansweredClaims-1), maxQueueViews)
}

// unqueueClaim is for a tab that is answered or forfeited.
func (b *Block) unqueueClaim(record *types.Tab) {
	if record.Queued {
		record.Queued = false
		state.Edit(b.view, types.AccountKey(types.Address(record.Terms.House))).UnansweredClaims--
	}
}

// upgradeDeadline is the earliest deadline for an answer in a tab from before the present version.
func (b *Block) upgradeDeadline(record *types.Tab) uint64 {
	settings := record.Terms.Settings
	if settings.Rules() == b.rules {
		return 0
	}
	return b.chain().Started.Height + min(upgradeWindows*b.windowViews(settings.Windows.AnswerMs), b.chain().Views(dayMs))
}

func (b *Block) announceTabClose(house types.Address, announce *types.AnnounceTabClose) error {
	switch record, err := housesTab(b.view, house, announce.Player, announce.Currency); {
	case err != nil:
		return err
	case record.Terms.Id != announce.TabId:
		return types.Reason_NO_TAB.Withf("the player's tab is %d, not %d", record.Terms.Id, announce.TabId)
	case record.Status != types.Tab_OPEN:
		return types.Reason_TAB_CLOSING
	}
	l := b.mustLedger(announce.Player, announce.Currency)
	record := l.editTab()
	record.Status = types.Tab_ANNOUNCED
	l.setDeadline(record, b.windowViews(record.Terms.Settings.Windows.CloseMs))
	b.emit(&types.TabCloseAnnounced{Tab: record})
	return nil
}

func (l *ledger) setDeadline(record *types.Tab, views uint64) {
	record.DeadlineHeight = l.scheduleTimeout(types.Game_TAB, views+1) - 1
}

func (b *Block) windowViews(ms uint64) uint64 {
	validators := len(b.beaconGroup().Validators)
	return max(b.chain().Views(ms), minWindowViews+windowViewsPerValidator*uint64(validators))
}

// timeOutTab ends a window. Instructions go by a tab's status and not by the height, so a
// house that sees CLAIMED in a block knows that no claim can come any more.
func (b *Block) timeOutTab(timeout *types.Timeout) (acted bool) {
	record := state.Get(b.view, types.TabKey(types.Address(timeout.Player), timeout.Currency))
	switch {
	case record == nil || record.Status == types.Tab_OPEN:
		return false
	case record.Status == types.Tab_FINISHING:
		return b.timeOutTabHand(record)
	case record.DeadlineHeight >= b.height:
		return false
	}
	l := b.mustLedger(timeout.Player, timeout.Currency)
	switch record = l.editTab(); {
	case record.Status == types.Tab_ANNOUNCED:
		l.demandAnswer(nil)
	case b.upgradeDeadline(record) >= b.height:
		l.awaitAnswer(record, b.height)
	default:
		b.unqueueClaim(record)
		l.closeTab(record.Terms, true)
	}
	return true
}
