package typejson

import (
	"encoding/hex"
	"encoding/json"
	"strings"

	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/boxman-chain/boxman/types"
)

// parse reads a value that is neither a message nor an amount.
func (f *field) parse(token json.Token) (protoreflect.Value, error) {
	if f.form == formBool {
		value, ok := token.(bool)
		if !ok {
			return protoreflect.Value{}, unexpected(token, "true or false")
		}
		return protoreflect.ValueOfBool(value), nil
	}
	if f.form == formInteger || f.form == formFixed || f.form == formFixedText {
		return f.parseNumber(token)
	}
	text, ok := token.(string)
	switch {
	case !ok:
		return protoreflect.Value{}, unexpected(token, "a string")
	case f.form == formEnum:
		return f.parseEnum(text)
	case f.form == formAddress:
		address, err := types.ParseAddress(text)
		return protoreflect.ValueOfBytes(address.Bytes()), err
	case f.form == formHex:
		return f.parseHex(text)
	case f.form == formCode:
		return f.parseText(canonicalName(text))
	default:
		return f.parseText(text)
	}
}

func (f *field) parseNumber(token json.Token) (protoreflect.Value, error) {
	text, err := numberText(token)
	if err != nil {
		return protoreflect.Value{}, err
	}
	number, err := types.ParseAmount(text, f.places)
	switch {
	case f.form == formInteger && (err != nil || number > f.maxNumber):
		return protoreflect.Value{}, malformed("%s is not a whole number from 0 to %d", quote(text), f.maxNumber)
	case err != nil:
		return protoreflect.Value{}, err
	case number > f.maxNumber:
		return protoreflect.Value{}, types.Reason_INVALID_AMOUNT.Withf("%s is above the largest, %s",
			types.FormatAmount(number, f.places), types.FormatAmount(f.maxNumber, f.places))
	case f.Kind() == protoreflect.Uint32Kind:
		return protoreflect.ValueOfUint32(uint32(number)), nil
	default:
		return protoreflect.ValueOfUint64(number), nil
	}
}

func numberText(token json.Token) (string, error) {
	switch token := token.(type) {
	case json.Number:
		return token.String(), nil
	case string:
		return token, nil
	default:
		return "", unexpected(token, "a number")
	}
}

func (f *field) parseEnum(text string) (protoreflect.Value, error) {
	value := f.Enum().Values().ByName(protoreflect.Name(canonicalName(text)))
	if value == nil {
		return protoreflect.Value{}, malformed("unknown name %s; use one of %s", quote(text), strings.Join(f.enumNames(), ", "))
	}
	return protoreflect.ValueOfEnum(value.Number()), nil
}

func (f *field) parseHex(text string) (protoreflect.Value, error) {
	raw, err := hex.DecodeString(strings.TrimSpace(text))
	if err != nil {
		return protoreflect.Value{}, malformed("%s is not pairs of hex digits", quote(text))
	}
	if f.maxLength > 0 && !f.IsList() && len(raw) > f.maxLength {
		return protoreflect.Value{}, malformed("it is longer than %d bytes", f.maxLength)
	}
	return protoreflect.ValueOfBytes(raw), nil
}

func (f *field) parseText(text string) (protoreflect.Value, error) {
	if f.maxLength > 0 && !f.IsList() && len(text) > f.maxLength {
		return protoreflect.Value{}, malformed("it is longer than %d bytes", f.maxLength)
	}
	return protoreflect.ValueOfString(text), nil
}
