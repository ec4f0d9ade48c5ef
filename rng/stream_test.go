package rng

import (
	"crypto/hmac"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"math"
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"
)

// plainDraw is the published format, written the slow and obvious way.
func plainDraw(serverSeed, clientSeed string, nonce, index uint64) uint32 {
	mac := hmac.New(sha256.New, []byte(serverSeed))
	_, _ = fmt.Fprintf(mac, "%s:%d:%d", clientSeed, nonce, index/8)
	return binary.BigEndian.Uint32(mac.Sum(nil)[index%8*4:])
}

func TestStreamIsPlainHMAC(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.StringN(0, 150, -1)
		serverSeed, clientSeed, nonce := text.Draw(t, "server"), text.Draw(t, "client"), rapid.Uint64().Draw(t, "nonce")
		stream := New(serverSeed, clientSeed, nonce)
		for index := range uint64(90) {
			require.Equal(t, index, stream.Draws())
			require.Equal(t, plainDraw(serverSeed, clientSeed, nonce, index), stream.Uint32())
		}
	})
}

func TestResumeAtEveryOffset(t *testing.T) {
	offsets := []uint64{1<<32 - 1, 1 << 35, math.MaxUint64 - 20}
	for offset := range uint64(100) {
		offsets = append(offsets, offset)
	}
	for _, offset := range offsets {
		stream := Resume("server", "client", math.MaxUint64, offset)
		for index := offset; index < offset+20; index++ {
			require.Equal(t, index, stream.Draws())
			require.Equal(t, plainDraw("server", "client", math.MaxUint64, index), stream.Uint32())
		}
	}
}

func TestASwitchedStreamKeepsNothingOfTheLastBet(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		stream := New("server seed", "", 0)
		for range 5 {
			clientSeed, nonce, start := rapid.String().Draw(t, "client seed"), rapid.Uint64().Draw(t, "nonce"), rapid.Uint64Range(0, 20).Draw(t, "start")
			stream.Switch(clientSeed, nonce, start)
			for i := range rapid.Uint64Range(0, 10).Draw(t, "draws") {
				require.Equal(t, plainDraw("server seed", clientSeed, nonce, start+i), stream.Uint32())
			}
		}
	})
}

func TestBelowScalesOneDraw(t *testing.T) {
	for _, limit := range []uint32{1, 6, 36, 52, 10001, math.MaxUint32} {
		stream := New("server", "client", uint64(limit))
		for index := range uint64(200) {
			want := big.NewInt(int64(plainDraw("server", "client", uint64(limit), index)))
			want.Mul(want, big.NewInt(int64(limit))).Div(want, big.NewInt(1<<32))
			require.Equal(t, want.Uint64(), uint64(stream.Below(limit)))
		}
	}
}

func TestCommitment(t *testing.T) {
	// The example of FIPS 180-2. The text is valid hex, and must not be decoded.
	require.Equal(t, "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad", Commitment("abc"))
	require.Equal(t, "ffe054fe7ae0cb6dc65c3af9b61d5209f439851db43d0ba5997337df154668eb", Commitment(strings.Repeat("a", 64)))
}

func BenchmarkFirstDraw(b *testing.B) {
	serverSeed := Commitment("benchmark")
	b.ReportAllocs()
	for nonce := uint64(1); b.Loop(); nonce++ {
		New(serverSeed, "client seed", nonce).Uint32()
	}
}

func BenchmarkFurtherDraw(b *testing.B) {
	stream := New(Commitment("benchmark"), "client seed", 1)
	b.ReportAllocs()
	for b.Loop() {
		stream.Uint32()
	}
}
