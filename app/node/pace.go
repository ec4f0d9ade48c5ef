package node

import (
	"slices"
	"time"

	"github.com/cometbft/cometbft/config"
)

// maxLead bounds how much sooner than its block a sender's chance ends. It is also far below the time
// that others wait for a proposal, so nodes whose leads differ still hear each other.
const maxLead = 250 * time.Millisecond

const roundsKept = 5

// A pacer executes blocks one interval apart: never less, so that no window is cut short, and as little
// more as it can, by starting each round of voting early. It belongs to the consensus connection.
type pacer struct {
	interval  time.Duration
	lastBlock time.Time
	// settings are those that CometBFT reads after each commit, on the goroutine that commits.
	settings *config.ConsensusConfig

	// voting is set once this node has precommitted the next block.
	voting bool
	// proposedAt is when this node proposed the next block, or zero. held is how long its precommit has waited.
	proposedAt time.Time
	held       time.Duration
	// rounds has how long its last proposals took to be decided. Only a proposer's lead matters, since the others follow it.
	rounds []time.Duration
	// decidedAt is when the block in progress was decided.
	decidedAt time.Time
}

// travel is the part of an interval that precommits may take to spread.
func (p *pacer) travel() time.Duration { return p.interval / 5 }

// holdPrecommit is what stops an eager proposer: no block is decided without honest precommits.
func (p *pacer) holdPrecommit() {
	wait := max(0, p.interval-p.travel()-time.Since(p.lastBlock))
	p.voting, p.held = true, p.held+wait
	time.Sleep(wait)
}

// holdBlock waits out the rest of the interval. A node that follows or catches up does not, or it would stay as late as it once was.
func (p *pacer) holdBlock() {
	if p.decidedAt = time.Now(); !p.proposedAt.IsZero() {
		p.rounds = append(p.rounds[max(0, len(p.rounds)+1-roundsKept):], p.decidedAt.Sub(p.proposedAt)-p.held)
	}
	if p.voting {
		time.Sleep(p.interval - time.Since(p.lastBlock))
	}
	p.lastBlock, p.voting, p.proposedAt, p.held = time.Now(), false, time.Time{}, 0
}

// scheduleRound starts the next round as long before its block is due as a round usually takes.
func (p *pacer) scheduleRound() {
	if p.settings == nil {
		return // the handshake is replaying blocks
	}
	var usual time.Duration
	if len(p.rounds) > 0 {
		usual = slices.Sorted(slices.Values(p.rounds))[len(p.rounds)/2]
	}
	lead := min(max(usual, 0)+p.interval/50, p.interval/2, maxLead)
	p.settings.TimeoutCommit = p.lastBlock.Add(p.interval - lead).Sub(p.decidedAt)
}
