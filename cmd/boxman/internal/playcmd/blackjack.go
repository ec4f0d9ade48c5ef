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
			return playHands(game.table, &series, &game)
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
	table
	// deal is nil if no stake was given.
	deal *types.DealBlackjack

	// An action comes from the queue, else from basic strategy if auto, else from the console if there is one.
	queue []types.Blackjack_Action
	auto  bool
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

func (g *blackjackGame) begin(ctx context.Context) (*play.Hand, error) {
	return cli.Patiently(ctx, g.e, g.resumeOrDeal)
}

func (g *blackjackGame) act(ctx context.Context, hand *play.Hand, action types.Blackjack_Action) (*play.Hand, error) {
	return g.games.Act(ctx, hand, action)
}

func (g *blackjackGame) progress(hand *play.Hand) progress {
	now := progress{game: types.Game_BLACKJACK, leg: hand.Tab, id: hand.ID, currency: hand.Currency, steps: len(hand.Steps), over: hand.Over()}
	if now.over {
		now.stake, now.payout = hand.Money()
	}
	return now
}

func (g *blackjackGame) isBadChoice(err error) bool {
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
		return nil, g.noHand()
	}
	g.deal.ClientSeed = g.clientSeed()
	hand, err = g.games.Deal(ctx, g.deal)
	if ended, ok := errors.AsType[*tabs.Ended](err); ok && ended.Hand != nil {
		g.e.Notef("The hand goes on, on chain")
		return ended.Hand, nil
	}
	return hand, err
}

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

func (g *blackjackGame) show(hand *play.Hand) error {
	currency, err := g.Chain.Currency(hand.Currency)
	if err != nil {
		return fmt.Errorf("hand %d: %w", hand.ID, err)
	}
	lines := g.words.Hand(hand)
	if hand.Over() {
		// What was typed for this hand is not meant for the next.
		g.queue = nil
		lines = append(lines, g.verifyHint(hand.Tab, hand.ID))
	}
	return g.e.Print(houseapi.NewBlackjackState(currency, hand), append(lines, "")...)
}
