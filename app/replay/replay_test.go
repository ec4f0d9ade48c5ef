package replay_test

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"testing"

	"github.com/cometbft/cometbft/crypto/ed25519"
	cmttypes "github.com/cometbft/cometbft/types"
	cosmosdb "github.com/cosmos/cosmos-db"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/app/node"
	"github.com/boxman-chain/boxman/app/replay"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

func run(t *testing.T, source replay.Source) (replay.Result, error) {
	return replay.Run(t.Context(), source, func(uint64, uint64) {})
}

func requireBlockError(t *testing.T, source replay.Source, height uint64, cause string) {
	t.Helper()
	_, err := run(t, source)
	var named *replay.BlockError
	require.ErrorAs(t, err, &named)
	require.Equal(t, height, named.Height, err)
	require.ErrorContains(t, err, fmt.Sprintf("block %d: ", height))
	require.ErrorContains(t, err, cause)
}

func openArchive(t *testing.T, home node.Home) *node.Archive {
	archive, err := home.OpenArchive()
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, archive.Close()) })
	return archive
}

func TestReplay(t *testing.T) {
	n := nettest.Start(t, nettest.Options{Validators: 4})
	stopDriver := n.RunDriver(n.Dealer)
	round, bet := n.Bet(n.Players[0], &types.Bet{Type: types.Bet_FIELD, Amount: testnet.Chip})
	_, err := n.Client.Sender(n.Players[1]).Send(n.Ctx, &types.Instruction{Kind: &types.Instruction_SetPaused{SetPaused: new(types.SetPaused)}})
	require.ErrorIs(t, err, types.Reason_UNAUTHORIZED)
	finalized := n.WaitRound(round)
	stopDriver()

	remote, err := replay.Remote(n.RPCs[0])
	require.NoError(t, err)
	n.WaitBlocks(2)
	fromRemote, err := run(t, remote)
	require.NoError(t, err)
	require.GreaterOrEqual(t, fromRemote.Height, finalized)
	n.WaitBlocks(2)
	next, _, err := remote.Block(n.Ctx, fromRemote.Height+1)
	require.NoError(t, err)
	require.EqualValues(t, next.AppHash, fromRemote.AppHash)

	require.NoError(t, n.Stop())
	home := testnet.NodeHome(n.Dir, 0)
	last, hash := n.Committed(0)

	t.Run("an archive reaches its node's hash", func(t *testing.T) {
		scratch := t.TempDir()
		t.Setenv("TMPDIR", scratch)
		var done uint64
		result, err := replay.Run(t.Context(), openArchive(t, home), func(height, of uint64) {
			done++
			require.Equal(t, []uint64{done, last}, []uint64{height, of})
		})
		require.NoError(t, err)
		require.Equal(t, replay.Result{Height: last, AppHash: hash}, result)
		require.Equal(t, last, done)
		left, err := os.ReadDir(scratch)
		require.NoError(t, err)
		require.Empty(t, left)
	})
	t.Run("it can be stopped", func(t *testing.T) {
		ctx, cancel := context.WithCancel(t.Context())
		defer cancel()
		_, err := replay.Run(ctx, openArchive(t, home), func(uint64, uint64) { cancel() })
		require.ErrorIs(t, err, context.Canceled)
	})
	t.Run("forged blocks", func(t *testing.T) { testForgedBlocks(t, openArchive(t, home), bet.Height, last) })
	t.Run("another genesis", func(t *testing.T) { testAnotherGenesis(t, openArchive(t, home)) })
	t.Run("a changed byte in a stored transaction", func(t *testing.T) {
		changeStoredByte(t, home, bet.Height, bet.Tx.Raw)
		requireBlockError(t, openArchive(t, home), bet.Height, "damaged")
	})
}

func changeStoredByte(t *testing.T, home node.Home, height uint64, tx []byte) {
	db, err := cosmosdb.NewPebbleDB("blockstore", home.Config().DBDir(), nil)
	require.NoError(t, err)
	firstPart := fmt.Appendf(nil, "P:%d:0", height)
	part, err := db.Get(firstPart)
	require.NoError(t, err)
	at := bytes.Index(part, tx)
	require.Positive(t, at)
	part[at+len(tx)-1]++
	require.NoError(t, db.SetSync(firstPart, part))
	require.NoError(t, db.Close())
}

