package house

import (
	"cmp"
	"encoding/json"
	"errors"
	"net/http"

	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/gateway/internal/database"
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
	s, err := h.lockHosted(r.Context(), player, currency, theFirst)
	if err != nil {
		return seedAnswer{}, err
	}
	defer s.mutex.Unlock()
	return seedAnswer{s.terms.Commitment, s.terms.NextCommitment, s.terms.ClientSeed, s.leg.Nonce}, nil
}

func (h *House) rotate(r *http.Request, request rotateRequest) (json.RawMessage, error) {
	player, err := h.playerOf(r)
	if err != nil {
		return nil, err
	}
	if request.ClientSeed == "" {
		return nil, api.BadRequest("clientSeed is missing")
	}
	once, err := h.beginOnce(r, player, request)
	if err != nil {
		return nil, err
	}
	defer once.end()
	if once.answer != nil {
		return once.answer, nil
	}
	s, err := h.endHosted(r, player, request.CurrencyID, theFirst, tab.Move{Kind: tab.Rotate, ClientSeed: request.ClientSeed})
	if err != nil {
		return nil, err
	}
	seeds, err := h.seedOf(r, player, s.currency)
	if errors.Is(err, types.Reason_NO_TAB) {
		return nil, types.Reason_NO_TAB.Withf("the chain closed the tab instead of rotating it, and has paid its balance")
	} else if err != nil {
		return nil, err
	}
	// The answer needs the block, so it cannot be stored with the move. A crash between them costs one more rotation.
	body, err := json.Marshal(seeds)
	return body, cmp.Or(err, h.store.write(func(tx *database.Tx) { once.remember(tx, body) }))
}

func (h *House) closeHosted(r *http.Request, request houseapi.CloseRequest) (houseapi.Closed, error) {
	player, err := h.playerOf(r)
	if err != nil {
		return houseapi.Closed{}, err
	}
	s, err := h.endHosted(r, player, request.Currency, theOnly, tab.Move{Kind: tab.Close})
	if err != nil {
		return houseapi.Closed{}, err
	}
	live, err := s.live()
	if err != nil {
		return houseapi.Closed{}, err
	}
	return houseapi.Closed{Currency: s.currency, Payout: live.Balance, Height: s.settledAt}, nil
}
