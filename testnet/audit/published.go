package audit

import (
	"encoding/json"
	"fmt"
	"math/big"
	"os"
	"path/filepath"
	"strings"
	"sync"
)

// sourceRoot is looked for upwards, since a test runs in its package's folder.
var sourceRoot = sync.OnceValue(func() string {
	const maxDepth = 8
	for depth := range maxDepth {
		root := filepath.Clean(strings.Repeat("../", depth))
		if _, err := os.Stat(filepath.Join(root, "go.mod")); err == nil {
			return root
		}
	}
	panic("the audit runs only inside the source tree")
})

func readPublished(path string) ([]byte, error) {
	return os.ReadFile(filepath.Join(sourceRoot(), filepath.FromSlash(path)))
}

// payTables has each list or lone multiplier of paytables.json by its path, such as "plinko low 8".
var payTables = sync.OnceValue(func() map[string][]*big.Rat {
	var file any
	text, err := readPublished("games/testdata/paytables.json")
	if err == nil {
		err = json.Unmarshal(text, &file)
	}
	if err != nil {
		panic(err)
	}
	tables := map[string][]*big.Rat{}
	var walk func(path string, node any)
	walk = func(path string, node any) {
		switch node := node.(type) {
		case map[string]any:
			for key, child := range node {
				walk(strings.TrimSpace(path+" "+key), child)
			}
		case []any:
			for _, child := range node {
				walk(path, child)
			}
		default:
			if multiplier, isNumber := new(big.Rat).SetString(fmt.Sprint(node)); isNumber {
				tables[path] = append(tables[path], multiplier)
			}
		}
	}
	walk("", file)
	return tables
})

// payTable's multipliers include the stake.
func (l *Ledger) payTable(path ...string) []*big.Rat {
	table := payTables()[strings.Join(path, " ")]
	if table == nil {
		l.fail("a bet was taken on %q, which has no published pay table", path)
	}
	return table
}

// paysIf returns a published multiplier, or nothing.
func (l *Ledger) paysIf(won bool, path ...string) *big.Rat {
	if table := l.payTable(path...); won {
		return table[0]
	}
	return new(big.Rat)
}
