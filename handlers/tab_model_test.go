package handlers_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

const (
	modelBlocks = 500
	// longestDelay is how many blocks proposers can hold a transaction back.
	longestDelay = 8
)

// A model runs many tabs at once, in each of which one side may cheat, through a mempool that delays
// and reorders. It works out from the moves alone what each side is due.
type model struct {
	*casino
	random  *rand.Rand
	reached map[string]int
	matches map[types.Address]*match
	mempool []posted
	// due is what each key must have gained once all tabs are closed.
	due map[types.Address]int64
}

type posted struct {
	signer      types.Key
	instruction *types.Instruction
	height      uint64
}

// A match is one player's tabs, one after another.
type match struct {
	*channel // the latest leg
	side
	previous                  *channel
	houseCheats, playerCheats bool
}

// side is what the two remember of a leg beside its moves.
type side struct {
	unanswered []tab.Move
	// informed are moves that the player chose knowing the seed.
	informed [][]byte
	// staked is what was on the hand that the leg closed on.
	staked                                      uint64
	lied, revealed, claimed, answered, vanished bool
}

func TestTheHonestSideGetsItsDueWhateverTheOtherDoes(t *testing.T) {
	t.Parallel()
	players, houses := crowd(12), []types.Key{banker, keyOf("second house")}
	c := newCasino(t, withPlayers(players...), withHouse(houses[0]), withHouse(houses[1]))
	m := &model{
		casino: c, random: rand.New(rand.NewPCG(7, 0)), reached: map[string]int{},
		matches: map[types.Address]*match{}, due: map[types.Address]int64{},
	}
	for m.height < modelBlocks || m.bank().Escrows > 0 {
		require.Less(t, m.height, uint64(2*modelBlocks), "some tab never closes")
		for _, player := range players {
			m.turn(player, pick(m, houses...))
		}
		m.meddle(pick(m, houses...))
		m.include()
		happened := m.wait(1)
		m.note(happened)
		m.follow(happened)
	}
	for _, key := range slices.Concat(players, houses) {
		c.requireGain(key, m.due[key.Address()])
	}
	for _, wanted := range []string{
		"a liar forfeits", "a silent house forfeits", "an unanswered move is played", "an old claim is overtaken", "a claim after the seed is overtaken",
		"a vanished player is paid", "a house without its role answers", "an excluded player's tab settles", "TabRotated", "a tab's hand acted on", "a hand timed out",
		"WRONG_SEED", "INVALID_TRANSCRIPT", "INVALID_CLAIM", "TAB_CLOSING", "UNAUTHORIZED", "COMMITMENT_USED", "INVALID_OFFER",
	} {
		require.Positive(t, m.reached[wanted], wanted)
	}
}

func (m *model) turn(player, house types.Key) {
	record, current := m.tabOf(player, dbc), m.matches[player.Address()]
	switch {
	case record == nil && m.height < modelBlocks:
		m.open(player, house, current)
	case record == nil:
	case record.Hand != nil:
		if !current.vanished && m.oneIn(4) {
			m.post(player, current.actOnChain(pick(m, blackjack.Allowed(record.Hand.Game)...)))
		}
	default:
		m.playerTurn(current, record.Status)
		m.houseTurn(current, record.Status)
	}
}

func (m *model) open(player, house types.Key, last *match) {
	opening := m.offer(house, player, dbc, func(offer *types.TabOffer) {
		if last != nil && last.houseCheats && m.oneIn(2) {
			offer.Number, offer.Commitment = pick(m, offer.Number, last.terms.Number), last.terms.Commitment
		}
	})
	if _, opened := m.try(player, opening); opened {
		cheat := m.random.IntN(5)
		next := &match{channel: m.join(house, player, dbc), houseCheats: cheat < 2, playerCheats: cheat > 2}
		if next.previous = next.channel; last != nil {
			next.previous = last.channel
		}
		m.matches[player.Address()] = next
	}
}

