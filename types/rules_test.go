package types_test

import (
	"os"
	"testing"

	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protodesc"
	"google.golang.org/protobuf/reflect/protoreflect"
	"google.golang.org/protobuf/reflect/protoregistry"
	"google.golang.org/protobuf/types/descriptorpb"

	"github.com/boxman-chain/boxman/types"
)

// A part that version 1 lacks and that is not marked would be read by a new build before the upgrade, and fork the chain.
func TestWhatTheFirstReleaseLacksIsMarkedWithItsVersion(t *testing.T) {
	image, err := os.ReadFile("../testnet/golden/testdata/v1/schema.binpb")
	require.NoError(t, err)
	set := new(descriptorpb.FileDescriptorSet)
	require.NoError(t, proto.Unmarshal(image, set))
	released, err := protodesc.NewFiles(set)
	require.NoError(t, err)

	var checked int
	check := func(part protoreflect.Descriptor) {
		old, _ := released.FindDescriptorByName(part.FullName())
		require.Equal(t, old == nil, types.Since(part) > 1, "%s", part.FullName())
		require.LessOrEqual(t, types.Since(part), uint32(types.ProtocolVersion), "%s", part.FullName())
		if field, isField := old.(protoreflect.FieldDescriptor); isField {
			require.Equal(t, proto.GetExtension(field.Options(), types.E_MaxLength), proto.GetExtension(part.Options(), types.E_MaxLength), "%s", part.FullName())
		}
		checked++
	}
	isReleased := func(part protoreflect.Descriptor) bool {
		_, err := released.FindDescriptorByName(part.FullName())
		return err == nil && part.ParentFile().Package() == "boxman.v1"
	}
	protoregistry.GlobalTypes.RangeMessages(func(message protoreflect.MessageType) bool {
		for i := 0; isReleased(message.Descriptor()) && i < message.Descriptor().Fields().Len(); i++ {
			check(message.Descriptor().Fields().Get(i))
		}
		return true
	})
	protoregistry.GlobalTypes.RangeEnums(func(enum protoreflect.EnumType) bool {
		for i := 0; isReleased(enum.Descriptor()) && i < enum.Descriptor().Values().Len(); i++ {
			check(enum.Descriptor().Values().Get(i))
		}
		return true
	})
	require.Greater(t, checked, 500)
}

func TestVersion1RefusesWhatCameLaterAsTheFirstReleaseDoes(t *testing.T) {
	for want, instruction := range map[string]*types.Instruction{
		"Instruction has no field 26": {Kind: &types.Instruction_ForfeitHold{ForfeitHold: new(types.ForfeitHold)}},
		"PlayDice has no field 6":     {Kind: &types.Instruction_PlayDice{PlayDice: &types.PlayDice{MinMultiplier: 1}}},
		"TabOffer has no field 11":    {Kind: &types.Instruction_OpenTab{OpenTab: &types.OpenTab{Offer: &types.TabOffer{ProtocolVersion: 1}}}},
	} {
		raw := types.GenerateKey().SignTx("test", &types.TxBody{Instruction: instruction})
		_, err := types.RulesOf(1).DecodeTx(raw)
		require.EqualError(t, err, "Malformed transaction: "+want)
		require.ErrorContains(t, types.RulesOf(1).Check(instruction), "needs protocol version 2, and the chain has version 1")
		_, err = types.RulesOf(2).DecodeTx(raw)
		require.NoError(t, err)
		require.NoError(t, types.RulesOf(2).Check(instruction))
	}
}

func TestAnEnumValueHasItsVersion(t *testing.T) {
	require.True(t, types.RulesOf(1).HasValue(types.BalanceUpdated_TAB))
	require.False(t, types.RulesOf(1).HasValue(types.BalanceUpdated_HOLD))
	require.True(t, types.RulesOf(2).HasValue(types.BalanceUpdated_HOLD))
	require.False(t, types.RulesOf(2).HasValue(types.BalanceUpdated_Tag(99)))
	events := &types.Events{Events: []*types.Event{types.NewEvent(&types.BalanceUpdated{Tag: types.BalanceUpdated_HOLD})}}
	require.ErrorContains(t, types.RulesOf(1).Check(events), "HOLD needs protocol version 2")
}
