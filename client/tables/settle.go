package tables

import (
	"context"
	"errors"
	"slices"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/driver"
	"github.com/boxman-chain/boxman/types"
)

// Settle brings players, or everyone if none is named, up to the last revealed roll, and returns
// that roll's round. It hands each transaction that it takes to sent, which may be nil.
func (p Player) Settle(ctx context.Context, players []types.Address, sent func(*client.Receipt) error) (uint64, error) {
	table, _, err := ReadTableAt(ctx, p.Client, p.ID())
	if err != nil {
		return 0, err
	}
	for round := table.Round.LastRevealed(); ; {
		behind, err := p.behind(ctx, players, round)
		if err != nil || len(behind) == 0 {
			return round, err
		}
		for batch := range slices.Chunk(behind, types.MaxPlayersPerSettle) {
			receipt, err := p.send(ctx, driver.SettlementAt(p.ID(), round, batch))
			if err == nil && sent != nil {
				err = sent(receipt)
			}
			// Out of order means that someone else was quicker.
			if err != nil && !errors.Is(err, types.Reason_OUT_OF_ORDER) {
				return round, err
			}
		}
	}
}

func (p Player) behind(ctx context.Context, players []types.Address, round uint64) (behind []types.Address, err error) {
	if len(players) == 0 {
		return p.Client.UnsettledAt(ctx, p.ID(), round)
	}
	for _, player := range players {
		missed, err := p.hasMissed(ctx, player, round)
		if err != nil {
			return nil, err
		}
		if missed {
			behind = append(behind, player)
		}
	}
	return behind, nil
}

func (p Player) hasMissed(ctx context.Context, player types.Address, round uint64) (bool, error) {
	if p.ID().Game != types.Game_CRAPS {
		ticket, err := TicketOf(ctx, p.Client, p.ID(), player)
		return ticket != nil && ticket.RoundId <= round, err
	}
	seat, err := p.seatOf(ctx, player)
	return err == nil && seat.Standing() && seat.LastSettledRound < round, err
}
