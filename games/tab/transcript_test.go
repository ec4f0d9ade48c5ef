package tab_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

// shortGame is three bets and a close.
func shortGame(t testing.TB) *game {
	g := newGame(t, newTerms(1000, 1000))
	g.play(coinFlip(100, "a"), coinFlip(200, "b"), coinFlip(300, "c"), closeMove)
	return g
}

func TestWhatSettlesUnderEveryClaim(t *testing.T) {
	g := shortGame(t)
	for count := range 5 {
		_, _, err := tab.Settle(g.Terms, nil, g.settlement(count))
		require.Equal(t, count == 4, err == nil, "%d moves without a claim", count)
		for index := range 5 {
			claim, settle := g.claim(uint32(index), nil), g.settlement(count)
			leg, _, err := tab.Settle(g.Terms, claim, settle)
			if count < index {
				require.ErrorIs(t, err, types.Reason_INVALID_TRANSCRIPT)
				continue
			}
			require.NoError(t, err)
			require.Equal(t, g.hashes[count], leg.Hash)
			settle.Signature = nil
			_, _, err = tab.Settle(g.Terms, claim, settle)
			require.Equal(t, count == index, err == nil, "%d moves, unsigned, for a claim at %d", count, index)
		}
	}
}

func TestAClaimsMoveIsPlayedOnlyIfTheAnswerStopsBeforeItAndOneCanFollow(t *testing.T) {
	g, move := shortGame(t), coinFlip(50, "claimed")
	other := newGame(t, g.Terms)
	other.play(g.moves[0], move)
	for _, test := range []struct {
		index, count int
		played       []byte
		end          tab.Hash
	}{{1, 1, move, other.Hash}, {1, 2, nil, g.hashes[2]}, {4, 4, nil, g.Hash}} {
		leg, played, err := tab.Settle(g.Terms, g.claim(uint32(test.index), move), g.settlement(test.count))
		require.NoError(t, err)
		require.Equal(t, test.played, played)
		require.Equal(t, test.end, leg.Hash)
	}
}

func TestNoChangedBitOfASettlementPasses(t *testing.T) {
	g := shortGame(t)
	settle, claim := g.settlement(4).CloneVT(), g.claim(2, nil).CloneVT()
	for _, part := range [][]byte{settle.ServerSeed, settle.Transcript, settle.Signature, claim.Hash} {
		for bit := range 8 * len(part) {
			part[bit/8] ^= 1 << (bit % 8)
			_, _, err := tab.Settle(g.Terms, claim, settle)
			require.Error(t, err)
			part[bit/8] ^= 1 << (bit % 8)
		}
	}
	_, _, err := tab.Settle(g.Terms, claim, settle)
	require.NoError(t, err)
}

func TestAReceiptServesOneIndexOfOneLeg(t *testing.T) {
	g := shortGame(t)
	message := tab.ReceiptMessage(g.Start, 2, g.hashes[2])
	receipt, hash := houseKey.Sign(message), g.hashes[2][:]
	require.NoError(t, tab.CheckClaim(g.Terms, g.claim(2, nil), receipt))
	require.NoError(t, tab.CheckClaim(g.Terms, nil, nil))
	nextLeg := g.Terms.CloneVT()
	nextLeg.Leg++
	for name, err := range map[string]error{
		"another leg":        tab.CheckClaim(nextLeg, g.claim(2, nil), receipt),
		"another index":      tab.CheckClaim(g.Terms, &types.TabClaim{Index: 3, Hash: hash}, receipt),
		"another hash":       tab.CheckClaim(g.Terms, &types.TabClaim{Index: 2, Hash: g.Hash[:]}, receipt),
		"a short hash":       tab.CheckClaim(g.Terms, &types.TabClaim{Index: 2, Hash: hash[:31]}, receipt),
		"another signer":     tab.CheckClaim(g.Terms, g.claim(2, nil), betKey.Sign(message)),
		"a short receipt":    tab.CheckClaim(g.Terms, g.claim(2, nil), receipt[:63]),
		"no receipt":         tab.CheckClaim(g.Terms, g.claim(2, nil), nil),
		"a hash at index 0":  tab.CheckClaim(g.Terms, &types.TabClaim{Hash: hash}, nil),
		"a receipt, no more": tab.CheckClaim(g.Terms, nil, receipt),
	} {
		require.ErrorIs(t, err, types.Reason_INVALID_CLAIM, name)
	}
}

