package types

import "math/big"

// NonceWindow is how far out of order an account's transactions may arrive. Each nonce serves once,
// but a missing one holds up no other: it stays free until a nonce this much higher is used.
const NonceWindow = 1024

// CheckNonce refuses a nonce that the account cannot use now.
func (a *Account) CheckNonce(nonce uint64) error {
	if nonce >= a.NextNonce {
		if nonce-a.NextNonce >= NonceWindow {
			return Reason_NONCE_TOO_HIGH.Withf("%d, while the next is %d", nonce, a.NextNonce)
		}
		return nil
	}
	age := a.NextNonce - 1 - nonce
	if age >= NonceWindow || new(big.Int).SetBytes(a.SkippedNonces).Bit(int(age)) == 0 {
		return Reason_NONCE_USED.Withf("%d, while the next is %d", nonce, a.NextNonce)
	}
	return nil
}

// UseNonce spends a nonce that CheckNonce has passed.
func (a *Account) UseNonce(nonce uint64) {
	if nonce == a.NextNonce && len(a.SkippedNonces) == 0 {
		a.NextNonce++
		return
	}
	skipped := new(big.Int).SetBytes(a.SkippedNonces)
	if nonce >= a.NextNonce {
		advance := uint(nonce + 1 - a.NextNonce)
		skipped.Lsh(skipped, advance).Or(skipped, lowBits(advance)).And(skipped, lowBits(NonceWindow))
		a.NextNonce = nonce + 1
	}
	a.SkippedNonces = skipped.SetBit(skipped, int(a.NextNonce-1-nonce), 0).Bytes()
}

func lowBits(count uint) *big.Int {
	one := big.NewInt(1)
	return new(big.Int).Sub(new(big.Int).Lsh(one, count), one)
}
