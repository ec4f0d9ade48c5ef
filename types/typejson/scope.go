package typejson

import (
	"strings"

	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/boxman-chain/boxman/types"
)

// A scope is the chain of enclosing messages that can name a currency, innermost first.
type scope struct {
	outer   *scope
	message proto.Message
}

type currencyNamer interface{ GetCurrency() string }

// enter returns the scope of a message's fields.
func (s *scope) enter(message protoreflect.Message) *scope {
	switch inner := message.Interface(); inner.(type) {
	case *types.Currency, currencyNamer:
		return &scope{outer: s, message: inner}
	default:
		return s
	}
}

// decimalsIn returns the decimals of the amounts in a scope.
func (c Codec) decimalsIn(s *scope) (uint32, error) {
	for ; s != nil; s = s.outer {
		switch message := s.message.(type) {
		case *types.Currency:
			return checkDecimals(message.GetCode(), message.GetDecimals())
		case currencyNamer:
			if code := message.GetCurrency(); code != "" {
				return c.decimalsOf(code)
			}
		}
	}
	if c.fallback == "" {
		return 0, types.Reason_UNKNOWN_CURRENCY.Withf("none is named for this amount; %s", c.choices())
	}
	return c.decimalsOf(c.fallback)
}

func (c Codec) decimalsOf(code string) (uint32, error) {
	decimals, known := c.decimals[code]
	if !known {
		return 0, types.Reason_UNKNOWN_CURRENCY.Withf("%s; %s", quote(code), c.choices())
	}
	return checkDecimals(code, decimals)
}

func checkDecimals(code string, decimals uint32) (uint32, error) {
	if decimals > types.MaxDecimals {
		return 0, malformed("currency %s has %d decimals; the limit is %d", quote(code), decimals, types.MaxDecimals)
	}
	return decimals, nil
}

func (c Codec) choices() string {
	if len(c.codes) == 0 {
		return "there are no currencies"
	}
	quoted := make([]string, len(c.codes))
	for i, code := range c.codes {
		quoted[i] = quote(code)
	}
	return "use one of " + strings.Join(quoted, ", ")
}
