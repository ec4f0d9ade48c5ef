package house

import (
	"encoding/json"
	"fmt"
	"strings"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/types"
)

// A mixedBody has the fields of a game's own message beside those that all games share.
type mixedBody map[string]json.RawMessage

// A splitBody keeps the game's part as text, since its amounts need the tab's currency.
type splitBody[Common any] struct {
	Common Common
	Own    json.RawMessage
}

func split[Common any](body mixedBody, own proto.Message) (parts splitBody[Common], err error) {
	fields, ownPart, rest := own.ProtoReflect().Descriptor().Fields(), mixedBody{}, mixedBody{}
	for name, value := range body {
		if fields.ByJSONName(name) != nil || fields.ByTextName(name) != nil {
			ownPart[name] = value
		} else {
			rest[name] = value
		}
	}
	if parts.Own, err = json.Marshal(ownPart); err != nil {
		return parts, err
	}
	common, err := json.Marshal(rest)
	if err != nil {
		return parts, err
	}
	return parts, api.DecodeJSON(common, &parts.Common)
}

// requireOwn keeps an empty body from being an action, as holding no cards would be.
func (b splitBody[Common]) requireOwn(own proto.Message) error {
	if string(b.Own) != "{}" {
		return nil
	}
	fields := own.ProtoReflect().Descriptor().Fields()
	names := make([]string, fields.Len())
	for i := range names {
		names[i] = fields.Get(i).JSONName()
	}
	return api.BadRequest("%s is missing", strings.Join(names, " or "))
}

type stepRequest struct {
	CurrencyID string `json:"currencyId,omitempty"`
	// BetID and Step, if given, are those of the answer that the player acts on.
	BetID    string  `json:"betId,omitempty"`
	Step     *uint32 `json:"step,omitempty"`
	WindowID ignored `json:"windowId,omitempty"`
}

type chipsRequest struct {
	CurrencyID string           `json:"currencyId,omitempty"`
	BetAmount  houseapi.Decimal `json:"betAmount,omitempty"`
	Chips      []chipRequest    `json:"chips"`
	WindowID   ignored          `json:"windowId,omitempty"`
}

type chipRequest struct {
	Spot   string           `json:"spot"`
	Amount houseapi.Decimal `json:"amount"`
}

// read returns the chips as the chain takes them, with those on one spot added up, and their sum.
func (c chipsRequest) read(layout family.Layout, currency *types.Currency) (chips *types.Chips, stake uint64, err error) {
	if len(c.Chips) == 0 {
		return nil, 0, api.BadRequest("chips is missing")
	}
	chips, onSpot := new(types.Chips), map[string]*types.Chip{}
	for i, chip := range c.Chips {
		spot, err := layout.ReadSpot(chip.Spot)
		if err != nil {
			return nil, 0, fmt.Errorf("chips[%d].spot: %w", i, err)
		}
		amount, err := parseField(fmt.Sprintf("chips[%d].amount", i), chip.Amount, currency.Decimals)
		if err != nil {
			return nil, 0, err
		}
		var fits bool
		if stake, fits = types.Add(stake, amount); !fits {
			return nil, 0, types.Reason_INVALID_AMOUNT.Withf("the chips add up to more than the largest amount")
		}
		if onSpot[spot] == nil {
			onSpot[spot] = &types.Chip{Spot: spot}
			chips.Chips = append(chips.Chips, onSpot[spot])
		}
		onSpot[spot].Amount += amount
	}
	if c.BetAmount == "" {
		return chips, stake, nil
	}
	named, err := parseField("betAmount", c.BetAmount, currency.Decimals)
	if err == nil && named != stake {
		err = api.BadRequest("betAmount is %s, and the chips add up to %s", currency.Text(named), currency.Text(stake))
	}
	return chips, stake, err
}
