package api

import (
	"encoding/json"
	"net/http"
	"strconv"
	"strings"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

// Message is a protobuf message in its JSON form. The type parameter is for the OpenAPI document.
type Message[M proto.Message] struct {
	codec   typejson.Codec
	message M
	raw     json.RawMessage
}

// Show returns a message that will be written with a codec. A nil message is null.
func Show[M proto.Message](codec typejson.Codec, message M) Message[M] {
	return Message[M]{codec: codec, message: message}
}

// MarshalJSON implements json.Marshaler.
func (m Message[M]) MarshalJSON() ([]byte, error) {
	if !m.message.ProtoReflect().IsValid() {
		return []byte("null"), nil
	}
	return m.codec.Marshal(m.message)
}

// UnmarshalJSON keeps the text for Read, since amounts need the chain's currencies.
func (m *Message[M]) UnmarshalJSON(data []byte) error {
	m.raw = append(m.raw[:0], data...)
	return nil
}

// Read decodes a message that came in a request, as its field of this name.
func (m Message[M]) Read(codec typejson.Codec, name string, into M) error {
	if len(m.raw) == 0 {
		return BadRequest("%s is missing", name)
	}
	return codec.Unmarshal(m.raw, into)
}

func (m Message[M]) prototype() proto.Message { return m.message }

// Query returns a query parameter without the spaces around it.
func Query(r *http.Request, name string) string { return strings.TrimSpace(r.URL.Query().Get(name)) }

// Switch reads a query parameter that is true or false. Its bare name is true.
func Switch(r *http.Request, name string) (bool, error) {
	value, err := Choice(name, Query(r, name), "true", "false", "1", "0")
	return r.URL.Query().Has(name) && (value == "true" || value == "1"), err
}

// Number reads a whole number from 1 to most. Empty text gives the fallback.
func Number(name, text string, fallback, most uint64) (uint64, error) {
	if text = strings.TrimSpace(text); text == "" {
		return fallback, nil
	}
	number, err := strconv.ParseUint(text, 10, 64)
	if err != nil || number == 0 || number > most {
		return 0, BadRequest("%s must be a whole number from 1 to %d, not %.40q", name, most, text)
	}
	return number, nil
}

// Choice reads one of a few names, in any letter case. Empty text gives the first.
func Choice[T ~string](name, text string, choices ...T) (T, error) {
	names := make([]string, len(choices))
	for i, choice := range choices {
		if names[i] = string(choice); text == "" || strings.EqualFold(strings.TrimSpace(text), names[i]) {
			return choice, nil
		}
	}
	return "", BadRequest("%s must be one of %s, not %.40q", name, strings.Join(names, ", "), text)
}

// Currency picks a currency by its code in any letter case. An empty code gives the first.
func Currency(currencies []*types.Currency, code string) (*types.Currency, error) {
	if len(currencies) == 0 {
		return nil, Unavailable("the gateway has not seen any currency yet")
	}
	if code = strings.ToUpper(strings.TrimSpace(code)); code == "" {
		return currencies[0], nil
	}
	return (&types.Chain{Currencies: currencies}).Currency(code[:min(len(code), 16)])
}
