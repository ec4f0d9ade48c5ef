// Package tables acts for one player at a shared table: it waits for betting windows, catches up
// on missed rounds and follows bets until they are decided.
package tables

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/types"
)

// maxMisses is how many windows in a row may close before an instruction reaches them.
const maxMisses = 3

// Player is one key at one table. Bet, TakeDown and Follow are for craps, and Join, Leave, CashOut and
// FollowTicket for the tables with tickets.
type Player struct {
	Client   *client.Client
	Sender   *client.Sender
	Currency string
	// Game is the table's. None means craps.
	Game types.Game
	// Patience bounds each wait for a block, a transaction or a late dealer. 0 means for ever.
	Patience time.Duration
	// Notef is told what is being waited for.
	Notef func(format string, args ...any)
}

// ID names the player's table.
func (p Player) ID() types.TableID {
	return types.TableID{Game: cmp.Or(p.Game, types.Game_CRAPS), Currency: p.Currency}
}

// Bet places bets in the next open window. If the point does not allow them, it refuses,
// or with awaitPoint sits out rounds until it does.
func (p Player) Bet(ctx context.Context, bets []*types.Bet, arm []*types.Modifier, awaitPoint bool) (*client.Receipt, error) {
	const anyPoint = 4
	if checkPoint(bets, 0) != nil && checkPoint(bets, anyPoint) != nil {
		return nil, errors.New("some of these bets need the point off and others need it on; place them apart")
	}
	return p.inWindow(ctx, true, func(round *types.Round) (*types.Instruction, error) {
		if err := checkPoint(bets, round.MainPoint); err != nil {
			if !awaitPoint {
				return nil, err
			}
			p.Notef("Sitting out round %d. %v", round.RoundId, err)
			return nil, nil
		}
		submit := &types.SubmitBets{Currency: p.Currency, RoundId: round.RoundId, Bets: bets, Arm: arm}
		return &types.Instruction{Kind: &types.Instruction_SubmitBets{SubmitBets: submit}}, nil
	})
}

// WrongPoint reports whether bets were refused only for the point being on, or off.
func WrongPoint(err error) bool {
	return errors.Is(err, types.Reason_NEEDS_POINT_OFF) || errors.Is(err, types.Reason_NEEDS_POINT_ON)
}

func checkPoint(bets []*types.Bet, point uint32) error {
	for _, bet := range bets {
		if _, _, err := craps.Place(nil, point, bet); WrongPoint(err) {
			return err
		}
	}
	return nil
}

// TakeDown removes bets in the next open window.
func (p Player) TakeDown(ctx context.Context, spots []*types.Spot) (*client.Receipt, error) {
	seat, err := p.seatOf(ctx, p.Sender.Address())
	if err != nil {
		return nil, err
	}
	// A paused table on which nothing stands would never open the window.
	if !seat.Standing() {
		return nil, types.Reason_NO_SUCH_POSITION.Withf("this player has nothing on the table")
	}
	return p.inWindow(ctx, false, func(round *types.Round) (*types.Instruction, error) {
		takeDown := &types.TakeDown{Currency: p.Currency, RoundId: round.RoundId, Spots: spots}
		return &types.Instruction{Kind: &types.Instruction_TakeDown{TakeDown: takeDown}}, nil
	})
}

// inWindow sends what build makes of the next open round. No instruction means the round after.
func (p Player) inWindow(ctx context.Context, isWager bool, build func(*types.Round) (*types.Instruction, error)) (*client.Receipt, error) {
	var passed uint64
	for misses := 0; ; {
		round, err := p.awaitWindow(ctx, passed, isWager)
		if err != nil {
			return nil, err
		}
		instruction, err := build(round)
		if err != nil {
			return nil, err
		}
		if instruction == nil {
			passed = round.RoundId
			continue
		}
		receipt, err := p.send(ctx, instruction)
		switch missed := errors.Is(err, types.Reason_BETTING_CLOSED) || errors.Is(err, types.Reason_ROUND_MISMATCH); {
		case missed && misses < maxMisses:
			p.Notef("Just missed round %d", round.RoundId)
			passed, misses = round.RoundId, misses+1
		case errors.Is(err, types.Reason_NOT_CAUGHT_UP):
			p.Notef("Settling missed rolls first")
			if _, err := p.Settle(ctx, []types.Address{p.Sender.Address()}, nil); err != nil {
				return nil, err
			}
		default:
			return receipt, err
		}
	}
}

