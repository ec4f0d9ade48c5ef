package handlers_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

func TestEveryInstructionOfTheSchemaHasAHandler(t *testing.T) {
	c := newCasino(t)
	for i := range instructionKinds.Fields().Len() {
		field := instructionKinds.Fields().Get(i)
		_, err := c.send(alice, instruction(field.Name(), new(types.Instruction).ProtoReflect().NewField(field).Message().Interface()))
		require.Error(t, err, field.Name())
		require.NotErrorIs(t, err, types.Reason_MALFORMED, field.Name())
	}
}
