package verifycmd

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"

	"github.com/boxman-chain/boxman/client/verify"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/render"
	"github.com/boxman-chain/boxman/types"
)

type ticketRoundJSON struct {
	verifiedRoundJSON
	Game string `json:"game"`
	// Payouts takes the place of those of craps, and is null likewise.
	Payouts []ticketJSON `json:"payouts"`
	// Unpaid counts the tickets that nobody has settled yet.
	Unpaid int `json:"unpaid"`
}

type ticketJSON struct {
	BetID  string          `json:"betId"`
	Player types.Address   `json:"player"`
	Stake  string          `json:"stake"`
	Payout string          `json:"payout"`
	Result json.RawMessage `json:"result"`
}

func verifyTicketRound(ctx context.Context, e *cli.Env, conn cli.Connection, verifier verify.Verifier, game types.Game, id uint64) error {
	table, words := types.TableID{Game: game, Currency: conn.Currency.Code}, e.Narrator(conn.Chain)
	roll, round, err := verifier.RoundAt(ctx, table, id)
	if err != nil {
		return err
	}
	value := ticketRoundJSON{Game: game.Name()}
	value.Valid, value.GroupKeyPinned, value.Currency, value.Round = true, verifier.GroupKey != nil, table.Currency, round
	sealed := opened(round, "the result follows")
	tickets, err := verifier.RoundTickets(ctx, table, roll, round)
	switch {
	case verify.Unchecked(err):
		e.Notef("The payouts are not checked: %v", err)
		tickets = verify.Tickets{}
	case err != nil:
		return err
	default:
		value.Payouts, value.Unpaid, sealed = []ticketJSON{}, tickets.Unpaid, sealed+paidOut(tickets)
	}
	value.Roll, err = conn.Codec.Marshal(roll)
	var rows [][]string
	for _, bet := range tickets.Paid {
		value.Payouts = append(value.Payouts, ticketJSON{
			BetID: types.BetName(nil, bet.Id), Player: types.Address(bet.Player),
			Stake: types.FormatAmount(bet.Stake, conn.Currency.Decimals), Payout: types.FormatAmount(bet.Payout, conn.Currency.Decimals),
			Result: cli.MarshalAll(conn.Codec, []*types.Outcome{bet.AsOutcome()}, &err)[0],
		})
		rows = append(rows, []string{words.Names.Short(bet.Player), words.Verdict(table.Currency, bet.Stake, bet.Payout), fmt.Sprint("bet ", bet.Id)})
	}
	if err != nil {
		return err
	}
	lines := proof(e, verifier, fmt.Sprintf("Round %d of %s: %s", id, game.Name(), render.Describe(roll.Drawn)), round.Steps(), sealed)
	return e.Print(value, slices.Insert(lines, 1, render.Columns(rows)...)...)
}

func paidOut(tickets verify.Tickets) (text string) {
	if len(tickets.Paid) > 0 {
		text = "; the payouts of " + render.Count(len(tickets.Paid), "player") + " recompute"
	}
	if tickets.Unpaid > 0 {
		text += "; " + render.Count(tickets.Unpaid, "bet") + " still to be paid"
	}
	if text == "" {
		return "; nobody bet"
	}
	return text
}
