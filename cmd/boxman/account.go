package main

import (
	"cmp"
	"context"
	"errors"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/view"
	"github.com/boxman-chain/boxman/types"
)

func accountCommand(e *env) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "account",
		Short: "See an account, move its chips, or exclude it from play",
		Example: `  boxman account show alice
  boxman account send bob 1.5 --from alice`,
	}
	cmd.AddCommand(accountShowCommand(e), accountSendCommand(e), vaultCommand(e), excludeCommand(e),
		withdrawCommand(e), forfeitCommand(e), referCommand(e), historyCommand(e))
	return takesAmounts(cmd)
}

// An order is a command's arguments, with what is needed to make an instruction of them.
type order struct {
	connection
	ctx   context.Context
	args  []string
	flags flagReader
}

// submitting returns the work of a command that sends one instruction and prints its receipt.
func (e *env) submitting(build func(*order) (*types.Instruction, error)) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, args []string) error {
		ctx := cmd.Context()
		if _, err := e.sender(ctx); err != nil {
			return err
		}
		conn, err := e.connect(ctx)
		if err != nil {
			return err
		}
		o := &order{conn, ctx, args, flagReader{cmd: cmd}}
		instruction, err := build(o)
		if err := cmp.Or(o.flags.err, err); err != nil {
			return err
		}
		if !namesCurrency(instruction) {
			e.warnIfForAllCurrencies(cmd)
		}
		return e.submit(ctx, instruction)
	}
}

// funds reads an amount of the currency.
func (o *order) funds(text string) (*types.Funds, error) {
	amount, err := o.amount(text)
	return &types.Funds{Currency: o.currency.Code, Amount: amount}, err
}

// payee reads the two arguments WHO AMOUNT.
func (e *env) payee(o *order) (address []byte, amount uint64, err error) {
	to, err := e.address(o.args[0])
	if err != nil {
		if _, notAmount := o.amount(o.args[0]); notAmount == nil {
			return nil, 0, usagef("give the key's name or address first, and then the amount")
		}
		return nil, 0, err
	}
	amount, err = o.amount(o.args[1])
	return to.Bytes(), amount, err
}

func accountSendCommand(e *env) *cobra.Command {
	return &cobra.Command{
		Use:   "send TO AMOUNT",
		Short: "Send chips to a key's name or an address",
		Long: `Send chips to a key's name or an address. If it has no account yet, this opens one, and the sender
pays the currency's account fee on top of the amount.`,
		Example: "  boxman account send bob 1.5 --from alice",
		Args:    cobra.ExactArgs(2),
		RunE: e.submitting(func(o *order) (*types.Instruction, error) {
			to, amount, err := e.payee(o)
			return &types.Instruction{Kind: &types.Instruction_Transfer{Transfer: &types.Transfer{Currency: o.currency.Code, Amount: amount, To: to}}}, err
		}),
	}
}

func vaultCommand(e *env) *cobra.Command {
	deposit := &cobra.Command{
		Use:     "deposit AMOUNT",
		Aliases: []string{"in"},
		Short:   "Move chips from the balance into the vault",
		Example: "  boxman account vault deposit 100 --from alice",
		Args:    cobra.ExactArgs(1),
		RunE: e.submitting(func(o *order) (*types.Instruction, error) {
			funds, err := o.funds(o.args[0])
			return &types.Instruction{Kind: &types.Instruction_VaultDeposit{VaultDeposit: funds}}, err
		}),
	}
	withdraw := &cobra.Command{
		Use:     "withdraw AMOUNT",
		Aliases: []string{"out"},
		Short:   "Move chips from the vault back to the balance",
		Example: "  boxman account vault withdraw 100 --from alice",
		Args:    cobra.ExactArgs(1),
		RunE: e.submitting(func(o *order) (*types.Instruction, error) {
			funds, err := o.funds(o.args[0])
			return &types.Instruction{Kind: &types.Instruction_VaultWithdraw{VaultWithdraw: funds}}, err
		}),
	}
	return groupOf("vault", "Put chips where they cannot be bet, or take them out", deposit, withdraw)
}

