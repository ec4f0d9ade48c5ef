package index

import (
	"testing"

	"github.com/stretchr/testify/require"
)

func TestParseSchedule(t *testing.T) {
	for text, want := range map[string]Schedule{
		" ":                    nil,
		"100":                  {{1, 10_000}},
		"0.01@7":               {{7, 1}},
		" 10% , 12.5 @ 50000 ": {{1, 1000}, {50_000, 1250}},
	} {
		schedule, err := ParseSchedule(text)
		require.NoError(t, err)
		require.Equal(t, want, schedule)
		again, err := ParseSchedule(schedule.String())
		require.NoError(t, err)
		for _, height := range []uint64{1, 6, 7, 49_999, 50_000} {
			require.Equal(t, schedule.at(height), again.at(height))
		}
	}
	for text, words := range map[string]string{
		"100.01": "not a percentage", "0.001": "not a percentage", "-1": "not a percentage", "10,": "not a percentage",
		"10@soon": "not a height", "12,5": "later height", "5@9,6@9": "later height",
	} {
		_, err := ParseSchedule(text)
		require.ErrorContains(t, err, words, text)
	}
}
