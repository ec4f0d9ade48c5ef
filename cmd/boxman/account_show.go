package main

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"

	"github.com/spf13/cobra"
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

// A statement is an account as it stood at a height.
type statement struct {
	connection
	address types.Address
	// account is nil if the address has never been paid.
	account *types.Account
	height  uint64
}

// statement reads the account that the arguments name, or else that of --from.
func (e *env) statement(ctx context.Context, args []string) (s statement, err error) {
	who := cmp.Or(args...)
	if who == "" {
		who = e.signerName()
	}
	if who == "" {
		return s, usagef("name a key or an address; %s", e.keysOnHand())
	}
	if s.address, err = e.address(who); err != nil {
		return s, err
	}
	if s.connection, err = e.connect(ctx); err != nil {
		return s, err
	}
	if s.account, s.height, err = client.Read(ctx, s.client, types.AccountKey(s.address)); errors.Is(err, client.ErrNotFound) {
		return s, nil
	}
	return s, err
}

func accountShowCommand(e *env) *cobra.Command {
	return &cobra.Command{
		Use:     "show [NAME|ADDRESS]",
		Short:   "Show an account's balances, stakes, tabs, holds, modifiers and totals",
		Example: "  boxman account show alice --json",
		Args:    cobra.MaximumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			s, err := e.statement(cmd.Context(), args)
			if err != nil {
				return err
			}
			s.chain = e.narrowed(s.connection)
			value, err := newAccountJSON(s)
			if err != nil {
				return err
			}
			var tabLines []string
			if value.Tabs, tabLines, err = e.tabsOf(cmd.Context(), s); err != nil {
				return err
			}
			return e.print(value, append(e.narrator(s.chain).Account(s.address, s.account, s.height), tabLines...)...)
		},
	}
}

// accountJSON has every currency of the chain in each of its maps.
type accountJSON struct {
	Address   types.Address                `json:"address"`
	Exists    bool                         `json:"exists"`
	Height    uint64                       `json:"height"`
	Balances  map[string]string            `json:"balances"`
	Vault     map[string]string            `json:"vault"`
	Stakes    map[string]string            `json:"stakes"`
	Allowance map[string]string            `json:"allowance"`
	Holds     map[string]holdJSON          `json:"holds"`
	Positions map[string]positionsJSON     `json:"positions"`
	Modifiers map[string][]json.RawMessage `json:"modifiers"`
	Totals    map[string]totalsJSON        `json:"totals"`
	BetNonce  uint64                       `json:"betNonce"`
	// ExcludedUntilHeight is the first block that takes wagers again, or null if the next one does.
	ExcludedUntilHeight *uint64         `json:"excludedUntilHeight"`
	Referrer            *types.Address  `json:"referrer"`
	OpenHand            json.RawMessage `json:"openHand"`
	// Tabs has only the currencies in which one is open.
	Tabs map[string]tabJSON `json:"tabs"`
}

type holdJSON struct {
	Held         string `json:"held"`
	TurnoverLeft string `json:"turnoverLeft"`
	// Credits are what the two sums are made of, from protocol version 2 on.
	Credits []json.RawMessage `json:"credits,omitempty"`
}

type positionsJSON struct {
	Table []json.RawMessage `json:"table"`
	Armed []json.RawMessage `json:"armed"`
	Craps []json.RawMessage `json:"craps"`
}

type totalsJSON struct {
	Bets    uint64 `json:"bets"`
	Wagered string `json:"wagered"`
	Paid    string `json:"paid"`
}

func newAccountJSON(s statement) (value accountJSON, err error) {
	value = accountJSON{
		Address: s.address, Exists: s.account != nil, Height: s.height, BetNonce: s.account.GetBetNonce(),
		Balances: map[string]string{}, Vault: map[string]string{}, Stakes: map[string]string{}, Allowance: map[string]string{},
		Holds: map[string]holdJSON{}, Positions: map[string]positionsJSON{},
		Modifiers: map[string][]json.RawMessage{}, Totals: map[string]totalsJSON{},
	}
	for _, currency := range s.chain.Currencies {
		if err := value.addWallet(s.chain.Rules(), currency, s.account.Wallet(currency.Code), s.codec.In(currency.Code)); err != nil {
			return value, err
		}
	}
	if until := s.chain.Views(s.account.GetExcludedUntilMs()); until > s.height+1 {
		value.ExcludedUntilHeight = &until
	}
	if referrer, err := types.AddressFromBytes(s.account.GetReferrer()); err == nil {
		value.Referrer = &referrer
	}
	if hand := s.account.GetHand(); hand != nil {
		value.OpenHand, err = s.codec.Marshal(hand)
	}
	return value, err
}

func (a *accountJSON) addWallet(rules types.Rules, currency *types.Currency, wallet *types.Wallet, codec typejson.Codec) (err error) {
	code, text := currency.Code, func(units uint64) string { return types.FormatAmount(units, currency.Decimals) }
	a.Balances[code], a.Vault[code] = text(wallet.GetBalance()), text(wallet.GetVault())
	a.Stakes[code], a.Allowance[code] = text(wallet.GetStaked()), text(wallet.GetAllowance())
	wallet = rules.Migrated(wallet)
	a.Holds[code] = holdJSON{text(wallet.GetHeld()), text(wallet.GetTurnoverLeft()), marshalAll(codec, wallet.GetHolds(), &err)}
	a.Totals[code] = totalsJSON{
		wallet.GetBets(), types.FormatBig(wallet.GetWagered().Big(), currency.Decimals), types.FormatBig(wallet.GetPaid().Big(), currency.Decimals),
	}
	a.Modifiers[code] = marshalAll(codec, wallet.GetModifiers(), &err)
	a.Positions[code] = positionsJSON{
		Table: marshalAll(codec, wallet.GetSeat().GetPositions(), &err),
		Armed: marshalAll(codec, wallet.GetSeat().GetArmed(), &err),
		Craps: marshalAll(codec, wallet.GetCraps().GetPositions(), &err),
	}
	return err
}

// marshalAll leaves its first error in failed, unless there is one already.
func marshalAll[M proto.Message](codec typejson.Codec, messages []M, failed *error) []json.RawMessage {
	values := make([]json.RawMessage, len(messages))
	for i, message := range messages {
		if *failed == nil {
			values[i], *failed = codec.Marshal(message)
		}
	}
	return values
}
