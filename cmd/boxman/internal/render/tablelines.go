package render

import (
	"fmt"
	"strings"

	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/types"
)

// TableLines tells an event of a global table, and gives nil for any other.
func (n Narrator) TableLines(event *types.Event) []string {
	var line string
	switch e := event.Payload().(type) {
	case *types.GlobalTableConfigured:
		line = fmt.Sprintf("The %s table has new settings from its next round on", Safe(e.Currency))
	case *types.GlobalTableRoundOpened:
		line = fmt.Sprintf("Round %d: place your bets; %s", e.Round.GetRoundId(), Point(e.Round.GetMainPoint()))
	case *types.GlobalTableLocked:
		line = fmt.Sprintf("Round %d: no more bets", e.Round.GetRoundId())
	case *types.GlobalTableOutcome:
		dice := craps.Dice{D1: e.Round.GetD1(), D2: e.Round.GetD2()}
		line = n.Style.Bold(fmt.Sprintf("Round %d: rolled %d-%d. %s", e.Round.GetRoundId(), dice.D1, dice.D2, Call(e.PointBefore, dice)))
	case *types.GlobalTableFinalized:
		line = fmt.Sprintf("Round %d is over", e.Round.GetRoundId())
	case *types.GlobalTableBetAccepted:
		line = fmt.Sprintf("%s bets %s in round %d; balance %s", n.Names.Short(e.Player), n.accepted(e), e.RoundId, n.Amount(e.Currency, e.Balance))
	case *types.GlobalTableBetRejected:
		line = fmt.Sprintf("%s is refused in round %d: %s", n.Names.Short(e.Player), e.RoundId, e.Reason.Error())
	case *types.GlobalTableBetsRemoved:
		line = fmt.Sprintf("%s takes down %s; balance %s", n.Names.Short(e.Player), n.Positions(e.Currency, e.Removed), n.Amount(e.Currency, e.Balance))
	case *types.GlobalTablePlayerSettled:
		return n.settled(e)
	default:
		return nil
	}
	return []string{line}
}

// Point says where the puck is.
func Point(point uint32) string {
	if point == 0 {
		return "the point is off"
	}
	return fmt.Sprintf("the point is %d", point)
}

// Positions lists stakes, as "10 on pass, 12 on place:6".
func (n Narrator) Positions(currency string, positions []*types.Position) string {
	texts := make([]string, len(positions))
	for i, position := range positions {
		texts[i] = n.stake(currency, position.Type, position.Target, position.Stake)
	}
	return strings.Join(texts, ", ")
}

func (n Narrator) stake(currency string, bet types.Bet_Type, target uint32, units uint64) string {
	return n.number(currency, units) + " on " + Spot(bet, target)
}

func (n Narrator) accepted(e *types.GlobalTableBetAccepted) string {
	var texts []string
	for _, bet := range e.Bets {
		texts = append(texts, n.stake(e.Currency, bet.Type, bet.Target, bet.Amount))
	}
	for _, modifier := range e.Armed {
		texts = append(texts, Word(modifier.Kind)+" armed")
	}
	return strings.Join(texts, ", ")
}

// settled has a line for each roll that did something, so it may have none.
func (n Narrator) settled(e *types.GlobalTablePlayerSettled) []string {
	lines := make([]string, len(e.Rolls))
	for i, roll := range e.Rolls {
		lines[i] = fmt.Sprintf("%s %s in round %d: %s", n.Names.Short(e.Player), n.net(e.Currency, roll), roll.RoundId, n.Results(e.Currency, roll))
	}
	if len(lines) > 0 {
		lines[len(lines)-1] += "; balance " + n.Amount(e.Currency, e.Balance)
	}
	return lines
}

func (n Narrator) net(currency string, roll *types.RollResult) string {
	stake, payout := craps.Decided(roll.Results)
	switch payout += roll.Bonus; {
	case payout > stake:
		return n.Style.Green("wins " + n.Amount(currency, payout-stake))
	case payout < stake:
		return n.Style.Red("loses " + n.Amount(currency, stake-payout))
	default:
		return "is even"
	}
}

// Results tells what a roll did to each bet, as "pass +10, field -5, come moves to 8".
func (n Narrator) Results(currency string, roll *types.RollResult) string {
	var texts []string
	for _, result := range roll.Results {
		var fate string
		switch {
		case result.Outcome == types.PositionResult_MOVED:
			fate = fmt.Sprintf("moves to %d", roll.D1+roll.D2)
		case result.Payout > result.Stake:
			fate = "+" + n.number(currency, result.Payout-result.Stake)
		case result.Payout < result.Stake:
			fate = "-" + n.number(currency, result.Stake-result.Payout)
		default:
			fate = "pushes"
		}
		texts = append(texts, Spot(result.Type, result.Target)+" "+fate)
	}
	if roll.Bonus > 0 {
		texts = append(texts, Word(roll.Modifier)+" +"+n.number(currency, roll.Bonus))
	}
	return strings.Join(texts, ", ")
}
