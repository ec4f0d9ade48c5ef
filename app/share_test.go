package app_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/handlers"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

func withdrawal() *types.Instruction {
	return &types.Instruction{Kind: &types.Instruction_Withdraw{Withdraw: &types.Withdraw{Currency: "DBC", Amount: 1}}}
}

func TestAFloodOfRefusedSettlementsKeepsNoWithdrawalOut(t *testing.T) {
	const flooders = 110
	r := newChain(t, flooders+1).start()
	players := nettest.Players(flooders + 1)
	quiet, nonces := players[flooders], make([]uint64, flooders)
	// Sixty of the largest and this one are exactly a block's work.
	largest, filler := settlement(types.MaxPlayersPerSettle), settlement(42)
	for block := range uint64(4) {
		for i, flooder := range players[:flooders] {
			instruction := largest
			if i%8 == 0 {
				instruction = filler
			}
			r.offer(sign(flooder, nonces[i], instruction))
			nonces[i]++
		}
		leaving := sign(quiet, block, withdrawal())
		r.offer(leaving)
		proposal := r.propose(roomy)
		require.Equal(t, leaving, proposal[1], "block %d", block)
		require.True(t, r.accepts(proposal))
		r.execute(proposal)
	}
}

func TestAQuietPlayerFindsRoomInAFullLane(t *testing.T) {
	const flooders = 32
	r := newChain(t, flooders+1).start()
	players := nettest.Players(flooders + 1)
	r.fillPlayerLane(players[:flooders])

	quiet := players[flooders]
	require.Equal(t, types.Reason_MEMPOOL_FULL, r.check(sign(quiet, 0, settlement(2))), "it is no ordinary transaction")
	leaving := sign(quiet, 0, withdrawal())
	r.offer(leaving)
	require.Equal(t, types.Reason_MEMPOOL_FULL, r.check(sign(quiet, 1, withdrawal())), "the reserve takes one of each")
	require.Contains(t, r.propose(roomy), leaving)
}

func TestRecentWorkPutsASenderBehindUntilItHasFaded(t *testing.T) {
	r := newChain(t, 2).start()
	r.run(deposits(alice, 8)...)
	for nonce, aliceIsFirst := range []bool{false, true} {
		hers, his := sign(alice, uint64(8+nonce), deposit(1)), sign(bob, uint64(nonce), deposit(1))
		r.offer(hers, his)
		proposal := r.propose(roomy)
		require.Equal(t, aliceIsFirst, slices.Equal(hers, proposal[1]))
		r.execute(proposal)
		// Four halvings take nine to nothing.
		r.runTo(r.height() + 4*8)
	}
}

func TestASenderPastItsShareWaitsBehindEvenABusierOne(t *testing.T) {
	r := newChain(t, 2).start()
	largest := settlement(types.MaxPlayersPerSettle)
	var bobs, alices [][]byte
	for nonce := range uint64(10) {
		bobs, alices = append(bobs, sign(bob, nonce, largest)), append(alices, sign(alice, nonce, largest))
	}
	r.run(bobs...)
	his := sign(bob, 10, withdrawal())
	r.offer(append(slices.Clone(alices), his)...)
	// The fourth takes her past a sixteenth of a block.
	require.Equal(t, 3, handlers.BlockWork/16/handlers.Work(largest))
	require.Equal(t, r.block(slices.Insert(alices, 4, his)...), r.propose(roomy))
}

func TestTheLanesAheadLeaveRoomForPlayers(t *testing.T) {
	const rescuers = 40
	r := newChain(t, rescuers+1).start()
	r.runTo(r.table().OverdueAtMs() / nettest.MsPerView)
	players := nettest.Players(rescuers + 1)
	for _, rescuer := range players[:rescuers] {
		for nonce := range uint64(8) {
			r.offer(sign(rescuer, nonce, r.table().NextStep()))
		}
	}
	leaving := sign(players[rescuers], 0, withdrawal())
	r.offer(leaving)
	proposal := r.propose(20_000)
	require.Less(t, len(proposal), rescuers*8)
	require.Contains(t, proposal, leaving)
}
