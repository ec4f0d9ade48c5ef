package show

import (
	"encoding/json"
	"fmt"

	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

// Event writes an event's own message. Two kinds gain the fields that front ends expect of them.
func Event(codec typejson.Codec, event *types.Event) (json.RawMessage, error) {
	data, err := codec.Marshal(event.Payload())
	if err != nil {
		return nil, err
	}
	var more any
	switch payload := event.Payload().(type) {
	case *types.BalanceUpdated:
		var shown struct{ Currency, After, Vault string }
		err = json.Unmarshal(data, &shown)
		more = struct {
			CurrencyID  string `json:"currencyId"`
			Amount      string `json:"amount"`
			VaultAmount string `json:"vaultAmount"`
		}{shown.Currency, shown.After, shown.Vault}
	case *types.GlobalTableBetRejected:
		more = struct {
			Code    string `json:"code"`
			Message string `json:"message"`
		}{payload.Reason.Code(), payload.Reason.Error()}
	default:
		return data, nil
	}
	if err != nil {
		return nil, err
	}
	fields, err := json.Marshal(more)
	return fmt.Appendf(nil, "%s,%s", data[:len(data)-1], fields[1:]), err
}

// DescribeAddedFields puts the fields that Event adds into an OpenAPI document.
func DescribeAddedFields(document map[string]any) {
	api.AddTextFields(document, "BalanceUpdated", "currencyId", "amount", "vaultAmount")
	api.AddTextFields(document, "GlobalTableBetRejected", "code", "message")
}
