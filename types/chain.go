package types

import (
	"math/big"
	"regexp"
	"slices"
	"strings"
)

var currencyCode = regexp.MustCompile(`^[A-Z][A-Z0-9]{1,7}$`)

// CheckCurrencyCode refuses text that cannot name a currency.
func CheckCurrencyCode(code string) error {
	if !currencyCode.MatchString(code) {
		return Reason_INVALID_SETTING.Withf("a currency's code is 2 to 8 capital letters and digits, a letter first, not %q", code)
	}
	return nil
}

// Currency returns the settings of the currency with this code.
func (c *Chain) Currency(code string) (*Currency, error) {
	for _, currency := range c.Currencies {
		if currency.Code == code {
			return currency, nil
		}
	}
	codes := make([]string, len(c.Currencies))
	for i, currency := range c.Currencies {
		codes[i] = currency.Code
	}
	return nil, Reason_UNKNOWN_CURRENCY.Withf("%q; this chain has %s", code, strings.Join(codes, ", "))
}

// Game returns a game's settings, or nil if it has none.
func (c *Chain) Game(game Game) *GameSettings {
	for _, settings := range c.Games {
		if settings.Game == game {
			return settings
		}
	}
	return nil
}

// May reports whether an address may act in a role. An admin may act in all.
func (c *Chain) May(address Address, role Grant_Role) bool {
	return slices.ContainsFunc(c.Roles, func(grant *Grant) bool {
		return address.Is(grant.Address) && (grant.Role == role || grant.Role == Grant_ADMIN)
	})
}

// HasRole reports whether an address holds any role.
func (c *Chain) HasRole(address Address) bool {
	return slices.ContainsFunc(c.Roles, func(grant *Grant) bool { return address.Is(grant.Address) })
}

// PausedIn reports whether new wagers in a currency are refused, by its own pause or the whole casino's.
func (c *Chain) PausedIn(currency string) bool {
	return c.Paused || slices.Contains(c.PausedCurrencies, currency)
}

// CheckUnpaused refuses a wager in a currency that is paused, and names it unless the whole casino is.
func (c *Chain) CheckUnpaused(currency string) error {
	switch {
	case c.Paused:
		return Reason_PAUSED
	case c.PausedIn(currency):
		return Reason_PAUSED.Withf("only in %s", currency)
	default:
		return nil
	}
}

// TimeAt returns the chain's time, in milliseconds, during the block at a height.
func (c *Chain) TimeAt(height uint64) uint64 { return height * c.MsPerView }

// Views returns the fewest blocks that last at least ms. Of a time, it is the first height at or after it.
func (c *Chain) Views(ms uint64) uint64 { return (ms + c.MsPerView - 1) / c.MsPerView }

// ExpiryFrom returns the usual expiry of a transaction meant for a height: a minute later, and at
// least 20 blocks. With one, a sender who hears nothing can know that it never ran.
func (c *Chain) ExpiryFrom(height uint64) uint64 { return height + max(20, c.Views(60_000)) }

// BeaconGroupKey locates the group that signs a height.
func (c *Chain) BeaconGroupKey(height uint64) StateKey[BeaconGroup] {
	var from uint64
	for _, start := range c.BeaconGroupHeights {
		if start <= height {
			from = start
		}
	}
	return BeaconGroupKey(from)
}

// Parse reads decimal text as base units of the currency.
func (c *Currency) Parse(text string) (uint64, error) { return ParseAmount(text, c.Decimals) }

// Text writes base units with the currency's code, such as "0.1 DBC".
func (c *Currency) Text(units uint64) string { return FormatAmount(units, c.Decimals) + " " + c.Code }

// Unreserved returns the part of the bankroll that new wagers may reserve or the admin withdraw.
func (b *Bank) Unreserved() uint64 { return b.Bankroll - b.Reserved }

// Profit returns what the house has gained from wagers and fees. A loss is negative.
func (b *Bank) Profit() *big.Int {
	profit := b.Wagered.Big()
	return profit.Add(profit, b.Fees.Big()).Sub(profit, b.Paid.Big())
}

// Wallet returns what the account holds in a currency, or nil. Its getters read nil as empty.
func (a *Account) Wallet(currency string) *Wallet {
	for _, wallet := range a.GetWallets() {
		if wallet.Currency == currency {
			return wallet
		}
	}
	return nil
}

// Standing reports whether the next roll can change anything for the seat's player.
func (s *Seat) Standing() bool { return len(s.GetPositions()) > 0 || len(s.GetArmed()) > 0 }
