package main

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/nodecmd"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/types"
)

func TestReplayNamesTheBlockWithAChangedByte(t *testing.T) {
	t.Parallel()
	c := ownCasino(t, nil)
	transfer := &types.Transfer{Currency: testnet.Currency, Amount: 1, To: c.key(t, "bob").Address().Bytes()}
	receipt := c.send(t, c.key(t, "alice"), &types.Instruction{Kind: &types.Instruction_Transfer{Transfer: transfer}})

	r := c.run(t, "replay", "--json", "--node", cli.DefaultNode, "--node", c.rpc)
	require.Equal(t, cli.ExitDone, r.status, r.stderr)
	require.GreaterOrEqual(t, decode[nodecmd.ReplayJSON](t, r.stdout).Height, receipt.Height)
	require.Contains(t, r.stderr, "100%")

	changed := bytes.Clone(receipt.Tx.Raw)
	changed[len(changed)-1] ^= 1
	liar := proxyTo(t, c.rpc, func(_ rpcRequest, forward func() []byte) []byte {
		return bytes.ReplaceAll(forward(), base64.StdEncoding.AppendEncode(nil, receipt.Tx.Raw), base64.StdEncoding.AppendEncode(nil, changed))
	})
	require.Contains(t, c.fails(t, cli.ExitFailed, "replay", "--node", liar), fmt.Sprintf("boxman: block %d: ", receipt.Height))
}

func TestReplayWithoutBlocks(t *testing.T) {
	s := shell{home: filepath.Join(t.TempDir(), "typo")}
	require.Contains(t, s.fails(t, cli.ExitFailed, "replay"), "holds no blocks")
	require.NoDirExists(t, s.home)
	require.Contains(t, s.fails(t, cli.ExitFailed, "replay", "--node", cli.DefaultNode), "cannot reach the node")
}
