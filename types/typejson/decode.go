package typejson

import (
	"encoding/json"
	"slices"
	"strings"

	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/boxman-chain/boxman/types"
)

// A decoder follows the layout as it reads, so it stops at the first token that does not fit.
type decoder struct {
	tokens  *tokens
	amounts []pendingAmount
}

// A pendingAmount waits for the end of the document, since its currency may be named after it.
type pendingAmount struct {
	message protoreflect.Message
	field   *field
	text    string
	in      *scope
	at      *path
}

func (c Codec) decode(data []byte, maxBytes int, into proto.Message) error {
	source, err := newTokens(data, maxBytes)
	if err != nil {
		return err
	}
	first, err := source.next()
	if err != nil {
		return err
	}
	d, message := decoder{tokens: source}, into.ProtoReflect()
	if err := d.message(first, message, layoutOf(message.Descriptor()), nil, nil); err != nil {
		return err
	}
	if err := source.end(); err != nil {
		return err
	}
	c = c.forMessage(into)
	for _, amount := range d.amounts {
		if err := c.setAmount(amount); err != nil {
			return amount.at.wrap(err)
		}
	}
	return nil
}

func (d *decoder) message(first json.Token, message protoreflect.Message, l *layout, in *scope, at *path) error {
	if first != json.Delim('{') {
		return at.wrap(unexpected(first, "an object"))
	}
	in = in.enter(message)
	var seen []*field
	for {
		token, err := d.tokens.next()
		key, isKey := token.(string)
		if err != nil || !isKey { // only the closing brace can stand in a key's place
			return at.wrap(err)
		}
		f := l.byKey[key]
		if f == nil {
			return at.wrap(malformed("unknown field %s; use one of %s", quote(key), strings.Join(l.keys(), ", ")))
		}
		if slices.Contains(seen, f) {
			return at.field(key).wrap(malformed("the field appears twice"))
		}
		seen = append(seen, f)
		if err := d.field(message, f, in, at.field(key)); err != nil {
			return err
		}
	}
}

func (d *decoder) field(message protoreflect.Message, f *field, in *scope, at *path) error {
	token, err := d.tokens.next()
	if err != nil {
		return at.wrap(err)
	}
	if token == nil && (f.IsList() || f.form == formMessage || f.form == formAddress) {
		return nil
	}
	if oneof := f.ContainingOneof(); oneof != nil && message.WhichOneof(oneof) != nil {
		return at.wrap(malformed("it cannot be given together with %s", message.WhichOneof(oneof).JSONName()))
	}
	switch {
	case f.IsList():
		return d.list(token, message.Mutable(f.FieldDescriptor).List(), f, in, at)
	case f.form == formMessage:
		return d.message(token, message.Mutable(f.FieldDescriptor).Message(), f.message, in, at)
	case f.form == formAmount || f.form == formSum:
		text, err := numberText(token)
		d.amounts = append(d.amounts, pendingAmount{message: message, field: f, text: text, in: in, at: at})
		return at.wrap(err)
	}
	value, err := f.parse(token)
	if err != nil {
		return at.wrap(err)
	}
	message.Set(f.FieldDescriptor, value)
	return nil
}

func (d *decoder) list(first json.Token, list protoreflect.List, f *field, in *scope, at *path) error {
	if first != json.Delim('[') {
		return at.wrap(unexpected(first, "a list"))
	}
	for {
		entry := at.entry(list.Len())
		token, err := d.tokens.next()
		if err != nil || token == json.Delim(']') {
			return entry.wrap(err)
		}
		if f.maxLength > 0 && list.Len() == f.maxLength {
			return at.wrap(malformed("it has more than %d entries", f.maxLength))
		}
		if err := d.entry(token, list, f, in, entry); err != nil {
			return err
		}
	}
}

func (d *decoder) entry(first json.Token, list protoreflect.List, f *field, in *scope, at *path) error {
	if f.form == formMessage {
		return d.message(first, list.AppendMutable().Message(), f.message, in, at)
	}
	value, err := f.parse(first)
	if err != nil {
		return at.wrap(err)
	}
	list.Append(value)
	return nil
}

func (c Codec) setAmount(amount pendingAmount) error {
	decimals, err := c.decimalsIn(amount.in)
	if err != nil {
		// Zero is the same in every currency, so it needs none.
		if units, notWhole := types.ParseAmount(amount.text, 0); units == 0 && notWhole == nil {
			return nil
		}
		return err
	}
	if amount.field.form == formSum {
		sum, err := types.ParseSum(amount.text, decimals)
		if sum != nil {
			amount.message.Set(amount.field.FieldDescriptor, protoreflect.ValueOfMessage(sum.ProtoReflect()))
		}
		return err
	}
	units, err := types.ParseAmount(amount.text, decimals)
	amount.message.Set(amount.field.FieldDescriptor, protoreflect.ValueOfUint64(units))
	return err
}
