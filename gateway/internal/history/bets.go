package history

import (
	"encoding/json"
	"math/big"
	"net/http"
	"time"

	"github.com/boxman-chain/boxman/games/dice"
	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/gateway/internal/show"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

const multiplierDecimals = 4

// BetAnswer is a decided bet.
type BetAnswer struct {
	ID         string        `json:"id"`
	Status     string        `json:"status"`
	Player     types.Address `json:"player"`
	GameID     string        `json:"gameId"`
	CurrencyID string        `json:"currencyId"`
	Amount     string        `json:"amount"`
	Payout     string        `json:"payout"`
	// Multiplier is payout over amount, rounded down to four decimals.
	Multiplier json.Number `json:"multiplier"`
	USDAmount  string      `json:"usdAmount"`
	USDPayout  string      `json:"usdPayout"`
	// CommissionUSD is the expected house edge, of which rewards are shares.
	CommissionUSD string `json:"commissionGgrUsdAmount"`
	// RoundID is the table's round, or the hand that a side bet belongs to, or the bet's own id.
	RoundID string `json:"roundId"`
	Height  uint64 `json:"height"`
	// Time is when it was played, if this gateway's house took it, and otherwise that of its block.
	Time time.Time `json:"time"`
	// SettledAt is the time of its block, or null if it has none.
	SettledAt *time.Time `json:"settledAt"`
	Payload   betPayload `json:"payload"`
	// Summary is the outcome in words, for a game that has terms.
	Summary string `json:"summary,omitempty"`
	// One of these two is null.
	Record api.Message[*types.BetSettled] `json:"record"`
	Roll   api.Message[*types.RollResult] `json:"roll"`
}

type betPayload struct {
	Multiplier       json.Number    `json:"multiplier"`
	Nonce            uint64         `json:"gameSeedNonce"`
	HashedServerSeed string         `json:"gameHashedServerSeed"`
	Params           map[string]any `json:"params"`
}

// ShowBet writes a bet as every route does.
func (h *Handlers) ShowBet(listed Bet) (BetAnswer, error) {
	bet := listed.Bet
	codec, multiplier := show.Codec(h.Index).In(bet.Currency.Code), multiplierOf(bet)
	answer := BetAnswer{
		ID: bet.ID, Status: listed.status(), Player: bet.Player, GameID: show.GameID(bet.Game), CurrencyID: bet.Currency.Code,
		Amount: show.Amount(bet.Currency, bet.Stake), Payout: show.Amount(bet.Currency, bet.Payout), Multiplier: multiplier,
		USDAmount: show.Dollars(bet.USD(index.Units(bet.Stake))), USDPayout: show.Dollars(bet.USD(index.Units(bet.Payout))),
		CommissionUSD: show.Dollars(bet.USD(bet.ExpectedEdge())), RoundID: bet.RoundID(), Height: bet.Position.Height(), Time: bet.Time,
		Payload: betPayload{Multiplier: multiplier, Nonce: bet.Record.GetNonce(), Params: map[string]any{}},
		Record:  api.Show(codec, bet.Record), Roll: api.Show(codec, bet.Roll), Summary: show.Summary(bet.Record.AsOutcome()),
	}
	if bet.Position != 0 {
		answer.SettledAt = &bet.SettledAt
	}
	if source := bet.Record.GetTabSeed(); source != nil {
		answer.Payload.Nonce, answer.Payload.HashedServerSeed = source.Nonce, types.Hex(source.Commitment).String()
	} else if bet.ServerSeed != "" {
		answer.Payload.HashedServerSeed = rng.Commitment(bet.ServerSeed)
	}
	if outcome := bet.Record.GetDice(); outcome != nil {
		answer.Payload.Params = map[string]any{
			"rv": show.Hundredths(uint64(outcome.Roll)), "thr": show.Hundredths(uint64(outcome.Terms.Threshold)), "ab": outcome.Terms.Above, "w": dice.Won(outcome),
		}
	} else if outcome := bet.Record.GetLimbo(); outcome != nil {
		answer.Payload.Params = map[string]any{"rm": show.Hundredths(outcome.Result), "um": show.Hundredths(outcome.Terms.Target)}
	}
	return answer, nil
}

func multiplierOf(bet index.Bet) json.Number {
	if bet.Stake == 0 {
		return "0"
	}
	scaled := new(big.Int).Mul(new(big.Int).SetUint64(bet.Payout), big.NewInt(1e4))
	return json.Number(types.FormatBig(scaled.Quo(scaled, new(big.Int).SetUint64(bet.Stake)), multiplierDecimals))
}

// Bet serves one bet.
func (h *Handlers) Bet(r *http.Request) (BetAnswer, error) {
	bet, err := h.FindBet(r.Context(), r.PathValue("id"))
	if err != nil {
		return BetAnswer{}, err
	}
	return h.ShowBet(bet)
}
