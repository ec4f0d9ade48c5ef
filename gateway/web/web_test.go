package web_test

import (
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/gateway/web"
)

func get(t *testing.T, path, tag string) *httptest.ResponseRecorder {
	mux, answer := http.NewServeMux(), httptest.NewRecorder()
	web.Register(mux)
	request := httptest.NewRequestWithContext(t.Context(), http.MethodGet, path, nil)
	request.Header.Set("If-None-Match", tag)
	mux.ServeHTTP(answer, request)
	return answer
}

func TestEveryFileIsServedUnderThePolicy(t *testing.T) {
	t.Parallel()
	static := os.DirFS("static")
	require.NoError(t, fs.WalkDir(static, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		path := strings.Replace("/web/"+name, "/web/index.html", "/", 1)
		content, err := fs.ReadFile(static, name)
		answer := get(t, path, "")
		require.Equal(t, string(content), answer.Body.String(), name)
		require.NotEmpty(t, answer.Header().Get("Content-Type"), name)
		require.Contains(t, answer.Header().Get("Content-Security-Policy"), "default-src 'none'; script-src 'self';", name)
		require.Equal(t, http.StatusNotModified, get(t, path, answer.Header().Get("ETag")).Code, name)
		return err
	}))
}

func TestNothingElseIsServed(t *testing.T) {
	t.Parallel()
	for _, path := range []string{"/web/", "/web/js/", "/web/web.go", "/other"} {
		require.Equal(t, http.StatusNotFound, get(t, path, "").Code, path)
	}
}
