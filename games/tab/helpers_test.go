package tab_test

import (
	"cmp"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/games/dice"
	"github.com/boxman-chain/boxman/games/limbo"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

var (
	houseKey, betKey = types.KeyFromSeed([32]byte{1}), types.KeyFromSeed([32]byte{2})
	serverSeed       = tab.Seed(sha256.Sum256([]byte("server")))
	closeMove        = encode(tab.Move{Kind: tab.Close})
	rotateMove       = encode(tab.Move{Kind: tab.Rotate})
)

func settingsWithin(minBet, maxBet, maxProfit uint64) *types.TabSettings {
	settings := &types.TabSettings{
		ProtocolVersion: 1, Decimals: 8, Games: []*types.GameSettings{dice.Defaults(), limbo.Defaults(), blackjack.Defaults()},
		Windows: &types.TabWindows{AnswerMs: 3_600_000, CloseMs: 604_800_000},
	}
	for _, game := range []types.Game{types.Game_DICE, types.Game_LIMBO, types.Game_BLACKJACK, types.Game_PERFECT_PAIRS} {
		settings.Limits = append(settings.Limits, &types.Limits{Game: game, MinBet: minBet, MaxBet: maxBet, MaxProfit: maxProfit})
	}
	return settings
}

// newTerms has no limits but the two sides' money.
func newTerms(balance, houseStake uint64) *types.TabTerms {
	settings := settingsWithin(1, math.MaxUint64, math.MaxUint64)
	return &types.TabTerms{
		ChainId: "test", Id: 3, House: houseKey.Address().Bytes(), Player: types.Address{9}.Bytes(), Currency: "DBC", Number: 1,
		BetKey: betKey.Address().Bytes(), Settings: settings, SettingsHash: tab.SettingsHash(settings), Leg: 1,
		Balance: balance, HouseStake: houseStake, Commitment: serverSeed.Commitment(), NextCommitment: tab.Seed{}.Commitment(), ClientSeed: "leg",
	}
}

// A game is a leg with all that both sides keep of it. hashes[i] is hᵢ.
type game struct {
	*tab.Leg
	t      testing.TB
	moves  [][]byte
	hashes []tab.Hash
}

func newGame(t testing.TB, terms *types.TabTerms) *game {
	leg, err := tab.NewLeg(terms, serverSeed)
	require.NoError(t, err)
	return &game{Leg: leg, t: t, hashes: []tab.Hash{leg.Start}}
}

// play returns the result of the last move.
func (g *game) play(moves ...[]byte) (result tab.Result) {
	for _, move := range moves {
		var err error
		result, err = g.Play(move)
		require.NoError(g.t, err)
		g.moves, g.hashes = append(g.moves, move), append(g.hashes, g.Hash)
	}
	return result
}

// settlement has the first moves, and the signature on the last of them.
func (g *game) settlement(count int) *types.SettleTab {
	settle := &types.SettleTab{ServerSeed: serverSeed[:], Transcript: transcriptOf(g.moves[:count]...)}
	if count > 0 {
		settle.Signature = betKey.Sign(tab.MoveMessage(g.hashes[count-1], g.moves[count-1]))
	}
	return settle
}

func (g *game) claim(index uint32, move []byte) *types.TabClaim {
	if index == 0 {
		return &types.TabClaim{Move: move}
	}
	return &types.TabClaim{Index: index, Hash: g.hashes[index][:], Move: move}
}

// dealing returns a move's bytes with a client seed under which it draws cards of these ranks.
func (g *game) dealing(move tab.Move, ranks string) []byte {
	nonce, position := uint64(g.Nonce+1), uint64(0)
	if move.Kind == tab.Act {
		nonce, position = g.Hand.Nonce, g.Hand.Draws
	}
	for attempt := 0; ; attempt++ {
		move.ClientSeed = fmt.Sprint(attempt)
		var drawn []byte
		for i := range uint64(len(ranks)) {
			drawn = append(drawn, "23456789TTTTA"[draw(move.ClientSeed, nonce, position+i)*52>>32/4])
		}
		if string(drawn) == ranks {
			return encode(move)
		}
	}
}

// draw uses the standard library alone.
func draw(clientSeed string, nonce, position uint64) uint64 {
	mac := hmac.New(sha256.New, fmt.Appendf(nil, "%x", serverSeed[:]))
	fmt.Fprintf(mac, "%s:%d:%d", cmp.Or(clientSeed, "leg"), nonce, position/8)
	return uint64(binary.BigEndian.Uint32(mac.Sum(nil)[position%8*4:]))
}

func transcriptOf(moves ...[]byte) (transcript []byte) {
	for _, move := range moves {
		transcript = tab.AppendMove(transcript, move)
	}
	return transcript
}

func encode(move tab.Move) []byte {
	raw, err := move.Encode()
	if err != nil {
		panic(err)
	}
	return raw
}

// coinFlip pays 1.98 stakes above 50.
func coinFlip(stake uint64, clientSeed string) []byte {
	return encode(tab.Move{Kind: tab.Dice, Stake: stake, Threshold: 50_00, Above: true, ClientSeed: clientSeed})
}

func action(kind types.Blackjack_Action) tab.Move { return tab.Move{Kind: tab.Act, Action: kind} }

var longestFlip = coinFlip(100, strings.Repeat("x", 52))

func pick[T any](random *rand.Rand, options ...T) T { return options[random.IntN(len(options))] }

// randomMove is often at the edge of what a side can pay, and never ends the leg.
func randomMove(random *rand.Rand, leg *tab.Leg) []byte {
	amount := func() uint64 {
		most := pick(random, leg.Balance, leg.HouseStake, min(leg.Balance, leg.HouseStake)/8, math.MaxUint64)
		return most/pick[uint64](random, 1, 2, 4, 8, 25, 100) + pick[uint64](random, 0, 0, 1)
	}
	move := tab.Move{Kind: pick(random, tab.Dice, tab.Limbo, tab.Deal), Stake: amount(), ClientSeed: pick(random, "", fmt.Sprint("é:", random.Uint32()))}
	move.Threshold, move.Above = random.Uint32N(100_01), random.IntN(2) == 0
	move.Target, move.SideStake = pick(random, 2_00, random.Uint64N(10_00)), pick(random, 0, amount()/25)
	switch n := random.IntN(20); {
	case n == 0:
		return append([]byte{pick[byte](random, 0, 1, 2, 3, 7, 255)}, make([]byte, random.IntN(tab.MaxMoveBytes))...)
	case n == 1:
		move.Kind, move.Action = tab.Act, types.Blackjack_Action(random.IntN(8))
	case n < 12 && leg.Hand != nil:
		move.Kind, move.Action = tab.Act, pick(random, blackjack.Allowed(leg.Hand.Game)...)
	}
	return encode(move)
}
