package live

import (
	"context"
	"net/http"

	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/gateway/internal/chainstate"
	"github.com/boxman-chain/boxman/gateway/internal/show"
	"github.com/boxman-chain/boxman/gateway/internal/stats"
	"github.com/boxman-chain/boxman/types"
)

// BanksAnswer has the banks that were asked for.
type BanksAnswer struct {
	// Paused means that none of Banks takes a wager.
	Paused bool         `json:"paused"`
	Banks  []bankAnswer `json:"banks"`
	// Disputes are the first 500 tabs that wait for a claim or an answer now, whatever height is asked.
	Disputes []api.Message[*types.Tab] `json:"disputes"`
}

type bankAnswer struct {
	Currency string `json:"currency"`
	// Paused is by the currency's own pause, or the whole casino's.
	Paused     bool   `json:"paused"`
	Supply     string `json:"supply"`
	Bankroll   string `json:"bankroll"`
	Reserved   string `json:"reserved"`
	Unreserved string `json:"unreserved"`
	Stakes     string `json:"stakes"`
	Escrows    string `json:"escrows"`
	Wagered    string `json:"wagered"`
	Paid       string `json:"paid"`
	Fees       string `json:"fees"`
	// Profit is the bankroll's, with its fees. Play also has the tabs, and is as far as the index is, so a past height has none.
	Profit string              `json:"profit"`
	Play   stats.TakingsAnswer `json:"play,omitzero"`
}

// Banks serves each currency's bank, and the tabs in dispute.
func (h *Handlers) Banks(r *http.Request) (answer BanksAnswer, _ error) {
	chain, height, err := h.State.ChainAsked(r)
	if err != nil {
		return answer, err
	}
	currencies := chain.Currencies
	if code := api.Query(r, "currency"); code != "" {
		only, err := api.Currency(currencies, code)
		if err != nil {
			return answer, err
		}
		currencies = []*types.Currency{only}
	}
	answer.Paused = true
	for _, c := range currencies {
		bank, err := h.bankAt(r.Context(), chain, c, height)
		if err != nil {
			return answer, err
		}
		answer.Paused, answer.Banks = answer.Paused && bank.Paused, append(answer.Banks, bank)
	}
	disputes, err := h.Index.Disputes(r.Context(), api.MaxPageSize)
	answer.Disputes = []api.Message[*types.Tab]{}
	for _, record := range disputes {
		if len(currencies) == len(chain.Currencies) || record.Terms.Currency == currencies[0].Code {
			answer.Disputes = append(answer.Disputes, api.Show(show.Codec(h.Index).In(record.Terms.Currency), record))
		}
	}
	return answer, err
}

func (h *Handlers) bankAt(ctx context.Context, chain *types.Chain, c *types.Currency, height uint64) (answer bankAnswer, _ error) {
	bank, _, err := chainstate.ReadAt(ctx, h.Client, types.BankKey(c.Code), height)
	if err != nil {
		return answer, err
	}
	answer = bankAnswer{
		Currency: c.Code, Paused: chain.PausedIn(c.Code), Supply: show.Amount(c, bank.Supply), Bankroll: show.Amount(c, bank.Bankroll),
		Reserved: show.Amount(c, bank.Reserved), Unreserved: show.Amount(c, bank.Unreserved()), Stakes: show.Amount(c, bank.Stakes), Escrows: show.Amount(c, bank.Escrows),
		Wagered: show.Total(c, bank.Wagered.Big()), Paid: show.Total(c, bank.Paid.Big()), Fees: show.Total(c, bank.Fees.Big()), Profit: show.Total(c, bank.Profit()),
	}
	if height == 0 {
		answer.Play, err = stats.Takings(ctx, h.Index, c)
	}
	return answer, err
}
