package handlers_test

import (
	"fmt"
	"math/big"
	"os"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

// atRisk is what some live wagers have staked and the most that they can win.
type atRisk struct{ stake, reserve uint64 }

func (r *atRisk) add(other atRisk) {
	r.stake, r.reserve = sum(r.stake, other.stake), sum(r.reserve, other.reserve)
}

// A count is one currency's money, added up from every record that holds some.
type count struct {
	owned     uint64
	escrows   uint64
	live      atRisk
	table     atRisk
	tableBets map[[2]uint32]uint64
}

// audit checks the state that a block has left.
func (a *auditor) audit(snapshot *state.Snapshot) {
	view, sealed := snapshot.View(), map[walletID][]*types.Wager{}
	for _, height := range []uint64{snapshot.Height + 1, snapshot.Height + 2} {
		for _, wager := range state.Get(view, types.AgendaKey(height)).GetWagers() {
			id := walletID{types.Address(wager.Player), wager.Currency}
			sealed[id] = append(sealed[id], wager)
		}
	}
	a.check(state.Get(view, types.AgendaKey(snapshot.Height)) == nil, "the block's agenda is still there")
	for _, currency := range state.Get(view, types.ChainKey).Currencies {
		counted := count{tableBets: map[[2]uint32]uint64{}}
		for _, owner := range a.accounts {
			id := walletID{owner, currency.Code}
			a.countWallet(&counted, id, state.Get(view, types.AccountKey(owner)), sealed[id])
			counted.escrows += a.auditTab(snapshot.Height, id, state.Get(view, types.TabKey(owner, currency.Code)), sealed[id])
		}
		a.auditBank(state.Get(view, types.BankKey(currency.Code)), counted)
		a.auditTable(state.Get(view, types.TableKey(currency.Code)), counted)
	}
}

func (a *auditor) countWallet(counted *count, id walletID, account *types.Account, sealed []*types.Wager) {
	wallet := account.Wallet(id.currency)
	live := positionsAtRisk(wallet.GetSeat().GetPositions())
	for _, modifier := range wallet.GetSeat().GetArmed() {
		live.add(atRisk{reserve: modifier.Value})
	}
	counted.table.add(live)
	for _, position := range wallet.GetSeat().GetPositions() {
		counted.tableBets[[2]uint32{uint32(position.Type), position.Target}] += position.Stake
	}
	live.add(positionsAtRisk(wallet.GetCraps().GetPositions()))
	hasHand := account.Hand.GetCurrency() == id.currency
	if hasHand {
		live.add(handAtRisk(account.Hand))
	}
	var drawing, rolling bool
	for _, wager := range sealed {
		drawing, rolling = drawing || wager.Game == types.Game_BLACKJACK && wager.Tab == nil, rolling || wager.Game == types.Game_CRAPS
		if multiplier := max(wager.GetDice().GetMultiplier(), wager.GetLimbo().GetTarget()); multiplier > 0 {
			live.add(atRisk{wager.Stake, times(wager.Stake, big.NewRat(int64(multiplier)-100, 100))})
		}
	}
	counted.live.add(live)
	counted.owned = sum(counted.owned, wallet.GetBalance(), wallet.GetVault())

	a.check(drawing == (hasHand && account.Hand.Drawing), "%v: a hand and the agenda disagree", id)
	a.check(rolling == wallet.GetCraps().GetRolling(), "%v: a session and the agenda disagree", id)
	a.check(wallet.GetBalance() == a.balances[id], "%v: the events end at %d, not at the balance of %v", id, a.balances[id], wallet)
	a.check(wallet.GetStaked() == live.stake, "%v: %d is staked in %v", id, live.stake, wallet)
	a.check(wallet.GetHeld() <= sum(wallet.GetBalance(), wallet.GetVault(), live.stake), "%v: more is held than owned in %v", id, wallet)
}

func (a *auditor) auditBank(bank *types.Bank, counted count) {
	house := a.house(bank.Currency)
	require.Equal(a.t, bank.Supply, sum(counted.owned, counted.live.stake, counted.escrows, bank.Bankroll), "supply")
	require.Equal(a.t, counted.escrows, bank.Escrows, "escrows")
	require.Equal(a.t, house.escrows, bank.Escrows, "escrows by the events")
	require.Equal(a.t, house.supply, bank.Supply, "supply by the events")
	require.Equal(a.t, house.bankroll, bank.Bankroll, "bankroll by the events")
	require.Equal(a.t, house.profit.String(), bank.Profit().String(), "profit by the events")
	require.Equal(a.t, counted.live, atRisk{bank.Stakes, bank.Reserved}, "stakes and reserves")
	require.LessOrEqual(a.t, bank.Reserved, bank.Bankroll, "reserves are not covered")
}

func (a *auditor) auditTable(table *types.Table, counted count) {
	require.Equal(a.t, counted.table.reserve, table.GetReserved(), "the table's reserves")
	totals := map[[2]uint32]uint64{}
	for _, total := range table.GetRound().GetTotals() {
		totals[[2]uint32{uint32(total.Type), total.Target}] = total.Amount
	}
	require.Equal(a.t, counted.tableBets, totals, "the table's totals")
	require.Len(a.t, table.GetRound().GetTotals(), len(totals), "a total is listed twice")
}

// check is require.True at a cost that suits thousands of accounts.
func (a *auditor) check(holds bool, format string, args ...any) {
	if !holds {
		a.t.Fatalf(format, args...)
	}
}

func handAtRisk(hand *types.OpenHand) atRisk {
	stake := hand.Game.Stake
	risk := atRisk{stake + hand.SideStake, 4*stake + 25*hand.SideStake}
	for _, step := range hand.Steps {
		switch step.Action {
		case types.Blackjack_DOUBLE_DOWN, types.Blackjack_SPLIT:
			risk.stake += stake
		case types.Blackjack_BUY_INSURANCE:
			risk.stake += stake / 2
		}
	}
	return risk
}

func positionsAtRisk(positions []*types.Position) (risk atRisk) {
	for _, position := range positions {
		risk.add(atRisk{position.Stake, times(position.Stake, bestOdds(position))})
	}
	return risk
}

// statedBets has the columns of each bet's line in the engine's statement of the rules.
var statedBets = sync.OnceValue(func() (bets [][]string) {
	text, err := os.ReadFile("../games/craps/testdata/bets.txt")
	if err != nil {
		panic(err)
	}
	for line := range strings.Lines(string(text)) {
		bets = append(bets, strings.Split(line, "|"))
	}
	return bets[1:]
})

// bestOdds is what a position's target pays or, if the bet takes none, its largest award.
func bestOdds(position *types.Position) *big.Rat {
	columns := statedBets()[position.Type]
	targets, awards, best := columns[2], columns[6], columns[7]
	label := strconv.Itoa(int(position.Target))
	if targets == "dice" {
		label = map[bool]string{true: "pair", false: "mixed"}[label[0] == label[1]]
	}
	for award := range strings.SplitSeq(awards, "; ") {
		if labels, odds, _ := strings.Cut(award, ": "); targets != "0" && slices.Contains(strings.Split(labels, ","), label) {
			best = odds
		}
	}
	odds, _ := new(big.Rat).SetString(best)
	return odds
}

func times(stake uint64, odds *big.Rat) uint64 {
	product := new(big.Int).SetUint64(stake)
	return product.Mul(product, odds.Num()).Div(product, odds.Denom()).Uint64()
}

func sum(amounts ...uint64) (total uint64) {
	for _, amount := range amounts {
		if total += amount; total < amount {
			panic(fmt.Sprintf("the books overflow at %d", amount))
		}
	}
	return total
}
