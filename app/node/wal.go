package node

import (
	"bytes"
	"cmp"
	"errors"
	"io/fs"
	"log/slog"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"time"

	"github.com/cometbft/cometbft/consensus"
	cmttypes "github.com/cometbft/cometbft/types"

	"github.com/boxman-chain/boxman/internal/atomicfile"
)

// mendWAL makes sure that CometBFT can read back the votes that it has logged, and will log, after a height.
//
// It replays from that height's end marker, which block sync never writes and a crash can cut off. Without the marker,
// or behind half a record, it writes on regardless, and after the next crash has forgotten its votes and its lock. Its
// signer then refuses to vote again in that round, which halts the chain if a third of the validators are in that state.
func mendWAL(head string, height int64, logger *slog.Logger) error {
	paths, err := walPaths(head)
	if err != nil {
		return err
	}
	for i, path := range slices.Backward(paths) {
		data, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		sound, ended, afterMarker := scanWAL(data)
		if len(sound) < len(data) {
			logger.Warn("dropping what cannot be read of the consensus log", "file", path, "bytes", len(data)-len(sound))
		}
		isLast := ended > 0 || i == 0
		if isLast && ended < height {
			// All that was logged since the last marker goes behind the new one. Replay ignores what is of older heights.
			sound = slices.Insert(sound, afterMarker, walRecord(consensus.EndHeightMessage{Height: height})...)
		}
		if !bytes.Equal(sound, data) {
			if err := atomicfile.Write(path, sound, 0o600); err != nil {
				return err
			}
		}
		if isLast {
			return fillEmptyHead(head)
		}
	}
	return nil
}

// fillEmptyHead writes a record that replay ignores. CometBFT would write a marker of height 0, and
// its search for a later one would then read the rest of the log again for each file of it.
func fillEmptyHead(head string) error {
	if file, err := os.Stat(head); err == nil && file.Size() > 0 {
		return nil
	}
	return atomicfile.Write(head, walRecord(cmttypes.EventDataRoundState{}), 0o600)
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

// scanWAL returns a file's readable records, the last height that they end, and the offset behind that marker.
func scanWAL(data []byte) (sound []byte, ended int64, afterMarker int) {
	unread := bytes.NewReader(data)
	for records := consensus.NewWALDecoder(unread); unread.Len() > 0; {
		from := len(data) - unread.Len()
		record, err := records.Decode()
		if err != nil {
			continue // as CometBFT's search for a marker does
		}
		sound = append(sound, data[from:len(data)-unread.Len()]...)
		// A start on an empty file writes a marker of height 0, whatever the height.
		if marker, ok := record.Msg.(consensus.EndHeightMessage); ok && marker.Height > 0 {
			ended, afterMarker = marker.Height, len(sound)
		}
	}
	return sound, ended, afterMarker
}

func walRecord(message consensus.WALMessage) []byte {
	var record bytes.Buffer
	if err := consensus.NewWALEncoder(&record).Encode(&consensus.TimedWALMessage{Time: time.Now(), Msg: message}); err != nil {
		panic(err) // it fails only for a message that is large or of an unknown type
	}
	return record.Bytes()
}
