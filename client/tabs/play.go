package tabs

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"

	"github.com/boxman-chain/boxman/client/play"
	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

// minSettleBlocks is the least that a house gets to settle a leg, however short the patience.
const minSettleBlocks = 20

var _ play.Casino = (*Tab)(nil)

// A way is how moves reach the house: signed by the player, or asked for in a hosted tab.
// Any of its methods may fail with a halt.
type way interface {
	// bet, act and otherHand are for the games that have Terms.
	bet(context.Context, tab.Move) (*play.State, error)
	act(context.Context, *play.State, tab.Move) (*play.State, error)
	otherHand(context.Context) (*play.State, error)
	// step deals blackjack, or acts on a hand as the player last saw it.
	step(context.Context, *play.Hand, tab.Move) (*play.Hand, error)
	openHand(context.Context) (*play.Hand, error)
	// end returns once the chain has started the next leg. A close always ends in a halt.
	end(context.Context, tab.Move) error
}

// open returns the way to play the present tab.
func (t *Tab) open(ctx context.Context) (way, error) {
	if err := t.keepFresh(ctx); err != nil {
		return nil, err
	}
	switch err := t.hold(); {
	case err != nil:
		return nil, err
	case t.now.Status == types.Tab_ANNOUNCED:
		return nil, halt{errAnnounced}
	case t.now.Status != types.Tab_OPEN:
		return nil, types.Reason_TAB_CLOSING
	case t.wayID == t.now.Terms.Id:
		return t.way, nil
	}
	found, err := t.findWay(ctx, t.now.Terms)
	if err == nil {
		t.way, t.wayID = found, t.now.Terms.Id
	}
	return found, err
}

func (t *Tab) findWay(ctx context.Context, terms *types.TabTerms) (way, error) {
	kept, err := t.file.load()
	if err = cmp.Or(err, checkVersion(terms.Settings.GetProtocolVersion())); err != nil {
		return nil, err
	}
	if kept.signs(terms) || kept.hosts(terms) {
		gateway, err := t.gateway(kept.Gateway)
		if kept.signs(terms) {
			return signed{t, gateway, terms.Id}, err
		}
		return &hosted{t: t, gateway: gateway, id: terms.Id}, err
	}
	// A hosted tab may have been opened anywhere.
	missing := kept.turnTo(terms)
	gateway, err := t.gateway("")
	if err != nil {
		return nil, missing
	}
	if live, err := Live(ctx, gateway, t.player, terms.Currency); err != nil || live == nil || !live.Hosted {
		return nil, errors.Join(missing, err)
	}
	return &hosted{t: t, gateway: gateway, id: terms.Id}, nil
}

// Dice implements play.Games, as Play does.
func (t *Tab) Dice(ctx context.Context, bet *types.PlayDice) (*types.BetSettled, error) {
	return t.decide(ctx, &types.Instruction{Kind: &types.Instruction_PlayDice{PlayDice: bet}})
}

// Limbo implements play.Games, as Play does.
func (t *Tab) Limbo(ctx context.Context, bet *types.PlayLimbo) (*types.BetSettled, error) {
	return t.decide(ctx, &types.Instruction{Kind: &types.Instruction_PlayLimbo{PlayLimbo: bet}})
}

func (t *Tab) decide(ctx context.Context, instant *types.Instruction) (*types.BetSettled, error) {
	state, err := t.Play(ctx, instant.AsPlay())
	if err != nil {
		return nil, err
	}
	return state.Decided, nil
}

// Deal implements play.Games, as Play does. An *Ended may hold the hand, to be played on with Act.
func (t *Tab) Deal(ctx context.Context, deal *types.DealBlackjack) (hand *play.Hand, err error) {
	open, err := t.openIn(ctx, deal.Currency, func(pinned *types.TabSettings) error {
		return blackjack.Accept(pinned.Game(types.Game_BLACKJACK), deal)
	})
	if err == nil {
		hand, err = open.step(ctx, nil, tab.Move{Kind: tab.Deal, Stake: deal.Stake, SideStake: deal.SideStake, ClientSeed: deal.ClientSeed})
	}
	return hand, t.afterHalt(ctx, err)
}

// A termsCheck holds a tab's settings to the terms that a bet names.
type termsCheck func(pinned *types.TabSettings) error

func (t *Tab) openIn(ctx context.Context, currency string, accept termsCheck) (way, error) {
	if currency != t.config.Currency {
		return nil, types.Reason_UNKNOWN_CURRENCY.Withf("the tab is in %s, not %.10q", t.config.Currency, currency)
	}
	open, err := t.open(ctx)
	if err != nil {
		return nil, err
	}
	return open, accept(t.now.Terms.Settings)
}

// Rotate ends the leg, which makes its server seed public, and waits for the chain to start the next
// with a client seed: a random one if it is empty.
func (t *Tab) Rotate(ctx context.Context, clientSeed string) (*types.Tab, error) {
	open, err := t.open(ctx)
	if err == nil {
		err = open.end(ctx, tab.Move{Kind: tab.Rotate, ClientSeed: cmp.Or(clientSeed, rand.Text())})
	}
	if err != nil {
		return nil, t.afterHalt(ctx, err)
	}
	return t.now.Tab, nil
}

// Close ends the tab, with the house or else by a claim. It returns once the tab has paid, or
// waits on chain for the player to finish a hand.
func (t *Tab) Close(ctx context.Context) (Outcome, error) {
	open, err := t.open(ctx)
	if err == nil {
		err = open.end(ctx, tab.Move{Kind: tab.Close})
	}
	if withheld, ok := errors.AsType[withheld](err); ok {
		// Nothing can be signed after that bet, and the house may not play it. The chain will.
		err = halt{withheld}
	}
	if _, halted := errors.AsType[halt](err); !halted && !errors.Is(err, types.Reason_TAB_CLOSING) {
		return Outcome{}, err
	}
	return t.follow(ctx, course{why: err})
}

// awaitNextLeg gives the house its time to settle a leg that has ended. It counts in blocks, so that
// a slow chain is not held against the house.
func (t *Tab) awaitNextLeg(ctx context.Context, terms *types.TabTerms) error {
	if err := t.look(ctx); err != nil {
		return err
	}
	blocks := max(minSettleBlocks, t.chain.Views(uint64(t.config.Patience.Milliseconds())))
	for deadline := t.now.height + blocks; ; {
		if err := t.interruption(terms.Id); err != nil || t.now.Terms.Leg > terms.Leg {
			return err
		}
		if t.now.height >= deadline {
			return halt{fmt.Errorf("the house did not settle the leg in %d blocks", blocks)}
		}
		if err := t.lookFrom(ctx, t.now.height+1); err != nil {
			return err
		}
	}
}
