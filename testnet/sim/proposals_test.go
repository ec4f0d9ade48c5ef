package sim

import (
	"bytes"
	"slices"

	abci "github.com/cometbft/cometbft/abci/types"
	cmttypes "github.com/cometbft/cometbft/types"

	"github.com/boxman-chain/boxman/types"
)

const (
	roomy = 4 << 20
	// playerCap is how many transactions an account without a role may have in a block.
	playerCap = 64
	// overBudget is how many settlements of 512 players are more work than a block may hold.
	overBudget = 61
)

// agree plays the rounds of one height and returns the block that wins. It is honest if the
// replicas would vote for it; the others stand for a faulty peer in block sync.
func (c *chain) agree(leader *replica, present []*replica) (txs [][]byte, honest bool) {
	if c.height > 0 && c.oneIn(150) {
		short := pick(c, present...).propose(c.lastCommit(2), roomy)
		c.check(!pick(c, present...).accepts(short), "a block passes though two shares of its beacon were missing")
		c.seen[shortOfShares]++
	}
	faulty := 0
	if c.oneIn(30) {
		faulty = 1
	}
	txs, honest = c.honestProposal(leader, faulty), true
	if c.height > 1 && c.oneIn(12) {
		txs, honest = c.rogueRound(txs, present)
	}
	for _, r := range present {
		if honest && !c.oneIn(6) {
			r.check(r.accepts(txs), "it rejects a valid proposal")
		} else {
			c.seen[skippedProcess]++
		}
		// A later round's proposal can arrive before the votes that decide this one.
		if c.oneIn(20) {
			r.check(r.accepts(c.honestProposal(pick(c, present...), 0)), "it rejects a valid proposal")
			c.seen[lostProposal]++
		}
	}
	return txs, honest
}

// honestProposal is sometimes cramped, so that a backlog fills it.
func (c *chain) honestProposal(proposer *replica, faulty int) [][]byte {
	votes := c.lastCommit(faulty)
	txs := proposer.propose(votes, roomy)
	proposer.check(len(txs) > 0, "it proposes nothing though it has enough shares")
	if len(txs) == 1 || !c.oneIn(10) {
		return txs
	}
	kept, spare := 1+c.random.IntN(len(txs)), pick[int64](c, 0, -1, 40)
	room := max(sizeOf(txs[:kept])+spare, sizeOf(txs[:1]))
	cramped := proposer.propose(votes, room)
	// A transaction that the roomy block lacks may have used up an account's cap or the block's work.
	if len(without(cramped, txs)) == 0 {
		for _, tx := range without(txs, cramped) {
			proposer.check(sizeOf(cramped)+sizeOf([][]byte{tx}) > room, "it fills %d of %d bytes, though another transaction fits", sizeOf(cramped), room)
		}
	}
	c.seen.note(fullBlock, sizeOf(cramped) == room && len(cramped) > 1 && len(cramped) < len(txs))
	return cramped
}

func without(txs, others [][]byte) [][]byte {
	return slices.DeleteFunc(slices.Clone(txs), func(tx []byte) bool {
		return slices.ContainsFunc(others, func(other []byte) bool { return bytes.Equal(tx, other) })
	})
}

func (r *replica) propose(votes []abci.ExtendedVoteInfo, room int64) [][]byte {
	response, err := r.app.PrepareProposal(ctx, &abci.RequestPrepareProposal{
		Height: int64(r.chain.height + 1), MaxTxBytes: room, LocalLastCommit: abci.ExtendedCommitInfo{Votes: votes},
	})
	r.must(err)
	r.check(sizeOf(response.Txs) <= room, "it proposes %d bytes with room for %d", sizeOf(response.Txs), room)
	return response.Txs
}

func sizeOf(txs [][]byte) int64 { return cmttypes.ComputeProtoSizeForTxs(cmttypes.ToTxs(txs)) }

