// Package endpoint reaches a server at a URL whose user, password, path or query may be a secret.
package endpoint

import (
	"errors"
	"net/http"
	"net/url"
	"strings"

	rpchttp "github.com/cometbft/cometbft/rpc/client/http"
)

// ParseNode reads a node's RPC address. Plain host:port and CometBFT's tcp:// mean http.
func ParseNode(text string) (*url.URL, error) {
	text = strings.TrimSpace(text)
	if beforeQuery, _, _ := strings.Cut(text, "?"); !strings.Contains(beforeQuery, "://") {
		text = "http://" + text
	}
	address, err := url.Parse(text)
	if err == nil && address.Scheme == "tcp" {
		address.Scheme = "http"
	}
	// Neither the text nor err is quoted, since they may hold a secret.
	if err != nil || address.Scheme != "http" && address.Scheme != "https" || address.Host == "" {
		return nil, errors.New("a node's URL looks like http://127.0.0.1:26657")
	}
	address.Path, address.RawPath = strings.TrimRight(address.Path, "/"), strings.TrimRight(address.RawPath, "/")
	return address, nil
}

// Shown names a server in a log or an error. An ellipsis stands for its path and query.
func Shown(address *url.URL) string {
	shown := Origin(address)
	if len(address.Path) > 1 || address.RawQuery != "" {
		shown += "/…"
	}
	return shown
}

// Origin is the part of a URL that is no secret.
func Origin(address *url.URL) string { return address.Scheme + "://" + address.Host }

// Client returns a client that sends each request through web to the whole of address, whatever URL the
// request names. Its errors quote only that URL, so give it the Origin.
func Client(address *url.URL, web *http.Client) *http.Client {
	return &http.Client{Transport: transport{address, web}}
}

// RPC returns CometBFT's client of a node. Left to itself, that drops a URL's query and quotes its path.
func RPC(address *url.URL, web *http.Client) (*rpchttp.HTTP, error) {
	return rpchttp.NewWithClient(Origin(address), "/websocket", Client(address, web))
}

type transport struct {
	address *url.URL
	web     *http.Client
}

func (t transport) RoundTrip(request *http.Request) (*http.Response, error) {
	whole := request.Clone(request.Context())
	whole.URL, whole.Host = t.address, ""
	response, err := t.web.Do(whole)
	switch quoting, failed := errors.AsType[*url.Error](err); {
	case !failed:
		return response, err
	case quoting.Timeout() && request.Context().Err() == nil:
		// At Go's own wording, CometBFT's header provider sleeps and tries again for over a minute.
		return nil, errors.New("it has not answered in time")
	default:
		return nil, quoting.Err
	}
}
