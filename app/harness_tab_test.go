package app_test

import (
	"crypto/sha256"
	"fmt"
	"math"
	"strings"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/types"
)

// A channel is a tab's first leg. Its house is the dealer or the admin, and the player's own key signs moves.
type channel struct {
	*replica
	house, player types.Key
	seed          tab.Seed
	leg           *tab.Leg
	transcript    []byte
	lastMove      []byte // what the last signature is on
}

func dealersHouseRole() *types.Grant {
	return &types.Grant{Role: types.Grant_HOUSE, Address: dealer.Address().Bytes()}
}

// startWithHouse returns a replica on which the dealer is a house too.
func (c *chain) startWithHouse() *replica {
	c.genesis.Roles = append(c.genesis.Roles, dealersHouseRole())
	return c.start()
}

// next signs with the first nonce above those in blocks, plus skip.
func (r *replica) next(key types.Key, skip int, instruction *types.Instruction) []byte {
	return sign(key, r.account(key).NextNonce+uint64(skip), instruction)
}

// do runs a block with one instruction, which must be accepted.
func (r *replica) do(key types.Key, instruction *types.Instruction) {
	r.t.Helper()
	require.Equal(r.t, []types.Reason{types.Reason_ACCEPTED}, r.run(r.next(key, 0, instruction)))
}

// toTheCap fills an account's place in the mempool.
func (r *replica) toTheCap(key types.Key, limit int) (txs [][]byte) {
	for i := range limit {
		txs = append(txs, r.next(key, i, deposit(1)))
	}
	r.offer(txs...)
	require.Equal(r.t, types.Reason_ACCOUNT_BUSY, r.check(r.next(key, limit, deposit(1))))
	return txs
}

func (r *replica) takeTheHouseRole() {
	for _, role := range []types.Grant_Role{types.Grant_HOUSE, types.Grant_DEALER} {
		r.do(admin, &types.Instruction{Kind: &types.Instruction_RevokeRole{RevokeRole: &types.Grant{Role: role, Address: dealer.Address().Bytes()}}})
	}
}

func (r *replica) tab(player types.Key) *types.Tab {
	return state.Get(r.store.Committed().View(), types.TabKey(player.Address(), "DBC"))
}

func (r *replica) openTab(house, player types.Key) *channel {
	chain, seed := state.Get(r.store.Committed().View(), types.ChainKey), tab.Seed(sha256.Sum256(fmt.Append(nil, r.height())))
	offer := &types.TabOffer{
		House: house.Address().Bytes(), Player: player.Address().Bytes(), Currency: "DBC", Number: r.account(player).TabsOpened + 1,
		Escrow: 100 * testnet.Chip, HouseStake: 100 * testnet.Chip, SettingsHash: tab.SettingsHash(chain.TabSettings(chain.Currencies[0])),
		Commitment: seed.Commitment(), NextCommitment: tab.Seed(seed.Commitment()).Commitment(), ExpiryHeight: math.MaxUint64, ProtocolVersion: chain.Rules().OfferVersion,
	}
	r.do(player, &types.Instruction{Kind: &types.Instruction_OpenTab{OpenTab: &types.OpenTab{
		Offer: offer, OfferSignature: house.Sign(tab.OfferMessage(chainID, offer)), BetKey: player.Address().Bytes(),
	}}})
	leg, err := tab.NewLeg(r.tab(player).Terms, seed)
	require.NoError(r.t, err)
	return &channel{replica: r, house: house, player: player, seed: seed, leg: leg}
}

// play signs some dice bets and then the other moves. Bets have the largest size.
func (ch *channel) play(bets int, then ...tab.Move) *channel {
	for i := range bets + len(then) {
		move := tab.Move{Kind: tab.Dice, Stake: testnet.Chip / 100, Threshold: 50_00, ClientSeed: strings.Repeat("x", 52)}
		if i >= bets {
			move = then[i-bets]
		}
		raw, err := move.Encode()
		require.NoError(ch.t, err)
		ch.transcript, ch.lastMove = tab.AppendMove(ch.transcript, raw), tab.MoveMessage(ch.leg.Hash, raw)
		_, err = ch.leg.Play(raw)
		require.NoError(ch.t, err)
	}
	return ch
}

// claim has the last receipt.
func (ch *channel) claim(edits ...func(*types.ClaimTab)) *types.Instruction {
	hash := ch.leg.Hash
	claim := &types.ClaimTab{
		Currency: "DBC", Commitment: ch.seed.Commitment(), Claim: &types.TabClaim{Index: ch.leg.Moves, Hash: hash[:]},
		Receipt: ch.house.Sign(tab.ReceiptMessage(ch.leg.Start, ch.leg.Moves, hash)),
	}
	for _, edit := range edits {
		edit(claim)
	}
	return &types.Instruction{Kind: &types.Instruction_ClaimTab{ClaimTab: claim}}
}

func (ch *channel) settlement(edits ...func(*types.SettleTab)) *types.Instruction {
	settle := &types.SettleTab{
		Player: ch.player.Address().Bytes(), Currency: "DBC", ServerSeed: ch.seed[:], Transcript: ch.transcript,
		Signature: ch.player.Sign(ch.lastMove), NextCommitment: ch.leg.Hash[:],
	}
	for _, edit := range edits {
		edit(settle)
	}
	return &types.Instruction{Kind: &types.Instruction_SettleTab{SettleTab: settle}}
}