// rogueRound lets the dishonest validator propose a block of its own making, from a valid one.
func (c *chain) rogueRound(valid [][]byte, present []*replica) (decided [][]byte, honest bool) {
	var rogue [][]byte
	switch n := c.random.IntN(200); {
	case n < 80:
		rogue = with(valid)
		c.random.Shuffle(len(rogue)-1, func(i, j int) { rogue[i+1], rogue[j+1] = rogue[j+1], rogue[i+1] })
		c.seen.note(reordered, len(rogue) > 2)
		return rogue[:len(rogue)-c.random.IntN(1+len(rogue)/4)], true
	case n < 120:
		rogue = pick(c, nil, valid[1:], with(valid, valid[0]), with([][]byte{pick(c, c.falseBeacons(c.height)...)}, valid[1:]...))
	case n < 121:
		rogue = with(valid[:1], c.work.flood(playerCap+1)...)
	default:
		junk := c.junk(valid)
		rogue = slices.Insert(with(valid), 1+c.random.IntN(len(valid)), junk)
		if c.oneIn(2) {
			c.check(!pick(c, present...).accepts(rogue), "a proposal passes with junk in it: %x", junk)
			c.seen[junkBlock]++
			return rogue, false
		}
	}
	for _, r := range present {
		r.check(!r.accepts(rogue), "it accepts a rogue's proposal")
	}
	c.seen[rejectedProposal]++
	return valid, true
}

// junk returns a transaction that a block with these others must not hold.
func (c *chain) junk(txs [][]byte) []byte {
	earlier := pick(c, c.blocks[max(0, len(c.blocks)-3):]...)
	switch i := c.random.IntN(len(earlier.txs)); {
	case len(txs) > 1 && c.oneIn(3):
		return pick(c, txs[1:]...)
	case i > 0 && admitted(earlier.response.TxResults[i]):
		return earlier.txs[i]
	default:
		return c.work.inadmissible()
	}
}

// inadmissible returns a transaction that neither a mempool nor a block may take.
func (w *workload) inadmissible() []byte {
	signer := w.player()
	body := &types.TxBody{Nonce: w.nonces[signer.Address()], Instruction: funds("vault_deposit", w.small.code, 1)}
	var raw []byte
	switch w.random.IntN(7) {
	case 0:
		raw = signer.SignTx("another chain", body)
	case 1:
		raw = flipped(signer.SignTx(chainID, body), 1+w.random.IntN(types.SignatureSize))
	case 2:
		raw = signer.SignTx(chainID, body)
		raw = raw[:w.random.IntN(len(raw))]
	case 3:
		raw = keyOf("nobody").SignTx(chainID, body)
	case 4:
		body.ExpiryHeight = w.height
		raw = signer.SignTx(chainID, body)
	case 5:
		body.Nonce = 1<<64 - 1
		raw = signer.SignTx(chainID, body)
	default:
		// An unknown field.
		raw = append(signer.SignTx(chainID, body), 15<<3, 1)
	}
	w.forged[string(raw)] = true
	return raw
}

// flood signs transactions with the flooder's next nonces.
func (w *workload) flood(count int) (txs [][]byte) {
	for range count {
		txs = append(txs, w.sign(w.flooder, funds("vault_deposit", w.small.code, 1), 0))
	}
	return txs
}

// overwork fills the mempools with more work than a block may hold, and has the rogue propose it all.
func (w *workload) overwork() {
	settle := &types.Settle{Currency: w.small.code, RoundId: max(1, w.table(w.small).Round.LastRevealed())}
	for range types.MaxPlayersPerSettle {
		settle.Players = append(settle.Players, addressOf(w.player()))
	}
	txs := [][]byte{w.beaconTx(w.height)}
	for range overBudget {
		txs = append(txs, w.sign(w.dealer, instruction("settle", settle), 0))
	}
	w.replicas[0].check(!w.replicas[0].accepts(txs), "it accepts a proposal over the work budget")
	w.replicas[0].check(w.replicas[0].accepts(txs[:overBudget]), "it rejects a proposal within the work budget")
	w.outbox = append(w.outbox, txs[1:]...)
	w.seen[overworked]++
}
