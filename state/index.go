package state

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"slices"

	"github.com/cosmos/iavl"

	"github.com/boxman-chain/boxman/state/internal/tree"
	"github.com/boxman-chain/boxman/types"
)

// The indexes are a node's own finding aids. They are written in the block's batch but lie outside
// the tree, so a bet pays for no second tree key, and no rule may read them.
const (
	// Then the currency, a zero byte and the address; it holds the last settled round.
	seatIndex = "xs"
	// The same for tickets, with the game in two bytes first; it holds the round before the ticket's.
	ticketIndex = "xt"
	// Then the bet's id; it holds the height at which it settled.
	betIndex = "xb"
	// Then a height; it holds the ids of the bets settled there, so that their entries can be deleted.
	settledIndex = "xh"

	// maxUnsettledScan bounds the work of one Unsettled call.
	maxUnsettledScan = 16 * types.MaxPlayersPerSettle
)

// NoteSettled records, for BetHeight, that this block settles a bet.
func (v *View) NoteSettled(betID uint64) { v.settledBets = append(v.settledBets, betID) }

// BetHeight returns the height of the block that settled a bet, or 0.
func (s *Store) BetHeight(betID uint64) (uint64, error) {
	value, err := s.disk.Get(betIndexKey(betID))
	if value == nil {
		return 0, err
	}
	return binary.BigEndian.Uint64(value), nil
}

// Unsettled returns, in address order, players with standing bets who have missed a roll up to
// the query's round. A page that is cut short says where to go on.
func (s *Store) Unsettled(query *types.UnsettledQuery) (*types.UnsettledPage, error) {
	if s.Committed().Height == 0 {
		return new(types.UnsettledPage), nil
	}
	table := tableIndexKey(types.TableOf(query))
	prefix := table + "\x00"
	seats, err := s.disk.Iterator([]byte(prefix+string(query.After)+"\x00"), []byte(table+"\x01"))
	if err != nil {
		return nil, err
	}
	page := new(types.UnsettledPage)
	for scanned := 1; seats.Valid(); scanned++ {
		player := seats.Key()[len(prefix):]
		if binary.BigEndian.Uint64(seats.Value()) < query.RoundId {
			page.Players = append(page.Players, player)
		}
		if scanned == maxUnsettledScan {
			page.Next = player
			break
		}
		seats.Next()
	}
	return page, errors.Join(seats.Error(), seats.Close())
}

func (s *Store) indexSeats(e *entry) error {
	account, isAccount := e.kept.record.(*types.Account)
	if !isAccount {
		return nil
	}
	stored, _ := e.stored.(*types.Account)
	player := e.key[len(types.AccountPrefix):]
	for _, wallet := range account.Wallets {
		was, now := standingBets(stored.Wallet(wallet.Currency)), standingBets(wallet)
		for _, gone := range was {
			if !slices.Contains(now, gone) {
				if err := s.disk.held.Delete(gone.indexKey(player), nil); err != nil {
					return err
				}
			}
		}
		for _, come := range now {
			if !slices.Contains(was, come) {
				if err := s.disk.held.Set(come.indexKey(player), binary.BigEndian.AppendUint64(nil, come.settledRound), nil); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

// A standingBet is a seat or a ticket that a later round's settlement will change.
type standingBet struct {
	table        types.TableID
	settledRound uint64
}

func standingBets(wallet *types.Wallet) (bets []standingBet) {
	if seat := wallet.GetSeat(); seat.Standing() {
		bets = append(bets, standingBet{types.TableID{Game: types.Game_CRAPS, Currency: wallet.Currency}, seat.LastSettledRound})
	}
	for _, ticket := range wallet.GetTickets() {
		bets = append(bets, standingBet{types.TableID{Game: ticket.Terms.Game(), Currency: wallet.Currency}, ticket.RoundId - 1})
	}
	return bets
}

func (b standingBet) indexKey(player string) []byte {
	return []byte(tableIndexKey(b.table) + "\x00" + player)
}

func tableIndexKey(table types.TableID) string {
	if table.Game == types.Game_CRAPS {
		return seatIndex + table.Currency
	}
	return string(binary.BigEndian.AppendUint16([]byte(ticketIndex), uint16(table.Game))) + table.Currency
}

// rebuildSeats replaces the indexes of seats and tickets by those of a tree.
func (s *Store) rebuildSeats(root tree.Root) error {
	if err := s.disk.held.DeleteRange([]byte(seatIndex), []byte(ticketIndex+"\xff"), nil); err != nil {
		return err
	}
	return eachNode(s.log.Export(root.Ref), func(node *iavl.ExportNode) error {
		if node.Height > 0 || !bytes.HasPrefix(node.Key, []byte(types.AccountPrefix)) {
			return nil
		}
		account, err := types.DecodeRecord[types.Account](node.Value)
		if err != nil {
			return err
		}
		return s.indexSeats(&entry{key: string(node.Key), kept: version{record: account}})
	})
}

func (s *Store) indexBets(betIDs []uint64, height uint64) error {
	if len(betIDs) == 0 {
		return nil
	}
	value := binary.BigEndian.AppendUint64(nil, height)
	var steps []byte
	var previous uint64
	for _, id := range betIDs {
		if err := s.disk.held.Set(betIndexKey(id), value, nil); err != nil {
			return err
		}
		steps, previous = binary.AppendVarint(steps, int64(id-previous)), id
	}
	return s.disk.held.Set(settledIndexKey(height), steps, nil)
}

// forgetBets undoes the indexBets of a committed height.
func (s *Store) forgetBets(height uint64) error {
	steps, err := s.disk.Get(settledIndexKey(height))
	if steps == nil {
		return err
	}
	for id := uint64(0); len(steps) > 0; {
		step, size := binary.Varint(steps)
		if size <= 0 {
			return fmt.Errorf("the bet index of height %d is damaged", height)
		}
		id, steps = id+uint64(step), steps[size:]
		if err := s.disk.held.Delete(betIndexKey(id), nil); err != nil {
			return err
		}
	}
	return s.disk.held.Delete(settledIndexKey(height), nil)
}

func betIndexKey(betID uint64) []byte { return binary.BigEndian.AppendUint64([]byte(betIndex), betID) }

func settledIndexKey(height uint64) []byte {
	return binary.BigEndian.AppendUint64([]byte(settledIndex), height)
}
