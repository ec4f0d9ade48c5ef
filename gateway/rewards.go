package gateway

import (
	"encoding/hex"
	"net/http"

	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/api"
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

func (g *Gateway) showReward(reward *index.Reward) (Reward, error) {
	c, err := g.index.Head().Currency(reward.Currency)
	if err != nil {
		return Reward{}, err
	}
	shown := Reward{
		Player: reward.Player, Kind: reward.Kind, CurrencyID: c.Code, Reference: reward.Reference(),
		Accrued: total(c, reward.Accrued()), Paid: total(c, &reward.Paid), Owed: total(c, reward.Owed()),
	}
	if house, err := types.AddressFromBytes(reward.House); err == nil {
		shown.House = house.String()
	}
	return shown, nil
}

func (g *Gateway) rewards(r *http.Request) (page[Reward], error) {
	after := api.Query(r, "cursor")
	if id, err := hex.DecodeString(after); after != "" && (err != nil || len(id) != index.RewardIDBytes) {
		return page[Reward]{}, api.BadRequest("%.60q is not a cursor of this list", after)
	}
	return pageOf(r,
		func(limit int) ([]*index.Reward, error) { return g.index.Rewards(r.Context(), after, limit) },
		func(reward *index.Reward) string { return reward.ID }, g.showReward)
}
