//go:build chaos && linux

package chaos

import (
	"crypto/sha256"
	"fmt"
	"net/url"
	"slices"

	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/app/replay"
	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/gatewayapi"
	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/types"
)

// payouts has the payout of a bet for each time that it was decided.
type payouts map[betKey][]uint64

// A history is what the blocks say of the journaled players' bets.
type history struct {
	// placed has the heights of the transactions that placed each.
	placed  map[betKey][]uint64
	decided payouts
}

// auditChain holds every validator's blocks and results to the first one's, and those to the journal.
func auditChain(c *cluster, journal *journal) payouts {
	last := c.height()
	c.awaitRecovery()
	h := history{map[betKey][]uint64{}, payouts{}}
	for height := uint64(1); height <= last; height++ {
		var first string
		for i, node := range c.clients {
			block, err := node.Block(c.ctx, height)
			require.NoError(c.t, err)
			if i == 0 {
				first = digest(block)
				h.read(c, block)
			}
			require.Equal(c.t, first, digest(block), "block %d of node%d", height, i)
		}
	}
	for key, entry := range journal.entries {
		about := fmt.Sprintf("the stake %d among the %s: %+v", key.stake, entry.kind, entry.answer)
		decided := h.decided[key]
		switch {
		case entry.verdict == denied:
			require.Empty(c.t, decided, about)
		case entry.verdict == unknown:
			require.LessOrEqual(c.t, len(decided), 1, about)
		case entry.payout != nil:
			require.Equal(c.t, []uint64{*entry.payout}, decided, about)
		default:
			require.Equal(c.t, []uint64{entry.height}, h.placed[key], about)
			require.Len(c.t, decided, 1, about)
		}
	}
	for key := range h.decided {
		require.NotEmpty(c.t, journal.entries[key].kind, "nobody made the bet %v", key)
	}
	counts := journal.counts()
	require.Len(c.t, counts, 5, "the kinds of bet that were tried")
	for kind, count := range counts {
		require.Positive(c.t, count[acknowledged], "acknowledged %s", kind)
	}
	return h.decided
}

func digest(block *client.Block) string {
	results := sha256.New()
	for _, receipt := range block.Receipts {
		reason, _ := types.ReasonOf(receipt.Refusal)
		fmt.Fprintf(results, "%s %d %x\n", receipt.Hash, reason, types.Encode(&types.Events{Events: receipt.Events}))
	}
	return fmt.Sprintf("block %x, results %x", block.Hash, results.Sum(nil))
}

func (h history) read(c *cluster, block *client.Block) {
	add := func(to map[betKey][]uint64, player []byte, stake, value uint64) {
		if slices.ContainsFunc(journaled, func(key types.Key) bool { return key.Address().Is(player) }) {
			key := betKey{types.Address(player), stake}
			to[key] = append(to[key], value)
		}
	}
	note := func(event proto.Message) {
		switch e := event.(type) {
		case *types.BetPlaced:
			add(h.placed, e.Wager.Player, e.Wager.Stake, block.Height)
		case *types.GlobalTableBetAccepted:
			add(h.placed, e.Player, e.Bets[0].Amount, block.Height)
		case *types.BetSettled:
			add(h.decided, e.Player, e.Stake, e.Payout)
		case *types.GlobalTablePlayerSettled:
			for _, roll := range e.Rolls {
				stake, payout := craps.Decided(roll.Results)
				add(h.decided, e.Player, stake, payout)
			}
		case *types.TabClosed:
			require.False(c.t, e.Forfeited, "the house has forfeited tab %d", e.TabId)
		}
	}
	for _, receipt := range block.Receipts {
		for _, event := range receipt.Events {
			note(event.Payload())
			if settled := event.GetTabSettled(); settled != nil {
				require.NoError(c.t, tab.Recount(settled, receipt.Tx.Body.Instruction.GetSettleTab().Transcript, note))
			}
		}
	}
}

