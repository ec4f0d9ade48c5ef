package verify

import (
	"bytes"
	"context"
	"errors"
	"fmt"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

// ErrLiveSeed is for a tab's bet whose server seed is not public yet. The bet may be sound.
var ErrLiveSeed = errors.New("the bet's server seed is still in use; rotate or close the tab first")

// offChainSteps counts the steps that drew on a tab's seed. They come before any that drew on a beacon.
func offChainSteps(bet *types.BetSettled) (count int) {
	steps := drawingSteps(bet)
	for bet.Tab != nil && count < len(steps) && steps[count].GetBeaconHeight() == 0 {
		count++
	}
	return count
}

// tabSeeds returns the seeds of a bet's off-chain steps, if it has any.
func tabSeeds(bet *types.BetSettled) ([]Seeds, error) {
	source := bet.TabSeed
	switch {
	case bet.Tab == nil && source == nil:
		return nil, nil
	case bet.Tab == nil || source == nil:
		return nil, invalid("a bet names both a tab and its seed, or neither")
	case bet.Game == types.Game_CRAPS:
		return nil, invalid("craps is not played in tabs")
	case bet.RoundId != 0:
		return nil, invalid("no shared table is played in tabs")
	case len(source.ServerSeed) == 0:
		return nil, ErrLiveSeed
	case len(source.ServerSeed) != len(tab.Seed{}) || !bytes.Equal(tab.Seed(source.ServerSeed).Commitment(), source.Commitment):
		return nil, invalid("the server seed does not match the commitment %x", source.Commitment)
	case bet.BeaconHeight == 0 && bet.Nonce != source.Nonce:
		return nil, invalid("the bet has the nonce %d, and its tab's seed was used with %d", bet.Nonce, source.Nonce)
	}
	serverSeed := tab.Seed(source.ServerSeed).Text()
	if len(bet.HandSteps()) == 0 {
		return []Seeds{{serverSeed, bet.ClientSeed, source.Nonce}}, nil
	}
	var seeds []Seeds
	for _, step := range bet.HandSteps()[:offChainSteps(bet)] {
		if step.GetKind() == types.HandStep_TIMEOUT {
			return nil, invalid("no hand times out off chain")
		}
		seeds = append(seeds, Seeds{serverSeed, step.GetClientSeed(), source.Nonce})
	}
	if len(seeds) == 0 || seeds[0].ClientSeed != bet.ClientSeed {
		return nil, invalid("the hand was not dealt in its tab with the bet's client seed")
	}
	return seeds, nil
}

// CheckTabBet is CheckBet for a tab's bet, whose record comes from a gateway. It also holds every field
// to the block that decided it: the one that settled its leg, or that finished its hand on chain.
func (v Verifier) CheckTabBet(ctx context.Context, bet *types.BetSettled, height uint64) ([]Step, error) {
	if bet.GetTab() == nil {
		return nil, invalid("the record is not of a tab's bet")
	}
	steps, err := v.CheckBet(ctx, bet)
	if err != nil {
		return nil, err
	}
	if height == 0 {
		return nil, invalid("no block is named for the bet")
	}
	block, err := v.Client.Block(ctx, height)
	if err != nil {
		return nil, fmt.Errorf("the block that settled the bet: %w", err)
	}
	switch settled, receipt, err := findTabBet(block, bet.Tab, bet.Id); {
	case err != nil:
		return nil, invalid("the transcript in block %d: %v", height, err)
	case settled == nil:
		return nil, invalid("block %d did not settle bet %s", height, types.BetName(bet.Tab, bet.Id))
	case !proto.Equal(settled, bet):
		return nil, invalid("block %d settled the bet otherwise: {%v}", height, settled)
	case receipt != nil:
		if err := checkEnding(bet, receipt, block.ChainID); err != nil {
			return nil, err
		}
	}
	return steps, nil
}

// findTabBet gives a receipt only for a hand that was finished on chain.
func findTabBet(block *client.Block, leg *types.TabLeg, id uint64) (found *types.BetSettled, finishedIn *client.Receipt, err error) {
	consider := func(event proto.Message) {
		if bet, ok := event.(*types.BetSettled); ok && bet.Id == id && proto.Equal(bet.Tab, leg) {
			found = bet
		}
	}
	for _, receipt := range block.Receipts {
		for _, event := range receipt.Events {
			if bet := event.GetBetSettled(); bet != nil && bet.Id == id && proto.Equal(bet.Tab, leg) {
				return bet, receipt, nil
			}
			settled := event.GetTabSettled()
			if settled.GetTerms().GetSettings() == nil || receipt.Tx == nil || !proto.Equal(settled.Terms.TabLeg(), leg) {
				continue
			}
			if err := tab.Recount(settled, receipt.Tx.Body.Instruction.GetSettleTab().GetTranscript(), consider); err != nil {
				return nil, nil, err
			}
		}
	}
	return found, nil, nil
}
