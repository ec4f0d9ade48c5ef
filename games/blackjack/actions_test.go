package blackjack

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

func TestAllowed(t *testing.T) {
	for _, c := range []struct {
		cards          string
		taken, allowed actions
	}{
		{"10 9 5", nil, actions{hit, stand, double}},
		{"10 9 K", nil, actions{hit, stand, double}},
		{"J K 5", nil, actions{hit, stand, double, splitUp}},
		{"8 8 A", nil, actions{insure, reject}},
		{"8 8 A 5", actions{insure}, actions{hit, stand, double, splitUp}},
		{"2 2 5 2", actions{hit}, actions{hit, stand}},
		{"8 8 5 8 8", actions{splitUp}, actions{hit, stand, double}},
		{"A K 5", nil, nil},
	} {
		require.Equal(t, c.allowed, Allowed(play(t, 100, c.cards, c.taken...)), c.cards)
	}
}

func TestRefusalSaysWhatIsAllowed(t *testing.T) {
	for particulars, game := range map[string]*types.Blackjack{
		"SPLIT; choose HIT or STAND or DOUBLE_DOWN":       play(t, 100, "10 9 5"),
		"SPLIT; choose BUY_INSURANCE or REJECT_INSURANCE": play(t, 100, "9 9 A"),
		"SPLIT; the hand is over":                         play(t, 100, "A K 5"),
		"SPLIT; the cards are not dealt yet":              {Stake: 100},
	} {
		_, err := Cost(game, splitUp)
		require.ErrorIs(t, err, types.Reason_ACTION_NOT_ALLOWED)
		require.ErrorContains(t, err, particulars)
	}
}

func TestAHandThatWaitsForItsDeal(t *testing.T) {
	game := &types.Blackjack{Stake: 100}
	PlayOut(game, stack(t, ""))
	require.False(t, Over(game))
	require.Empty(t, Allowed(game))
	require.Equal(t, noAction, Advise(game))
	require.EqualValues(t, 100, Staked(game))
	require.Zero(t, Payout(game))
}

func TestRandomPlay(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	seen := make(map[types.Blackjack_Outcome]bool)
	for nonce := range uint64(10_000) {
		stake := []uint64{1, 2, 3, 101, 1 + random.Uint64N(1<<61-1), math.MaxUint64 / 8}[nonce%6]
		stream := rng.New("server", "client", nonce)
		game, paid := Deal(stake, stream), stake
		for steps := 0; !Over(game); steps++ {
			require.Less(t, steps, 45, "two hands cannot take so many cards")
			require.Zero(t, Payout(game))
			allowed := Allowed(game)
			require.Contains(t, allowed, Advise(game))
			tryRefused(t, game, types.Blackjack_Action(random.IntN(9)-1), stream)

			action := allowed[random.IntN(len(allowed))]
			cost, err := Cost(game, action)
			require.NoError(t, err)
			require.NoError(t, Act(game, action, stream))
			paid += cost
			require.Equal(t, paid, Staked(game))
		}
		tryRefused(t, game, hit, stream)
		require.LessOrEqual(t, Payout(game), Staked(game)+Reserve(stake))
		for _, hand := range game.Hands {
			seen[hand.Outcome] = true
		}
	}
	require.False(t, seen[types.Blackjack_PENDING])
	require.Len(t, seen, 7)
}

// tryRefused requires that an action which Allowed leaves out has no effect.
func tryRefused(t *testing.T, game *types.Blackjack, action types.Blackjack_Action, stream *rng.Stream) {
	t.Helper()
	if slices.Contains(Allowed(game), action) {
		return
	}
	before, draws := types.Encode(game), stream.Draws()
	_, err := Cost(game, action)
	require.ErrorIs(t, err, types.Reason_ACTION_NOT_ALLOWED)
	require.ErrorIs(t, Act(game, action, stream), types.Reason_ACTION_NOT_ALLOWED)
	require.Equal(t, before, types.Encode(game))
	require.Equal(t, draws, stream.Draws())
}

func TestAHandSurvivesStorageBetweenActions(t *testing.T) {
	for nonce := range uint64(2000) {
		stream := rng.New("server", "client", nonce)
		game := Deal(100, stream)
		for !Over(game) {
			stored, resumed := new(types.Blackjack), rng.Resume("server", "client", nonce, stream.Draws())
			require.NoError(t, stored.UnmarshalVT(types.Encode(game)))
			require.NoError(t, Act(stored, Advise(stored), resumed))
			require.NoError(t, Act(game, Advise(game), stream))
			require.Equal(t, types.Encode(game), types.Encode(stored))
		}
	}
}

func TestParseAction(t *testing.T) {
	for want, texts := range map[types.Blackjack_Action][]string{
		hit:     {"h", " Hit\r\n"},
		stand:   {"S", "stay"},
		double:  {"d", "Double", "double down", "double-down", "doubleDown"},
		splitUp: {"p", "split"},
		insure:  {"i", "insure", "Insurance", "buy insurance"},
		reject:  {"r", "reject", "decline", "no insurance"},
	} {
		for _, text := range append(texts, want.String()) {
			action, err := ParseAction(text)
			require.NoError(t, err)
			require.Equal(t, want, action, text)
		}
	}
	for _, text := range []string{"", "surrender", "NO_ACTION", "1", "\x1b[2J", strings.Repeat("h", 1000)} {
		_, err := ParseAction(text)
		require.ErrorIs(t, err, types.Reason_ACTION_NOT_ALLOWED)
		require.Regexp(t, `^[ -~]{1,80}; write hit, stand`, err.Error())
	}
}

func TestCheckSettings(t *testing.T) {
	const game, day = types.Game_BLACKJACK, 86_400_000
	require.Equal(t, &types.GameSettings{Game: game, IdleTimeoutMs: 300_000}, Defaults())
	for _, timeout := range []uint64{1, 300_000, day} {
		require.NoError(t, CheckSettings(&types.GameSettings{Game: game, IdleTimeoutMs: timeout}))
	}
	for particulars, refused := range map[string]*types.GameSettings{
		"for NO_GAME":    nil,
		"for CRAPS":      {Game: types.Game_CRAPS, IdleTimeoutMs: 1},
		"is 0;":          {Game: game},
		"is 86400001":    {Game: game, IdleTimeoutMs: day + 1},
		"rtp":            {Game: game, IdleTimeoutMs: 1, Rtp: 9900},
		"min_multiplier": {Game: game, IdleTimeoutMs: 1, MinMultiplier: 101},
		"max_multiplier": {Game: game, IdleTimeoutMs: 1, MaxMultiplier: 101},
	} {
		err := CheckSettings(refused)
		require.ErrorIs(t, err, types.Reason_INVALID_SETTING)
		require.ErrorContains(t, err, particulars)
	}
}
