package handlers_test

import (
	"math/rand/v2"
	"testing"

	bls12381 "github.com/drand/kyber-bls12381"
	"github.com/drand/kyber/share"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/handlers"
	"github.com/boxman-chain/boxman/rng/beacon"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

// A council is a set of validators with all of its shares.
type council struct {
	keys    *beacon.Group
	secrets []*beacon.Secret
	record  *types.BeaconGroup
}

var (
	founders   = newCouncil(1, "v0", "v1", "v2", "v3")
	successors = newCouncil(2, "v0", "v1", "v2", "v4")
)

func newCouncil(seed byte, names ...string) council {
	keys, secrets, err := beacon.Deal(len(names), rand.NewChaCha8([32]byte{seed}))
	if err != nil {
		panic(err)
	}
	record := &types.BeaconGroup{Commitments: keys.Commitments()}
	for _, name := range names {
		record.Validators = append(record.Validators, addressOf(keyOf(name)))
	}
	return council{keys, secrets, record}
}

func (c council) from(height uint64) *types.BeaconGroup {
	record := c.record.CloneVT()
	record.FromHeight = height
	return record
}

func (c council) atGenesis(genesis *types.Genesis) { genesis.Beacon = c.from(1) }

// takingOver is the decree that makes the council the validators, with every member's proof.
func (c council) takingOver(number uint64) *types.Decree {
	set := new(types.NewValidators)
	for member, secret := range c.secrets {
		proof := secret.SignStatement(c.record.ProofStatement(chainID, number, member))
		set.Members = append(set.Members, &types.NewValidators_Member{Validator: c.record.Validators[member], Proof: proof})
	}
	for _, point := range c.record.Commitments {
		set.Commitments = append(set.Commitments, &types.NewValidators_Commitment{Point: point})
	}
	return &types.Decree{Number: number, Kind: &types.Decree_NewValidators{NewValidators: set}}
}

func upgradeTo(number uint64, version uint32, height uint64) *types.Decree {
	return &types.Decree{Number: number, Kind: &types.Decree_Upgrade{Upgrade: &types.Upgrade{ProtocolVersion: version, Height: height}}}
}

func (c council) shares(statement []byte) (shares [][]byte) {
	for _, secret := range c.secrets {
		shares = append(shares, secret.SignStatement(statement))
	}
	return shares
}

func (c council) signOn(chain string, decree *types.Decree) []byte {
	signature, err := c.keys.RecoverStatement(decree.Statement(chain), c.shares(decree.Statement(chain)))
	if err != nil {
		panic(err)
	}
	return signature
}

func (c council) enact(decree *types.Decree) *types.Instruction {
	return enact(decree, c.signOn(chainID, decree))
}

func enact(decree *types.Decree, signature []byte) *types.Instruction {
	return instruction("enact", &types.Enact{Decree: decree, Signature: signature})
}

// interpolate evaluates the polynomial through the first members' signatures: at -1 for the group's, or at a member.
func interpolate(t *testing.T, signatures [][]byte, member int) []byte {
	space := bls12381.NewBLS12381Suite().G1()
	var points []*share.PubShare
	for i, raw := range signatures {
		point := space.Point()
		require.NoError(t, point.UnmarshalBinary(raw))
		points = append(points, &share.PubShare{I: i, V: point})
	}
	polynomial, err := share.RecoverPubPoly(space, points, len(points), len(points))
	require.NoError(t, err)
	raw, err := polynomial.Eval(member).V.MarshalBinary()
	require.NoError(t, err)
	return raw
}

// end finishes the open block as the application does, and opens the next.
func (c *casino) end() handlers.Changes {
	changes := c.live.block.End()
	require.Equal(c.t, changes, c.twin.block.End())
	c.wait(1)
	return changes
}

func TestANewSetTakesOverTwoBlocksLater(t *testing.T) {
	c := newCasino(t, founders.atGenesis)
	c.waitFor(5)
	changed := one[*types.ValidatorsChanged](t, c.do(alice, founders.enact(successors.takingOver(1))))
	requireSame(t, successors.from(7), changed.Group)
	c.refuse(alice, founders.enact(upgradeTo(2, 2, 100)), types.Reason_INVALID_DECREE)
	require.Equal(t, handlers.Changes{Leaving: [][]byte{addressOf(keyOf("v3"))}, Joining: [][]byte{addressOf(keyOf("v4"))}}, c.end())
	requireSame(t, founders.from(1), state.Get(c.live.view, c.chain().BeaconGroupKey(6)))
	requireSame(t, successors.from(7), state.Get(c.live.view, c.chain().BeaconGroupKey(7)))

	c.refuse(alice, founders.enact(upgradeTo(2, 2, 100)), types.Reason_INVALID_DECREE)
	require.Zero(t, c.end())
	c.refuse(alice, founders.enact(upgradeTo(2, 2, 100)), types.Reason_NO_QUORUM)
	c.refuse(alice, founders.enact(successors.takingOver(1)), types.Reason_INVALID_DECREE)
	c.refuse(alice, successors.enact(founders.takingOver(2)), types.Reason_INVALID_DECREE)
	c.do(alice, successors.enact(newCouncil(3, "v0", "v1", "v2", "v4").takingOver(2)))
	renewed := c.end()
	require.Empty(t, append(renewed.Leaving, renewed.Joining...), "a new key for the same validators")
}

func TestOnlyAQuorumOfTheValidatorsDecrees(t *testing.T) {
	c, decree := newCasino(t, founders.atGenesis), successors.takingOver(1)
	shares := founders.shares(decree.Statement(chainID))
	for _, signature := range [][]byte{
		nil, admin.Sign(decree.Statement(chainID))[:beacon.SignatureSize], shares[0], interpolate(t, shares[:2], -1),
		successors.signOn(chainID, decree), founders.signOn("another chain", decree), founders.signOn(chainID, upgradeTo(1, 2, 100)),
	} {
		c.refuse(admin, enact(decree, signature), types.Reason_NO_QUORUM)
	}
	c.refuse(admin, enact(nil, nil), types.Reason_INVALID_DECREE)
	c.refuse(admin, founders.enact(&types.Decree{Number: 1}), types.Reason_INVALID_DECREE)
	c.refuse(admin, founders.enact(successors.takingOver(2)), types.Reason_INVALID_DECREE)
	require.Zero(t, c.end())
	c.do(bob, enact(decree, interpolate(t, shares[:3], -1)))
}

func TestASetThatCouldNotMakeBeaconsIsRefused(t *testing.T) {
	c := newCasino(t, founders.atGenesis)
	edited := func(edit func(*types.NewValidators)) *types.Decree {
		decree := successors.takingOver(1)
		edit(decree.GetNewValidators())
		return decree
	}
	weak := newCouncil(2, "v0", "v1", "v2", "v4")
	weak.record.Validators[3] = make([]byte, 32)
	for _, bad := range []struct {
		cause  string
		decree *types.Decree
	}{
		{"member 3 has not proved", edited(func(set *types.NewValidators) { set.Members[3].Proof = nil })},
		{"member 3 has not proved", edited(func(set *types.NewValidators) {
			set.Members[3].Proof = interpolate(t, [][]byte{set.Members[0].Proof, set.Members[1].Proof, set.Members[2].Proof}, 3)
		})},
		{"member 0 has not proved", edited(func(set *types.NewValidators) { set.Members[3].Validator = addressOf(admin) })},
		{"member 0 has not proved", edited(func(set *types.NewValidators) { set.Members = successors.takingOver(2).GetNewValidators().Members })},
		{"needs 3 commitments", edited(func(set *types.NewValidators) { set.Commitments = set.Commitments[:2] })},
		{"1 to 200 members", edited(func(set *types.NewValidators) { set.Reset() })},
		{"member 3 has no usable consensus key", weak.takingOver(1)},
		{"member 2 is listed twice", newCouncil(2, "v0", "v1", "v0").takingOver(1)},
		{"needs a new key", newCouncil(1, "v0", "v1", "v2", "v4").takingOver(1)},
	} {
		_, err := c.send(admin, founders.enact(bad.decree))
		require.ErrorIs(t, err, types.Reason_INVALID_DECREE, bad.cause)
		require.ErrorContains(t, err, bad.cause)
	}
	require.Zero(t, c.end())
}

func TestAnUpgradeIsScheduledReplacedAndCancelled(t *testing.T) {
	c := newCasino(t, atVersion(1), founders.atGenesis)
	for _, bad := range []*types.Decree{upgradeTo(1, 1, 9), upgradeTo(1, 0, 9), upgradeTo(1, 2, 1), upgradeTo(1, 2, 0)} {
		c.refuse(alice, founders.enact(bad), types.Reason_INVALID_DECREE)
	}
	first := founders.enact(upgradeTo(1, 2, 2))
	requireSame(t, &types.Upgrade{ProtocolVersion: 2, Height: 2}, one[*types.UpgradeScheduled](t, c.do(alice, first)).Upgrade)
	require.Nil(t, one[*types.UpgradeScheduled](t, c.do(alice, founders.enact(upgradeTo(2, 0, 0)))).Upgrade)
	c.refuse(alice, first, types.Reason_INVALID_DECREE)
	require.Zero(t, c.end())

	c.do(alice, founders.enact(upgradeTo(3, 2, 3)))
	c.do(alice, founders.enact(upgradeTo(4, 3, 4)))
	require.Zero(t, c.end())
	require.EqualValues(t, 1, c.chain().ProtocolVersion)
	require.Equal(t, handlers.Changes{ProtocolVersion: 3}, c.end())
	require.EqualValues(t, 3, c.chain().ProtocolVersion)
	require.Nil(t, c.chain().Upgrade)
}
