package verify

import (
	"bytes"
	"context"
	"errors"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

// longestBettingMs is the longest betting window that a table can be given.
const longestBettingMs = 60 * 60 * 1000

// Round is a table roll that has passed its checks.
type Round struct {
	// Step is that of the beacon which the round opened with.
	Step
	// Ticks has a step for each beacon of a round that ticks.
	Ticks []Step `json:"ticks,omitempty"`
	// OpenedAt is the block that fixed the beacon's height. It is 0, and that check was left out,
	// if the node no longer has the block.
	OpenedAt uint64 `json:"openedAt"`
}

// Steps returns one for each of the round's beacons.
func (r Round) Steps() []Step {
	if len(r.Ticks) > 0 {
		return r.Ticks
	}
	return []Step{r.Step}
}

// Round is RoundAt for a currency's craps table.
func (v Verifier) Round(ctx context.Context, currency string, id uint64) (*types.Roll, Round, error) {
	return v.RoundAt(ctx, types.TableID{Game: types.Game_CRAPS, Currency: currency}, id)
}

// RoundAt fetches what a table drew in a revealed round, and checks it.
func (v Verifier) RoundAt(ctx context.Context, table types.TableID, id uint64) (*types.Roll, Round, error) {
	roll, err := v.Client.RollAt(ctx, table, id)
	if err != nil {
		return nil, Round{}, err
	}
	if roll.RoundId != id {
		return roll, Round{}, invalid("the node gave round %d for round %d", roll.RoundId, id)
	}
	round, err := v.CheckRoundAt(ctx, table, roll)
	return roll, round, err
}

// CheckRound is CheckRoundAt for a currency's craps table.
func (v Verifier) CheckRound(ctx context.Context, currency string, roll *types.Roll) (Round, error) {
	return v.CheckRoundAt(ctx, types.TableID{Game: types.Game_CRAPS, Currency: currency}, roll)
}

// CheckRoundAt recomputes a roll, and holds it to the round's opening: its first beacon's height, the point
// of craps and the growth of crash. A round that ticks needs the blocks that have its beacons.
func (v Verifier) CheckRoundAt(ctx context.Context, table types.TableID, roll *types.Roll) (Round, error) {
	game, err := catalog.Table(table.Game)
	if err != nil {
		return Round{}, err
	}
	beacons, err := v.beaconsOf(ctx, game, roll)
	if err != nil {
		return Round{}, err
	}
	steps, err := RollAt(table, roll, beacons)
	if err != nil {
		return Round{}, err
	}
	round := Round{Step: steps[0]}
	if game.Shared.Ticks() {
		round.Ticks = steps
	}
	if round.OpenedAt, err = v.checkOpening(ctx, table, roll, round.Height); err != nil && !errors.Is(err, client.ErrPruned) {
		return Round{}, err
	}
	return round, nil
}

// beaconsOf takes a round's only beacon from its roll, which outlasts the blocks.
func (v Verifier) beaconsOf(ctx context.Context, game *family.Game, roll *types.Roll) ([]Beacon, error) {
	if game.Shared.Ticks() {
		return v.beacons(ctx, roundHeights(game.ID, roll.GetDrawn(), roll.GetBeaconHeight()))
	}
	key, err := v.KeyAt(ctx, roll.GetBeaconHeight())
	return []Beacon{{roll.GetBeaconHeight(), roll.GetBeacon(), key}}, err
}

// RollAt is Roll for any table. It takes a beacon for each tick, and for most games a round is one.
func RollAt(table types.TableID, roll *types.Roll, beacons []Beacon) ([]Step, error) {
	if table.Game == types.Game_CRAPS {
		if len(beacons) != 1 {
			return nil, invalid("the record names 1 beacon, and %d were given", len(beacons))
		}
		step, err := Roll(roll, table.Currency, beacons[0].GroupKey)
		return []Step{step}, err
	}
	if err := checkBeacons(beacons, roundHeights(table.Game, roll.GetDrawn(), roll.GetBeaconHeight()), roll.GetBeaconHeight()); err != nil {
		return nil, err
	}
	steps := make([]Step, len(beacons))
	for i, signed := range beacons {
		steps[i] = Step{Beacon: signed, Seeds: roundSeeds(table, roll.RoundId, signed)}
	}
	if _, err := stagesOf(table, roll, steps); err != nil {
		return nil, err
	}
	return steps, nil
}

// stagesOf holds every field of a roll to steps whose beacons are checked, and returns what redraw does.
func stagesOf(table types.TableID, roll *types.Roll, steps []Step) ([]proto.Message, error) {
	rules, err := ticketRules(table.Game)
	if err != nil {
		return nil, err
	}
	seeds := make([]Seeds, len(steps))
	for i, step := range steps {
		seeds[i] = step.Seeds
	}
	stages, err := redraw(rules, roll.GetDrawn(), seeds)
	if err != nil {
		return nil, err
	}
	last := steps[len(steps)-1]
	want := &types.Roll{RoundId: last.Nonce, BeaconHeight: last.Height, Beacon: last.Signature, Drawn: types.NewOutcome(table.Game, stages[len(steps)])}
	if shared := catalog.Must(table.Game).Shared; !shared.Ticks() {
		want.RngCommit = family.Commitment(shared.Seed(last.Signature, table.Currency, want.RoundId))
	}
	switch {
	case !bytes.Equal(want.RngCommit, roll.GetRngCommit()):
		return nil, invalid("the beacon gives the commitment %x, and the record has %x", want.RngCommit, roll.GetRngCommit())
	case !proto.Equal(want, roll):
		return nil, invalid("the beacons give the round {%v}, and the record has {%v}", want, roll)
	default:
		return stages, nil
	}
}

// checkOpening returns the block that opened a recomputed roll's round with its first beacon.
func (v Verifier) checkOpening(ctx context.Context, table types.TableID, roll *types.Roll, beaconHeight uint64) (uint64, error) {
	var start *types.Outcome
	if shared := catalog.Must(table.Game).Shared; shared.Ticks() {
		drawn, err := startOf(shared.Tickets, roll.Drawn)
		if err != nil {
			return 0, err
		}
		start = types.NewOutcome(table.Game, drawn)
	}
	switch opened, height, err := v.openingBefore(ctx, table, beaconHeight); {
	case err != nil:
		return 0, err
	case opened.GetRoundId() != roll.RoundId || opened.GetBeaconHeight() != beaconHeight:
		return 0, invalid("round %d was not opened with beacon %d", roll.RoundId, beaconHeight)
	case opened.GetMainPoint() != roll.PointBefore:
		return 0, invalid("the round opened with the point %d, and the record has %d", opened.GetMainPoint(), roll.PointBefore)
	case !proto.Equal(opened.GetDrawn(), start):
		return 0, invalid("the round opened as {%v}, and the record starts from {%v}", opened.GetDrawn(), start)
	default:
		return height, nil
	}
}

// openingBefore returns the round that opened last before a beacon's height, or nil, and its block.
func (v Verifier) openingBefore(ctx context.Context, id types.TableID, beaconHeight uint64) (*types.Round, uint64, error) {
	chain, err := v.Client.Chain(ctx)
	if err != nil {
		return nil, 0, err
	}
	table, err := v.Client.TableAt(ctx, id)
	if err != nil {
		return nil, 0, err
	}
	if chain.MsPerView == 0 {
		return nil, 0, invalid("the chain's blocks take no time")
	}
	// Unless the betting window has been changed since, one block tells.
	if window := chain.Views(table.Config.GetBettingMs()); 0 < window && window < beaconHeight {
		if round, _ := v.openedIn(ctx, id, beaconHeight-window); round.GetBeaconHeight() == beaconHeight {
			return round, beaconHeight - window, nil
		}
	}
	for window := uint64(1); window < beaconHeight && window <= chain.Views(longestBettingMs); window++ {
		if round, err := v.openedIn(ctx, id, beaconHeight-window); round != nil || err != nil {
			return round, beaconHeight - window, err
		}
	}
	return nil, 0, nil
}

func (v Verifier) openedIn(ctx context.Context, table types.TableID, height uint64) (*types.Round, error) {
	block, err := v.Client.Block(ctx, height)
	if err != nil {
		return nil, err
	}
	for event := range block.Events() {
		if opened := event.GetGlobalTableRoundOpened(); opened != nil && table.Game == types.Game_CRAPS && opened.Currency == table.Currency {
			return opened.Round, nil
		}
		if changed := event.GetRoundChanged(); changed != nil && types.TableOf(changed) == table && changed.Round.GetPhase() == types.Round_BETTING {
			return changed.Round, nil
		}
	}
	return nil, nil
}
