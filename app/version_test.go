package app_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/lineup"
	"github.com/boxman-chain/boxman/types"
)

func TestALaterVersionsTransactionIsMalformedUntilThatStarts(t *testing.T) {
	c := newChain(t, 2)
	lineup.SetVersion(c.genesis, 1)
	r := c.start()
	decree := &types.Decree{Number: 1, Kind: &types.Decree_Upgrade{Upgrade: &types.Upgrade{ProtocolVersion: 2, Height: 4}}}
	var shares [][]byte
	for _, secret := range c.secrets {
		shares = append(shares, secret.SignStatement(decree.Statement(chainID)))
	}
	signature, err := c.group.RecoverStatement(decree.Statement(chainID), shares)
	require.NoError(t, err)
	enact := sign(bob, 0, &types.Instruction{Kind: &types.Instruction_Enact{Enact: &types.Enact{Decree: decree, Signature: signature}}})
	require.Equal(t, []types.Reason{types.Reason_ACCEPTED}, r.run(enact))

	priced := diceBet()
	priced.GetPlayDice().MinMultiplier = 1_98
	tx := sign(alice, 0, priced)
	require.Equal(t, types.Reason_MALFORMED, r.check(tx))
	require.False(t, r.accepts(r.block(tx)))
	require.Equal(t, []types.Reason{types.Reason_MALFORMED}, r.run(tx), "in the last block of version 1")

	r.offer(tx)
	require.True(t, r.accepts(r.block(tx)))
	r.restart()
	require.Equal(t, []types.Reason{types.Reason_ACCEPTED}, r.run(tx))
}
