package sim

import (
	"bytes"

	abci "github.com/cometbft/cometbft/abci/types"
	cmtproto "github.com/cometbft/cometbft/proto/tendermint/types"

	"github.com/boxman-chain/boxman/rng/beacon"
)

// lastCommit returns the precommits on the last block as a proposer has them. Those of the faulty
// validators are missing, or came late and so were never verified.
func (c *chain) lastCommit(faulty int) (votes []abci.ExtendedVoteInfo) {
	if c.height == 0 {
		return nil
	}
	signers := c.council(c.height)
	for rank, member := range c.random.Perm(councilSize) {
		vote := abci.ExtendedVoteInfo{
			Validator:   abci.Validator{Address: validatorKey(signers.validators[member]).Address(), Power: 10},
			BlockIdFlag: cmtproto.BlockIDFlagCommit, VoteExtension: signers.share(member, c.height),
		}
		switch {
		case rank >= faulty:
		case c.oneIn(3):
			vote.BlockIdFlag, vote.VoteExtension = pick(c, cmtproto.BlockIDFlagAbsent, cmtproto.BlockIDFlagNil), nil
			c.seen[missingShare]++
		default:
			vote.VoteExtension = c.badShare(member)
			c.seen[badShare]++
		}
		votes = append(votes, vote)
	}
	// CometBFT's order has nothing to do with who is at fault.
	c.random.Shuffle(len(votes), func(i, j int) { votes[i], votes[j] = votes[j], votes[i] })
	return votes
}

func (c *chain) badShare(member int) []byte {
	signers := c.council(c.height)
	return pick(c, signers.share(member, c.height-1), signers.share((member+1)%councilSize, c.height), make([]byte, beacon.SignatureSize), nil)
}

// checkVoting has a replica sign and judge precommits on the block that it is about to execute.
// Signing is slow, so at other heights the council's remembered shares stand in.
func (r *replica) checkVoting() {
	c := r.chain
	signers := c.council(c.height)
	extended, err := r.app.ExtendVote(ctx, &abci.RequestExtendVote{Height: int64(c.height)})
	r.must(err)
	r.check(bytes.Equal(extended.VoteExtension, signers.share(signers.member(r.number), c.height)), "its vote is not its share")

	accepts := func(validator int, share []byte) bool {
		response, err := r.app.VerifyVoteExtension(ctx, &abci.RequestVerifyVoteExtension{
			Height: int64(c.height), ValidatorAddress: validatorKey(validator).Address(), VoteExtension: share,
		})
		r.must(err)
		return response.IsAccepted()
	}
	member := c.random.IntN(councilSize)
	for validator := range validatorKeys {
		if own := validator == signers.validators[member]; own || signers.member(validator) < 0 {
			r.check(accepts(validator, signers.share(member, c.height)) == own, "it misjudges member %d's share from validator %d", member, validator)
		}
	}
	r.check(!accepts(signers.validators[member], c.badShare(member)), "it accepts a vote with a bad share")
}

// falseBeacons are openings that the block after a height must not have.
func (c *chain) falseBeacons(height uint64) [][]byte {
	opening := c.beaconTx(height)
	header := opening[:len(opening)-beacon.SignatureSize]
	return [][]byte{
		c.beaconTx(height - 1), header, append(bytes.Clone(opening), 0),
		append(bytes.Clone(header), c.beacon(height-1)...), append(bytes.Clone(header), c.council(height).share(0, height)...),
	}
}

// refuseFalseBeacon feeds a replica a block that no vote has checked. The error stops the node.
func (r *replica) refuseFalseBeacon() {
	c := r.chain
	txs := with(c.tip().txs)
	txs[0] = pick(c, c.falseBeacons(c.height-1)...)
	_, err := r.finalize(c.height, txs)
	r.check(err != nil, "it executes a block with a false beacon")
	r.close()
	r.open()
	r.execute(c.height)
	c.seen[falseBeaconSynced]++
}
