package ceremony

import (
	"bytes"
	"os"
	"path/filepath"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/types"
)

func TestEveryStepCanBeRepeated(t *testing.T) {
	t.Parallel()
	r := gather(t, newHomes(t, 4))
	joined := r.bytes("ann.participant.json")
	_, err := Join(r.homes[ann], r.dir, "ann", "typo.example:1", nil)
	require.NoError(t, err)
	_, err = Join(r.homes[ann], r.dir, " ANN", "Ann.example:26656\r", nil)
	require.NoError(t, err)
	require.Equal(t, joined, r.bytes("ann.participant.json"))
	for range 2 {
		require.NoError(t, r.open().PlanChain("test", time.Time{}, testState()))
	}
	require.ErrorContains(t, r.open().PlanChain("other", time.Time{}, testState()), "has another plan")

	var racing sync.WaitGroup
	rivals := []*room{r, r.fork(t), r.fork(t)}
	for _, rival := range rivals {
		c := rival.open()
		racing.Go(func() { _, err := c.Next(r.homes[ann], c.ID); assert.NoError(t, err) })
	}
	racing.Wait()
	require.Empty(t, r.next(ann))
	r.remove("ann.deal.json")
	require.Equal(t, []string{"ann.deal.json"}, r.next(ann))
	for _, rival := range rivals[1:] {
		require.Equal(t, rival.bytes("ann.deal.json"), r.bytes("ann.deal.json"))
	}
	_, err = r.open().Finish(r.homes[ann])
	require.EqualError(t, err, "the deals of bob, cy, dee are missing")

	require.Equal(t, []string{"bob.deal.json", "cy.deal.json", "dee.deal.json", "dee.response.json"}, r.next(bob, cy, dee))
	_, err = r.open().Finish(r.homes[dee])
	require.EqualError(t, err, "the responses of ann, bob, cy are missing")
	r.next(ann, bob, cy)
	r.remove("bob.deal.json")
	r.remove("bob.response.json")
	require.Equal(t, []string{"bob.deal.json", "bob.response.json"}, r.next(ann, bob, cy, dee), "even once the secret is gone")

	hashes := map[string]bool{}
	for _, home := range append(r.homes, r.homes[ann]) {
		peers, err := r.open().Finish(home)
		require.NoError(t, err)
		require.Len(t, peers, 3)
		settings, err := home.LoadConfig()
		require.NoError(t, err)
		require.Equal(t, peers[0]+","+peers[1]+","+peers[2], settings.P2P.PersistentPeers)
		hash, err := home.GenesisHash()
		require.NoError(t, err)
		hashes[string(hash)] = true
	}
	require.Len(t, hashes, 1)
}

func TestNoSecretIsPublishedOrLeftBehind(t *testing.T) {
	t.Parallel()
	r := planned(t).complete()
	entries, err := os.ReadDir(r.dir)
	require.NoError(t, err)
	require.Len(t, entries, 13)
	for member, home := range r.homes {
		require.NoFileExists(t, vault(home).path("secret"))
		share, err := heldShare(home, r.open().next)
		require.NoError(t, err)
		require.Equal(t, member, share.Member())
		seed, exported := r.keys[member].seed(), bytes.Split(share.Export(), []byte(`"`))
		for _, entry := range entries {
			require.NotContains(t, string(r.bytes(entry.Name())), types.Hex(seed[:]).String())
			require.NotContains(t, string(r.bytes(entry.Name())), string(exported[len(exported)-2]))
		}
	}
	gather(t, r.homes)
	r.next(ann)
	require.FileExists(t, vault(r.homes[ann]).path("secret"), "a later ceremony's")
}

func TestFilesSurviveOtherNamesAndLineEndings(t *testing.T) {
	t.Parallel()
	r := planned(t).complete()
	id := r.open().ID
	for _, name := range []string{planFile, "ann.participant.json", "bob.deal.json", "cy.response.json"} {
		r.put("Copy of "+name+".JSON", append([]byte("\ufeff"), bytes.ReplaceAll(r.bytes(name), []byte("\n"), []byte("\r\n"))...))
		r.remove(name)
	}
	r.put("notes.txt", []byte("hello"))
	require.Equal(t, id, r.open().ID)
	require.NoError(t, r.open().reached(Complete))
	require.Empty(t, r.next(bob, cy))
}

