package play

import (
	"context"
	"errors"
	"fmt"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/types"
)

// Chain plays on chain, where a beacon decides each wager two blocks after it is placed.
type Chain struct {
	client *client.Client
	sender *client.Sender
	terms  *types.Chain
}

var _ Casino = (*Chain)(nil)

// OnChain returns the games of the sender's player.
func OnChain(c *client.Client, sender *client.Sender) *Chain {
	return &Chain{client: c, sender: sender}
}

// OnTerms returns games that accept no worse terms than these settings give, so that a run of bets
// stops when the admin changes them. Otherwise each bet takes the terms that it finds.
func (c *Chain) OnTerms(settings *types.Chain) *Chain { return &Chain{c.client, c.sender, settings} }

// Dice implements Games.
func (c *Chain) Dice(ctx context.Context, bet *types.PlayDice) (*types.BetSettled, error) {
	return c.play(ctx, &types.Instruction{Kind: &types.Instruction_PlayDice{PlayDice: bet}})
}

// Limbo implements Games.
func (c *Chain) Limbo(ctx context.Context, bet *types.PlayLimbo) (*types.BetSettled, error) {
	return c.play(ctx, &types.Instruction{Kind: &types.Instruction_PlayLimbo{PlayLimbo: bet}})
}

// RollCraps places bets in the player's private session, if there are any, and rolls once.
func (c *Chain) RollCraps(ctx context.Context, roll *types.RollCraps) (*types.BetSettled, error) {
	return c.play(ctx, &types.Instruction{Kind: &types.Instruction_RollCraps{RollCraps: roll}})
}

// TakeDownCraps takes bets off the player's private table, and returns the positions that came down.
func (c *Chain) TakeDownCraps(ctx context.Context, takeDown *types.TakeDownCraps) ([]*types.Position, error) {
	receipt, err := c.sender.Send(ctx, &types.Instruction{Kind: &types.Instruction_TakeDownCraps{TakeDownCraps: takeDown}})
	if err != nil {
		return nil, err
	}
	var removed []*types.Position
	for _, event := range receipt.Events {
		removed = append(removed, event.GetCrapsBetsChanged().GetRemoved()...)
	}
	return removed, nil
}

// CrapsSession returns the player's private table once no roll is under way. A new table is empty.
func (c *Chain) CrapsSession(ctx context.Context, currency string) (*types.CrapsSession, error) {
	account, err := c.accountAtRest(ctx, func(account *types.Account) bool { return account.Wallet(currency).GetCraps().GetRolling() })
	if session := account.Wallet(currency).GetCraps(); session != nil || err != nil {
		return session, err
	}
	return new(types.CrapsSession), nil
}

// play places a wager that one beacon decides.
func (c *Chain) play(ctx context.Context, instruction *types.Instruction) (*types.BetSettled, error) {
	id, events, err := c.wager(ctx, instruction)
	if err != nil {
		return nil, err
	}
	if bet := findBet(events, id); bet != nil {
		return bet, nil
	}
	return nil, errUndecided(id)
}

// wager sends an instruction that seals a wager, and waits for the events of its resolution.
// A step that draws nothing has them in its own receipt.
func (c *Chain) wager(ctx context.Context, instruction *types.Instruction) (id uint64, events []*types.Event, err error) {
	if c.terms != nil {
		instruction = client.NameTerms(c.terms, instruction)
	}
	receipt, err := c.sender.Send(ctx, instruction)
	if err != nil {
		return 0, nil, err
	}
	for _, event := range receipt.Events {
		if wager := event.GetBetPlaced().GetWager(); wager != nil {
			if events, err = c.client.Resolution(ctx, wager); err != nil {
				err = fmt.Errorf("bet %d is placed, and block %d decides it whether or not you wait: %w", wager.Id, wager.BeaconHeight+1, err)
			}
			return wager.Id, events, err
		}
		if bet := event.GetBetSettled(); bet != nil {
			return bet.Id, receipt.Events, nil
		}
	}
	return 0, nil, fmt.Errorf("transaction %s ran, but the node shows no wager for it", receipt.Hash)
}

// accountAtRest reads the player's account, again after each block for as long as it is busy.
func (c *Chain) accountAtRest(ctx context.Context, busy func(*types.Account) bool) (*types.Account, error) {
	for {
		account, height, err := client.Read(ctx, c.client, types.AccountKey(c.sender.Address()))
		if errors.Is(err, client.ErrNotFound) {
			return nil, types.Reason_UNKNOWN_SIGNER
		}
		if err != nil || !busy(account) {
			return account, err
		}
		if _, err := c.client.WaitHeight(ctx, height+1); err != nil {
			return nil, err
		}
	}
}

func (c *Chain) handAtRest(ctx context.Context, game types.Game) (*types.OpenHand, error) {
	account, err := c.accountAtRest(ctx, func(account *types.Account) bool { return account.HandOf(game).GetDrawing() })
	return account.HandOf(game), err
}

// findBet passes over the bets of tabs, which have numbers of their own.
func findBet(events []*types.Event, id uint64) *types.BetSettled {
	for _, event := range events {
		if bet := event.GetBetSettled(); bet != nil && bet.Id == id && bet.Tab == nil {
			return bet
		}
	}
	return nil
}

// findHand is findBet for a hand that waits for its player.
func findHand(events []*types.Event, id uint64) *types.OpenHand {
	for _, event := range events {
		if hand, leg := event.WaitingHand(); hand.GetId() == id && leg == nil {
			return hand
		}
	}
	return nil
}

func errUndecided(id uint64) error {
	return fmt.Errorf("bet %d is placed, but the node shows no result for it", id)
}
