package tabs

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/client/play"
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

// The routes that a house makes from the catalog.

// postOwn sends a game's terms or action beside the other fields of a request.
func (h *hosted) postOwn(ctx context.Context, game types.Game, route string, body map[string]any, own proto.Message) (*play.State, error) {
	text, err := houseapi.Codec(h.terms().Money()).Marshal(own)
	if err != nil {
		return nil, err
	}
	var fields map[string]json.RawMessage
	if err := json.Unmarshal(text, &fields); err != nil {
		return nil, err
	}
	for name, value := range fields {
		body[name] = value
	}
	var answer houseapi.GameBet
	if err := h.call(ctx, h.gateway.Post, gamesPath+game.Name()+route, body, &answer, 0); err != nil {
		return nil, err
	}
	return readState(h.terms(), answer, game.Name())
}

func (h *hosted) act(ctx context.Context, seen *play.State, move tab.Move) (*play.State, error) {
	if _, err := move.Encode(); err != nil {
		return seen, err
	}
	aim := map[string]any{"currencyId": h.t.config.Currency, "betId": seen.Name(), "step": len(seen.Steps())}
	next, refusal := h.postOwn(ctx, seen.Game(), "/action", aim, move.Choice.Own())
	if _, refused := types.ReasonOf(refusal); !refused {
		return next, refusal
	}
	latest, err := h.otherHand(ctx)
	if latest == nil || latest.Name() != seen.Name() {
		return nil, cmp.Or(err, refusal)
	}
	return latest, refusal
}

func (h *hosted) otherHand(ctx context.Context) (*play.State, error) {
	live, err := h.live(ctx)
	if err != nil || live.OtherHand == nil {
		return nil, err
	}
	return readState(h.terms(), *live.OtherHand, live.OtherHand.Game)
}

// readState reads an answer that must be of the game with this name.
func readState(terms *types.TabTerms, answer houseapi.GameBet, name string) (*play.State, error) {
	r := answerReader{terms: terms}
	game, err := catalog.Named(name, catalog.All())
	if err != nil || answer.Game != name || game.Text == nil {
		r.err = errors.New("it is of another game")
		return nil, r.failure()
	}
	bet, outcome, codec := r.bet(game.ID, answer.Bet), types.NewOwn[*types.Outcome](game.ID), houseapi.Codec(terms.Money())
	r.err = cmp.Or(r.err, codec.Unmarshal(answer.Outcome, outcome))
	for _, text := range answer.Steps {
		step := new(types.HandStep)
		bet.Steps, r.err = append(bet.Steps, step), cmp.Or(r.err, codec.Unmarshal(text, step))
	}
	if isHand := game.Stepped != nil; isHand != (len(bet.Steps) > 0) || !isHand && !answer.Over {
		r.err = cmp.Or(r.err, errors.New("its steps do not fit its game"))
	}
	switch {
	case r.err != nil:
		return nil, r.failure()
	case answer.Over:
		bet.SetOwnOutcome(outcome)
		return play.Paid(bet), nil
	default:
		hand := &types.OpenHand{Id: bet.Id, Currency: bet.Currency, Stake: bet.Stake, State: types.NewOutcome(game.ID, outcome), Steps: bet.Steps}
		return &play.State{Open: hand, Tab: bet.Tab}, nil
	}
}
