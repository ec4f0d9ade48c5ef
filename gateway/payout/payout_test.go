package payout

import (
	"encoding/json"
	"fmt"
	"math/big"
	"net/http"
	"net/http/httptest"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/require"
	"golang.org/x/sync/errgroup"

	"github.com/boxman-chain/boxman/client/gatewayapi"
	"github.com/boxman-chain/boxman/gateway"
	"github.com/boxman-chain/boxman/gateway/gatewaytest"
	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

type casino struct {
	*nettest.Network
	t       *testing.T
	chain   *types.Chain
	gateway *gatewaytest.Server
}

// startCasino has 10% rakeback. Its dealer is a cashier too, with an allowance of 100 DBC.
func startCasino(t *testing.T, players int) *casino {
	n := nettest.Start(t, nettest.Options{Players: players, Edit: func(genesis *types.Genesis) {
		cashier := nettest.Key("dealer").Address().Bytes()
		genesis.Roles = append(genesis.Roles, &types.Grant{Role: types.Grant_CASHIER, Address: cashier})
		genesis.Allowances = []*types.SetAllowance{{Currency: "DBC", Cashier: cashier, Allowance: 100 * testnet.Chip}}
	}})
	chain, err := n.Client.Chain(n.Ctx)
	require.NoError(t, err)
	policy := index.Policy{Rakeback: index.Schedule{{FromHeight: 1, Share: 1000}}}
	return &casino{n, t, chain, gatewaytest.Start(t, gateway.Config{Nodes: n.RPCs, Policy: policy})}
}

// everyoneBets earns each player 0.1 DBC, since the edge of any seven is 1/6.
func (c *casino) everyoneBets() {
	roll := &types.RollCraps{Currency: "DBC", Bets: []*types.Bet{{Type: types.Bet_ANY_SEVEN, Amount: 6 * testnet.Chip}}}
	var bets errgroup.Group
	for _, key := range c.Players {
		bets.Go(func() error {
			_, err := c.Client.Sender(key).Send(c.Ctx, &types.Instruction{Kind: &types.Instruction_RollCraps{RollCraps: roll}})
			return err
		})
	}
	require.NoError(c.t, bets.Wait())
	c.gateway.WaitIndexed(c.WaitBlocks(2))
}

// payer has a client of its own, as another program would.
func (c *casino) payer(url string, key types.Key) Payer {
	api, err := gatewayapi.New(url)
	require.NoError(c.t, err)
	return Payer{Gateway: api, Chain: c.chain, Cashier: c.NewClient(c.RPCs...).Sender(key)}
}

func (c *casino) run(payer Payer) map[Status]int {
	counts := map[Status]int{}
	require.NoError(c.t, payer.Run(c.Ctx, func(payment Payment) { counts[payment.Status]++ }))
	return counts
}

func (c *casino) balances() (balances []uint64) {
	for _, key := range c.Players {
		balances = append(balances, c.Balance(key.Address()))
	}
	return balances
}

func (c *casino) requireEachGained(before []uint64, gain uint64) {
	for i, balance := range c.balances() {
		require.Equal(c.t, before[i]+gain, balance)
	}
}

// standIn answers as a gateway that lists these rewards for ever, one to a page, after one 429.
func (c *casino) standIn(chainID string, rewards ...gateway.Reward) string {
	var limited atomic.Bool
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		place := len(r.URL.Query().Get("cursor"))
		answer := map[string]any{"chainId": chainID, "items": rewards[place : place+1]}
		if place+1 < len(rewards) {
			answer["nextCursor"] = r.URL.Query().Get("cursor") + "+"
		}
		if !limited.Swap(true) {
			w.WriteHeader(http.StatusTooManyRequests)
		}
		_ = json.NewEncoder(w).Encode(answer)
	}))
	c.t.Cleanup(server.Close)
	return server.URL
}

