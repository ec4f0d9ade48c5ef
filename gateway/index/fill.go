package index

import (
	"github.com/boxman-chain/boxman/gateway/internal/database"
	"github.com/boxman-chain/boxman/types"
)

// fill derives, from the events of an index of schema 1, what that schema did not keep. So it needs no node.
func fill(tx *database.Tx, oldVersion int) (err error) {
	if oldVersion != 1 {
		return nil
	}
	const next = `SELECT position, time_ms, event FROM events CROSS JOIN blocks ON height = position >> 24 WHERE position > ? AND name IN
		('CurrencyConfigured', 'BalanceUpdated', 'BetSettled', 'TabCloseAnnounced', 'TabClaimed', 'TabSettled', 'TabClosed') ORDER BY position LIMIT 1`
	w := &writer{tx: tx, head: new(Head), tallies: map[tallyKey]*Tally{}}
	// Currencies and disputes pass through their past again, and end as they were.
	for event, timeMs := (Event{}), int64(0); err == nil; {
		if event.Event = new(types.Event); !tx.Get(next, []any{event.Position}, &event.Position, &timeMs, decoded{event.Event}) {
			break
		}
		if w.head.Time = timeOf(timeMs); event.GetBetSettled() == nil {
			err = w.derive(event)
			continue
		}
		var bet Bet
		if bet, err = w.head.BetOf(event, 0); err == nil {
			w.tallyTabBet(bet)
		}
	}
	if err == nil {
		err = w.fillBets()
	}
	w.flushTallies()
	return err
}

// fillBets gives each bet its game and currency, and counts it in its day.
func (w *writer) fillBets() error {
	const (
		next = `SELECT bets.position, time_ms, events.event, roll, usd_rate FROM bets` + betJoins + `WHERE bets.position > ? ORDER BY bets.position LIMIT 1`
		// talliesHeld bounds the memory that this takes.
		talliesHeld = 100_000
	)
	for position := Position(0); ; {
		var timeMs, rate int64
		var roll int
		event := Event{Event: new(types.Event)}
		if !w.tx.Get(next, []any{position}, &position, &timeMs, decoded{event.Event}, &roll, &rate) {
			return nil
		}
		bet, err := w.head.BetOf(event, roll)
		if err != nil {
			return err
		}
		w.tx.Exec(`UPDATE bets SET game = ?, currency = ? WHERE position = ?`, int32(bet.Game), bet.Currency.Code, position)
		if w.head.Time, bet.USDRate = timeOf(timeMs), uint64(rate); bet.Stake > 0 {
			w.tallyDay(bet)
		}
		if len(w.tallies) > talliesHeld {
			w.flushTallies()
			clear(w.tallies)
		}
	}
}
