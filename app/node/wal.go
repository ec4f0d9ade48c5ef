package node

import (
	"bufio"
	"errors"
	"io"
	"io/fs"
	"os"

	"github.com/cometbft/cometbft/consensus"
)

// mendWAL makes sure that CometBFT can read back the votes that it is about to log after a height.
//
// A crash can leave the log without that height's end marker, or with half a record. CometBFT often writes on
// regardless, and after a second crash has forgotten its votes and its lock. Its signer then
// refuses to vote again in that round, which halts the chain if a third of the validators are in that state.
func mendWAL(path string, height uint64) error {
	if err := trimTornRecord(path); err != nil || height == 0 {
		return err
	}
	wal, err := consensus.NewWAL(path)
	if err != nil {
		return err
	}
	if err := wal.Start(); err != nil {
		return err
	}
	defer func() { _ = wal.Stop(); wal.Wait() }() // it fails only if it is not running
	rest, found, err := wal.SearchForEndHeight(int64(height), &consensus.WALSearchOptions{IgnoreDataCorruptionErrors: true})
	switch {
	case err != nil:
		return err
	case found:
		return rest.Close()
	default:
		return wal.WriteSync(consensus.EndHeightMessage{Height: int64(height)})
	}
}

// trimTornRecord drops an unreadable last record. Damage with more behind it is no crash's doing, and is left to CometBFT.
func trimTornRecord(path string) error {
	file, err := os.OpenFile(path, os.O_RDWR, 0)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	} else if err != nil {
		return err
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return err
	}
	unread := &io.LimitedReader{R: bufio.NewReader(file), N: info.Size()}
	for records := consensus.NewWALDecoder(unread); unread.N > 0; {
		whole := info.Size() - unread.N
		if _, damage := records.Decode(); damage != nil && unread.N == 0 {
			return errors.Join(file.Truncate(whole), file.Sync())
		} else if damage != nil {
			break
		}
	}
	return nil
}
