package typejson

import (
	"encoding/hex"
	"fmt"
	"math/big"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/boxman-chain/boxman/types"
)

type encoder struct {
	codec Codec
	out   []byte
}

func (e *encoder) write(text string) { e.out = append(e.out, text...) }

func (e *encoder) message(message protoreflect.Message, l *layout, in *scope, at *path) error {
	if !message.IsValid() {
		e.write("null")
		return nil
	}
	in = in.enter(message)
	e.write("{")
	separator := ""
	for _, f := range l.fields {
		if f.optional && !message.Has(f.FieldDescriptor) {
			continue
		}
		e.write(separator)
		separator = ","
		e.text(f.JSONName())
		e.write(":")
		if err := e.field(message.Get(f.FieldDescriptor), f, in, at.field(f.JSONName())); err != nil {
			return err
		}
	}
	e.write("}")
	return nil
}

func (e *encoder) field(value protoreflect.Value, f *field, in *scope, at *path) error {
	if !f.IsList() {
		return e.value(value, f, in, at)
	}
	e.write("[")
	for i := range value.List().Len() {
		if i > 0 {
			e.write(",")
		}
		if err := e.value(value.List().Get(i), f, in, at.entry(i)); err != nil {
			return err
		}
	}
	e.write("]")
	return nil
}

func (e *encoder) value(value protoreflect.Value, f *field, in *scope, at *path) error {
	switch f.form {
	case formBool:
		e.out = strconv.AppendBool(e.out, value.Bool())
	case formInteger:
		e.out = strconv.AppendUint(e.out, value.Uint(), 10)
	case formFixed:
		e.write(types.FormatAmount(value.Uint(), f.places))
	case formFixedText:
		e.text(types.FormatAmount(value.Uint(), f.places))
	case formAmount:
		return at.wrap(e.amount(new(big.Int).SetUint64(value.Uint()), in))
	case formSum:
		sum, _ := value.Message().Interface().(*types.Sum)
		return at.wrap(e.amount(sum.Big(), in))
	case formEnum:
		return at.wrap(e.enum(value.Enum(), f))
	case formText, formCode:
		if !utf8.ValidString(value.String()) {
			return at.wrap(malformed("it is not UTF-8 text"))
		}
		e.text(value.String())
	case formHex:
		e.text(hex.EncodeToString(value.Bytes()))
	case formAddress:
		return at.wrap(e.address(value.Bytes(), f))
	case formMessage:
		return e.message(value.Message(), f.message, in, at)
	}
	return nil
}

func (e *encoder) amount(units *big.Int, in *scope) error {
	// Zero is the same in every currency, so it needs none.
	if units.Sign() == 0 {
		e.text("0")
		return nil
	}
	decimals, err := e.codec.decimalsIn(in)
	if err != nil {
		return err
	}
	e.text(types.FormatBig(units, decimals))
	return nil
}

func (e *encoder) enum(number protoreflect.EnumNumber, f *field) error {
	value := f.Enum().Values().ByNumber(number)
	if value == nil {
		return malformed("this build has no name for the value %d; a newer release may", number)
	}
	e.text(f.enumName(value))
	return nil
}

func (e *encoder) address(raw []byte, f *field) error {
	if len(raw) == 0 && f.nullable() {
		e.write("null")
		return nil
	}
	address, err := types.AddressFromBytes(raw)
	if err != nil {
		return err
	}
	e.text(address.String())
	return nil
}

// text writes a JSON string. Unlike encoding/json, it also escapes DEL, C1 and bidi controls.
func (e *encoder) text(text string) {
	e.write(`"`)
	for _, r := range text {
		switch {
		case r == '"' || r == '\\':
			e.out = append(e.out, '\\', byte(r))
		case actsOnDisplay(r):
			e.out = fmt.Appendf(e.out, `\u%04x`, r)
		default:
			e.out = utf8.AppendRune(e.out, r)
		}
	}
	e.write(`"`)
}

// actsOnDisplay reports whether a terminal or a web page might take the character for more than text.
func actsOnDisplay(r rune) bool {
	if r < utf8.RuneSelf {
		return unicode.IsControl(r) || strings.ContainsRune(`<>&'`, r)
	}
	return unicode.In(r, unicode.Cc, unicode.Bidi_Control, unicode.Zl, unicode.Zp)
}
