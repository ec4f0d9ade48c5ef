package gatewaytest

import (
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

// Caller makes requests of one gateway. Its methods fail the test on any answer that the OpenAPI
// document does not describe, so call them from the test's goroutine.
type Caller struct {
	URL string

	t        testing.TB
	web      *http.Client
	contract *contract
}

// Answer is a response. Its JSON is empty if it is of another type.
type Answer struct {
	JSON
	Status int
	Header http.Header
	Body   string
}

// Dial returns a caller of the gateway at a URL.
func Dial(t testing.TB, url string) *Caller {
	t.Helper()
	c := &Caller{URL: url, t: t, web: &http.Client{Timeout: Patience, Transport: new(http.Transport)}}
	t.Cleanup(c.web.CloseIdleConnections)
	response := c.send(http.MethodGet, "/openapi.json", "", nil)
	defer response.Body.Close()
	var err error
	c.contract, err = loadContract(t.Context(), response.Body)
	require.NoError(t, err)
	return c
}

// For returns a caller that reports to a subtest.
func (c *Caller) For(t testing.TB) *Caller { return &Caller{c.URL, t, c.web, c.contract} }

// Do makes any request. A header is written as "Name: value".
func (c *Caller) Do(method, path, body string, headers ...string) Answer {
	c.t.Helper()
	response := c.send(method, path, body, headers)
	defer response.Body.Close()
	text, err := io.ReadAll(response.Body)
	require.NoError(c.t, err)
	require.NoError(c.t, c.contract.checkAnswer(response, text), "%s %.200s: %d %.2000s", method, path, response.StatusCode, text)
	answer := Answer{JSON: JSON{t: c.t}, Status: response.StatusCode, Header: response.Header, Body: string(text)}
	if response.Header.Get("Content-Type") == "application/json" {
		answer.JSON = Parse(c.t, answer.Body)
	}
	return answer
}

// Get makes a request that must succeed. The path is a format.
func (c *Caller) Get(path string, args ...any) Answer {
	c.t.Helper()
	return c.succeeded(c.Do(http.MethodGet, fmt.Sprintf(path, args...), ""))
}

// Post makes a request that must succeed. The body is a format.
func (c *Caller) Post(path, body string, args ...any) Answer {
	c.t.Helper()
	return c.succeeded(c.Do(http.MethodPost, path, fmt.Sprintf(body, args...)))
}

// Await repeats a request until it has a status.
func (c *Caller) Await(status int, path string, args ...any) Answer {
	c.t.Helper()
	for started := time.Now(); ; time.Sleep(20 * time.Millisecond) {
		answer := c.Do(http.MethodGet, fmt.Sprintf(path, args...), "")
		if answer.Status == status || time.Since(started) > Patience {
			require.Equal(c.t, status, answer.Status, answer.Body)
			return answer
		}
	}
}

// All returns the items of every page of a list, read so many at a time.
func (c *Caller) All(limit int, path string, args ...any) (items []JSON) {
	c.t.Helper()
	for cursor := ""; cursor != "null"; {
		page := c.Get("%s?limit=%d&cursor=%s", fmt.Sprintf(path, args...), limit, url.QueryEscape(cursor))
		items, cursor = append(items, page.List("items")...), page.Text("nextCursor")
	}
	return items
}

// Unexercised lists the routes that have not given this caller a successful answer.
func (c *Caller) Unexercised() []string { return c.contract.unexercised() }

func (c *Caller) succeeded(answer Answer) Answer {
	c.t.Helper()
	require.Less(c.t, answer.Status, http.StatusMultipleChoices, answer.Body)
	return answer
}

func (c *Caller) send(method, path, body string, headers []string) *http.Response {
	c.t.Helper()
	request, err := http.NewRequestWithContext(c.t.Context(), method, c.URL+path, strings.NewReader(body))
	require.NoError(c.t, err)
	for _, header := range headers {
		name, value, _ := strings.Cut(header, ": ")
		request.Header.Add(name, value)
	}
	response, err := c.web.Do(request)
	require.NoError(c.t, err)
	return response
}

// Fails checks that the answer is a failure whose message holds some words.
func (a Answer) Fails(status int, code, words string) Answer {
	a.t.Helper()
	require.Equal(a.t, status, a.Status, a.Body)
	require.Equal(a.t, code, a.Text("code"), a.Body)
	require.Contains(a.t, a.Text("message"), words)
	return a
}
