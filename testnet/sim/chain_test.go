package sim

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime/debug"
	"slices"
	"time"

	abci "github.com/cometbft/cometbft/abci/types"

	"github.com/boxman-chain/boxman/app"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/testnet/audit"
	"github.com/boxman-chain/boxman/types"
)

const (
	chainID = "sim"
	// Three of the four validators run the application. The simulator plays the dishonest fourth.
	honestValidators = 3
	// scanEvery is how many blocks pass between audits of all the state.
	scanEvery = 50
)

// A chain is one seed's run. The simulator stands in for CometBFT, and every choice comes from random.
// No choice depends on what a crash left on disk, which Pebble's background work can change.
type chain struct {
	seed, length uint64
	dir          string
	random       *rand.Rand
	seen         coverage

	// height is that of the last decided block.
	height   uint64
	blocks   []*block
	genesis  *abci.RequestInitChain
	replicas []*replica
	// takeover is the height from which the successors are the validators, or 0.
	takeover uint64

	ledger *audit.Ledger
	// view reads the state of the last block.
	view   *state.View
	spent  map[usedNonce]bool
	forged map[string]bool
	work   *workload
}

// A block is decided. Its response is the first replica's to execute it, and all others must give the same.
type block struct {
	txs      [][]byte
	response *abci.ResponseFinalizeBlock
	encoded  []byte
	// settled has the ids of the bets that it decides against the bankroll.
	settled []uint64
}

func newChain(seed, length uint64, dir string, seen coverage) *chain {
	c := &chain{
		seed: seed, length: length, dir: filepath.Join(dir, fmt.Sprint(seed)), random: rand.New(rand.NewPCG(seed, 0)), seen: seen,
		spent: map[usedNonce]bool{}, forged: map[string]bool{},
	}
	c.ledger, c.work = audit.New(c.fail, viewMs, c.beacon), newWorkload(c)
	return c
}

// run plays the whole chain, or up to the first broken rule.
func (c *chain) run() (err error) {
	defer func() {
		cause := recover()
		if cause == nil {
			return
		}
		if _, isComplaint := cause.(complaint); !isComplaint {
			cause = fmt.Sprintf("a panic: %v\n%s", cause, debug.Stack())
		}
		err = c.failure(c.height, cause)
	}()
	c.unlessStuck(c.start)
	for c.height < c.length {
		c.unlessStuck(c.runBlock)
	}
	c.unlessStuck(c.stop)
	return nil
}

func (c *chain) failure(height uint64, cause any) error {
	return fmt.Errorf("seed %d, height %d: %s\nrepeat it with: make sim SEED=%[1]d BLOCKS=1", c.seed, height, cause)
}

func (c *chain) start() {
	doc, err := app.GenesisDoc(chainID, time.Unix(1, 0), c.work.genesis())
	c.must(err)
	c.genesis = app.InitChainRequest(doc)
	for number := range honestValidators {
		c.replicas = append(c.replicas, c.newReplica(number))
	}
}

func (c *chain) stop() {
	for _, r := range c.replicas {
		r.catchUp()
		r.inspect()
		r.close()
	}
	c.must(os.RemoveAll(c.dir))
}

func (c *chain) runBlock() {
	present := c.present()
	leader := pick(c, present...)
	if c.height > 0 {
		c.work.play()
		c.gossip(present)
	}
	txs, honest := c.agree(leader, present)

	c.height++
	c.blocks = append(c.blocks, &block{txs: txs})
	leader.execute(c.height)
	c.view = leader.store.Committed().View()
	c.auditBlock(honest)
	for _, r := range present {
		if r != leader {
			c.follow(r, leader)
		}
	}
	if c.height%scanEvery == 0 {
		pick(c, present...).inspect()
	}
	c.restoreIfDue()
}

// present returns the replicas that take part in the next height. Now and then one is away, and then syncs blocks.
func (c *chain) present() (present []*replica) {
	if c.oneIn(150) {
		pick(c, c.replicas[1:]...).awayUntil = c.height + 1 + c.random.Uint64N(30)
	}
	for _, r := range c.replicas {
		if r.awayUntil <= c.height {
			c.seen.note(synced, r.height() < c.height)
			r.catchUp()
			present = append(present, r)
		}
	}
	return present
}

// gossip offers the new transactions to the mempools. Some reach only one, and wait until it proposes.
func (c *chain) gossip(present []*replica) {
	for _, sent := range c.work.outbox {
		receivers := present
		if c.oneIn(15) {
			receivers = []*replica{pick(c, present...)}
		}
		for _, r := range receivers {
			reason := r.checkTx(sent)
			c.check(reason != types.Reason_ACCEPTED || !c.forged[string(sent)], "a mempool takes a forged transaction")
			c.seen.note(reason.String(), reason != types.Reason_ACCEPTED)
		}
	}
	c.work.outbox = c.work.outbox[:0]
}

// follow has a replica execute the last block, sometimes with a mishap.
func (c *chain) follow(r, leader *replica) {
	switch n := c.random.IntN(1000); {
	case !r.mayCrash():
		r.execute(c.height)
	case n < 1 || c.height == 1 && n < 50:
		r.crashAtEveryWrite()
	case n < 3:
		r.crashAt(1 + c.random.IntN(5))
	case n < 4 && c.height > 1:
		r.refuseFalseBeacon()
	case n < 30 && c.height > 1:
		r.executeWhileAsked(leader)
	case n < 100:
		r.executeWithoutRefusals()
	default:
		r.execute(c.height)
	}
}

func (c *chain) tip() *block { return c.blocks[c.height-1] }

// A complaint is the panic that ends a chain at a broken rule.
type complaint string

func (c *chain) fail(format string, args ...any) { panic(complaint(fmt.Sprintf(format, args...))) }

func (c *chain) check(holds bool, format string, args ...any) {
	if !holds {
		c.fail(format, args...)
	}
}

func (c *chain) must(err error) {
	if err != nil {
		c.fail("%v", err)
	}
}

func (c *chain) oneIn(chances int) bool { return c.random.IntN(chances) == 0 }

func pick[T any](c interface{ below(limit int) int }, options ...T) T {
	return options[c.below(len(options))]
}

func (c *chain) below(limit int) int { return c.random.IntN(limit) }

// flipped returns a copy with one bit changed.
func flipped(data []byte, index int) []byte {
	data = bytes.Clone(data)
	data[index] ^= 1
	return data
}

func with(txs [][]byte, more ...[]byte) [][]byte { return slices.Concat(txs, more) }
