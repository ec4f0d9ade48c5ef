package ceremony

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/app/node"
	"github.com/boxman-chain/boxman/rng/beacon"
)

func (r *room) approve(home node.Home, now Standing) ([]string, error) {
	c := r.open()
	return c.Approve(home, c.ID, now)
}

func TestAChangeNeedsEveryProofAndAQuorum(t *testing.T) {
	t.Parallel()
	founders := planned(t).complete()
	now := founders.standing()
	r := gather(t, slices.Concat(founders.homes[:3], newHomes(t, 1)))
	require.NoError(t, r.open().PlanDecree(now, nil))
	r.next(ann, bob, cy, dee, ann, bob)
	_, err := r.approve(founders.homes[ann], now)
	require.EqualError(t, err, "the responses of cy are missing")
	r.next(cy)

	var approvals []string
	for _, member := range []int{ann, dee, ann} {
		added, err := r.approve(founders.homes[member], now)
		require.NoError(t, err)
		approvals = append(approvals, added...)
	}
	require.Len(t, approvals, 2)
	_, err = r.open().Enact(now)
	require.EqualError(t, err, "a quorum needs 1 more of the approvals of bob, cy")
	for want, forged := range map[string][]byte{
		"ann has an approval in":         r.bytes(approvals[0]),
		"bob has not signed this decree": r.edited(approvals[0], -1, func(f *file) { f.Approval.Validator = now.Group.Validators[bob] }),
		"is not a present validator":     r.edited(approvals[0], -1, func(f *file) { f.Approval.Validator = r.open().Participants[3].ConsensusKey }),
	} {
		spoiled := r.fork(t)
		spoiled.put("x.json", forged)
		_, err := Open(spoiled.dir)
		require.ErrorContains(t, err, want)
	}

	_, err = r.approve(founders.homes[cy], now)
	require.NoError(t, err)
	instruction, err := r.open().Enact(now)
	require.NoError(t, err)
	enact := instruction.GetEnact()
	require.NoError(t, beacon.VerifyStatement(now.Group.Commitments[0], enact.Decree.Statement("test"), enact.Signature))
	require.NotEqual(t, now.Group.Commitments[0], enact.Decree.GetNewValidators().Commitments[0].Point)
}

func TestAValidatorDoesNotApproveItsOwnImpostor(t *testing.T) {
	t.Parallel()
	founders := planned(t).complete()
	now := founders.standing()
	r := &room{t: t, dir: t.TempDir(), homes: newHomes(t, 4)}
	for i, home := range r.homes {
		_, err := Join(home, r.dir, names[i], "impostor.example:1", now.Group.Validators[i])
		require.NoError(t, err)
	}
	require.NoError(t, r.open().PlanDecree(now, nil))
	_, err := r.complete().approve(founders.homes[bob], now)
	require.ErrorContains(t, err, "bob has joined with this validator's consensus key")
}

func TestAPlanMustMatchTheChain(t *testing.T) {
	t.Parallel()
	founders := planned(t).complete()
	r := gather(t, nil)
	require.NoError(t, r.open().PlanDecree(founders.standing(), &Upgrade{Version: 2, Height: 100}))
	for want, change := range map[string]func(*Standing){
		"the node is on":           func(s *Standing) { s.Chain.ChainId = "other" },
		"enacted decree 1 already": func(s *Standing) { s.Chain.Decrees = 1 },
		"are not the node's":       func(s *Standing) { slices.Reverse(s.Group.Validators) },
		"already runs":             func(s *Standing) { s.Chain.ProtocolVersion = 2 },
		"too early":                func(s *Standing) { s.Height = 99 },
	} {
		now := founders.standing()
		change(&now)
		_, err := r.approve(founders.homes[ann], now)
		require.ErrorContains(t, err, want)
	}
	_, err := founders.approve(founders.homes[ann], founders.standing())
	require.ErrorContains(t, err, "a new chain has no decree")
}
