package main

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"time"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/view"
	"github.com/boxman-chain/boxman/gateway/payout"
	"github.com/boxman-chain/boxman/types"
)

type paymentJSON struct {
	Player    types.Address `json:"player"`
	Kind      string        `json:"kind"`
	Currency  string        `json:"currency"`
	House     string        `json:"house,omitempty"`
	Amount    string        `json:"amount"`
	Reference string        `json:"reference"`
	Status    payout.Status `json:"status"`
	Height    uint64        `json:"height,omitempty"`
	Error     string        `json:"error,omitempty"`
}

type payFlags struct {
	dryRun       bool
	least, house string
}

// adminWithRewards is the admin command with the one subcommand that needs a gateway.
func adminWithRewards(e *env) *cobra.Command {
	admin := adminCommand(e)
	admin.AddCommand(payRewardsCommand(e))
	return admin
}

func payRewardsCommand(e *env) *cobra.Command {
	var f payFlags
	cmd := &cobra.Command{
		Use:   "pay-rewards",
		Short: "Pay the rakeback and referral commission that a gateway has accrued",
		Long: `Credit each player what a gateway says they are owed, as a cashier or an admin: so use
only a gateway of your own. Nothing is paid twice, however often or from how many
machines it runs. It pays every currency unless --currency names one.

A house owes the rewards for bets on its tabs, and pays them from its own balance, with its own key.
With that key as --from too, and no cashier's role, the casino's rewards are only listed.`,
		Example: `  boxman admin pay-rewards --dry-run
  boxman admin pay-rewards --min 0.5 --from cashier --gateway https://casino.example
  boxman admin pay-rewards --house myhouse --from myhouse`,
	}
	openGateway := e.gatewayFlag(cmd)
	cmd.Flags().BoolVar(&f.dryRun, "dry-run", false, "list what is due and send nothing")
	cmd.Flags().StringVar(&f.least, "min", "0", "leave a reward to grow while less than this `AMOUNT` is owed")
	cmd.Flags().StringVar(&f.house, "house", "", "also pay, from its balance, what the house with this key's name or `ADDR` owes")
	cmd.RunE = func(cmd *cobra.Command, _ []string) (err error) {
		var payer payout.Payer
		if payer.Gateway, err = openGateway(); err != nil {
			return err
		}
		if err := e.setUpPayer(cmd.Context(), &payer, f); err != nil {
			return err
		}
		return e.payRewards(cmd.Context(), payer)
	}
	return untimed(cmd)
}

func (e *env) setUpPayer(ctx context.Context, payer *payout.Payer, f payFlags) error {
	ctx, cancel := e.patience(ctx)
	defer cancel()
	least, err := types.ParseSum(f.least, types.MaxDecimals)
	if err != nil {
		return usagef("--min: %w", err)
	}
	payer.Min, _ = new(big.Rat).SetString(types.FormatBig(least.Big(), types.MaxDecimals))
	if f.house != "" {
		house, err := e.address(f.house)
		if err != nil {
			return err
		}
		payer.House = &house
	}
	if !f.dryRun {
		if payer.Cashier, err = e.sender(ctx); err != nil {
			return err
		}
	}
	conn, err := e.connect(ctx)
	if err != nil {
		return err
	}
	if payer.Chain = conn.chain; e.askedCurrency() != "" {
		payer.Currency = conn.currency.Code
	}
	switch {
	case f.dryRun || payer.House == nil:
	case *payer.House != payer.Cashier.Address():
		key, err := e.keyNamed(ctx, f.house)
		if err != nil {
			return fmt.Errorf("a house pays with its own key: %w", err)
		}
		payer.HouseSender = conn.client.Sender(key)
	case conn.chain.May(*payer.House, types.Grant_CASHIER):
		payer.HouseSender = payer.Cashier
	default:
		payer.HouseSender, payer.Cashier = payer.Cashier, nil
	}
	return nil
}

// payRewards gives up when --timeout passes without any payment ending.
func (e *env) payRewards(ctx context.Context, payer payout.Payer) error {
	ctx, progress, stop := e.whileProgressing(ctx)
	defer stop()
	var printErr, firstFailure error
	counts, names := map[payout.Status]int{}, e.names()
	err := payer.Run(ctx, func(p payout.Payment) {
		progress()
		counts[p.Status]++
		firstFailure = cmp.Or(firstFailure, p.Err)
		printErr = cmp.Or(printErr, e.printPayment(p, cmp.Or(names[p.Player], p.Player.String())))
	})
	if firstFailure != nil {
		firstFailure = fmt.Errorf("%s failed, and can be tried again: %w", view.Count(counts[payout.Failed], "payment"), firstFailure)
	}
	if err := cmp.Or(firstFailure, err, printErr); err != nil {
		if cause := context.Cause(ctx); cause != nil {
			return fmt.Errorf("%w after %s; it is safe to run again", cause, view.Count(counts[payout.Paid], "payment"))
		}
		return err
	}
	switch {
	case e.json:
	case payer.Cashier == nil && payer.HouseSender == nil:
		e.notef("%s due; nothing was sent", view.Count(counts[payout.Due], "reward"))
	default:
		e.notef("%s paid", view.Count(counts[payout.Paid], "reward"))
	}
	return nil
}

// whileProgressing returns a context that ends once --timeout has passed since the last call of progress.
func (e *env) whileProgressing(ctx context.Context) (_ context.Context, progress, stop func()) {
	if e.timeout == 0 {
		return ctx, func() {}, func() {}
	}
	ctx, cancel := context.WithCancelCause(ctx)
	timer := time.AfterFunc(e.timeout, func() { cancel(context.DeadlineExceeded) })
	return ctx, func() { timer.Reset(e.timeout) }, func() { timer.Stop(); cancel(nil) }
}

func (e *env) printPayment(p payout.Payment, name string) error {
	value := paymentJSON{p.Player, p.Kind, p.CurrencyID, p.House, p.Owed, p.Reference, p.Status, p.Height, ""}
	outcome := map[payout.Status]string{payout.Due: "due", payout.Paid: "paid", payout.PaidBefore: "skipped: paid since the gateway last looked"}[p.Status]
	if p.Err != nil {
		value.Error = e.explain(p.Err)
		outcome = "failed: " + value.Error
	}
	return e.print(value, view.Safe(fmt.Sprintf("%s %s of %s for %s, %s", p.Owed, p.CurrencyID, p.Kind, name, outcome)))
}
