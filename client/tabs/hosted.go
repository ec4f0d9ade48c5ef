package tabs

import (
	"context"
	"crypto/rand"
	"errors"
	"net/http"
	"slices"

	"github.com/boxman-chain/boxman/client/gatewayapi"
	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/client/play"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

const gamesPath = "/casino/games/house/"

// hosted plays through the House API. It has no receipts, so it takes the house's word.
type hosted struct {
	t       *Tab
	gateway *gatewayapi.Client
	id      uint64
	// token is empty until the first request, and after the gateway has refused it.
	token string
}

// A verb is the gateway's Post or Put.
type verb func(ctx context.Context, path string, in, out any, options ...gatewayapi.Option) error

// call repeats a request under one idempotency key, so that a lost answer never costs a second bet.
// It also stops, with errNextLeg, once a leg that is not 0 is over.
func (h *hosted) call(ctx context.Context, send verb, path string, in, out any, leg uint64) error {
	once := gatewayapi.Header("Idempotency-Key", rand.Text())
	request := func(ctx context.Context) error {
		if h.token == "" {
			login, err := Login(ctx, h.gateway, h.t.config.Key, h.t.chain.ChainId)
			if err != nil {
				return err
			}
			h.token = login.Token
		}
		return send(ctx, path, in, out, gatewayapi.Bearer(h.token), once)
	}
	return h.t.ask(ctx, request, func(failure error) error {
		if leg != 0 && h.t.now.GetTerms().GetLeg() > leg {
			return errNextLeg
		}
		return h.judge(failure)
	})
}

func (h *hosted) judge(failure error) error {
	if err := h.t.interruption(h.id); err != nil {
		return err
	}
	switch answer, answered := errors.AsType[*gatewayapi.Error](failure); {
	case !answered || answer.Code == "" || answer.Status == http.StatusTooManyRequests || answer.Status >= http.StatusInternalServerError:
		return nil
	case answer.Reason == types.Reason_NO_TAB:
		return nil // the chain has it, so the house is behind
	case answer.Status == http.StatusUnauthorized && h.token != "":
		h.token = ""
		return nil
	default:
		return failure
	}
}

// betBody checks that the move could be one, and starts its request.
func (h *hosted) betBody(move tab.Move) (map[string]any, error) {
	if move.ClientSeed != "" {
		return nil, types.Reason_INVALID_CLIENT_SEED.Withf("a hosted tab takes one only when it is rotated")
	}
	_, err := move.Encode()
	return map[string]any{"currencyId": h.t.config.Currency, "betAmount": h.amount(move.Stake)}, err
}

func (h *hosted) terms() *types.TabTerms { return h.t.held.Terms }

func (h *hosted) amount(units uint64) string {
	return types.FormatAmount(units, h.terms().Settings.GetDecimals())
}

func (h *hosted) bet(ctx context.Context, move tab.Move) (*play.State, error) {
	body, err := h.betBody(move)
	if err != nil {
		return nil, err
	}
	var path string
	switch move.Kind {
	case tab.Bet:
		return h.postOwn(ctx, move.Terms.Game(), "/bet", body, move.Terms.Own())
	case tab.Dice:
		path, body["threshold"], body["above"] = gamesPath+"dice/bet", types.FormatAmount(uint64(move.Threshold), 2), move.Above
	case tab.Limbo:
		path, body["multiplier"] = gamesPath+"limbo/bet", types.FormatAmount(move.Target, 2)
	default:
		return nil, types.Reason_UNKNOWN_GAME.Withf("a move of kind %d has no route", move.Kind)
	}
	var answer hostedBet
	if err := h.call(ctx, h.gateway.Post, path, body, &answer, 0); err != nil {
		return nil, err
	}
	return answer.read(h.terms(), move)
}

func (h *hosted) step(ctx context.Context, seen *play.Hand, move tab.Move) (*play.Hand, error) {
	body, err := h.betBody(move)
	if err != nil {
		return nil, err
	}
	path, step := gamesPath+"blackjack/init", &types.HandStep{Kind: types.HandStep_DEAL}
	if body["sideBetAmount"] = h.amount(move.SideStake); move.Kind == tab.Act {
		path, step = gamesPath+"blackjack/handleAction", &types.HandStep{Kind: types.HandStep_ACTION, Action: move.Action}
		body = map[string]any{"action": move.Action.String()}
		if latest, err := h.unchanged(ctx, seen); err != nil {
			return latest, err
		}
	}
	var answer struct {
		Data *houseapi.BlackjackState `json:"data"`
	}
	err = h.call(ctx, h.gateway.Post, path, body, &answer, 0)
	if _, refused := types.ReasonOf(err); refused {
		return seen, err
	} else if err != nil {
		return nil, err
	}
	hand, err := readHand(h.terms(), answer.Data)
	if err == nil && seen != nil {
		hand.Steps = slices.Concat(seen.Steps, []*types.HandStep{step})
	}
	return hand, err
}

// unchanged keeps an action from landing on cards that the player has not seen. The House API's own names no hand.
func (h *hosted) unchanged(ctx context.Context, seen *play.Hand) (*play.Hand, error) {
	switch latest, err := h.openHand(ctx); {
	case err != nil:
		return nil, err
	case latest == nil || !sameHand(latest, seen):
		return nil, types.Reason_NO_HAND.Withf("hand %s is not the open one", types.BetName(seen.Tab, seen.ID))
	case len(latest.Steps) != len(seen.Steps):
		return latest, errMovedOn
	default:
		return latest, nil
	}
}

func (h *hosted) live(ctx context.Context) (live *houseapi.LiveTab, err error) {
	err = h.t.ask(ctx, func(ctx context.Context) (err error) {
		if live, err = Live(ctx, h.gateway, h.t.player, h.t.config.Currency); err == nil && live == nil {
			return errors.New("the gateway's house does not have it")
		}
		return err
	}, h.judge)
	return live, err
}

func (h *hosted) openHand(ctx context.Context) (*play.Hand, error) {
	live, err := h.live(ctx)
	if err != nil || live.Hand == nil {
		return nil, err
	}
	return readHand(h.terms(), live.Hand)
}

func (h *hosted) end(ctx context.Context, move tab.Move) error {
	if _, err := move.Encode(); err != nil {
		return err
	}
	// The house rotates a hosted tab by itself too.
	if err := h.t.look(ctx); err != nil {
		return err
	}
	terms := h.terms()
	if move.Kind == tab.Rotate {
		err := h.call(ctx, h.gateway.Put, "/fairness/seed", map[string]any{"currencyId": terms.Currency, "clientSeed": move.ClientSeed}, nil, terms.Leg)
		if err != nil && !errors.Is(err, errNextLeg) {
			return err
		}
		return h.t.awaitNextLeg(ctx, terms)
	}
	if err := h.call(ctx, h.gateway.Post, "/v1/tabs/close", houseapi.CloseRequest{Currency: terms.Currency}, nil, 0); err != nil {
		return err
	}
	if err := h.t.awaitNextLeg(ctx, terms); err != nil {
		return err
	}
	return halt{errors.New("the house rotated the tab instead of closing it")}
}
