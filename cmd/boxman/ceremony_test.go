//go:build unix

package main

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/cometbft/cometbft/privval"
	rpchttp "github.com/cometbft/cometbft/rpc/client/http"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/app/ceremony"
	"github.com/boxman-chain/boxman/app/node"
	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/nodecmd"
	"github.com/boxman-chain/boxman/rng/beacon"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

// A consortium is a chain that the commands of docs/ceremony.md have started. Ann also has the keys admin and alice.
type consortium struct {
	*ceremonyScript
	t                 *testing.T
	ctx               context.Context
	ann, bob, cy, dee *ceremonyMember
	alice             types.Key
}

func foundConsortium(t *testing.T) *consortium {
	ctx, cancel := context.WithTimeout(t.Context(), deadline)
	t.Cleanup(cancel)
	c := &consortium{ceremonyScript: newCeremonyScript(t), t: t, ctx: ctx, alice: types.GenerateKey()}
	c.ann, c.bob, c.cy, c.dee = newCeremonyMember(t, "ann"), newCeremonyMember(t, "bob"), newCeremonyMember(t, "cy"), newCeremonyMember(t, "dee")
	c.ann.ok(t, "keys", "add", "admin", "--plain")
	require.NoError(t, testnet.DevHome(c.ann.home).Keys().Add("alice", c.alice, ""))

	quick := ceremony.DefaultState("DBC")
	quick.MsPerView = 50
	table := quick.Tables[0].Config
	table.BettingMs, table.LockMs, table.PayoutMs, table.CooldownMs = 1500, 50, 50, 50
	quick.Balances = []*types.GenesisBalance{{Address: c.alice.Address().Bytes(), Currency: "DBC", Amount: 1000 * testnet.Chip}}
	state, err := typejson.MarshalGenesis(quick)
	require.NoError(t, err)
	stateFile := filepath.Join(t.TempDir(), "state.json")
	require.NoError(t, os.WriteFile(stateFile, state, 0o600))
	c.ann.shell = c.ann.withVariable("BOXMAN_APP_STATE", stateFile)

	c.cast["each"], c.cast["one"] = []*ceremonyMember{c.ann, c.bob, c.cy, c.dee}, []*ceremonyMember{c.ann}
	c.variables["ADMIN"], c.variables["ACCOUNT"] = "admin", "admin"
	c.variables["GENESIS"] = node.Home(c.ann.home).Config().GenesisFile()
	c.newFolder(t)
	printed := c.runBlock(t)
	genesis, err := os.ReadFile(c.variables["GENESIS"])
	require.NoError(t, err)
	require.Equal(t, 4, strings.Count(printed, fmt.Sprintf("%x", sha256.Sum256(genesis))), "each prints the same hash")
	c.waitFor(c.ann, 2)
	return c
}

func (c *consortium) waitFor(m *ceremonyMember, height uint64) uint64 {
	latest, err := m.client.WaitHeight(c.ctx, height)
	require.NoError(c.t, err)
	return latest
}

// until follows the events from a height on, and returns the height of the first that matches.
func (c *consortium) until(from uint64, matches func(height uint64, event *types.Event) bool) (height uint64) {
	found := errors.New("found")
	require.ErrorIs(c.t, c.ann.client.Follow(c.ctx, from, func(block *client.Block) error {
		for event := range block.Events() {
			if height = block.Height; matches(height, event) {
				return found
			}
		}
		return nil
	}), found)
	return height
}

// rollDice sends alice's wagers, several to a block, until stop is called. That returns how many a node took.
func (c *consortium) rollDice() (stop func() int) {
	ctx, cancel := context.WithCancel(c.ctx)
	sent := make(chan int, 1)
	go func() {
		nonce := 0
		for ; ctx.Err() == nil; time.Sleep(15 * time.Millisecond) {
			wager := &types.Instruction{Kind: &types.Instruction_PlayDice{PlayDice: &types.PlayDice{Currency: "DBC", Stake: testnet.Chip / 100, Threshold: 5000}}}
			if c.ann.client.Broadcast(c.ctx, c.alice.SignTx("casino-1", &types.TxBody{Nonce: uint64(nonce), Instruction: wager})) == nil {
				nonce++
			}
		}
		sent <- nonce
	}()
	return func() int { cancel(); return <-sent }
}

