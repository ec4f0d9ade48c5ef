package gateway_test

import (
	"bytes"
	"fmt"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/gateway"
	"github.com/boxman-chain/boxman/gateway/gatewaytest"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

var alice, bob, carol = nettest.Key("alice").Address(), nettest.Key("bob").Address(), nettest.Key("carol").Address()

// A script is a gateway whose node is down and whose blocks the test writes, to choose outcomes and times.
// Its first block opens the accounts of alice, bob and carol, with DBC at $1 and GEM at $2.50.
type script struct {
	*gatewaytest.Server
	t      testing.TB
	height uint64
	now    time.Time
	lastID uint64
}

func startScript(t testing.TB, config gateway.Config) *script {
	config.Nodes = []string{newRelay(t, "").url}
	s := &script{Server: gatewaytest.Start(t, config), t: t}
	s.at("2030-01-31T12:00:00Z").block(
		&types.CurrencyConfigured{Settings: &types.Currency{Code: "DBC", Decimals: 8, UsdRate: 1e10}},
		&types.CurrencyConfigured{Settings: &types.Currency{Code: "GEM", Decimals: 2, UsdRate: 2.5e10}},
		&types.AccountOpened{Player: alice[:]}, &types.AccountOpened{Player: bob[:]}, &types.AccountOpened{Player: carol[:]})
	return s
}

// restart starts another gateway on the same folder.
func (s *script) restart(config gateway.Config) {
	s.Stop()
	config.Dir, config.Nodes = s.Dir, []string{newRelay(s.t, "").url}
	s.Server = gatewaytest.Start(s.t, config)
}

func (s *script) at(moment string) *script {
	var err error
	s.now, err = time.Parse(time.RFC3339, moment)
	require.NoError(s.t, err)
	return s
}

func (s *script) block(payloads ...proto.Message) { s.take(s.next(payloads...)) }

func (s *script) take(block *client.Block) {
	require.NoError(s.t, s.Gateway.Take(s.t.Context(), block))
	s.height++
}

// next returns a block that would follow.
func (s *script) next(payloads ...proto.Message) *client.Block {
	block := &client.Block{
		ChainID: "script", Height: s.height + 1, Hash: fmt.Append(nil, s.height+1), Time: s.now,
		Beacon: types.Beacon{Height: s.height, Signature: bytes.Repeat([]byte{1}, 48)}, Receipts: []*client.Receipt{{}},
	}
	if s.height > 0 {
		block.ParentHash = fmt.Append(nil, s.height)
	}
	for _, payload := range payloads {
		block.Receipts[0].Events = append(block.Receipts[0].Events, types.NewEvent(payload))
	}
	return block
}

// bet returns the next settled bet: in DBC, and on dice above 50, until the test changes that.
func (s *script) bet(player types.Address, stake, payout uint64) *types.BetSettled {
	s.lastID++
	return &types.BetSettled{
		Id: s.lastID, Player: player[:], Currency: "DBC", Game: types.Game_DICE, Stake: stake, Payout: payout,
		Outcome: &types.BetSettled_Dice{Dice: &types.DiceOutcome{Terms: &types.DiceTerms{Threshold: 5000, Above: true, Multiplier: 198}}},
	}
}

// rolled returns one roll of a private craps session that decided one position.
func (s *script) rolled(player types.Address, result *types.PositionResult) *types.BetSettled {
	bet := s.bet(player, result.Stake, result.Payout)
	bet.Game, bet.Outcome = types.Game_CRAPS, &types.BetSettled_Craps{Craps: &types.CrapsOutcome{Results: []*types.PositionResult{result}}}
	return bet
}

func inGems(bet *types.BetSettled) *types.BetSettled {
	bet.Currency = "GEM"
	return bet
}

func settled(player types.Address, rolls ...*types.RollResult) *types.GlobalTablePlayerSettled {
	return &types.GlobalTablePlayerSettled{Player: player[:], Currency: "DBC", Rolls: rolls}
}

func roll(roundID uint64, results ...*types.PositionResult) *types.RollResult {
	return &types.RollResult{RoundId: roundID, Results: results}
}

func lost(bet types.Bet_Type, target uint32, stake uint64) *types.PositionResult {
	return &types.PositionResult{Type: bet, Target: target, Stake: stake, Outcome: types.PositionResult_LOSS}
}

func won(bet types.Bet_Type, target uint32, stake, payout uint64) *types.PositionResult {
	return &types.PositionResult{Type: bet, Target: target, Stake: stake, Outcome: types.PositionResult_WIN, Payout: payout}
}

func moved(stake uint64) *types.PositionResult {
	return &types.PositionResult{Type: types.Bet_COME, Stake: stake, Outcome: types.PositionResult_MOVED}
}
