package blackjack

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

func TestAdviceFollowsTheChart(t *testing.T) {
	letters := map[types.Blackjack_Action]string{hit: "H", stand: "S", double: "D", splitUp: "P"}
	for hands, want := range map[string]string{
		"2 3, 2 4, 3 4, 3 5":                "HHHHHHHHHH",
		"4 5":                               "HDDDDHHHHH",
		"4 6, 5 5, 5 6":                     "DDDDDDDDHH",
		"K 2, A 5 6":                        "HHSSSHHHHH",
		"K 3, K 4, K 5, K 6, 5 5 6":         "SSSSSHHHHH",
		"K 7, K 8, K 9, K K, K Q, A 8, A 9": "SSSSSSSSSS",
		"A 2":                               "HHHHDHHHHH",
		"A 3, A 4":                          "HHHDDHHHHH",
		"A 5":                               "HHDDDHHHHH",
		"A 6":                               "HDDDDHHHHH",
		"A 7":                               "SDDDDSSHHH",
		"2 2, 3 3, 7 7":                     "PPPPPPHHHH",
		"4 4":                               "HHHPPHHHHH",
		"6 6":                               "PPPPPHHHHH",
		"8 8":                               "PPPPPPPPHP",
		"9 9":                               "PPPPPSPPSS",
		"A A":                               "PPPPPPPPPP",
		// Three cards cannot double.
		"2 3 4, 2 3 6, A 2 4": "HHHHHHHHHH",
		"A 2 5":               "SSSSSSSHHH",
	} {
		for hand := range strings.SplitSeq(hands, ", ") {
			var row strings.Builder
			for _, up := range cards(t, "2 3 4 5 6 7 8 9 K A") {
				game := &types.Blackjack{Stake: 100, Hands: []*types.PlayerHand{{Cards: cards(t, hand)}}, DealerCards: []uint32{up}}
				row.WriteString(letters[Advise(game)])
			}
			require.Equal(t, want, row.String(), hand)
		}
	}
}

func TestAdviceOutsideTheChart(t *testing.T) {
	require.Equal(t, reject, Advise(play(t, 100, "K K A")))
	require.Equal(t, stand, Advise(play(t, 100, "8 8 6 8 8", splitUp)), "a second pair is hard 16")
	require.Equal(t, noAction, Advise(play(t, 100, "A K 6")))
}
