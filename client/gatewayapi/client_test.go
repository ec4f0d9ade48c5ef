package gatewayapi

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

func serve(t *testing.T, handler http.HandlerFunc) *Client {
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	c, err := New(" user:secret@" + strings.TrimPrefix(server.URL, "http://") + "/casino/ ")
	require.NoError(t, err)
	return c
}

func answering(t *testing.T, status int, body string) *Client {
	return serve(t, func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Retry-After", "3")
		w.Header().Set("Location", "/elsewhere")
		w.WriteHeader(status)
		fmt.Fprint(w, body)
	})
}

func TestRequests(t *testing.T) {
	c := serve(t, func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		w.WriteHeader(http.StatusCreated)
		fmt.Fprintf(w, "%q", fmt.Sprintf("%s %s|%s|%s|%s", r.Method, r.URL, r.Header.Get("Authorization"), r.Header.Get("Idempotency-Key"), body))
	})
	var seen string
	require.NoError(t, c.Get(t.Context(), "/v1/bets?limit=1", &seen, Bearer("token")))
	require.Equal(t, "GET /casino/v1/bets?limit=1|Bearer token||", seen)
	require.NoError(t, c.Post(t.Context(), "v1/txs", map[string]int{"a": 1}, &seen, Bearer("token"), Header("Idempotency-Key", "k")))
	require.Equal(t, `POST /casino/v1/txs|Bearer token|k|{"a":1}`, seen)
	require.NoError(t, c.Put(t.Context(), "/seed", []int{}, &seen))
	require.Equal(t, "PUT /casino/seed|Basic dXNlcjpzZWNyZXQ=||[]", seen)
	require.NoError(t, c.Get(t.Context(), "/", nil))
}

func TestFailures(t *testing.T) {
	err := answering(t, 429, `{"code":"TOO_MANY_REQUESTS","message":"Mempool is full","reason":"MEMPOOL_FULL"}`).Get(t.Context(), "/", nil)
	require.Equal(t, &Error{429, "TOO_MANY_REQUESTS", "Mempool is full", types.Reason_MEMPOOL_FULL, 3 * time.Second}, err)
	require.ErrorIs(t, err, types.Reason_MEMPOOL_FULL)

	err = answering(t, 400, `{"code":"X\n","message":"\u001b[2J\u202e`+strings.Repeat("é", 5000)+`","reason":"NEWER"}`).Get(t.Context(), "/", nil)
	require.Equal(t, &Error{400, "X�", "�[2J�" + strings.Repeat("é", 995), types.Reason_ACCEPTED, 3 * time.Second}, err)
	_, refused := types.ReasonOf(err)
	require.False(t, refused)

	require.EqualError(t, answering(t, 502, "<html>").Get(t.Context(), "/", nil), "the server answered 502 Bad Gateway, and not as a gateway does")
	require.ErrorContains(t, answering(t, 307, "").Get(t.Context(), "/", nil), "307 Temporary Redirect")
}

func TestNoErrorShowsThePassword(t *testing.T) {
	_, badURL := New("ftp://user:secret@host")
	hangsUp := serve(t, func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) })
	for words, err := range map[string]error{
		"looks like":               badURL,
		"is not a path":            hangsUp.Get(t.Context(), "/%zz", nil),
		"cannot reach the gateway": hangsUp.Get(t.Context(), "/", nil),
		"not what a gateway gives": answering(t, 200, "<html>").Get(t.Context(), "/", new(any)),
		"larger than":              answering(t, 200, strings.Repeat(" ", maxAnswerBytes+1)).Get(t.Context(), "/", nil),
	} {
		require.ErrorContains(t, err, words)
		require.NotContains(t, err.Error(), "secret")
		require.Equal(t, words == "cannot reach the gateway", errors.Is(err, ErrUnreachable))
	}
}

func TestACancelledRequestEnds(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	c := serve(t, func(_ http.ResponseWriter, r *http.Request) { cancel(); <-r.Context().Done() })
	require.ErrorIs(t, c.Get(ctx, "/", nil), context.Canceled)
}
