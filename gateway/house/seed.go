package house

import (
	"net/http"

	wire "github.com/boxman-chain/boxman/client/house"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/types"
)

type seedAnswer struct {
	HashedServerSeed     types.Hex `json:"hashedServerSeed"`
	NextHashedServerSeed types.Hex `json:"nextHashedServerSeed"`
	ClientSeed           string    `json:"clientSeed"`
	// Nonce is the last one used: the next bet has one more.
	Nonce uint32 `json:"nonce"`
}

type rotateRequest struct {
	ClientSeed string  `json:"clientSeed"`
	CurrencyID string  `json:"currencyId,omitempty"`
	WindowID   ignored `json:"windowId,omitempty"`
}

func (h *House) seed(r *http.Request) (seedAnswer, error) {
	player, err := h.playerOf(r)
	if err != nil {
		return seedAnswer{}, err
	}
	return h.seedOf(r, player, api.Query(r, "currencyId"))
}

func (h *House) seedOf(r *http.Request, player types.Address, currency string) (seedAnswer, error) {
	s, err := h.lockHosted(r.Context(), player, currency)
	if err != nil {
		return seedAnswer{}, err
	}
	defer s.mutex.Unlock()
	return seedAnswer{s.terms.Commitment, s.terms.NextCommitment, s.terms.ClientSeed, s.leg.Nonce}, nil
}

func (h *House) rotate(r *http.Request, request rotateRequest) (seedAnswer, error) {
	if _, err := h.playerOf(r); err != nil {
		return seedAnswer{}, err
	}
	if request.ClientSeed == "" {
		return seedAnswer{}, api.BadRequest("clientSeed is missing")
	}
	s, err := h.endHosted(r, request.CurrencyID, tab.Move{Kind: tab.Rotate, ClientSeed: request.ClientSeed})
	if err != nil {
		return seedAnswer{}, err
	}
	return h.seedOf(r, s.player, s.currency)
}

func (h *House) closeHosted(r *http.Request, request wire.CloseRequest) (wire.Closed, error) {
	s, err := h.endHosted(r, request.Currency, tab.Move{Kind: tab.Close})
	if err != nil {
		return wire.Closed{}, err
	}
	return wire.Closed{Currency: s.currency, Payout: s.live().Balance, Height: s.settledAt}, nil
}
