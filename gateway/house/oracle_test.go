package house_test

import (
	"crypto/hmac"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"slices"
)

// This file is the published recipe and the table's rules, with none of the code under test.

type draws struct {
	serverSeed, clientSeed string
	nonce, taken           int
}

func (d *draws) below(limit uint64) int {
	mac := hmac.New(sha256.New, []byte(d.serverSeed))
	fmt.Fprintf(mac, "%s:%d:%d", d.clientSeed, d.nonce, d.taken/8)
	x := binary.BigEndian.Uint32(mac.Sum(nil)[d.taken%8*4:])
	d.taken++
	return int(uint64(x) * limit >> 32)
}

func (d *draws) card() int { return d.below(52) }

func (d *draws) limbo() int { return max(100, 99<<32/d.below(1<<32)) }

func points(card int) int {
	if card/4 == 12 {
		return 11
	}
	return min(card/4+2, 10)
}

func total(cards []int) (sum int) {
	for _, card := range cards {
		sum += points(card)
	}
	for _, card := range cards {
		if sum > 21 && points(card) == 11 {
			sum -= 10
		}
	}
	return sum
}

// A table is a finished hand of blackjack. Its money is in halves of the opening stake.
type table struct {
	hands        [][]int
	dealer       []int
	staked, paid int64
	// pairs is what a side bet returns for each unit.
	pairs int64
}

func playTable(d *draws, actions []string) (t table) {
	first := []int{d.card(), d.card()}
	t = table{hands: [][]int{first}, dealer: []int{d.card()}, staked: 2}
	if a, b := first[0], first[1]; a == b {
		t.pairs = 26
	} else if a/2 == b/2 {
		t.pairs = 13
	} else if a/4 == b/4 {
		t.pairs = 6
	}
	if total(first) == 21 {
		t.paid = 5
		return t
	}
	if points(t.dealer[0]) == 11 {
		var insured int64
		if actions[0] == "BUY_INSURANCE" {
			insured = 1
		}
		t.staked, actions = 2+insured, actions[1:]
		if peeked := d.card(); points(peeked) == 10 {
			t.dealer, t.paid = append(t.dealer, peeked), 3*insured
			return t
		}
	}
	t.showdown(d, t.act(d, actions))
	return t
}

func (t *table) act(d *draws, actions []string) (stakes []int64) {
	stakes = []int64{2, 2}
	at := 0
	for _, action := range actions {
		switch action {
		case "SPLIT":
			t.staked, t.hands = t.staked+2, [][]int{{t.hands[0][0], d.card()}, {t.hands[0][1], d.card()}}
		case "HIT":
			t.hands[at] = append(t.hands[at], d.card())
		case "DOUBLE_DOWN":
			t.staked, stakes[at], t.hands[at] = t.staked+2, 4, append(t.hands[at], d.card())
			at++
		case "STAND":
			at++
		}
		for at < len(t.hands) && total(t.hands[at]) >= 21 {
			at++
		}
	}
	return stakes
}

func (t *table) showdown(d *draws, stakes []int64) {
	if !slices.ContainsFunc(t.hands, func(hand []int) bool { return total(hand) <= 21 }) {
		return
	}
	// After a peek, the hole card is no ten.
	if points(t.dealer[0]) == 11 {
		hole := d.below(36)
		t.dealer = append(t.dealer, hole+hole/32*16)
	}
	for total(t.dealer) < 17 {
		t.dealer = append(t.dealer, d.card())
	}
	for i, hand := range t.hands {
		switch ours, theirs := total(hand), total(t.dealer); {
		case ours > 21 || theirs == 21 && len(t.dealer) == 2:
		case theirs > 21 || ours > theirs:
			t.paid += 2 * stakes[i]
		case ours == theirs:
			t.paid += stakes[i]
		}
	}
}
