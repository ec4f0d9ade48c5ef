package handlers_test

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/types"
)

// An auditor keeps books of its own from the events alone, and holds the state to them after every block.
type auditor struct {
	t        *testing.T
	beacon   func(height uint64) []byte
	accounts []types.Address
	balances map[walletID]uint64
	ledgers  map[string]*houseBooks
	tabs     map[walletID]*tabBooks
	// transcript is that of the transaction whose events come next.
	transcript []byte
}

type walletID struct {
	owner    types.Address
	currency string
}

// houseBooks is what the events have told of one currency.
type houseBooks struct {
	supply, bankroll, escrows uint64
	profit                    big.Int
	point                     uint32
	// rolls has the roll of round r at r - 1.
	rolls []rolled
}

type rolled struct{ pointBefore, dice uint32 }

func newAuditor(t *testing.T, beacon func(uint64) []byte) *auditor {
	return &auditor{t: t, beacon: beacon, balances: map[walletID]uint64{}, ledgers: map[string]*houseBooks{}, tabs: map[walletID]*tabBooks{}}
}

func (a *auditor) house(currency string) *houseBooks {
	if a.ledgers[currency] == nil {
		a.ledgers[currency] = new(houseBooks)
	}
	return a.ledgers[currency]
}

func (h *houseBooks) decide(stake, payout uint64) {
	h.bankroll += stake - payout
	h.profit.Add(&h.profit, new(big.Int).SetUint64(stake)).Sub(&h.profit, new(big.Int).SetUint64(payout))
}

func (a *auditor) follow(height uint64, event proto.Message) {
	if a.followTab(height, event) {
		return
	}
	switch e := event.(type) {
	case *types.AccountOpened:
		a.accounts = append(a.accounts, types.Address(e.Player))
	case *types.BalanceUpdated:
		a.followBalance(e)
	case *types.BankrollUpdated:
		a.followBankroll(e)
	case *types.Credited:
		a.house(e.Currency).supply += e.Amount
	case *types.Withdrawn:
		a.house(e.Currency).supply -= e.Amount
	case *types.BetPlaced:
		require.Equal(a.t, height+1, e.Wager.BeaconHeight, "a wager is sealed to the next height's beacon")
	case *types.BetSettled:
		a.followBet(height, e)
	case *types.GlobalTableOutcome:
		a.followRoll(e)
	case *types.GlobalTablePlayerSettled:
		a.followSettlement(e)
	}
}

func (a *auditor) followBalance(e *types.BalanceUpdated) {
	id := walletID{types.Address(e.Player), e.Currency}
	require.Equal(a.t, a.balances[id], e.Before, "%v does not start where the last one ended", e)
	require.NotEqual(a.t, e.Before, e.After)
	a.balances[id] = e.After
	switch e.Tag {
	case types.BalanceUpdated_GENESIS:
		a.house(e.Currency).supply += e.After
	case types.BalanceUpdated_TAB:
		a.house(e.Currency).escrows += e.Before - e.After
	}
}

func (a *auditor) followBankroll(e *types.BankrollUpdated) {
	house := a.house(e.Currency)
	require.Equal(a.t, house.bankroll, e.Before)
	switch e.Tag {
	case types.BalanceUpdated_GENESIS:
		house.supply += e.After
	case types.BalanceUpdated_ACCOUNT_FEE:
		house.decide(e.After-e.Before, 0)
	}
	house.bankroll = e.After
}

func (a *auditor) followBet(height uint64, e *types.BetSettled) {
	house := a.house(e.Currency)
	house.decide(e.Stake, e.Payout)
	require.Equal(a.t, house.bankroll, e.Bankroll)
	require.Equal(a.t, height-1, e.BeaconHeight, "a wager resolves in the block that carries its beacon")

	draws := wagerStream(a.beacon(e.BeaconHeight), types.Address(e.Player), e.ClientSeed, e.Nonce)
	switch outcome := e.Outcome.(type) {
	case *types.BetSettled_Dice:
		require.Equal(a.t, draws.diceRoll(), outcome.Dice.Roll)
	case *types.BetSettled_Limbo:
		require.Equal(a.t, draws.limboResult(outcome.Limbo.Terms.Rtp), outcome.Limbo.Result)
	case *types.BetSettled_Craps:
		require.Equal(a.t, draws.throw(), 10*outcome.Craps.D1+outcome.Craps.D2)
	case *types.BetSettled_PerfectPairs:
		require.Equal(a.t, []uint32{draws.below(0, 52), draws.below(1, 52)}, outcome.PerfectPairs.Cards)
	}
}

func (a *auditor) followRoll(e *types.GlobalTableOutcome) {
	house, round := a.house(e.Currency), e.Round
	roll := rolled{house.point, tableThrow(a.beacon(round.BeaconHeight), e.Currency, round.RoundId)}
	require.Equal(a.t, roll, rolled{e.PointBefore, 10*round.D1 + round.D2})
	house.rolls = append(house.rolls, roll)
	require.Len(a.t, house.rolls, int(round.RoundId))

	switch total := round.D1 + round.D2; {
	case total == 7 || total == house.point:
		house.point = 0
	case house.point == 0 && total >= 4 && total <= 10:
		house.point = total
	}
	require.Equal(a.t, house.point, round.MainPoint)
}

func (a *auditor) followSettlement(e *types.GlobalTablePlayerSettled) {
	house := a.house(e.Currency)
	var stake, payout uint64
	for _, roll := range e.Rolls {
		require.Equal(a.t, house.rolls[roll.RoundId-1], rolled{roll.PointBefore, 10*roll.D1 + roll.D2})
		payout += roll.Bonus
		for _, result := range roll.Results {
			if result.Outcome != types.PositionResult_MOVED {
				stake, payout = stake+result.Stake, payout+result.Payout
			}
		}
	}
	house.decide(stake, payout)
	require.Equal(a.t, payout, e.Payout)
	require.Equal(a.t, house.bankroll, e.Bankroll)
	require.Equal(a.t, a.balances[walletID{types.Address(e.Player), e.Currency}], e.Balance)
}
