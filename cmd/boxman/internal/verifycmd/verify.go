// Package verifycmd holds "boxman verify", which checks bets and rounds.
package verifycmd

import (
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client/gatewayapi"
	"github.com/boxman-chain/boxman/client/verify"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/render"
	"github.com/boxman-chain/boxman/types"
)

const groupKeySize = 96

// Command returns "boxman verify".
func Command(e *cli.Env) *cobra.Command {
	return cli.GroupOf("verify", "Recompute a result from its seeds, or check a bet or a round on chain",
		append(offlineCommands(e), betCommand(e), roundCommand(e))...)
}

// verifying gives a command its --group-key. It hands the argument to read, and then runs check.
func verifying(e *cli.Env, cmd *cobra.Command, read func(string) error, check func(cli.Connection, verify.Verifier) error) *cobra.Command {
	var keyText string
	cmd.Flags().StringVar(&keyText, "group-key", "", "the validators' key in `HEX`, from a source that you trust (default: ask the node)")
	cmd.Args = cobra.ExactArgs(1)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		err := read(args[0])
		if err != nil {
			return err
		}
		var verifier verify.Verifier
		if cmd.Flags().Changed("group-key") {
			verifier.GroupKey, err = hex.DecodeString(strings.TrimPrefix(strings.ToLower(strings.TrimSpace(keyText)), "0x"))
			if err != nil || len(verifier.GroupKey) != groupKeySize {
				return cli.Usagef("--group-key is %d hex digits", 2*groupKeySize)
			}
		}
		conn, err := e.Connect(cmd.Context())
		if err != nil {
			return err
		}
		verifier.Client = conn.Client
		if err = check(conn, verifier); errors.Is(err, verify.ErrInvalid) {
			return errors.Join(err, e.Print(map[string]any{"valid": false, "reason": err.Error()}))
		}
		return err
	}
	return cmd
}

// VerifiedBetJSON is a bet that has passed its checks.
type VerifiedBetJSON struct {
	Valid          bool `json:"valid"`
	GroupKeyPinned bool `json:"groupKeyPinned"`
	// Seeds are those of the first step or tick.
	verify.Seeds
	// Result is what "verify dice" or "verify limbo" gives for the seeds.
	Result string          `json:"result,omitempty"`
	Steps  []verify.Step   `json:"steps"`
	Bet    json.RawMessage `json:"bet"`
}

func betCommand(e *cli.Env) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "bet ID",
		Short: "Check a decided bet against its beacon and what its player signed",
		Long: `Fetch a decided bet, check its beacon under the group key, and recompute its outcome and payout. Then
check that it was sealed, on the terms that its player signed, in the block before that beacon's height.
The seeds that it prints work in any verifier of the provably fair format.

A tab's bet, such as t5-1-12, can be checked once the tab has rotated or closed. Its record comes from a
gateway, and is held to the house's commitment and to the transcript that the chain settled.

A bet at the table of another game than craps has a number too. Its terms are rebuilt from the transactions
with which its player joined the round, left it and cashed out.

A bet at the craps table, such as DBC-7-box1…, is checked as "verify round" does, for that player alone.`,
		Example: `  boxman verify bet 1
  boxman verify bet t5-1-12 --gateway https://casino.example`,
	}
	var leg *types.TabLeg
	var id uint64
	var atTable *tableBetID
	var gateway *gatewayapi.Client
	openGateway := e.GatewayFlag(cmd)
	read := func(text string) (err error) {
		if atTable, err = parseTableBetID(text); atTable != nil || err != nil {
			return err
		}
		if leg, id, err = parseBetID(text); leg != nil {
			gateway, err = openGateway()
		}
		return err
	}
	return verifying(e, cmd, read, func(conn cli.Connection, verifier verify.Verifier) error {
		if atTable != nil {
			return verifyTableBet(cmd.Context(), e, conn, verifier, atTable)
		}
		if leg != nil {
			return verifyTabBet(cmd.Context(), e, conn, verifier, gateway, types.BetName(leg, id))
		}
		bet, steps, err := verifier.Bet(cmd.Context(), id)
		if err != nil {
			return err
		}
		return printVerified(e, conn, verifier, bet, steps, e.Names().Of(bet.Player)+" "+placed(bet, steps[0].Height))
	})
}

func placed(bet *types.BetSettled, firstBeacon uint64) string {
	if bet.RoundId != 0 {
		return fmt.Sprintf("signed it in time for round %d, which named beacon %d before that could be known", bet.RoundId, firstBeacon)
	}
	return fmt.Sprintf("placed it in block %d, before its beacon could be known", firstBeacon-1)
}

func printVerified(e *cli.Env, conn cli.Connection, verifier verify.Verifier, bet *types.BetSettled, steps []verify.Step, sealed string) (err error) {
	value := VerifiedBetJSON{Valid: true, GroupKeyPinned: verifier.GroupKey != nil, Seeds: steps[0].Seeds, Steps: steps}
	if value.Bet, err = conn.Codec.Marshal(bet); err != nil {
		return err
	}
	if dice := bet.GetDice(); dice != nil {
		value.Result = render.Hundredths(uint64(dice.Roll))
	} else if limbo := bet.GetLimbo(); limbo != nil {
		value.Result = render.Hundredths(limbo.Result)
	}
	return e.Print(value, proof(e, verifier, e.Narrator(conn.Chain).Bet(bet), steps, sealed)...)
}

// proof lists the inputs of a result that has passed.
func proof(e *cli.Env, verifier verify.Verifier, result string, steps []verify.Step, sealed string) []string {
	var rows [][]string
	var before verify.Step
	for i, step := range steps {
		if i == 0 || step.ClientSeed != before.ClientSeed || step.Nonce != before.Nonce {
			rows = append(rows, []string{"client seed", render.Exact(step.ClientSeed)}, []string{"nonce", fmt.Sprint(step.Nonce)})
		}
		if step.GroupKey.String() != before.GroupKey.String() {
			rows = append(rows, []string{"group key", step.GroupKey.String()})
		}
		if step.Height != 0 {
			rows = append(rows, []string{fmt.Sprint("beacon ", step.Height), step.Signature.String()})
		}
		seed := step.ServerSeed
		if step.DrawsBefore > 0 {
			seed += fmt.Sprintf(", skipping %s", render.Count(int(step.DrawsBefore), "draw"))
		}
		rows, before = append(rows, []string{"server seed", seed}), step
	}
	lines := append(append([]string{result}, render.Columns(rows)...), e.Style().Green("Valid")+": "+sealed)
	if verifier.GroupKey == nil && e.Trust == nil && before.Height != 0 {
		lines = append(lines, e.Style().Dim("The group key came from the node; pin your own with --group-key"))
	}
	return lines
}
