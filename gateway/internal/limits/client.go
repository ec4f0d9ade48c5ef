// Package limits bounds the connections and streams that clients may hold open.
package limits

import (
	"net"
	"net/http"
	"net/netip"
	"strings"
)

// ClientOf names whom a limit counts against.
func ClientOf(r *http.Request, behindProxy bool) string {
	host := r.RemoteAddr
	if forwarded := r.Header.Values("X-Forwarded-For"); behindProxy && len(forwarded) > 0 {
		// Only the last entry is the proxy's own word.
		last := forwarded[len(forwarded)-1]
		host = strings.TrimSpace(last[strings.LastIndex(last, ",")+1:])
	}
	return clientAt(host)
}

// clientAt takes an address with or without a port. One IPv6 customer has a whole /64.
func clientAt(host string) string {
	if bare, _, err := net.SplitHostPort(host); err == nil {
		host = bare
	}
	address, err := netip.ParseAddr(host)
	if err != nil {
		return "unknown"
	}
	if address = address.Unmap(); address.Is6() {
		return netip.PrefixFrom(address.WithZone(""), 64).Masked().String()
	}
	return address.String()
}
