package cards

import (
	"errors"
	"testing"

	"github.com/boxman-chain/boxman/types"
)

func TestRead(t *testing.T) {
	for text, want := range map[string]uint32{"2": 0, "7": 20, " 7s ": 22, "K♠": 46, "k♠\ufe0f": 46, "10h": 33, "10 H": 33, "Ac": 51, "qd": 40} {
		if got, err := Read(text); err != nil || got != want {
			t.Errorf("%q reads as %d, not %d: %v", text, got, want, err)
		}
	}
	for card := range uint32(Count) {
		if got, err := Read(Name(card)); err != nil || got != card {
			t.Errorf("%s reads as %d, not %d: %v", Name(card), got, card, err)
		}
	}
	for _, text := range []string{"", "s", "1", "11", "7x", "7sh", "7♠♦", "?"} {
		if _, err := Read(text); !errors.Is(err, types.Reason_INVALID_PICK) {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func TestNames(t *testing.T) {
	if got := Names([]uint32{38, 33, 13, 52}); got != "J♠ 10♥ 5♥ ?" {
		t.Error(got)
	}
}
