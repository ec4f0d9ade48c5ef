package gateway

import (
	"cmp"
	"fmt"
	"math"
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

// connectionsOfOneClient counts its streams too. Behind a proxy, every connection has the same address.
func (c Config) connectionsOfOneClient() int {
	if c.ConnectionsPerClient == 0 || c.BehindProxy {
		return math.MaxInt
	}
	return c.ConnectionsPerClient + cmp.Or(c.StreamsPerClient, c.MaxStreams)
}
