package tabs

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"

	"github.com/boxman-chain/boxman/client/gatewayapi"
	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

// A house that has lost moves can only forfeit, unless its player brings them back. The player needs none
// of them, so they are logged beside the book without a sync, and a log with a gap costs only the house.

// A loggedMove is a line of the log, which starts again with each leg.
type loggedMove struct {
	Index     uint32    `json:"index"`
	Move      types.Hex `json:"move"`
	Signature types.Hex `json:"signature"`
	Hash      types.Hex `json:"hash"`
	Receipt   types.Hex `json:"receipt"`
}

func (f file) moveLog() string { return string(f) + ".moves" }

func (f file) logMove(move loggedMove) error {
	flags := os.O_WRONLY | os.O_CREATE | os.O_APPEND
	if move.Index == 1 {
		flags |= os.O_TRUNC
	}
	log, err := os.OpenFile(f.moveLog(), flags, 0o600)
	if err != nil {
		return err
	}
	return errors.Join(json.NewEncoder(log).Encode(move), log.Close())
}

func (f file) loggedMoves() (map[uint32]loggedMove, error) {
	data, err := os.ReadFile(f.moveLog())
	moves := map[uint32]loggedMove{}
	for line := range bytes.Lines(data) {
		var move loggedMove
		if json.Unmarshal(line, &move) == nil {
			moves[move.Index] = move
		}
	}
	return moves, err
}

// GiveEvidence shows the house the last receipt of a signed tab, claimed or not, and gives it any moves
// up to there that it has lost. It returns how many it gave. It signs nothing.
func (t *Tab) GiveEvidence(ctx context.Context) (moves uint32, err error) {
	if err := t.find(ctx); err != nil {
		return 0, err
	}
	kept, err := t.file.load()
	if err == nil {
		err = kept.turnTo(t.now.Terms)
	}
	if err != nil {
		return 0, err
	}
	gateway, err := t.gateway(kept.Gateway)
	if err != nil {
		return 0, err
	}
	return kept.giveEvidence(ctx, gateway, t.now.Terms)
}

func (b *book) giveEvidence(ctx context.Context, gateway *gatewayapi.Client, terms *types.TabTerms) (given uint32, err error) {
	if b.Moves == 0 {
		return 0, nil
	}
	var has houseapi.EvidenceAnswer
	evidence := houseapi.Evidence{
		Player: types.Address(terms.Player), Currency: terms.Currency, Commitment: terms.Commitment, Index: b.Moves, Hash: b.Hash, Receipt: b.Receipt,
	}
	if err := gateway.Post(ctx, "/v1/tabs/evidence", evidence, &has); err != nil || has.Moves >= b.Moves {
		return 0, err
	}
	logged, err := b.file.loggedMoves()
	if err != nil {
		return 0, err
	}
	for from := has.Moves; from < b.Moves; from = evidence.Index {
		var last loggedMove
		evidence.Moves = nil
		for index, slots := from+1, uint32(0); index <= b.Moves; index++ {
			if slots += tab.Slots(logged[index].Move); slots > houseapi.MaxEvidenceMoves && index > from+1 {
				break
			}
			if last = logged[index]; last.Index == 0 {
				return given, fmt.Errorf("the house has lost move %d, and %s does not have it either", index, b.file.moveLog())
			}
			evidence.Moves = append(evidence.Moves, last.Move)
		}
		evidence.Index, evidence.Signature, evidence.Hash, evidence.Receipt = last.Index, last.Signature, last.Hash, last.Receipt
		if err := gateway.Post(ctx, "/v1/tabs/evidence", evidence, &has); err != nil {
			return given, err
		}
		given += evidence.Index - from
	}
	return given, nil
}
