package render

import (
	"fmt"
	"strings"

	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

// Bet tells a decided bet of any game on one line.
func (n Narrator) Bet(bet *types.BetSettled) string {
	line := fmt.Sprintf("Bet %s, %s", types.BetName(bet.Tab, bet.Id), n.outcome(bet))
	if bet.Stake == 0 {
		return line
	}
	return line + ": " + n.Verdict(bet.Currency, bet.Stake, bet.Payout)
}

// Verdict says how a stake fared.
func (n Narrator) Verdict(currency string, stake, payout uint64) string {
	switch {
	case payout > stake:
		return n.Style.Green("won "+n.Amount(currency, payout-stake)) + fmt.Sprintf(" (%s pays %s)", n.number(currency, stake), n.number(currency, payout))
	case payout < stake:
		return n.Style.Red("lost " + n.Amount(currency, stake-payout))
	default:
		return "even, " + n.Amount(currency, payout) + " back"
	}
}

func (n Narrator) outcome(bet *types.BetSettled) string {
	switch outcome := bet.Outcome.(type) {
	case *types.BetSettled_Dice:
		terms, side := outcome.Dice.GetTerms(), "below"
		if terms.GetAbove() {
			side = "above"
		}
		return fmt.Sprintf("dice %s %s at %s×, rolled %s", side, types.FormatAmount(uint64(terms.GetThreshold()), 2),
			types.FormatAmount(terms.GetMultiplier(), 2), n.Style.Bold(Hundredths(uint64(outcome.Dice.GetRoll()))))
	case *types.BetSettled_Limbo:
		return fmt.Sprintf("limbo for %s×, reached %s", types.FormatAmount(outcome.Limbo.GetTerms().GetTarget(), 2), n.Style.Bold(Hundredths(outcome.Limbo.GetResult())+"×"))
	case *types.BetSettled_PerfectPairs:
		return "perfect pairs on " + cardNames(outcome.PerfectPairs.GetCards())
	case *types.BetSettled_Blackjack:
		var hands []string
		for _, hand := range outcome.Blackjack.GetGame().GetHands() {
			hands = append(hands, cardNames(hand.GetCards()))
		}
		return fmt.Sprintf("blackjack with %s against %s", strings.Join(hands, " and "), cardNames(outcome.Blackjack.GetGame().GetDealerCards()))
	case *types.BetSettled_Craps:
		return n.throw(bet.Currency, outcome.Craps)
	default:
		return played(bet)
	}
}

func (n Narrator) throw(currency string, roll *types.CrapsOutcome) string {
	dice := craps.Dice{D1: roll.GetD1(), D2: roll.GetD2()}
	line := fmt.Sprintf("craps, rolled %s. %s", n.Style.Bold(fmt.Sprintf("%d-%d", dice.D1, dice.D2)), Call(roll.GetPointBefore(), dice))
	if len(roll.GetResults()) == 0 {
		return line
	}
	return fmt.Sprintf("%s (%s)", line, n.Results(currency, &types.RollResult{D1: dice.D1, D2: dice.D2, Results: roll.Results}))
}

// Layout tells how a private craps table stands.
func (n Narrator) Layout(currency string, point uint32, positions []*types.Position) string {
	if len(positions) == 0 {
		return "No bets stand; " + Point(point)
	}
	return fmt.Sprintf("Standing: %s; %s", n.Positions(currency, positions), Point(point))
}

// Hundredths writes a dice roll or a limbo result, always with two decimals.
func Hundredths(value uint64) string { return family.TwoPlaces(value) }

// Span writes a length of time as it may be typed, such as 1h30m or 30d.
func Span(ms uint64) string {
	const second, hour = 1000, 60 * 60 * 1000
	var text string
	for _, unit := range []struct {
		name string
		ms   uint64
	}{{"y", 365 * 24 * hour}, {"d", 24 * hour}, {"h", hour}, {"m", 60 * second}} {
		if ms >= unit.ms {
			text += fmt.Sprintf("%d%s", ms/unit.ms, unit.name)
			ms %= unit.ms
		}
	}
	if ms > 0 || text == "" {
		text += types.FormatAmount(ms, 3) + "s"
	}
	return text
}

func cardNames(cards []uint32) string {
	names := make([]string, len(cards))
	for i, card := range cards {
		names[i] = blackjack.CardName(card)
	}
	return strings.Join(names, " ")
}