func TestOperatorsStartAChainAndReplaceAValidatorDuringPlay(t *testing.T) {
	t.Parallel()
	c := foundConsortium(t)
	ann, eve := c.ann, newCeremonyMember(t, "eve")
	ann.start(t, "admin", "drive", "--from", "admin")
	ann.ok(t, "table", "bet", "field:1", "--from", "admin")

	c.cast["each"], c.cast["newcomer"], c.cast["quorum"] = []*ceremonyMember{ann, c.bob, c.cy, eve}, []*ceremonyMember{eve}, []*ceremonyMember{ann, c.bob, c.dee}
	c.variables["PEER"] = ann.peer(t)
	folder := c.newFolder(t)
	require.Regexp(t, `(?s)Stays +\w+ cy at .*Joins +\w+ eve at .*Leaves +\w{64}\n`, c.runBlock(t))
	c.waitFor(eve, c.waitFor(ann, 1))
	require.Contains(t, eve.fails(t, cli.ExitFailed, "ceremony", "approve", folder, c.variables["PLAN"]), "only the present validators approve")

	// The decree goes in early in a round, while its bets stand.
	c.until(c.waitFor(ann, 1)+1, func(_ uint64, e *types.Event) bool { return e.GetGlobalTableRoundOpened() != nil })
	stopDice := c.rollDice()
	ann.ok(t, "table", "bet", "field:1", "--from", "admin")
	require.Contains(t, c.runBlock(t), "A set of 4 validators takes over at block")
	takeover := 2 + c.until(1, func(_ uint64, e *types.Event) bool { return e.GetValidatorsChanged() != nil })
	c.waitFor(ann, takeover+2)
	c.requireNothingLost(takeover, stopDice())
	c.requireTakeoverAt(takeover, eve)
	require.Contains(t, ann.fails(t, cli.ExitFailed, "ceremony", "submit", folder, "--from", "admin"), "has enacted decree 1 already")
	require.Greater(t, decode[nodecmd.ReplayJSON](t, ann.ok(t, "replay", "--json")).Height, takeover)

	c.cast["quorum"] = []*ceremonyMember{ann, c.bob, eve}
	c.newFolder(t)
	c.waitFor(eve, takeover)
	c.variables["VERSION"] = "3"
	require.Contains(t, c.runBlock(t), "Protocol version 3 starts at block 5000000")
	require.Empty(t, c.blocks)

	restored := c.restoreFromBackup(ann)
	require.Contains(t, restored.fails(t, cli.ExitFailed, "rejoin", "--node", eve.rpc), "has just voted")

	// With these two gone, no block is made without the newcomer's share, and the one peer that it started with is gone too.
	c.dee.node.killAfter(t, 0)
	ann.node.killAfter(t, 0)
	c.waitFor(eve, c.waitFor(eve, 1)+3)
	c.requireRejoins(restored, ann, eve)
}

// restoreFromBackup makes a new home of the files that the manual has an operator keep, without the share that has been replaced.
func (c *consortium) restoreFromBackup(lost *ceremonyMember) *ceremonyMember {
	t, restored := c.t, newCeremonyMember(c.t, lost.name)
	shares, err := filepath.Glob(filepath.Join(lost.home, "config", "beacon_share*.json"))
	require.NoError(t, err)
	require.Len(t, shares, 2)
	require.NoError(t, os.Mkdir(filepath.Join(restored.home, "config"), 0o700))
	for _, path := range []string{node.Home(lost.home).Config().PrivValidatorKeyFile(), shares[1]} {
		data, err := os.ReadFile(path)
		require.NoError(t, err)
		require.NoError(t, os.WriteFile(filepath.Join(restored.home, "config", filepath.Base(path)), data, 0o600))
	}
	restored.shell = restored.withVariable("BOXMAN_P2P_LISTEN", restored.port.Addr().String())
	require.Contains(t, restored.ok(t, c.restoreCommands()[0]...), "boxman rejoin")
	require.Contains(t, restored.fails(t, cli.ExitFailed, "start", "--p2p-listen", "127.0.0.1:0"), "boxman rejoin makes one")
	return restored
}

func (c *consortium) restoreCommands() [][]string {
	var peers []string
	for _, m := range c.cast["each"][1:] {
		peers = append(peers, m.peer(c.t))
	}
	return manualCommands(c.t, "docs/operating.md", 1, map[string]string{"GENESIS": c.variables["GENESIS"], "PEERS": strings.Join(peers, ","), "NODE": c.bob.rpc})
}

// requireRejoins has a restored validator make the quorum, from a height above all that the lost one has signed.
func (c *consortium) requireRejoins(restored, lost, witness *ceremonyMember) {
	t, commands := c.t, c.restoreCommands()
	signsFrom := decode[map[string]int64](t, restored.ok(t, append(commands[1], "--json")...))["signsFrom"]
	settings := node.Home(lost.home).Config()
	require.Greater(t, signsFrom, privval.LoadFilePV(settings.PrivValidatorKeyFile(), settings.PrivValidatorStateFile()).LastSignState.Height)
	require.Equal(t, []string{"start"}, commands[2])
	restored.startNode(t)
	c.waitFor(restored, uint64(signsFrom))
	c.cy.node.killAfter(t, 0)
	c.waitFor(restored, c.waitFor(witness, 1)+3)
}

