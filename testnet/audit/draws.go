package audit

import (
	"crypto/hmac"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"slices"

	"github.com/boxman-chain/boxman/types"
)

// Stream gives the draw at an index. It is computed with the standard library alone.
type Stream func(index uint64) uint64

// NewStream returns the draws under a server seed.
func NewStream(seed [32]byte, clientSeed string, nonce uint64) Stream {
	return func(index uint64) uint64 {
		mac := hmac.New(sha256.New, []byte(hex.EncodeToString(seed[:])))
		fmt.Fprintf(mac, "%s:%d:%d", clientSeed, nonce, index/8)
		return uint64(binary.BigEndian.Uint32(mac.Sum(nil)[index%8*4:]))
	}
}

// WagerStream returns the draws of a wager on chain.
func WagerStream(beacon []byte, player types.Address, text string, nonce uint64) Stream {
	return NewStream(sha256.Sum256(beacon), player.String()+"/"+text, nonce)
}

// Below scales a draw to a number under a limit.
func (s Stream) Below(index, limit uint64) uint32 { return uint32(s(index) * limit >> 32) }

// DiceRoll is in hundredths.
func (s Stream) DiceRoll() uint32 { return s.Below(0, 100_01) }

// LimboResult is in hundredths.
func (s Stream) LimboResult(rtp uint32) uint64 {
	draw := s(0)
	if draw == 0 {
		return 1<<64 - 1
	}
	return max(1_00, uint64(rtp)<<32/100/draw)
}

// Throw writes two dice as one number: 34 is a three and a four.
func (s Stream) Throw() uint32 { return 10*(1+s.Below(0, 6)) + 1 + s.Below(1, 6) }

// RollSeed returns the server seed of a round of craps.
func RollSeed(beacon []byte, currency string, round uint64) [32]byte {
	return tableSeed("roll", beacon, currency, round)
}

func tableSeed(tag string, beacon []byte, currency string, round uint64) [32]byte {
	return sha256.Sum256(binary.BigEndian.AppendUint64(fmt.Appendf(nil, "boxman/%s/v1\x00%s%s\x00", tag, beacon, currency), round))
}

// TableThrow returns the dice of a table's round, as Throw does.
func TableThrow(beacon []byte, currency string, round uint64) uint32 {
	return NewStream(RollSeed(beacon, currency, round), currency, round).Throw()
}

// A deck deals a stream's draws in turn.
type deck struct {
	stream Stream
	drawn  uint64
}

func (d *deck) Below(limit uint32) uint32 {
	d.drawn++
	return d.stream.Below(d.drawn-1, uint64(limit))
}

// take draws from an ascending list, and puts nothing back.
func (d *deck) take(list []uint32, count int) (taken []uint32) {
	for range count {
		left := without(list, taken)
		taken = append(taken, left[d.Below(uint32(len(left)))])
	}
	return taken
}

func numbers(first, count uint32) (list []uint32) {
	for i := range count {
		list = append(list, first+i)
	}
	return list
}

func without(list, some []uint32) []uint32 {
	return slices.DeleteFunc(slices.Clone(list), func(item uint32) bool { return slices.Contains(some, item) })
}
