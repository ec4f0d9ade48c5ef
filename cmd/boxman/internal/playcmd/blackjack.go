package playcmd

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/client/play"
	"github.com/boxman-chain/boxman/client/tabs"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/render"
	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/internal/lists"
	"github.com/boxman-chain/boxman/types"
)

// errLeftOpen ends a series whose player has gone, which is no failure.
var errLeftOpen = errors.New("the hand was left open")

func blackjackCommand(e *cli.Env) *cobra.Command {
	var (
		series play.Series
		game   blackjackGame
		script []string
	)
	cmd := &cobra.Command{
		Use:   "blackjack [STAKE]",
		Short: "Play a hand of blackjack, or resume the open one",
		Long: `Deal a hand, or resume the one that is open. The actions are hit, stand, double, split, insure and
reject; they come from --actions, or else from stdin, one a line. A refused action leaves the hand
playable, and the next one is tried. If the actions run out the hand stays open, until you resume it
or the chain plays it out at its timeout. With --json, each step prints the hand's state.

In a tab a hand has no timeout. If the tab closes under it, --tab plays it on, on chain.`,
		Example: `  boxman play blackjack 1 --side 0.1 --from alice
  boxman play blackjack --actions hit,stand --from alice
  boxman play blackjack 1 --auto --count 10 --from alice`,
		Args: cobra.MaximumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			if game.queue, err = parseActions(strings.Join(script, ",")); err != nil {
				return cli.Usagef("--actions: %w", err)
			}
			if !game.auto && !cmd.Flags().Changed("actions") {
				game.console = e.Console()
			}
			if game.visit, err = newVisit(e, cmd); err != nil {
				return err
			}
			if err := game.readStakes(args); err != nil {
				return err
			}
			if err := game.repeat(&series, game.playHand); !errors.Is(err, errLeftOpen) {
				return err
			}
			return nil
		},
	}
	cmd.Flags().String("side", "", "`AMOUNT` on the Perfect Pairs side bet")
	cli.AddListFlag(cmd.Flags(), &script, "actions", lists.Words, "the `LIST` of actions to play, such as hit,stand")
	cmd.Flags().BoolVar(&game.auto, "auto", false, "play by basic strategy, after any --actions")
	addSeriesFlags(cmd, &series)
	addTabFlags(cmd)
	cmd.MarkFlagsMutuallyExclusive("actions", "count")
	return cmd
}

// parseActions reads actions with commas or spaces between them. "double down" is one.
func parseActions(text string) (actions []types.Blackjack_Action, err error) {
	for part := range strings.SplitSeq(text, ",") {
		if action, err := blackjack.ParseAction(part); err == nil {
			actions = append(actions, action)
			continue
		}
		for word := range strings.FieldsSeq(part) {
			action, err := blackjack.ParseAction(word)
			if err != nil {
				return nil, err
			}
			actions = append(actions, action)
		}
	}
	return actions, nil
}

type blackjackGame struct {
	*visit
	// deal is nil if no stake was given.
	deal *types.DealBlackjack

	// An action comes from the queue, else from basic strategy if auto, else from the console if there is one.
	queue   []types.Blackjack_Action
	auto    bool
	console *cli.Console
}

func (g *blackjackGame) readStakes(args []string) (err error) {
	if len(args) == 0 {
		if g.cmd.Flags().Changed("side") || g.cmd.Flags().Changed("count") {
			return cli.Usagef("--side and --count need a STAKE")
		}
		return nil
	}
	g.deal = &types.DealBlackjack{Currency: g.Currency.Code}
	if g.deal.Stake, err = g.Amount(args[0]); err != nil {
		return err
	}
	flags := cli.FlagReader{Cmd: g.cmd}
	flags.Decimal("side", g.Currency.Decimals, &g.deal.SideStake)
	return flags.Err
}

