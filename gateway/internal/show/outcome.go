package show

import (
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/types"
)

// Summary puts an outcome into a line of words. It is empty for none.
func Summary(outcome *types.Outcome) string {
	if outcome.Own() == nil {
		return ""
	}
	return catalog.Must(outcome.Game()).Text.Describe(outcome.Own())
}

// Table names a table in a message. That of craps goes by its currency alone.
func Table(id types.TableID) string {
	if id.NamedGame() == types.Game_NO_GAME {
		return id.Currency
	}
	return id.String()
}
