package sim

import (
	"fmt"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

// The ways in which a game can be played.
const (
	onChain, inTab, atTable    = "decided on chain", "decided in a tab", "decided at its table"
	actedOn, timedOut, adopted = "acted on", "timed out", "finished on chain for a tab"
	left, paidLate             = "left", "paid after the next round opened"
	cashOutWon, cashOutTooLate = "cashed out", "cashed out on a tick that it did not survive"
)

func way(game types.Game, how string) string { return fmt.Sprint(game.Name(), " ", how) }

// wantedWays follows the catalog, so a new game must be met in every way that its family has.
func wantedWays() (wanted []string) {
	for _, game := range catalog.All() {
		want := func(applies bool, ways ...string) {
			for _, how := range ways {
				if applies {
					wanted = append(wanted, way(game.ID, how))
				}
			}
		}
		want(game.HasLimits(), onChain)
		want(game.Shared == nil || game.Instant != nil, inTab)
		want(game.Stepped != nil, actedOn, timedOut, adopted)
		want(game.Shared != nil, atTable)
		want(hasTickets(game), left, paidLate)
		want(hasTickets(game) && game.Shared.Tickets.CashOut != nil, cashOutWon, cashOutTooLate)
	}
	return wanted
}

// noteWays takes the instruction that brought an event, or nil.
func (c *chain) noteWays(event proto.Message, asked *types.Instruction) {
	switch e := event.(type) {
	case *types.BetSettled:
		c.noteDecided(e)
	case *types.GlobalTablePlayerSettled:
		c.seen.note(way(types.Game_CRAPS, atTable), len(e.Rolls) > 0)
	case *types.TicketChanged:
		c.seen.note(way(e.Game, left), e.Change == types.TicketChanged_LEFT)
	case *types.TabSettled:
		c.must(tab.Recount(e, asked.GetSettleTab().GetTranscript(), func(event proto.Message) {
			if bet, decided := event.(*types.BetSettled); decided {
				c.seen[way(bet.Game, inTab)]++
			}
		}))
	}
}

func (c *chain) noteDecided(bet *types.BetSettled) {
	note := func(how string, happened bool) { c.seen.note(way(bet.Game, how), happened) }
	note(onChain, bet.Tab == nil && bet.RoundId == 0)
	note(adopted, bet.Tab != nil)
	for _, step := range bet.HandSteps() {
		note(actedOn, step.Kind == types.HandStep_ACTION && bet.Tab == nil)
		note(timedOut, step.Kind == types.HandStep_TIMEOUT)
	}
	if bet.RoundId == 0 {
		return
	}
	note(atTable, true)
	note(paidLate, bet.RoundId < c.work.tableAt(types.TableID{Game: bet.Game, Currency: bet.Currency}).Round.RoundId)
	if bet.AsOutcome().Terms().GetCrash().GetCashOut() != 0 {
		note(cashOutWon, bet.Payout > 0)
		note(cashOutTooLate, bet.Payout == 0)
	}
}
