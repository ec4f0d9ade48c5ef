package tab_test

import (
	"encoding/json"
	"os"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

// vectors come from a second implementation of docs/tab-protocol.md, which shares no code with this one.
type vectors struct {
	KeySeeds               map[string]types.Hex
	Settings, SettingsHash types.Hex
	Offer                  struct {
		ExpiryHeight       uint64
		Message, Signature types.Hex
	}
	Login struct {
		Host, Challenge string
		Signature       types.Hex
	}
	Legs []vectorLeg
}

type vectorLeg struct {
	Terms struct {
		ChainID, Currency, ClientSeed                     string
		ID, Number, Leg, Balance, HouseStake              uint64
		House, Player, BetKey, Commitment, NextCommitment types.Hex
	}
	ServerSeed, H0, Transcript types.Hex
	Balance, HouseStake        uint64
	Moves                      []struct {
		About                                  string
		Move, Result, Hash, Signature, Receipt types.Hex
	}
}

func readVectors(t testing.TB) (v vectors) {
	text, err := os.ReadFile("testdata/vectors.json")
	require.NoError(t, err)
	require.NoError(t, json.Unmarshal(text, &v))
	require.Len(t, v.Legs, 2)
	return v
}

func (v vectors) key(name string) types.Key { return types.KeyFromSeed([32]byte(v.KeySeeds[name])) }

func (v vectors) terms(leg vectorLeg) *types.TabTerms {
	t := leg.Terms
	return &types.TabTerms{
		ChainId: t.ChainID, Id: t.ID, House: t.House, Player: t.Player, Currency: t.Currency, Number: t.Number, BetKey: t.BetKey,
		Settings: settingsWithin(10, 50_000, 1_000_000), SettingsHash: v.SettingsHash, Leg: t.Leg, Balance: t.Balance, HouseStake: t.HouseStake,
		Commitment: t.Commitment, NextCommitment: t.NextCommitment, ClientSeed: t.ClientSeed,
	}
}

func requireBytes(t *testing.T, want types.Hex, got []byte, about string) {
	t.Helper()
	require.Equal(t, want.String(), types.Hex(got).String(), about)
}

func TestVectorsOfSettingsOfferAndLogin(t *testing.T) {
	v := readVectors(t)
	terms := v.terms(v.Legs[0])
	requireBytes(t, v.Settings, types.Encode(terms.Settings), "settings")
	requireBytes(t, v.SettingsHash, tab.SettingsHash(terms.Settings), "their hash")
	offer := &types.TabOffer{
		House: terms.House, Player: terms.Player, Currency: terms.Currency, Number: terms.Number, Escrow: terms.Balance, HouseStake: terms.HouseStake,
		SettingsHash: terms.SettingsHash, Commitment: terms.Commitment, NextCommitment: terms.NextCommitment, ExpiryHeight: v.Offer.ExpiryHeight,
	}
	requireBytes(t, v.Offer.Message, types.Encode(offer), "offer")
	requireBytes(t, v.Offer.Signature, v.key("house").Sign(tab.OfferMessage(terms.ChainId, offer)), "its signature")
	requireBytes(t, v.Login.Signature, v.key("player").Sign(tab.LoginMessage(terms.ChainId, v.Login.Host, v.Login.Challenge)), "login")
}

func TestVectorsOfEveryMove(t *testing.T) {
	v, kinds := readVectors(t), map[tab.Kind]bool{}
	for _, want := range v.Legs {
		leg, err := tab.NewLeg(v.terms(want), tab.Seed(want.ServerSeed))
		require.NoError(t, err)
		requireBytes(t, want.H0, leg.Start[:], "h₀")
		var transcript []byte
		for _, step := range want.Moves {
			requireBytes(t, step.Signature, v.key("betKey").Sign(tab.MoveMessage(leg.Hash, step.Move)), step.About)
			result, err := leg.Play(step.Move)
			require.NoError(t, err)
			requireBytes(t, step.Result, result.Append(nil), step.About)
			requireBytes(t, step.Hash, leg.Hash[:], step.About)
			requireBytes(t, step.Receipt, v.key("house").Sign(tab.ReceiptMessage(leg.Start, leg.Moves, leg.Hash)), step.About)
			require.NoError(t, tab.CheckClaim(leg.Terms, &types.TabClaim{Index: leg.Moves, Hash: step.Hash}, step.Receipt))

			read, err := tab.DecodeResult(step.Result)
			require.NoError(t, err)
			requireBytes(t, step.Result, read.Append(nil), step.About)
			if move, err := tab.DecodeMove(step.Move); err == nil {
				requireBytes(t, step.Move, encode(move), step.About)
				kinds[move.Kind] = true
			}
			transcript = tab.AppendMove(transcript, step.Move)
		}
		requireBytes(t, want.Transcript, transcript, "transcript")
	}
	require.Len(t, kinds, int(tab.Rotate))
}

func TestVectorsSettle(t *testing.T) {
	v := readVectors(t)
	for _, want := range v.Legs {
		settle := &types.SettleTab{ServerSeed: want.ServerSeed, Transcript: want.Transcript, Signature: want.Moves[len(want.Moves)-1].Signature}
		leg, _, err := tab.Settle(v.terms(want), nil, settle)
		require.NoError(t, err)
		require.Equal(t, []uint64{want.Balance, want.HouseStake}, []uint64{leg.Balance, leg.HouseStake})
	}
}
