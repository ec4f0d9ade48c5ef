package verify

import (
	"encoding/hex"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

// How a round at a table with tickets, and a ticket in it, follow from seeds.

// maxTicks is more than a round can have: the slowest ladder of crash has under 14,000 rungs.
const maxTicks = 1 << 14

func ticketRules(id types.Game) (*family.Tickets, error) {
	game, err := catalog.Table(id)
	if err != nil || game.Shared.Tickets == nil {
		return nil, invalid("%s has no table with tickets", id.Name())
	}
	return game.Shared.Tickets, nil
}

// roundHeights returns those of the beacons that a round's outcome claims, or none if no round is like that.
func roundHeights(game types.Game, outcome *types.Outcome, last uint64) []uint64 {
	rules, err := ticketRules(game)
	if err != nil {
		return nil
	}
	ticks := uint32(1)
	if rules.Retrace != nil {
		_, ticks, _ = rules.Retrace(outcome.Own())
	}
	if ticks > maxTicks || uint64(ticks) > last {
		return nil
	}
	heights := make([]uint64, ticks)
	for i := range heights {
		heights[i] = last - uint64(len(heights)-1-i)
	}
	return heights
}

// roundSeeds name the stream that family.RoundStream gives.
func roundSeeds(table types.TableID, roundID uint64, signed Beacon) Seeds {
	seed := catalog.Must(table.Game).Shared.Seed(signed.Signature, table.Currency, roundID)
	return Seeds{hex.EncodeToString(seed), table.Currency, roundID}
}

// startOf returns what an outcome's round had drawn at its opening, which is nil unless it ticks.
func startOf(rules *family.Tickets, recorded *types.Outcome) (proto.Message, error) {
	if rules.Start == nil {
		return nil, nil
	}
	config, _, _ := rules.Retrace(recorded.Own())
	start, err := rules.Start(config)
	if err != nil {
		return nil, invalid("no table has the round's settings: %v", err)
	}
	return start, nil
}

// redraw returns a round as it stood at its opening and after each tick, of which only the last may end it.
func redraw(rules *family.Tickets, recorded *types.Outcome, seeds []Seeds) ([]proto.Message, error) {
	start, err := startOf(rules, recorded)
	if err != nil {
		return nil, err
	}
	stages := []proto.Message{start}
	for i, tick := range seeds {
		drawn, over := rules.Draw(stages[i], tick.Stream(0))
		switch stages = append(stages, drawn); {
		case over && i == len(seeds)-1:
			return stages, nil
		case over:
			return nil, invalid("the round ends on tick %d of the %d that there are seeds for", i+1, len(seeds))
		}
	}
	return nil, invalid("the round is not over after the %d ticks that there are seeds for", len(seeds))
}

func replayTicket(bet *types.BetSettled, seeds []Seeds) (*types.BetSettled, error) {
	rules, err := ticketRules(bet.Game)
	if err != nil {
		return nil, err
	}
	if bet.ClientSeed != "" || bet.Nonce != 0 {
		return nil, invalid("a bet at a shared table has no client seed and no nonce")
	}
	recorded, err := termsOf(bet)
	if err != nil {
		return nil, err
	}
	terms := recorded
	if rules.Retrace != nil {
		_, _, terms = rules.Retrace(bet.AsOutcome().Own())
	}
	if terms, err = rules.Join(nil, terms, bet.Stake); err != nil {
		return nil, invalid("no table takes {%v}: %v", recorded, err)
	}
	if err := checkStake(bet.Stake, rules.Profit(terms, bet.Stake)); err != nil {
		return nil, err
	}
	stages, err := redraw(rules, bet.AsOutcome(), seeds)
	if err != nil {
		return nil, err
	}
	// Terms that differ from those joined must be what a cash-out at some stage gives.
	for i := 0; rules.CashOut != nil && i < len(stages) && !proto.Equal(terms, recorded); i++ {
		if cashed, err := rules.CashOut(stages[i], terms); err == nil && proto.Equal(cashed, recorded) {
			terms = cashed
		}
	}
	outcome, payout := rules.Pay(stages[len(seeds)], terms, bet.Stake)
	return decided(bet.Game, bet.Stake, outcome, payout), nil
}
