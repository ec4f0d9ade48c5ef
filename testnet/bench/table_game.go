package bench

import (
	"fmt"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/types"
)

// sampleOf makes up the same bet whenever it is asked for a player's.
func sampleOf(game *family.Game, player int) (terms proto.Message, total uint64) {
	return game.Text.Sample(rng.New(fmt.Sprint("bench ", player), game.Name(), 0), stake)
}

// tableBet is what a player sends in a round.
func tableBet(game *family.Game, player int, roundID uint64) *types.Instruction {
	if game.Shared.Tickets == nil {
		return fieldBet(roundID, &types.Bet{Type: types.Bet_NEXT, Target: totalOf(player), Amount: stake})
	}
	terms, total := sampleOf(game, player)
	join := &types.JoinRound{Currency: testnet.Currency, RoundId: roundID, Stake: total, Terms: types.NewTerms(game.ID, terms)}
	return &types.Instruction{Kind: &types.Instruction_JoinRound{JoinRound: join}}
}

// owed is what a round must pay a player, the stake included.
func owed(game *family.Game, player int, round roundLog) uint64 {
	if game.Shared.Tickets == nil {
		return owedAtCraps(player, round.dice)
	}
	terms, total := sampleOf(game, player)
	_, payout := game.Shared.Tickets.Pay(round.drawn.Own(), terms, total)
	return payout
}

// Each player bets on the field and on one of the four totals that lose it, so that every roll pays somebody.
func totalOf(player int) uint32 { return uint32(5 + player%4) }

// owedAtCraps follows the paytables of the craps rules.
func owedAtCraps(player int, total uint32) uint64 {
	hundredths := [13]uint64{2: 300, 3: 200, 4: 200, 5: 892, 6: 694, 7: 595, 8: 694, 9: 200, 10: 200, 11: 200, 12: 400}[total]
	if 5 <= total && total <= 8 && total != totalOf(player) {
		return 0
	}
	return stake * hundredths / 100
}