func TestSplitStopsAtTheLongestTranscript(t *testing.T) {
	longest := slices.Repeat(transcriptOf(longestFlip), 10_001)
	field := new(types.SettleTab).ProtoReflect().Descriptor().Fields().ByName("transcript")
	require.EqualValues(t, len(longest), proto.GetExtension(field.Options(), types.E_MaxLength))
	moves, err := tab.Split(longest)
	require.NoError(t, err)
	require.Len(t, moves, 10_001)
	for _, bad := range [][]byte{longest[:len(longest)-1], tab.AppendMove(longest, closeMove), make([]byte, len(longest))} {
		_, err := tab.Split(bad)
		require.ErrorIs(t, err, types.Reason_INVALID_TRANSCRIPT)
	}
}

func TestRecountRefusesATranscriptThatTheChainDidNotSettle(t *testing.T) {
	g := shortGame(t)
	settled := &types.TabSettled{Terms: g.Terms, ServerSeed: serverSeed[:], Moves: 4, Balance: g.Balance}
	recount := func(moves ...[]byte) error {
		return tab.Recount(settled, transcriptOf(moves...), func(proto.Message) {})
	}
	require.NoError(t, recount(g.moves...))
	require.ErrorIs(t, recount(g.moves[:3]...), types.Reason_INVALID_TRANSCRIPT)
	require.ErrorIs(t, recount(coinFlip(1, "a"), g.moves[1], g.moves[2], closeMove), types.Reason_INVALID_TRANSCRIPT)
	require.ErrorIs(t, recount(closeMove, closeMove), types.Reason_LEG_OVER)
	settled.ServerSeed = serverSeed[:31]
	require.ErrorIs(t, recount(g.moves...), types.Reason_WRONG_SEED)
}

// Moves, results and transcripts have one spelling each. Whatever a player signs, the house can settle it,
// and the money adds up.
func FuzzTranscript(f *testing.F) {
	for _, leg := range readVectors(f).Legs {
		f.Add([]byte(leg.Transcript), []byte(leg.Moves[0].Move), leg.Terms.Balance, leg.Terms.HouseStake)
	}
	for _, step := range readVectors(f).Legs[0].Moves {
		f.Add(transcriptOf(step.Move), []byte(step.Result), uint64(1e9), uint64(1e9))
	}
	f.Add(transcriptOf(append(coinFlip(1, "")[:11], 2)), slices.Repeat([]byte{6}, 65), uint64(1), uint64(1))
	f.Add(transcriptOf(closeMove, longestFlip), longestFlip, uint64(100), uint64(98))
	f.Add([]byte{0}, []byte{}, uint64(0), uint64(0))
	f.Add([]byte{}, longestFlip, uint64(1<<63), uint64(1<<63-1))
	f.Fuzz(func(t *testing.T, transcript, claimed []byte, balance, houseStake uint64) {
		checkMove(t, claimed)
		checkResult(t, claimed)
		g := newGame(t, newTerms(balance, min(houseStake, ^balance)))
		_, _, err := tab.Settle(g.Terms, nil, &types.SettleTab{ServerSeed: serverSeed[:], Transcript: transcript})
		require.ErrorIs(t, err, types.Reason_INVALID_TRANSCRIPT, "it is not signed")
		moves, err := tab.Split(transcript)
		if err == nil {
			require.Equal(t, string(transcript), string(transcriptOf(moves...)))
		}
		books := watchBooks(g)
		for _, move := range moves {
			checkMove(t, move)
			if g.Takes(move) == nil {
				books.play(move)
			}
		}
		books.settle(claimed)
	})
}

func BenchmarkSettle(b *testing.B) {
	stand := encode(action(types.Blackjack_STAND))
	for _, kind := range []struct {
		name  string
		moves [][]byte
	}{
		{"dice", [][]byte{coinFlip(100, "0123456789abcdef0123456789abcdef")}},
		{"blackjack", [][]byte{encode(tab.Move{Kind: tab.Deal, Stake: 100, SideStake: 10}), encode(action(types.Blackjack_REJECT_INSURANCE)), stand, stand}},
		{"refused", [][]byte{coinFlip(1e10, "")}},
	} {
		b.Run(kind.name, func(b *testing.B) {
			g := newGame(b, newTerms(1e9, 1e9))
			g.play(append(slices.Repeat(kind.moves, tab.MaxMoves/len(kind.moves)), closeMove)...)
			settle := g.settlement(tab.MaxMoves + 1)
			b.ReportAllocs()
			for b.Loop() {
				_, _, err := tab.Settle(g.Terms, nil, settle)
				require.NoError(b, err)
			}
			b.ReportMetric(float64(b.N*tab.MaxMoves)/b.Elapsed().Seconds(), "moves/s")
		})
	}
}
