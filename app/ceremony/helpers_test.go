package ceremony

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/app/node"
	"github.com/boxman-chain/boxman/types"
)

var names = []string{"ann", "bob", "cy", "dee"}

const ann, bob, cy, dee = 0, 1, 2, 3

// A room is one folder and its participants' homes. Each step opens the folder anew, as a process would.
type room struct {
	t     testing.TB
	dir   string
	homes []node.Home
	// keys outlive the homes' own copies, so that a test can cheat with them.
	keys []secret
}

func newHomes(t testing.TB, count int) (homes []node.Home) {
	for range count {
		home := node.Home(t.TempDir())
		_, err := home.Init()
		require.NoError(t, err)
		homes = append(homes, home)
	}
	return homes
}

func gather(t testing.TB, homes []node.Home) *room {
	r := &room{t: t, dir: t.TempDir(), homes: homes}
	for i, home := range homes {
		_, err := Join(home, r.dir, names[i], fmt.Sprintf("%s.example:26656", names[i]), nil)
		require.NoError(t, err)
		key, err := vault(home).key()
		require.NoError(t, err)
		r.keys = append(r.keys, key)
	}
	return r
}

func testState() *types.Genesis {
	state := DefaultState("DBC")
	state.Roles = []*types.Grant{{Role: types.Grant_ADMIN, Address: types.KeyFromSeed([32]byte{1}).Address().Bytes()}}
	return state
}

// planned returns four operators with the plan of a new chain.
func planned(t testing.TB) *room {
	r := gather(t, newHomes(t, 4))
	require.NoError(t, r.open().PlanChain("test", time.Time{}, testState()))
	return r
}

func (r *room) open() *Ceremony {
	r.t.Helper()
	c, err := Open(r.dir)
	require.NoError(r.t, err)
	return c
}

func (r *room) next(members ...int) (added []string) {
	r.t.Helper()
	for _, member := range members {
		c := r.open()
		more, err := c.Next(r.homes[member], c.ID)
		require.NoError(r.t, err)
		added = append(added, more...)
	}
	return added
}

func (r *room) complete() *room {
	r.next(ann, bob, cy, dee, ann, bob, cy)
	return r
}

// fork copies the folder, for one test to spoil.
func (r *room) fork(t testing.TB) *room {
	forked := &room{t, t.TempDir(), r.homes, r.keys}
	require.NoError(t, os.CopyFS(forked.dir, os.DirFS(r.dir)))
	return forked
}

func (r *room) bytes(name string) []byte {
	data, err := os.ReadFile(filepath.Join(r.dir, name))
	require.NoError(r.t, err)
	return data
}

func (r *room) put(name string, data []byte) {
	require.NoError(r.t, os.WriteFile(filepath.Join(r.dir, name), data, 0o600))
}

func (r *room) remove(name string) { require.NoError(r.t, os.Remove(filepath.Join(r.dir, name))) }

// edited returns a file with a change, signed again by a member, or with its old signature if that is -1.
func (r *room) edited(name string, signer int, edit func(*file)) []byte {
	f, err := readFile(r.dir, name)
	require.NoError(r.t, err)
	if edit(f); signer >= 0 {
		f.Signature = r.keys[signer].signer().Sign(signedMessage(f.kind(), f.PlanID, f.receipt().Digest))
	}
	return f.encode()
}

func (r *room) edit(name string, signer int, edit func(*file)) {
	r.put(name, r.edited(name, signer, edit))
}

// standing is the chain that a completed room has founded.
func (r *room) standing() Standing {
	return Standing{Chain: &types.Chain{ChainId: "test", ProtocolVersion: 1}, Group: r.open().group(), Height: 10}
}
