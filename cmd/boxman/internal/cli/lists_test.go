package cli

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/internal/lists"
)

func TestListFlagsAsPeopleWriteThem(t *testing.T) {
	for text, want := range map[string][]string{
		"a:1, b:2,":                         {"a:1", "b:2"},
		"a:1 b:2\r\n# c:3\r\nd:4 # spare\n": {"a:1", "b:2", "d:4"},
		"http://a/?key=x,y,b:2,http://c":    {"http://a/?key=x,y", "b:2", "http://c"},
		`"http://a/x,y", b:2`:               {"http://a/x,y", "b:2"},
		`http://me:pa"ss@a`:                 {`http://me:pa"ss@a`},
	} {
		var got []string
		require.NoError(t, list{&got, SplitURLs}.Set(text))
		require.Equal(t, want, got, text)
	}
	require.Equal(t, []string{"ann = 1", "bob=2"}, lists.Phrases("ann = 1,\n bob=2"))
}