func TestEachRewardIsPaidOnce(t *testing.T) {
	t.Parallel()
	const players = inFlight + 22
	c := startCasino(t, players)
	c.everyoneBets()
	var listed struct{ Items []gateway.Reward }
	require.NoError(t, json.Unmarshal([]byte(c.gateway.Get("/v1/rewards?limit=500").Body), &listed))
	before, payer := c.balances(), c.payer(c.gateway.URL, c.Dealer)
	require.Equal(t, map[Status]int{Due: players}, c.run(Payer{Gateway: payer.Gateway, Chain: c.chain}))
	c.requireEachGained(before, 0)

	var together errgroup.Group
	var paid, failed atomic.Int64
	for _, key := range []types.Key{c.Dealer, c.Dealer, c.Admin} {
		payer := c.payer(c.gateway.URL, key)
		together.Go(func() error {
			return payer.Run(c.Ctx, func(payment Payment) {
				if counter := map[Status]*atomic.Int64{Paid: &paid, Failed: &failed}[payment.Status]; counter != nil {
					counter.Add(1)
				}
			})
		})
	}
	require.NoError(t, together.Wait())
	require.Equal(t, []int64{players, 0}, []int64{paid.Load(), failed.Load()})
	c.requireEachGained(before, testnet.Chip/10)
	c.gateway.WaitIndexed(c.WaitBlocks(0))
	require.Empty(t, c.run(payer))

	c.everyoneBets()
	before = c.balances()
	require.Equal(t, map[Status]int{PaidBefore: players}, c.run(c.payer(c.standIn(c.ChainID, listed.Items...), c.Dealer)), "a gateway that lags")
	require.Equal(t, map[Status]int{Paid: players}, c.run(payer))
	c.requireEachGained(before, testnet.Chip/10)
}

func reward(number int, owed, house string) gateway.Reward {
	return gateway.Reward{Player: nettest.Key("player0").Address(), CurrencyID: "DBC", Owed: owed, House: house, Reference: fmt.Sprintf("reward/%d/0", number)}
}

func TestWhatIsLeftUnpaid(t *testing.T) {
	t.Parallel()
	c := startCasino(t, 2)
	c.Send(c.Admin, &types.Instruction{Kind: &types.Instruction_GrantRole{GrantRole: &types.Grant{Role: types.Grant_HOUSE, Address: c.Players[1].Address().Bytes()}}})
	house := c.Players[1]
	ours, theirs := house.Address(), nettest.Key("their house").Address()
	url := c.standIn(c.ChainID, reward(1, "0", ""), reward(2, "0.49999999", ""), reward(3, "0.5", ""), reward(4, "2", ours.String()), reward(5, "4", theirs.String()))
	payer, before := c.payer(url, c.Dealer), c.balances()
	payer.Currency = "GEM"
	require.Empty(t, c.run(payer))
	payer.Currency, payer.Min = "DBC", big.NewRat(1, 2)
	require.Equal(t, map[Status]int{Paid: 1}, c.run(payer))
	require.Equal(t, []uint64{before[0] + testnet.Chip/2, before[1]}, c.balances())
	payer.House = &ours
	require.Equal(t, map[Status]int{Due: 1, PaidBefore: 1}, c.run(payer), "a cashier does not mint what a house owes")
	payer.HouseSender = c.Client.Sender(house)
	require.Equal(t, map[Status]int{Paid: 1, PaidBefore: 1}, c.run(payer))
	require.Equal(t, map[Status]int{PaidBefore: 2}, c.run(payer))
	require.Equal(t, []uint64{before[0] + 2.5*testnet.Chip, before[1] - 2*testnet.Chip}, c.balances())
}

func TestFailures(t *testing.T) {
	t.Parallel()
	c := startCasino(t, 1)
	before, small, foreign := c.balances(), reward(1, "1", ""), reward(1, "1", "")
	foreign.Reference = "wire-1042"
	for words, payer := range map[string]Payer{
		`follows the chain "other"`: c.payer(c.standIn("other", small), c.Dealer),
		"no reward's reference":     c.payer(c.standIn(c.ChainID, foreign), c.Dealer),
		"is not a cashier":          c.payer(c.standIn(c.ChainID, small), c.Players[0]),
	} {
		require.ErrorContains(t, payer.Run(c.Ctx, func(payment Payment) { t.Errorf("it reported %v", payment) }), words)
	}
	c.requireEachGained(before, 0)

	require.Equal(t, map[Status]int{Failed: 1, Paid: 1}, c.run(c.payer(c.standIn(c.ChainID, reward(2, "101", ""), small), c.Dealer)), "one is above the allowance")
	c.requireEachGained(before, testnet.Chip)
}
