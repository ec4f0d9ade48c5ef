package gateway_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/gateway"
	"github.com/boxman-chain/boxman/gateway/gatewaytest"
	"github.com/boxman-chain/boxman/rng/beacon"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

// The chain changes a stored account only when that is next used.
func TestAnAccountIsShownAsThePresentRulesReadIt(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{Edit: func(genesis *types.Genesis) { genesis.ProtocolVersion, genesis.TabWindowFloors = 1, nil }})
	s := gatewaytest.Start(t, gateway.Config{Nodes: n.RPCs})
	held, released := n.Players[0].Address(), n.Players[1].Address()
	for player, turnover := range map[types.Address]uint64{held: 30 * chip, released: 1001 * chip} {
		credit := &types.Credit{Currency: "DBC", Amount: 10 * chip, To: player.Bytes(), Reference: player.String(), Turnover: turnover}
		n.Send(n.Admin, &types.Instruction{Kind: &types.Instruction_Credit{Credit: credit}})
	}
	wallet := func(player types.Address) gatewaytest.JSON {
		return s.Get("/v1/accounts/%s", player).At("account.wallets.0")
	}
	require.Equal(t, "10 1001", wallet(released).Text("held", "turnoverLeft"))
	require.NotContains(t, wallet(held).Text(""), "holds")

	s.WaitIndexed(upgrade(t, n) + 1)
	require.Equal(t, "0 0", wallet(released).Text("held", "turnoverLeft"))
	require.Equal(t, []string{"0 10 30"}, rows(wallet(held).List("holds"), "id", "amount", "turnoverLeft"))
}

// upgrade has a chain's only validator decree version 2, and returns the height at which that starts.
func upgrade(t *testing.T, n *nettest.Network) uint64 {
	height := n.WaitBlocks(0)
	record, err := n.Client.BeaconGroup(n.Ctx, height)
	require.NoError(t, err)
	group, err := beacon.NewGroup(record.Commitments, 1)
	require.NoError(t, err)
	secrets, err := testnet.NodeHome(n.Dir, 0).Shares()
	require.NoError(t, err)
	decree := &types.Decree{Number: 1, Kind: &types.Decree_Upgrade{Upgrade: &types.Upgrade{ProtocolVersion: 2, Height: height + 40}}}
	statement := decree.Statement(n.ChainID)
	signature, err := group.RecoverStatement(statement, [][]byte{secrets[0].SignStatement(statement)})
	require.NoError(t, err)
	n.Send(n.Admin, &types.Instruction{Kind: &types.Instruction_Enact{Enact: &types.Enact{Decree: decree, Signature: signature}}})
	return height + 40
}
