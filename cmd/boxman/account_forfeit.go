package main

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/types"
)

func forfeitCommand(e *env) *cobra.Command {
	var sure bool
	cmd := &cobra.Command{
		Use:   "forfeit HOLD",
		Short: "Give up a held credit and what it has won",
		Long: `Give a held credit, and all that it has won, to the bankroll. Your own chips and other holds stay as they are.
"boxman account show" lists the holds with their numbers.`,
		Example: "  boxman account forfeit 7 --from alice",
		Args:    cobra.ExactArgs(1),
		RunE: e.submitting(func(o *order) (*types.Instruction, error) {
			id, err := strconv.ParseUint(strings.TrimSpace(o.args[0]), 10, 64)
			if err != nil {
				return nil, usagef(`%.30q is no hold's number; "boxman account show" lists them`, o.args[0])
			}
			if !sure {
				err = e.confirmForfeit(o, id)
			}
			return &types.Instruction{Kind: &types.Instruction_ForfeitHold{ForfeitHold: &types.ForfeitHold{Currency: o.currency.Code, HoldId: id}}}, err
		}),
	}
	cmd.Flags().BoolVarP(&sure, "yes", "y", false, "do not ask first, even on a terminal")
	return cmd
}

// confirmForfeit leaves it to the chain to refuse a hold that is not there.
func (e *env) confirmForfeit(o *order, id uint64) error {
	account, err := o.client.Account(o.ctx, e.openSender.Address())
	if err != nil {
		return err
	}
	for _, hold := range o.chain.Rules().Migrated(account.Wallet(o.currency.Code)).GetHolds() {
		if hold.Id == id {
			return e.confirm(o.ctx, fmt.Sprintf("Give up %s?", o.currency.Text(hold.Amount+hold.Staked())))
		}
	}
	return nil
}