func (g *blackjackGame) playHand() (stake, payout uint64, err error) {
	ctx := g.cmd.Context()
	hand, err := cli.Patiently(ctx, g.e, g.resumeOrDeal)
	if err != nil {
		return 0, 0, err
	}
	var refusal error
	for shown := 0; ; {
		if len(hand.Steps) > shown {
			if shown, err = len(hand.Steps), g.show(hand); err != nil {
				return 0, 0, err
			}
		}
		if hand.Over() {
			break
		}
		action, err := g.choose(ctx, hand, refusal)
		if err != nil {
			return 0, 0, g.leaveOpen(hand, err, refusal)
		}
		next, err := cli.Patiently(ctx, g.e, func(ctx context.Context) (*play.Hand, error) { return g.games.Act(ctx, hand, action) })
		if next == nil || len(next.Steps) == shown && !isBadChoice(err) {
			return 0, 0, g.leaveOpen(hand, err, nil)
		}
		if hand, refusal = next, err; refusal != nil {
			g.e.Notef("Refused: %v", refusal)
		}
	}
	// What was typed for this hand is not meant for the next.
	g.queue = nil
	if hand.Currency != g.Currency.Code {
		return 0, 0, nil
	}
	stake, payout = hand.Money()
	return stake, payout, nil
}

// isBadChoice tells a refusal that another action may avoid from one that would meet any.
func isBadChoice(err error) bool {
	return errors.Is(err, types.Reason_ACTION_NOT_ALLOWED) || errors.Is(err, types.Reason_INSUFFICIENT_FUNDS)
}

func (g *blackjackGame) resumeOrDeal(ctx context.Context) (*play.Hand, error) {
	hand, err := g.games.OpenHand(ctx)
	switch {
	case err != nil:
		return nil, err
	case hand != nil:
		g.e.Notef("Resuming hand %s, which was open", types.BetName(hand.Tab, hand.ID))
		return hand, nil
	case g.deal == nil:
		return nil, types.Reason_NO_HAND.Withf("give a STAKE to deal one")
	}
	g.deal.ClientSeed = g.clientSeed()
	hand, err = g.games.Deal(ctx, g.deal)
	if ended, ok := errors.AsType[*tabs.Ended](err); ok && ended.Hand != nil {
		g.e.Notef("The hand goes on, on chain")
		return ended.Hand, nil
	}
	return hand, err
}

// choose returns io.EOF when there are no more actions. refusal is that of the action before, if any.
func (g *blackjackGame) choose(ctx context.Context, hand *play.Hand, refusal error) (types.Blackjack_Action, error) {
	for len(g.queue) == 0 {
		switch {
		case g.auto && errors.Is(refusal, types.Reason_INSUFFICIENT_FUNDS) && hand.Game.Insurance != types.Blackjack_OFFERED:
			return hand.HitOrStand(), nil
		case g.auto:
			return blackjack.Advise(hand.Game), nil
		case g.console == nil:
			return 0, io.EOF
		}
		line, err := g.console.Ask(ctx, render.Actions(hand.Game)+" or (q)uit?")
		if err != nil {
			return 0, err
		}
		if g.queue, err = parseActions(line); err != nil && !g.console.Live {
			return 0, g.console.Blame(err)
		} else if err != nil {
			g.e.Notef("%v; basic strategy would %s", err, render.Word(blackjack.Advise(hand.Game)))
		}
	}
	action := g.queue[0]
	g.queue = g.queue[1:]
	return action, nil
}

// leaveOpen says how to go on. To run out of actions is a failure only for a script whose last one was refused.
func (g *blackjackGame) leaveOpen(hand *play.Hand, cause, refusal error) error {
	switch {
	case !g.inTab:
		g.e.Notef(`Hand %d is left open. Resume it with "boxman play blackjack --from %s", or the chain plays it out at its timeout.`, hand.ID, g.e.From)
	case !cli.IsError[*tabs.Ended](cause):
		g.e.Notef(`Hand %s is left open. Resume it with "boxman play blackjack --tab --from %s".`, types.BetName(hand.Tab, hand.ID), g.e.From)
	}
	switch {
	case !errors.Is(cause, io.EOF):
		return cause
	case refusal != nil && (g.console == nil || !g.console.Live):
		return refusal
	default:
		return errLeftOpen
	}
}

func (g *blackjackGame) show(hand *play.Hand) error {
	currency, err := g.Chain.Currency(hand.Currency)
	if err != nil {
		return fmt.Errorf("hand %d: %w", hand.ID, err)
	}
	lines := g.words.Hand(hand)
	if hand.Over() {
		lines = append(lines, g.verifyHint(hand.Tab, hand.ID))
	}
	return g.e.Print(houseapi.NewBlackjackState(currency, hand), append(lines, "")...)
}
