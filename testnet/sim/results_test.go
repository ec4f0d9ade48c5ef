package sim

import (
	"bytes"

	abci "github.com/cometbft/cometbft/abci/types"
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/types"
)

type usedNonce struct {
	signer types.Address
	nonce  uint64
}

// admitted reports whether a transaction with this result has spent its nonce.
func admitted(result *abci.ExecTxResult) bool { return result.Code == 0 || refused(result) }
func refused(result *abci.ExecTxResult) bool {
	return types.Reason(result.Code) >= types.Reason_UNAUTHORIZED
}

// auditBlock checks the results of the last block. An honest one has passed ProcessProposal.
func (c *chain) auditBlock(honest bool) {
	decided := c.tip()
	results := decided.response.TxResults
	c.check(len(results) == len(decided.txs), "%d results for %d transactions", len(results), len(decided.txs))
	c.check(bytes.Equal(decided.txs[0], c.beaconTx(c.height-1)), "the block does not start with the true beacon")
	opening := c.eventsOf(results[0])
	c.ledger.Open(c.height, opening)
	c.observe(opening, nil)
	for _, event := range opening {
		placed, _ := event.(*types.BetPlaced)
		c.seen.note(sessionTimedOut, placed.GetWager().GetGame() == types.Game_CRAPS)
	}
	for i, raw := range decided.txs[1:] {
		if result := results[i+1]; admitted(result) {
			c.auditTx(raw, result)
		} else {
			c.check(!honest && len(result.Data) == 0, "transaction %d is not admitted, yet passed the vote or has events: %s", i+1, result.Log)
		}
	}
	c.ledger.Check(c.view)
	c.checkValidatorUpdates()
}

func (c *chain) auditTx(raw []byte, result *abci.ExecTxResult) {
	tx, err := types.DecodeTx(raw)
	c.must(err)
	nonce, expiry := usedNonce{tx.Signer, tx.Body.Nonce}, tx.Body.ExpiryHeight
	c.check(!c.forged[string(raw)], "a forged transaction has run: %v", tx.Body)
	c.check(!c.spent[nonce], "a nonce has served twice: %v", tx.Body)
	c.check(expiry == 0 || expiry >= c.height, "an expired transaction has run: %v", tx.Body)
	c.spent[nonce] = true

	events := c.eventsOf(result)
	if refused(result) {
		for _, event := range events {
			_, isRejection := event.(*types.GlobalTableBetRejected)
			c.check(isRejection, "a refusal has the event %v", event)
		}
	} else {
		c.ledger.Accepted(tx, events)
	}
	c.seen.noteTx(tx, types.Reason(result.Code))
	c.seen.note(rescued, result.Code == 0 && tx.Body.Instruction.RoundStep() != nil && !c.work.settings().HasRole(tx.Signer))
	c.observe(events, tx.Body.Instruction)
}

func (c *chain) eventsOf(result *abci.ExecTxResult) (events []proto.Message) {
	var decoded types.Events
	c.must(decoded.UnmarshalVT(result.Data))
	for _, event := range decoded.Events {
		events = append(events, event.Payload())
	}
	return events
}

func (c *chain) observe(events []proto.Message, asked *types.Instruction) {
	for _, event := range events {
		c.seen.noteEvent(event)
		c.noteWays(event, asked)
		c.work.followTabs(event)
		c.work.followLuck(event)
		switch e := event.(type) {
		case *types.BetSettled:
			if e.Tab == nil {
				c.tip().settled = append(c.tip().settled, e.Id)
			}
		case *types.ValidatorsChanged:
			c.takeover = c.height + 2
		}
	}
}

func (c *chain) checkValidatorUpdates() {
	var want []abci.ValidatorUpdate
	if c.takeover == c.height+2 {
		want = []abci.ValidatorUpdate{abci.Ed25519ValidatorUpdate(validatorKey(3), 0), abci.Ed25519ValidatorUpdate(validatorKey(4), 10)}
	}
	got := c.tip().response.ValidatorUpdates
	c.check(bytes.Equal(c.encode(&abci.ResponseFinalizeBlock{ValidatorUpdates: got}), c.encode(&abci.ResponseFinalizeBlock{ValidatorUpdates: want})),
		"the validator updates are %v, not %v", got, want)
}

func (c *chain) encode(message interface{ Marshal() ([]byte, error) }) []byte {
	encoded, err := message.Marshal()
	c.must(err)
	return encoded
}

// compare holds a replica's response to the block's first one, in every byte.
func (r *replica) compare(decided *block, response *abci.ResponseFinalizeBlock) {
	encoded := r.chain.encode(response)
	if decided.response == nil {
		decided.response, decided.encoded = response, encoded
	}
	if bytes.Equal(encoded, decided.encoded) {
		return
	}
	for i, want := range decided.response.TxResults {
		got := response.TxResults[i]
		r.check(bytes.Equal(r.chain.encode(got), r.chain.encode(want)), "the replicas differ on the result of transaction %d: %q %v, and %q %v",
			i, got.Log, r.chain.eventsOf(got), want.Log, r.chain.eventsOf(want))
	}
	r.check(false, "the replicas differ: the app hashes are %X and %X", response.AppHash, decided.response.AppHash)
}

// executeWithoutRefusals swaps each refused instruction for one that is refused before it reads
// anything. An equal hash shows that the real ones left no trace but their nonces.
func (r *replica) executeWithoutRefusals() {
	c, decided := r.chain, r.chain.tip()
	txs := with(decided.txs)
	for i, result := range decided.response.TxResults {
		if refused(result) {
			tx, err := types.DecodeTx(txs[i])
			c.must(err)
			txs[i] = c.work.keys[tx.Signer].SignTx(chainID, &types.TxBody{Nonce: tx.Body.Nonce, Instruction: funds("vault_deposit", "", 0)})
			c.seen[refusalSwapped]++
		}
	}
	response, err := r.finalize(c.height, txs)
	r.must(err)
	r.check(bytes.Equal(response.AppHash, decided.response.AppHash), "a refusal has left a trace in the state")
	r.commit()
}
