package client

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

// offeredAt lists the heights, from 1, at which the last of some equal transactions is offered.
func offeredAt(count, size int, life uint64, taken bool) (heights []uint64) {
	schedules := make([]*offerSchedule, count)
	for i := range schedules {
		schedules[i] = scheduleOffers(&types.Tx{Raw: make([]byte, size), Body: &types.TxBody{ExpiryHeight: 1 + life}}, newLink(1))
	}
	for height := uint64(1); height <= 21; height++ {
		block := newLink(height)
		for i, schedule := range schedules {
			if !schedule.due(block) {
				continue
			}
			if schedule.made(block, taken); i == count-1 {
				heights = append(heights, height)
			}
		}
	}
	return heights
}

func TestATranscriptIsRepeatedWithinItsLifeButABacklogIsNotSentOverAndOver(t *testing.T) {
	require.Equal(t, []uint64{1, 5, 9, 13, 17, 21}, offeredAt(100, 100, 240, true))
	require.Len(t, offeredAt(100, 100, 240, false), 21)
	require.Equal(t, []uint64{1, 6, 11, 16, 21}, offeredAt(1, 640<<10, 20, true))
	require.Equal(t, []uint64{1, 6, 11, 16, 21}, offeredAt(100, 640<<10, 20, false))
	require.Equal(t, []uint64{1}, offeredAt(100, 640<<10, 240, false))
	require.Len(t, offeredAt(12, 640<<10, 240, false), 21)
}
