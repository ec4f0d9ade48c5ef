package client_test

import (
	"encoding/json"
	"slices"
	"testing"

	cmtjson "github.com/cometbft/cometbft/libs/json"
	coretypes "github.com/cometbft/cometbft/rpc/core/types"
	rpctypes "github.com/cometbft/cometbft/rpc/jsonrpc/types"
	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

func TestRecordsAreReadOrNamedAsMissing(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	chain, err := n.Client.Chain(n.Ctx)
	require.NoError(t, err)
	require.Equal(t, n.ChainID, chain.ChainId)
	bank, err := n.Client.Bank(n.Ctx, testnet.Currency)
	require.NoError(t, err)
	require.EqualValues(t, 5*1000*testnet.Chip, bank.Supply-bank.Bankroll)

	stranger := nettest.Key("stranger").Address()
	for name, err := range map[string]error{
		stranger.String():     second(n.Client.Account(n.Ctx, stranger)),
		"the XYZ table":       second(n.Client.Table(n.Ctx, "XYZ")),
		"the roll of round 1": second(n.Client.Roll(n.Ctx, testnet.Currency, 1)),
		"bet 1":               second(n.Client.Bet(n.Ctx, 1)),
	} {
		require.ErrorIs(t, err, client.ErrNotFound, name)
		require.ErrorContains(t, err, name)
	}
	require.ErrorIs(t, second(n.Client.Unsettled(n.Ctx, "dbc", 1)), types.Reason_MALFORMED)
	require.Error(t, second(n.Client.Block(n.Ctx, 1<<40)))
	require.Error(t, second(n.Client.Beacon(n.Ctx, 0)))
}

func second[T any](_ T, err error) error { return err }

func TestASealedWagerIsFollowedToItsResult(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	play := &types.PlayDice{Currency: testnet.Currency, Stake: testnet.Chip, Threshold: 5000}
	dice := &types.Instruction{Kind: &types.Instruction_PlayDice{PlayDice: play}}
	other := inBackground(func() (*client.Receipt, error) { return n.Client.Sender(n.Players[1]).Send(n.Ctx, dice) })
	receipt := n.Send(n.Players[0], dice)
	require.NoError(t, second(other()))
	placed := slices.IndexFunc(receipt.Events, func(event *types.Event) bool { return event.GetBetPlaced() != nil })
	wager := receipt.Events[placed].GetBetPlaced().Wager

	events, err := n.Client.Resolution(n.Ctx, wager)
	require.NoError(t, err)
	events = slices.DeleteFunc(events, func(event *types.Event) bool { return event.GetBetSettled() == nil })
	require.Len(t, events, 1)
	settled := events[0].GetBetSettled()
	require.Equal(t, 999*testnet.Chip+settled.Payout, n.Balance(n.Players[0].Address()))
	byID, err := n.Client.Bet(n.Ctx, settled.Id)
	require.NoError(t, err)
	require.Equal(t, types.Encode(settled), types.Encode(byID))
}

func TestATabsHandDoesNotPassForTheBetWithItsNumber(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	play := &types.PlayDice{Currency: testnet.Currency, Stake: testnet.Chip, Threshold: 5000}
	n.Send(n.Players[0], &types.Instruction{Kind: &types.Instruction_PlayDice{PlayDice: play}})
	settled, _ := n.WaitEvent(1, func(event *types.Event) bool { return event.GetBetSettled() != nil })
	dice := settled.GetBetSettled()

	// As if the same block had first finished a hand that a closing tab left open.
	hand := &types.BetSettled{Id: dice.Id, Game: types.Game_BLACKJACK, Tab: &types.TabLeg{TabId: 1, Leg: 1}}
	c := n.NewClient(proxy(t, n.RPCs[0], func(method string, forward relay) []byte {
		answer := forward()
		if method != "block_results" {
			return answer
		}
		var response rpctypes.RPCResponse
		var results coretypes.ResultBlockResults
		if json.Unmarshal(answer, &response) != nil || cmtjson.Unmarshal(response.Result, &results) != nil {
			return nil
		}
		first, _ := proto.Marshal(&types.Events{Events: []*types.Event{{Kind: &types.Event_BetSettled{BetSettled: hand}}}})
		results.TxsResults[0].Data = append(first, results.TxsResults[0].Data...)
		answer, _ = json.Marshal(rpctypes.NewRPCSuccessResponse(response.ID, results))
		return answer
	}))
	found, err := c.Bet(n.Ctx, dice.Id)
	require.NoError(t, err)
	require.Equal(t, types.Encode(dice), types.Encode(found))
}
