package client

import (
	"errors"
	"fmt"
	"io/fs"
	"log/slog"
	"os"
	"path/filepath"
	"sync"
	"time"

	"github.com/boxman-chain/boxman/internal/atomicfile"
)

const saveInterval = time.Minute

// A trustFile holds the newest block that has been verified from one trusted block.
type trustFile struct {
	path string
	log  *slog.Logger

	mutex   sync.Mutex
	height  int64
	savedAt time.Time
}

// RememberTrust keeps the newest verified block in a folder, and goes on from the one that is there. So the
// trusted block may expire or be pruned, as long as no two runs are TrustPeriod apart. What was verified from another
// trusted block is not used. A file that cannot be read or written is logged. Call it right after Trust.
func (c *Client) RememberTrust(dir string, log *slog.Logger) {
	t := c.trust
	t.file = &trustFile{path: filepath.Join(dir, "verified", fmt.Sprintf("%d-%s", t.Height, t.Hash)), log: log}
	data, err := os.ReadFile(t.file.path)
	var newest TrustPoint
	if err == nil {
		newest, err = ParseTrustPoint(string(data))
	}
	if err == nil {
		t.verifier.Trust(newest.point())
	} else if !errors.Is(err, fs.ErrNotExist) {
		log.Warn("cannot read the newest verified block; starting from the trusted one", "file", t.file.path, "error", err)
	}
	t.file.height = t.verifier.Newest().Height
}

// SaveTrust stores the newest verified block now, if RememberTrust was called. Otherwise that is done once a minute.
func (c *Client) SaveTrust() {
	if c.trust != nil {
		c.trust.save(0)
	}
}

func (t *trust) save(interval time.Duration) {
	f := t.file
	if f == nil {
		return
	}
	f.mutex.Lock()
	defer f.mutex.Unlock()
	newest := t.verifier.Newest()
	if newest.Height <= f.height || time.Since(f.savedAt) < interval {
		return
	}
	f.height, f.savedAt = newest.Height, time.Now()
	err := atomicfile.MkdirAll(filepath.Dir(f.path), 0o700)
	if err == nil {
		err = atomicfile.Write(f.path, fmt.Appendln(nil, TrustPoint{uint64(newest.Height), newest.Hash}), 0o600)
	}
	if err != nil {
		f.log.Warn("cannot store the newest verified block", "error", err)
	}
}
