package types

import (
	"math"
	"sync"
	"unicode/utf8"

	"google.golang.org/protobuf/encoding/protowire"
	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"
)

// maxFieldsPerMessage bounds the counters that one check keeps on its stack.
const maxFieldsPerMessage = 16

// A shape is a message's schema, prepared for checking its encoded bytes. Protobuf decoders keep
// unknown fields, merge repeats and truncate numbers; a signed body must mean one thing only.
type shape struct {
	name   protoreflect.Name
	fields []*fieldShape // by field number
}

type fieldShape struct {
	name      protoreflect.Name
	counter   int // the members of a oneof share one
	maxCount  uint32
	wireType  protowire.Type
	maxNumber uint64
	enum      map[uint64]bool
	maxBytes  uint32
	isText    bool
	isAddress bool
	// maxPacked is set for a list of numbers, which is one run of bytes.
	maxPacked uint32
	message   *shape
}

// The messages that players sign: a transaction's body, and the choices in a tab's moves.
var txBodyShapes, termsShapes, actionShapes = shapesOf(new(TxBody)), shapesOf(new(Terms)), shapesOf(new(Action))

// shapesOf gives a shape for each protocol version, from 1.
func shapesOf(message proto.Message) func() [ProtocolVersion]*shape {
	return sync.OnceValue(func() (shapes [ProtocolVersion]*shape) {
		for i := range shapes {
			shapes[i] = newShape(message.ProtoReflect().Descriptor(), RulesOf(uint32(i+1)))
		}
		return shapes
	})
}

// DecodeTerms reads a bet's terms as strictly as DecodeTx would.
func (r Rules) DecodeTerms(encoded []byte) (*Terms, error) {
	return decodeStrictly[Terms](termsShapes()[r.version-1], encoded)
}

// DecodeAction reads an action as strictly as DecodeTx would.
func (r Rules) DecodeAction(encoded []byte) (*Action, error) {
	return decodeStrictly[Action](actionShapes()[r.version-1], encoded)
}

func decodeStrictly[R any, P Record[R]](s *shape, encoded []byte) (*R, error) {
	if err := s.check(encoded); err != nil {
		return nil, err
	}
	message := new(R)
	return message, P(message).UnmarshalVT(encoded)
}

// newShape leaves out what later versions bring, and so refuses it as a build without it does.
func newShape(message protoreflect.MessageDescriptor, rules Rules) *shape {
	s := &shape{name: message.Name()}
	for i := range message.Fields().Len() {
		field := message.Fields().Get(i)
		if !rules.Has(Since(field)) {
			continue
		}
		for len(s.fields) <= int(field.Number()) {
			s.fields = append(s.fields, nil)
		}
		s.fields[field.Number()] = newFieldShape(field, rules)
	}
	return s
}

// newFieldShape panics on a schema that it cannot hold to a limit, which the first test run shows.
func newFieldShape(field protoreflect.FieldDescriptor, rules Rules) *fieldShape {
	maxLength := rules.MaxLength(field)
	f := &fieldShape{name: field.Name(), counter: field.Index(), maxCount: 1, wireType: protowire.BytesType}
	if oneof := field.ContainingOneof(); oneof != nil {
		f.counter = oneof.Fields().Get(0).Index()
	}
	if field.IsList() {
		f.maxCount = maxLength
	}
	switch field.Kind() {
	case protoreflect.BoolKind:
		f.wireType, f.maxNumber = protowire.VarintType, 1
	case protoreflect.EnumKind:
		f.wireType, f.maxNumber, f.enum = protowire.VarintType, math.MaxInt32, knownValues(field.Enum(), rules)
	case protoreflect.Uint32Kind:
		f.wireType, f.maxNumber = protowire.VarintType, math.MaxUint32
	case protoreflect.Uint64Kind:
		f.wireType, f.maxNumber = protowire.VarintType, math.MaxUint64
	case protoreflect.StringKind:
		f.maxBytes, f.isText = maxLength, true
	case protoreflect.MessageKind:
		f.message = newShape(field.Message(), rules)
	default:
		f.isAddress, _ = proto.GetExtension(field.Options(), E_IsAddress).(bool)
		f.maxBytes = maxLength
	}
	if field.IsPacked() && maxLength > 0 {
		f.wireType, f.maxCount, f.maxPacked = protowire.BytesType, 1, maxLength
	}
	bounded := f.maxNumber > 0 || f.maxBytes > 0 || f.message != nil || f.isAddress
	if !bounded || f.maxCount == 0 || f.counter >= maxFieldsPerMessage {
		panic("no limit can be checked for " + field.FullName())
	}
	return f
}

