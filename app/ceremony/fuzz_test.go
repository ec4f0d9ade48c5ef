package ceremony

import (
	"bytes"
	"os"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

// FuzzFolder puts any bytes in place of one file of a finished change of validators, which is in testdata/change.
// That must be refused, or leave the ceremony unfinished, or decide the very same thing.
func FuzzFolder(f *testing.F) {
	const dir = "testdata/change"
	files, err := readFolder(dir)
	require.NoError(f, err)
	finished, err := Open(dir)
	require.NoError(f, err)
	require.NoError(f, finished.reached(Complete))
	for i, seed := range files {
		f.Add(uint8(i), seed.encode())
		f.Add(uint8(i+1), seed.encode())
		f.Add(uint8(i), bytes.ReplaceAll(seed.encode(), []byte("00"), nil))
	}
	genesisPlan, err := os.ReadFile("testdata/genesis-plan.json")
	require.NoError(f, err)
	plan := uint8(slices.IndexFunc(files, func(f *file) bool { return f.Plan != nil }))
	f.Add(plan, genesisPlan)
	f.Add(plan, []byte(`{"boxmanCeremony":1,"plan":{"genesis":{"time":"2030-01-01T00:00:00+24:00"}}}`))
	f.Add(plan, []byte(`{"boxmanCeremony":1,"plan":{"chainId":"a","decree":{"number":1,"upgrade":{}}}}`))

	f.Fuzz(func(t *testing.T, place uint8, data []byte) {
		parsed, err := parseFile(data)
		if err != nil {
			return
		}
		again, err := parseFile(parsed.encode())
		require.NoError(t, err)
		require.Equal(t, digest(parsed), digest(again))

		c, folder := new(Ceremony), slices.Clone(files)
		folder[int(place)%len(folder)] = parsed
		if err := c.addAll(folder); err != nil {
			require.NotContains(t, err.Error(), "\x1b")
		} else if c.reached(Complete) == nil {
			require.Equal(t, types.Encode(finished.decree()), types.Encode(c.decree()))
		}
	})
}
