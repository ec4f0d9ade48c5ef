package sim

import (
	"bytes"
	"encoding/binary"
	"slices"
	"sync"

	abci "github.com/cometbft/cometbft/abci/types"

	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

// executeWhileAsked queries a record with its proof throughout a block: from another goroutine, once
// the block is staged, and at every write of the commit. Each answer must be the leader's for that height.
func (r *replica) executeWhileAsked(leader *replica) {
	c := r.chain
	r.checkVoting()
	request := abci.RequestQuery{Path: types.QueryRecord, Data: []byte(types.BankKey(c.work.money().code)), Prove: true}
	var (
		mutex   sync.Mutex
		answers []*abci.ResponseQuery
		failure error
	)
	ask := func() {
		response, err := r.app.Query(ctx, &request)
		mutex.Lock()
		defer mutex.Unlock()
		if answers = append(answers, response); err != nil {
			failure = err
		}
	}
	var asking sync.WaitGroup
	asking.Go(func() { ask(); ask(); ask() })
	r.stage(c.height)
	r.check(r.query(request).Height == int64(c.height-1), "a query sees a block before its commit")
	ask()
	r.disk.watch(ask)
	r.commit()
	r.disk.watch(nil)
	asking.Wait()
	r.must(failure)
	r.check(r.query(request).Height == int64(c.height), "a query does not see a committed block")

	for _, got := range answers {
		past := request
		past.Height = got.Height
		r.check(len(got.Value) > 0 && bytes.Equal(c.encode(got), c.encode(leader.query(past))), "its answer in a commit is not that of height %d", got.Height)
	}
	c.seen[askedInCommit]++
}

func (r *replica) query(request abci.RequestQuery) *abci.ResponseQuery {
	response, err := r.app.Query(ctx, &request)
	r.must(err)
	r.check(response.Code == abci.CodeTypeOK, "it refuses a query: %s", response.Log)
	return response
}

// inspect audits all of a replica's state, and the indexes that no hash covers.
func (r *replica) inspect() {
	c, view := r.chain, r.store.Committed().View()
	c.ledger.Scan(view)
	for _, decided := range []uint64{c.height, max(1, c.height-1)} {
		for _, id := range c.blocks[decided-1].settled {
			got := r.query(abci.RequestQuery{Path: types.QueryBetHeight, Data: binary.BigEndian.AppendUint64(nil, id)}).Value
			r.check(bytes.Equal(got, binary.BigEndian.AppendUint64(nil, decided)), "its index has bet %d at height %x, not %d", id, got, decided)
		}
	}
	for _, currency := range []string{c.work.small.code, c.work.huge.code} {
		for _, game := range catalog.Tables(latest) {
			id := types.TableID{Game: game.ID, Currency: currency}
			if table := state.Get(view, id.Key()); table != nil {
				r.checkUnsettled(view, id, table.Round.LastRevealed())
				r.checkUnsettled(view, id, table.Round.LastRevealed()+1)
			}
		}
	}
}

func (r *replica) checkUnsettled(view *state.View, id types.TableID, round uint64) {
	var want [][]byte
	for address := range r.chain.work.keys {
		wallet := state.Get(view, types.AccountKey(address)).Wallet(id.Currency)
		seat, ticket := wallet.GetSeat(), wallet.Ticket(id.Game)
		if id.Game == types.Game_CRAPS && seat.Standing() && seat.LastSettledRound < round || ticket != nil && ticket.RoundId <= round {
			want = append(want, address.Bytes())
		}
	}
	var page types.UnsettledPage
	query := types.Encode(&types.UnsettledQuery{Currency: id.Currency, RoundId: round, Game: id.NamedGame()})
	r.must(page.UnmarshalVT(r.query(abci.RequestQuery{Path: types.QueryUnsettled, Data: query}).Value))
	slices.SortFunc(want, bytes.Compare)
	r.check(slices.EqualFunc(page.Players, want, bytes.Equal), "its index lists %d unsettled players, and the state has %d", len(page.Players), len(want))
}
