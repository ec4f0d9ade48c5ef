package sim

import (
	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/boxman-chain/boxman/types"
)

var instructionKinds = new(types.Instruction).ProtoReflect().Descriptor().Oneofs().ByName("kind")

// instruction wraps operands as the instruction of this name in the schema.
func instruction(name protoreflect.Name, operands proto.Message) *types.Instruction {
	wrapped := new(types.Instruction)
	wrapped.ProtoReflect().Set(instructionKinds.Fields().ByName(name), protoreflect.ValueOfMessage(operands.ProtoReflect()))
	return wrapped
}

func funds(name protoreflect.Name, currency string, amount uint64) *types.Instruction {
	return instruction(name, &types.Funds{Currency: currency, Amount: amount})
}

func kindOf(i *types.Instruction) protoreflect.FieldDescriptor {
	return i.ProtoReflect().WhichOneof(instructionKinds)
}

// spoiled returns a copy with one operand, at any depth, at the edge of what decodes.
func (w *workload) spoiled(i *types.Instruction) *types.Instruction {
	i = i.CloneVT()
	w.spoil(i.ProtoReflect().Get(kindOf(i)).Message())
	return i
}

func (w *workload) spoil(message protoreflect.Message) {
	fields := message.Descriptor().Fields()
	if fields.Len() == 0 {
		return
	}
	field := fields.Get(w.random.IntN(fields.Len()))
	if choice := field.ContainingOneof(); choice != nil && message.WhichOneof(choice) != nil {
		field = message.WhichOneof(choice)
	}
	switch {
	case field.Kind() == protoreflect.BoolKind:
		message.Set(field, protoreflect.ValueOfBool(!message.Get(field).Bool()))
	case w.oneIn(3) || !message.Has(field):
		message.Clear(field)
	case field.IsList() && field.Message() != nil:
		w.spoil(message.Get(field).List().Get(0).Message())
	case field.IsList() && field.Kind() == protoreflect.Uint32Kind:
		list := message.Mutable(field).List()
		list.Append(pick(w, list.Get(0), protoreflect.ValueOfUint32(pick[uint32](w, 0, 5, 24, 25, 40, 41))))
	case field.IsList():
	case field.Enum() != nil:
		values := field.Enum().Values()
		message.Set(field, protoreflect.ValueOfEnum(values.Get(w.random.IntN(values.Len())).Number()))
	case field.Message() != nil:
		w.spoil(message.Get(field).Message())
	case field.Kind() == protoreflect.Uint64Kind:
		message.Set(field, protoreflect.ValueOfUint64(pick[uint64](w, 1, 1<<63, 1<<64-1)))
	case field.Kind() == protoreflect.Uint32Kind:
		message.Set(field, protoreflect.ValueOfUint32(pick[uint32](w, 1, 7, 24, 1<<32-1)))
	case field.Kind() == protoreflect.StringKind:
		message.Set(field, protoreflect.ValueOfString(pick(w, "XYZ", "\x00", "é")))
	case field.Kind() == protoreflect.BytesKind:
		message.Set(field, protoreflect.ValueOfBytes(pick(w, make([]byte, 32), addressOf(keyOf("stranger")))))
	}
}
