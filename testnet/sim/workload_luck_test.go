package sim

import (
	"crypto/sha256"
	"fmt"
	"slices"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/testnet/audit"
	"github.com/boxman-chain/boxman/types"
)

// The lucky player is told the next beacon, and picks client seeds that win at the longest odds.

// hotHand wins the top award of each of longShots, which comes to longShotOdds stakes. 34 is a three and a four.
var (
	hotHand   = slices.Concat(slices.Repeat([]uint32{22, 13}, 4), []uint32{14, 23, 15, 24, 33, 33, 26, 35, 44, 44, 36, 45, 46, 55, 11, 66, 12, 56, 22, 34})
	longShots = []types.Bet_Type{
		types.Bet_FIRE, types.Bet_ATS_SMALL, types.Bet_ATS_TALL, types.Bet_ATS_ALL,
		types.Bet_DIFF_DOUBLES, types.Bet_RIDE_LINE, types.Bet_REPLAY, types.Bet_HOT_ROLLER,
	}
)

const longShotOdds = 2609

// The mean numbers of blocks between the lucky player's wins.
const hotHandEvery, diceEvery, limboEvery = 500, 700, 700

func (w *workload) pressLuck() {
	m := []money{w.small, w.huge}[w.seed%2]
	session := w.account(w.lucky).Wallet(m.code).GetCraps()
	stake := 5 * m.unit
	switch {
	case session.GetRolling():
	case len(session.GetPositions()) > 0 && w.hotRolls < len(hotHand):
		w.rollLucky(m, nil)
	case session == nil && w.oneIn(hotHandEvery):
		var bets []*types.Bet
		for _, kind := range longShots {
			bets = append(bets, &types.Bet{Type: kind, Amount: stake})
		}
		w.hotRolls = 0
		w.cover(m, stake*longShotOdds)
		w.rollLucky(m, bets)
	case w.oneIn(diceEvery):
		w.cover(m, stake*9899)
		text := w.luckyText(func(s audit.Stream) bool { return s.DiceRoll() == 100_00 })
		w.sendNow(w.lucky, instruction("play_dice", &types.PlayDice{Currency: m.code, Stake: stake, Threshold: 99_99, Above: true, ClientSeed: text}))
	case w.oneIn(limboEvery):
		w.cover(m, stake*9899)
		text := w.luckyText(func(s audit.Stream) bool { return s.LimboResult(9000) >= 9900_00 })
		w.sendNow(w.lucky, instruction("play_limbo", &types.PlayLimbo{Currency: m.code, Stake: stake, Target: 9900_00, ClientSeed: text}))
	}
}

func (w *workload) rollLucky(m money, bets []*types.Bet) {
	text := w.luckyText(func(s audit.Stream) bool { return s.Throw() == hotHand[w.hotRolls] })
	w.sendNow(w.lucky, instruction("roll_craps", &types.RollCraps{Currency: m.code, Bets: bets, ClientSeed: text}))
}

func (w *workload) followLuck(event proto.Message) {
	if bet, settled := event.(*types.BetSettled); settled && bet.Game == types.Game_CRAPS && w.lucky.Address().Is(bet.Player) {
		w.hotRolls++
	}
}

// cover adds to the bankroll no more than a win needs.
func (w *workload) cover(m money, win uint64) {
	if free := w.bank(m).Unreserved(); free < win {
		w.sendNow(w.admin, funds("fund_bankroll", m.code, win-free))
	}
}

// luckyText is for a wager in the next block.
func (w *workload) luckyText(wanted func(audit.Stream) bool) string {
	seed, prefix, nonce := sha256.Sum256(w.beacon(w.height+2)), w.lucky.Address().String()+"/", w.account(w.lucky).BetNonce+1
	for attempt := 0; ; attempt++ {
		if text := fmt.Sprint(attempt); wanted(audit.NewStream(seed, prefix+text, nonce)) {
			return text
		}
	}
}

// sendNow is for the next block or none.
func (w *workload) sendNow(signer types.Key, i *types.Instruction) {
	w.outbox = append(w.outbox, w.sign(signer, i, w.height+1))
}
