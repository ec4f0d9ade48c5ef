package tabs_test

import (
	"crypto/hmac"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"errors"
	"fmt"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/gatewayapi"
	"github.com/boxman-chain/boxman/client/play"
	"github.com/boxman-chain/boxman/client/tabs"
	"github.com/boxman-chain/boxman/gateway"
	"github.com/boxman-chain/boxman/gateway/gatewaytest"
	gatewayhouse "github.com/boxman-chain/boxman/gateway/house"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

const (
	dbc, chip = testnet.Currency, testnet.Chip
	// Every player has 1000 DBC, and the house puts up twice the escrow.
	funds, escrow, houseStake uint64 = 1000 * chip, 500 * chip, 1000 * chip

	// brief is the patience of a program whose house will never answer, and ample that of any other.
	brief, ample = 500 * time.Millisecond, 2 * time.Minute
)

var houseKey = nettest.Key("house")

// A casino is a real chain and a real house.
type casino struct {
	*nettest.Network
	server  *gatewaytest.Server
	gateway string
	taken   atomic.Int32
}

// startCasino gives the house an answer window, which is the shortest possible if it is 1.
func startCasino(t testing.TB, answerMs uint64, edits ...func(*types.Genesis)) *casino {
	n := nettest.Start(t, nettest.Options{Players: 20, Edit: func(genesis *types.Genesis) {
		genesis.TabWindows.AnswerMs = answerMs
		genesis.Roles = append(genesis.Roles, &types.Grant{Role: types.Grant_HOUSE, Address: houseKey.Address().Bytes()})
		genesis.Balances = append(genesis.Balances, &types.GenesisBalance{Address: houseKey.Address().Bytes(), Currency: dbc, Amount: 1_000_000 * chip})
		for _, edit := range edits {
			edit(genesis)
		}
	}})
	server := gatewaytest.Start(t, gateway.Config{Nodes: n.RPCs, House: &gatewayhouse.Config{Key: houseKey, StakeMultiple: 2, Limits: new(gatewayhouse.Limits)}})
	require.NoError(t, server.Gateway.WaitReady(n.Ctx, 1))
	return &casino{Network: n, server: server, gateway: server.URL}
}

// run runs a subtest as a new player.
func (c *casino) run(t *testing.T, name string, test func(*testing.T, *player)) {
	t.Run(name, func(t *testing.T) { test(t, c.player(t)) })
}

// A player has a folder of their own, and reaches the house through a proxy of their own.
type player struct {
	*casino
	t     testing.TB
	key   types.Key
	dir   string
	proxy *proxy
	// tab is the first program's, and opened the height from which the player's tab can exist.
	tab    *tabs.Tab
	opened uint64

	mutex sync.Mutex
	notes []string
}

func (c *casino) player(t testing.TB) *player {
	status, err := c.Client.Status(c.Ctx)
	require.NoError(t, err)
	p := &player{casino: c, t: t, key: c.Players[c.taken.Add(1)-1], dir: t.TempDir(), opened: status.Height}
	p.proxy = startProxy(t, c.gateway, p.dir)
	p.tab = p.program(ample, func(config *tabs.Config) { config.Gateway = p.proxy.client })
	return p
}

// program returns what another run of a program would have. It finds the gateway in the player's file.
func (p *player) program(patience time.Duration, edits ...func(*tabs.Config)) *tabs.Tab {
	config := tabs.Config{Dir: p.dir, Client: p.Client, Key: p.key, Currency: dbc, Patience: patience, Note: func(text string) {
		p.mutex.Lock()
		defer p.mutex.Unlock()
		p.notes = append(p.notes, text)
	}}
	for _, edit := range edits {
		edit(&config)
	}
	tab, err := tabs.New(p.Ctx, config)
	require.NoError(p.t, err)
	return tab
}

// elsewhere is a program on a machine that has never seen the tab.
func (p *player) elsewhere(patience time.Duration) *tabs.Tab {
	return p.program(patience, func(config *tabs.Config) { config.Dir, config.Gateway = p.t.TempDir(), p.proxy.client })
}

func (p *player) noted() string {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	return strings.Join(p.notes, "\n")
}

func (p *player) open(hosted bool) *types.TabTerms {
	record, err := p.tab.Open(p.Ctx, tabs.Opening{Escrow: escrow, Hosted: hosted})
	require.NoError(p.t, err)
	require.Equal(p.t, houseStake, record.Terms.HouseStake)
	return record.Terms
}

func evenDice() *types.PlayDice {
	return &types.PlayDice{Currency: dbc, Stake: chip, Threshold: 50_00, Above: true}
}

// bet places some bets of evenDice, and returns what they won less what they lost, modulo 2⁶⁴.
func (p *player) bet(tab *tabs.Tab, count int) (net uint64) {
	for range count {
		bet, err := tab.Dice(p.Ctx, evenDice())
		require.NoError(p.t, err)
		net += bet.Payout - bet.Stake
	}
	return net
}

// dealOpenHand deals until a hand stays open, and returns it with the net of the hands before it.
func (p *player) dealOpenHand(tab *tabs.Tab) (hand *play.Hand, net uint64) {
	for {
		hand, err := tab.Deal(p.Ctx, &types.DealBlackjack{Currency: dbc, Stake: chip, SideStake: chip / 10})
		require.NoError(p.t, err)
		if !hand.Over() {
			return hand, net
		}
		net += netOf(hand)
	}
}

func netOf(hand *play.Hand) uint64 {
	stake, payout := hand.Money()
	return payout - stake
}

func (p *player) status() tabs.Status {
	status, err := tabs.Read(p.Ctx, p.Client, p.dir, p.key.Address(), dbc)
	require.NoError(p.t, err)
	return status
}

func (p *player) send(key types.Key, instruction *types.Instruction) {
	_, err := p.Client.Sender(key).Send(p.Ctx, instruction)
	require.NoError(p.t, err)
}

// close closes the tab, which must pay just so much.
func (p *player) close(tab *tabs.Tab, due uint64) {
	outcome, err := tab.Close(p.Ctx)
	require.NoError(p.t, err)
	p.requirePaid(outcome, due)
}

// requirePaid holds an outcome, and the player's balance on chain, to what the tab owed.
func (p *player) requirePaid(outcome tabs.Outcome, due uint64) {
	p.t.Helper()
	require.NotNil(p.t, outcome.Closed)
	require.Equal(p.t, due, outcome.Closed.Payout)
	require.Equal(p.t, due == escrow+houseStake, outcome.Closed.Forfeited)
	require.Equal(p.t, funds-escrow+due, p.balance())
}

func (p *player) balance() uint64 {
	account, err := p.Client.Account(p.Ctx, p.key.Address())
	require.NoError(p.t, err)
	return account.Wallet(dbc).Balance
}

func (p *player) ended(err error) *tabs.Ended {
	p.t.Helper()
	ended, ok := errors.AsType[*tabs.Ended](err)
	require.True(p.t, ok, "%v", err)
	_, refused := types.ReasonOf(err)
	require.False(p.t, refused, "a refusal would mean that nothing has changed")
	return ended
}

// due plays every bet of evenDice that the player has signed, answered or not, with plain HMAC-SHA256
// under the seeds that the chain has revealed. The tab must have closed.
func (p *player) due() uint64 {
	balance, closed := escrow, errors.New("closed")
	err := p.Client.Follow(p.Ctx, p.opened, func(block *client.Block) error {
		for event := range block.Events() {
			if owner, _ := event.Player(); owner != p.key.Address() {
				continue
			} else if event.GetTabClosed() != nil {
				return closed
			}
			for i, move := range p.proxy.signedIn(event.GetTabSettled().GetTerms().GetCommitment()) {
				if move[0] == 1 {
					balance += diceNet(event.GetTabSettled().ServerSeed, string(move[12:]), i+1)
				}
			}
		}
		return nil
	})
	require.ErrorIs(p.t, err, closed)
	return balance
}

func diceNet(serverSeed []byte, clientSeed string, nonce int) uint64 {
	mac := hmac.New(sha256.New, []byte(hex.EncodeToString(serverSeed)))
	fmt.Fprintf(mac, "%s:%d:0", clientSeed, nonce)
	var payout uint64
	if roll := uint64(binary.BigEndian.Uint32(mac.Sum(nil))) * 10001 >> 32; roll > 50_00 {
		payout = chip * 198 / 100
	}
	return payout - chip
}

func dial(t testing.TB, url string) *gatewayapi.Client {
	c, err := gatewayapi.New(url)
	require.NoError(t, err)
	return c
}
