package render

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/types"
)

func TestSafe(t *testing.T) {
	for text, want := range map[string]string{
		"Zoë's 骰子 🎲":           "Zoë's 骰子 🎲",
		"\x1b]0;title\a":       `\x1b]0;title\a`,
		"paid\r\nrefused\x7f":  `paid\r\nrefused\x7f`,
		"\u009b2J\u202e\u200b": `\u009b2J\u202e\u200b`,
		"\x9b2J":               "\ufffd2J",
	} {
		require.Equal(t, want, Safe(text))
	}
}

func TestOthersTextStaysText(t *testing.T) {
	n := paidOut(Style{}).Narrator
	require.Equal(t, []string{`Withdrawal 3: 0.05 USD to "\x1b[2J"`},
		n.Lines(types.NewEvent(&types.Withdrawn{Currency: "USD", Amount: 5, Destination: "\x1b[2J", WithdrawalId: 3})))
	require.Equal(t, []string{`Credited 5 base units of \a to alice against "a\nb"`},
		n.Lines(types.NewEvent(&types.Credited{Player: alice[:], Currency: "\a", Amount: 5, Reference: "a\nb"})))
}

func TestCall(t *testing.T) {
	for want, roll := range map[string][3]uint32{
		"Seven, front line winner":                {0, 3, 4},
		"Yo eleven, front line winner":            {0, 6, 5},
		"Two craps, snake eyes, line away":        {0, 1, 1},
		"Nine. The point is 9":                    {0, 4, 5},
		"Seven out, line away":                    {9, 1, 6},
		"Ten the hard way. Winner! Pay the line":  {10, 5, 5},
		"Four the easy way. Winner! Pay the line": {4, 1, 3},
		"Yo eleven":             {4, 5, 6},
		"Twelve craps, boxcars": {4, 6, 6},
		"No roll":               {4, 7, 7},
	} {
		require.Equal(t, want, Call(roll[0], craps.Dice{D1: roll[1], D2: roll[2]}))
	}
}

func TestASettlementCountsItsBonus(t *testing.T) {
	event := types.NewEvent(&types.GlobalTablePlayerSettled{Player: alice[:], Currency: "USD", Balance: 9900, Rolls: []*types.RollResult{{
		RoundId: 4, D1: 2, D2: 6, Modifier: types.Modifier_SHIELD, Bonus: 400, Results: []*types.PositionResult{
			{Type: types.Bet_COME, Stake: 200, Outcome: types.PositionResult_MOVED},
			{Type: types.Bet_FIELD, Stake: 500},
			{Type: types.Bet_COME_ODDS, Target: 8, Stake: 300, Outcome: types.PositionResult_PUSH, Payout: 300},
		},
	}}})
	require.Equal(t, []string{"alice loses 1 USD in round 4: come moves to 8, field -5, come_odds:8 pushes, shield +4; balance 99 USD"},
		paidOut(Style{}).Lines(event))
}