// requireNothingLost follows every round and wager to its end, and verifies those around the takeover.
func (c *consortium) requireNothingLost(takeover uint64, wagers int) {
	t := c.t
	var rolled, tableBets, tableResults, lastBetRound, betAt, paidAt uint64
	settled, aroundTakeover, inFlight := map[uint64]bool{}, map[uint64]uint64{}, 0
	c.until(1, func(height uint64, event *types.Event) bool {
		switch e := event.Payload().(type) {
		case *types.GlobalTableOutcome:
			rolled++
			require.Equal(t, rolled, e.Round.RoundId)
		case *types.GlobalTableBetAccepted:
			tableBets, lastBetRound, betAt = tableBets+1, e.RoundId, height
		case *types.GlobalTablePlayerSettled:
			tableResults, paidAt = tableResults+uint64(len(e.Rolls)), height
		case *types.BetSettled:
			require.Equal(t, e.BeaconHeight+1, height)
			if settled[e.Id] = true; e.BeaconHeight+3 > takeover && e.BeaconHeight < takeover+3 {
				aroundTakeover[e.BeaconHeight] = e.Id
			}
			if placed := e.BeaconHeight - 1; placed < takeover && height >= takeover {
				inFlight++
			}
		}
		return len(settled) == wagers && tableBets == 2 && tableResults == 2
	})
	require.NotZero(t, inFlight)
	require.Less(t, betAt, takeover)
	require.GreaterOrEqual(t, paidAt, takeover)
	for _, id := range aroundTakeover {
		require.True(t, decode[verdict](t, c.ann.ok(t, "verify", "bet", fmt.Sprint(id), "--json")).Valid)
	}
	for round := range lastBetRound {
		require.True(t, decode[verdict](t, c.ann.ok(t, "verify", "round", fmt.Sprint(round+1), "--json")).Valid)
	}
}

// requireTakeoverAt holds CometBFT's validator sets, the beacons and the drand routes to one height.
func (c *consortium) requireTakeoverAt(takeover uint64, eve *ceremonyMember) {
	t := c.t
	comet, err := rpchttp.New(c.ann.rpc, "/websocket")
	require.NoError(t, err)
	_, web := c.ann.startGateway(t)
	web.Await(http.StatusOK, "/drand/public/%d", takeover)
	var keys, beacons [2]types.Hex
	for i, fourth := range []*ceremonyMember{c.dee, eve} {
		height := takeover - 1 + uint64(i)
		var want, got [][]byte
		for _, m := range []*ceremonyMember{c.ann, c.bob, c.cy, fourth} {
			key, err := node.Home(m.home).ConsensusKey()
			require.NoError(t, err)
			want = append(want, key)
		}
		set, err := comet.Validators(c.ctx, new(int64(height)), nil, nil)
		require.NoError(t, err)
		for _, validator := range set.Validators {
			got = append(got, validator.PubKey.Bytes())
		}
		require.ElementsMatch(t, want, got)
		require.NoError(t, keys[i].UnmarshalText([]byte(web.Get("/drand/info?round=%d", height).Text("public_key"))))
		require.NoError(t, beacons[i].UnmarshalText([]byte(web.Get("/drand/public/%d", height).Text("signature"))))
		require.NoError(t, beacon.Verify(keys[i], height, beacons[i]))

		hash := web.Get("/drand/chains").Text(fmt.Sprint(i))
		require.Equal(t, keys[i].String(), web.Get("/drand/%s/info", hash).Text("public_key"))
		require.Equal(t, beacons[i].String(), web.Get("/drand/%s/public/%d", hash, height).Text("signature"))
		require.Equal(t, i == 0, web.Get("/drand/%s/public/latest", hash).Uint("round") < takeover)
		web.Do(http.MethodGet, fmt.Sprintf("/drand/%s/public/%d", hash, takeover-uint64(i)), "").Fails(http.StatusNotFound, "NOT_FOUND", "another key signs")
	}
	require.Equal(t, []byte(beacons[0]), c.foundersSign(takeover-1))
	require.Error(t, beacon.Verify(keys[1], takeover, c.foundersSign(takeover)))
}

// foundersSign combines all four of the first key's shares.
func (c *consortium) foundersSign(height uint64) []byte {
	record, err := c.ann.client.BeaconGroup(c.ctx, 1)
	require.NoError(c.t, err)
	group, err := beacon.NewGroup(record.Commitments, 4)
	require.NoError(c.t, err)
	signatures := make([][]byte, 4)
	for _, m := range []*ceremonyMember{c.ann, c.bob, c.cy, c.dee} {
		shares, err := node.Home(m.home).Shares()
		require.NoError(c.t, err)
		for _, share := range shares {
			if group.Holds(share) {
				signatures[share.Member()] = share.Sign(height)
			}
		}
	}
	require.NotContains(c.t, signatures, []byte(nil))
	signature, err := group.Recover(height, signatures)
	require.NoError(c.t, err)
	return signature
}
