package handlers_test

import (
	"bytes"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

// An honest player plays while the house answers and the tab is open, and otherwise claims with the last receipt.
func (m *model) playerTurn(current *match, status types.Tab_Status) {
	switch stuck := len(current.unanswered) > 0 || status != types.Tab_OPEN; {
	case current.vanished:
	case current.playerCheats && m.oneIn(pick(m, 1, 8)) && (current.revealed || m.oneIn(3)):
		m.cheatAsPlayer(current)
	case current.claimed && !current.playerCheats:
	case !current.playerCheats && (stuck || m.oneIn(pick(m, 8, 40))):
		m.post(current.player, current.claimAt(len(current.moves)-len(current.unanswered), current.unanswered...))
		current.claimed = true
	case m.oneIn(5):
		m.serve(current, pick(m, closeMove, rotateMove, rotateMove))
	default:
		m.serve(current, m.blindMove(current.leg))
	}
}

func (m *model) cheatAsPlayer(current *match) {
	index, move := m.random.IntN(len(current.moves)+1), m.blindMove(current.leg)
	// better is the leg up to the index, and then the player's choice.
	better := m.join(current.house, current.player, dbc)
	for _, raw := range current.moves[:index] {
		better.tell(raw, nil)
	}
	if current.revealed {
		move = better.with(coinFlip, high)
		current.informed = append(current.informed, encodeMove(move))
	}
	switch n := m.random.IntN(8); {
	case n == 0:
		current.vanished = true
	case n == 1:
		m.post(current.player, selfExclude(10*viewMs))
	case n == 2:
		claim := current.previous.claimAt(len(current.previous.moves))
		claim.GetClaimTab().Commitment = current.terms.Commitment
		m.post(current.player, claim)
	case n == 3 && !current.revealed:
		for range 50 {
			current.tell(bytes.Repeat([]byte{0xff}, tab.MaxMoveBytes), nil)
		}
	case n < 5 && current.revealed && !better.leg.Over():
		better.tell(encodeMove(move), nil)
		better.sign(closeMove)
		m.post(current.player, better.settlement())
	default:
		m.post(current.player, current.claimAt(index, move))
		current.claimed = true
	}
}

// serve is the house's reply to a signed move.
func (m *model) serve(current *match, move tab.Move) {
	switch raw := encodeMove(move); {
	case current.revealed && !current.houseCheats || current.leg.Over():
	case current.houseCheats && m.oneIn(10):
		current.tell(raw, nil)
		current.unanswered = []tab.Move{move}
	case current.houseCheats && !move.Kind.Ends() && m.oneIn(20):
		current.tell(raw, func(result *tab.Result) { result.Value++ })
		current.lied = true
	default:
		current.tell(raw, nil)
	}
}

// An honest house reveals a seed once for a last move and once for a claim that is in a block.
func (m *model) houseTurn(current *match, status types.Tab_Status) {
	claimed := status == types.Tab_CLAIMED
	switch {
	case current.houseCheats:
		m.cheatAsHouse(current)
	case current.leg.Over() && !current.revealed, claimed && !current.answered:
		current.revealed, current.answered = true, claimed
		m.post(current.house, current.settlement())
	case m.oneIn(30) || current.vanished && status == types.Tab_OPEN:
		m.post(current.house, current.announcement())
	}
}

func (m *model) cheatAsHouse(current *match) {
	settlement := current.upTo(max(0, len(current.moves)-pick(m, 0, 1, 1, m.random.IntN(8))))
	switch m.random.IntN(20) {
	case 0:
		m.post(current.house, current.announcement())
	case 1:
		settlement.GetSettleTab().ServerSeed[0]++
		m.post(current.house, settlement)
	case 2:
		settlement.GetSettleTab().NextCommitment = current.previous.terms.Commitment
		m.post(current.house, settlement)
	case 3:
		if current.previous != current.channel {
			replay := current.previous.settlement()
			replay.GetSettleTab().ServerSeed = current.seed[:]
			m.post(current.house, replay)
		}
	case 4, 5, 6, 7:
		m.post(current.house, settlement)
	}
}
