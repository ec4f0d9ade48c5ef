package index

import (
	"context"
	"database/sql"
	"math/big"

	"github.com/boxman-chain/boxman/gateway/internal/database"
	"github.com/boxman-chain/boxman/rng/beacon"
	"github.com/boxman-chain/boxman/types"
)

// Feed is a live list of notable bets, newest first.
type Feed string

// The feeds.
const (
	Latest Feed = "latest"
	// HighRollers staked at least $100.
	HighRollers Feed = "high-rollers"
	// LuckyWins paid at least ten times their stake.
	LuckyWins Feed = "lucky-wins"
	// BigWins gained at least $100.
	BigWins Feed = "big-wins"
)

// Feeds lists every feed.
var Feeds = []Feed{Latest, HighRollers, LuckyWins, BigWins}

const luckyMultiplier = 10

var notableUSD = big.NewInt(100e10)

// shows reports whether a bet belongs in the feed.
func (f Feed) shows(bet Bet) bool {
	switch f {
	case HighRollers:
		return bet.USD(Units(bet.Stake)).Cmp(notableUSD) >= 0
	case LuckyWins:
		return bet.Payout/luckyMultiplier >= bet.Stake
	case BigWins:
		return bet.Payout > bet.Stake && bet.USD(Units(bet.Payout-bet.Stake)).Cmp(notableUSD) >= 0
	default:
		return true
	}
}

func (w *writer) writeBet(event Event, roll int) error {
	bet, err := w.head.BetOf(event, roll)
	if err != nil {
		return err
	}
	// A private roll that decides nothing still has an id that its player can look up.
	if bet.Stake == 0 && bet.Record == nil {
		return nil
	}
	w.lastBet++
	w.tx.Exec(`INSERT INTO bets VALUES (?, ?, ?, ?, ?, ?)`, w.lastBet, bet.ID, bet.Player[:], event.Position, roll, int64(bet.USDRate))
	if bet.Stake == 0 {
		return nil
	}
	for _, feed := range Feeds {
		if feed.shows(bet) {
			w.tx.Exec(`INSERT INTO feeds VALUES (?, ?)`, string(feed), w.lastBet)
		}
	}
	w.tally(bet)
	w.accrue(bet)
	return nil
}

const (
	betColumns = `SELECT bets.position, time_ms, events.event, roll, usd_rate, beacon FROM `
	betJoins   = ` CROSS JOIN events ON events.position = bets.event CROSS JOIN blocks ON height = bets.position >> 24 `
)

// Bet returns a bet by its id.
func (x *Index) Bet(ctx context.Context, id string) (Bet, error) {
	return only(database.List(ctx, x.db, x.scanBet, betColumns+`bets`+betJoins+`WHERE id = ?`, id))
}

// Bets returns a player's bets before a position, newest first.
func (x *Index) Bets(ctx context.Context, player types.Address, before Position, limit int) ([]Bet, error) {
	const query = betColumns + `bets` + betJoins + `WHERE bets.player = ? AND bets.position < ? ORDER BY bets.position DESC LIMIT ?`
	return database.List(ctx, x.db, x.scanBet, query, player[:], before, limit)
}

// Feed returns a feed's bets before a position, newest first.
func (x *Index) Feed(ctx context.Context, feed Feed, before Position, limit int) ([]Bet, error) {
	const query = betColumns + `feeds CROSS JOIN bets ON bets.position = bet` + betJoins + `WHERE feed = ? AND bet < ? ORDER BY bet DESC LIMIT ?`
	return database.List(ctx, x.db, x.scanBet, query, string(feed), before, limit)
}

func (x *Index) scanBet(row *sql.Rows) (Bet, error) {
	event := Event{Event: new(types.Event)}
	var position Position
	var timeMs, rate int64
	var roll int
	var signature []byte
	if err := row.Scan(&position, &timeMs, decoded{event.Event}, &roll, &rate, &signature); err != nil {
		return Bet{}, err
	}
	event.Time = timeOf(timeMs)
	bet, err := x.Head().BetOf(event, roll)
	bet.Position, bet.USDRate = position, uint64(rate)
	if bet.Record.GetBeaconHeight() != 0 {
		bet.ServerSeed = beacon.ServerSeed(signature)
	}
	return bet, err
}
