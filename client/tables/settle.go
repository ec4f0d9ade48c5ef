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
	table, _, err := ReadTable(ctx, p.Client, p.Currency)
	if err != nil {
		return 0, err
	}
	for round := table.Round.LastRevealed(); ; {
		behind, err := p.behind(ctx, players, round)
		if err != nil || len(behind) == 0 {
			return round, err
		}
		for batch := range slices.Chunk(behind, types.MaxPlayersPerSettle) {
			receipt, err := p.send(ctx, driver.Settlement(p.Currency, round, batch))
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
		return p.Client.Unsettled(ctx, p.Currency, round)
	}
	for _, player := range players {
		seat, err := p.seatOf(ctx, player)
		if err != nil {
			return nil, err
		}
		if seat.Standing() && seat.LastSettledRound < round {
			behind = append(behind, player)
		}
	}
	return behind, nil
}
