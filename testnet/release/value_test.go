//go:build release

package release

import (
	"encoding/json"
	"fmt"
	"math/big"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// A value is any JSON that a command has printed.
type value struct {
	t    *testing.T
	json any
}

func decodeAll(t *testing.T, text string) (values []value) {
	t.Helper()
	decoder := json.NewDecoder(strings.NewReader(text))
	for decoder.UseNumber(); decoder.More(); {
		next := value{t: t}
		require.NoError(t, decoder.Decode(&next.json), text)
		values = append(values, next)
	}
	return values
}

// at follows a path such as events.0.type.
func (v value) at(path string) value {
	v.t.Helper()
	for name := range strings.SplitSeq(path, ".") {
		if index, err := strconv.Atoi(name); err == nil {
			v.json = v.json.([]any)[index]
		} else {
			require.Contains(v.t, v.json, name)
			v.json = v.json.(map[string]any)[name]
		}
	}
	return v
}

func (v value) text(path string) string { return fmt.Sprint(v.at(path).json) }

func (v value) number(path string) int {
	number, err := strconv.Atoi(v.text(path))
	require.NoError(v.t, err)
	return number
}

// cents reads an amount that has at most two decimals.
func (v value) cents(path string) int {
	amount, ok := new(big.Rat).SetString(v.text(path))
	require.True(v.t, ok && amount.Mul(amount, big.NewRat(100, 1)).IsInt(), v.text(path))
	return int(amount.Num().Int64())
}

func (v value) list(path string) (items []value) {
	for _, item := range v.at(path).json.([]any) {
		items = append(items, value{v.t, item})
	}
	return items
}
