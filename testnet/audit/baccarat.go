package audit

import (
	"math/big"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/types"
)

// A card is its rank times four plus its suit. The ranks are 0 for a two to 12 for an ace.
const deckSize, suits, ranks = 52, 4, 13

// pips is 1 for an ace, and 13 for a king.
func pips(card uint32) uint32 { return (card/suits+1)%ranks + 1 }

func baccaratTotal(cards ...uint32) (total uint32) {
	for _, card := range cards {
		total += min(pips(card), 10)
	}
	return total % 10
}

// bankerDrawsOn has, by the banker's total, the range of the player's third card on which the banker draws.
var bankerDrawsOn = map[uint32][2]uint32{0: {0, 9}, 1: {0, 9}, 2: {0, 9}, 3: {0, 9}, 4: {2, 7}, 5: {4, 7}, 6: {6, 7}}

func dealBaccarat(cards *deck) proto.Message {
	player := []uint32{cards.Below(deckSize), cards.Below(deckSize)}
	banker := []uint32{cards.Below(deckSize), cards.Below(deckSize)}
	if playerHas, bankerHas := baccaratTotal(player...), baccaratTotal(banker...); max(playerHas, bankerHas) < 8 {
		bankerDraws := bankerHas <= 5
		if playerHas <= 5 {
			player = append(player, cards.Below(deckSize))
			third := baccaratTotal(player[2])
			on, may := bankerDrawsOn[bankerHas]
			bankerDraws = may && on[0] <= third && third <= on[1] && (bankerHas != 3 || third != 8)
		}
		if bankerDraws {
			banker = append(banker, cards.Below(deckSize))
		}
	}
	deal := &types.BaccaratOutcome{
		PlayerCards: player, BankerCards: banker, PlayerTotal: baccaratTotal(player...), BankerTotal: baccaratTotal(banker...), Winner: types.BaccaratOutcome_TIE,
	}
	if deal.PlayerTotal > deal.BankerTotal {
		deal.Winner = types.BaccaratOutcome_PLAYER
	} else if deal.PlayerTotal < deal.BankerTotal {
		deal.Winner = types.BaccaratOutcome_BANKER
	}
	return deal
}

// everyDeal has each winner with and without each side's pair.
func everyDeal() (all []proto.Message) {
	starts := [][]uint32{{0, 0}, {0, suits}}
	for _, winner := range []types.BaccaratOutcome_Winner{types.BaccaratOutcome_PLAYER, types.BaccaratOutcome_BANKER, types.BaccaratOutcome_TIE} {
		for _, player := range starts {
			for _, banker := range starts {
				all = append(all, &types.BaccaratOutcome{Winner: winner, PlayerCards: player, BankerCards: banker})
			}
		}
	}
	return all
}

func (l *Ledger) baccaratPays(at chipSpot, result proto.Message) *big.Rat {
	deal := as[*types.BaccaratOutcome](result)
	won, exists := map[string]bool{
		"player":      deal.Winner == types.BaccaratOutcome_PLAYER,
		"banker":      deal.Winner == types.BaccaratOutcome_BANKER,
		"tie":         deal.Winner == types.BaccaratOutcome_TIE,
		"player_pair": pips(deal.PlayerCards[0]) == pips(deal.PlayerCards[1]),
		"banker_pair": pips(deal.BankerCards[0]) == pips(deal.BankerCards[1]),
	}[at.name]
	l.checkSpot(at, exists)
	if deal.Winner == types.BaccaratOutcome_TIE && (at.name == "player" || at.name == "banker") {
		return l.paysIf(true, "baccarat", "push")
	}
	return l.paysIf(won, "baccarat", at.name)
}
