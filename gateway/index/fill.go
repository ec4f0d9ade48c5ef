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
	w.flushTallies()
	return err
}
