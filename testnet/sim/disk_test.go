package sim

import (
	"sync"

	"github.com/cockroachdb/pebble/vfs"
)

// The root of a simulated disk needs no parent to be synced.
const diskRoot = "/"

// A disk makes its changes one at a time, and tells a watcher before each. It splits every write
// in two for a watcher, so that a crash can tear one.
type disk struct {
	*vfs.MemFS
	mutex   sync.Mutex
	watcher func()
}

func newDisk(files *vfs.MemFS) *disk { return &disk{MemFS: files} }

// watch with nil stops watching. The watcher may run on any goroutine.
func (d *disk) watch(watcher func()) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	d.watcher = watcher
}

// change returns the function that ends the change.
func (d *disk) change() func() {
	d.mutex.Lock()
	if d.watcher != nil {
		d.watcher()
	}
	return d.mutex.Unlock
}

func (d *disk) Create(name string) (vfs.File, error) {
	defer d.change()()
	return d.wrap(d.MemFS.Create(name))
}

func (d *disk) ReuseForWrite(from, to string) (vfs.File, error) {
	defer d.change()()
	return d.wrap(d.MemFS.ReuseForWrite(from, to))
}

func (d *disk) OpenDir(name string) (vfs.File, error) { return d.wrap(d.MemFS.OpenDir(name)) }

func (d *disk) Remove(name string) error {
	defer d.change()()
	return d.MemFS.Remove(name)
}

func (d *disk) Rename(from, to string) error {
	defer d.change()()
	return d.MemFS.Rename(from, to)
}

func (d *disk) wrap(opened vfs.File, err error) (vfs.File, error) {
	if err != nil {
		return nil, err
	}
	return file{opened, d}, nil
}

type file struct {
	vfs.File
	disk *disk
}

func (f file) Write(data []byte) (int, error) {
	defer f.disk.change()()
	if f.disk.watcher == nil {
		return f.File.Write(data)
	}
	first, err := f.File.Write(data[:len(data)/2])
	if err != nil {
		return first, err
	}
	f.disk.watcher()
	second, err := f.File.Write(data[first:])
	return first + second, err
}

func (f file) Sync() error {
	defer f.disk.change()()
	return f.File.Sync()
}

func (f file) SyncData() error { return f.Sync() }
