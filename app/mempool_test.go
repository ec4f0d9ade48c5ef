package app_test

import (
	"slices"
	"testing"

	cmttypes "github.com/cometbft/cometbft/types"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/app"
	"github.com/boxman-chain/boxman/handlers"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

func blockSize(block [][]byte) int64 { return cmttypes.ComputeProtoSizeForTxs(cmttypes.ToTxs(block)) }

func TestAProposalFilledToTheLastByteStillStartsWithTheBeacon(t *testing.T) {
	r := newChain(t, 2).start()
	// Their lengths take one byte of framing or two.
	txs := [][]byte{sign(alice, 0, deposit(1)), sign(alice, 1, settlement(5)), sign(alice, 2, settlement(5))}
	r.offer(txs...)
	for count := range len(txs) + 1 {
		exact := r.block(txs[:count]...)
		proposal := r.propose(blockSize(exact))
		require.Equal(t, exact, proposal)
		opening, err := types.DecodeBeacon(proposal[0])
		require.NoError(t, err)
		require.NoError(t, r.group.Verify(r.height(), opening.Signature))
		require.True(t, r.accepts(exact))
		if count > 0 {
			require.Equal(t, exact[:count], r.propose(blockSize(exact)-1))
		}
	}
}

func TestAnAccountHasACapInTheMempoolAndInABlock(t *testing.T) {
	for _, signer := range []struct {
		key types.Key
		cap int
	}{{alice, 64}, {dealer, 512}} {
		r := newChain(t, 2).start()
		txs := deposits(signer.key, signer.cap+1)
		r.offer(txs[:signer.cap]...)
		require.Equal(t, types.Reason_ACCOUNT_BUSY, r.check(txs[signer.cap]))
		require.False(t, r.accepts(r.block(txs...)))
		full := r.propose(roomy)
		require.Len(t, full, 1+signer.cap)
		require.True(t, r.accepts(full))
		r.offer(deposits(bob, 1)...)
		r.execute(full)
		r.offer(txs[signer.cap])
	}
}

func TestABlockHasAWorkBudget(t *testing.T) {
	r := newChain(t, 2).start()
	largest := settlement(types.MaxPlayersPerSettle)
	fitting := handlers.BlockWork / handlers.Work(largest)
	var txs [][]byte
	for nonce := range uint64(fitting + 1) {
		txs = append(txs, sign(dealer, nonce, largest))
	}
	bet := sign(alice, 0, diceBet())
	r.offer(append(txs, bet)...)
	require.False(t, r.accepts(r.block(txs...)))
	proposal := r.propose(roomy)
	// The player comes in once the dealer has had half.
	require.Equal(t, slices.Insert(r.block(txs[:fitting]...), 1+fitting/2+1, bet), proposal)
	require.True(t, r.accepts(proposal))
	r.execute(proposal)
	require.Equal(t, r.block(txs[fitting]), r.propose(roomy))
}

func TestSignersTakeTurnsEachInNonceOrder(t *testing.T) {
	r := newChain(t, 2).start()
	a, b := deposits(alice, 4), deposits(bob, 2)
	r.offer(a[3], a[0], a[1], b[1], b[0])
	require.Equal(t, r.block(a[0], b[0], a[1], b[1], a[3]), r.propose(roomy))
	r.execute(r.propose(roomy))

	// The gap held nothing up, and can still be filled.
	r.offer(a[2])
	r.execute(r.propose(roomy))
	require.EqualValues(t, 4, r.account(alice).Wallet("DBC").Vault)
}

// fillPlayerLane sends large transactions until they are refused, and small ones for the room that is left.
func (r *replica) fillPlayerLane(flooders []types.Key) {
	sent, bytes := 0, 0
	for _, instruction := range []*types.Instruction{settlement(types.MaxPlayersPerSettle), {Kind: &types.Instruction_SetPaused{SetPaused: new(types.SetPaused)}}} {
		for ; ; sent++ {
			tx := sign(flooders[sent%len(flooders)], uint64(sent/len(flooders)), instruction)
			if code := r.check(tx); code != types.Reason_ACCEPTED {
				require.Equal(r.t, types.Reason_MEMPOOL_FULL, code)
				break
			}
			bytes += len(tx)
		}
	}
	mempoolTxs, mempoolBytes := app.MempoolSize()
	require.Less(r.t, sent, mempoolTxs)
	require.Less(r.t, int64(bytes), mempoolBytes)
}

func TestAFullPlayerLaneNeitherKeepsOutNorDelaysAStep(t *testing.T) {
	const flooders = 32
	r := newChain(t, flooders+1).start()
	r.runTo(r.table().OverdueAtMs() / nettest.MsPerView)
	players, large := nettest.Players(flooders+1), settlement(types.MaxPlayersPerSettle)
	r.fillPlayerLane(players[:flooders])

	rescuer, open := players[flooders], r.table().NextStep()
	notNext := &types.Instruction{Kind: &types.Instruction_LockRound{LockRound: &types.RoundStep{Currency: "DBC", RoundId: 1}}}
	settle, rescue := sign(dealer, 0, large), sign(rescuer, 0, open)
	first, second := sign(dealer, 1, open), sign(dealer, 2, notNext)
	r.offer(settle, rescue, second, first)
	require.Equal(t, types.Reason_MEMPOOL_FULL, r.check(sign(rescuer, 1, notNext)))

	proposal := r.propose(roomy)
	require.Equal(t, r.block(first, second, rescue, settle), proposal[:5])
	require.Greater(t, len(proposal), 5)
	require.True(t, r.accepts(proposal))
	r.execute(proposal)
	require.EqualValues(t, 1, r.table().Round.RoundId)
	r.offer(sign(rescuer, 1, large))
}

func TestRecheckEvictsWhatABlockHasMadeInvalid(t *testing.T) {
	r := newChain(t, 2).start()
	included, outbid, waiting := sign(alice, 0, deposit(1)), sign(alice, 1, deposit(1)), sign(alice, 2, deposit(1))
	leftBehind := sign(bob, 0, deposit(1))
	r.offer(included, outbid, waiting, leftBehind)
	// Another proposer's block, which also moves bob's window past his waiting nonce.
	codes := r.run(included, sign(alice, 1, deposit(2)), sign(bob, types.NonceWindow-1, deposit(1)), sign(bob, types.NonceWindow, deposit(1)))
	require.Equal(t, make([]types.Reason, 4), codes)
	for i, tx := range [][]byte{included, outbid, leftBehind} {
		require.NotEqual(t, types.Reason_ACCEPTED, r.recheck(tx), i)
		require.Equal(t, types.Reason_NONCE_USED, r.check(tx), i)
	}
	require.Equal(t, types.Reason_ACCEPTED, r.recheck(waiting))
	require.Equal(t, r.block(waiting), r.propose(roomy))
}

func TestWhatNoProposerTakesIsDroppedAndMayComeAgain(t *testing.T) {
	r := newChain(t, 2).start()
	txs := deposits(alice, 64)
	r.offer(txs...)
	r.runTo(400)
	require.Equal(t, types.Reason_ACCEPTED, r.recheck(txs[0]))
	r.run()
	require.False(t, slices.ContainsFunc(txs, func(tx []byte) bool { return r.recheck(tx) == types.Reason_ACCEPTED }))
	r.offer(txs...)
}

func TestNoRoleCanKeepAWithdrawalOutOfABlock(t *testing.T) {
	// These settlements are exactly a block's work, and more than a small block's bytes.
	for _, room := range []int64{roomy, 100_000} {
		r := newChain(t, 2).start()
		for nonce, players := range append(slices.Repeat([]int{types.MaxPlayersPerSettle}, 60), 42) {
			r.offer(sign(dealer, uint64(nonce), settlement(players)))
		}
		for nonce := range uint64(400) {
			r.offer(sign(dealer, 61+nonce, settlement(1)))
		}
		alone := r.propose(room)
		leaving := sign(alice, 0, withdrawal())
		r.offer(leaving)
		block := r.propose(room)
		require.True(t, r.accepts(block))
		require.Contains(t, block[:len(block)-1], leaving)
		require.InEpsilon(t, blockSize(alone), blockSize(block), 0.02, "the dealer gets what the players leave")
	}
}
