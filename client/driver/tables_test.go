package driver_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client/tables"
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/lineup"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

func TestOneDriverRunsEveryTableThatIsMadeLater(t *testing.T) {
	t.Parallel()
	n := nettest.Start(t, nettest.Options{})
	n.RunDriver(n.Dealer)
	n.WaitEvent(1, func(event *types.Event) bool { return event.GetGlobalTableRoundOpened() != nil })
	waiting := map[uint64]bool{}
	var games []types.Game
	for _, game := range catalog.Tables(types.RulesOf(types.ProtocolVersion)) {
		if game.Shared.Tickets != nil {
			config := lineup.TableLike(game, nettest.Genesis(0).Tables[0].Config, 10_000)
			n.Send(n.Admin, &types.Instruction{Kind: &types.Instruction_InitTable{InitTable: &types.InitTable{Currency: testnet.Currency, Config: config}}})
			games = append(games, game.ID)
		}
	}
	for _, game := range games {
		player := tables.Player{Client: n.Client, Sender: n.Client.Sender(n.Players[0]), Currency: testnet.Currency, Game: game, Notef: t.Logf}
		terms, stake := catalog.Must(game).Text.Sample(rng.New(t.Name(), "", 0), testnet.Chip)
		receipt, err := player.Join(n.Ctx, terms, stake)
		require.NoError(t, err)
		waiting[tables.TicketIn(receipt).BetId] = true
	}
	// The player sends nothing more, so only the driver can have the tickets paid.
	balance := uint64(1000 * testnet.Chip)
	n.WaitEvent(1, func(event *types.Event) bool {
		balance += event.GetBetSettled().GetPayout() - event.GetBetSettled().GetStake()
		delete(waiting, event.GetBetSettled().GetId())
		return len(waiting) == 0
	})
	require.Equal(t, balance, n.Balance(n.Players[0].Address()))
}
