package tablecmd

import (
	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/render"
	"github.com/boxman-chain/boxman/games/craps"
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
	return &cobra.Command{
		Use:   "bets [NAME]",
		Short: "List the bets with their payouts and house edges, or explain one; needs no node",
		Example: `  boxman table bets
  boxman table bets place`,
		Args: cobra.MaximumNArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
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
}

func newBetJSON(bet craps.Description) betJSON {
	value := betJSON{Description: bet}
	for _, target := range bet.Targets {
		edge := craps.Edge(bet.Type, target)
		value.Edges = append(value.Edges, EdgeJSON{target, edge.RatString(), render.Percent(edge)})
	}
	return value
}
