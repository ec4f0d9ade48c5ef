package live

import (
	"net/http"

	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/gateway/internal/chainstate"
	"github.com/boxman-chain/boxman/gateway/internal/params"
	"github.com/boxman-chain/boxman/gateway/internal/show"
	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

// TableAnswer is a table at a height.
type TableAnswer struct {
	Game     string `json:"game"`
	Currency string `json:"currency"`
	Height   uint64 `json:"height"`
	// NowMs is the chain's time in the next block, against which phaseEndsAtMs counts down.
	NowMs       uint64                          `json:"nowMs"`
	BettingOpen bool                            `json:"bettingOpen"`
	Paused      bool                            `json:"paused"`
	Reserved    string                          `json:"reserved"`
	Config      api.Message[*types.TableConfig] `json:"config"`
	NextConfig  api.Message[*types.TableConfig] `json:"nextConfig"`
	Round       api.Message[*types.Round]       `json:"round"`
}

// Table serves a shared table.
func (h *Handlers) Table(r *http.Request) (answer TableAnswer, err error) {
	chain, asked, err := h.State.ChainAsked(r)
	if err != nil {
		return answer, err
	}
	id, err := params.Table(r, chain.Currencies)
	if err != nil {
		return answer, err
	}
	currency, err := chain.Currency(id.Currency)
	if err != nil {
		return answer, err
	}
	table, height, err := chainstate.ReadAt(r.Context(), h.Client, id.Key(), asked)
	if err != nil {
		return answer, api.Missing(err, "there is no %s table", show.Table(id))
	}
	codec, now := typejson.New(chain.Currencies).In(currency.Code), chain.TimeAt(height+1)
	return TableAnswer{
		Game: id.Game.Name(), Currency: currency.Code, Height: height, NowMs: now,
		BettingOpen: table.Round.BettingOpen(now), Paused: chain.PausedIn(currency.Code),
		Reserved: show.Amount(currency, table.Reserved),
		Config:   api.Show(codec, table.Config), NextConfig: api.Show(codec, table.NextConfig), Round: api.Show(codec, table.Round),
	}, nil
}
