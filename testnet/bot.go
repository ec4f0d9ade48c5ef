package testnet

import (
	"context"
	"errors"
	"math/rand/v2"
	"sync"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/types"
)

// RunBot bets at every table in every round until ctx ends. It calls topUp whenever it is out of chips.
func RunBot(ctx context.Context, c *client.Client, key types.Key, topUp func(context.Context, types.Address) error) error {
	b := bot{client: c, sender: c.Sender(key), topUp: topUp}
	var others sync.WaitGroup
	defer others.Wait()
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	for _, game := range catalog.Tables(types.RulesOf(types.ProtocolVersion)) {
		if game.Shared.Tickets != nil {
			others.Go(func() { runTicketBot(ctx, c, b.sender, game) })
		}
	}
	for height := uint64(0); ; {
		var err error
		if height, err = c.WaitHeight(ctx, height+1); err != nil {
			if ctx.Err() != nil {
				return nil // being stopped is how a bot ends
			}
			return err
		}
		// Whatever goes wrong, a pause or a late bet, there is another round.
		_ = b.play(ctx)
	}
}

// A bot plays craps, and keeps the chips coming for its other tables too.
type bot struct {
	client    *client.Client
	sender    *client.Sender
	topUp     func(context.Context, types.Address) error
	lastRound uint64
}

func (b *bot) play(ctx context.Context) error {
	table, height, err := client.Read(ctx, b.client, types.TableKey(Currency))
	if err != nil {
		return err
	}
	account, err := b.client.Account(ctx, b.sender.Address())
	if err != nil && !errors.Is(err, client.ErrNotFound) {
		return err
	}
	wallet, round := account.Wallet(Currency), table.Round
	if wallet.GetBalance() < 100*Chip {
		return b.topUp(ctx, b.sender.Address())
	}
	if round == nil || round.RoundId == b.lastRound || height+1 >= round.BeaconHeight {
		return nil
	}
	// Bets trickle in over the first half of the window, as a crowd's would.
	if left := round.BeaconHeight - height; left > 12 && rand.Uint64N(left-11) > 0 {
		return nil
	}
	b.lastRound = round.RoundId
	_, err = b.sender.Send(ctx, &types.Instruction{Kind: &types.Instruction_SubmitBets{SubmitBets: &types.SubmitBets{
		Currency: Currency, RoundId: round.RoundId, Bets: chooseBets(wallet.CloneVT().GetSeat().GetPositions(), round.MainPoint),
	}}})
	return err
}

// favourites are what a bot picks from most of the time.
var favourites = []types.Bet_Type{types.Bet_PASS, types.Bet_PASS, types.Bet_DONT_PASS, types.Bet_COME, types.Bet_PASS_ODDS, types.Bet_PLACE, types.Bet_FIELD}

// chooseBets draws up to three bets that the engine allows on top of the positions.
func chooseBets(positions []*types.Position, point uint32) (bets []*types.Bet) {
	for wanted := 1 + rand.IntN(3); len(bets) < wanted; {
		bet := &types.Bet{Type: favourites[rand.IntN(len(favourites))], Amount: (1 + rand.Uint64N(20)) * Chip}
		if rand.IntN(3) == 0 {
			bet.Type, bet.Amount = types.Bet_Type(rand.IntN(len(types.Bet_Type_name))), (1+rand.Uint64N(3))*Chip
		}
		targets := craps.Targets(bet.Type)
		bet.Target = targets[rand.IntN(len(targets))]
		if placed, _, err := craps.Place(positions, point, bet); err == nil {
			positions, bets = placed, append(bets, bet)
		}
	}
	return bets
}
