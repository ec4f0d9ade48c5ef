package bench

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	abci "github.com/cometbft/cometbft/abci/types"

	"github.com/boxman-chain/boxman/client/driver"
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/games/lineup"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/types"
)

const (
	// A short round with few players comes first, to compare the cost of its reveal.
	smallRound, fullRound = 1, 2
	fewPlayers            = 10

	connections = 64

	// briskMs is the pace that a round which ticks is set for, so that it ends within a few blocks.
	briskMs = 10_000
)

// TableOptions size the table benchmark. The windows are the table's own.
type TableOptions struct {
	// Game is craps unless given. One without a lock has that time added to its payout.
	Game                            types.Game
	Validators, Players             int
	Betting, Lock, Payout, Cooldown time.Duration
}

// TableResult is one round by the wall clock.
type TableResult struct {
	Game       string `json:"game"`
	Validators int    `json:"validators"`
	Players    int    `json:"players"`
	// Accepted counts the players in the round, and Paid those settled before the next opened.
	Accepted int `json:"accepted"`
	Paid     int `json:"paid"`
	// Dice is 0 for any game but craps.
	Dice uint32 `json:"dice"`
	// BettingMs is from the round's opening to the block with the last bet.
	BettingMs float64 `json:"bettingMs"`
	// PayingMs is from the close of betting, or from the end of a round that ticks, to the block with the last settlement.
	PayingMs float64 `json:"payingMs"`
	// RoundMs is from opening to opening.
	RoundMs float64 `json:"roundMs"`
	// RevealMs is the execution of the reveal's block, and RevealFewMs the same with ten players.
	RevealMs    float64 `json:"revealMs"`
	RevealFewMs float64 `json:"revealFewMs"`
	// OnTime says that everyone bet within the betting window and was paid within the other three.
	OnTime bool `json:"onTime"`
}

// Table has every player send a validator's RPC one request, with two bets at craps or else one ticket, as soon
// as a round opens. The usual driver takes the steps and settles.
func Table(ctx context.Context, setting Setting, options TableOptions) (result *TableResult, err error) {
	game, err := catalog.Table(cmp.Or(options.Game, types.Game_CRAPS))
	if err != nil {
		return nil, err
	}
	genesis, err := fundedGenesis(ctx, options.Players)
	if err != nil {
		return nil, err
	}
	quick := genesis.Tables[0].Config
	quick.BettingMs, quick.LockMs, quick.PayoutMs, quick.CooldownMs = 3000, 250, 1000, 500
	genesis.Tables[0].Config = lineup.TableLike(game, quick, briskMs)
	watch := new(tableWatch)
	wrap := func(application abci.Application) abci.Application { watch.Application = application; return watch }
	err = onNetwork(ctx, setting, networkOptions{options.Validators, genesis, wrap}, func(ctx context.Context, n *network) error {
		result, err = playRounds(ctx, setting, n, watch, game, options, quick.CloneVT())
		return err
	})
	return result, err
}

func playRounds(ctx context.Context, setting Setting, n *network, watch *tableWatch, game *family.Game, options TableOptions, config *types.TableConfig) (*TableResult, error) {
	setting.Note("signing %d bets", options.Players)
	few, err := signTableBets(ctx, n.ChainID, game, smallRound, min(fewPlayers, options.Players))
	if err != nil {
		return nil, err
	}
	all, err := signTableBets(ctx, n.ChainID, game, fullRound, options.Players)
	if err != nil {
		return nil, err
	}
	config.BettingMs, config.LockMs = uint64(options.Betting.Milliseconds()), uint64(options.Lock.Milliseconds())
	config.PayoutMs, config.CooldownMs = uint64(options.Payout.Milliseconds()), uint64(options.Cooldown.Milliseconds())
	if game.Shared.Ticks() {
		config.PayoutMs += config.LockMs
	}
	config = lineup.TableLike(game, config, briskMs)

	admin := n.clients[0].Sender(adminKey)
	drive := func(ctx context.Context) error { return driver.Run(ctx, n.clients[0], admin, noLog) }
	var logs []roundLog
	err = beside(ctx, drive, func(ctx context.Context) error {
		if err := n.betInRound(ctx, watch, smallRound, few); err != nil {
			return err
		}
		// It applies from the next round.
		if _, err := admin.Send(ctx, &types.Instruction{Kind: &types.Instruction_InitTable{InitTable: &types.InitTable{Currency: testnet.Currency, Config: config}}}); err != nil {
			return err
		}
		setting.Note("playing a round of %d players", options.Players)
		defer setting.startTimed()()
		if err := n.betInRound(ctx, watch, fullRound, all); err != nil {
			return err
		}
		logs, err = watch.awaitOpen(ctx, fullRound+1)
		return err
	})
	if err != nil {
		return nil, err
	}
	return sumUpRound(game, options, logs[smallRound-1], logs[fullRound-1], logs[fullRound].opened)
}

func signTableBets(ctx context.Context, chainID string, game *family.Game, roundID uint64, players int) ([][]byte, error) {
	return inParallel(ctx, players, func(player int) []byte {
		return playerKey(player).SignTx(chainID, &types.TxBody{Nonce: roundID, Instruction: tableBet(game, player, roundID)})
	})
}

func (n *network) betInRound(ctx context.Context, watch *tableWatch, roundID int, bets [][]byte) error {
	if _, err := watch.awaitOpen(ctx, roundID); err != nil {
		return err
	}
	return forEach(ctx, len(bets), connections, func(ctx context.Context, player int) error {
		for {
			if err := n.clientOf(player).Broadcast(ctx, bets[player]); !errors.Is(err, types.Reason_MEMPOOL_FULL) {
				return err
			}
			time.Sleep(50 * time.Millisecond)
		}
	})
}

func sumUpRound(game *family.Game, options TableOptions, small, full roundLog, nextOpened time.Time) (*TableResult, error) {
	var expected uint64
	for player := range options.Players {
		expected += owed(game, player, full)
	}
	if full.paid == options.Players && full.payout != expected {
		return nil, fmt.Errorf("the round paid %d, not %d", full.payout, expected)
	}
	betting, paying := between(full.opened, full.lastBet), between(full.closed, full.lastPaid)
	return &TableResult{
		Game: game.Name(), Validators: options.Validators, Players: options.Players, Accepted: full.accepted, Paid: full.paid, Dice: full.dice,
		BettingMs: milliseconds(betting), PayingMs: milliseconds(paying), RoundMs: milliseconds(nextOpened.Sub(full.opened)),
		RevealMs: milliseconds(full.revealCost), RevealFewMs: milliseconds(small.revealCost),
		OnTime: full.paid == options.Players && betting <= options.Betting && paying <= options.Lock+options.Payout+options.Cooldown,
	}, nil
}

// between is zero if the second moment never came.
func between(from, to time.Time) time.Duration { return max(0, to.Sub(from)) }
