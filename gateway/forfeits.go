package gateway

import (
	"net/http"
	"time"

	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/types"
)

type forfeitAnswer struct {
	TabID uint64 `json:"tabId"`
	// Leg is the one whose bets did not count.
	Leg        uint64        `json:"leg"`
	Player     types.Address `json:"player"`
	House      types.Address `json:"house"`
	CurrencyID string        `json:"currencyId"`
	// Amount is what the house lost. Payout is that and the player's balance as the leg started.
	Amount string    `json:"amount"`
	Payout string    `json:"payout"`
	Height uint64    `json:"height"`
	Time   time.Time `json:"time"`
}

func (g *Gateway) forfeits(r *http.Request) (none page[forfeitAnswer], _ error) {
	var player *types.Address
	if text := api.Query(r, "player"); text != "" {
		address, err := types.ParseAddress(text)
		if err != nil {
			return none, err
		}
		player = &address
	}
	before, err := beforeOf(r)
	if err != nil {
		return none, err
	}
	return pageOf(r, func(limit int) ([]index.Forfeit, error) { return g.index.Forfeits(r.Context(), player, before, limit) },
		func(forfeit index.Forfeit) string { return forfeit.Position.String() }, showForfeit)
}

func showForfeit(forfeit index.Forfeit) (forfeitAnswer, error) {
	terms, money := forfeit.Terms, forfeit.Terms.Money()
	return forfeitAnswer{
		TabID: terms.Id, Leg: terms.Leg, Player: types.Address(terms.Player), House: types.Address(terms.House), CurrencyID: terms.Currency,
		Amount: amount(money, terms.HouseStake), Payout: amount(money, terms.Balance+terms.HouseStake), Height: forfeit.Position.Height(), Time: forfeit.Time,
	}, nil
}
