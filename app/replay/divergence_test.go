package replay_test

import (
	"context"
	"testing"

	abci "github.com/cometbft/cometbft/abci/types"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/app/replay"
	"github.com/boxman-chain/boxman/testnet/nettest"
)

// A cheat is a validator that signs a false outcome of block 3.
type cheat struct {
	abci.Application
	falsify func(*abci.ResponseFinalizeBlock)
}

func (c cheat) FinalizeBlock(ctx context.Context, r *abci.RequestFinalizeBlock) (*abci.ResponseFinalizeBlock, error) {
	response, err := c.Application.FinalizeBlock(ctx, r)
	if err == nil && r.Height == 3 {
		c.falsify(response)
	}
	return response, err
}

func TestAFalseOutcomeIsFoundEvenIfAllValidatorsSignedIt(t *testing.T) {
	for cause, falsify := range map[string]func(*abci.ResponseFinalizeBlock){
		"replay reaches app hash": func(r *abci.ResponseFinalizeBlock) { r.AppHash = make([]byte, 32) },
		"events or result codes":  func(r *abci.ResponseFinalizeBlock) { r.TxResults[0].Data = []byte("a made-up win") },
	} {
		t.Run(cause, func(t *testing.T) {
			t.Parallel()
			n := nettest.Start(t, nettest.Options{Wrap: func(_ int, a abci.Application) abci.Application { return cheat{a, falsify} }})
			n.WaitBlocks(3)
			remote, err := replay.Remote(n.RPCs[0])
			require.NoError(t, err)
			requireBlockError(t, remote, 3, cause)
		})
	}
}
