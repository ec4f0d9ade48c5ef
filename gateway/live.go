package gateway

import (
	"context"
	"net/http"
	"time"

	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

// These routes read the chain's present state from a node.

const (
	// The gateway is unhealthy once it is this many blocks behind, or has seen none for as long.
	healthyBlocks = 20
	minStall      = 5 * time.Second
)

type statusAnswer struct {
	ChainID string    `json:"chainId"`
	Height  uint64    `json:"height"`
	AppHash types.Hex `json:"appHash"`
	// IndexedHeight is how far history and the event stream reach.
	IndexedHeight uint64 `json:"indexedHeight"`
	Faucet        bool   `json:"faucet"`
	// House is the key whose tabs this gateway serves, or null.
	House *types.Address            `json:"house"`
	Chain api.Message[*types.Chain] `json:"chain"`
}

func (g *Gateway) status(r *http.Request) (statusAnswer, error) {
	status, err := g.client.Status(r.Context())
	if err != nil {
		return statusAnswer{}, err
	}
	chain, err := g.chain(r.Context())
	var house *types.Address
	if g.tabs != nil {
		house = new(g.tabs.Address())
	}
	return statusAnswer{
		House: house, ChainID: status.ChainID, Height: status.Height, AppHash: status.AppHash, IndexedHeight: g.index.Head().Height,
		Faucet: g.faucet != nil, Chain: api.Show(typejson.New(chain.GetCurrencies()), chain),
	}, err
}

type healthAnswer struct {
	Height        uint64 `json:"height"`
	IndexedHeight uint64 `json:"indexedHeight"`
}

// health goes by the height, because a node whose consensus has died still answers.
func (g *Gateway) health(r *http.Request) (answer healthAnswer, err error) {
	status, err := g.client.Status(r.Context())
	if err != nil {
		return answer, err
	}
	chain, err := g.chain(r.Context())
	if err != nil {
		return answer, err
	}
	answer = healthAnswer{status.Height, g.index.Head().Height}
	patience := max(minStall, healthyBlocks*time.Duration(chain.MsPerView)*time.Millisecond)
	switch {
	case g.tabs != nil && g.tabs.Alarm() != nil:
		return answer, g.tabs.Alarm()
	case answer.IndexedHeight+healthyBlocks < answer.Height:
		return answer, api.Unavailable("the index is at height %d and the chain at %d", answer.IndexedHeight, answer.Height)
	case time.Since(time.Unix(0, g.lastBlockAt.Load())) > patience:
		return answer, api.Unavailable("no block has come since height %d", answer.IndexedHeight)
	default:
		return answer, nil
	}
}

type houseAnswer struct {
	// Paused means that none of Banks takes a wager.
	Paused bool         `json:"paused"`
	Banks  []bankAnswer `json:"banks"`
	// Disputes are the first 500 tabs that wait for a claim or an answer now, whatever height is asked.
	Disputes []api.Message[*types.Tab] `json:"disputes"`
}

type bankAnswer struct {
	Currency string `json:"currency"`
	// Paused is by the currency's own pause, or the whole casino's.
	Paused     bool   `json:"paused"`
	Supply     string `json:"supply"`
	Bankroll   string `json:"bankroll"`
	Reserved   string `json:"reserved"`
	Unreserved string `json:"unreserved"`
	Stakes     string `json:"stakes"`
	Escrows    string `json:"escrows"`
	Wagered    string `json:"wagered"`
	Paid       string `json:"paid"`
	Fees       string `json:"fees"`
	// Profit is the bankroll's, with its fees. Play also has the tabs, and is as far as the index is, so a past height has none.
	Profit string        `json:"profit"`
	Play   takingsAnswer `json:"play,omitzero"`
}

func (g *Gateway) house(r *http.Request) (answer houseAnswer, _ error) {
	chain, height, err := g.chainAsked(r)
	if err != nil {
		return answer, err
	}
	currencies := chain.Currencies
	if code := api.Query(r, "currency"); code != "" {
		only, err := api.Currency(currencies, code)
		if err != nil {
			return answer, err
		}
		currencies = []*types.Currency{only}
	}
	answer.Paused = true
	for _, c := range currencies {
		bank, err := g.bankAt(r.Context(), chain, c, height)
		if err != nil {
			return answer, err
		}
		answer.Paused, answer.Banks = answer.Paused && bank.Paused, append(answer.Banks, bank)
	}
	disputes, err := g.index.Disputes(r.Context(), maxPageSize)
	answer.Disputes = []api.Message[*types.Tab]{}
	for _, record := range disputes {
		if len(currencies) == len(chain.Currencies) || record.Terms.Currency == currencies[0].Code {
			answer.Disputes = append(answer.Disputes, api.Show(g.codec().In(record.Terms.Currency), record))
		}
	}
	return answer, err
}

func (g *Gateway) bankAt(ctx context.Context, chain *types.Chain, c *types.Currency, height uint64) (answer bankAnswer, _ error) {
	bank, _, err := readAt(ctx, g, types.BankKey(c.Code), height)
	if err != nil {
		return answer, err
	}
	answer = bankAnswer{
		Currency: c.Code, Paused: chain.PausedIn(c.Code), Supply: amount(c, bank.Supply), Bankroll: amount(c, bank.Bankroll),
		Reserved: amount(c, bank.Reserved), Unreserved: amount(c, bank.Unreserved()), Stakes: amount(c, bank.Stakes), Escrows: amount(c, bank.Escrows),
		Wagered: total(c, bank.Wagered.Big()), Paid: total(c, bank.Paid.Big()), Fees: total(c, bank.Fees.Big()), Profit: total(c, bank.Profit()),
	}
	if height == 0 {
		answer.Play, err = g.takings(ctx, c)
	}
	return answer, err
}

type tableAnswer struct {
	Currency string `json:"currency"`
	Height   uint64 `json:"height"`
	// NowMs is the chain's time in the next block, against which phaseEndsAtMs counts down.
	NowMs       uint64                          `json:"nowMs"`
	BettingOpen bool                            `json:"bettingOpen"`
	Paused      bool                            `json:"paused"`
	Reserved    string                          `json:"reserved"`
	Config      api.Message[*types.TableConfig] `json:"config"`
	NextConfig  api.Message[*types.TableConfig] `json:"nextConfig"`
	Round       api.Message[*types.Round]       `json:"round"`
}

func (g *Gateway) table(r *http.Request) (answer tableAnswer, err error) {
	chain, asked, err := g.chainAsked(r)
	if err != nil {
		return answer, err
	}
	currency, err := api.Currency(chain.Currencies, api.Query(r, "currency"))
	if err != nil {
		return answer, err
	}
	table, height, err := readAt(r.Context(), g, types.TableKey(currency.Code), asked)
	if err != nil {
		return answer, missing(err, "there is no %s table", currency.Code)
	}
	codec, now := typejson.New(chain.Currencies).In(currency.Code), chain.TimeAt(height+1)
	return tableAnswer{
		Currency: currency.Code, Height: height, NowMs: now, BettingOpen: table.Round.BettingOpen(now), Paused: chain.PausedIn(currency.Code),
		Reserved: amount(currency, table.Reserved),
		Config:   api.Show(codec, table.Config), NextConfig: api.Show(codec, table.NextConfig), Round: api.Show(codec, table.Round),
	}, nil
}

type accountAnswer struct {
	Address  types.Address               `json:"address"`
	Height   uint64                      `json:"height"`
	Balances map[string]string           `json:"balances"`
	Account  api.Message[*types.Account] `json:"account"`
}

func (g *Gateway) account(r *http.Request) (answer accountAnswer, err error) {
	if answer.Address, err = addressOf(r); err != nil {
		return answer, err
	}
	chain, asked, err := g.chainAsked(r)
	if err != nil {
		return answer, err
	}
	account, height, err := g.readAccountAt(r.Context(), answer.Address, asked)
	if err != nil {
		return answer, err
	}
	for i, wallet := range account.Wallets {
		account.Wallets[i] = chain.Rules().Migrated(wallet)
	}
	answer.Height, answer.Balances, answer.Account = height, map[string]string{}, api.Show(typejson.New(chain.GetCurrencies()), account)
	for _, currency := range chain.GetCurrencies() {
		answer.Balances[currency.Code] = amount(currency, account.Wallet(currency.Code).GetBalance())
	}
	return answer, err
}

func (g *Gateway) readAccount(ctx context.Context, address types.Address) (*types.Account, uint64, error) {
	return g.readAccountAt(ctx, address, 0)
}

func (g *Gateway) readAccountAt(ctx context.Context, address types.Address, at uint64) (*types.Account, uint64, error) {
	account, height, err := readAt(ctx, g, types.AccountKey(address), at)
	return account, height, missing(err, "%s has no account; it opens when it is first paid", address)
}
