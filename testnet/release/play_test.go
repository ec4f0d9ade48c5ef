//go:build release

package release

import (
	"slices"

	"github.com/stretchr/testify/require"
)

// A floor is the play that an upgrade must not disturb. It counts each player's due by itself, in cents.
// Alice is at the table, the admin has a hand, and bob has a tab.
type floor struct {
	due map[string]int
	// passRounds are those in which alice has bet 10 on the pass line.
	passRounds []int
}

func newFloor() *floor {
	return &floor{due: map[string]int{"alice": 1000_00, "admin": 1000_00, "bob": 1000_00}}
}

func (f *floor) tryPass(p program) (placed bool) {
	printed, err := p.command("table bet pass:10 --from alice").Output()
	if err == nil {
		events := decodeAll(p.t, string(printed))[0].list("events")
		f.passRounds = append(f.passRounds, events[len(events)-1].number("data.roundId"))
	}
	return err == nil
}

// passLine returns what alice's bets have won, and whether all are decided.
func (f *floor) passLine(p program) (won int, decided bool) {
	sums := map[int]int{}
	for _, roll := range decodeAll(p.t, p.output("table rolls --last 1000")) {
		sums[roll.number("roundId")] = roll.number("d1") + roll.number("d2")
	}
	for _, round := range f.passRounds {
		point := sums[round]
		wins := point == 7 || point == 11
		if slices.Contains([]int{4, 5, 6, 8, 9, 10}, point) {
			for round++; sums[round] != point && sums[round] != 7 && sums[round] != 0; round++ {
			}
			wins = sums[round] == point
		}
		if sums[round] == 0 {
			return 0, false
		}
		won += map[bool]int{true: 10_00, false: -10_00}[wins]
	}
	return won, true
}

// dealOpenHand plays hands out until one waits for a plain decision.
func (f *floor) dealOpenHand(p program) {
	for {
		hand := p.run("play blackjack 1 --from admin")
		if hand.text("insurance") == "OFFERED" {
			hand = p.run("play blackjack --actions reject-insurance --from admin")
		}
		if hand.text("mainHandOutcome") == "PENDING" {
			return
		}
		f.due["admin"] += hand.cents("payout") - 1_00
	}
}

func (f *floor) stand(p program) {
	hand := p.run("play blackjack --actions stand --from admin")
	switch own, dealers := points(hand.list("playerHand")), points(hand.list("dealerHand")); {
	case dealers > 21 || own > dealers:
		f.due["admin"] += 1_00
	case own < dealers:
		f.due["admin"] -= 1_00
	}
}

// points counts cards that are numbered from the twos, four to a rank.
func points(cards []value) (total int) {
	aces := 0
	for _, card := range cards {
		rank := value{card.t, []any{card.json}}.number("0")/4 + 2
		if total += min(rank, 10); rank == 14 {
			total, aces = total+1, aces+1
		}
	}
	for ; total > 21 && aces > 0; aces-- {
		total -= 10
	}
	return total
}

// dice bets 1 on a roll above 50, five times.
func (f *floor) dice(p program, player, flags string) {
	for _, bet := range decodeAll(p.t, p.output("play dice 1 --above 50 --count 5 --from "+player+" "+flags)) {
		f.due[player] += map[bool]int{true: 98, false: -1_00}[bet.cents("randomValue") > 50_00]
	}
}

// requirePaid waits for a running dealer to decide the table's bets. All else must be over.
func (f *floor) requirePaid(p program) {
	var won int
	await(p.t, func() (decided bool) {
		won, decided = f.passLine(p)
		return decided
	}, func() string { return "the pass line" })
	p.output("table settle --from alice")
	f.due["alice"] += won
	for player, due := range f.due {
		account := p.run("account show " + player)
		require.Equal(p.t, []int{due, 0}, []int{account.cents("balances.DBC"), account.cents("stakes.DBC")}, player)
	}
}
