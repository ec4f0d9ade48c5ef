package index

import (
	"context"
	"database/sql"
	"fmt"
	"math/big"
	"time"

	"github.com/boxman-chain/boxman/gateway/internal/database"
	"github.com/boxman-chain/boxman/types"
)

// Period is the span of a leaderboard, by the blocks' UTC time.
type Period string

// The periods. A week is ISO 8601's, from Monday.
const (
	Day   Period = "day"
	Week  Period = "week"
	Month Period = "month"
	Ever  Period = "all"
)

// Periods lists every period.
var Periods = []Period{Day, Week, Month, Ever}

const (
	gamesScope = "games"
	// tabsScope has, for each currency, the part of gamesScope that was bet in tabs.
	tabsScope = "tabs"
	hourScope = "hour 2006-01-02T15"
)

// Name names the period that holds a time, such as 2026-W52.
func (p Period) Name(at time.Time) string {
	switch p {
	case Day:
		return at.Format(time.DateOnly)
	case Week:
		year, week := at.ISOWeek()
		return fmt.Sprintf("%d-W%02d", year, week)
	case Month:
		return at.Format("2006-01")
	default:
		return string(Ever)
	}
}

type tallyKey struct {
	scope string
	// Player is an address. An empty player or currency, or no game, stands for all of them.
	Player   string
	Currency string
	Game     types.Game
}

// Tally sums decided bets. A forfeit counts as a payout of the game TAB, and as no bet.
// Across currencies only the dollar sums are kept.
type Tally struct {
	tallyKey
	Bets, Wins                         uint64
	Wagered, Paid, USDWagered, USDPaid big.Int
}

func (t *Tally) sums() []any {
	return []any{&t.Bets, &t.Wins, number{&t.Wagered}, number{&t.Paid}, number{&t.USDWagered}, number{&t.USDPaid}}
}

// Hour returns the start of the hour of one of Hours' tallies.
func (t *Tally) Hour() time.Time {
	hour, _ := time.Parse(hourScope, t.scope)
	return hour
}

func (w *writer) tallyBet(bet Bet) {
	player, code := bet.Player.String(), bet.Currency.Code
	keys := []tallyKey{{gamesScope, player, code, bet.Game}, {gamesScope, "", code, bet.Game}, {scope: w.head.Time.Format(hourScope), Currency: code}}
	for _, period := range Periods {
		keys = append(keys, tallyKey{scope: period.Name(w.head.Time), Player: player})
	}
	w.tally(bet, keys...)
	w.tallyDay(bet)
}

func (w *writer) tallyTabBet(bet Bet) {
	if bet.Record.GetTab() != nil {
		w.tally(bet, tallyKey{scope: tabsScope, Currency: bet.Currency.Code})
	}
}

func (w *writer) tally(bet Bet, keys ...tallyKey) {
	stake, payout := Units(bet.Stake), Units(bet.Payout)
	usdStake, usdPayout := bet.USD(stake), bet.USD(payout)
	for _, key := range keys {
		t := w.loadTally(key)
		if bet.Game != types.Game_TAB {
			if t.Bets++; bet.Payout > bet.Stake {
				t.Wins++
			}
		}
		if key.Currency != "" {
			t.Wagered.Add(&t.Wagered, stake.Num())
			t.Paid.Add(&t.Paid, payout.Num())
		}
		t.USDWagered.Add(&t.USDWagered, usdStake)
		t.USDPaid.Add(&t.USDPaid, usdPayout)
	}
}

func (w *writer) loadTally(key tallyKey) *Tally {
	if w.tallies[key] == nil {
		w.tallies[key] = &Tally{tallyKey: key}
		w.tx.Get(`SELECT bets, wins, wagered, paid, usd_wagered, usd_paid FROM tallies WHERE scope = ? AND player = ? AND currency = ? AND game = ?`,
			[]any{key.scope, key.Player, key.Currency, int32(key.Game)}, w.tallies[key].sums()...)
	}
	return w.tallies[key]
}

func (w *writer) flushTallies() {
	for _, t := range w.tallies {
		w.tx.Exec(`INSERT OR REPLACE INTO tallies VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`, t.scope, t.Player, t.Currency, int32(t.Game),
			t.Bets, t.Wins, t.Wagered.String(), t.Paid.String(), t.USDWagered.String(), t.USDPaid.String())
	}
}

// Takings are all that the bankroll and the houses of tabs have won in a currency, in base units. A loss is negative.
type Takings struct {
	// Bankroll and Tabs are from decided bets. Forfeited is what forfeits have cost.
	Bankroll, Tabs, Forfeited big.Int
}

// Takings sums what Hours gives by the hour.
func (x *Index) Takings(ctx context.Context, currency string) (*Takings, error) {
	tallies, err := database.List(ctx, x.db, scanTally, `SELECT * FROM tallies WHERE scope IN (?, ?) AND player = '' AND currency = ?`, gamesScope, tabsScope, currency)
	takings := new(Takings)
	for _, t := range tallies {
		switch won := new(big.Int).Sub(&t.Wagered, &t.Paid); {
		case t.Game == types.Game_TAB:
			takings.Forfeited.Neg(won)
		case t.scope == tabsScope:
			takings.Tabs.Set(won)
			takings.Bankroll.Sub(&takings.Bankroll, won)
		default:
			takings.Bankroll.Add(&takings.Bankroll, won)
		}
	}
	return takings, err
}

// Hours returns a currency's tallies for the latest hours in which it was bet, newest first.
func (x *Index) Hours(ctx context.Context, currency string, limit int) ([]*Tally, error) {
	const query = `SELECT * FROM tallies WHERE scope > 'hour ' AND scope < 'hour!' AND currency = ? ORDER BY scope DESC LIMIT ?`
	return database.List(ctx, x.db, scanTally, query, currency, limit)
}

// Leaders returns the players who wagered the most dollars, or gained the most, in the period that holds a time.
// It reads every player of the period.
func (x *Index) Leaders(ctx context.Context, period Period, at time.Time, byProfit bool, limit int) ([]*Tally, error) {
	// SQLite reads the text as an exact integer while it fits, which is up to $900 million.
	score := `usd_wagered + 0`
	if byProfit {
		score = `usd_paid - usd_wagered`
	}
	return database.List(ctx, x.db, scanTally, `SELECT * FROM tallies WHERE scope = ? ORDER BY `+score+` DESC, player LIMIT ?`, period.Name(at.UTC()), limit)
}

func scanTally(row *sql.Rows) (*Tally, error) {
	t := new(Tally)
	return t, row.Scan(append([]any{&t.scope, &t.Player, &t.Currency, &t.Game}, t.sums()...)...)
}
