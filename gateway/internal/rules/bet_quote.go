package rules

import (
	"context"
	"net/http"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/gateway/internal/show"
	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

// A BetQuote has either a price, or the reason why the rules and limits would refuse the bet.
type BetQuote struct {
	Game     string `json:"game"`
	Currency string `json:"currency"`
	Stake    string `json:"stake,omitempty"`
	// Terms are as they would be accepted, and can go into an instruction.
	Terms api.Message[*types.Terms] `json:"terms"`
	// MaxPayout is the stake and the most that it can win: for a hand, by its first step.
	MaxPayout string        `json:"maxPayout,omitempty"`
	Return    *returnAnswer `json:"return,omitempty"`
	Reason    string        `json:"reason,omitempty"`
	Refusal   string        `json:"refusal,omitempty"`
}

// A wager is a bet on its way to a price.
type wager struct {
	game     *family.Game
	currency *types.Currency
	terms    proto.Message
	stake    uint64
	profit   uint64
}

// QuoteBet serves the price of a bet on any game that has terms.
func (h *Handlers) QuoteBet(r *http.Request, request BetRequest) (quote BetQuote, err error) {
	chain, err := h.State.Chain(r.Context())
	if err != nil {
		return quote, err
	}
	w := new(wager)
	if w.currency, err = api.Currency(chain.Currencies, request.Currency); err != nil {
		return quote, err
	}
	codec := typejson.New(chain.Currencies).In(w.currency.Code)
	game, terms, err := request.game(codec)
	if err != nil {
		return quote, err
	}
	quote = BetQuote{Game: game.Name(), Currency: w.currency.Code}
	if w.stake, err = request.stake(w.currency, terms); err != nil {
		return quote, err
	}
	if w.game, w.terms = game, terms.Own(); terms == nil {
		typed, err := request.typed(game)
		if err != nil {
			return quote, err
		}
		if w.terms, err = game.Text.Read(typed); err != nil {
			return quote.refused(err)
		}
	}
	if request.Table || !game.HasLimits() {
		err = h.priceAtTable(r.Context(), w)
	} else {
		var settings *types.TabSettings
		if settings, err = h.settingsFor(r.Context(), chain, w.currency, request.Player); err != nil {
			return quote, err
		}
		err = w.priceAlone(settings)
	}
	if err != nil {
		return quote.refused(err)
	}
	quote.Stake, quote.MaxPayout = show.Amount(w.currency, w.stake), show.Amount(w.currency, types.AddOrMax(w.stake, w.profit))
	quote.Terms, quote.Return = api.Show(codec, types.NewTerms(game.ID, w.terms)), showReturn(game.Return(w.terms))
	return quote, nil
}

// refused makes an answer of the rules' refusal. Any other error stays one.
func (q BetQuote) refused(err error) (BetQuote, error) {
	reason, isRefusal := types.ReasonOf(err)
	if !isRefusal {
		return q, err
	}
	q.Reason, q.Refusal = reason.String(), err.Error()
	return q, nil
}

func (w *wager) priceAlone(settings *types.TabSettings) (err error) {
	if w.game.Stepped != nil {
		err = w.weighFirstStep()
	} else if w.terms, err = w.game.Instant.Price(settings.Game(w.game.ID), w.terms, w.stake); err == nil {
		w.profit = w.game.Instant.Profit(w.terms, w.stake)
	}
	if err != nil {
		return err
	}
	pinned := &types.Currency{Code: w.currency.Code, Decimals: settings.Decimals, Limits: settings.Limits}
	return family.CheckBet(pinned, w.game.ID, w.terms, w.stake, w.profit)
}

func (w *wager) weighFirstStep() error {
	hand := new(types.OpenHand)
	step, err := w.game.Stepped.Open(hand, w.terms, w.stake)
	if err != nil {
		return err
	}
	weight, err := w.game.Stepped.Weigh(hand, step)
	w.profit = weight.Reserve
	return err
}

func (h *Handlers) priceAtTable(ctx context.Context, w *wager) error {
	config, err := h.tableFor(ctx, w.game, w.currency)
	if err != nil {
		return err
	}
	rules := w.game.Shared.Tickets
	if w.terms, err = rules.Join(nil, w.terms, w.stake); err != nil {
		return err
	}
	w.profit = rules.Profit(w.terms, w.stake)
	if err := family.CheckStakes(w.currency, &types.Limits{MinBet: config.MinBet, MaxBet: config.MaxBet}, w.terms, w.stake); err != nil {
		return err
	}
	return rules.CheckTicket(w.currency, config, w.terms, w.stake)
}

// tableFor is tableOf for a table that must be there.
func (h *Handlers) tableFor(ctx context.Context, game *family.Game, currency *types.Currency) (*types.TableConfig, error) {
	config, err := h.tableOf(ctx, game, currency)
	if err == nil && config == nil {
		err = types.Reason_GAME_NOT_OFFERED.Withf("there is no %s %s table", currency.Code, game.Name())
	}
	return config, err
}
