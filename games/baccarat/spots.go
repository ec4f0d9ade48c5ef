package baccarat

import (
	"github.com/boxman-chain/boxman/games/internal/layout"
	"github.com/boxman-chain/boxman/types"
)

// A result is all that a spot looks at: a bit for each side's pair, and above those the winner, from 0.
const (
	playerPair = 1 << iota
	bankerPair
	pairings

	resultCount = 3 * pairings
)

func result(won types.BaccaratOutcome_Winner, pairs int) int { return int(won-player)*pairings + pairs }

func resultOf(drawn *types.BaccaratOutcome) int {
	won := drawn.GetWinner()
	if won < player || won > tie {
		return -1
	}
	return result(won, ifPair(drawn.PlayerCards, playerPair)|ifPair(drawn.BankerCards, bankerPair))
}

func ifPair(cards []uint32, bit int) int {
	if len(cards) >= 2 && cards[0]/suits == cards[1]/suits {
		return bit
	}
	return 0
}

func spots() []layout.Spot {
	onWinner := func(name string, ifPlayer, ifBanker, ifTie uint64) layout.Spot {
		return layout.Spot{Name: name, Pays: func(result int) uint64 { return [...]uint64{ifPlayer, ifBanker, ifTie}[result/pairings] }}
	}
	onPair := func(name string, bit int) layout.Spot {
		return layout.Spot{Name: name, Pays: func(result int) uint64 {
			if result&bit != 0 {
				return 12_00
			}
			return 0
		}}
	}
	return []layout.Spot{
		onWinner("player", 2_00, 0, 1_00),
		onWinner("banker", 0, 1_95, 1_00),
		onWinner("tie", 0, 0, 9_00),
		onPair("player_pair", playerPair),
		onPair("banker_pair", bankerPair),
	}
}

// ways counts each result among the 13⁶ runs of six ranks.
func ways() []uint64 {
	// By a side's two-card total, and then 1 for a pair.
	var starts [totals][2]uint64
	for first := range uint32(ranks) {
		for second := range uint32(ranks) {
			starts[(points[first]+points[second])%totals][ifPair([]uint32{first * suits, second * suits}, 1)]++
		}
	}
	counts := make([]uint64, resultCount)
	for playerTotal, playerStarts := range starts {
		for bankerTotal, bankerStarts := range starts {
			ends := endings(uint32(playerTotal), uint32(bankerTotal))
			for won := player; won <= tie; won++ {
				for pairs := range pairings {
					counts[result(won, pairs)] += playerStarts[pairs&playerPair] * bankerStarts[pairs/bankerPair] * ends[won]
				}
			}
		}
	}
	return counts
}

// endings counts the winners from two-card totals, over the ranks of both third cards, whether dealt or not.
func endings(playerStart, bankerStart uint32) (counts [tie + 1]uint64) {
	for _, playerThird := range points {
		for _, bankerThird := range points {
			playerTotal, bankerTotal := playerStart, bankerStart
			finish(playerStart, bankerStart,
				func() uint32 { playerTotal += playerThird; return playerThird },
				func() { bankerTotal += bankerThird })
			counts[winner(playerTotal%totals, bankerTotal%totals)]++
		}
	}
	return counts
}
