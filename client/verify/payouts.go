package verify

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/types"
)

// maxSearchBlocks is how far from a roll its settlements, and the bets behind them, are looked for.
const maxSearchBlocks = 20_000

// ErrTooFar is for a settlement whose bets lie further back than a verifier reads. It may be sound.
var ErrTooFar = fmt.Errorf("the bets were placed more than %d blocks before the roll; only a replay of the chain checks them", maxSearchBlocks)

// Payouts is what a roll did to the players whose bets stood.
type Payouts struct {
	Bets []TableBet
	// Through is the last block that was searched for settlements.
	Through uint64
}

// RoundPayouts recomputes every settlement of a roll that came before the next roll, from the bets that its
// player signed. The roll should have passed Round. It needs the blocks from the roll before on.
func (v Verifier) RoundPayouts(ctx context.Context, currency string, roll *types.Roll) (Payouts, error) {
	return v.payouts(ctx, &search{currency: currency, roll: roll})
}

// PlayerPayout is RoundPayouts for one player, whose settlement may come later. If there is none, it gives client.ErrNotFound.
func (v Verifier) PlayerPayout(ctx context.Context, currency string, roll *types.Roll, player types.Address) (TableBet, error) {
	payouts, err := v.payouts(ctx, &search{currency: currency, roll: roll, player: &player})
	if err != nil {
		return TableBet{}, err
	}
	if len(payouts.Bets) == 0 {
		return TableBet{}, fmt.Errorf("%w: through block %d, no bet of %s in round %d is settled", client.ErrNotFound, payouts.Through, player, roll.RoundId)
	}
	return payouts.Bets[0], nil
}

// A search reads forward from a roll for its settlements, and then backward for their trails.
type search struct {
	currency string
	roll     *types.Roll
	// player is nil for all.
	player *types.Address
	// found has each player's first settlement of the roll or a later one.
	found  map[string]*types.GlobalTablePlayerSettled
	trails []*Trail
	// open has the trails that are not complete, by player.
	open map[string]*Trail
}

func (v Verifier) payouts(ctx context.Context, s *search) (payouts Payouts, _ error) {
	s.found, s.open = map[string]*types.GlobalTablePlayerSettled{}, map[string]*Trail{}
	status, err := v.Client.Status(ctx)
	if err != nil {
		return payouts, err
	}
	// first is the block whose beacon the roll used; last is the latest with a settlement.
	first, last := s.roll.BeaconHeight, uint64(0)
	for height, done := first, false; !done && height <= min(status.Height, first+maxSearchBlocks); height++ {
		block, err := v.Client.Block(ctx, height)
		if err != nil {
			return payouts, fmt.Errorf("a block after the roll: %w", err)
		}
		known := len(s.found)
		if done, payouts.Through = s.noteSettlements(block), height; len(s.found) > known {
			last = height
		}
	}
	for height := last; height > 0 && (len(s.trails) < len(s.found) || len(s.open) > 0); height-- {
		if height+maxSearchBlocks < first {
			return payouts, ErrTooFar
		}
		block, err := v.Client.Block(ctx, height)
		if err != nil {
			return payouts, fmt.Errorf("a block with the round's bets: %w", err)
		}
		if err := s.extendTrails(block, status.ChainID); err != nil {
			return payouts, err
		}
	}
	for _, trail := range slices.Backward(s.trails) {
		bet, err := v.CheckSettlement(ctx, trail, s.roll.RoundId)
		if err != nil {
			return payouts, err
		}
		if bet.Result != nil {
			payouts.Bets = append(payouts.Bets, bet)
		}
	}
	return payouts, nil
}

func (s *search) noteSettlements(block *client.Block) (done bool) {
	for event := range block.Events() {
		settled := event.GetGlobalTablePlayerSettled()
		switch round, revealed := reveals(event, s.currency); {
		case s.player == nil && revealed && round > s.roll.RoundId:
			return true
		case settled.GetCurrency() != s.currency || settled.RoundId < s.roll.RoundId || s.found[string(settled.Player)] != nil:
		case s.player == nil || s.player.Is(settled.Player):
			s.found[string(settled.Player)] = settled
		}
	}
	return s.player != nil && len(s.found) > 0
}

func (s *search) extendTrails(block *client.Block, chainID string) error {
	for _, receipt := range slices.Backward(block.Receipts) {
		for _, event := range slices.Backward(receipt.Events) {
			if s.extend(event) && !signedFor(event, receipt.Tx, chainID) {
				return invalid("the player did not sign the change of bets {%v} in block %d", event.Payload(), block.Height)
			}
		}
	}
	return nil
}

// extend reports whether the event went into a trail.
func (s *search) extend(event *types.Event) (used bool) {
	player, _ := event.Player()
	settled := event.GetGlobalTablePlayerSettled()
	round, revealed := reveals(event, s.currency)
	switch trail := s.open[string(player[:])]; {
	case revealed:
		for key, trail := range s.open {
			// An empty seat can be settled too, and has no event to end its trail.
			idle := len(trail.changes)+len(trail.settled.Rolls)+len(trail.settled.Positions) == 0
			if trail.Add(event); trail.Complete() || idle && round < s.roll.RoundId {
				delete(s.open, key)
			}
		}
	case trail != nil:
		if used = trail.Add(event); trail.Complete() {
			delete(s.open, string(player[:]))
		}
	case settled != nil && proto.Equal(settled, s.found[string(settled.Player)]):
		trail = NewTrail(settled)
		s.trails, s.open[string(player[:])] = append(s.trails, trail), trail
	}
	return used
}

// signedFor reports whether an event that changes a seat is what its player asked for. Anyone may settle.
func signedFor(event *types.Event, tx *types.Tx, chainID string) bool {
	if event.GetGlobalTablePlayerSettled() != nil {
		return true
	}
	if player, _ := event.Player(); tx == nil || tx.Signer != player || !tx.Verify(chainID) {
		return false
	}
	if removed := event.GetGlobalTableBetsRemoved(); removed != nil {
		asked := tx.Body.Instruction.GetTakeDown()
		return asked.GetCurrency() == removed.Currency && asked.GetRoundId() == removed.RoundId
	}
	accepted, asked := event.GetGlobalTableBetAccepted(), tx.Body.Instruction.GetSubmitBets()
	return asked.GetCurrency() == accepted.GetCurrency() && asked.GetRoundId() == accepted.GetRoundId() &&
		slices.EqualFunc(asked.GetBets(), accepted.GetBets(), func(a, b *types.Bet) bool { return proto.Equal(a, b) })
}

// Unchecked reports whether an error of RoundPayouts or RoundTickets only means that the node cannot show enough of the chain.
func Unchecked(err error) bool { return errors.Is(err, client.ErrPruned) || errors.Is(err, ErrTooFar) }
