package ceremony

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/boxman-chain/boxman/rng/beacon"
	"github.com/boxman-chain/boxman/types"
)

// admit authenticates a deal or a response, and returns its author's place, which must be empty.
func (c *Ceremony) admit(f *file, round []*file) (int, error) {
	author := c.place(f.Author)
	switch {
	case author < 0:
		return 0, fmt.Errorf("%.40q is not a participant", f.Author)
	case !c.vouches(author, f.kind(), f.receipt()):
		return 0, fmt.Errorf("%s did not sign this %s, or it was changed on the way", f.Author, f.kind())
	case round[author] == nil:
		return author, nil
	case bytes.Equal(round[author].receipt().Digest, f.receipt().Digest):
		return 0, fmt.Errorf("it repeats the %s of %s in %q; remove one", f.kind(), f.Author, round[author].name)
	default:
		return 0, fmt.Errorf("%s has signed two different %ss, this and %q", f.Author, f.kind(), round[author].name)
	}
}

func (c *Ceremony) vouches(author int, kind string, r receipt) bool {
	return c.Participants[author].signed(signedMessage(kind, c.ID, r.Digest), r.Signature)
}

func (c *Ceremony) addDeal(f *file) error {
	author, err := c.admit(f, c.deals)
	if err != nil {
		return err
	}
	if err := c.generation.Check(f.Deal.dealing()); err != nil {
		return fmt.Errorf("the deal of %s is bad: %w", f.Author, err)
	}
	if c.deals[author] = f; !slices.Contains(c.deals, nil) {
		c.next, err = c.generation.Group(c.dealings())
	}
	return err
}

func (c *Ceremony) dealings() (dealings []beacon.Dealing) {
	for _, f := range c.deals {
		dealings = append(dealings, f.Deal.dealing())
	}
	return dealings
}

func (c *Ceremony) addResponse(f *file) error {
	author, err := c.admit(f, c.responses)
	if err != nil {
		return err
	}
	if err := c.checkReceipts(f); err != nil {
		return err
	}
	switch accused := f.Response.Complaint; {
	case accused != "":
		return fmt.Errorf("%s says that the deal of %.40q gave it no valid share; one of the two is at fault, and the ceremony must start again", f.Author, accused)
	// A proof that has come before some deal is checked once that is in.
	case c.next != nil && c.next.VerifyStatementShare(author, c.proofStatement(author), f.Response.Proof) != nil:
		return fmt.Errorf("%s has not proved its share", f.Author)
	}
	c.responses[author] = f
	return nil
}

// checkReceipts makes sure that a response's author saw the deals that are in this folder.
func (c *Ceremony) checkReceipts(f *file) error {
	if len(f.Response.Deals) != len(c.deals) {
		return fmt.Errorf("%s responds to %d deals, not %d", f.Author, len(f.Response.Deals), len(c.deals))
	}
	for dealer, seen := range f.Response.Deals {
		switch ours, name := c.deals[dealer], c.Participants[dealer].Name; {
		case ours != nil && bytes.Equal(seen.Digest, ours.receipt().Digest):
		case !c.vouches(dealer, kindDeal, seen):
			return fmt.Errorf("%s responds to a deal that %s never signed", f.Author, name)
		case ours != nil:
			return fmt.Errorf("%s has signed two different deals, %q and the one that %s saw", name, ours.name, f.Author)
		}
	}
	return nil
}

// group is the new group as the chain records it. All deals must be in.
func (c *Ceremony) group() *types.BeaconGroup {
	return &types.BeaconGroup{Commitments: c.next.Commitments(), Validators: c.Plan.consensusKeys()}
}

func (c *Ceremony) proofStatement(member int) []byte {
	return c.group().ProofStatement(c.Plan.ChainID, c.Plan.decreeNumber(), member)
}

// Stage is what a ceremony waits for.
type Stage string

// The stages, in order. An upgrade has no deals or responses, and a genesis no approvals.
const (
	Joining    Stage = "plan"
	Dealing    Stage = "deals"
	Responding Stage = "responses"
	Approving  Stage = "approvals"
	Complete   Stage = "nothing"
)

// Waiting returns the stage, and those whose files for it are missing.
func (c *Ceremony) Waiting() (Stage, []string) {
	missing := func(round []*file, name func(int) string) (names []string) {
		for i, f := range round {
			if f == nil {
				names = append(names, name(i))
			}
		}
		return names
	}
	participant := func(i int) string { return c.Participants[i].Name }
	switch {
	case c.Plan == nil:
		return Joining, nil
	case slices.Contains(c.deals, nil):
		return Dealing, missing(c.deals, participant)
	case slices.Contains(c.responses, nil):
		return Responding, missing(c.responses, participant)
	case c.ApprovalsNeeded() > 0:
		return Approving, missing(c.approvals, func(i int) string { return c.validatorName(c.Plan.Decree.Validators[i]) })
	default:
		return Complete, nil
	}
}

// reached returns an error that says what is missing, unless the ceremony is at one of the stages.
func (c *Ceremony) reached(stages ...Stage) error {
	switch stage, missing := c.Waiting(); {
	case slices.Contains(stages, stage):
		return nil
	case stage == Joining:
		return errors.New("the folder has no plan yet")
	case stage == Approving:
		return fmt.Errorf("a quorum needs %d more of the approvals of %s", c.ApprovalsNeeded(), strings.Join(missing, ", "))
	default:
		return fmt.Errorf("the %s of %s are missing", stage, strings.Join(missing, ", "))
	}
}

// agreed makes sure that the folder's plan is the one that an operator has read and means to sign for.
func (c *Ceremony) agreed(id types.Hex) error {
	if c.Plan == nil {
		return c.reached(Dealing)
	}
	if !bytes.Equal(id, c.ID) {
		return fmt.Errorf("the folder's plan is not %s; do not go on before all operators see the same id", id)
	}
	return nil
}