func knownValues(enum protoreflect.EnumDescriptor, rules Rules) map[uint64]bool {
	known := map[uint64]bool{}
	for i := range enum.Values().Len() {
		value := enum.Values().Get(i)
		known[uint64(value.Number())] = rules.Has(Since(value))
	}
	return known
}

func (s *shape) check(encoded []byte) error {
	var counts [maxFieldsPerMessage]uint32
	for len(encoded) > 0 {
		number, wireType, size := protowire.ConsumeTag(encoded)
		if size < 0 {
			return Reason_MALFORMED.Withf("%s is damaged", s.name)
		}
		if int(number) >= len(s.fields) || s.fields[number] == nil {
			return Reason_MALFORMED.Withf("%s has no field %d", s.name, number)
		}
		field := s.fields[number]
		if wireType != field.wireType {
			return Reason_MALFORMED.Withf("%s has the wrong wire type", field.name)
		}
		if counts[field.counter]++; counts[field.counter] > field.maxCount {
			return Reason_MALFORMED.Withf("%s has more than %d of %s", s.name, field.maxCount, field.name)
		}
		valueSize, err := field.check(encoded[size:])
		if err != nil {
			return err
		}
		encoded = encoded[size+valueSize:]
	}
	return nil
}

// check checks the value at the start of encoded and returns its size.
func (f *fieldShape) check(encoded []byte) (int, error) {
	if f.wireType == protowire.VarintType {
		return f.checkNumber(encoded)
	}
	value, size := protowire.ConsumeBytes(encoded)
	switch {
	case size < 0:
		return 0, Reason_MALFORMED.Withf("%s is cut short", f.name)
	case f.message != nil:
		return size, f.message.check(value)
	case f.maxPacked > 0:
		return size, f.checkPacked(value)
	case f.isAddress:
		if len(value) != len(Address{}) {
			return 0, Reason_MALFORMED.Withf("%s has %d bytes, not %d", f.name, len(value), len(Address{}))
		}
	case len(value) > int(f.maxBytes):
		return 0, Reason_MALFORMED.Withf("%s is longer than %d bytes", f.name, f.maxBytes)
	case f.isText && !utf8.Valid(value):
		return 0, Reason_MALFORMED.Withf("%s is not UTF-8 text", f.name)
	}
	return size, nil
}

func (f *fieldShape) checkNumber(encoded []byte) (int, error) {
	number, size := protowire.ConsumeVarint(encoded)
	if size < 0 {
		return 0, Reason_MALFORMED.Withf("%s is damaged", f.name)
	}
	if number > f.maxNumber || f.enum != nil && !f.enum[number] {
		return 0, Reason_MALFORMED.Withf("%s has no value %d", f.name, number)
	}
	return size, nil
}

func (f *fieldShape) checkPacked(encoded []byte) error {
	for count := uint32(0); len(encoded) > 0; count++ {
		if count == f.maxPacked {
			return Reason_MALFORMED.Withf("%s has more than %d numbers", f.name, f.maxPacked)
		}
		size, err := f.checkNumber(encoded)
		if err != nil {
			return err
		}
		encoded = encoded[size:]
	}
	return nil
}
