package verify_test

import (
	"fmt"
	"iter"
	"math"
	"slices"

	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"
)

// forgeries yields copies of a record with one change each: every field at every depth takes other
// values in turn, every message goes missing, and every list loses or repeats an entry.
func forgeries[M proto.Message](record M) iter.Seq2[string, M] {
	return func(yield func(string, M) bool) {
		for i := range len(edits("", record.ProtoReflect())) {
			forged := proto.CloneOf(record)
			change := edits("", forged.ProtoReflect())[i]
			change.apply()
			if !proto.Equal(forged, record) && !yield(change.name, forged) {
				return
			}
		}
	}
}

type edit struct {
	name  string
	apply func()
}

func edits(path string, message protoreflect.Message) (all []edit) {
	fields := message.Descriptor().Fields()
	for i := range fields.Len() {
		field := fields.Get(i)
		name := path + string(field.Name())
		switch {
		case field.IsList():
			all = append(all, listEdits(name, field, message.Get(field).List())...)
		case field.Message() == nil:
			for _, value := range otherValues(field, message.Get(field)) {
				all = append(all, edit{fmt.Sprintf("%s=%v", name, value), func() { message.Set(field, value) }})
			}
		case message.Has(field):
			all = append(all, edit{name + "=nil", func() { message.Clear(field) }})
			all = append(all, edits(name+".", message.Get(field).Message())...)
		default:
			all = append(all, edit{name + "={}", func() { message.Set(field, message.NewField(field)) }})
		}
	}
	return all
}

func listEdits(name string, field protoreflect.FieldDescriptor, list protoreflect.List) (all []edit) {
	if list.Len() > 0 {
		all = append(all,
			edit{name + " emptied", func() { list.Truncate(0) }},
			edit{name + " cut", func() { list.Truncate(list.Len() - 1) }},
			edit{name + " repeated", func() { list.Append(list.Get(list.Len() - 1)) }},
		)
	}
	for i := range list.Len() {
		entry := fmt.Sprintf("%s[%d]", name, i)
		if field.Message() != nil {
			all = append(all, edits(entry+".", list.Get(i).Message())...)
			continue
		}
		for _, value := range otherValues(field, list.Get(i)) {
			all = append(all, edit{fmt.Sprintf("%s=%v", entry, value), func() { list.Set(i, value) }})
		}
	}
	return all
}

func otherValues(field protoreflect.FieldDescriptor, value protoreflect.Value) []protoreflect.Value {
	switch field.Kind() {
	case protoreflect.BoolKind:
		return valuesOf(!value.Bool())
	case protoreflect.EnumKind:
		return valuesOf(value.Enum()+1, 0, -1, math.MaxInt32)
	case protoreflect.Uint32Kind:
		return valuesOf(uint32(value.Uint())+1, 0, math.MaxUint32)
	case protoreflect.Uint64Kind:
		return valuesOf(value.Uint()+1, value.Uint()-1, 0, math.MaxUint64)
	case protoreflect.StringKind:
		return valuesOf(value.String()+"x", "")
	default:
		flipped := slices.Clone(value.Bytes())
		if len(flipped) > 0 {
			flipped[len(flipped)-1] ^= 1
		}
		return valuesOf(flipped, nil, []byte{1})
	}
}

func valuesOf[T any](values ...T) []protoreflect.Value {
	wrapped := make([]protoreflect.Value, len(values))
	for i, value := range values {
		wrapped[i] = protoreflect.ValueOf(value)
	}
	return wrapped
}
