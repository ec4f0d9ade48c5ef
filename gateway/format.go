package gateway

import (
	"encoding/json"
	"math/big"
	"strings"

	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/types"
)

func amount(currency *types.Currency, units uint64) string {
	return types.FormatAmount(units, currency.Decimals)
}

func total(currency *types.Currency, units *big.Int) string {
	return types.FormatBig(units, currency.Decimals)
}

func dollars(units *big.Int) string { return types.FormatBig(units, index.USDDecimals) }

func difference(a, b *big.Int) *big.Int { return new(big.Int).Sub(a, b) }

func hundredths(value uint64) json.Number { return json.Number(types.FormatAmount(value, 2)) }

// gameID names a game as the routes do, such as dice or global_table.
func gameID(game types.Game) string {
	if game == types.Game_NO_GAME {
		return ""
	}
	return strings.ToLower(game.String())
}
