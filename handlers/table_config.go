package handlers

import (
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

const maxWindowMs = 60 * 60 * 1000

// initTable creates a currency's table for a game, or sets the config that its next round opens with.
func (b *Block) initTable(init *types.InitTable) error {
	if _, err := b.chain().Currency(init.Currency); err != nil {
		return err
	}
	if err := b.checkTableConfig(init.Config); err != nil {
		return err
	}
	id := tableOfInit(init)
	switch table := state.Edit(b.view, id.Key()); {
	case table == nil:
		state.Put(b.view, id.Key(), &types.Table{Currency: init.Currency, Config: init.Config, CreatedAtMs: b.nowMs()})
	case table.Round == nil:
		table.Config = init.Config
	default:
		table.NextConfig = init.Config
	}
	if id.Game == types.Game_CRAPS {
		b.emit(&types.GlobalTableConfigured{Currency: init.Currency, Config: init.Config})
	} else {
		b.emit(&types.TableConfigured{Currency: init.Currency, Config: init.Config})
	}
	return nil
}

func tableOfInit(init *types.InitTable) types.TableID {
	return types.TableID{Game: init.Config.GetGameType(), Currency: init.Currency}
}

func (b *Block) checkTableConfig(c *types.TableConfig) error {
	game, err := catalog.Table(c.GetGameType())
	switch {
	case c == nil:
		return types.Reason_TABLE_MISSING
	case !b.rules.MoreTables && c.GameType != types.Game_CRAPS:
		return types.Reason_CRAPS_ONLY
	case err != nil:
		return err
	case min(c.BettingMs, c.PayoutMs, c.CooldownMs, c.GraceMs) == 0 || c.LockMs == 0 && !game.Shared.Ticks():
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
	case !game.Shared.Ticks() && c.Growth != 0:
		return types.Reason_INVALID_SETTING.Withf("%s has no growth", game.Name())
	case !game.Shared.Ticks():
		return nil
	case c.LockMs != 0:
		return types.Reason_INVALID_SETTING.Withf("%s has no lock: its round starts as betting ends", game.Name())
	default:
		_, err := game.Shared.Tickets.Start(c)
		return err
	}
}
