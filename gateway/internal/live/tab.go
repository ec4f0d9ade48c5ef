package live

import (
	"errors"
	"net/http"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/gateway/internal/params"
	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

// TabAnswer is a tab as the chain and the house have it.
type TabAnswer struct {
	Height uint64 `json:"height"`
	// Tab is the chain's record, and Live this gateway's house's. Each is null if there is none.
	Tab  api.Message[*types.Tab] `json:"tab"`
	Live *houseapi.LiveTab       `json:"live"`
}

// Tab serves a player's tab.
func (h *Handlers) Tab(r *http.Request) (answer TabAnswer, err error) {
	player, err := params.Address(r)
	if err != nil {
		return answer, err
	}
	chain, currency, err := h.State.Currency(r, "currency")
	if err != nil {
		return answer, err
	}
	record, height, err := client.Read(r.Context(), h.Client, types.TabKey(player, currency.Code))
	if err != nil && !errors.Is(err, client.ErrNotFound) {
		return answer, err
	}
	answer.Height, answer.Tab = height, api.Show(typejson.New(chain.Currencies).In(currency.Code), record)
	if h.House != nil && record != nil {
		answer.Live, err = h.House.Live(r.Context(), player, currency.Code)
		return answer, err
	}
	return answer, nil
}
