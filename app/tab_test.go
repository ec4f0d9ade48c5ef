package app_test

import (
	"bytes"
	"encoding/base64"
	"strings"
	"testing"

	"github.com/cometbft/cometbft/config"
	cmttypes "github.com/cometbft/cometbft/types"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

// requireFirstIn checks that a transaction gets into the mempool, leads the next block and is accepted there.
func (r *replica) requireFirstIn(tx []byte) {
	r.t.Helper()
	r.offer(tx)
	proposal := r.propose(4096)
	require.Equal(r.t, tx, proposal[1])
	require.True(r.t, r.accepts(proposal))
	require.Zero(r.t, r.execute(proposal[:2]).TxResults[1].Code)
}

func TestAClaimAndItsAnswerPassEveryQuota(t *testing.T) {
	for name, houseCap := range map[string]int{"with the role": 512, "without it": 64} {
		t.Run(name, func(t *testing.T) {
			r := newChain(t, 40).startWithHouse()
			ch := r.openTab(dealer, alice).play(3)
			if houseCap == 64 {
				r.takeTheHouseRole()
			}
			alices, houses := r.toTheCap(alice, 64), r.toTheCap(dealer, houseCap)
			r.fillPlayerLane(nettest.Players(40)[1:])

			for _, turn := range []struct {
				signer      types.Key
				waiting     [][]byte
				instruction *types.Instruction
			}{{alice, alices, ch.claim()}, {dealer, houses, ch.settlement()}} {
				tx, twin := r.next(turn.signer, len(turn.waiting), turn.instruction), r.next(turn.signer, len(turn.waiting)+1, turn.instruction)
				require.True(t, r.accepts(r.block(append(turn.waiting, tx)...)))
				require.False(t, r.accepts(r.block(append(turn.waiting, tx, twin)...)), "a turn is excused once")
				r.offer(tx)
				require.Equal(t, types.Reason_ACCOUNT_BUSY, r.check(twin))
				r.requireFirstIn(tx)
			}
			require.Nil(t, r.tab(alice))
		})
	}
}

func TestAnInvalidClaimOrAnswerIsAnOrdinaryTransaction(t *testing.T) {
	r := newChain(t, 2).startWithHouse()
	ch := r.openTab(dealer, alice).play(3, tab.Move{Kind: tab.Close})
	r.takeTheHouseRole()
	waiting := map[types.Address][][]byte{alice.Address(): r.toTheCap(alice, 64), dealer.Address(): r.toTheCap(dealer, 64)}
	requireCapped := func(signer types.Key, instructions ...*types.Instruction) {
		for i, instruction := range instructions {
			tx := r.next(signer, 100, instruction)
			require.Equal(t, types.Reason_ACCOUNT_BUSY, r.check(tx), i)
			require.False(t, r.accepts(r.block(append(waiting[signer.Address()], tx)...)), i)
		}
	}
	requireCapped(alice,
		ch.claim(func(c *types.ClaimTab) { c.Receipt[0]++ }), ch.claim(func(c *types.ClaimTab) { c.Claim.Index-- }),
		ch.claim(func(c *types.ClaimTab) { c.Commitment[0]++ }), ch.claim(func(c *types.ClaimTab) { c.Currency = "XYZ" }))
	requireCapped(dealer, ch.claim(), ch.settlement())

	r.requireFirstIn(r.next(alice, 64, ch.claim()))
	requireCapped(alice, ch.claim())
	requireCapped(dealer,
		ch.settlement(func(s *types.SettleTab) { s.ServerSeed = s.NextCommitment }),
		ch.settlement(func(s *types.SettleTab) { s.Transcript = s.Transcript[:65] }))
	r.requireFirstIn(r.next(dealer, 64, ch.settlement()))
}

func TestATranscriptFromAnyoneButItsHouseIsKeptOut(t *testing.T) {
	r := newChain(t, 2).startWithHouse()
	ch := r.openTab(dealer, alice).play(3, tab.Move{Kind: tab.Close})
	for _, stranger := range []struct {
		tx   []byte
		want types.Reason
	}{
		{r.next(alice, 0, ch.settlement()), types.Reason_UNAUTHORIZED},
		{r.next(bob, 0, ch.settlement()), types.Reason_UNAUTHORIZED},
		{r.next(admin, 0, ch.settlement()), types.Reason_UNAUTHORIZED},
		{r.next(dealer, 0, ch.settlement(func(s *types.SettleTab) { s.Player = bob.Address().Bytes() })), types.Reason_NO_TAB},
		{r.next(dealer, 0, ch.settlement(func(s *types.SettleTab) { s.Player = nil })), types.Reason_INVALID_ADDRESS},
	} {
		require.Equal(t, stranger.want, r.check(stranger.tx))
		require.False(t, r.accepts(r.block(stranger.tx)))
	}
	r.requireFirstIn(r.next(dealer, 0, ch.settlement()))
}

// No block would take it, so it would keep its room and its signer's for hundreds of blocks.
func TestATranscriptLeavesTheMempoolWithItsTab(t *testing.T) {
	r := newChain(t, 2).startWithHouse()
	ch := r.openTab(dealer, alice).play(1)
	r.do(alice, ch.claim())
	spare := r.next(dealer, 1, ch.settlement())
	r.offer(spare)
	r.do(dealer, ch.settlement())
	require.NotEqual(t, types.Reason_ACCEPTED, r.recheck(spare))
	r.offer(r.next(dealer, 0, deposit(1)))
}

func TestWhatWaitsFromOneTabDoesNotTakeTheNextOnesTurn(t *testing.T) {
	r := newChain(t, 2).startWithHouse()
	ch := r.openTab(dealer, alice).play(1)
	r.offer(r.next(alice, 100, ch.claim()))
	r.do(alice, ch.claim())
	r.offer(r.next(dealer, 100, ch.settlement()))
	r.do(dealer, ch.settlement())

	ch = r.openTab(admin, alice).play(1)
	r.toTheCap(alice, 63)
	r.toTheCap(admin, 512)
	claim := r.next(alice, 63, ch.claim())
	r.offer(claim)
	r.run(claim)
	r.offer(r.next(admin, 512, ch.settlement()))
}

func TestTheLargestAnswersFitATransactionARequestAndSixToABlock(t *testing.T) {
	const waiting = 7
	r := newChain(t, waiting).startWithHouse()
	var channels []*channel
	for _, player := range nettest.Players(waiting) {
		ch := r.openTab(dealer, player).play(tab.MaxMoves, tab.Move{Kind: tab.Rotate, ClientSeed: strings.Repeat("x", 63)})
		require.Len(t, ch.transcript, 10_001*65)
		r.do(player, ch.claim())
		channels = append(channels, ch)
	}
	for i, ch := range channels {
		answer := r.next(dealer, i, ch.settlement())
		require.Less(t, base64.StdEncoding.EncodedLen(len(answer))+1000, int(config.DefaultRPCConfig().MaxBodyBytes))
		r.offer(answer)
	}
	const manyValidators = 80 // CometBFT keeps over 3 KB of a block for the vote of each
	const firstReleasesBlock = 4 << 20
	proposal := r.propose(cmttypes.MaxDataBytesNoEvidence(firstReleasesBlock, manyValidators))
	require.Equal(t, 6, len(proposal[1:]))
	require.True(t, r.accepts(proposal))
	r.execute(proposal)
	for i, ch := range channels {
		require.Equal(t, i < 6, r.tab(ch.player) == nil)
	}
}

func TestOneHouseCannotShutOutAnothersAnswer(t *testing.T) {
	t.Parallel()
	const fillers = 104 // 103 of the largest answers fit in 64 MiB
	c := newChain(t, fillers+1)
	for _, balance := range c.genesis.Balances {
		balance.Amount += 100 * fillers * testnet.Chip
	}
	r := c.startWithHouse()
	players := nettest.Players(fillers + 1)
	var answers []*types.Instruction
	for i, player := range players {
		house := dealer
		if i == fillers {
			house = admin
		}
		ch := r.openTab(house, player).play(tab.MaxMoves)
		r.do(player, ch.claim())
		answers = append(answers, ch.settlement())
	}
	for i := range fillers - 1 {
		r.offer(r.next(dealer, i, answers[i]))
	}
	require.Equal(t, types.Reason_MEMPOOL_FULL, r.check(r.next(dealer, fillers-1, answers[fillers-1])))
	others := r.next(admin, 0, answers[fillers])
	r.offer(others)
	require.True(t, bytes.Equal(others, r.propose(4 << 20)[2]), "it follows the other house's first")
}
