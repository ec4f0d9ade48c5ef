package accountcmd

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/types"
)

func forfeitCommand(e *cli.Env) *cobra.Command {
	var sure bool
	cmd := &cobra.Command{
		Use:   "forfeit HOLD",
		Short: "Give up a held credit and what it has won",
		Long: `Give a held credit, and all that it has won, to the bankroll. Your own chips and other holds stay as they are.
"boxman account show" lists the holds with their numbers.`,
		Example: "  boxman account forfeit 7 --from alice",
		Args:    cobra.ExactArgs(1),
		RunE: e.Submitting(func(o *cli.Order) (*types.Instruction, error) {
			id, err := strconv.ParseUint(strings.TrimSpace(o.Args[0]), 10, 64)
			if err != nil {
				return nil, cli.Usagef(`%.30q is no hold's number; "boxman account show" lists them`, o.Args[0])
			}
			if !sure {
				err = confirmForfeit(e, o, id)
			}
			return &types.Instruction{Kind: &types.Instruction_ForfeitHold{ForfeitHold: &types.ForfeitHold{Currency: o.Currency.Code, HoldId: id}}}, err
		}),
	}
	cmd.Flags().BoolVarP(&sure, "yes", "y", false, "do not ask first, even on a terminal")
	return cmd
}

// confirmForfeit leaves it to the chain to refuse a hold that is not there.
func confirmForfeit(e *cli.Env, o *cli.Order, id uint64) error {
	account, err := o.Client.Account(o.Ctx, e.OpenSender.Address())
	if err != nil {
		return err
	}
	for _, hold := range o.Chain.Rules().Migrated(account.Wallet(o.Currency.Code)).GetHolds() {
		if hold.Id == id {
			return e.Confirm(o.Ctx, fmt.Sprintf("Give up %s?", o.Currency.Text(hold.Amount+hold.Staked())))
		}
	}
	return nil
}
