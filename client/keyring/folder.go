package keyring

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/boxman-chain/boxman/internal/atomicfile"
)

const extension = ".json"

// A name is too short to be mistaken for an address or a seed.
var namePattern = regexp.MustCompile(`^[A-Za-z0-9][A-Za-z0-9_-]{0,31}$`)

// errBadName does not repeat the name, which may be a secret typed in the wrong place.
var errBadName = errors.New("a key's name is 1 to 32 letters (a to z), digits, hyphens and underscores, starting with a letter or digit")

// validName also refuses the device names of Windows, when run there.
func validName(name string) bool { return namePattern.MatchString(name) && filepath.IsLocal(name) }

func nameOf(path string) string {
	return strings.TrimSuffix(strings.ToLower(filepath.Base(path)), extension)
}

// paths lists the folder's key files, leaving out hidden ones.
func (r Ring) paths() ([]string, error) {
	files, err := os.ReadDir(filepath.Clean(r.dir))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	var paths []string
	for _, file := range files {
		if name := file.Name(); !strings.HasPrefix(name, ".") && strings.EqualFold(filepath.Ext(name), extension) {
			paths = append(paths, filepath.Join(r.dir, name))
		}
	}
	return paths, nil
}

// locate returns where a key's file is, or would be. Files copied into the folder may be in any letter case.
func (r Ring) locate(name string) (path string, exists bool, err error) {
	name = strings.TrimSpace(name)
	if !validName(name) {
		return "", false, errBadName
	}
	name = strings.ToLower(name)
	paths, err := r.paths()
	if err != nil {
		return "", false, err
	}
	path = filepath.Join(r.dir, name+extension)
	for _, candidate := range paths {
		if nameOf(candidate) != name {
			continue
		}
		if exists {
			return "", false, fmt.Errorf("%s and %s differ only in letter case: rename one", path, candidate)
		}
		path, exists = candidate, true
	}
	return path, exists, nil
}

// freePath refuses a taken name early, before anyone is asked for a passphrase.
func (r Ring) freePath(name string) (string, error) {
	path, exists, err := r.locate(name)
	if exists {
		return "", fmt.Errorf("%s: %w", path, ErrExists)
	}
	return path, err
}

func (r Ring) create(path string, file keyFile) error {
	if err := atomicfile.MkdirAll(r.dir, 0o700); err != nil {
		return err
	}
	err := atomicfile.Create(path, file.encode(), 0o600)
	if errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%s: %w", path, ErrExists)
	}
	return err
}

func readKeyFile(path string) (keyFile, error) {
	opened, err := os.Open(path)
	if err != nil {
		return keyFile{}, err
	}
	defer opened.Close()
	data, err := io.ReadAll(io.LimitReader(opened, MaxFileSize+1))
	if err != nil {
		return keyFile{}, err
	}
	file, err := decodeKeyFile(data)
	if err != nil {
		return keyFile{}, fmt.Errorf("%s: %w", path, err)
	}
	return file, nil
}