// awaitWindow returns the first round after passed whose betting is open in the next block.
func (p Player) awaitWindow(ctx context.Context, passed uint64, isWager bool) (*types.Round, error) {
	onTime := time.Now()
	for said := passed > 0; ; said = true {
		chain, err := p.Client.Chain(ctx)
		if err != nil {
			return nil, err
		}
		table, height, err := ReadTableAt(ctx, p.Client, p.ID())
		switch paused := chain.CheckUnpaused(p.Currency); {
		case err != nil:
			return nil, err
		case isWager && paused != nil:
			return nil, paused
		case table.Round.BettingOpen(chain.TimeAt(height+1)) && table.Round.RoundId > passed:
			return table.Round, nil
		case chain.TimeAt(height) < table.DueAtMs() || table.NextStep() == nil:
			onTime = time.Now()
		case p.Patience > 0 && time.Since(onTime) > p.Patience:
			return nil, fmt.Errorf("nobody is dealing at the %s table, which needs \"boxman admin drive\": %w", p.tableName(), context.DeadlineExceeded)
		}
		if !said {
			p.Notef("Waiting for round %d to open", table.Round.GetRoundId()+1)
		}
		if err := p.awaitHeight(ctx, height+1); err != nil {
			return nil, err
		}
	}
}

// tableName is the currency alone for craps.
func (p Player) tableName() string {
	if p.ID().Game == types.Game_CRAPS {
		return p.Currency
	}
	return p.ID().String()
}

// ReadTable is ReadTableAt for a currency's craps table.
func ReadTable(ctx context.Context, c *client.Client, currency string) (*types.Table, uint64, error) {
	return ReadTableAt(ctx, c, types.TableID{Game: types.Game_CRAPS, Currency: currency})
}

// ReadTableAt returns a table and the height at which it was read, or TABLE_MISSING.
func ReadTableAt(ctx context.Context, c *client.Client, id types.TableID) (*types.Table, uint64, error) {
	table, height, err := client.Read(ctx, c, id.Key())
	switch {
	case !errors.Is(err, client.ErrNotFound):
		return table, height, err
	case id.Game == types.Game_CRAPS:
		return nil, height, types.Reason_TABLE_MISSING.Withf("%s has no table", id.Currency)
	default:
		return nil, height, types.Reason_TABLE_MISSING.Withf("%s has no %s table", id.Currency, id.Game.Name())
	}
}

// ReadAll returns the tables that a currency has, in the catalog's order.
func ReadAll(ctx context.Context, c *client.Client, chain *types.Chain, currency string) (all []*types.Table, _ error) {
	for _, game := range catalog.Tables(types.RulesOf(chain.ProtocolVersion)) {
		switch table, err := c.TableAt(ctx, types.TableID{Game: game.ID, Currency: currency}); {
		case err == nil:
			all = append(all, table)
		case !errors.Is(err, client.ErrNotFound):
			return nil, err
		}
	}
	return all, nil
}

func (p Player) seatOf(ctx context.Context, address types.Address) (*types.Seat, error) {
	account, err := p.Client.Account(ctx, address)
	seat := account.Wallet(p.Currency).GetSeat()
	if err == nil && seat == nil {
		err = types.Reason_NOT_SEATED.Withf("%s has never bet here", address)
	}
	return seat, err
}

func (p Player) awaitHeight(ctx context.Context, height uint64) error {
	ctx, cancel := p.bounded(ctx)
	defer cancel()
	if _, err := p.Client.WaitHeight(ctx, height); err != nil {
		return fmt.Errorf("waiting for block %d: %w", height, err)
	}
	return nil
}

func (p Player) send(ctx context.Context, instruction *types.Instruction) (*client.Receipt, error) {
	ctx, cancel := p.bounded(ctx)
	defer cancel()
	return p.Sender.Send(ctx, instruction)
}

func (p Player) bounded(ctx context.Context) (context.Context, context.CancelFunc) {
	if p.Patience == 0 {
		return context.WithCancel(ctx)
	}
	return context.WithTimeout(ctx, p.Patience)
}
