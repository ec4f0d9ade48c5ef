package handlers_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/handlers"
	"github.com/boxman-chain/boxman/types"
)

func TestEachSideMayUseTheLastBlockOfItsWindow(t *testing.T) {
	ch := newTab(t)
	ch.flip(low, high)
	for _, other := range []types.Key{alice, admin} {
		ch.refuse(other, ch.announcement(), types.Reason_UNAUTHORIZED)
	}
	require.EqualValues(t, 1+closeViews, one[*types.TabCloseAnnounced](t, ch.do(banker, ch.announcement())).Tab.DeadlineHeight)
	require.Empty(t, ch.wait(closeViews))
	ch.refuse(banker, ch.announcement(), types.Reason_TAB_CLOSING)
	require.EqualValues(t, 1+closeViews+answerViews, one[*types.TabClaimed](t, ch.do(alice, ch.claimAt(2))).Tab.DeadlineHeight)
	require.Empty(t, ch.wait(answerViews))
	ch.refuse(banker, ch.announcement(), types.Reason_TAB_CLOSING)
	ch.do(banker, ch.settlement())
	ch.requirePaid(-2)
	require.Empty(t, ch.wait(2))
}

func TestAHouseThatAnnouncesAndNeverRevealsForfeits(t *testing.T) {
	ch := newTab(t)
	ch.do(banker, ch.announcement())
	require.EqualValues(t, 2+closeViews+answerViews, one[*types.TabClaimed](t, ch.wait(closeViews+1)).Tab.DeadlineHeight)
	ch.requireForfeit()
}

func TestTheDeadlinesOfOneTabDoNothingToTheNext(t *testing.T) {
	for _, claimed := range []bool{false, true} {
		ch := newTab(t)
		ch.do(banker, ch.announcement())
		ch.do(alice, ch.claimAt(0))
		ch.do(banker, ch.settlement())
		ch = ch.openTab(alice)
		if ch.wait(answerViews - 1); claimed {
			ch.do(alice, ch.claimAt(0))
		}
		require.Empty(t, ch.wait(answerViews))
	}
}

func TestUnderVersion1AllClaimsShareOneQueue(t *testing.T) {
	players := crowd(12)
	c := newCasino(t, atVersion(1), withHouse(banker), withPlayers(players...))
	deadlineOf := func(player types.Key) uint64 {
		return one[*types.TabClaimed](t, c.do(player, c.openTab(player).claimAt(0))).Tab.DeadlineHeight - answerViews
	}
	c.waitFor(5)
	for i, player := range players[:6] {
		require.EqualValues(t, 5+i, deadlineOf(player))
	}
	c.waitFor(8)
	require.EqualValues(t, 11, deadlineOf(players[6]), "three are still queued")
	c.waitFor(20)
	require.EqualValues(t, 20, deadlineOf(players[7]), "the queue has run out")

	// The claims that the chain files queue too.
	for _, player := range players[8:] {
		c.do(banker, c.openTab(player).announcement())
	}
	c.waitFor(5 + answerViews)
	for _, player := range players[:7] {
		require.Equal(t, addressOf(player), one[*types.TabClosed](t, c.wait(1)).Player)
	}
	filed := all[*types.TabClaimed](c.waitFor(21 + closeViews))
	require.Len(t, filed, 4)
	for i, claimed := range filed {
		require.Equal(t, c.height+answerViews+uint64(i), claimed.Tab.DeadlineHeight)
	}
}

func TestNoWindowIsShorterThanTheProposersCanCensor(t *testing.T) {
	c := newCasino(t, withHouse(banker), func(g *types.Genesis) {
		g.Beacon.Validators, g.TabWindows = [][]byte{{1}, {2}, {3}, {4}}, &types.TabWindows{AnswerMs: 1, CloseMs: 1}
	})
	ch := c.openTab(alice)
	c.do(banker, ch.announcement())
	require.EqualValues(t, 1+32, ch.record().DeadlineHeight)
	c.do(alice, ch.claimAt(0))
	require.EqualValues(t, 1+32, ch.record().DeadlineHeight)
}

func TestTheWindowsAreTheAdminsToSet(t *testing.T) {
	const hour, year = 3_600_000, 366 * 24 * 3_600_000
	c := newCasino(t, atVersion(1))
	requireSame(t, &types.TabWindows{AnswerMs: hour, CloseMs: 7 * 24 * hour}, c.chain().TabWindows)
	for _, bad := range [][2]uint64{{0, 1}, {1, 0}, {year + 1, 1}, {1, year + 1}} {
		c.refuse(admin, setTabWindows(bad[0], bad[1]), types.Reason_INVALID_SETTING)
	}
	c.do(admin, grantRole(types.Grant_HOUSE, banker))
	c.refuse(banker, setTabWindows(1, year), types.Reason_UNAUTHORIZED)
	configured := one[*types.TabWindowsConfigured](t, c.do(admin, setTabWindows(1, year)))
	requireSameList(t, []*types.TabWindows{configured.Windows}, c.chain().TabWindows)
	requireSame(t, &types.TabWindows{AnswerMs: 1, CloseMs: year}, configured.Windows)
}

func TestWorkAndLanesOfTabs(t *testing.T) {
	ch := newTab(t)
	ch.flip(high, low, low)
	require.Equal(t, 32+3, handlers.Work(ch.settlement()))
	reward := &types.Instruction{Kind: &types.Instruction_PayReward{PayReward: &types.PayReward{}}}
	ch.requireLane(handlers.SettleLane, banker, ch.settlement(), ch.announcement(), reward)
	ch.requireLane(handlers.PlayerLane, alice, ch.announcement(), ch.claimAt(0), ch.offer(banker, alice, eur))
	ch.do(admin, revokeRole(types.Grant_HOUSE, banker))
	ch.requireLane(handlers.PlayerLane, banker, ch.settlement(), ch.announcement())
}

func TestAHousesQueueAddsAThousandBlocksAtMost(t *testing.T) {
	players := crowd(1003)
	c := newCasino(t, withHouse(banker), withPlayers(players...))
	for i, player := range players {
		claimed := one[*types.TabClaimed](t, c.do(player, c.openTab(player).claimAt(0)))
		require.EqualValues(t, 1+answerViews+min(i, 1000), claimed.Tab.DeadlineHeight)
	}
}
