package live

import (
	"net/http"

	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/gateway/internal/show"
	"github.com/boxman-chain/boxman/types"
)

// ValidatorsAnswer is the present beacon group.
type ValidatorsAnswer struct {
	// Threshold is how many of the validators it takes to make a beacon.
	Threshold int                             `json:"threshold"`
	Group     api.Message[*types.BeaconGroup] `json:"group"`
}

// Validators serves the group that makes the beacon.
func (h *Handlers) Validators(r *http.Request) (ValidatorsAnswer, error) {
	group, err := h.Client.BeaconGroup(r.Context(), max(h.Index.Head().Height, 1))
	return ValidatorsAnswer{len(group.GetCommitments()), api.Show(show.Codec(h.Index), group)}, err
}
