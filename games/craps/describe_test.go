package craps_test

import (
	"encoding/json"
	"fmt"
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/types"
)

// asStated rewrites a label in the notation of testdata/bets.txt.
var asStated = strings.NewReplacer(", ", ",", " or more", "", " or ", ",", " made ", " x", " times", "")

func TestDescriptionsAgreeWithTheRules(t *testing.T) {
	eachBet(t, func(t *testing.T, stated statedBet) {
		got := craps.Describe()[stated.bet]
		require.Equal(t, stated.bet, got.Type)
		require.Equal(t,
			[]string{stated.name, stated.place, stated.down, stated.comeOut},
			[]string{got.Name, string(got.Place), string(got.Down), string(got.ComeOut)})
		require.Equal(t, stated.allTargets(), got.Targets)
		require.NotEmpty(t, got.Summary)

		var rows []string
		for _, pay := range got.Pays {
			require.Equal(t, got.PaysBy == "", pay.Label == "")
			figure := big.NewRat(int64(pay.Win), int64(pay.Per)).RatString()
			rows = append(rows, strings.TrimPrefix(fmt.Sprintf("%s: %s", asStated.Replace(pay.Label), figure), ": "))
			for _, number := range pay.Numbers {
				require.Equal(t, stated.figure(stated.pays, number), figure)
			}
		}
		require.ElementsMatch(t, strings.Split(stated.pays, "; "), rows)
	})
}

func TestDescriptionAsJSON(t *testing.T) {
	text, err := json.Marshal(craps.Describe()[types.Bet_PASS_ODDS])
	require.NoError(t, err)
	require.JSONEq(t, `{"id": 23, "name": "pass_odds", "summary": "Wins with your pass bet, at true odds.", "targets": [0],
		"place": "base", "down": "any", "comeOut": "n/a", "base": "pass", "paysBy": "point", "pays": [
		{"label": "4, 10", "numbers": [4, 10], "win": 2, "per": 1, "oddsLimit": 3},
		{"label": "5, 9", "numbers": [5, 9], "win": 3, "per": 2, "oddsLimit": 4},
		{"label": "6, 8", "numbers": [6, 8], "win": 6, "per": 5, "oddsLimit": 5}]}`, string(text))
}

func TestCallersCannotEditTheRules(t *testing.T) {
	place := craps.Describe()[types.Bet_PLACE]
	clear(place.Targets)
	clear(place.Pays[0].Numbers)
	clear(craps.Targets(types.Bet_PLACE))
	require.Equal(t, []string{"place 4 WIN 14"}, told(newGame(t, 6).bet(types.Bet_PLACE, 4, 5).roll("22")))
}
