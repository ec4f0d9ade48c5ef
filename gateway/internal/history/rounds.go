package history

import (
	"net/http"
	"strconv"
	"time"

	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/gateway/internal/params"
	"github.com/boxman-chain/boxman/gateway/internal/show"
	"github.com/boxman-chain/boxman/types"
)

// RoundAnswer is a round of a shared table.
type RoundAnswer struct {
	Game        string `json:"game"`
	Currency    string `json:"currency"`
	RoundID     uint64 `json:"roundId"`
	PointBefore uint32 `json:"pointBefore"`
	// Dice is empty, and RevealedHeight 0, until the round is revealed. Other games than craps have round.drawn for dice.
	Dice           []uint32                  `json:"dice"`
	OpenedHeight   uint64                    `json:"openedHeight"`
	OpenedAt       time.Time                 `json:"openedAt"`
	RevealedHeight uint64                    `json:"revealedHeight"`
	Round          api.Message[*types.Round] `json:"round"`
	// Summary is round.drawn in words.
	Summary string `json:"summary,omitempty"`
}

func (h *Handlers) showRound(table types.TableID, round index.Round) RoundAnswer {
	answer := RoundAnswer{
		Game: table.Game.Name(), Currency: table.Currency, RoundID: round.RoundId, PointBefore: round.PointBefore, Dice: []uint32{},
		OpenedHeight: round.OpenedHeight, OpenedAt: round.OpenedAt, RevealedHeight: round.RevealedHeight,
		Round: api.Show(show.Codec(h.Index).In(table.Currency), round.Round), Summary: show.Summary(round.Drawn),
	}
	if round.RevealedHeight > 0 && round.Drawn == nil {
		answer.Dice = []uint32{round.D1, round.D2}
	}
	return answer
}

// Round serves one round.
func (h *Handlers) Round(r *http.Request) (RoundAnswer, error) {
	table, err := params.Table(r, h.Index.Head().Currencies)
	if err != nil {
		return RoundAnswer{}, err
	}
	id, err := api.Number("a round's id", r.PathValue("id"), 0, index.MaxHeight)
	if err != nil {
		return RoundAnswer{}, err
	}
	rounds, err := h.Index.RoundsAt(r.Context(), table, id+1, 1)
	if err != nil {
		return RoundAnswer{}, err
	}
	if len(rounds) == 0 || rounds[0].RoundId != id {
		return RoundAnswer{}, api.NotFound("the %s table has no round %d", show.Table(table), id)
	}
	return h.showRound(table, rounds[0]), nil
}

// Rounds serves a table's rounds, newest first.
func (h *Handlers) Rounds(r *http.Request) (api.Page[RoundAnswer], error) {
	table, err := params.Table(r, h.Index.Head().Currencies)
	if err != nil {
		return api.Page[RoundAnswer]{}, err
	}
	below, err := api.Number("cursor", api.Query(r, "cursor"), index.MaxHeight, index.MaxHeight)
	if err != nil {
		return api.Page[RoundAnswer]{}, err
	}
	return api.PageOf(r,
		func(limit int) ([]index.Round, error) {
			return h.Index.RoundsAt(r.Context(), table, below, limit)
		},
		func(round index.Round) string { return strconv.FormatUint(round.RoundId, 10) },
		func(round index.Round) (RoundAnswer, error) { return h.showRound(table, round), nil })
}
