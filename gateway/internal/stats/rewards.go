package stats

import (
	"encoding/hex"
	"net/http"

	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/gateway/internal/show"
	"github.com/boxman-chain/boxman/types"
)

// Reward is what one player has earned of one kind, in one currency, from one payer.
type Reward struct {
	Player types.Address `json:"player"`
	// Kind is "rakeback" or "referral".
	Kind       string `json:"kind"`
	CurrencyID string `json:"currencyId"`
	// House owes it, for bets on its tabs. Without one, the casino does.
	House   string `json:"house,omitempty"`
	Accrued string `json:"accrued"`
	Paid    string `json:"paid"`
	Owed    string `json:"owed"`
	// Reference is the cashier's reference for paying what is owed. The chain takes it once.
	Reference string `json:"reference"`
}

func (h *Handlers) showReward(reward *index.Reward) (Reward, error) {
	c, err := h.Index.Head().Currency(reward.Currency)
	if err != nil {
		return Reward{}, err
	}
	shown := Reward{
		Player: reward.Player, Kind: reward.Kind, CurrencyID: c.Code, Reference: reward.Reference(),
		Accrued: show.Total(c, reward.Accrued()), Paid: show.Total(c, &reward.Paid), Owed: show.Total(c, reward.Owed()),
	}
	if house, err := types.AddressFromBytes(reward.House); err == nil {
		shown.House = house.String()
	}
	return shown, nil
}

// Rewards serves all rewards, earned and paid.
func (h *Handlers) Rewards(r *http.Request) (api.Page[Reward], error) {
	after := api.Query(r, "cursor")
	if id, err := hex.DecodeString(after); after != "" && (err != nil || len(id) != index.RewardIDBytes) {
		return api.Page[Reward]{}, api.BadRequest("%.60q is not a cursor of this list", after)
	}
	return api.PageOf(r,
		func(limit int) ([]*index.Reward, error) { return h.Index.Rewards(r.Context(), after, limit) },
		func(reward *index.Reward) string { return reward.ID }, h.showReward)
}