// groupOf returns a command that only holds others, with their examples as its own.
func groupOf(name, short string, children ...*cobra.Command) *cobra.Command {
	cmd := &cobra.Command{Use: name, Short: short}
	for _, child := range children {
		cmd.AddCommand(child)
		cmd.Example = strings.TrimPrefix(cmd.Example+"\n"+child.Example, "\n")
	}
	return cmd
}

func excludeCommand(e *env) *cobra.Command {
	var sure bool
	cmd := &cobra.Command{
		Use:   "exclude DURATION",
		Short: "Bar yourself from new wagers for a time",
		Long: `Bar yourself from new wagers for a time, such as 90s, 10m, 24h, 30d or 1y. Nobody can shorten or lift
an exclusion. Standing bets are still decided, and chips can still be sent or withdrawn.`,
		Example: "  boxman account exclude 30d --from alice",
		Args:    cobra.ExactArgs(1),
		RunE: e.submitting(func(o *order) (*types.Instruction, error) {
			ms, err := parseDurationMs(o.args[0])
			if err == nil && !sure {
				err = e.confirm(o.ctx, "Exclude "+view.Safe(e.from)+" for "+view.Span(ms)+"?")
			}
			return &types.Instruction{Kind: &types.Instruction_SelfExclude{SelfExclude: &types.SelfExclude{DurationMs: ms}}}, err
		}),
	}
	cmd.Flags().BoolVarP(&sure, "yes", "y", false, "do not ask first, even on a terminal")
	return cmd
}

// confirm asks before what cannot be undone, if there is a terminal to ask on.
func (e *env) confirm(ctx context.Context, question string) error {
	in := e.console()
	if !in.live {
		return nil
	}
	answer, err := in.ask(ctx, question+" This cannot be undone. (yes/no)")
	switch answer = strings.ToLower(answer); {
	case answer == "y" || answer == "yes":
		return nil
	case err == nil || errors.Is(err, io.EOF):
		return errors.New("nothing was changed")
	default:
		return err
	}
}

func withdrawCommand(e *env) *cobra.Command {
	var destination string
	var sure bool
	cmd := &cobra.Command{
		Use:   "withdraw AMOUNT",
		Short: "Cash out: burn chips, for the operator to pay",
		Long: `Burn chips. The chain records a numbered withdrawal, which the operator pays outside the chain.
The destination is public.`,
		Example: "  boxman account withdraw 50 --to cage-7 --from alice",
		Args:    cobra.ExactArgs(1),
		RunE: e.submitting(func(o *order) (*types.Instruction, error) {
			amount, err := o.amount(o.args[0])
			withdraw := &types.Withdraw{Currency: o.currency.Code, Amount: amount, Destination: strings.TrimSpace(destination)}
			if withdraw.Destination == "" && o.flags.cmd.Flags().Changed("to") {
				return nil, usagef("--to is blank; name a destination, or leave the flag out")
			}
			if withdraw.Destination == "" && err == nil {
				e.warnf("without --to, %s is burned and the operator is not told where to pay it", o.currency.Text(amount))
				if !sure {
					err = e.confirm(o.ctx, "Withdraw with no destination?")
				}
			}
			return &types.Instruction{Kind: &types.Instruction_Withdraw{Withdraw: withdraw}}, err
		}),
	}
	cmd.Flags().StringVar(&destination, "to", "", "where the operator should pay, as `TEXT` of up to 128 bytes")
	cmd.Flags().BoolVarP(&sure, "yes", "y", false, "without --to, do not ask first, even on a terminal")
	return cmd
}

func referCommand(e *env) *cobra.Command {
	return &cobra.Command{
		Use:     "refer REFERRER",
		Short:   "Name who referred you; it can be done once",
		Example: "  boxman account refer bob --from alice",
		Args:    cobra.ExactArgs(1),
		RunE: e.submitting(func(o *order) (*types.Instruction, error) {
			referrer, err := e.address(o.args[0])
			return &types.Instruction{Kind: &types.Instruction_SetReferrer{SetReferrer: &types.SetReferrer{Referrer: referrer.Bytes()}}}, err
		}),
	}
}
