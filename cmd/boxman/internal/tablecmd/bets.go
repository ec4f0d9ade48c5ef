package tablecmd

import (
	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/gameargs"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/render"
	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/types"
)

type betJSON struct {
	craps.Description
	Edges []EdgeJSON `json:"edges"`
}

// EdgeJSON is a bet's house edge on one target.
type EdgeJSON struct {
	Target uint32 `json:"target"`
	// Edge is an exact fraction.
	Edge    string `json:"edge"`
	Percent string `json:"percent"`
}

func betsCommand(e *cli.Env) *cobra.Command {
	var chosen *gameargs.TableFlag
	cmd := &cobra.Command{
		Use:   "bets [NAME]",
		Short: "List the bets with their payouts and house edges, or explain one; needs no node",
		Example: `  boxman table bets
  boxman table bets place
  boxman table bets split --game roulette`,
		Args: cobra.MaximumNArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			if hasTickets(chosen.Game) {
				return listSpots(e, chosen.Game, args)
			}
			bets := craps.Describe()
			if len(args) == 1 {
				bet, err := craps.ParseType(args[0])
				if err != nil {
					return cli.Usage(err)
				}
				return e.Print(newBetJSON(bets[bet]), e.Style().Bet(bets[bet])...)
			}
			if !e.JSON {
				return e.PrintLines(e.Style().Bets(bets)...)
			}
			for _, bet := range bets {
				if err := e.Print(newBetJSON(bet)); err != nil {
					return err
				}
			}
			return nil
		},
	}
	chosen = gameargs.AddTableFlag(cmd, types.Game_CRAPS)
	return cmd
}

func newBetJSON(bet craps.Description) betJSON {
	value := betJSON{Description: bet}
	for _, target := range bet.Targets {
		edge := craps.Edge(bet.Type, target)
		value.Edges = append(value.Edges, EdgeJSON{target, edge.RatString(), render.Percent(edge)})
	}
	return value
}
