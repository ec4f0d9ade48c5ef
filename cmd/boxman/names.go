package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/view"
	"github.com/boxman-chain/boxman/internal/atomicfile"
)

// names returns the home's keys and its dev's bots by address. A damaged file only costs its names.
func (e *env) names() view.Names {
	names := view.Names{}
	if data, err := os.ReadFile(e.botNamesFile()); err != nil || json.Unmarshal(data, &names) != nil || names == nil {
		names = view.Names{}
	}
	entries, _ := e.keyring().List()
	for _, entry := range slices.Backward(entries) { // of two names for one key, the first wins
		names[entry.Address] = entry.Name
	}
	return names
}

// saveBotNames lets other commands call the bots what dev calls them.
func (e *env) saveBotNames(names view.Names) error {
	data, err := json.Marshal(names)
	if err != nil {
		return err
	}
	return atomicfile.Write(e.botNamesFile(), data, 0o600)
}

func (e *env) botNamesFile() string { return filepath.Join(e.home, "dev", "bots.json") }