// A liar serves a real chain with some of it changed.
type liar struct {
	replay.Source
	genesis func(*cmttypes.GenesisDoc)
	height  uint64
	block   func(*cmttypes.Block, *cmttypes.Commit)
	appHash []byte
}

func (l liar) Genesis(ctx context.Context) (*cmttypes.GenesisDoc, error) {
	genesis, err := l.Source.Genesis(ctx)
	if err == nil && l.genesis != nil {
		l.genesis(genesis)
	}
	return genesis, err
}

func (l liar) Block(ctx context.Context, height uint64) (*cmttypes.Block, *cmttypes.Commit, error) {
	block, commit, err := l.Source.Block(ctx, height)
	if err == nil && height == l.height {
		block = &cmttypes.Block{Header: block.Header, Data: cmttypes.Data{Txs: block.Txs}, LastCommit: block.LastCommit}
		commit = &cmttypes.Commit{Height: commit.Height, Round: commit.Round, BlockID: commit.BlockID, Signatures: commit.Clone().Signatures}
		l.block(block, commit)
	}
	return block, commit, err
}

// AppHash vouches for nothing unless told what to say, so that only the blocks can give a lie away.
func (l liar) AppHash(context.Context, uint64) ([]byte, error) { return l.appHash, nil }

func testForgedBlocks(t *testing.T, archive replay.Source, middle, last uint64) {
	type (
		block  = cmttypes.Block
		commit = cmttypes.Commit
	)
	addTx := func(b *block, _ *commit) { b.Txs = append(b.Txs, cmttypes.Tx("forged")) }
	rehash := func(b *block, c *commit) { addTx(b, c); b.DataHash = b.Txs.Hash() }
	for _, forgery := range []struct {
		cause string
		edit  func(*block, *commit)
	}{
		{"do not match its header", addTx},
		{"not the block that the validators signed", rehash},
		{"validators did not sign it", func(b *block, c *commit) { rehash(b, c); c.BlockID.Hash = b.Hash() }},
		{"does not follow", func(b *block, _ *commit) { b.LastBlockID.Hash = b.DataHash }},
		{"validators did not sign it", func(_ *block, c *commit) {
			absent := cmttypes.NewCommitSigAbsent()
			c.Signatures = []cmttypes.CommitSig{c.Signatures[0], c.Signatures[1], absent, absent}
		}},
	} {
		for _, height := range []uint64{middle, last} {
			requireBlockError(t, liar{Source: archive, height: height, block: forgery.edit}, height, forgery.cause)
		}
	}
	requireBlockError(t, liar{Source: archive, appHash: []byte("another hash")}, last, "replay reaches app hash")
}

func testAnotherGenesis(t *testing.T, archive replay.Source) {
	edit := func(doc *cmttypes.GenesisDoc, change func(*types.Genesis)) {
		genesis, err := typejson.UnmarshalGenesis(doc.AppState)
		require.NoError(t, err)
		change(genesis)
		doc.AppState, err = typejson.MarshalGenesis(genesis)
		require.NoError(t, err)
	}
	requireBlockError(t, liar{Source: archive, genesis: func(doc *cmttypes.GenesisDoc) {
		edit(doc, func(g *types.Genesis) { g.Balances[0].Amount++ })
	}}, 1, "another genesis")
	requireBlockError(t, liar{Source: archive, genesis: func(doc *cmttypes.GenesisDoc) { doc.ChainID += "2" }}, 1, "did not sign it")
	requireBlockError(t, liar{Source: archive, genesis: func(doc *cmttypes.GenesisDoc) {
		for i := range doc.Validators {
			doc.Validators[i].PubKey = ed25519.GenPrivKey().PubKey()
			edit(doc, func(g *types.Genesis) { g.Beacon.Validators[i] = doc.Validators[i].PubKey.Bytes() })
		}
	}}, 1, "did not sign it")

	_, err := run(t, liar{Source: archive, genesis: func(doc *cmttypes.GenesisDoc) { doc.Validators[0] = doc.Validators[1] }})
	require.ErrorContains(t, err, "listed twice")
}

func TestAHomeWithoutBlocksSaysSo(t *testing.T) {
	_, err := node.Home(t.TempDir()).OpenArchive()
	require.ErrorContains(t, err, "holds no blocks")
}
