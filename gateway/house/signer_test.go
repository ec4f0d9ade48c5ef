package house_test

import (
	"encoding/json"
	"fmt"
	"net/http"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

var (
	diceMove  = encode(tab.Move{Kind: tab.Dice, Stake: chip / 100, Threshold: 5000, Above: true})
	closeMove = encode(tab.Move{Kind: tab.Close})
)

func encode(move tab.Move) []byte {
	raw, err := move.Encode()
	if err != nil {
		panic(err)
	}
	return raw
}

// A signer is a player who signs the moves of a DBC tab, and checks each receipt.
type signer struct {
	*player
	terms       *types.TabTerms
	start, hash tab.Hash
	last        houseapi.MoveAnswer
	result      tab.Result
}

func (p *player) signed(escrow string) *signer {
	p.t.Helper()
	p.open("DBC", escrow, p.address())
	return p.leg()
}

// leg starts on the leg that the chain has now.
func (p *player) leg() *signer {
	record, _, err := client.Read(p.net.Ctx, p.net.Client, types.TabKey(p.key.Address(), "DBC"))
	require.NoError(p.t, err)
	start := tab.StartHash(record.Terms)
	return &signer{player: p, terms: record.Terms, start: start, hash: start}
}

func (s *signer) body(move []byte) string {
	return fmt.Sprintf(`{"player":%q,"currency":"DBC","commitment":"%x","index":%d,"move":"%x","signature":"%x"}`,
		s.address(), s.terms.Commitment, s.last.Index+1, move, s.key.Sign(tab.MoveMessage(s.hash, move)))
}

func (s *signer) accept(move []byte, got reply) (err error) {
	var answer houseapi.MoveAnswer
	if got.status != http.StatusOK || json.Unmarshal([]byte(got.body), &answer) != nil {
		return fmt.Errorf("move %d was answered with %v", s.last.Index+1, got)
	}
	hash := s.hash.Next(move, answer.Result)
	if answer.Index != s.last.Index+1 || string(answer.Hash) != string(hash[:]) ||
		!houseKey.Address().Verify(tab.ReceiptMessage(s.start, answer.Index, hash), answer.Receipt) {
		return fmt.Errorf("move %d has a false receipt: %s", s.last.Index+1, got.body)
	}
	s.hash, s.last = hash, answer
	s.result, err = tab.DecodeResult(answer.Result)
	return err
}

// play makes a move so many times.
func (s *signer) play(count int, move []byte) *signer {
	s.t.Helper()
	for range count {
		require.NoError(s.t, s.accept(move, request(post, s.URL+movesPath, s.body(move))))
	}
	return s
}

// claim goes straight to the chain with the last receipt, and perhaps a move after it.
func (s *signer) claim(move []byte) *client.Receipt {
	s.t.Helper()
	return s.net.Send(s.key, &types.Instruction{Kind: &types.Instruction_ClaimTab{ClaimTab: &types.ClaimTab{
		Currency: "DBC", Commitment: s.terms.Commitment, Receipt: s.last.Receipt,
		Claim: &types.TabClaim{Index: s.last.Index, Hash: s.last.Hash, Move: move},
	}}})
}

// requirePaid waits for the tab's close, which must pay the balance of the last answer.
func (s *signer) requirePaid() {
	s.t.Helper()
	require.EqualValues(s.t, s.result.Balance, s.paid())
}
