// Package atomicfile writes files that are whole or absent after a crash, and on disk once the call returns.
// A crash may leave a temporary file behind, named .NAME.*.tmp.
package atomicfile

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
)

// Write creates the file or replaces it. A symbolic link is replaced, not followed.
// The file gets exactly the mode given, whatever the umask.
func Write(path string, data []byte, mode fs.FileMode) error {
	return publish(path, data, mode, os.Rename)
}

// Create is like Write but never replaces anything: if the name is taken, its error matches fs.ErrExist.
// It needs a file system with hard links.
func Create(path string, data []byte, mode fs.FileMode) error {
	return publish(path, data, mode, os.Link)
}

// MkdirAll is os.MkdirAll, except that the new folders survive a crash.
func MkdirAll(path string, mode fs.FileMode) error {
	path = filepath.Clean(path)
	parent := filepath.Dir(path)
	if _, err := os.Stat(path); !errors.Is(err, fs.ErrNotExist) || parent == path {
		return os.MkdirAll(path, mode)
	}
	if err := MkdirAll(parent, mode); err != nil {
		return err
	}
	if err := os.MkdirAll(path, mode); err != nil {
		return err
	}
	return syncFolder(parent)
}

// publish fills a temporary file beside path, and only then gives it its name.
func publish(path string, data []byte, mode fs.FileMode, name func(temporary, path string) error) error {
	folder := filepath.Dir(path)
	file, err := os.CreateTemp(folder, "."+filepath.Base(path)+".*.tmp")
	if err != nil {
		return writeError(path, err)
	}
	err = fill(file, data, mode)
	if err == nil {
		err = name(file.Name(), path)
	}
	_ = os.Remove(file.Name()) // already gone after a rename
	if err == nil {
		err = syncFolder(folder)
	}
	return writeError(path, err)
}

func fill(file *os.File, data []byte, mode fs.FileMode) error {
	defer file.Close()
	if _, err := file.Write(data); err != nil {
		return err
	}
	if err := file.Chmod(mode); err != nil {
		return err
	}
	if err := file.Sync(); err != nil {
		return err
	}
	return file.Close()
}

// syncFolder makes a folder's list of names durable. Windows offers no way to.
func syncFolder(path string) error {
	if runtime.GOOS == "windows" {
		return nil
	}
	folder, err := os.Open(path)
	if err != nil {
		return err
	}
	defer folder.Close()
	return folder.Sync()
}

// writeError names the file that the caller asked for, in place of the temporary one.
func writeError(path string, err error) error {
	if err == nil {
		return nil
	}
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	return fmt.Errorf("writing %s: %w", path, err)
}
