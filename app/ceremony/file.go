// Package ceremony lets operators who do not trust each other make a beacon key and decide things together,
// by exchanging the files of one folder.
//
// Each operator joins, somebody drafts a plan, every participant deals, and every participant responds
// with a proof of its share. That gives a genesis, or a decree for the present validators to approve.
// No file holds a secret in clear, every step can be repeated, and one bad file stops everything.
package ceremony

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/boxman-chain/boxman/rng/beacon"
	"github.com/boxman-chain/boxman/types"
)

const (
	fileVersion  = 1
	planFile     = "plan.json"
	maxPlanBytes = 16 << 20
	// maxFileBytes is about three times a deal among the most participants.
	maxFileBytes    = 256 << 10
	maxParticipants = 200
	maxFiles        = 4*maxParticipants + 1
)

// A file holds one of five things. What is signed and hashed is its content, not its layout.
type file struct {
	Version int       `json:"boxmanCeremony"`
	PlanID  types.Hex `json:"planId,omitempty"`
	// Author and Signature belong to a deal or a response.
	Author string `json:"author,omitempty"`

	Participant *Participant `json:"participant,omitempty"`
	Plan        *Plan        `json:"plan,omitempty"`
	Deal        *deal        `json:"deal,omitempty"`
	Response    *response    `json:"response,omitempty"`
	Approval    *approval    `json:"approval,omitempty"`

	Signature types.Hex `json:"signature,omitempty"`

	name string
}

type deal struct {
	Commitments []types.Hex `json:"commitments"`
	Shares      []types.Hex `json:"encryptedShares"`
}

func (d *deal) dealing() beacon.Dealing {
	return beacon.Dealing{Commitments: convert[[]byte](d.Commitments), Shares: convert[[]byte](d.Shares)}
}

// A response has either a proof or a complaint.
type response struct {
	// Deals are those that the author saw. With its signature, each would convict a dealer who has made two.
	Deals []receipt `json:"deals"`
	Proof types.Hex `json:"proof,omitempty"`
	// Complaint names a dealer whose share for the author is not valid.
	Complaint string `json:"complaint,omitempty"`
}

type receipt struct {
	Digest    types.Hex `json:"digest"`
	Signature types.Hex `json:"signature"`
}

// An approval is a present validator's share of the signature on a decree.
type approval struct {
	Validator types.Hex `json:"validator"`
	Share     types.Hex `json:"share"`
}

const (
	kindParticipant = "participant"
	kindPlan        = "plan"
	kindDeal        = "deal"
	kindResponse    = "response"
	kindApproval    = "approval"
)

// kind is empty unless the file holds exactly one thing.
func (f *file) kind() string {
	held := []bool{f.Participant != nil, f.Plan != nil, f.Deal != nil, f.Response != nil, f.Approval != nil}
	first := slices.Index(held, true)
	if first < 0 || slices.Contains(held[first+1:], true) {
		return ""
	}
	return []string{kindParticipant, kindPlan, kindDeal, kindResponse, kindApproval}[first]
}

// by says who the file claims to come from.
func (f *file) by() string {
	if f.Approval != nil {
		return f.Approval.Validator.String()
	}
	return f.Author
}

func (f *file) receipt() receipt {
	unsigned := *f
	unsigned.Signature = nil
	return receipt{digest(unsigned), f.Signature}
}

func (f *file) faultf(format string, args ...any) error {
	return fmt.Errorf("%q: %w", f.name, fmt.Errorf(format, args...))
}

func (f *file) encode() []byte { return append(must(json.MarshalIndent(f, "", "  ")), '\n') }

func digest(content any) types.Hex {
	sum := sha256.Sum256(must(json.Marshal(content)))
	return sum[:]
}

func signedMessage(kind string, planID, digest []byte) []byte {
	return slices.Concat([]byte("boxman/ceremony/v1\x00"+kind+"\x00"), planID, digest)
}

// must is for encoding what has been parsed or checked, which cannot fail.
func must(data []byte, err error) []byte {
	if err != nil {
		panic(err)
	}
	return data
}

func convert[To, From ~[]byte](list []From) []To {
	converted := make([]To, len(list))
	for i, item := range list {
		converted[i] = To(item)
	}
	return converted
}

func parseFile(data []byte) (*file, error) {
	data = bytes.TrimPrefix(data, []byte("\ufeff"))
	var head struct {
		Version int `json:"boxmanCeremony"`
	}
	// The decoder's error is dropped, because a stray file may be a secret.
	if json.Unmarshal(data, &head) != nil || head.Version == 0 {
		return nil, errors.New("it is not a ceremony's file, or it is damaged or still being copied")
	}
	if head.Version != fileVersion {
		return nil, fmt.Errorf("it has version %d, and this boxman reads only version %d", head.Version, fileVersion)
	}
	f, decoder := new(file), json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	err := decoder.Decode(f)
	if err == nil {
		_, err = json.Marshal(f) // some times can be read but not written
	}
	if err != nil {
		return nil, fmt.Errorf("it is damaged: %.200w", err)
	}
	if f.kind() == "" {
		return nil, errors.New("it must hold one participant, plan, deal, response or approval")
	}
	// Operators read a plan's text. JSON lets a second, disguised key replace the one that they have read.
	if f.Plan != nil && !sameJSON(data, f.encode()) {
		return nil, errors.New("it has been edited since it was drafted")
	}
	return f, nil
}

// sameJSON compares two valid documents, white space aside.
func sameJSON(a, b []byte) bool {
	var compactA, compactB bytes.Buffer
	return json.Compact(&compactA, a) == nil && json.Compact(&compactB, b) == nil && bytes.Equal(compactA.Bytes(), compactB.Bytes())
}

// readBounded refuses a pipe or a device before opening it, which could wait for ever.
func readBounded(path string, limit int64) ([]byte, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, err
	}
	if !info.Mode().IsRegular() || info.Size() > limit {
		return nil, fmt.Errorf("it is not a plain file of at most %d bytes", limit)
	}
	source, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer source.Close()
	return io.ReadAll(io.LimitReader(source, limit))
}
