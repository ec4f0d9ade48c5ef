package testnet

import (
	"context"
	"crypto/rand"
	mathrand "math/rand/v2"
	"time"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/tables"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

const (
	// idleBlocks is how long a bot leaves a table that is absent or stands still.
	idleBlocks = 8
	// nerveBlocks is the longest that a bot rides a round before it cashes out.
	nerveBlocks = 24
)

// A ticketBot plays one table with tickets. It sleeps between its moves, so that a crowd of them costs few reads.
type ticketBot struct {
	tables.Player
	rules *family.Game
	chain *types.Chain
	deck  family.Deck
}

func runTicketBot(ctx context.Context, c *client.Client, sender *client.Sender, game *family.Game) {
	b := ticketBot{
		Player: tables.Player{Client: c, Sender: sender, Currency: Currency, Game: game.ID, Notef: func(string, ...any) {}},
		rules:  game, deck: rng.New(rand.Text(), "bot", 0),
	}
	for ctx.Err() == nil {
		// Whatever goes wrong, a pause or a late bet, there is another round.
		if b.playRound(ctx) != nil {
			b.sleep(ctx, idleBlocks)
		}
	}
}

func (b *ticketBot) playRound(ctx context.Context) (err error) {
	if b.chain == nil {
		if b.chain, err = b.Client.Chain(ctx); err != nil {
			return err
		}
	}
	table, height, err := tables.ReadTableAt(ctx, b.Client, b.ID())
	if err != nil {
		return err
	}
	round := table.Round
	if !round.BettingOpen(b.chain.TimeAt(height + 1)) {
		// No window opens before this phase is over, and a round that ticks still has its payout to come.
		waitMs := table.DueAtMs() - min(table.DueAtMs(), b.chain.TimeAt(height))
		if round.GetPhase() == types.Round_ROLLING {
			waitMs = table.Config.PayoutMs
		}
		b.sleep(ctx, 1+b.chain.Views(waitMs))
		return nil
	}
	// Bets trickle in over the first half of the window, as a crowd's would.
	b.sleep(ctx, mathrand.Uint64N(1+(round.BeaconHeight-height)/2))
	terms, stake := b.rules.Text.Sample(b.deck, (1+mathrand.Uint64N(5))*Chip)
	receipt, err := b.Join(ctx, terms, stake)
	if err != nil {
		return err
	}
	if err := b.awaitClose(ctx, receipt.Height); err != nil || b.rules.Shared.Tickets.CashOut == nil || mathrand.IntN(3) == 0 {
		return err
	}
	b.sleep(ctx, mathrand.Uint64N(nerveBlocks))
	_, err = b.CashOut(ctx)
	return err
}

// awaitClose waits for the end of the window that was open at a height.
func (b *ticketBot) awaitClose(ctx context.Context, height uint64) error {
	table, err := b.Client.TableAt(ctx, b.ID())
	if err != nil {
		return err
	}
	b.sleep(ctx, table.Round.BeaconHeight-min(height, table.Round.BeaconHeight))
	_, err = b.Client.WaitHeight(ctx, table.Round.BeaconHeight)
	return err
}

// sleep lasts about so many blocks.
func (b *ticketBot) sleep(ctx context.Context, blocks uint64) {
	select {
	case <-ctx.Done():
	case <-time.After(time.Duration(blocks*max(b.chain.GetMsPerView(), 10)) * time.Millisecond):
	}
}
