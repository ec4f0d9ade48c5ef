package node

import (
	"bytes"
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"time"

	"github.com/cometbft/cometbft/consensus"

	"github.com/boxman-chain/boxman/internal/atomicfile"
)

// mendWAL makes sure that CometBFT can read back the votes that it has logged, and will log, after a height.
//
// It replays from that height's end marker, which block sync never writes and a crash can cut off. Without the marker,
// or behind half a record, it writes on regardless, and after the next crash has forgotten its votes and its lock. Its
// signer then refuses to vote again in that round, which halts the chain if a third of the validators are in that state.
func mendWAL(head string, height int64) error {
	paths, err := walPaths(head)
	if err != nil {
		return err
	}
	for i, path := range slices.Backward(paths) {
		data, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		ended, afterMarker, readable := scanWAL(data)
		if readable < len(data) {
			if err := os.Truncate(path, int64(readable)); err != nil {
				return err
			}
		}
		if ended >= height {
			return nil
		}
		if ended > 0 || i == 0 {
			// All that was logged since the last marker goes behind the new one. Replay ignores what is of older heights.
			return insertMarker(path, data[:afterMarker], height, data[afterMarker:readable])
		}
	}
	return nil
}

// walPaths lists the files of the log, oldest first: the numbered ones, then the head if it exists.
func walPaths(head string) (paths []string, err error) {
	entries, err := os.ReadDir(filepath.Dir(head))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	numbered := regexp.MustCompile(`^` + regexp.QuoteMeta(filepath.Base(head)) + `\.\d{3,}$`)
	for _, entry := range entries {
		if numbered.MatchString(entry.Name()) {
			paths = append(paths, filepath.Join(filepath.Dir(head), entry.Name()))
		}
	}
	slices.SortFunc(paths, func(a, b string) int { return cmp.Or(len(a)-len(b), cmp.Compare(a, b)) })
	if _, err := os.Stat(head); !errors.Is(err, fs.ErrNotExist) {
		paths = append(paths, head)
	}
	return paths, nil
}

// scanWAL returns the last height that a file ends, and the offsets behind that marker and behind its last readable record.
func scanWAL(data []byte) (ended int64, afterMarker, readable int) {
	unread := bytes.NewReader(data)
	for records := consensus.NewWALDecoder(unread); unread.Len() > 0; {
		record, err := records.Decode()
		if err != nil {
			continue // as CometBFT's search for a marker does
		}
		readable = len(data) - unread.Len()
		// A start on an empty file writes a marker of height 0, whatever the height.
		if marker, ok := record.Msg.(consensus.EndHeightMessage); ok && marker.Height > 0 {
			ended, afterMarker = marker.Height, readable
		}
	}
	return ended, afterMarker, readable
}

func insertMarker(path string, before []byte, height int64, after []byte) error {
	var marker bytes.Buffer
	record := &consensus.TimedWALMessage{Time: time.Now(), Msg: consensus.EndHeightMessage{Height: height}}
	if err := consensus.NewWALEncoder(&marker).Encode(record); err != nil {
		return err
	}
	return atomicfile.Write(path, slices.Concat(before, marker.Bytes(), after), 0o600)
}
