package tabs_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/boxman-chain/boxman/client/gatewayapi"
	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

const movesPath = "/v1/tabs/moves"

// A call is one request that a proxy has been sent.
type call struct {
	path string
	body []byte
	// move is empty on any other path than movesPath.
	move houseapi.SignedMove
	// forward passes the request on, and may be called at any time.
	forward func() reply
}

// A reply without a status is a connection that breaks.
type reply struct {
	status int
	body   []byte
}

func replyWith(value any) reply {
	body, _ := json.Marshal(value) // the bodies of the API always encode
	return reply{http.StatusOK, body}
}

func refusal(status int, reason types.Reason) reply {
	return reply{status, fmt.Appendf(nil, `{"code":%q,"reason":%q,"message":"no"}`, reason.Code(), reason.String())}
}

// A proxy stands before a server on loopback, and misbehaves on demand. It fails the test if a client sends a
// move that is not on its disk, two moves at one index, or one client seed twice.
type proxy struct {
	t      testing.TB
	url    string
	client *gatewayapi.Client
	dir    string

	mutex sync.Mutex
	fault func(call) reply
	// signed has the moves of each commitment.
	signed map[string][][]byte
	seeds  map[string]bool
}

func startProxy(t testing.TB, target, dir string) *proxy {
	p := &proxy{t: t, dir: dir, signed: map[string][][]byte{}, seeds: map[string]bool{}}
	web := &http.Client{Transport: new(http.Transport)}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, err := io.ReadAll(r.Body)
		if err != nil {
			return
		}
		answer := p.answer(call{path: r.URL.Path, body: body, forward: func() reply { return forward(web, target, r, body) }})
		if answer.status == 0 {
			panic(http.ErrAbortHandler)
		}
		if answer.status == http.StatusTooManyRequests {
			w.Header().Set("Retry-After", "1")
		}
		w.WriteHeader(answer.status)
		_, _ = w.Write(answer.body)
	}))
	t.Cleanup(func() { server.Close(); web.CloseIdleConnections() })
	p.url, p.client = server.URL, dial(t, server.URL)
	return p
}

func forward(web *http.Client, target string, r *http.Request, body []byte) reply {
	request, err := http.NewRequest(r.Method, target+r.URL.RequestURI(), bytes.NewReader(body))
	if err != nil {
		return reply{}
	}
	request.Header, request.Host = r.Header, r.Host
	response, err := web.Do(request)
	if err != nil {
		return reply{}
	}
	defer response.Body.Close()
	answer, err := io.ReadAll(response.Body)
	if err != nil {
		return reply{}
	}
	return reply{response.StatusCode, answer}
}

func (p *proxy) answer(c call) reply {
	p.mutex.Lock()
	if c.path == movesPath && assert.NoError(p.t, json.Unmarshal(c.body, &c.move)) {
		p.audit(c.move)
	}
	fault := p.fault
	p.mutex.Unlock()
	if fault == nil {
		return c.forward()
	}
	return fault(c)
}

func (p *proxy) audit(signed houseapi.SignedMove) {
	leg := string(signed.Commitment)
	if moves := p.signed[leg]; int(signed.Index) <= len(moves) {
		assert.Equal(p.t, moves[signed.Index-1], []byte(signed.Move), "two moves at index %d", signed.Index)
		return
	}
	p.signed[leg] = append(p.signed[leg], signed.Move)
	assert.Len(p.t, p.signed[leg], int(signed.Index), "an index was skipped")
	if move, err := tab.DecodeMove(signed.Move); assert.NoError(p.t, err) && move.Kind != tab.Close {
		assert.False(p.t, p.seeds[move.ClientSeed] || move.ClientSeed == "", "the client seed %q is not fresh", move.ClientSeed)
		p.seeds[move.ClientSeed] = true
	}
	if files, _ := filepath.Glob(filepath.Join(p.dir, "*.tab")); assert.Len(p.t, files, 1) {
		stored, err := os.ReadFile(files[0])
		assert.NoError(p.t, err)
		assert.Contains(p.t, string(stored), fmt.Sprintf(`"unanswered":"%s"`, signed.Move))
	}
}

func (p *proxy) signedIn(commitment []byte) [][]byte {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	return p.signed[string(commitment)]
}

// misbehave sets how every request is answered from now on. With nil they are passed on.
func (p *proxy) misbehave(fault func(call) reply) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.fault = fault
}

// misbehaveOnce is misbehave for the next request to a path.
func (p *proxy) misbehaveOnce(path string, fault func(call) reply) {
	p.misbehave(func(c call) reply {
		if c.path != path {
			return c.forward()
		}
		p.misbehave(nil)
		return fault(c)
	})
}

func silence(call) reply { return reply{} }

func lostAnswer(c call) reply {
	c.forward()
	return reply{}
}

// lie changes the result of the player's next move. With sign, it also makes a receipt for that with the house's key.
func (p *player) lie(sign bool, change func(*tab.Result)) {
	terms, before := p.status().Tab.Terms, p.liveHash()
	p.proxy.misbehaveOnce(movesPath, func(c call) reply {
		var answer houseapi.MoveAnswer
		assert.NoError(p.t, json.Unmarshal(c.forward().body, &answer))
		result, err := tab.DecodeResult(answer.Result)
		assert.NoError(p.t, err)
		change(&result)
		if answer.Result = result.Append(nil); sign {
			answer = receipt(terms, before, c.move, result)
		}
		return replyWith(answer)
	})
}

func (p *player) liveHash() tab.Hash {
	var answer struct{ Live houseapi.LiveTab }
	assert.NoError(p.t, p.proxy.client.Get(p.Ctx, "/v1/tabs/"+p.key.Address().String(), &answer))
	return tab.Hash(answer.Live.Hash)
}

func receipt(terms *types.TabTerms, before tab.Hash, move houseapi.SignedMove, result tab.Result) houseapi.MoveAnswer {
	after := before.Next(move.Move, result.Append(nil))
	return houseapi.MoveAnswer{
		Index: move.Index, Result: result.Append(nil), Hash: after[:], Receipt: houseKey.Sign(tab.ReceiptMessage(tab.StartHash(terms), move.Index, after)),
	}
}
