package tabs_test

import (
	"bytes"
	"context"
	"os"
	"sync"
	"testing"

	"github.com/gofrs/flock"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/tabs"
	"github.com/boxman-chain/boxman/types"
)

func (p *player) announce() {
	announce := &types.AnnounceTabClose{Player: p.key.Address().Bytes(), Currency: dbc, TabId: p.status().Tab.Terms.Id}
	p.send(houseKey, &types.Instruction{Kind: &types.Instruction_AnnounceTabClose{AnnounceTabClose: announce}})
}

// watch starts a watcher, and returns once it has seen the tab.
func (p *player) watch(watcher *tabs.Tab) (wait func() tabs.Outcome) {
	started, ended := make(chan struct{}), make(chan tabs.Outcome, 1)
	start := sync.OnceFunc(func() { close(started) })
	go func() {
		defer start()
		outcome, err := watcher.Watch(p.Ctx, func(*types.Tab, uint64) { start() })
		assert.NoError(p.t, err)
		ended <- outcome
	}()
	<-started
	return func() tabs.Outcome { return <-ended }
}

func TestClaimsUseTheLastReceipt(t *testing.T) {
	t.Parallel()
	c := startCasino(t, anHour)
	c.run(t, "a watcher beside the player", func(t *testing.T, p *player) {
		p.open(false)
		paid := p.watch(p.program(ample))
		p.bet(p.tab, 2)
		_, err := p.tab.Rotate(p.Ctx, "")
		require.NoError(t, err)
		p.bet(p.tab, 5)
		p.announce()
		p.requirePaid(paid(), p.due())
		require.Contains(t, p.noted(), "holds the claim, at move 5")
	})
	c.run(t, "a watcher beside a program that hangs", func(t *testing.T, p *player) {
		p.open(false)
		p.bet(p.tab, 2)
		lock := flock.New(p.tab.File() + ".lock")
		require.NoError(t, lock.Lock())
		defer lock.Close()
		p.announce()
		p.requirePaid(p.watch(p.program(brief))(), p.due())
		require.Contains(t, p.noted(), "holds the claim, at move 2")
	})
	c.run(t, "a player who comes back to an announcement", func(t *testing.T, p *player) {
		terms := p.open(false)
		p.bet(p.tab, 2)
		p.announce()
		_, err := p.program(ample).Dice(p.Ctx, evenDice())
		p.requirePaid(p.ended(err).Outcome, p.due())
		require.Len(t, p.proxy.signedIn(terms.Commitment), 2)
	})
	c.run(t, "nothing is signed after a claim is begun", func(t *testing.T, p *player) {
		terms := p.open(false)
		p.bet(p.tab, 1)
		ctx, stop := context.WithCancel(p.Ctx)
		defer stop()
		node := startProxy(t, p.RPCs[0], "")
		node.misbehave(func(c call) reply {
			if bytes.Contains(c.body, []byte("broadcast_tx")) {
				stop()
				return reply{}
			}
			return c.forward()
		})
		deaf, err := client.New(node.url)
		require.NoError(t, err)
		_, err = p.program(ample, func(config *tabs.Config) { config.Client = deaf }).Claim(ctx)
		require.ErrorIs(t, err, context.Canceled)
		_, err = p.tab.Dice(p.Ctx, evenDice())
		p.requirePaid(p.ended(err).Outcome, p.due())
		require.Len(t, p.proxy.signedIn(terms.Commitment), 1)
	})
	c.run(t, "no file", func(t *testing.T, p *player) {
		p.open(false)
		p.bet(p.tab, 3)
		other := p.elsewhere(ample)
		_, err := other.Dice(p.Ctx, evenDice())
		require.ErrorIs(t, err, tabs.ErrNoReceipts)
		p.announce()
		_, err = other.Watch(p.Ctx, nil)
		require.ErrorIs(t, err, tabs.ErrNoReceipts)
		_, err = other.Close(p.Ctx)
		require.ErrorIs(t, err, tabs.ErrNoReceipts)
		require.Equal(t, types.Tab_ANNOUNCED, p.status().Tab.Status, "the one claim is not spent unasked")
		outcome, err := other.Claim(p.Ctx)
		require.NoError(t, err)
		require.Regexp(t, `(?s)Warning: .*lowest balance.*at move 0`, p.noted())
		p.requirePaid(outcome, p.due())
	})
	c.run(t, "a file from before a rotation", func(t *testing.T, p *player) {
		p.open(false)
		p.bet(p.tab, 1)
		backup, err := os.ReadFile(p.tab.File())
		require.NoError(t, err)
		_, err = p.tab.Rotate(p.Ctx, "")
		require.NoError(t, err)
		p.bet(p.tab, 1)
		require.NoError(t, os.WriteFile(p.tab.File(), backup, 0o600))
		_, err = p.program(ample).Dice(p.Ctx, evenDice())
		require.ErrorContains(t, err, "is an old copy")
	})
	c.run(t, "a torn and a damaged file", func(t *testing.T, p *player) {
		terms := p.open(false)
		edit := func(change func([]byte) []byte) {
			data, err := os.ReadFile(p.tab.File())
			require.NoError(t, err)
			require.NoError(t, os.WriteFile(p.tab.File(), change(data), 0o600))
		}
		p.bet(p.tab, 1)
		edit(func(data []byte) []byte { return data[:len(data)-20] })
		p.bet(p.tab, 1)
		require.Contains(t, p.noted(), "Move 1, signed earlier")
		edit(func(data []byte) []byte { data[len(data)-20] ^= 1; return data })
		_, err := p.tab.Dice(p.Ctx, evenDice())
		require.ErrorContains(t, err, "is damaged")
		p.requirePaid(p.ended(err).Outcome, p.due())
		require.Len(t, p.proxy.signedIn(terms.Commitment), 2)
	})
}
