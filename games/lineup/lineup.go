// Package lineup fills in what a currency needs to offer the catalog's games: limits and tables.
package lineup

import (
	"slices"

	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/crash"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

// MissingLimits returns limits like a model's for each game of a protocol version that a currency has none for.
func MissingLimits(rules types.Rules, currency *types.Currency, model *types.Limits) (missing []*types.Limits) {
	for _, game := range catalog.Under(rules) {
		if game.HasLimits() && !slices.ContainsFunc(currency.Limits, func(l *types.Limits) bool { return l.Game == game.ID }) {
			limits := model.CloneVT()
			limits.Game = game.ID
			missing = append(missing, limits)
		}
	}
	return missing
}

// TableLike returns a config for a game's table with the timings and limits of another table.
func TableLike(game *family.Game, model *types.TableConfig, msPerView uint64) *types.TableConfig {
	config := model.CloneVT()
	config.GameType, config.Growth = game.ID, 0
	if game.Shared.Ticks() {
		config.LockMs, config.Growth = 0, crash.GrowthFor(msPerView)
	} else if config.LockMs == 0 {
		config.LockMs = msPerView
	}
	return config
}

// Tables returns every table of a genesis's protocol version in one currency, each like a model. Craps is the first.
func Tables(genesis *types.Genesis, currency string, model *types.TableConfig) (tables []*types.InitTable) {
	for _, game := range catalog.Tables(types.RulesOf(genesis.ProtocolVersion)) {
		tables = append(tables, &types.InitTable{Currency: currency, Config: TableLike(game, model, genesis.MsPerView)})
	}
	return tables
}

// SetVersion gives a genesis a protocol version, and drops the limits and tables of games that come later.
func SetVersion(genesis *types.Genesis, version uint32) {
	genesis.ProtocolVersion = version
	rules := types.RulesOf(version)
	for _, currency := range genesis.Currencies {
		currency.Limits = slices.DeleteFunc(currency.Limits, func(l *types.Limits) bool { return !rules.HasValue(l.Game) })
	}
	genesis.Tables = slices.DeleteFunc(genesis.Tables, func(t *types.InitTable) bool { return !rules.HasValue(t.Config.GetGameType()) })
}
