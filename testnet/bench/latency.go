package bench

import (
	"context"
	"math"
	"math/rand/v2"
	"time"

	"github.com/boxman-chain/boxman/client/play"
)

// latencyPlayers bet at once, so that a run is short.
const latencyPlayers = 8

// LatencyOptions size the latency benchmark.
type LatencyOptions struct{ Validators, Bets, IntervalMs int }

// LatencyResult is the time from sending a dice bet until its player has read the payout event.
type LatencyResult struct {
	Validators int     `json:"validators"`
	Bets       int     `json:"bets"`
	MedianMs   float64 `json:"medianMs"`
	P95Ms      float64 `json:"p95Ms"`
	// MedianIntervals is in the chain's stated interval. BlockMs is the mean that blocks really took.
	MedianIntervals float64 `json:"medianIntervals"`
	IntervalMs      int     `json:"intervalMs"`
	BlockMs         float64 `json:"blockMs"`
}

// Latency times on-chain dice bets through the Go client, each sent at a random moment.
func Latency(ctx context.Context, setting Setting, options LatencyOptions) (result *LatencyResult, err error) {
	genesis, err := fundedGenesis(ctx, latencyPlayers)
	if err != nil {
		return nil, err
	}
	genesis.MsPerView = uint64(options.IntervalMs)
	interval := time.Duration(options.IntervalMs) * time.Millisecond
	err = onNetwork(ctx, setting, networkOptions{validators: options.Validators, genesis: genesis}, func(ctx context.Context, n *network) error {
		setting.Note("timing %d bets", options.Bets)
		defer setting.startTimed()()
		times := make([]time.Duration, options.Bets)
		firstHeight, _ := n.Committed(0)
		started := time.Now()
		err := forEach(ctx, latencyPlayers, latencyPlayers, func(ctx context.Context, player int) error {
			c := n.clientOf(player)
			games := play.OnChain(c, c.Sender(playerKey(player)))
			for bet := player; bet < options.Bets; bet += latencyPlayers {
				// Without the pause, each bet would follow the block that paid the last.
				time.Sleep(rand.N(2 * interval))
				sent := time.Now()
				if _, err := games.Dice(ctx, diceBet()); err != nil {
					return err
				}
				times[bet] = time.Since(sent)
			}
			return nil
		})
		if err != nil {
			return err
		}
		lastHeight, _ := n.Committed(0)
		median := quantile(times, 0.5)
		result = &LatencyResult{
			Validators: options.Validators, Bets: options.Bets, MedianMs: milliseconds(median), P95Ms: milliseconds(quantile(times, 0.95)),
			MedianIntervals: math.Round(100*float64(median)/float64(interval)) / 100, IntervalMs: options.IntervalMs,
			BlockMs: milliseconds(time.Since(started) / time.Duration(max(1, lastHeight-firstHeight))),
		}
		return nil
	})
	return result, err
}
