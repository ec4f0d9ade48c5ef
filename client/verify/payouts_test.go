package verify_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/verify"
	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

// A slowTable has a dealer who takes each step by hand and settles only whom the test names.
type slowTable struct {
	*nettest.Network
	t     *testing.T
	round uint64
}

func (s *slowTable) insist(instruction *types.Instruction) {
	for tries := 0; ; tries++ {
		_, err := s.Client.Sender(s.Dealer).Send(s.Ctx, instruction)
		if err == nil {
			return
		}
		require.Less(s.t, tries, 500, err)
		s.WaitBlocks(1)
	}
}

// play runs one round, in whose betting window it calls bet.
func (s *slowTable) play(bet func()) *types.Roll {
	s.round++
	step := &types.RoundStep{Currency: dbc, RoundId: s.round}
	s.insist(&types.Instruction{Kind: &types.Instruction_OpenRound{OpenRound: step}})
	bet()
	s.insist(&types.Instruction{Kind: &types.Instruction_LockRound{LockRound: step}})
	s.insist(&types.Instruction{Kind: &types.Instruction_RevealRound{RevealRound: step}})
	s.insist(&types.Instruction{Kind: &types.Instruction_FinalizeRound{FinalizeRound: step}})
	roll, err := s.Client.Roll(s.Ctx, dbc, s.round)
	require.NoError(s.t, err)
	return roll
}

func (s *slowTable) bet(key types.Key, arm []*types.Modifier, bets ...*types.Bet) {
	s.Send(key, &types.Instruction{Kind: &types.Instruction_SubmitBets{SubmitBets: &types.SubmitBets{Currency: dbc, RoundId: s.round, Bets: bets, Arm: arm}}})
}

func (s *slowTable) settle(keys ...types.Key) {
	settle := &types.Settle{Currency: dbc, RoundId: s.round}
	for _, key := range keys {
		settle.Players = append(settle.Players, key.Address().Bytes())
	}
	s.Send(s.Dealer, &types.Instruction{Kind: &types.Instruction_Settle{Settle: settle}})
}

func TestTablePayoutsAreRecomputedFromTheBets(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{Players: 3, Edit: func(genesis *types.Genesis) { genesis.Tables[0].Config.BettingMs *= 2 }})
	table, verifier := &slowTable{Network: n, t: t}, verify.Verifier{Client: n.Client}
	prompt, late, absent := n.Players[0], n.Players[1], n.Players[2]
	var arm []*types.Modifier
	for _, kind := range []types.Modifier_Kind{types.Modifier_DOUBLE, types.Modifier_SHIELD} {
		grant := &types.GrantModifier{Currency: dbc, Player: prompt.Address().Bytes(), Kind: kind, Value: chip / 2, Count: 1}
		n.Send(n.Admin, &types.Instruction{Kind: &types.Instruction_GrantModifier{GrantModifier: grant}})
		arm = append(arm, &types.Modifier{Kind: kind})
	}
	field := &types.Bet{Type: types.Bet_FIELD, Amount: chip}
	// Fire stands through any first roll.
	standing := []*types.Bet{{Type: types.Bet_FIRE, Amount: chip}, {Type: types.Bet_PASS, Amount: chip}, {Type: types.Bet_PLACE, Target: 6, Amount: 6 * chip}, field}
	first := table.play(func() {
		table.bet(prompt, arm, field, &types.Bet{Type: types.Bet_BIG_6, Amount: chip})
		n.Send(prompt, &types.Instruction{Kind: &types.Instruction_TakeDown{TakeDown: &types.TakeDown{Currency: dbc, RoundId: 1, Spots: []*types.Spot{{Type: types.Bet_BIG_6}}}}})
		table.bet(late, nil, standing...)
	})
	table.settle(prompt)
	second := table.play(func() { table.bet(prompt, nil, standing[2:]...) })
	table.settle(prompt, late)

	payouts, err := verifier.RoundPayouts(n.Ctx, dbc, first)
	require.NoError(t, err)
	require.Len(t, payouts.Bets, 1, "the other was settled after the next roll")
	_, payout := craps.Decided(payouts.Bets[0].Result.Results)
	require.Equal(t, map[uint32]uint64{2: 3, 3: 2, 4: 2, 9: 2, 10: 2, 11: 2, 12: 4}[first.D1+first.D2]*chip, payout)
	require.EqualValues(t, chip/2, payouts.Bets[0].Result.Bonus)
	payouts, err = verifier.RoundPayouts(n.Ctx, dbc, second)
	require.NoError(t, err)
	require.Len(t, payouts.Bets, 2)

	var paid uint64
	for _, roll := range []*types.Roll{first, second} {
		bet, err := verifier.PlayerPayout(n.Ctx, dbc, roll, late.Address())
		require.NoError(t, err)
		_, payout := craps.Decided(bet.Result.Results)
		paid += payout
	}
	require.Equal(t, (1000-9)*chip+paid, n.Balance(late.Address()))
	_, err = verifier.PlayerPayout(n.Ctx, dbc, first, absent.Address())
	require.ErrorIs(t, err, client.ErrNotFound)

	var events []*types.Event
	for height := range n.WaitBlocks(0) {
		block, err := n.Client.Block(n.Ctx, height+1)
		require.NoError(t, err)
		events = slices.AppendSeq(events, block.Events())
		requireSignedBets(t, block)
	}
	for i, event := range events {
		if settled := event.GetGlobalTablePlayerSettled(); settled != nil {
			requireForgedSettlementsFail(t, n, settled, events[:i])
		}
	}
}

func requireForgedSettlementsFail(t *testing.T, n *nettest.Network, settled *types.GlobalTablePlayerSettled, earlier []*types.Event) {
	check := func(settled *types.GlobalTablePlayerSettled) error {
		trail := verify.NewTrail(settled)
		for _, event := range slices.Backward(earlier) {
			trail.Add(event)
		}
		_, err := verify.Verifier{Client: n.Client}.CheckSettlement(n.Ctx, trail, settled.RoundId)
		return err
	}
	require.NoError(t, check(settled))
	tried := 0
	for change, forged := range forgeries(settled) {
		if !strings.HasPrefix(change, "balance") && !strings.HasPrefix(change, "bankroll") && !strings.HasPrefix(change, "round_id") {
			tried++
			require.ErrorIs(t, check(forged), verify.ErrInvalid, change)
		}
	}
	require.Greater(t, tried, 30)
}

// requireSignedBets plays a node that shows other bets than a player signed.
func requireSignedBets(t *testing.T, block *client.Block) {
	for _, receipt := range block.Receipts {
		for _, event := range receipt.Events {
			if event.GetGlobalTableBetAccepted() != nil {
				forged := event.CloneVT()
				forged.GetGlobalTableBetAccepted().Bets[0].Amount++
				require.True(t, verify.SignedFor(event, receipt.Tx, block.ChainID))
				require.False(t, verify.SignedFor(forged, receipt.Tx, block.ChainID))
				require.False(t, verify.SignedFor(event, receipt.Tx, "another-chain"))
			}
		}
	}
}
