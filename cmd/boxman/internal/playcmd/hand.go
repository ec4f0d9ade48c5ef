package playcmd

import (
	"context"
	"errors"
	"io"

	"github.com/boxman-chain/boxman/client/play"
	"github.com/boxman-chain/boxman/client/tabs"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/render"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/tabcmd"
	"github.com/boxman-chain/boxman/types"
)

// errLeft ends a series whose player has gone, which is no failure.
var errLeft = errors.New("the player has left")

// A handGame is a game that is played step by step, with hands H and actions A.
type handGame[H, A any] interface {
	// begin resumes the open hand, or else opens one.
	begin(context.Context) (*H, error)
	// choose returns io.EOF when there are no more actions. refusal is that of the action before, if any.
	choose(ctx context.Context, hand *H, refusal error) (A, error)
	// act gives a refusal together with the hand as it now stands.
	act(context.Context, *H, A) (*H, error)
	// isBadChoice tells a refusal that another action may avoid from one that would meet any.
	isBadChoice(error) bool
	show(*H) error
	progress(*H) progress
}

// progress is how far a hand of any game has got.
type progress struct {
	game     types.Game
	leg      *types.TabLeg
	id       uint64
	currency string
	steps    int
	over     bool
	// stake and payout are set once the hand is over.
	stake, payout uint64
}

// A table is where a series of hands is played.
type table struct {
	*visit
	// console is nil if no action is to be read from stdin.
	console *cli.Console
}

func playHands[H, A any](t table, series *play.Series, game handGame[H, A]) error {
	err := t.repeat(series, func() (stake, payout uint64, err error) {
		hand, err := playHand(t, game)
		if err != nil || hand.currency != t.Currency.Code { // a resumed hand may be in another
			return 0, 0, err
		}
		return hand.stake, hand.payout, nil
	})
	if errors.Is(err, errLeft) {
		return nil
	}
	return err
}

func playHand[H, A any](t table, game handGame[H, A]) (now progress, err error) {
	ctx := t.cmd.Context()
	hand, err := game.begin(ctx)
	if err != nil {
		return now, err
	}
	var refusal error
	for shown := 0; ; {
		if now = game.progress(hand); now.steps > shown {
			if shown, err = now.steps, game.show(hand); err != nil {
				return now, err
			}
		}
		if now.over {
			return now, nil
		}
		action, err := game.choose(ctx, hand, refusal)
		if err != nil {
			return now, t.leaveOpen(now, err, refusal)
		}
		next, err := cli.Patiently(ctx, t.e, func(ctx context.Context) (*H, error) { return game.act(ctx, hand, action) })
		if next == nil || game.progress(next).steps == shown && !game.isBadChoice(err) {
			return now, t.leaveOpen(now, err, nil)
		}
		if hand, refusal = next, err; refusal != nil {
			t.e.Notef("Refused: %v", refusal)
		}
	}
}

// leaveOpen says how to go on. To run out of actions is a failure only for a script whose last one was refused.
func (t table) leaveOpen(hand progress, cause, refusal error) error {
	switch name, from := hand.game.Name(), render.Safe(t.e.From); {
	case !t.inTab:
		t.e.Notef(`Hand %d is left open. Resume it with "boxman play %s --from %s", or the chain plays it out at its timeout.`, hand.id, name, from)
	case !cli.IsError[*tabs.Ended](cause):
		t.e.Notef(`Hand %s is left open. Resume it with %s.`, types.BetName(hand.leg, hand.id), tabcmd.ResumeCommand(t.e, t.Connection, hand.game))
	}
	switch {
	case !errors.Is(cause, io.EOF):
		return cause
	case refusal != nil && !t.live():
		return refusal
	default:
		return errLeft
	}
}

func (t table) noHand() error {
	if t.inTab {
		return types.Reason_NO_HAND.Withf("give a STAKE to open one, or leave out --tab for a hand on chain")
	}
	return types.Reason_NO_HAND.Withf("give a STAKE to open one, or --tab for a hand in your tab")
}

func (t table) live() bool { return t.console != nil && t.console.Live }
