package tabcmd

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client/tabs"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/render"
	"github.com/boxman-chain/boxman/types"
)

func closeCommand(e *cli.Env) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "close",
		Short: "Close the tab and move what is in it back to your balance",
		Long: `Close the tab with the house and wait for the payout. If the house does not settle, claim on chain.
A hand that is open in a signed tab is then finished on chain, and the tab pays after it.`,
		Example: "  boxman tab close --from alice",
		RunE: onTab(e, func(ctx context.Context, tab *tabs.Tab, conn cli.Connection) error {
			outcome, err := tab.Close(ctx)
			return printOutcome(e, conn, outcome, err)
		}),
	}
	AddHouseFlags(cmd)
	return cmd
}

func claimCommand(e *cli.Env) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "claim",
		Short: "Close the tab on chain, without the house's help",
		Long: `Close the tab on chain with your last receipt and any unanswered move. The house must then reveal its
seed and a transcript that leads to that receipt, or forfeit its stake to you. The command waits for
that until --timeout; the payout comes whether or not you wait.

A tab takes one claim. Without the tab's file in this home the claim has no receipt, and the house may
settle at any earlier move: it can pay as little as the lowest balance since the last rotation.`,
		Example: "  boxman tab claim --from alice",
		RunE: onTab(e, func(ctx context.Context, tab *tabs.Tab, conn cli.Connection) error {
			if err := confirmClaim(ctx, e, conn); err != nil {
				return err
			}
			outcome, err := tab.Claim(ctx)
			return printOutcome(e, conn, outcome, err)
		}),
	}
	addUnusedGatewayFlag(cmd)
	return cmd
}

// addUnusedGatewayFlag lets a script give every tab command the same flags.
func addUnusedGatewayFlag(cmd *cobra.Command) {
	cmd.Flags().String("gateway", "", "a gateway's `URL`, which this command does not need")
}

// confirmClaim gives a person the chance to fetch their receipts first.
func confirmClaim(ctx context.Context, e *cli.Env, conn cli.Connection) error {
	console := e.Console()
	if !console.Live {
		return nil
	}
	player, err := e.Address(e.SignerName())
	if err != nil {
		return err
	}
	status, err := tabs.Read(ctx, conn.Client, tabsDir(e), player, conn.Currency.Code)
	if err != nil || status.Signed || status.Hosted || status.Tab.Status > types.Tab_ANNOUNCED {
		return err
	}
	answer, err := console.Ask(ctx, "This home has no receipts for the tab, so the house could pay its lowest balance since the last rotation. Claim all the same? (yes/no)")
	if answer = strings.ToLower(answer); err == nil && answer != "yes" && answer != "y" || errors.Is(err, io.EOF) {
		return errors.New("no claim was made")
	}
	return err
}

func watchCommand(e *cli.Env) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "watch",
		Short: "Follow the tab to its payout, and claim if the house announces a close",
		Long: `Follow the tab on chain until it pays. If the house announces a close, claim with your last receipt:
a player who does not can be paid as little as the lowest balance since the last rotation.
It can run beside "boxman play --tab" in the same home.`,
		Example: "  boxman tab watch --from alice",
		RunE: onTab(e, func(ctx context.Context, tab *tabs.Tab, conn cli.Connection) error {
			outcome, err := tab.Watch(ctx, func(record *types.Tab, height uint64) {
				value, err := newChainTabJSON(conn, record, height)
				if err == nil {
					err = e.Print(value, fmt.Sprintf("Block %d: %s", height, e.Narrator(conn.Chain).TabState(record)))
				}
				if err != nil {
					e.Notef("Still watching, but the tab cannot be shown: %v", err)
				}
			})
			if errors.Is(err, context.Canceled) {
				return nil
			}
			return printOutcome(e, conn, outcome, err)
		}),
	}
	addUnusedGatewayFlag(cmd)
	return cmd
}

// PaidTabJSON is a tab that has ended.
type PaidTabJSON struct {
	Height uint64 `json:"height"`
	TabID  uint64 `json:"tabId"`
	// Status is CLOSED.
	Status    string `json:"status"`
	Currency  string `json:"currency"`
	Payout    string `json:"payout"`
	Forfeited bool   `json:"forfeited"`
}

// printOutcome takes a claim that is in a block as done, even if the wait for its answer was cut short.
func printOutcome(e *cli.Env, conn cli.Connection, outcome tabs.Outcome, failure error) error {
	stopped := errors.Is(failure, context.DeadlineExceeded) || errors.Is(failure, context.Canceled)
	if failure != nil && (!stopped || outcome.Tab.GetStatus() != types.Tab_CLAIMED) {
		return failure
	}
	if closed := outcome.Closed; closed != nil {
		payout := types.FormatAmount(closed.Payout, conn.Currency.Decimals)
		return e.Print(PaidTabJSON{outcome.Height, closed.TabId, "CLOSED", conn.Currency.Code, payout, closed.Forfeited}, outcomeLine(e, conn, outcome))
	}
	value, err := newChainTabJSON(conn, outcome.Tab, outcome.Height)
	if err != nil {
		return err
	}
	return e.Print(value, outcomeLine(e, conn, outcome))
}

func outcomeLine(e *cli.Env, conn cli.Connection, outcome tabs.Outcome) string {
	words := plainWords(e, conn)
	switch {
	case outcome.Closed != nil:
		return words.TabClosed(outcome.Closed)
	case outcome.Tab.GetStatus() == types.Tab_FINISHING && outcome.Tab.Hand != nil:
		return fmt.Sprintf("%s. Play it with %s", words.TabState(outcome.Tab), ResumeCommand(e, conn, outcome.Tab.Hand.Kind()))
	default:
		return fmt.Sprintf(`%s. Follow it with "boxman tab watch %s"`, words.TabState(outcome.Tab), tabFlags(e, conn))
	}
}

// plainWords is a narrator without colour, for notes and errors.
func plainWords(e *cli.Env, conn cli.Connection) render.Narrator {
	return render.Narrator{Chain: conn.Chain, Names: e.Names()}
}
