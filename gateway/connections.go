package gateway

import (
	"cmp"
	"fmt"
	"math"
	"net"
	"net/http"
	"sync"
	"time"

	lru "github.com/hashicorp/golang-lru/v2/simplelru"
)

const (
	// usualRequests is how many connections a gateway takes beside its streams, unless told otherwise.
	usualRequests  = 10_000
	minConnections = 64
	// A house that cannot reach its database or its nodes forfeits, so these descriptors never go to clients.
	keptForFiles, keptForEachNode = 128, 128
)

// fitConnections holds the limits on connections and streams to the descriptors that the process may have.
func (c Config) fitConnections(descriptors int) (Config, error) {
	kept := keptForFiles + keptForEachNode*len(c.Nodes)
	if needed := kept + cmp.Or(c.MaxConnections, minConnections); descriptors < needed {
		return c, fmt.Errorf("the gateway needs %d file descriptors, %d of them for its databases and nodes, and may open %d; raise ulimit -n", needed, kept, descriptors)
	}
	c.MaxConnections = cmp.Or(c.MaxConnections, min(descriptors-kept, c.MaxStreams+usualRequests))
	// A stream is never idle, so streams alone could otherwise shut every request out.
	if most := c.MaxConnections - min(c.MaxConnections/4, usualRequests); c.MaxStreams > most {
		c.Logger.Warn("the gateway takes fewer streams than it was asked to; raise ulimit -n or --max-connections", "streams", most, "connections", c.MaxConnections)
		c.MaxStreams = most
	}
	return c, nil
}

// connections bounds the open ones, in all and by client. At a bound, the one that has waited longest
// for a request makes way, so idle ones shut nobody out. If none is idle, the new one is closed.
type connections struct {
	inAll, perClient int

	mutex    sync.Mutex
	open     map[net.Conn]string
	idle     *lru.LRU[net.Conn, time.Time]
	byClient map[string]map[net.Conn]bool
}

func newConnections(config Config) *connections {
	c := &connections{inAll: config.MaxConnections, perClient: math.MaxInt, open: map[net.Conn]string{}, byClient: map[string]map[net.Conn]bool{}}
	if config.ConnectionsPerClient > 0 && !config.BehindProxy {
		c.perClient = config.ConnectionsPerClient + cmp.Or(config.StreamsPerClient, config.MaxStreams)
	}
	c.idle, _ = lru.NewLRU[net.Conn, time.Time](c.inAll, nil) // fails only for a size of 0
	return c
}

// track is a server's ConnState. A new connection is reported before the next is accepted.
func (c *connections) track(conn net.Conn, state http.ConnState) {
	if loser := c.note(conn, state); loser != nil {
		_ = loser.Close()
	}
}

func (c *connections) note(conn net.Conn, state http.ConnState) (loser net.Conn) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	switch _, known := c.open[conn]; {
	case state == http.StateNew:
		return c.admit(conn)
	case !known:
	case state == http.StateIdle:
		c.idle.Add(conn, time.Now())
	case state == http.StateActive:
		c.idle.Remove(conn)
	default:
		c.forget(conn)
	}
	return nil
}

func (c *connections) admit(conn net.Conn) (loser net.Conn) {
	client := clientAt(conn.RemoteAddr().String())
	if own := len(c.byClient[client]) >= c.perClient; own || len(c.open) >= c.inAll {
		if loser, _, _ = c.idle.GetOldest(); own {
			loser = c.idlestOf(client)
		}
		if loser == nil {
			return conn
		}
		c.forget(loser)
	}
	if c.byClient[client] == nil {
		c.byClient[client] = map[net.Conn]bool{}
	}
	c.open[conn], c.byClient[client][conn] = client, true
	c.idle.Add(conn, time.Now())
	return loser
}

func (c *connections) idlestOf(client string) (idlest net.Conn) {
	var earliest time.Time
	for conn := range c.byClient[client] {
		if since, idle := c.idle.Peek(conn); idle && (idlest == nil || since.Before(earliest)) {
			idlest, earliest = conn, since
		}
	}
	return idlest
}

func (c *connections) forget(conn net.Conn) {
	client := c.open[conn]
	c.idle.Remove(conn)
	delete(c.open, conn)
	if delete(c.byClient[client], conn); len(c.byClient[client]) == 0 {
		delete(c.byClient, client)
	}
}

func (c *connections) count() int {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	return len(c.open)
}
