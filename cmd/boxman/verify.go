package main

import (
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client/gatewayapi"
	"github.com/boxman-chain/boxman/client/verify"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/view"
	"github.com/boxman-chain/boxman/types"
)

const groupKeySize = 96

func verifyCommand(e *env) *cobra.Command {
	return groupOf("verify", "Recompute a result from its seeds, or check a bet or a round on chain",
		verifyDiceCommand(e), verifyLimboCommand(e), verifyBetCommand(e), verifyRoundCommand(e))
}

// verifying gives a command its --group-key. It hands the argument to read, and then runs check.
func (e *env) verifying(cmd *cobra.Command, read func(string) error, check func(connection, verify.Verifier) error) *cobra.Command {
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
				return usagef("--group-key is %d hex digits", 2*groupKeySize)
			}
		}
		conn, err := e.connect(cmd.Context())
		if err != nil {
			return err
		}
		verifier.Client = conn.client
		if err = check(conn, verifier); errors.Is(err, verify.ErrInvalid) {
			return errors.Join(err, e.print(map[string]any{"valid": false, "reason": err.Error()}))
		}
		return err
	}
	return cmd
}

type verifiedBetJSON struct {
	Valid          bool `json:"valid"`
	GroupKeyPinned bool `json:"groupKeyPinned"`
	// Seeds are those of the first step.
	verify.Seeds
	// Result is what "verify dice" or "verify limbo" gives for the seeds.
	Result string          `json:"result,omitempty"`
	Steps  []verify.Step   `json:"steps"`
	Bet    json.RawMessage `json:"bet"`
}

func verifyBetCommand(e *env) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "bet ID",
		Short: "Check a decided bet against its beacon and what its player signed",
		Long: `Fetch a decided bet, check its beacon under the group key, and recompute its outcome and payout. Then
check that it was sealed, on the terms that its player signed, in the block before that beacon's height.
The seeds that it prints work in any verifier of the provably fair format.

A tab's bet, such as t5-1-12, can be checked once the tab has rotated or closed. Its record comes from a
gateway, and is held to the house's commitment and to the transcript that the chain settled.

A bet at the global table, such as DBC-7-box1…, is checked as "verify round" does, for that player alone.`,
		Example: `  boxman verify bet 1
  boxman verify bet t5-1-12 --gateway https://casino.example`,
	}
	var leg *types.TabLeg
	var id uint64
	var atTable *tableBetID
	var gateway *gatewayapi.Client
	openGateway := e.gatewayFlag(cmd)
	read := func(text string) (err error) {
		if atTable, err = parseTableBetID(text); atTable != nil || err != nil {
			return err
		}
		if leg, id, err = parseBetID(text); leg != nil {
			gateway, err = openGateway()
		}
		return err
	}
	return e.verifying(cmd, read, func(conn connection, verifier verify.Verifier) error {
		if atTable != nil {
			return e.verifyTableBet(cmd.Context(), conn, verifier, atTable)
		}
		if leg != nil {
			return e.verifyTabBet(cmd.Context(), conn, verifier, gateway, types.BetName(leg, id))
		}
		bet, steps, err := verifier.Bet(cmd.Context(), id)
		if err != nil {
			return err
		}
		return e.printVerified(conn, verifier, bet, steps,
			fmt.Sprintf("%s placed it in block %d, before its beacon could be known", e.names().Of(bet.Player), steps[0].Height-1))
	})
}

func (e *env) printVerified(conn connection, verifier verify.Verifier, bet *types.BetSettled, steps []verify.Step, sealed string) (err error) {
	value := verifiedBetJSON{Valid: true, GroupKeyPinned: verifier.GroupKey != nil, Seeds: steps[0].Seeds, Steps: steps}
	if value.Bet, err = conn.codec.Marshal(bet); err != nil {
		return err
	}
	if dice := bet.GetDice(); dice != nil {
		value.Result = view.Hundredths(uint64(dice.Roll))
	} else if limbo := bet.GetLimbo(); limbo != nil {
		value.Result = view.Hundredths(limbo.Result)
	}
	return e.print(value, e.proof(verifier, e.narrator(conn.chain).Bet(bet), steps, sealed)...)
}

// proof lists the inputs of a result that has passed.
func (e *env) proof(verifier verify.Verifier, result string, steps []verify.Step, sealed string) []string {
	var rows [][]string
	var before verify.Step
	for i, step := range steps {
		if i == 0 || step.ClientSeed != before.ClientSeed || step.Nonce != before.Nonce {
			rows = append(rows, []string{"client seed", view.Exact(step.ClientSeed)}, []string{"nonce", fmt.Sprint(step.Nonce)})
		}
		if step.GroupKey.String() != before.GroupKey.String() {
			rows = append(rows, []string{"group key", step.GroupKey.String()})
		}
		if step.Height != 0 {
			rows = append(rows, []string{fmt.Sprint("beacon ", step.Height), step.Signature.String()})
		}
		seed := step.ServerSeed
		if step.DrawsBefore > 0 {
			seed += fmt.Sprintf(", skipping %s", view.Count(int(step.DrawsBefore), "draw"))
		}
		rows, before = append(rows, []string{"server seed", seed}), step
	}
	lines := append(append([]string{result}, view.Columns(rows)...), e.style().Green("Valid")+": "+sealed)
	if verifier.GroupKey == nil && e.trust == nil && before.Height != 0 {
		lines = append(lines, e.style().Dim("The group key came from the node; pin your own with --group-key"))
	}
	return lines
}
