package tabs

import (
	"context"
	"crypto/rand"
	"errors"

	"github.com/boxman-chain/boxman/client/gatewayapi"
	"github.com/boxman-chain/boxman/client/play"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

const (
	// freshSeedBytes of base 32 are 80 bits.
	freshSeedBytes = 16
	// maxSeedText is what the longest move has room for before a slash and the fresh text.
	maxSeedText = 30
)

// signed plays a tab whose bet key is in the player's file.
type signed struct {
	t       *Tab
	gateway *gatewayapi.Client
	id      uint64
}

func (s signed) bet(ctx context.Context, move tab.Move) (state *play.State, err error) {
	err = s.withTurn(ctx, func(u *turn) error {
		result, err := u.wager(ctx, move)
		state = result.state
		return err
	})
	return state, err
}

func (s signed) act(ctx context.Context, seen *play.State, move tab.Move) (state *play.State, err error) {
	err = s.withTurn(ctx, func(u *turn) error {
		if latest := u.state(u.terms); latest == nil || latest.Name() != seen.Name() {
			return types.Reason_NO_HAND.Withf("hand %s is not the tab's latest", seen.Name())
		} else if len(latest.Steps()) != len(seen.Steps()) {
			state = latest
			return errMovedOn
		}
		move.ClientSeed = freshSeed()
		_, err := u.play(ctx, move)
		if _, refused := types.ReasonOf(err); refused || err == nil {
			state = u.state(u.terms)
		}
		return err
	})
	return state, err
}

func (s signed) otherHand(ctx context.Context) (state *play.State, err error) {
	err = s.withTurn(ctx, func(u *turn) error {
		state = u.book.otherHand(u.terms)
		return nil
	})
	return state, err
}

func (s signed) step(ctx context.Context, seen *play.Hand, move tab.Move) (hand *play.Hand, err error) {
	err = s.withTurn(ctx, func(u *turn) (err error) {
		if move.Kind == tab.Deal {
			if _, err = u.wager(ctx, move); err == nil {
				hand = u.hand(u.terms)
			}
			return err
		}
		if latest := u.hand(u.terms); latest == nil || !sameHand(latest, seen) {
			return types.Reason_NO_HAND.Withf("hand %s is not the tab's latest", types.BetName(seen.Tab, seen.ID))
		} else if len(latest.Steps) != len(seen.Steps) {
			hand = latest
			return errMovedOn
		}
		move.ClientSeed = freshSeed()
		_, err = u.play(ctx, move)
		if _, refused := types.ReasonOf(err); refused || err == nil {
			hand = u.hand(u.terms)
		}
		return err
	})
	return hand, err
}

var errMovedOn = types.Reason_ACTION_NOT_ALLOWED.Withf("the hand has moved on since it was shown")

func sameHand(a, b *play.Hand) bool { return types.BetName(a.Tab, a.ID) == types.BetName(b.Tab, b.ID) }

func (s signed) openHand(ctx context.Context) (hand *play.Hand, err error) {
	err = s.withTurn(ctx, func(u *turn) error {
		hand = u.book.openHand(u.terms)
		return nil
	})
	return hand, err
}

func (s signed) end(ctx context.Context, move tab.Move) error {
	return s.withTurn(ctx, func(u *turn) error {
		// The chain would turn such a rotation into a close.
		if move.Kind == tab.Rotate && u.standing(u.terms).Hand != nil {
			return types.Reason_HAND_OPEN.Withf("finish it first")
		}
		return u.endLeg(ctx, move)
	})
}

// wager plays a new bet, in the next leg if this one is nearly full.
func (u *turn) wager(ctx context.Context, move tab.Move) (checked, error) {
	if len(move.ClientSeed) > maxSeedText {
		return checked{}, types.Reason_INVALID_CLIENT_SEED.Withf("in a tab it has %d bytes at most", maxSeedText)
	}
	if u.Moves+u.ExtraSlots >= u.t.rotateAt {
		if u.standing(u.terms).Hand != nil {
			return checked{}, types.Reason_HAND_OPEN.Withf("finish it, so that the seed can be rotated")
		}
		u.t.notef("Rotating the seed after %d moves", u.Moves)
		if err := u.endLeg(ctx, tab.Move{Kind: tab.Rotate, ClientSeed: rand.Text()}); err != nil {
			return checked{}, err
		}
	}
	if err := u.t.veto(); err != nil {
		return checked{}, err
	}
	if move.ClientSeed != "" {
		move.ClientSeed += "/"
	}
	move.ClientSeed += freshSeed()
	return u.play(ctx, move)
}

// freshSeed keeps the house, which knows the server seed, from reading ahead.
func freshSeed() string { return rand.Text()[:freshSeedBytes] }

func (u *turn) endLeg(ctx context.Context, move tab.Move) error {
	if _, err := u.play(ctx, move); err != nil && !errors.Is(err, errNextLeg) {
		return err
	}
	return u.catchUp(ctx)
}
