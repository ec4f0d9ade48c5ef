package handlers_test

import (
	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

func pick[T any](m *model, options ...T) T { return options[m.random.IntN(len(options))] }

func (m *model) oneIn(chances int) bool { return m.random.IntN(chances) == 0 }
func (m *model) amount() uint64         { return 1 + m.random.Uint64N(pick[uint64](m, 20, 20, 120)) }

func (m *model) tabMove(leg *tab.Leg) tab.Move {
	if leg.Hand != nil && !m.oneIn(4) {
		return tab.Move{Kind: tab.Act, Action: pick(m, blackjack.Allowed(leg.Hand.Game)...)}
	}
	return tab.Move{
		Kind: pick(m, tab.Dice, tab.Limbo, tab.Deal), Stake: m.amount(), SideStake: pick(m, 0, m.amount()),
		Threshold: m.random.Uint32N(100_00), Target: 1_00 + m.random.Uint64N(10_00),
	}
}

func (m *model) gameSettings() *types.GameSettings {
	if m.oneIn(2) {
		return &types.GameSettings{Game: pick(m, types.Game_BLACKJACK, types.Game_CRAPS), IdleTimeoutMs: pick[uint64](m, 3, 8, 15) * viewMs}
	}
	rtp := pick[uint32](m, 9900, 9900, 9000)
	return &types.GameSettings{Game: pick(m, types.Game_DICE, types.Game_LIMBO), Rtp: rtp, MinMultiplier: 1_01, MaxMultiplier: 9900_00}
}

// try sends an instruction that may be refused.
func (m *model) try(signer types.Key, i *types.Instruction) (happened events, accepted bool) {
	happened, err := m.send(signer, i)
	m.note(happened)
	reason, refused := types.ReasonOf(err)
	m.reach(reason.String(), refused)
	return happened, !refused
}

func (m *model) note(happened events) {
	m.reach("TabRotated", all[*types.TabRotated](happened) != nil)
	for _, placed := range all[*types.BetPlaced](happened) {
		kind := placed.Wager.GetBlackjack().GetKind()
		m.reach("a tab's hand acted on", kind == types.HandStep_ACTION)
		m.reach("a hand timed out", kind == types.HandStep_TIMEOUT)
	}
}

func (m *model) reach(name string, happened bool) {
	if happened {
		m.reached[name]++
	}
}