func TestABadFileIsNamedWithItsParticipant(t *testing.T) {
	t.Parallel()
	good, other := planned(t).complete(), planned(t).complete()
	swapShares := func(f *file) { f.Deal.Shares[0], f.Deal.Shares[1] = f.Deal.Shares[1], f.Deal.Shares[0] }
	const deal, response, joined = "bob.deal.json", "bob.response.json", "bob.participant.json"
	for want, spoil := range map[string]func(*room){
		`"bob.deal.json": it is not a ceremony's file`:     func(r *room) { r.put(deal, r.bytes(deal)[:500]) },
		`"bob.deal.json": it is not a plain file of`:       func(r *room) { r.put(deal, make([]byte, maxFileBytes+1)) },
		`"x.json": it is not a plain file of`:              func(r *room) { require.NoError(t, os.Mkdir(filepath.Join(r.dir, "x.json"), 0o700)) },
		`"bob.deal.json": it has version 2`:                func(r *room) { r.edit(deal, bob, func(f *file) { f.Version = 2 }) },
		`"bob.deal.json": it must hold one`:                func(r *room) { r.edit(deal, bob, func(f *file) { f.Approval = new(approval) }) },
		`"bob.deal.json": it needs its plan.json`:          func(r *room) { r.remove(planFile) },
		`this deal of "bob" belongs to another plan`:       func(r *room) { r.put(deal, other.bytes(deal)) },
		`bob did not sign this deal`:                       func(r *room) { r.edit(deal, -1, swapShares) },
		`bob did not sign this response`:                   func(r *room) { r.edit(response, ann, func(*file) {}) },
		`"\x1b[2J" is not a participant`:                   func(r *room) { r.edit(deal, bob, func(f *file) { f.Author = "\x1b[2J" }) },
		`"x.json": it repeats the deal of bob`:             func(r *room) { r.put("x.json", r.bytes(deal)) },
		`bob has signed two different deals, this and`:     func(r *room) { r.put("x.json", r.edited(deal, bob, swapShares)) },
		`two different deals, "bob.deal.json" and the one`: func(r *room) { r.edit(deal, bob, swapShares) },
		`the deal of bob is bad: it has 2 commitments`:     func(r *room) { r.edit(deal, bob, func(f *file) { f.Deal.Commitments = f.Deal.Commitments[:2] }) },
		`bob responds to a deal that cy never signed`:      func(r *room) { r.edit(response, bob, func(f *file) { f.Response.Deals[cy].Digest[0]++ }) },
		`bob responds to 3 deals`:                          func(r *room) { r.edit(response, bob, func(f *file) { f.Response.Deals = f.Response.Deals[:3] }) },
		`bob has not proved its share`: func(r *room) {
			r.edit(response, bob, func(f *file) { f.Response.Proof = r.open().responses[ann].Response.Proof })
		},
		`"bob.participant.json": bob did not sign these`: func(r *room) { r.edit(joined, -1, func(f *file) { f.Participant.Address = "evil.example:1" }) },
		`the plan does not have bob as this file does`:   func(r *room) { r.put(joined, other.bytes(joined)) },
		`"x.json": bob has joined in`:                    func(r *room) { r.put("x.json", r.bytes(joined)) },
		`"x.json": the folder holds two plans`:           func(r *room) { r.put("x.json", other.bytes(planFile)) },
		`"plan.json": cy did not sign these`: func(r *room) {
			r.edit(planFile, -1, func(f *file) { f.Plan.Participants[cy].PeerID = string(bytes.Repeat([]byte("0"), 40)) })
		},
		`"plan.json": the genesis time must lie between`:    func(r *room) { r.edit(planFile, -1, func(f *file) { f.Plan.Genesis.Time = time.Time{} }) },
		`"ann.deal.json": this deal of "ann" belongs to an`: func(r *room) { r.edit(planFile, -1, func(f *file) { f.Plan.ChainID = "other" }) },
	} {
		r := good.fork(t)
		spoil(r)
		_, err := Open(r.dir)
		require.ErrorContains(t, err, want)
	}
}

func TestAFalseShareStopsEveryone(t *testing.T) {
	t.Parallel()
	r := planned(t)
	r.next(ann, bob, cy)
	r.edit("bob.deal.json", bob, func(f *file) { f.Deal.Shares[2] = f.Deal.Shares[0] })
	c := r.open()
	added, err := c.Next(r.homes[dee], c.ID)
	require.ErrorContains(t, err, `dee says that the deal of "bob" gave it no valid share`)
	require.Contains(t, added, "dee.response.json")
	_, seen := Open(r.dir)
	require.EqualError(t, seen, err.Error())
	shares, err := r.homes[dee].Shares()
	require.NoError(t, err)
	require.Empty(t, shares)
}

func TestAHomeActsOnlyUnderThePlanThatItAgreedTo(t *testing.T) {
	t.Parallel()
	r, outsider := planned(t), newHomes(t, 1)[0]
	_, err := r.open().Next(r.homes[ann], make([]byte, 32))
	require.ErrorContains(t, err, "the folder's plan is not")
	_, err = r.open().Next(outsider, r.open().ID)
	require.ErrorContains(t, err, "is not a participant")
	_, err = Join(outsider, r.dir, "eve", "eve.example:1", nil)
	require.ErrorContains(t, err, "nobody can join any more")
	_, err = r.complete().open().Finish(outsider)
	require.ErrorContains(t, err, "has no share from this plan")
}

func TestJoinRefusesWhatOthersCouldNotUse(t *testing.T) {
	t.Parallel()
	homes := newHomes(t, 2)
	r := gather(t, homes[:1])
	taken := r.open().Participants[ann].ConsensusKey
	for _, bad := range []struct {
		name, address string
		key           []byte
		want          string
	}{
		{"../bob", "b:1", nil, "a name is"}, {"", "b:1", nil, "a name is"}, {"ann", "b:1", nil, "the same name"},
		{"bob", "b", nil, "HOST:PORT"}, {"bob", "b:0", nil, "HOST:PORT"}, {"bob", "0.0.0.0:1", nil, "HOST:PORT"},
		{"bob", `b",c:1`, nil, "HOST:PORT"}, {"bob", `[fe80::1%"]:1`, nil, "HOST:PORT"},
		{"bob", "b:1", taken, "ann and bob have the same consensus key"}, {"bob", "b:1", make([]byte, 32), "not an Ed25519"},
	} {
		_, err := Join(homes[1], r.dir, bad.name, bad.address, bad.key)
		require.ErrorContains(t, err, bad.want)
	}
	_, err := Join(homes[1], r.dir, "bob", "[2001:db8::1]:26656", nil)
	require.NoError(t, err)
	require.Len(t, r.open().Participants, 2)
}

func TestAPlanCannotReadOtherwiseThanItIsSigned(t *testing.T) {
	plan := planned(t).bytes("plan.json")
	_, err := parseFile(plan)
	require.NoError(t, err)
	_, err = parseFile(bytes.Replace(plan, []byte(`"appState"`), []byte(`"appState": {}, "APPSTATE"`), 1))
	require.ErrorContains(t, err, "edited")
}
