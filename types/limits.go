package types

// LimitsOf returns a game's limits in this currency.
func (c *Currency) LimitsOf(game Game) (*Limits, error) {
	for _, limits := range c.Limits {
		if limits.Game == game {
			return limits, nil
		}
	}
	return nil, Reason_GAME_NOT_OFFERED.Withf("%s in %s", game.Name(), c.Code)
}

// CheckBet holds a single stake, which can win profit at most, to its game's limits.
func (c *Currency) CheckBet(game Game, stake, profit uint64) error {
	limits, err := c.LimitsOf(game)
	if err != nil {
		return err
	}
	if err := c.CheckStake(limits, stake, stake); err != nil {
		return err
	}
	return c.CheckProfit(limits, profit)
}

// CheckStake holds what a bet adds to the minimum, and what it then totals to the maximum.
func (c *Currency) CheckStake(limits *Limits, added, total uint64) error {
	switch {
	case added == 0:
		return Reason_ZERO_STAKE
	case added < limits.MinBet:
		return Reason_BELOW_MIN_BET.Withf("it is %s", c.Text(limits.MinBet))
	case total > limits.MaxBet:
		return Reason_ABOVE_MAX_BET.Withf("it is %s", c.Text(limits.MaxBet))
	default:
		return nil
	}
}

// CheckProfit refuses a bet that could win too much. A win is never capped instead.
func (c *Currency) CheckProfit(limits *Limits, profit uint64) error {
	if profit > limits.MaxProfit {
		return Reason_ABOVE_MAX_PROFIT.Withf("it is %s", c.Text(limits.MaxProfit))
	}
	return nil
}

// CheckWin holds all that an open hand can win, once it has taken a further step, to its game's limit.
func (c *Currency) CheckWin(game Game, profit uint64) error {
	limits, err := c.LimitsOf(game)
	if err != nil {
		return err
	}
	return c.CheckProfit(limits, profit)
}

// CheckFunds refuses an amount that a balance does not cover.
func (c *Currency) CheckFunds(amount, balance uint64) error {
	if amount > balance {
		return Reason_INSUFFICIENT_FUNDS.Withf("it needs %s and the balance is %s", c.Text(amount), c.Text(balance))
	}
	return nil
}
