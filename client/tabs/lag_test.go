package tabs_test

import (
	"bytes"
	"encoding/hex"
	"fmt"
	"net/http"
	"regexp"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client/tabs"
	"github.com/boxman-chain/boxman/types"
)

var requestID = regexp.MustCompile(`"id":(\d+)`)

// The house would number an offer by the account, and taking that offer replaces the file with the receipts.
func TestANodeThatLagsBehindTheAccountHidesNoLiveTab(t *testing.T) {
	t.Parallel()
	p := startCasino(t, anHour).player(t)
	p.open(false)
	net := p.bet(p.tab, 3)

	var lagged, askedTheHouse atomic.Bool
	tabKey := []byte(hex.EncodeToString([]byte(types.TabKey(p.key.Address(), dbc))))
	node := startProxy(t, p.RPCs[0], "")
	node.misbehave(func(c call) reply {
		if bytes.Contains(bytes.ToLower(c.body), tabKey) && !lagged.Swap(true) {
			id := requestID.FindSubmatch(c.body)[1]
			return reply{http.StatusOK, fmt.Appendf(nil, `{"jsonrpc":"2.0","id":%s,"result":{"response":{"height":"%d"}}}`, id, p.opened)}
		}
		return c.forward()
	})
	p.proxy.misbehave(func(c call) reply {
		askedTheHouse.Store(true)
		return c.forward()
	})
	other := p.program(ample, func(config *tabs.Config) { config.Client, config.Gateway = p.NewClient(node.url), p.proxy.client })
	_, err := other.Open(p.Ctx, tabs.Opening{Escrow: chip})
	require.ErrorIs(t, err, types.Reason_TAB_OPEN)
	require.True(t, lagged.Load())
	require.False(t, askedTheHouse.Load())
	p.close(p.tab, escrow+net)
}
