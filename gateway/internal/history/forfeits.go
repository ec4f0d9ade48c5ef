package history

import (
	"net/http"
	"time"

	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/gateway/internal/params"
	"github.com/boxman-chain/boxman/gateway/internal/show"
	"github.com/boxman-chain/boxman/types"
)

// ForfeitAnswer is a tab whose house did not answer a claim.
type ForfeitAnswer struct {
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

// Forfeits serves the forfeited tabs, newest first.
func (h *Handlers) Forfeits(r *http.Request) (none api.Page[ForfeitAnswer], _ error) {
	var player *types.Address
	if text := api.Query(r, "player"); text != "" {
		address, err := types.ParseAddress(text)
		if err != nil {
			return none, err
		}
		player = &address
	}
	before, err := params.Before(r)
	if err != nil {
		return none, err
	}
	return api.PageOf(r, func(limit int) ([]index.Forfeit, error) { return h.Index.Forfeits(r.Context(), player, before, limit) },
		func(forfeit index.Forfeit) string { return forfeit.Position.String() }, showForfeit)
}

func showForfeit(forfeit index.Forfeit) (ForfeitAnswer, error) {
	terms, money := forfeit.Terms, forfeit.Terms.Money()
	return ForfeitAnswer{
		TabID: terms.Id, Leg: terms.Leg, Player: types.Address(terms.Player), House: types.Address(terms.House), CurrencyID: terms.Currency,
		Amount: show.Amount(money, terms.HouseStake), Payout: show.Amount(money, terms.Balance+terms.HouseStake), Height: forfeit.Position.Height(), Time: forfeit.Time,
	}, nil
}
