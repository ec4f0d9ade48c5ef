package gateway

import "github.com/boxman-chain/boxman/gateway/internal/stats"

// Reward is an item of /v1/rewards: what one player has earned of one kind, in one currency, from one payer.
type Reward stats.Reward
