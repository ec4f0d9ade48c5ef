package audit

import (
	"math/big"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/boxman-chain/boxman/types"
)

// atRisk is what some live wagers have staked and the most that they can win.
type atRisk struct{ stake, reserve uint64 }

func (r *atRisk) add(other atRisk) {
	r.stake, r.reserve = sum(r.stake, other.stake), sum(r.reserve, other.reserve)
}

func (r *atRisk) remove(other atRisk) {
	r.stake, r.reserve = r.stake-other.stake, r.reserve-other.reserve
}

// staking is for a bet with a largest payout.
func staking(stake, top uint64) atRisk { return atRisk{stake, top - min(top, stake)} }

// liveOn is what a wallet has in sealed instant bets, in a ticket and in a hand other than blackjack.
func (w *wallet) liveOn(game types.Game) atRisk {
	risk := w.hands[game].atRisk()
	risk.add(atRisk{w.tickets[game].GetStake(), w.tickets[game].GetReserve()})
	if sealed := w.instant[game]; sealed != nil {
		risk.add(*sealed)
	}
	return risk
}

func (h *hand) atRisk() atRisk {
	if h == nil {
		return atRisk{}
	}
	stake := h.game.Stake
	risk := atRisk{stake + h.sideStake, 4*stake + 25*h.sideStake}
	for _, step := range h.steps {
		switch step.Action {
		case types.Blackjack_DOUBLE_DOWN, types.Blackjack_SPLIT:
			risk.stake += stake
		case types.Blackjack_BUY_INSURANCE:
			risk.stake += stake / 2
		}
	}
	return risk
}

func (bets layout) atRisk() (risk atRisk) {
	for _, position := range bets {
		risk.add(atRisk{position.Stake, times(position.Stake, bestOdds(spotOf(position)))})
	}
	return risk
}

type spot struct {
	kind   types.Bet_Type
	target uint32
}

func spotOf(position *types.Position) spot { return spot{position.Type, position.Target} }

var knownOdds sync.Map

// bestOdds is what a spot's target pays or, if the bet takes none, its largest award.
func bestOdds(at spot) *big.Rat {
	if odds, known := knownOdds.Load(at); known {
		return odds.(*big.Rat)
	}
	columns := statedBets()[at.kind]
	targets, awards, best := columns[2], columns[6], columns[7]
	label := strconv.Itoa(int(at.target))
	if targets == "dice" {
		label = map[bool]string{true: "pair", false: "mixed"}[label[0] == label[1]]
	}
	for award := range strings.SplitSeq(awards, "; ") {
		if labels, odds, _ := strings.Cut(award, ": "); targets != "0" && slices.Contains(strings.Split(labels, ","), label) {
			best = odds
		}
	}
	odds, _ := new(big.Rat).SetString(best)
	knownOdds.Store(at, odds)
	return odds
}

// statedBets has the columns of each bet's line in the engine's statement of the rules.
var statedBets = sync.OnceValue(func() (bets [][]string) {
	text, err := readPublished("games/craps/testdata/bets.txt")
	if err != nil {
		panic(err)
	}
	for line := range strings.Lines(string(text)) {
		bets = append(bets, strings.Split(line, "|"))
	}
	return bets[1:]
})
