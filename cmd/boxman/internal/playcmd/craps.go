package playcmd

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/gameargs"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/render"
	"github.com/boxman-chain/boxman/types"
)

const crapsCommands = `  bet BET...     hold bets for the next roll, such as pass:10 or place:6:12
  roll [BET...]  place the held bets and these, and roll
  down SPOT...   drop held bets, or else take standing ones down, such as place:6
  show           list the point and the bets
  quit           leave; standing bets stay up`

func crapsCommand(e *cli.Env) *cobra.Command {
	var rolls uint64
	cmd := &cobra.Command{
		Use:   "craps [BET...]",
		Short: "Play craps at a table of your own",
		Long: `Play craps at a table of your own. Bets go down only together with a roll.
With BETs or --rolls it places them, rolls and ends. Otherwise it reads commands from stdin:

` + crapsCommands + `

A script stops at its first error. Bets left standing are rolled by the chain after a timeout.`,
		Example: `  boxman play craps --from alice
  boxman play craps pass:10 field:5 --rolls 50 --from alice
  echo "down place:6" | boxman play craps --from alice`,
		Args: func(_ *cobra.Command, args []string) error { return gameargs.CheckBets(args) },
		RunE: func(cmd *cobra.Command, args []string) error {
			if rolls == 0 || rolls > maxSeries {
				return cli.Usagef("--rolls is from 1 to %d, not %d", maxSeries, rolls)
			}
			v, err := newVisit(e, cmd)
			if err != nil {
				return err
			}
			game := &crapsGame{visit: v}
			if game.session, err = cli.Patiently(cmd.Context(), e, game.readSession); err != nil {
				return err
			}
			defer game.sayWhatIsLeft()
			if len(args) == 0 && !cmd.Flags().Changed("rolls") {
				return game.converse(cmd.Context(), e.Console())
			}
			for ; rolls > 0; rolls, args = rolls-1, nil {
				if err := game.run(cmd.Context(), "roll", args); err != nil || len(game.session.Positions) == 0 {
					return err
				}
			}
			return nil
		},
	}
	cli.AddNumberFlag(cmd, &rolls, "rolls", 1, "roll up to `N` times, stopping once no bet stands")
	return cmd
}

type crapsGame struct {
	*visit
	// session has the point and the positions as last seen.
	session *types.CrapsSession
	held    []*types.Bet
}

type crapsRollJSON struct {
	houseapi.Bet
	Roll json.RawMessage `json:"roll"`
}

func (g *crapsGame) readSession(ctx context.Context) (*types.CrapsSession, error) {
	return g.onChain.CrapsSession(ctx, g.Currency.Code)
}

func (g *crapsGame) converse(ctx context.Context, in *cli.Console) error {
	if in.Live {
		fmt.Fprintf(g.e.Stderr, "%s\n%s\n", crapsCommands, g.words.Layout(g.Currency.Code, g.session.MainPoint, g.session.Positions))
	}
	for {
		line, err := in.Ask(ctx, "craps>")
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		words := strings.Fields(line)
		switch err := g.run(ctx, strings.ToLower(words[0]), words[1:]); {
		case err == nil:
		case in.Live && ctx.Err() == nil && !cli.IsError[*client.UnknownOutcome](err):
			g.e.Notef("%s", g.e.Explain(err))
		default:
			return in.Blame(err)
		}
	}
}

func (g *crapsGame) run(ctx context.Context, command string, args []string) (err error) {
	ctx, cancel := g.e.Patience(ctx)
	defer cancel()
	switch command {
	case "bet", "b":
		return g.hold(args)
	case "roll", "r":
		return g.roll(ctx, args)
	case "down", "d":
		return g.takeDown(ctx, args)
	case "show", "s":
		return g.show(ctx)
	case "help", "?":
		fmt.Fprintln(g.e.Stderr, crapsCommands)
		return nil
	default:
		return cli.Usagef("%.40q is not a command; write bet, roll, down, show or quit", command)
	}
}

