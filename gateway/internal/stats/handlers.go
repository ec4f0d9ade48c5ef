// Package stats serves the index's sums: totals, profit, the leaderboard and rewards.
package stats

import "github.com/boxman-chain/boxman/gateway/index"

// Handlers has what these routes need.
type Handlers struct {
	Index *index.Index

	leaders leaderCache
}
