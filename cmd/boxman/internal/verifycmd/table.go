package verifycmd

import (
	"context"
	"encoding/json"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client/verify"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/gameargs"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/render"
	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/types"
)

type verifiedRoundJSON struct {
	Valid          bool   `json:"valid"`
	GroupKeyPinned bool   `json:"groupKeyPinned"`
	Currency       string `json:"currency"`
	verify.Round
	Roll json.RawMessage `json:"roll"`
	// Payouts is null if the node no longer has the blocks that they follow from.
	Payouts []payoutJSON `json:"payouts"`
}

type payoutJSON struct {
	BetID  string        `json:"betId"`
	Player types.Address `json:"player"`
	// Stake is what the roll decided, and Payout what it paid for that, with any bonus.
	Stake  string `json:"stake"`
	Payout string `json:"payout"`
	// Positions are the bets that the roll found.
	Positions []json.RawMessage `json:"positions"`
	Result    json.RawMessage   `json:"result"`
}

func roundCommand(e *cli.Env) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "round N",
		Short: "Check the result and the payouts of a round at a shared table",
		Long: `Fetch a round's roll, check its beacon under the group key, and recompute its seed, commitment and result.
Check that the round named that beacon when it opened. Then recompute what each player was paid, from the
bets that they signed and any that stood from earlier rounds. In crash every tick has a beacon of its own.`,
		Example: `  boxman verify round 1
  boxman verify round 7 --game crash`,
	}
	var id uint64
	game := gameargs.AddTableFlag(cmd, types.Game_CRAPS)
	read := func(text string) (err error) {
		id, err = cli.ParseID("round", text)
		return err
	}
	return verifying(e, cmd, read, func(conn cli.Connection, verifier verify.Verifier) error {
		if game.Shared.Tickets != nil {
			return verifyTicketRound(cmd.Context(), e, conn, verifier, game.ID, id)
		}
		roll, round, err := verifier.Round(cmd.Context(), conn.Currency.Code, id)
		if err != nil {
			return err
		}
		payouts, err := verifier.RoundPayouts(cmd.Context(), conn.Currency.Code, roll)
		switch {
		case verify.Unchecked(err):
			e.Notef("The payouts are not checked: %v", err)
			return printRound(e, conn, verifier, roll, round, nil, "")
		case err != nil:
			return err
		case len(payouts.Bets) == 0:
			return printRound(e, conn, verifier, roll, round, []verify.TableBet{}, fmt.Sprintf("; through block %d it had settled no bet", payouts.Through))
		default:
			paid := fmt.Sprintf("; the payouts of the %s settled through block %d recompute", render.Count(len(payouts.Bets), "player"), payouts.Through)
			return printRound(e, conn, verifier, roll, round, payouts.Bets, paid)
		}
	})
}

// A tableBetID names all of a player's bets in a round, as CURRENCY-ROUND-ADDRESS.
type tableBetID struct {
	currency string
	round    uint64
	player   types.Address
}

var tableBetPattern = regexp.MustCompile(`(?i)^([^-]+)-([^-]+)-(box1.*)$`)

// parseTableBetID gives nil for the id of another kind of bet.
func parseTableBetID(text string) (id *tableBetID, err error) {
	match := tableBetPattern.FindStringSubmatch(strings.TrimSpace(text))
	if match == nil {
		return nil, nil
	}
	id = &tableBetID{currency: strings.ToUpper(match[1])}
	if id.round, err = cli.ParseID("round", match[2]); err != nil {
		return nil, err
	}
	id.player, err = types.ParseAddress(match[3])
	return id, cli.Usage(err)
}

func verifyTableBet(ctx context.Context, e *cli.Env, conn cli.Connection, verifier verify.Verifier, id *tableBetID) (err error) {
	if conn.Currency, err = conn.Chain.Currency(id.currency); err != nil {
		return err
	}
	conn.Codec = conn.Codec.In(id.currency)
	roll, round, err := verifier.Round(ctx, id.currency, id.round)
	if err != nil {
		return err
	}
	bet, err := verifier.PlayerPayout(ctx, id.currency, roll, id.player)
	if err != nil {
		return err
	}
	return printRound(e, conn, verifier, roll, round, []verify.TableBet{bet}, "; the payout recomputes from the player's bets")
}

func printRound(e *cli.Env, conn cli.Connection, verifier verify.Verifier, roll *types.Roll, round verify.Round, bets []verify.TableBet, paid string) (err error) {
	code, words := conn.Currency.Code, e.Narrator(conn.Chain)
	value := verifiedRoundJSON{Valid: true, GroupKeyPinned: verifier.GroupKey != nil, Currency: code, Round: round}
	value.Roll, err = conn.Codec.Marshal(roll)
	if bets != nil {
		value.Payouts = []payoutJSON{}
	}
	var rows [][]string
	for _, bet := range bets {
		stake, payout := craps.Decided(bet.Result.Results)
		payout += bet.Result.Bonus
		value.Payouts = append(value.Payouts, payoutJSON{
			BetID: fmt.Sprintf("%s-%d-%s", code, roll.RoundId, bet.Player), Player: bet.Player,
			Stake: types.FormatAmount(stake, conn.Currency.Decimals), Payout: types.FormatAmount(payout, conn.Currency.Decimals),
			Positions: cli.MarshalAll(conn.Codec, bet.Seat.Positions, &err), Result: cli.MarshalAll(conn.Codec, []*types.RollResult{bet.Result}, &err)[0],
		})
		verdict := "nothing decided"
		if stake > 0 {
			verdict = words.Verdict(code, stake, payout)
		}
		rows = append(rows, []string{words.Names.Short(bet.Player[:]), verdict, words.Results(code, bet.Result)})
	}
	if err != nil {
		return err
	}
	lines := proof(e, verifier, rollLine(roll), round.Steps(), opened(round, "the dice follow")+paid)
	return e.Print(value, slices.Insert(lines, 1, render.Columns(rows)...)...)
}

func opened(round verify.Round, resultFollows string) string {
	if round.OpenedAt == 0 {
		return fmt.Sprintf("%s from this beacon, but the node no longer has the block that named it", resultFollows)
	}
	if len(round.Ticks) > 1 {
		return fmt.Sprintf("block %d named the first of these beacons, before it could be known", round.OpenedAt)
	}
	return fmt.Sprintf("block %d named this beacon, before it could be known", round.OpenedAt)
}

func rollLine(roll *types.Roll) string {
	return fmt.Sprintf("Round %d: rolled %d-%d. %s", roll.RoundId, roll.D1, roll.D2, render.Call(roll.PointBefore, craps.Dice{D1: roll.D1, D2: roll.D2}))
}
