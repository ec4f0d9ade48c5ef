package gateway

import (
	"errors"
	"fmt"
	"net/http"
	"time"

	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/types"
)

// Faucet gives away play money. Its key must be a cashier's, whose allowance bounds all that it gives.
type Faucet struct {
	Key types.Key
	// Amount is decimal text, in whichever currency is asked for.
	Amount string
	// Interval is how often, in chain time, one address may be paid.
	Interval time.Duration
}

type faucetRequest struct {
	Address  types.Address `json:"address"`
	Currency string        `json:"currency,omitempty"`
}

type faucetAnswer struct {
	Address  types.Address `json:"address"`
	Currency string        `json:"currency"`
	Amount   string        `json:"amount"`
	Hash     types.TxHash  `json:"hash"`
	Height   uint64        `json:"height"`
}

func (g *Gateway) drip(r *http.Request, request faucetRequest) (answer faucetAnswer, err error) {
	if g.faucet == nil {
		return answer, api.NotFound("this gateway has no faucet")
	}
	if request.Address == (types.Address{}) {
		return answer, api.BadRequest("address is missing")
	}
	chain, err := g.chain(r.Context())
	if err != nil {
		return answer, err
	}
	currency, err := api.Currency(chain.Currencies, request.Currency)
	if err != nil {
		return answer, err
	}
	credit := &types.Credit{Currency: currency.Code, To: request.Address[:]}
	if credit.Amount, err = currency.Parse(g.config.Faucet.Amount); err != nil {
		return answer, api.Unavailable("the faucet gives no %s: %v", currency.Code, err)
	}
	// The index's height would not do: while it is rebuilt, it runs through every past interval.
	status, err := g.client.Status(r.Context())
	if err != nil {
		return answer, err
	}
	// The chain takes a reference once, so the limit holds across restarts and gateways.
	now, interval := chain.TimeAt(status.Height), uint64(g.config.Faucet.Interval.Milliseconds())
	credit.Reference = fmt.Sprintf("faucet/%s/%s/%d", currency.Code, request.Address, now/interval)
	receipt, err := g.faucet.Send(r.Context(), &types.Instruction{Kind: &types.Instruction_Credit{Credit: credit}})
	switch {
	case errors.Is(err, types.Reason_REFERENCE_USED):
		return answer, api.TooMany(time.Duration(interval-now%interval)*time.Millisecond, "the faucet has paid this address lately")
	case errors.Is(err, types.Reason_ALLOWANCE_EXCEEDED), errors.Is(err, types.Reason_UNAUTHORIZED), errors.Is(err, types.Reason_UNKNOWN_SIGNER):
		return answer, api.Unavailable("the faucet is dry: its key needs the cashier role and an allowance")
	case err != nil:
		return answer, err
	}
	_ = g.WaitIndexed(r.Context(), receipt.Height) // so that the ledger shows it; it is paid either way
	return faucetAnswer{request.Address, currency.Code, amount(currency, credit.Amount), receipt.Hash, receipt.Height}, nil
}