func (g *crapsGame) hold(args []string) error {
	bets, err := gameargs.ParseBets(args, g.Currency)
	switch {
	case err != nil:
		return err
	case len(bets) == 0:
		return types.Reason_NO_BETS
	case len(g.held)+len(bets) > gameargs.MaxBetArgs:
		return cli.Usagef("at most %d bets go with one roll", gameargs.MaxBetArgs)
	}
	g.held = append(g.held, bets...)
	return nil
}

func (g *crapsGame) roll(ctx context.Context, args []string) error {
	if len(args) > 0 {
		if err := g.hold(args); err != nil {
			return err
		}
	}
	roll := &types.RollCraps{Currency: g.Currency.Code, Bets: g.held, ClientSeed: g.clientSeed()}
	g.held = nil
	bet, err := g.onChain.RollCraps(ctx, roll)
	if _, refused := types.ReasonOf(err); refused && len(roll.Bets) > 1 {
		return fmt.Errorf("%w; none of the %d bets was placed", err, len(roll.Bets))
	} else if err != nil {
		return err
	}
	outcome := bet.GetCraps()
	g.session = &types.CrapsSession{MainPoint: outcome.GetPointAfter(), Positions: outcome.GetPositions()}
	value, err := g.Codec.Marshal(outcome)
	if err != nil {
		return err
	}
	return g.e.Print(crapsRollJSON{houseapi.NewBet(g.Currency, bet), value},
		g.words.Bet(bet), g.words.Layout(g.Currency.Code, g.session.MainPoint, g.session.Positions), g.verifyHint(nil, bet.Id))
}

func (g *crapsGame) takeDown(ctx context.Context, args []string) error {
	spots, err := gameargs.ParseSpots(args)
	if err != nil {
		return err
	}
	if spots = slices.DeleteFunc(spots, g.drop); len(spots) == 0 && len(args) > 0 {
		return nil
	}
	removed, err := g.onChain.TakeDownCraps(ctx, &types.TakeDownCraps{Currency: g.Currency.Code, Spots: spots})
	if err != nil {
		return err
	}
	value, err := g.Codec.Marshal(&types.CrapsBetsChanged{Player: g.e.OpenSender.Address().Bytes(), Currency: g.Currency.Code, Removed: removed})
	if err != nil {
		return err
	}
	if err := g.e.Print(value, "Took down "+g.words.Positions(g.Currency.Code, removed)); err != nil {
		return err
	}
	return g.refresh(ctx)
}

// drop forgets the held bets on a spot, and reports whether there were any.
func (g *crapsGame) drop(spot *types.Spot) bool {
	before := len(g.held)
	g.held = slices.DeleteFunc(g.held, func(bet *types.Bet) bool { return bet.Type == spot.Type && bet.Target == spot.Target })
	if len(g.held) == before {
		return false
	}
	g.e.Notef("Dropped the held bet on %s", render.Spot(spot.Type, spot.Target))
	return true
}

func (g *crapsGame) refresh(ctx context.Context) error {
	session, err := g.readSession(ctx)
	if err == nil {
		g.session = session
	}
	return err
}

func (g *crapsGame) show(ctx context.Context) error {
	if err := g.refresh(ctx); err != nil {
		return err
	}
	value, err := g.Codec.Marshal(g.session)
	if err != nil {
		return err
	}
	lines := []string{g.words.Layout(g.Currency.Code, g.session.MainPoint, g.session.Positions)}
	for _, bet := range g.held {
		lines = append(lines, fmt.Sprintf("Held for the next roll: %s on %s", g.Currency.Text(bet.Amount), render.Spot(bet.Type, bet.Target)))
	}
	return g.e.Print(value, lines...)
}

func (g *crapsGame) sayWhatIsLeft() {
	if len(g.held) > 0 {
		g.e.Notef("Not placed, since no roll followed: %s", render.Count(len(g.held), "bet"))
	}
	if len(g.session.Positions) > 0 {
		g.e.Notef(`Bets are left standing. Go on with "boxman play craps --from %s --currency %s", or the chain rolls for you every %s.`,
			g.e.From, g.Currency.Code, render.Span(g.Chain.Game(types.Game_CRAPS).GetIdleTimeoutMs()))
	}
}
