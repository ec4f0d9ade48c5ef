package tabs

import (
	"encoding/json"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

// FuzzTabFile reads any text as a line of a tab's file. A line with a wrong checksum is never taken, and a book
// that is taken can be shown, claimed with and stored again without loss.
func FuzzTabFile(f *testing.F) {
	deal, err := tab.Move{Kind: tab.Deal, Stake: 100, SideStake: 10}.Encode()
	require.NoError(f, err)
	dealt := tab.Result{Bet: 1, Hand: &types.Blackjack{Stake: 100, DealerCards: []uint32{48}, Hands: []*types.PlayerHand{{Cards: []uint32{0, 1}}}}}
	stand := []byte{byte(tab.Act), byte(types.Blackjack_STAND)}
	for _, kept := range []page{
		{},
		{Leg: 1, Moves: 3, Hash: make([]byte, 32), Receipt: make([]byte, 64), Last: tab.Rotate, Balance: 5},
		{Leg: 1, Moves: 1, Hash: make([]byte, 32), Hand: []handStep{{deal, dealt.Append(nil)}}, Unanswered: stand},
		{Leg: 1, Moves: 2, Hash: make([]byte, 32), Hand: []handStep{{deal, dealt.Append(nil)}, {stand, dealt.Append(nil)}}},
		{Leg: 1, Moves: 2, Hash: make([]byte, 32), Hand: []handStep{{stand, dealt.Append(nil)}}},
	} {
		text, err := json.Marshal(book{Gateway: "http://casino.example", Number: 1, BetSeed: make([]byte, 32), page: kept})
		require.NoError(f, err)
		f.Add(text)
	}
	lineOf := func(text []byte) []byte { return slices.Concat([]byte(checksum(text)), text) }

	f.Fuzz(func(t *testing.T, text []byte) {
		line := lineOf(text)
		kept := decodeLine(line)
		line[len(line)/2] ^= 1
		require.Nil(t, decodeLine(line))
		if kept == nil {
			return
		}
		written, err := json.Marshal(kept)
		require.NoError(t, err)
		again, err := json.Marshal(decodeLine(lineOf(written)))
		require.NoError(t, err)
		require.Equal(t, string(written), string(again))

		terms := &types.TabTerms{
			Player: make([]byte, 32), Currency: "DBC", Number: kept.Number, Leg: 1,
			BetKey: kept.betKey().Address().Bytes(), Settings: new(types.TabSettings),
		}
		require.Equal(t, len(kept.Hand) > 0, kept.hand(terms) != nil)
		if kept.turnTo(terms) == nil {
			require.Len(t, kept.Hash, len(tab.Hash{}))
			require.Equal(t, kept.Moves, kept.claim(terms).Claim.Index)
		}
	})
}
