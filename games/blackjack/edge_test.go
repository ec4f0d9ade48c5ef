package blackjack

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

// handKey is all that the rules can still ask about some cards.
type handKey struct {
	total, count            uint32
	soft, doubled, finished bool
	outcome                 types.Blackjack_Outcome
	pair                    bool
}

// gameKey names a position: between actions, or within one at the moment of a draw below limit.
type gameKey struct {
	hands     [2]handKey
	dealer    handKey
	insurance types.Blackjack_Insurance
	action    types.Blackjack_Action
	limit     uint32
}

func keyOfCards(cards []uint32) handKey {
	key := handKey{count: uint32(min(len(cards), 3)), pair: len(cards) == 2 && points(cards[0]) == points(cards[1])}
	key.total, key.soft = Value(cards)
	return key
}

func keyOf(game *types.Blackjack) gameKey {
	key := gameKey{dealer: keyOfCards(game.DealerCards), insurance: game.Insurance}
	for i, hand := range game.Hands {
		key.hands[i] = keyOfCards(hand.Cards)
		if hand.Outcome != types.Blackjack_PENDING {
			key.hands[i] = handKey{outcome: hand.Outcome}
		} else if hand.Finished && !hand.Doubled {
			key.hands[i] = handKey{total: key.hands[i].total}
		}
		key.hands[i].doubled, key.hands[i].finished = hand.Doubled, hand.Finished
	}
	return key
}

// probe serves given draws and notes the position at which the engine asks for one more.
type probe struct {
	game   *types.Blackjack
	draws  []uint32
	ranOut bool
	at     gameKey
}

func (p *probe) Below(limit uint32) uint32 {
	if len(p.draws) > 0 {
		next := p.draws[0]
		p.draws = p.draws[1:]
		return next
	}
	if !p.ranOut {
		p.ranOut, p.at = true, keyOf(p.game)
		p.at.limit = limit
	}
	return limit - 1
}

// enumeration holds the player's exact expected gain from each position that it has seen.
type enumeration struct {
	t     *testing.T
	gains map[gameKey]*big.Rat
}

// average weighs every rank of a draw alike. One suit stands for all four.
func average(limit uint32, gain func(draw uint32) *big.Rat) *big.Rat {
	sum := new(big.Rat)
	for rank := range limit / 4 {
		sum.Add(sum, gain(rank*4+rank%4))
	}
	return sum.Mul(sum, big.NewRat(4, int64(limit)))
}

func (e enumeration) gain(game *types.Blackjack) *big.Rat {
	if Over(game) {
		return big.NewRat(int64(Payout(game))-int64(Staked(game)), int64(game.Stake))
	}
	key := keyOf(game)
	if e.gains[key] == nil {
		e.gains[key] = e.gainOfAction(game, Advise(game), nil)
	}
	return e.gains[key]
}

// gainOfAction is the expected gain of an action whose first draws are known.
func (e enumeration) gainOfAction(game *types.Blackjack, action types.Blackjack_Action, draws []uint32) *big.Rat {
	deck := &probe{game: clone(game), draws: draws}
	if err := Act(deck.game, action, deck); err != nil {
		e.t.Fatal(err)
	}
	if !deck.ranOut {
		return e.gain(deck.game)
	}
	key := deck.at
	key.action = action
	if e.gains[key] == nil {
		e.gains[key] = average(key.limit, func(draw uint32) *big.Rat {
			return e.gainOfAction(game, action, append(draws[:len(draws):len(draws)], draw))
		})
	}
	return e.gains[key]
}

func TestEdgeByExactEnumeration(t *testing.T) {
	e := enumeration{t, make(map[gameKey]*big.Rat)}
	gain := average(52, func(first uint32) *big.Rat {
		return average(52, func(second uint32) *big.Rat {
			return average(52, func(up uint32) *big.Rat {
				return e.gain(Deal(2, &probe{draws: []uint32{first, second, up}}))
			})
		})
	})
	edge := gain.Neg(gain)
	require.Equal(t, "0.00337678", edge.FloatString(8))
	require.Equal(t, edge.String(), Edge().String())
}

func TestInsuranceEdge(t *testing.T) {
	// Whatever the peek finds, buying differs from rejecting by the insurance bet alone.
	var bought, gained int64
	for card := range uint32(52) {
		var net [2]int64
		for i, action := range []types.Blackjack_Action{insure, reject} {
			game := Deal(100, stack(t, "10 9 A"))
			require.NoError(t, Act(game, action, &probe{draws: []uint32{card}}))
			PlayOut(game, stack(t, "7"))
			net[i] = int64(Payout(game)) - int64(Staked(game))
		}
		bought, gained = bought+50, gained+net[0]-net[1]
	}
	require.Equal(t, "1/13", big.NewRat(-gained, bought).String())
	require.Equal(t, "1/13", InsuranceEdge().String())
}

func TestPairsEdge(t *testing.T) {
	var paid uint64
	for first := range uint32(52) {
		for second := range uint32(52) {
			paid += PairsPayout([]uint32{first, second}, 1)
		}
	}
	require.Equal(t, "1/52", big.NewRat(52*52-int64(paid), 52*52).String())
	require.Equal(t, "1/52", PairsEdge().String())
}
