// Package lineup fills in what a currency needs to offer the catalog's games: limits and tables.
package lineup

import (
	"cmp"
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

// Complete returns an admin's instructions that give a currency the games that it lacks, but for some, and lists
// those games. Limits are like a model's, and tables like the first that the currency has. Without one it gets none.
func Complete(chain *types.Chain, currency *types.Currency, tables []*types.Table, model *types.Limits, without []types.Game) (instructions []*types.Instruction, games []types.Game) {
	rules, fuller := types.RulesOf(chain.ProtocolVersion), currency.CloneVT()
	for _, limits := range MissingLimits(rules, currency, model) {
		if !slices.Contains(without, limits.Game) {
			fuller.Limits, games = append(fuller.Limits, limits), append(games, limits.Game)
		}
	}
	if len(games) > 0 {
		instructions = append(instructions, &types.Instruction{Kind: &types.Instruction_SetCurrency{SetCurrency: fuller}})
	}
	for _, game := range catalog.Tables(rules) {
		if len(tables) == 0 || slices.Contains(without, game.ID) || slices.ContainsFunc(tables, func(t *types.Table) bool { return t.ID().Game == game.ID }) {
			continue
		}
		config := TableLike(game, cmp.Or(tables[0].NextConfig, tables[0].Config), chain.MsPerView)
		init := &types.InitTable{Currency: currency.Code, Config: config}
		instructions, games = append(instructions, &types.Instruction{Kind: &types.Instruction_InitTable{InitTable: init}}), append(games, game.ID)
	}
	slices.Sort(games)
	return instructions, slices.Compact(games)
}
