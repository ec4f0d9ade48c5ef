package types_test

import (
	"fmt"
	"io"
	"testing"

	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/types"
)

// codesByText reads every reason, and fails if one lacks a code or a text of its own.
func codesByText(t *testing.T) map[string]string {
	t.Helper()
	codes, values := map[string]string{}, types.Reason_ACCEPTED.Descriptor().Values()
	for i := 1; i < values.Len(); i++ {
		value := values.Get(i)
		reason := types.Reason(value.Number())
		require.Equal(t, proto.GetExtension(value.Options(), types.E_ErrorCode), reason.Code(), value.Name())
		require.Equal(t, proto.GetExtension(value.Options(), types.E_ErrorText), reason.Error(), value.Name())
		require.Regexp(t, `^[A-Z]+(_[A-Z]+)*$`, reason.Code())
		require.NotContains(t, codes, reason.Error())
		codes[reason.Error()] = reason.Code()
	}
	return codes
}

func TestEveryReasonHasACodeAndItsOwnText(t *testing.T) {
	require.Len(t, codesByText(t), len(types.Reason_name)-1)
}

func TestTextsThatGatewaysMatchOn(t *testing.T) {
	codes := codesByText(t)
	for code, texts := range map[string][]string{
		"UNAUTHORIZED": {"Unauthorized admin instruction"},
		"INVALID_BET":  {"Minimum bet must be greater than zero", "Maximum bet must be >= minimum bet", "No bets provided"},
		"INVALID_MOVE": {
			"Timing windows must be greater than zero", "Global table supports craps only", "Global table config missing",
			"Round not initialized", "Round already active", "Round ID mismatch", "Betting window closed", "Round not locked",
			"Round outcome not revealed", "Player not registered for global table", "Round already settled or out of order",
		},
	} {
		for _, text := range texts {
			require.Equal(t, code, codes[text], text)
		}
	}
}

func TestCodesThatFrontEndsMatchOn(t *testing.T) {
	require.Equal(t, "USER_INSUFFICIENT_FUNDS", types.Reason_INSUFFICIENT_FUNDS.Code())
	require.Equal(t, "USER_SELF_EXCLUDED", types.Reason_SELF_EXCLUDED.Code())
	require.Equal(t, "HOUSE_BLACKJACK_ACTIVE_GAME_ALREADY_EXIST", types.Reason_HAND_OPEN.Code())
	require.Equal(t, "HOUSE_BLACKJACK_GAME_DOES_NOT_EXIST", types.Reason_NO_HAND.Code())
}

func TestReasonNewerThanThisBuild(t *testing.T) {
	require.EqualError(t, types.Reason(9999), "Refused with code 9999")
	require.Equal(t, "BAD_REQUEST", types.Reason(9999).Code())
}

func TestReasonSurvivesWrapping(t *testing.T) {
	err := fmt.Errorf("bet 2: %w", types.Reason_NO_ROUND.Withf("table %s", "100%"))
	require.EqualError(t, err, "bet 2: Round not initialized: table 100%")
	require.ErrorIs(t, err, types.Reason_NO_ROUND)
	require.NotErrorIs(t, err, types.Reason_ROUND_ACTIVE)

	reason, refused := types.ReasonOf(err)
	require.True(t, refused)
	require.Equal(t, types.Reason_NO_ROUND, reason)
	for _, other := range []error{nil, io.EOF} {
		_, refused := types.ReasonOf(other)
		require.False(t, refused)
	}
}
