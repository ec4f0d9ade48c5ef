package tree_test

import (
	"bytes"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"

	"github.com/cockroachdb/pebble/vfs"
	"github.com/cosmos/iavl"
	iavldb "github.com/cosmos/iavl/db"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/state/internal/tree"
)

const fileBytes = 2000

// A pair is this tree beside the library's, which gives every expected value.
type pair struct {
	t       *testing.T
	random  *rand.Rand
	files   vfs.FS
	log     *tree.Log
	ours    *tree.Tree
	library *iavl.MutableTree
	roots   []tree.Root
}

func newPair(t *testing.T, seed uint64) *pair {
	p := &pair{t: t, random: rand.New(rand.NewPCG(seed, 1)), files: vfs.NewMem(), roots: []tree.Root{{}}}
	p.library = iavl.NewMutableTree(iavldb.NewMemDB(), 1000, true, iavl.NewNopLogger())
	p.reopen()
	return p
}

func (p *pair) last() tree.Root { return p.roots[len(p.roots)-1] }

func (p *pair) reopen() {
	var err error
	if p.log != nil {
		require.NoError(p.t, p.log.Close())
	}
	p.log, err = tree.OpenLog(p.files, "/", fileBytes, p.last())
	require.NoError(p.t, err)
	p.ours, err = tree.Load(p.log, p.last(), []int{0, 3000, 20_000, 1 << 20}[p.random.IntN(4)])
	require.NoError(p.t, err)
}

// key makes some keys the prefixes of others, and some of the greatest length.
func (p *pair) key(among int) []byte {
	number := p.random.IntN(among)
	if number%50 == 7 {
		return fmt.Appendf(nil, "%0*d", tree.MaxKeyBytes, number)
	}
	return fmt.Append(nil, number)
}

func (p *pair) version(keys, changes, removeTenths int) {
	for range changes {
		key, value := p.key(keys), fmt.Append(nil, p.random.IntN(3))
		var err error
		if p.random.IntN(10) < removeTenths {
			value = nil
			_, _, err = p.library.Remove(key)
		} else {
			_, err = p.library.Set(key, value)
		}
		require.NoError(p.t, err)
		require.NoError(p.t, p.ours.Set(key, value, uint64(len(p.roots))))
	}
	want, _, err := p.library.SaveVersion()
	require.NoError(p.t, err)
	require.Equal(p.t, want, p.ours.Hash(), "version %d", len(p.roots))
	root, err := p.ours.Save(true)
	require.NoError(p.t, err)
	require.Equal(p.t, want, root.Hash[:])
	p.roots = append(p.roots, root)
}

func (p *pair) compare(version, keys int) {
	library, err := p.library.GetImmutable(int64(version))
	require.NoError(p.t, err)
	for _, key := range [][]byte{p.key(keys), p.key(keys), {1}, {0xff}} {
		want, err := library.Get(key)
		require.NoError(p.t, err)
		got, err := p.log.Get(p.roots[version].Ref, key)
		require.NoError(p.t, err)
		require.Equal(p.t, want, got)
		if version == len(p.roots)-1 {
			got, err = p.ours.Get(key)
			require.NoError(p.t, err)
			require.Equal(p.t, want, got)
		}
		wantProof, libraryErr := library.GetProof(key)
		proof, err := p.log.Prove(p.roots[version].Ref, key)
		require.Equal(p.t, libraryErr == nil, err == nil)
		require.Equal(p.t, wantProof, proof)
	}
}

func nodesOf(t *testing.T, exporter iavl.NodeExporter) (nodes []*iavl.ExportNode) {
	for {
		node, err := exporter.Next()
		if err != nil {
			require.ErrorIs(t, err, iavl.ErrorExportDone)
			return nodes
		}
		nodes = append(nodes, node)
	}
}

func TestHashesValuesProofsAndExportsAreTheLibrarys(t *testing.T) {
	const kept = 5
	for seed := range uint64(16) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			p, keys := newPair(t, seed), []int{3, 40, 600, 3000}[seed%4]
			for version := 1; version <= 240; version++ {
				// It grows, churns, shrinks to nearly nothing, and grows again.
				p.version(keys, p.random.IntN(3)*p.random.IntN(40), []int{1, 5, 10, 2}[(version-1)/60])
				oldest := max(1, version-kept)
				require.NoError(t, p.log.DropBefore(p.roots[oldest].Oldest))
				p.compare(version, keys)
				p.compare(oldest, keys)
				if p.random.IntN(25) == 0 {
					p.reopen()
				}
			}
			exporter, err := p.library.Export()
			require.NoError(t, err)
			defer exporter.Close()
			want := nodesOf(t, exporter)
			require.Equal(t, want, nodesOf(t, p.log.Export(p.last().Ref)))

			importer := p.log.Import()
			for _, node := range want {
				require.NoError(t, importer.Add(node))
			}
			root, leaves, err := importer.Root()
			require.NoError(t, err)
			require.Equal(t, p.last().Hash, root.Hash)
			require.EqualValues(t, p.library.Size(), leaves)
		})
	}
}

func TestTheLogStopsGrowingThoughMostKeysNeverChange(t *testing.T) {
	p := newPair(t, 1)
	p.version(2000, 2000, 0)
	live := p.last().End
	for range 3000 {
		p.version(3, 2, 0)
		require.Less(t, p.last().End-p.last().Oldest, 6*live)
	}
	require.Greater(t, p.last().End, 12*live)
	require.Less(t, p.last().End, 40*live, "copying must cost a share of the writes, not a multiple")
}

func TestMoreFilesThanMayBeOpenAreAllRead(t *testing.T) {
	p := newPair(t, 2)
	for range 400 {
		p.version(50, 20, 0)
	}
	names, err := p.files.List("/")
	require.NoError(t, err)
	require.Greater(t, len(names), 300)
	for version := range 800 {
		p.compare(1+version%400, 50)
	}
}

func TestEveryDamagedByteIsAnErrorAndNeverAWrongNode(t *testing.T) {
	dir := t.TempDir()
	log, err := tree.OpenLog(vfs.Default, dir, fileBytes, tree.Root{})
	require.NoError(t, err)
	defer log.Close()
	ours, err := tree.Load(log, tree.Root{}, 0)
	require.NoError(t, err)
	for key := range byte(3) {
		require.NoError(t, ours.Set([]byte{key}, []byte{key}, 1))
	}
	root, err := ours.Save(false)
	require.NoError(t, err)
	path := filepath.Join(dir, "tree-0000000000000001")
	whole, err := os.ReadFile(path)
	require.NoError(t, err)
	for i := range whole {
		damaged := bytes.Clone(whole)
		damaged[i] ^= 1
		require.NoError(t, os.WriteFile(path, damaged, 0o600))
		_, err := tree.Load(log, root, 1<<20)
		require.ErrorContains(t, err, "is damaged", "byte %d", i)
	}
	require.NoError(t, os.WriteFile(path, whole[:len(whole)-1], 0o600))
	_, err = tree.Load(log, root, 1<<20)
	require.ErrorIs(t, err, io.EOF)
	require.ErrorContains(t, ours.Set(make([]byte, tree.MaxKeyBytes+1), []byte{1}, 2), "longer than 78 bytes")
}
