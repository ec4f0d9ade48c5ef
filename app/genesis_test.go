package app_test

import (
	"bytes"
	"encoding/json"
	"testing"

	"github.com/cockroachdb/pebble/vfs"
	abci "github.com/cometbft/cometbft/abci/types"
	cmttypes "github.com/cometbft/cometbft/types"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/app"
	"github.com/boxman-chain/boxman/types"
)

func (c *chain) tryGenesis(doc *cmttypes.GenesisDoc) (*abci.ResponseInitChain, error) {
	return c.unstarted(vfs.NewMem(), "").app.InitChain(ctx, app.InitChainRequest(doc))
}

func TestABadAppStateIsRefusedWithItsCause(t *testing.T) {
	for _, bad := range []struct {
		want string
		edit func(*types.Genesis)
	}{
		{"protocol version 99", func(g *types.Genesis) { g.ProtocolVersion = 99 }},
		{"protocol version 0", func(g *types.Genesis) { g.ProtocolVersion = 0 }},
		{"needs a beacon group", func(g *types.Genesis) { g.Beacon = nil }},
		{"needs a beacon group from height 1", func(g *types.Genesis) { g.Beacon.FromHeight = 2 }},
		{"commitments", func(g *types.Genesis) { g.Beacon.Commitments = g.Beacon.Commitments[:2] }},
		{"commitment", func(g *types.Genesis) { g.Beacon.Commitments[1] = []byte{1} }},
		{"listed twice", func(g *types.Genesis) { g.Beacon.Validators[3] = g.Beacon.Validators[0] }},
		{"needs an admin", func(g *types.Genesis) { g.Roles = nil }},
		{"msPerView", func(g *types.Genesis) { g.MsPerView = 1 << 40 }},
		{"tables[0]", func(g *types.Genesis) { g.Tables[0].Config.LockMs = 0 }},
	} {
		c := newChain(t, 0)
		bad.edit(c.genesis)
		_, err := c.tryGenesis(c.doc())
		require.ErrorContains(t, err, "genesis: ", bad.want)
		require.ErrorContains(t, err, bad.want)
	}
}

func TestAConsensusSetUpThatCouldMissABeaconIsRefused(t *testing.T) {
	type doc = cmttypes.GenesisDoc
	for _, bad := range []struct {
		want string
		edit func(*doc)
	}{
		{"initial_height must be 1", func(d *doc) { d.InitialHeight = 2 }},
		{"vote_extensions_enable_height must be 1", func(d *doc) { d.ConsensusParams.ABCI.VoteExtensionsEnableHeight = 0 }},
		{"vote_extensions_enable_height must be 1", func(d *doc) { d.ConsensusParams.ABCI.VoteExtensionsEnableHeight = 2 }},
		{"version.app must be", func(d *doc) { d.ConsensusParams.Version.App = 0 }},
		{"block.max_bytes", func(d *doc) { d.ConsensusParams.Block.MaxBytes = d.ConsensusParams.Evidence.MaxBytes }},
		{"block.max_bytes", func(d *doc) { d.ConsensusParams.Block.MaxBytes = -1 }},
		{"3 validators and 4 beacon members", func(d *doc) { d.Validators = d.Validators[:3] }},
		{"is not a beacon member", func(d *doc) { d.Validators[0].PubKey = validatorKey(validators) }},
		{"listed twice", func(d *doc) { d.Validators[0] = d.Validators[1] }},
		{"power must be 10", func(d *doc) { d.Validators[0].Power = 70 }},
		{"genesis: ", func(d *doc) { d.AppState = nil }},
		{"surprise", func(d *doc) { d.AppState = []byte(`{"surprise": 1}`) }},
	} {
		c := newChain(t, 0)
		edited := c.doc()
		bad.edit(edited)
		_, err := c.tryGenesis(edited)
		require.ErrorContains(t, err, bad.want)
	}
}

func TestTheFirstHeaderCommitsToTheGenesisButNotItsLayout(t *testing.T) {
	c := newChain(t, 1)
	hash := func(doc *cmttypes.GenesisDoc) []byte {
		response, err := c.tryGenesis(doc)
		require.NoError(t, err)
		return response.AppHash
	}
	original, doc := hash(c.doc()), c.doc()
	var indented bytes.Buffer
	require.NoError(t, json.Indent(&indented, doc.AppState, "\r", "\t"))
	doc.AppState = indented.Bytes()
	require.Equal(t, original, hash(doc))
	c.genesis.Balances[0].Amount++
	require.NotEqual(t, original, hash(c.doc()))
}
