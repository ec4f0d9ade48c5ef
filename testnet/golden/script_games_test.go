package golden

import (
	"fmt"
	"maps"
	"slices"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client/play"
	"github.com/boxman-chain/boxman/client/tabs"
	"github.com/boxman-chain/boxman/types"
)

// The games that version 2 brought, with every choice written out.

var (
	chips = map[types.Game]string{
		types.Game_ROULETTE: `"roulette":{"chips":[{"spot":"red","amount":0.75},{"spot":"split:1-2","amount":0.25}]}`,
		types.Game_BACCARAT: `"baccarat":{"chips":[{"spot":"banker","amount":0.9},{"spot":"player_pair","amount":0.1}]}`,
		types.Game_SICBO:    `"sicbo":{"chips":[{"spot":"small","amount":0.5},{"spot":"single:4","amount":0.5}]}`,
	}
	layouts = slices.Sorted(maps.Keys(chips))

	instantBets = []string{
		`"plinko":{"rows":12,"risk":"medium"}`, `"keno":{"picks":[1,5,9,40],"risk":"classic"}`,
		chips[types.Game_ROULETTE], chips[types.Game_BACCARAT], chips[types.Game_SICBO],
	}
	// Each hand has its terms and then its actions, the last of which ends it.
	hands = [][]string{
		{`"mines":{"mines":2,"picks":[0]}`, `"mines":{"picks":[7,12]}`, `"mines":{"cashOut":true}`},
		{`"hilo":{"start":4,"guess":"higher_or_same"}`, `"hilo":{"guess":"skip"}`, `"hilo":{"guess":"cash_out"}`},
		{`"videopoker":{}`, `"videopoker":{"hold":[0,3]}`},
	}
)

func (s *script) bet(terms string) *types.Play {
	return s.instruction("play", fmt.Sprintf(`DBC,"stake":1,"clientSeed":"golden","terms":{%s}`, terms)).GetPlay()
}

// playEachGame repeats a hand until it lasts for all of its actions.
func (s *script) playEachGame(casino play.Casino) {
	ctx := s.net.Ctx
	for _, terms := range instantBets {
		_, err := casino.Play(ctx, s.bet(terms))
		require.NoError(s.t, err, terms)
	}
	for _, hand := range hands {
		for taken := 0; taken < len(hand); {
			state, err := casino.Play(ctx, s.bet(hand[0]))
			for taken = 1; err == nil && state.Open != nil; taken++ {
				state, err = casino.Step(ctx, state, s.instruction("act", fmt.Sprintf(`"action":{%s}`, hand[taken])).GetAct().Action)
			}
			require.NoError(s.t, err, hand[0])
		}
	}
}

// closeOnAHand has the chain finish a hand for a tab.
func (s *script) closeOnAHand(name string, tab *tabs.Tab) {
	ctx := s.net.Ctx
	state, err := tab.Play(ctx, s.bet(`"videopoker":{}`))
	require.NoError(s.t, err)
	_, err = tab.Claim(ctx)
	require.NoError(s.t, err)
	s.send(name, "act", `"handId":%d,"step":1,"tabCurrency":"DBC","action":{"videopoker":{"hold":[0,1,2,3,4]}}`, state.Open.Id)
}

func (s *script) openTable(game types.Game, bettingViews int, own string) types.TableID {
	s.send("admin", "initTable", `DBC,"config":{"gameType":%q,"bettingMs":%d,%s,"payoutMs":1,"cooldownMs":1,"graceMs":1000,
		"minBet":0.01,"maxBet":100,"maxBetsPerRound":20,"maxExposure":100000,"maxTableExposure":1000000}`, game.Name(), bettingViews*msPerView, own)
	id := types.TableID{Game: game, Currency: dbc}
	s.step(id)
	return id
}

// playLayouts leaves bob's ticket at each table unpaid.
func (s *script) playLayouts() {
	for _, game := range layouts {
		id := s.openTable(game, 12, `"lockMs":1`)
		for _, name := range []string{"alice", "bob", "carol"} {
			s.send(name, "joinRound", `DBC,"roundId":1,"stake":1,"terms":{%s}`, chips[game])
		}
		s.send("carol", "leaveRound", `DBC,"roundId":1,"game":%q`, game.Name())
		s.step(id)
		s.step(id)
		s.send("dealer", "settle", `DBC,"roundId":1,"game":%q,"players":[@alice]`, game.Name())
		s.step(id)
	}
}

// playCrash goes on until a round lasts long enough for a cash-out.
func (s *script) playCrash() {
	id := s.openTable(types.Game_CRASH, 5, `"growth":0.3`)
	for roundID := 1; ; roundID++ {
		s.send("alice", "joinRound", `DBC,"roundId":%d,"stake":1,"terms":{"crash":{"target":1000}}`, roundID)
		s.awaitHeight(s.table(id).Round.BeaconHeight - 1)
		_, refusal := s.client.Sender(s.keys["alice"]).Send(s.net.Ctx, s.instruction("cashOut", fmt.Sprintf(`DBC,"roundId":%d,"game":"crash"`, roundID)))
		for s.table(id).NextStep() == nil {
			s.net.WaitBlocks(1)
		}
		s.send("dealer", "settle", `DBC,"roundId":%d,"game":"crash","players":[@alice]`, roundID)
		if s.step(id); refusal == nil {
			return
		}
		require.ErrorIs(s.t, refusal, types.Reason_CANNOT_CASH_OUT)
		s.step(id)
	}
}
