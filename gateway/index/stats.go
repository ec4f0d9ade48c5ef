package index

import (
	"cmp"
	"context"
	"encoding/json"
	"maps"
	"slices"
	"time"

	"github.com/boxman-chain/boxman/gateway/internal/database"
	"github.com/boxman-chain/boxman/types"
)

// A BetFilter picks bets. Its empty fields stand for all.
type BetFilter struct {
	Game     types.Game
	Currency string
}

func (f BetFilter) takes(game types.Game, currency string) bool {
	return cmp.Or(f.Game, game) == game && cmp.Or(f.Currency, currency) == currency
}

// Takes reports whether a bet passes.
func (f BetFilter) Takes(bet Bet) bool { return f.takes(bet.Game, bet.Currency.Code) }

func dayScope(at time.Time) string { return gamesScope + " " + Day.Name(at) }

func (w *writer) tallyDay(bet Bet) {
	scope, code := dayScope(w.head.Time), bet.Currency.Code
	w.tally(bet, tallyKey{scope, bet.Player.String(), code, bet.Game}, tallyKey{scope, "", code, bet.Game})
}

// scopes lists the tallies by game that make up the period that holds a time.
func (p Period) scopes(at time.Time) (scopes []string) {
	const longest = 31
	if p == Ever {
		return []string{gamesScope}
	}
	for offset := -longest; offset <= longest; offset++ {
		if day := at.AddDate(0, 0, offset); p.Name(day) == p.Name(at) {
			scopes = append(scopes, dayScope(day))
		}
	}
	return scopes
}

// Stats returns a tally for each currency and game: one player's, or everyone's if player is nil.
func (x *Index) Stats(ctx context.Context, player *types.Address) ([]*Tally, error) {
	return x.StatsIn(ctx, player, Ever, time.Time{}, BetFilter{})
}

// StatsIn is Stats for the bets that pass a filter, in the period that holds a time.
func (x *Index) StatsIn(ctx context.Context, player *types.Address, period Period, at time.Time, filter BetFilter) ([]*Tally, error) {
	var address string
	if player != nil {
		address = player.String()
	}
	scopes, err := json.Marshal(period.scopes(at.UTC()))
	if err != nil {
		return nil, err
	}
	parts, err := database.List(ctx, x.db, scanTally, `SELECT * FROM tallies WHERE scope IN (SELECT value FROM json_each(?)) AND player = ?`, string(scopes), address)
	sums := map[BetFilter]*Tally{}
	for _, part := range parts {
		switch key := (BetFilter{part.Game, part.Currency}); {
		case !filter.takes(part.Game, part.Currency):
		case sums[key] == nil:
			sums[key] = part
		default:
			sums[key].add(part)
		}
	}
	return slices.SortedFunc(maps.Values(sums), func(a, b *Tally) int { return cmp.Or(cmp.Compare(a.Currency, b.Currency), cmp.Compare(a.Game, b.Game)) }), err
}

func (t *Tally) add(other *Tally) {
	t.Bets, t.Wins = t.Bets+other.Bets, t.Wins+other.Wins
	t.Wagered.Add(&t.Wagered, &other.Wagered)
	t.Paid.Add(&t.Paid, &other.Paid)
	t.USDWagered.Add(&t.USDWagered, &other.USDWagered)
	t.USDPaid.Add(&t.USDPaid, &other.USDPaid)
}
