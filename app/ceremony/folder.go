package ceremony

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/boxman-chain/boxman/internal/atomicfile"
	"github.com/boxman-chain/boxman/rng/beacon"
	"github.com/boxman-chain/boxman/types"
)

// Ceremony is what a folder held when it was opened or last added to, all of it checked.
type Ceremony struct {
	// Plan and ID are nil until there is a plan.
	Plan *Plan
	ID   types.Hex
	// Participants are the plan's, or else those who have joined so far, by name.
	Participants []Participant

	dir    string
	joined []*file
	// These are by participant, and approvals by present validator, with nil for what is missing.
	deals, responses, approvals []*file

	generation beacon.Generation
	// present approves a decree. next is what the deals make, once all are in.
	present, next *beacon.Group
}

// Open reads and checks a folder's *.json files, whatever they are called. Its error names each bad one.
func Open(dir string) (*Ceremony, error) {
	files, err := readFolder(dir)
	if err != nil {
		return nil, err
	}
	c := &Ceremony{dir: dir}
	if err := c.addAll(files); err != nil {
		return nil, err
	}
	return c, nil
}

func readFolder(dir string) (files []*file, _ error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, err
	}
	entries = slices.DeleteFunc(entries, func(entry fs.DirEntry) bool {
		return strings.HasPrefix(entry.Name(), ".") || !strings.EqualFold(filepath.Ext(entry.Name()), ".json")
	})
	if len(entries) > maxFiles {
		return nil, fmt.Errorf("a ceremony has at most %d files, and %s has %d", maxFiles, dir, len(entries))
	}
	var faults []error
	for _, entry := range entries {
		f, err := readFile(dir, entry.Name())
		if err != nil {
			faults = append(faults, fmt.Errorf("%q: %w", entry.Name(), err))
		}
		files = append(files, f)
	}
	return files, errors.Join(faults...)
}

func readFile(dir, name string) (*file, error) {
	limit := int64(maxFileBytes)
	if name == planFile {
		limit = maxPlanBytes
	}
	data, err := readBounded(filepath.Join(dir, name), limit)
	if err != nil {
		return nil, err
	}
	f, err := parseFile(data)
	if err == nil {
		f.name = name
	}
	return f, err
}

// addAll goes kind by kind, since each is judged by those before it.
func (c *Ceremony) addAll(files []*file) error {
	for _, kind := range []string{kindPlan, kindParticipant, kindDeal, kindResponse, kindApproval} {
		var faults []error
		for _, f := range files {
			if f.kind() == kind {
				faults = append(faults, c.add(f))
			}
		}
		if err := errors.Join(faults...); err != nil {
			return err
		}
	}
	return nil
}

func (c *Ceremony) add(f *file) error {
	var err error
	switch {
	case f.Plan != nil:
		err = c.adopt(f.Plan)
	case f.Participant != nil:
		err = c.addParticipant(f)
	case c.Plan == nil:
		err = fmt.Errorf("it needs its %s, which is missing", planFile)
	case !bytes.Equal(f.PlanID, c.ID):
		err = fmt.Errorf("this %s of %.64q belongs to another plan", f.kind(), f.by())
	case f.Deal != nil:
		err = c.addDeal(f)
	case f.Response != nil:
		err = c.addResponse(f)
	default:
		err = c.addApproval(f)
	}
	if err != nil {
		return f.faultf("%w", err)
	}
	return nil
}

func (c *Ceremony) adopt(plan *Plan) (err error) {
	if c.Plan != nil {
		return errors.New("the folder holds two plans")
	}
	if err := plan.check(); err != nil {
		return err
	}
	c.Plan, c.ID, c.Participants = plan, digest(plan), plan.Participants
	c.deals, c.responses = make([]*file, len(c.Participants)), make([]*file, len(c.Participants))
	c.generation.Session = [32]byte(c.ID)
	for _, p := range c.Participants {
		c.generation.Keys = append(c.generation.Keys, p.EncryptionKey)
	}
	if plan.Decree != nil {
		c.approvals = make([]*file, len(plan.Decree.Validators))
		c.present, err = plan.Decree.group()
	}
	return err
}

func (c *Ceremony) addParticipant(f *file) error {
	p := *f.Participant
	if err := p.check(); err != nil {
		return err
	}
	if i := slices.IndexFunc(c.joined, func(other *file) bool { return other.Participant.Name == p.Name }); i >= 0 {
		return fmt.Errorf("%s has joined in %q already", p.Name, c.joined[i].name)
	}
	c.joined = append(c.joined, f)
	if c.Plan == nil {
		c.Participants = append(c.Participants, p)
		slices.SortFunc(c.Participants, func(a, b Participant) int { return strings.Compare(a.Name, b.Name) })
		return checkDistinct(c.Participants)
	}
	if i := c.place(p.Name); i < 0 || !bytes.Equal(digest(p), digest(c.Participants[i])) {
		return fmt.Errorf("the plan does not have %s as this file does", p.Name)
	}
	return nil
}

func (c *Ceremony) place(name string) int {
	return slices.IndexFunc(c.Participants, func(p Participant) bool { return p.Name == name })
}

// send publishes a file and checks the folder again, since files that came early may depend on this one.
func (c *Ceremony) send(f *file) (added []string, _ error) {
	if err := c.publish(f); err != nil {
		return nil, err
	}
	reopened, err := Open(c.dir)
	if err == nil {
		*c = *reopened
	}
	return []string{f.name}, err
}

// publish adds a file to the folder. It never replaces one that holds something else.
func (c *Ceremony) publish(f *file) error {
	if _, err := os.Lstat(filepath.Join(c.dir, f.name)); err == nil {
		if there, err := readFile(c.dir, f.name); err != nil || !bytes.Equal(digest(there), digest(f)) {
			return f.faultf("that name is needed for a new %s; rename the file", f.kind())
		}
	}
	return c.write(f)
}

// write does without hard links, which shared drives often lack.
func (c *Ceremony) write(f *file) error {
	return atomicfile.Write(filepath.Join(c.dir, f.name), f.encode(), 0o644)
}
