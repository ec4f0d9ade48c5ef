package handlers_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

// The same luck is given to a player who is sent bonuses and to one who is not.
func TestNoCreditChangesWhatAPlayersOwnChipsCanTakeOut(t *testing.T) {
	for seed := range uint64(10) {
		random, plain, courted := rand.New(rand.NewPCG(seed, 0)), newCasino(t), newCasino(t)
		for _, c := range []*casino{plain, courted} {
			c.do(cashier, credit(stranger, 5000, "deposit", 0))
		}
		for step := range 25 {
			if amount := 1 + random.Uint64N(10_000); random.IntN(3) == 0 && len(courted.wallet(stranger).Holds) < types.MaxHolds {
				courted.do(admin, credit(stranger, amount, fmt.Sprint(step), 100*amount))
			}
			own := plain.wallet(stranger).Balance
			if own == 0 {
				break
			}
			// What the one stakes beyond the other's balance can only be held chips.
			stake, threshold := 1+random.Uint64N(courted.wallet(stranger).Balance/2+1), 5_00+random.Uint32N(90_00)
			holds := len(courted.wallet(stranger).Holds)
			plain.do(stranger, diceOver(threshold, min(stake, own)))
			courted.do(stranger, diceOver(threshold, stake))
			plain.wait(2)
			courted.wait(2)
			wallet, want := courted.wallet(stranger), plain.wallet(stranger).Balance
			if len(wallet.Holds) < holds {
				require.GreaterOrEqual(t, wallet.Balance-wallet.Held, want, "seed %d, step %d", seed, step)
				break
			}
			// The whole payout is rounded down before it is shared.
			free := wallet.Balance - wallet.Held
			require.Contains(t, []uint64{want, want - min(want, stake-min(stake, own), 1)}, free, "seed %d, step %d", seed, step)
			if free < want {
				courted.do(bob, transfer(stranger, 1))
			}
		}
	}
}
