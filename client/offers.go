package client

import "github.com/boxman-chain/boxman/types"

const (
	resendBlocks = 4
	// A transaction waits a block more for each largeBytes of it before it is sent again, and those that
	// large share reofferBytes in each block. Else a backlog of transcripts would be sent whole, over and over.
	largeBytes   = 32 << 10
	reofferBytes = 8 << 20
)

// An offerSchedule says in which blocks one transaction is offered. However large it is, and whatever else
// waits, it is offered at least four times in its life, since only a repeat goes to another node.
type offerSchedule struct {
	size, longestWait uint64
	// It may be offered from wantedAt on, and is offered at owedAt.
	wantedAt, owedAt uint64
}

func scheduleOffers(tx *types.Tx, first *link) *offerSchedule {
	life := tx.Body.ExpiryHeight - min(first.height, tx.Body.ExpiryHeight)
	return &offerSchedule{size: uint64(len(tx.Raw)), longestWait: max(resendBlocks, life/4)}
}

func (s *offerSchedule) due(block *link) bool {
	return block.height >= s.owedAt ||
		block.height >= s.wantedAt && (s.size < largeBytes || block.reoffered.Add(int64(s.size)) <= reofferBytes)
}

func (s *offerSchedule) made(block *link, taken bool) {
	if s.wantedAt, s.owedAt = block.height+1, block.height+s.longestWait; taken {
		s.wantedAt = block.height + resendBlocks + s.size/largeBytes
	}
}
