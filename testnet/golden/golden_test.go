package golden

import (
	"context"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	abci "github.com/cometbft/cometbft/abci/types"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/app/replay"
	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/keyring"
	"github.com/boxman-chain/boxman/client/tabs"
	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/types"
)

func TestEveryInstructionIsInARecording(t *testing.T) {
	var recorded []string
	for _, known := range recordings(t) {
		recorded = append(recorded, known.Instructions...)
	}
	require.Subset(t, recorded, everyInstruction(), "add it to script_test.go, and run make golden with a new RECORDING")
}

// upTo ends a source at a height. A node may have stored one more block than it has executed.
type upTo struct {
	replay.Source
	height uint64
}

func (u upTo) Height(context.Context) (uint64, error) { return u.height, nil }

// Replay holds every block's app hash and results to the header after it.
func TestRecordingsReplayToTheSameHashes(t *testing.T) {
	for name, known := range recordings(t) {
		t.Run(name, func(t *testing.T) {
			archive, err := testnet.NodeHome(filepath.Join(unpack(t, name), chainDir), 0).OpenArchive()
			require.NoError(t, err)
			defer archive.Close()
			result, err := replay.Run(t.Context(), upTo{archive, known.Height}, func(uint64, uint64) {})
			require.NoError(t, err)
			require.Equal(t, replay.Result{Height: known.Height, AppHash: known.AppHash}, result)
		})
	}
}

func TestRecordedFilesOpenAndPlayGoesOn(t *testing.T) {
	for name, known := range recordings(t) {
		t.Run(name, func(t *testing.T) {
			c := &casino{t: t, dir: unpack(t, name), keys: map[string]types.Key{}}
			c.loadKeys(known)
			c.checkIndex(known)
			c.startGateway(c.resumeNode(known), known.Height)
			require.ElementsMatch(t, known.Instructions, c.accepted(known.Height))
			for name, want := range known.Owners {
				got := c.owner(name)
				got.Tab = want.Tab
				require.Equal(t, want, got, name)
			}
			for name, want := range known.Owners {
				if want.Tab != nil {
					c.finishTab(name, want)
				}
			}
		})
	}
}

func (c *casino) loadKeys(known facts) {
	ring := keyring.Open(filepath.Join(c.dir, keysDir))
	for name, want := range known.Owners {
		key, err := ring.Load(name, func() (string, error) { return passphrase, nil })
		require.NoError(c.t, err)
		require.Equal(c.t, want.Address, key.Address())
		c.keys[name] = key
	}
}

// checkIndex comes before any node runs, from which a gateway could rebuild what it cannot read.
func (c *casino) checkIndex(known facts) {
	stored, err := index.Open(c.t.Context(), filepath.Join(c.dir, gatewayDir, "index.db"), rewards)
	require.NoError(c.t, err)
	defer stored.Close()
	require.GreaterOrEqual(c.t, stored.Head().Height, known.Indexed)
	for _, want := range known.Owners {
		for _, row := range want.Bets {
			if columns := strings.Fields(row); columns[1] == "SETTLED" {
				bet, err := stored.Bet(c.t.Context(), columns[0])
				require.NoError(c.t, err, row)
				require.Equal(c.t, want.Address, bet.Player)
				require.Equal(c.t, columns[3:], []string{types.FormatAmount(bet.Stake, 8), types.FormatAmount(bet.Payout, 8)})
			}
		}
	}
}

// firstInfo notes what an application has in store as its node starts.
type firstInfo struct {
	abci.Application
	answer atomic.Pointer[abci.ResponseInfo]
}

func (f *firstInfo) Info(ctx context.Context, request *abci.RequestInfo) (*abci.ResponseInfo, error) {
	answer, err := f.Application.Info(ctx, request)
	f.answer.CompareAndSwap(nil, answer)
	return answer, err
}

// resumeNode wants the stored state itself: CometBFT would make up for a lost one by running the blocks again.
func (c *casino) resumeNode(known facts) (nodes []string) {
	first := new(firstInfo)
	network, err := testnet.Start(c.t.Context(), filepath.Join(c.dir, chainDir), testnet.Options{
		Wrap: func(_ int, application abci.Application) abci.Application {
			first.Application = application
			return first
		},
	})
	require.NoError(c.t, err)
	c.t.Cleanup(func() { require.NoError(c.t, network.Stop()) })
	require.EqualValues(c.t, known.Height, first.answer.Load().LastBlockHeight)
	require.EqualValues(c.t, known.AppHash, first.answer.Load().LastBlockAppHash)
	c.client, err = client.New(network.RPCs...)
	require.NoError(c.t, err)
	return network.RPCs
}

// finishTab plays on from the recorded move. The chain then replays the old moves with the new.
func (c *casino) finishTab(name string, want *owner) {
	ctx := c.t.Context()
	status, err := tabs.Read(ctx, c.client, filepath.Join(c.dir, tabsDir), want.Address, dbc)
	require.NoError(c.t, err)
	require.Equal(c.t, want.Tab.Hosted, status.Hosted)
	if !want.Tab.Hosted {
		require.Equal(c.t, *want.Tab, openTab{Moves: status.Moves, Balance: status.Balance}, "the player's file")
	}
	live := c.gateway.Get("/v1/tabs/%s", want.Address).At("live")
	require.EqualValues(c.t, want.Tab.Moves, live.Uint("moves"), "the house's database")

	tab := c.tab(name)
	due := want.Tab.Balance + c.rollDice(tab, 2)
	outcome, err := tab.Close(ctx)
	require.NoError(c.t, err)
	require.Equal(c.t, due, outcome.Closed.GetPayout())
	require.Equal(c.t, want.Balance+due, c.account(name).Wallet(dbc).Balance)
}
