package fairness

import (
	"errors"
	"net/http"

	"github.com/boxman-chain/boxman/client/verify"
	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/gateway/internal/params"
	"github.com/boxman-chain/boxman/gateway/internal/show"
	"github.com/boxman-chain/boxman/types"
)

// VerifyRoundAnswer says whether what a round drew recomputes, and from which seeds.
type VerifyRoundAnswer struct {
	Game     string `json:"game"`
	Currency string `json:"currency"`
	RoundID  uint64 `json:"roundId"`
	Valid    bool   `json:"valid"`
	// Problem says why a round is not valid.
	Problem string `json:"problem,omitempty"`
	// The seeds of the round's first beacon, and then those of each.
	verify.Seeds
	Steps []verify.Step `json:"steps"`
	// OpenedAt is the block that named the first beacon, or 0 if the node no longer has it.
	OpenedAt uint64 `json:"openedAt"`
	// Roll is the round as it was recorded.
	Roll api.Message[*types.Roll] `json:"roll"`
}

// VerifyRound serves a revealed round as it recomputes from its beacons. Verify checks each of its bets.
func (h *Handlers) VerifyRound(r *http.Request) (none VerifyRoundAnswer, _ error) {
	table, err := params.Table(r, h.Index.Head().Currencies)
	if err != nil {
		return none, err
	}
	id, err := api.Number("roundId", api.Query(r, "roundId"), 0, index.MaxHeight)
	if err != nil {
		return none, err
	}
	if id == 0 {
		return none, api.BadRequest("roundId is missing")
	}
	if err := h.Backlog.Enter(r.Context()); err != nil {
		return none, err
	}
	defer h.Backlog.Leave()
	roll, round, err := verify.Verifier{Client: h.Client}.RoundAt(r.Context(), table, id)
	answer := VerifyRoundAnswer{
		Game: table.Game.Name(), Currency: table.Currency, RoundID: id,
		Steps: []verify.Step{}, Roll: api.Show(show.Codec(h.Index).In(table.Currency), roll),
	}
	switch {
	case errors.Is(err, verify.ErrInvalid):
		answer.Problem = err.Error()
	case err != nil:
		return none, api.Missing(err, "the %s table has not revealed round %d", show.Table(table), id)
	default:
		answer.Valid, answer.Seeds, answer.Steps, answer.OpenedAt = true, round.Seeds, round.Steps(), round.OpenedAt
	}
	return answer, nil
}
