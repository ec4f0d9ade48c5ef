package live

import (
	"net/http"

	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/gateway/internal/params"
	"github.com/boxman-chain/boxman/gateway/internal/show"
	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

// AccountAnswer is an account at a height.
type AccountAnswer struct {
	Address  types.Address               `json:"address"`
	Height   uint64                      `json:"height"`
	Balances map[string]string           `json:"balances"`
	Account  api.Message[*types.Account] `json:"account"`
}

// Account serves an account with its balances.
func (h *Handlers) Account(r *http.Request) (answer AccountAnswer, err error) {
	if answer.Address, err = params.Address(r); err != nil {
		return answer, err
	}
	chain, asked, err := h.State.ChainAsked(r)
	if err != nil {
		return answer, err
	}
	account, height, err := h.State.Account(r.Context(), answer.Address, asked)
	if err != nil {
		return answer, err
	}
	for i, wallet := range account.Wallets {
		account.Wallets[i] = chain.Rules().Migrated(wallet)
	}
	answer.Height, answer.Balances, answer.Account = height, map[string]string{}, api.Show(typejson.New(chain.GetCurrencies()), account)
	for _, currency := range chain.GetCurrencies() {
		answer.Balances[currency.Code] = show.Amount(currency, account.Wallet(currency.Code).GetBalance())
	}
	return answer, err
}
