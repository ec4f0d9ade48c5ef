package app

import "github.com/boxman-chain/boxman/types"

// With no gas, a block's room goes first to those who have lately asked least of the chain.
// This is each node's own policy: no vote depends on it.
const (
	// An ordinary transaction, whose load is 1, is within both of these.
	workPerLoad  = 32
	bytesPerLoad = 512

	halfLifeBlocks = 8
	// quietLoad is the most that a sender may have lately had, to use the player lane's reserve.
	quietLoad = 16
)

// load counts a transaction as so many ordinary ones.
func (c cost) load() int { return int(max(c.work/workPerLoad, (c.bytes+bytesPerLoad-1)/bytesPerLoad)) }

// recentLoad is what each sender has had in the latest blocks, refused or not.
type recentLoad map[types.Address]int

func (r recentLoad) fade(height uint64) {
	if height%halfLifeBlocks != 0 {
		return
	}
	for sender, load := range r {
		if r[sender] = load / 2; load < 2 {
			delete(r, sender)
		}
	}
}
