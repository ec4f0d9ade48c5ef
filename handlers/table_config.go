package handlers

import (
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

const maxWindowMs = 60 * 60 * 1000

// initTable creates a currency's table, or sets the config that its next round opens with.
func (b *Block) initTable(init *types.InitTable) error {
	if _, err := b.chain().Currency(init.Currency); err != nil {
		return err
	}
	if err := checkTableConfig(init.Config); err != nil {
		return err
	}
	switch table := state.Edit(b.view, types.TableKey(init.Currency)); {
	case table == nil:
		state.Put(b.view, types.TableKey(init.Currency), &types.Table{Currency: init.Currency, Config: init.Config, CreatedAtMs: b.nowMs()})
	case table.Round == nil:
		table.Config = init.Config
	default:
		table.NextConfig = init.Config
	}
	b.emit(&types.GlobalTableConfigured{Currency: init.Currency, Config: init.Config})
	return nil
}

func checkTableConfig(c *types.TableConfig) error {
	switch {
	case c == nil:
		return types.Reason_TABLE_MISSING
	case c.GameType != types.Game_CRAPS:
		return types.Reason_CRAPS_ONLY
	case min(c.BettingMs, c.LockMs, c.PayoutMs, c.CooldownMs, c.GraceMs) == 0:
		return types.Reason_TIMING_ZERO
	case max(c.BettingMs, c.LockMs, c.PayoutMs, c.CooldownMs, c.GraceMs) > maxWindowMs:
		return types.Reason_TIMING_TOO_LONG
	case c.MinBet == 0:
		return types.Reason_MIN_BET_ZERO
	case c.MaxBet < c.MinBet:
		return types.Reason_MAX_BET_BELOW_MIN
	case c.MaxBetsPerRound == 0:
		return types.Reason_INVALID_SETTING.Withf("the bets allowed per round must be above zero")
	case c.MaxExposure == 0 || c.MaxTableExposure == 0:
		return types.Reason_INVALID_SETTING.Withf("the exposure limits must be above zero")
	default:
		return nil
	}
}
