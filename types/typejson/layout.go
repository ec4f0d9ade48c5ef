package typejson

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"sync"

	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/boxman-chain/boxman/types"
)

// A form is one of the ways in which a value is written.
type form int

const (
	formBool form = iota
	formInteger
	formFixed
	formFixedText
	formAmount
	formSum
	formEnum
	formText
	formCode
	formHex
	formAddress
	formMessage
)

const (
	schemaPackage = "boxman.v1"
	betTypeEnum   = schemaPackage + ".Bet.Type"
	sumMessage    = schemaPackage + ".Sum"
	codeField     = schemaPackage + ".Currency.code"
	usdRateField  = schemaPackage + ".Currency.usd_rate"
)

// A layout is a message's schema as the writer, the reader and Schemas all see it.
// No message contains itself, so the layout also bounds how deeply a document can nest.
type layout struct {
	name   string
	fields []*field // in number order
	byKey  map[string]*field
}

type field struct {
	protoreflect.FieldDescriptor

	form      form
	places    uint32
	maxNumber uint64
	maxLength int // of a list, or of text in bytes; 0 for no limit
	message   *layout
	// optional fields are written only when they are set.
	optional bool
}

var layouts sync.Map // protoreflect.FullName to *layout

func layoutOf(message protoreflect.MessageDescriptor) *layout {
	if cached, ok := layouts.Load(message.FullName()); ok {
		l, _ := cached.(*layout)
		return l
	}
	if message.ParentFile().Package() != schemaPackage {
		panic(message.FullName() + " has no JSON form")
	}
	l := &layout{name: string(message.Name()), byKey: map[string]*field{}}
	for i := range message.Fields().Len() {
		f := newField(message.Fields().Get(i))
		l.fields = append(l.fields, f)
		l.byKey[f.JSONName()], l.byKey[string(f.Name())] = f, f
	}
	slices.SortFunc(l.fields, func(a, b *field) int { return cmp.Compare(a.Number(), b.Number()) })
	layouts.Store(message.FullName(), l)
	return l
}

func newField(descriptor protoreflect.FieldDescriptor) *field {
	f := &field{
		FieldDescriptor: descriptor,
		form:            formOf(descriptor),
		places:          option[uint32](descriptor, types.E_Places),
		maxNumber:       math.MaxUint64,
		maxLength:       int(types.RulesOf(types.ProtocolVersion).MaxLength(descriptor)),
		optional:        descriptor.ContainingOneof() != nil || types.Since(descriptor) > 1,
	}
	if f.Kind() == protoreflect.Uint32Kind {
		f.maxNumber = math.MaxUint32
	}
	if f.form == formMessage {
		f.message = layoutOf(f.Message())
	}
	return f
}

// formOf panics on a field that has no form, which the first test run shows.
func formOf(f protoreflect.FieldDescriptor) form {
	kind := f.Kind()
	unsigned := kind == protoreflect.Uint32Kind || kind == protoreflect.Uint64Kind
	switch {
	case option[bool](f, types.E_IsAmount):
		return amountForm(f)
	case unsigned && f.FullName() == usdRateField:
		// Too many digits for a reader that keeps JSON numbers as floats.
		return formFixedText
	case unsigned && option[uint32](f, types.E_Places) > 0:
		return formFixed
	case unsigned:
		return formInteger
	case kind == protoreflect.BoolKind:
		return formBool
	case kind == protoreflect.EnumKind:
		return formEnum
	case kind == protoreflect.StringKind && (f.Name() == "currency" || f.FullName() == codeField):
		return formCode
	case kind == protoreflect.StringKind:
		return formText
	case kind == protoreflect.BytesKind && option[bool](f, types.E_IsAddress):
		return formAddress
	case kind == protoreflect.BytesKind:
		return formHex
	case kind == protoreflect.MessageKind && !f.IsMap():
		return formMessage
	}
	panic(f.FullName() + " has no JSON form")
}

func amountForm(f protoreflect.FieldDescriptor) form {
	switch {
	case f.IsList() || f.ContainingOneof() != nil:
	case f.Kind() == protoreflect.Uint64Kind:
		return formAmount
	case f.Kind() == protoreflect.MessageKind && f.Message().FullName() == sumMessage:
		return formSum
	}
	panic(f.FullName() + " has no JSON form as an amount")
}

func option[T any](f protoreflect.FieldDescriptor, extension protoreflect.ExtensionType) T {
	value, _ := proto.GetExtension(f.Options(), extension).(T)
	return value
}

// keys returns the names of the message's fields.
func (l *layout) keys() []string {
	keys := make([]string, len(l.fields))
	for i, f := range l.fields {
		keys[i] = f.JSONName()
	}
	return keys
}

// nullable reports whether the field may be written as null.
func (f *field) nullable() bool {
	return (f.form == formMessage || f.form == formAddress) && !f.IsList() && f.ContainingOneof() == nil
}

func (f *field) enumName(value protoreflect.EnumValueDescriptor) string {
	if f.Enum().FullName() == betTypeEnum {
		return strings.ToLower(string(value.Name()))
	}
	return string(value.Name())
}

func (f *field) enumNames() []string {
	values := f.Enum().Values()
	names := make([]string, values.Len())
	for i := range names {
		names[i] = f.enumName(values.Get(i))
	}
	return names
}