// auditIndex holds the gateway's lists of bets to the chain.
func auditIndex(c *cluster, decided payouts) {
	gateway, err := gatewayapi.New(c.gateway.url)
	require.NoError(c.t, err)
	last := c.height()
	c.await("the index to catch up", func() bool {
		var status struct{ IndexedHeight uint64 }
		return gateway.Get(c.ctx, "/v1/status", &status) == nil && status.IndexedHeight >= last
	})
	units := func(text string) uint64 {
		amount, err := types.ParseAmount(text, 8)
		require.NoError(c.t, err)
		return amount
	}
	listed := payouts{}
	for _, player := range journaled {
		for query := ""; ; {
			var page struct {
				Items      []struct{ ID, Status, Amount, Payout string }
				NextCursor *string
			}
			require.NoError(c.t, gateway.Get(c.ctx, fmt.Sprintf("/v1/accounts/%s/bets?limit=100%s", player.Address(), query), &page))
			for _, bet := range page.Items {
				require.Equal(c.t, "SETTLED", bet.Status, bet.ID)
				key := betKey{player.Address(), units(bet.Amount)}
				listed[key] = append(listed[key], units(bet.Payout))
			}
			if page.NextCursor == nil {
				break
			}
			query = "&cursor=" + url.QueryEscape(*page.NextCursor)
		}
	}
	for key, paid := range decided {
		require.Equal(c.t, paid, listed[key], "the index's rows for the bet %v", key)
	}
	require.Len(c.t, listed, len(decided))
}

// auditMoney holds each validator's balances to the bets, and their sum to the genesis.
func auditMoney(c *cluster, decided payouts) {
	minted := c.genesis.Bankrolls[0].Amount
	for _, balance := range c.genesis.Balances {
		minted += balance.Amount
	}
	due := map[types.Address]uint64{}
	for _, player := range journaled {
		due[player.Address()] = funds
	}
	for key, paid := range decided {
		due[key.player] += paid[0] - key.stake
	}
	for i, node := range c.clients {
		var bank *types.Bank
		var held uint64
		// A transaction of the dismissed dealer may still come between the reads.
		c.await("the books to be still", func() bool {
			bank, held = readBank(c, node), 0
			for _, balance := range c.genesis.Balances {
				player := types.Address(balance.Address)
				account, err := node.Account(c.ctx, player)
				require.NoError(c.t, err)
				wallet := account.Wallet(dbc)
				held += wallet.Balance + wallet.Vault + wallet.Staked
				if want, known := due[player]; known {
					require.Equal(c.t, want, wallet.Balance, "the balance of %s on node%d", player, i)
				}
			}
			return proto.Equal(bank, readBank(c, node))
		})
		require.Zero(c.t, bank.Escrows, "every tab was closed")
		require.Equal(c.t, minted, bank.Supply)
		require.Equal(c.t, minted, held+bank.Bankroll, "all the money on node%d", i)
	}
}

func readBank(c *cluster, node *client.Client) *types.Bank {
	bank, err := node.Bank(c.ctx, dbc)
	require.NoError(c.t, err)
	return bank
}

// auditReplay executes the longest of the stopped validators' chains again. Each one's stored state must be on it.
func auditReplay(c *cluster) (height uint64, appHash []byte) {
	heights, hashes := make([]uint64, validators), make([][]byte, validators)
	for i := range validators {
		var err error
		heights[i], hashes[i], err = testnet.NodeHome(c.chainDir(), i).Committed()
		require.NoError(c.t, err)
	}
	archive, err := testnet.NodeHome(c.chainDir(), slices.Index(heights, slices.Max(heights))).OpenArchive()
	require.NoError(c.t, err)
	defer archive.Close()
	result, err := replay.Run(c.ctx, archive, func(_, _ uint64) {})
	require.NoError(c.t, err)
	require.GreaterOrEqual(c.t, result.Height, slices.Max(heights))

	replayed := map[uint64][]byte{result.Height: result.AppHash}
	for height := range result.Height {
		block, _, err := archive.Block(c.ctx, height+1)
		require.NoError(c.t, err)
		require.Empty(c.t, block.Evidence.Evidence, "a validator has signed twice")
		replayed[height] = block.AppHash // which the replay has checked
	}
	for i := range validators {
		require.Equal(c.t, replayed[heights[i]], hashes[i], "the state of node%d", i)
	}
	return result.Height, result.AppHash
}
