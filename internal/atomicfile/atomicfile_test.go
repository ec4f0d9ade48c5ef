package atomicfile_test

import (
	"bytes"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/internal/atomicfile"
)

// requireOnly checks a file, and that no temporary file lies beside it.
func requireOnly(t *testing.T, path, content string, mode fs.FileMode) {
	t.Helper()
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	require.Equal(t, content, string(data))
	info, err := os.Stat(path)
	require.NoError(t, err)
	require.Equal(t, mode, info.Mode())
	entries, err := os.ReadDir(filepath.Dir(path))
	require.NoError(t, err)
	require.Len(t, entries, 1)
}

func TestWriteCreatesAndReplaces(t *testing.T) {
	path := filepath.Join(t.TempDir(), "file")
	require.NoError(t, atomicfile.Write(path, []byte("the first, longer text"), 0o644))
	requireOnly(t, path, "the first, longer text", 0o644)
	require.NoError(t, atomicfile.Write(path, []byte("second"), 0o600))
	requireOnly(t, path, "second", 0o600)
}

func TestCreateHasOneWinner(t *testing.T) {
	path := filepath.Join(t.TempDir(), "file")
	winners := make(chan string, 8)
	var writers sync.WaitGroup
	for i := range cap(winners) {
		writers.Go(func() {
			content := strconv.Itoa(i)
			if err := atomicfile.Create(path, []byte(content), 0o600); err != nil {
				assert.ErrorIs(t, err, fs.ErrExist)
				return
			}
			winners <- content
		})
	}
	writers.Wait()
	require.Len(t, winners, 1)
	requireOnly(t, path, <-winners, 0o600)
}

func TestCreateDoesNotFollowALink(t *testing.T) {
	folder := t.TempDir()
	link, target := filepath.Join(folder, "link"), filepath.Join(folder, "target")
	require.NoError(t, os.Symlink(target, link))
	require.ErrorIs(t, atomicfile.Create(link, nil, 0o600), fs.ErrExist)
	require.NoFileExists(t, target)
}

func TestReadersNeverSeeAPartialFile(t *testing.T) {
	const size = 1 << 18
	path := filepath.Join(t.TempDir(), "file")
	require.NoError(t, atomicfile.Write(path, make([]byte, size), 0o600))
	done := make(chan struct{})
	defer func() { <-done }()
	go func() {
		defer close(done)
		for version := range byte(20) {
			assert.NoError(t, atomicfile.Write(path, bytes.Repeat([]byte{version}, size), 0o600))
		}
	}()
	for {
		data, err := os.ReadFile(path)
		require.NoError(t, err)
		require.Equal(t, size, len(data))
		require.Equal(t, size, bytes.Count(data, data[:1]))
		select {
		case <-done:
			return
		default:
		}
	}
}

func TestAFailureNamesTheFileAndLeavesNothing(t *testing.T) {
	folder := t.TempDir()
	orphan := filepath.Join(folder, "missing", "file")
	err := atomicfile.Write(orphan, nil, 0o600)
	require.ErrorIs(t, err, fs.ErrNotExist)
	require.ErrorContains(t, err, orphan)
	require.NotContains(t, err.Error(), ".tmp")

	taken := filepath.Join(folder, "taken")
	require.NoError(t, os.Mkdir(taken, 0o700))
	require.ErrorContains(t, atomicfile.Write(taken, nil, 0o600), taken)
	entries, err := os.ReadDir(folder)
	require.NoError(t, err)
	require.Len(t, entries, 1)
}

func TestMkdirAll(t *testing.T) {
	outer := filepath.Join(t.TempDir(), "outer")
	inner := filepath.Join(outer, "inner")
	for range 2 {
		require.NoError(t, atomicfile.MkdirAll(inner+"/", 0o700))
	}
	for _, folder := range []string{outer, inner} {
		info, err := os.Stat(folder)
		require.NoError(t, err)
		require.Equal(t, fs.ModeDir|0o700, info.Mode())
	}

	file := filepath.Join(inner, "file")
	require.NoError(t, atomicfile.Create(file, nil, 0o600))
	require.Error(t, atomicfile.MkdirAll(file, 0o700))
	require.Error(t, atomicfile.MkdirAll(filepath.Join(file, "below"), 0o700))
}
