package playcmd

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/client/play"
	"github.com/boxman-chain/boxman/client/tabs"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/gameargs"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

const steppedHelp = `Open a hand, or resume the one that is open. Its actions come from stdin, one a line. A refused action
leaves the hand playable, and the next one is tried. If the actions run out the hand stays open, until
you resume it or the chain ends it at its timeout. With --json, each step prints the hand's state.

In a tab a hand has no timeout. If the tab closes under it, --tab plays it on, on chain.`

// steppedCommand plays a game of the catalog that has an open hand.
func steppedCommand(e *cli.Env, game *family.Game) *cobra.Command {
	var series play.Series
	cmd := &cobra.Command{
		Use:     game.Name() + " [STAKE]",
		Short:   game.Summary,
		Long:    game.Summary + ".\n\n" + steppedHelp,
		Example: fmt.Sprintf("%s\n  boxman play %s --from alice", example(game), game.Name()),
		Args:    nothingAfterStake,
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			g := &steppedGame{game: game, opening: opening{cmd, game}, staked: len(args) > 0}
			if err := g.opening.check(g.staked); err != nil {
				return err
			}
			if g.visit, err = newVisit(e, cmd); err != nil {
				return err
			}
			if g.staked {
				if g.stake, err = g.Amount(args[0]); err != nil {
					return err
				}
			}
			g.console = e.Console()
			return playHands(g.table, &series, g)
		},
	}
	if flags := firstActionFlags(game); flags != "" {
		cmd.Long += fmt.Sprintf("\n\nWith %s it plays that one action, cashes out, and prints only the end. Otherwise it asks.", flags)
	}
	gameargs.AddOptions(cmd, game.Text.Options)
	addSeriesFlags(cmd, &series)
	addTabFlags(cmd)
	return cmd
}

type steppedGame struct {
	table
	game    *family.Game
	opening opening
	// staked is false if no stake was given, and so no hand is to be opened.
	staked bool
	stake  uint64
	// begun counts the hands so far.
	begun int
	// oneAction means that the flags have played this hand's only action, and a cash-out is to follow.
	oneAction bool
}

// typedAction is an action, with its refusal if the game's rules already forbid it.
type typedAction struct {
	action  *types.Action
	refusal error
}

func (g *steppedGame) begin(ctx context.Context) (*play.State, error) {
	defer func() { g.begun++ }()
	g.oneAction = false
	resume := func(ctx context.Context) (*play.State, error) { return g.games.Resume(ctx, g.game.ID) }
	switch hand, err := cli.Patiently(ctx, g.e, resume); {
	case err != nil:
		return nil, err
	case hand != nil:
		g.e.Notef("Resuming hand %s, which was open", hand.Name())
		if g.opening.complete() {
			g.e.Notef("%s is for a new hand, so it is not played on this one", firstActionFlags(g.game))
		} else if g.staked {
			g.e.Notef("It keeps its own stake and options: nothing new is bet")
		}
		return hand, nil
	case !g.staked:
		return nil, g.noHand()
	}
	terms, err := g.opening.ask(ctx, g.e, g.console)
	switch {
	case errors.Is(err, io.EOF) && (g.live() || g.begun > 0):
		return nil, errLeft
	case errors.Is(err, io.EOF):
		return nil, cli.Usagef("no hand was opened: give %s, or the first action on stdin", firstActionFlags(g.game))
	case err != nil:
		return nil, err
	}
	g.oneAction = g.opening.complete()
	hand, err := cli.Patiently(ctx, g.e, func(ctx context.Context) (*play.State, error) {
		return g.games.Play(ctx, &types.Play{Currency: g.Currency.Code, Stake: g.stake, Terms: terms, ClientSeed: g.clientSeed()})
	})
	if ended, ok := errors.AsType[*tabs.Ended](err); ok && ended.OtherHand != nil && ended.OtherHand.Game() == g.game.ID {
		g.e.Notef("The hand goes on, on chain")
		return ended.OtherHand, nil
	}
	return hand, err
}

func (g *steppedGame) choose(ctx context.Context, hand *play.State, refusal error) (typedAction, error) {
	if g.oneAction {
		if refusal != nil {
			return typedAction{}, refusal
		}
		return typedAction{action: g.game.Stepped.Idle(hand.Open).Move}, nil
	}
	for {
		line, err := g.console.Ask(ctx, g.game.Name()+", or (q)uit>")
		switch {
		case errors.Is(err, io.EOF) && g.opening.complete() && !g.live():
			return typedAction{}, types.Reason_HAND_OPEN.Withf("no new one was opened")
		case err != nil:
			return typedAction{}, err
		}
		// What reads as an action but breaks a rule comes with its error.
		switch own, err := g.game.Text.ReadAction(hand.Open.State.Own(), line); {
		case own.ProtoReflect().IsValid():
			return typedAction{types.NewAction(g.game.ID, own), err}, nil
		case !g.live():
			return typedAction{}, g.console.Blame(err)
		default:
			g.e.Notef("%v", err)
		}
	}
}

func (g *steppedGame) act(ctx context.Context, hand *play.State, typed typedAction) (*play.State, error) {
	if typed.refusal != nil {
		return hand, typed.refusal
	}
	return g.games.Step(ctx, hand, typed.action)
}

// isBadChoice holds for any refusal, since a hand always has a last step that reserves nothing more.
func (g *steppedGame) isBadChoice(err error) bool {
	_, refused := types.ReasonOf(err)
	return refused && !cli.IsError[*tabs.Ended](err)
}

func (g *steppedGame) progress(hand *play.State) progress {
	if bet := hand.Decided; bet != nil {
		return progress{g.game.ID, hand.Tab, bet.Id, bet.Currency, len(bet.Steps), true, bet.Stake, bet.Payout}
	}
	return progress{game: g.game.ID, leg: hand.Tab, id: hand.Open.Id, currency: hand.Open.Currency, steps: len(hand.Open.Steps)}
}

func (g *steppedGame) show(hand *play.State) error {
	now := g.progress(hand)
	if g.oneAction && !now.over {
		return nil
	}
	currency, err := g.Chain.Currency(now.currency)
	if err != nil {
		return fmt.Errorf("hand %d: %w", now.id, err)
	}
	answer, err := houseapi.NewGameBet(currency, hand)
	if err != nil {
		return err
	}
	if now.over {
		return g.e.Print(answer, append(g.words.HandPlayed(hand.Decided), g.verifyHint(hand.Tab, now.id), "")...)
	}
	return g.e.Print(answer, append(g.words.HandInPlay(hand.Open), "")...)
}
