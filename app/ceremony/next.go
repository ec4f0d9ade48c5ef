package ceremony

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"slices"

	"github.com/boxman-chain/boxman/app/node"
	"github.com/boxman-chain/boxman/rng/beacon"
	"github.com/boxman-chain/boxman/types"
)

// Next takes every step that a participant can take now under the plan with this id: it deals, and once
// all have dealt it stores its share and responds. It returns the names of the files that it has added.
func (c *Ceremony) Next(home node.Home, id types.Hex) (added []string, err error) {
	if err := c.agreed(id); err != nil {
		return nil, err
	}
	if added, err = c.contribute(home, kindDeal, c.deals, c.makeDeal); err != nil || c.next == nil {
		return added, err
	}
	more, err := c.contribute(home, kindResponse, c.responses, c.makeResponse)
	return append(added, more...), errors.Join(err, c.forgetKey(vault(home)))
}

// contribute puts the home's file for one round in the folder, and makes it only if it never has.
func (c *Ceremony) contribute(home node.Home, kind string, round []*file, fill func(node.Home, secret, *file) error) ([]string, error) {
	own, err := vault(home).signed(c.ID, kind)
	if err == nil && own == nil {
		own, err = c.compose(home, fill)
	}
	if err != nil {
		return nil, err
	}
	if slices.ContainsFunc(round, func(f *file) bool { return f != nil && bytes.Equal(digest(f), digest(own)) }) {
		return nil, nil
	}
	// A complaint is published although it stops the ceremony, so that the others learn why.
	return c.send(own)
}

func (c *Ceremony) compose(home node.Home, fill func(node.Home, secret, *file) error) (*file, error) {
	key, place, err := c.seat(vault(home))
	if err != nil {
		return nil, err
	}
	if place < 0 {
		return nil, fmt.Errorf("%s is not a participant in this plan, or has used its secret in another since it joined", home)
	}
	f := &file{Version: fileVersion, PlanID: c.ID, Author: c.Participants[place].Name}
	if err := fill(home, key, f); err != nil {
		return nil, err
	}
	return vault(home).sign(key, f)
}

// seat returns a home's secret and its place in the plan, or -1.
func (c *Ceremony) seat(v vault) (secret, int, error) {
	key, err := v.key()
	if errors.Is(err, fs.ErrNotExist) {
		return nil, -1, nil
	}
	if err != nil {
		return nil, -1, err
	}
	return key, slices.IndexFunc(c.Participants, func(p Participant) bool { return key.signer().Address().Is(p.SigningKey) }), nil
}

func (c *Ceremony) makeDeal(_ node.Home, key secret, f *file) error {
	dealing, err := c.generation.Deal(key.seed())
	f.Deal = &deal{convert[types.Hex](dealing.Commitments), convert[types.Hex](dealing.Shares)}
	return err
}

// makeResponse stores the share before its proof exists, so that nobody counts on a share that a crash could lose.
func (c *Ceremony) makeResponse(home node.Home, key secret, f *file) error {
	f.Response = new(response)
	for _, dealt := range c.deals {
		f.Response.Deals = append(f.Response.Deals, dealt.receipt())
	}
	share, err := c.generation.Share(key.seed(), c.dealings())
	if bad, complains := errors.AsType[beacon.BadDealing](err); complains {
		f.Response.Complaint = c.Participants[bad.Dealer].Name
		return nil
	}
	if err != nil {
		return err
	}
	f.Response.Proof = share.SignStatement(c.proofStatement(share.Member()))
	return home.AddShare(c.Plan.decreeNumber(), c.next.Key(), share)
}

// forgetKey deletes the secret once the home has responded. One that belongs to a later ceremony stays.
func (c *Ceremony) forgetKey(v vault) error {
	response, err := v.signed(c.ID, kindResponse)
	if err != nil || response == nil {
		return err
	}
	if _, place, err := c.seat(v); err != nil || place < 0 {
		return err
	}
	return v.forgetKey()
}

// heldShare returns a home's share of a group's key, or nil.
func heldShare(home node.Home, group *beacon.Group) (*beacon.Secret, error) {
	shares, err := home.Shares()
	if i := slices.IndexFunc(shares, group.Holds); i >= 0 {
		return shares[i], nil
	}
	return nil, err
}