// meddle is the admin's part.
func (m *model) meddle(house types.Key) {
	if m.oneIn(6) {
		m.try(admin, pick(m, setPaused(m.oneIn(4)), setGame(m.gameSettings()), grantRole(types.Grant_HOUSE, house), revokeRole(types.Grant_HOUSE, house)))
	}
}

func (m *model) post(signer types.Key, i *types.Instruction) {
	m.mempool = append(m.mempool, posted{signer, i, m.height + pick(m, 0, 1, m.random.Uint64N(longestDelay+1))})
}

func (m *model) include() {
	m.random.Shuffle(len(m.mempool), func(i, j int) { m.mempool[i], m.mempool[j] = m.mempool[j], m.mempool[i] })
	m.mempool = slices.DeleteFunc(m.mempool, func(tx posted) bool {
		if tx.height > m.height {
			return false
		}
		var claim *types.TabClaim
		if settle := tx.instruction.GetSettleTab(); settle != nil {
			claim = m.matches[types.Address(settle.Player)].record().GetClaim()
		}
		happened, _ := m.try(tx.signer, tx.instruction)
		for _, settled := range all[*types.TabSettled](happened) {
			m.reviewLeg(m.matches[types.Address(settled.Player)], settled, claim)
		}
		m.follow(happened)
		return true
	})
}

func (m *model) follow(happened events) {
	for _, event := range happened {
		switch e := event.(type) {
		case *types.TabRotated:
			current := m.matches[types.Address(e.Tab.Terms.Player)]
			current.previous, current.channel, current.side = current.channel, m.join(current.house, current.player, dbc), side{}
		case *types.BetSettled:
			current := m.matches[types.Address(e.Player)]
			m.owe(current, e.Payout-(e.Stake-current.staked))
		case *types.TabClosed:
			if current := m.matches[types.Address(e.Player)]; e.Forfeited {
				require.True(m.t, current.houseCheats, "an honest house forfeits")
				m.reach("a liar forfeits", current.lied)
				m.reach("a silent house forfeits", !current.lied)
				m.owe(current, current.terms.HouseStake)
			}
		}
	}
}

// reviewLeg holds a settlement to every move that the house was sent, and at most one more that was chosen blind.
func (m *model) reviewLeg(current *match, settled *types.TabSettled, claim *types.TabClaim) {
	truth := current.leg
	require.False(m.t, current.lied, "a false result is settled")
	if claim != nil && claim.Index == truth.Moves && truth.Takes(claim.Move) == nil {
		require.False(m.t, slices.ContainsFunc(current.informed, func(move []byte) bool { return bytes.Equal(move, claim.Move) }), "a sure win is played")
		current.tell(claim.Move, nil)
	}
	require.Equal(m.t, []uint64{uint64(truth.Moves), truth.Balance}, []uint64{uint64(settled.Moves), settled.Balance})
	require.True(m.t, proto.Equal(truth.Hand.GetGame(), current.record().GetHand().GetGame()), "the open hand is another")
	current.staked = blackjack.Staked(truth.Hand.GetGame())
	m.owe(current, truth.Balance-current.terms.Balance)

	overtaken := current.playerCheats && current.claimed && claim != nil && claim.Index < truth.Moves
	m.reach("an unanswered move is played", len(current.unanswered) > 0 && len(settled.ClaimedMove) > 0)
	m.reach("an old claim is overtaken", overtaken)
	m.reach("a claim after the seed is overtaken", overtaken && bytes.Contains(claim.Move, []byte("luck")))
	m.reach("a vanished player is paid", current.vanished && !current.claimed)
	m.reach("a house without its role answers", claim != nil && !m.chain().HasRole(current.house.Address()))
	m.reach("an excluded player's tab settles", m.account(current.player).ExcludedUntilMs > m.height*viewMs)
}

// owe notes a gain of the player's. A loss wraps around.
func (m *model) owe(current *match, gain uint64) {
	m.due[current.player.Address()] += int64(gain)
	m.due[current.house.Address()] -= int64(gain)
}

func (m *model) blindMove(leg *tab.Leg) tab.Move {
	move := m.tabMove(leg)
	move.ClientSeed = fmt.Sprint(m.random.Uint32())
	return move
}
