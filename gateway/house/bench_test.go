package house_test

import (
	"bufio"
	"fmt"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"golang.org/x/sync/errgroup"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

// The node, the gateway and the players share the process. Players sign each move as they make it.

func startBench(b *testing.B, players int) *casino {
	options := nettest.Options{Players: players, Edit: func(genesis *types.Genesis) { genesis.MsPerView = 250 }}
	return startChain(b, options).serve(withHouse())
}

var seededMove = encode(tab.Move{Kind: tab.Dice, Stake: chip / 100, Threshold: 5000, ClientSeed: "0123456789abcdef0123456789abcdef"})

func BenchmarkSignedBets(b *testing.B) {
	c, signers := startBench(b, 256), make([]*signer, 256)
	for i := range signers {
		p := c.player(i)
		c.Post("/v1/txs", "%s", p.opening("DBC", "100", p.address()))
		signers[i] = &signer{player: p}
	}
	for i, s := range signers {
		await(b, func() bool { return s.Get("/v1/tabs/%s", s.address()).Text("live") != "null" })
		signers[i] = s.leg()
	}
	b.Run("receipts verified", func(b *testing.B) { playAll(b, signers, false) })
	b.Run("hashes verified", func(b *testing.B) { playAll(b, signers, true) })
}

// playAll gives each player a bare connection, since an http.Client would take much of the two cores from the house.
func playAll(b *testing.B, signers []*signer, trusting bool) {
	var group errgroup.Group
	var begun atomic.Int64
	for _, s := range signers {
		s.trusting = trusting
		host := strings.TrimPrefix(s.URL, "http://")
		conn, err := net.Dial("tcp", host)
		require.NoError(b, err)
		group.Go(func() (err error) {
			defer conn.Close()
			for answers := bufio.NewReader(conn); err == nil && begun.Add(1) <= int64(b.N); {
				body := s.body(seededMove)
				fmt.Fprintf(conn, "POST %s HTTP/1.1\r\nHost: %s\r\nContent-Type: application/json\r\nContent-Length: %d\r\n\r\n%s", movesPath, host, len(body), body)
				err = s.accept(seededMove, replyOf(http.ReadResponse(answers, nil)))
			}
			return err
		})
	}
	require.NoError(b, group.Wait())
	b.ReportMetric(float64(b.N)/b.Elapsed().Seconds(), "bets/s")
}

// BenchmarkLonePlayer takes turns between a bet and a synced write. A leg has room for -benchtime 4000x.
func BenchmarkLonePlayer(b *testing.B) {
	c := startBench(b, 2)
	s, p := c.player(0).signed("100"), c.player(1).hosted("100")
	signed := func(b *testing.B) {
		require.NoError(b, s.accept(seededMove, request(post, c.URL+movesPath, s.body(seededMove))))
	}
	hosted := func(b *testing.B) {
		require.Equal(b, http.StatusCreated, request(post, c.URL+dicePath, diceBet, p.cookie).status)
	}
	b.Run("signed", func(b *testing.B) { againstSyncedWrite(b, 0, signed) })
	b.Run("hosted", func(b *testing.B) { againstSyncedWrite(b, 0, hosted) })
	// After a pause, a bet first asks the node whether there is a new block.
	b.Run("signed after a pause", func(b *testing.B) { againstSyncedWrite(b, 25*time.Millisecond, signed) })
}

func againstSyncedWrite(b *testing.B, pause time.Duration, bet func(*testing.B)) {
	file, err := os.Create(filepath.Join(b.TempDir(), "synced"))
	require.NoError(b, err)
	defer file.Close()
	var bets, writes []time.Duration
	for page := make([]byte, 4096); b.Loop(); {
		time.Sleep(pause)
		started := time.Now()
		bet(b)
		bets, started = append(bets, time.Since(started)), time.Now()
		// In place, which is the cheapest write that can be synced.
		_, err := file.WriteAt(page, 0)
		require.NoError(b, err)
		require.NoError(b, file.Sync())
		writes = append(writes, time.Since(started))
	}
	for name, times := range map[string][]time.Duration{"median-ms/bet": bets, "median-ms/sync": writes} {
		slices.Sort(times)
		b.ReportMetric(times[len(times)/2].Seconds()*1000, name)
	}
}
