// Package typejson reads and writes the one JSON form of the messages in package types.
//
// Names are lowerCamelCase. Addresses are bech32, other bytes hex, and enums go by name. An amount
// is decimal text in the currency that the nearest enclosing message names. Every field is written,
// an absent message or address as null, except the unset members of a oneof and the unset fields of
// protocol versions after 1, which a reader from before them would refuse.
//
// The genesis file is in this form, so reading it is consensus code: it uses no float and no map
// order, and the same input always gives the same message or the same error.
//
// A message from outside package types makes the functions here panic.
package typejson

import (
	"encoding/json"
	"strings"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/types"
)

const (
	maxMessageBytes = 4 << 20
	maxGenesisBytes = 128 << 20
)

// Codec converts messages for one set of currencies. It is safe for concurrent use.
// The zero Codec knows no currency.
type Codec struct {
	codes    []string
	decimals map[string]uint32
	fallback string
}

// New returns a codec that knows these currencies.
func New(currencies []*types.Currency) Codec {
	c := Codec{decimals: make(map[string]uint32, len(currencies))}
	for _, currency := range currencies {
		if _, known := c.decimals[currency.GetCode()]; !known {
			c.codes = append(c.codes, currency.GetCode())
			c.decimals[currency.GetCode()] = currency.GetDecimals()
		}
	}
	return c
}

// In returns a codec that takes amounts to be in this currency wherever no enclosing message
// names one, as in a bare Round. It never fills in a message's currency field.
func (c Codec) In(currency string) Codec {
	c.fallback = canonicalName(currency)
	return c
}

// Marshal writes a message on one line, with its fields in number order.
func (c Codec) Marshal(m proto.Message) (json.RawMessage, error) {
	e := encoder{codec: c.forMessage(m)}
	message := m.ProtoReflect()
	if err := e.message(message, layoutOf(message.Descriptor()), nil, nil); err != nil {
		return nil, err
	}
	return e.out, nil
}

// Unmarshal replaces m with the message in data, which may be 4 MiB long. Besides what Marshal
// writes, it takes snake_case names, numbers with or without quotes, missing fields, and enum
// names and currency codes in any letter case. An error names the place, wraps a types.Reason
// and leaves m as it was.
func (c Codec) Unmarshal(data []byte, m proto.Message) error {
	decoded := m.ProtoReflect().New().Interface()
	if err := c.decode(data, maxMessageBytes, decoded); err != nil {
		return err
	}
	proto.Reset(m)
	proto.Merge(m, decoded)
	return nil
}

// MarshalGenesis writes a genesis on one line, with amounts in its own currencies.
func MarshalGenesis(genesis *types.Genesis) ([]byte, error) { return Codec{}.Marshal(genesis) }

// UnmarshalGenesis reads a genesis of up to 128 MiB, with amounts in its own currencies.
// It checks the form alone, not whether a chain can start from it.
func UnmarshalGenesis(data []byte) (*types.Genesis, error) {
	genesis := new(types.Genesis)
	if err := (Codec{}).decode(data, maxGenesisBytes, genesis); err != nil {
		return nil, err
	}
	return genesis, nil
}

func (c Codec) forMessage(m proto.Message) Codec {
	if genesis, ok := m.(*types.Genesis); ok {
		return New(genesis.GetCurrencies())
	}
	return c
}

// canonicalName trims a code or an enum's name and puts it in upper case. It leaves other than
// ASCII letters alone, since Unicode's case tables change from one Go release to the next.
func canonicalName(text string) string {
	return strings.Map(func(r rune) rune {
		if 'a' <= r && r <= 'z' {
			return r - 'a' + 'A'
		}
		return r
	}, strings.TrimSpace(text))
}
