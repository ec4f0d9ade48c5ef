package tab_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

// books check a game after each move, and at its end against the recount of its settlement.
type books struct {
	*game
	live []proto.Message
}

func watchBooks(g *game) *books {
	b := &books{game: g}
	g.Watch = func(event proto.Message) { b.live = append(b.live, proto.Clone(event)) }
	return b
}

func (b *books) play(raw []byte) tab.Result {
	hash, nonce, balance, hand, events := b.Hash, b.Nonce, b.Balance, b.Hand.CloneVT(), len(b.live)
	move, refusal := tab.DecodeMove(raw)
	if refusal == nil {
		refusal = b.Check(move)
	}
	result := b.game.play(raw)
	reason, _ := types.ReasonOf(refusal)
	require.Equal(b.t, reason, result.Reason, "Check foretells the refusal")
	require.Equal(b.t, b.Hash, hash.Next(raw, result.Append(nil)))
	require.Equal(b.t, b.Balance, result.Balance)

	pot, fits := types.Add(b.Balance, b.HouseStake)
	require.True(b.t, fits && pot == b.Terms.Balance+b.Terms.HouseStake, "the pot has changed")
	if b.Hand != nil {
		require.GreaterOrEqual(b.t, b.HouseStake-blackjack.Staked(b.Hand.Game), 4*b.Hand.Game.Stake, "the open hand is not covered")
	}
	if refusal == nil && move.Kind <= tab.Deal {
		nonce++
	}
	require.Equal(b.t, nonce, b.Nonce)
	if refusal != nil {
		require.Equal(b.t, tab.Result{Reason: reason, Nonce: nonce, Balance: balance}, result)
		require.True(b.t, proto.Equal(hand, b.Hand) && len(b.live) == events, "a refusal left a trace")
	}
	return result
}

// settle answers a claim at the last receipt.
func (b *books) settle(claimed []byte) {
	settle := b.settlement(len(b.moves))
	leg, played, err := tab.Settle(b.Terms, b.claim(b.Moves, claimed), settle)
	require.NoError(b.t, err)
	if b.Takes(claimed) == nil {
		b.play(claimed)
	}
	require.Equal(b.t, b.Hash, leg.Hash)

	var events []proto.Message
	settled := &types.TabSettled{Terms: b.Terms, ServerSeed: serverSeed[:], ClaimedMove: played, Moves: leg.Moves, Balance: leg.Balance}
	require.NoError(b.t, tab.Recount(settled, settle.Transcript, func(event proto.Message) { events = append(events, event) }))
	require.Len(b.t, events, len(b.live))
	for i, event := range events {
		if bet, isBet := b.live[i].(*types.BetSettled); isBet {
			require.Empty(b.t, bet.TabSeed.ServerSeed, "a live seed is shown")
			bet.TabSeed.ServerSeed = serverSeed[:]
		}
		require.True(b.t, proto.Equal(b.live[i], event), "%v was first %v", event, b.live[i])
	}
	requireEventsAddUp(b.t, leg, events)
}

func requireEventsAddUp(t testing.TB, leg *tab.Leg, events []proto.Message) {
	balance, moved, decided := leg.Terms.Balance, map[uint64]uint64{}, map[uint64]bool{}
	var wagered, paid big.Int
	for _, event := range events {
		switch e := event.(type) {
		case *types.BalanceUpdated:
			require.Equal(t, balance, e.Before)
			balance, moved[e.BetId] = e.After, moved[e.BetId]+e.After-e.Before
		case *types.BetSettled:
			require.False(t, decided[e.Id], "bet %d is decided twice", e.Id)
			require.Equal(t, e.Payout-e.Stake, moved[e.Id])
			decided[e.Id] = true
			delete(moved, e.Id)
			wagered.Add(&wagered, new(big.Int).SetUint64(e.Stake))
			paid.Add(&paid, new(big.Int).SetUint64(e.Payout))
			requireDrawn(t, e)
		}
	}
	if leg.Hand != nil {
		require.Equal(t, -blackjack.Staked(leg.Hand.Game), moved[leg.Hand.Id])
		delete(moved, leg.Hand.Id)
	}
	require.Empty(t, moved, "money moved for no bet")
	require.Equal(t, []uint64{balance, uint64(len(decided))}, []uint64{leg.Balance, leg.Decided})
	require.Equal(t, []string{wagered.String(), paid.String()}, []string{leg.Wagered.Big().String(), leg.Paid.Big().String()})
}

// requireDrawn recomputes a bet from its event alone.
func requireDrawn(t testing.TB, bet *types.BetSettled) {
	below := func(position, limit uint64) uint32 {
		return uint32(draw(bet.ClientSeed, bet.Nonce, position) * limit >> 32)
	}
	switch outcome := bet.Outcome.(type) {
	case *types.BetSettled_Dice:
		require.Equal(t, below(0, 100_01), outcome.Dice.Roll)
	case *types.BetSettled_Limbo:
		require.Equal(t, max(1_00, 99<<32/draw(bet.ClientSeed, bet.Nonce, 0)), outcome.Limbo.Result)
	case *types.BetSettled_PerfectPairs:
		require.Equal(t, []uint32{below(0, 52), below(1, 52)}, outcome.PerfectPairs.Cards)
	default:
		game, deck := &types.Blackjack{Stake: bet.GetBlackjack().Game.Stake}, &plainDeck{nonce: bet.Nonce}
		for _, step := range bet.GetBlackjack().Steps {
			deck.clientSeed = step.ClientSeed
			var err error
			game, err = blackjack.Step(game, step, deck)
			require.NoError(t, err)
		}
		require.True(t, proto.Equal(game, bet.GetBlackjack().Game))
		require.Equal(t, blackjack.Payout(game), bet.Payout)
	}
}

type plainDeck struct {
	clientSeed      string
	nonce, position uint64
}

func (d *plainDeck) Below(limit uint32) uint32 {
	d.position++
	return uint32(draw(d.clientSeed, d.nonce, d.position-1) * uint64(limit) >> 32)
}

func TestRandomLegsKeepTheirBooks(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	reasons, outcomes, overflowed := map[types.Reason]bool{}, map[types.Blackjack_Outcome]bool{}, false
	for range 600 {
		scale := pick[uint64](random, 100, 1e6, math.MaxUint64/2)
		terms := newTerms(random.Uint64N(scale), random.Uint64N(scale))
		b := watchBooks(newGame(t, terms))
		for range random.IntN(150) {
			result := b.play(randomMove(random, b.Leg))
			reasons[result.Reason] = true
			for _, hand := range result.Hand.GetHands() {
				outcomes[hand.Outcome] = true
			}
		}
		b.settle(pick(random, nil, closeMove, randomMove(random, b.Leg)))
		overflowed = overflowed || b.Wagered.High > 0
	}
	require.Len(t, outcomes, len(types.Blackjack_Outcome_name))
	require.True(t, overflowed, "no leg wagered more than 64 bits")
	for _, reason := range []types.Reason{
		types.Reason_INSUFFICIENT_FUNDS, types.Reason_HOUSE_STAKE_TOO_SMALL, types.Reason_ZERO_STAKE, types.Reason_MULTIPLIER_OUT_OF_RANGE,
		types.Reason_HAND_OPEN, types.Reason_NO_HAND, types.Reason_ACTION_NOT_ALLOWED, types.Reason_UNREADABLE_MOVE, types.Reason_INVALID_CLIENT_SEED,
	} {
		require.True(t, reasons[reason], reason.String())
	}
}
