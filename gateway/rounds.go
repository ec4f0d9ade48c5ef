package gateway

import (
	"net/http"
	"strconv"
	"time"

	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/types"
)

type roundAnswer struct {
	Currency    string `json:"currency"`
	RoundID     uint64 `json:"roundId"`
	PointBefore uint32 `json:"pointBefore"`
	// Dice is empty, and RevealedHeight 0, until the round is revealed.
	Dice           []uint32                  `json:"dice"`
	OpenedHeight   uint64                    `json:"openedHeight"`
	OpenedAt       time.Time                 `json:"openedAt"`
	RevealedHeight uint64                    `json:"revealedHeight"`
	Round          api.Message[*types.Round] `json:"round"`
}

func (g *Gateway) showRound(currency string, round index.Round) roundAnswer {
	answer := roundAnswer{
		Currency: currency, RoundID: round.RoundId, PointBefore: round.PointBefore, Dice: []uint32{},
		OpenedHeight: round.OpenedHeight, OpenedAt: round.OpenedAt, RevealedHeight: round.RevealedHeight,
		Round: api.Show(g.codec().In(currency), round.Round),
	}
	if round.RevealedHeight > 0 {
		answer.Dice = []uint32{round.D1, round.D2}
	}
	return answer
}

func (g *Gateway) round(r *http.Request) (roundAnswer, error) {
	currency, err := api.Currency(g.index.Head().Currencies, api.Query(r, "currency"))
	if err != nil {
		return roundAnswer{}, err
	}
	id, err := api.Number("a round's id", r.PathValue("id"), 0, index.MaxHeight)
	if err != nil {
		return roundAnswer{}, err
	}
	rounds, err := g.index.Rounds(r.Context(), currency.Code, id+1, 1)
	if err != nil {
		return roundAnswer{}, err
	}
	if len(rounds) == 0 || rounds[0].RoundId != id {
		return roundAnswer{}, api.NotFound("the %s table has no round %d", currency.Code, id)
	}
	return g.showRound(currency.Code, rounds[0]), nil
}

func (g *Gateway) rounds(r *http.Request) (page[roundAnswer], error) {
	currency, err := api.Currency(g.index.Head().Currencies, api.Query(r, "currency"))
	if err != nil {
		return page[roundAnswer]{}, err
	}
	below, err := api.Number("cursor", api.Query(r, "cursor"), index.MaxHeight, index.MaxHeight)
	if err != nil {
		return page[roundAnswer]{}, err
	}
	return pageOf(r,
		func(limit int) ([]index.Round, error) {
			return g.index.Rounds(r.Context(), currency.Code, below, limit)
		},
		func(round index.Round) string { return strconv.FormatUint(round.RoundId, 10) },
		func(round index.Round) (roundAnswer, error) { return g.showRound(currency.Code, round), nil })
}
