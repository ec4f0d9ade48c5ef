package app_test

import (
	"crypto/sha512"
	"fmt"
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/encoding/protowire"
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/handlers"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

// FuzzSignedTx has an admin, a house or a player sign any two instructions, on a chain with a round and a tab open.
// The mempool must agree with execution, a refusal must move no money, and the books must balance in every block.
func FuzzSignedTx(f *testing.F) {
	r := newChain(f, 2).startWithHouse()
	ch := r.openTab(admin, alice).play(2, tab.Move{Kind: tab.Deal, Stake: 1_000_000})
	r.do(dealer, r.table().NextStep())
	r.do(alice, tableBet(1, types.Bet_PASS))
	signers := []types.Key{admin, alice, dealer}
	addInstructionSeeds(f, ch)

	f.Fuzz(func(t *testing.T, signer uint8, first []byte, wait uint8, second []byte) {
		on := *r.chain
		on.t = t
		node, key := &replica{chain: &on, store: r.store, app: r.app}, signers[int(signer)%len(signers)]
		raw := signBytes(key, node.account(key).NextNonce, first)
		tx, err := types.DecodeTx(raw)
		if err != nil {
			require.ErrorIs(t, err, node.check(raw))
			return
		}
		node.restart() // for an empty mempool
		code := node.check(raw)

		s := &scratchChain{t: t, view: r.store.Committed().View(), height: r.height(), owners: []types.Address{bob.Address()}}
		for _, signer := range signers {
			s.owners = append(s.owners, signer.Address())
		}
		s.begin()
		if refusal := s.execute(tx); code != types.Reason_ACCEPTED {
			require.ErrorIs(t, refusal, code, "the mempool keeps out what a block would run")
		}
		for range wait % 40 {
			s.stepTable()
			s.begin()
		}
		s.send(key, second)
		for range 3 {
			s.begin()
		}
	})
}

// signBytes signs any bytes as a body's instruction.
func signBytes(key types.Key, nonce uint64, instruction []byte) []byte {
	body := types.Encode(&types.TxBody{Signer: key.Address().Bytes(), Nonce: nonce})
	body = protowire.AppendBytes(protowire.AppendTag(body, 5, protowire.BytesType), instruction)
	return types.AssembleTx(body, [types.SignatureSize]byte(key.Sign(types.SigningMessage(chainID, body))))
}

// A scratchChain runs blocks on a view that is never stored, so that no input sees another's.
type scratchChain struct {
	t      *testing.T
	view   *state.View
	block  *handlers.Block
	height uint64
	owners []types.Address
}

func (s *scratchChain) begin() {
	signature := sha512.Sum384(fmt.Append(nil, s.height))
	s.block, _ = handlers.Begin(s.view, types.Beacon{Height: s.height, Signature: signature[:]})
	s.height++
	s.audit()
}

func (s *scratchChain) stepTable() {
	if table := state.Get(s.view, types.TableKey("DBC")); table.DueAtMs() <= s.height*nettest.MsPerView {
		s.send(dealer, types.Encode(table.NextStep()))
	}
}

func (s *scratchChain) send(key types.Key, instruction []byte) {
	nonce := state.Get(s.view, types.AccountKey(key.Address())).NextNonce
	if tx, err := types.DecodeTx(signBytes(key, nonce, instruction)); err == nil {
		_ = s.execute(tx) // it may be refused
	}
}

func (s *scratchChain) execute(tx *types.Tx) error {
	instruction := tx.Body.Instruction
	for _, to := range [][]byte{instruction.GetTransfer().GetTo(), instruction.GetCredit().GetTo()} {
		if len(to) > 0 && !slices.Contains(s.owners, types.Address(to)) {
			s.owners = append(s.owners, types.Address(to))
		}
	}
	before := s.audit()
	result := s.block.Execute(tx)
	after := s.audit()
	require.NoError(s.t, new(types.Events).UnmarshalVT(result.Events))
	if result.Refusal != nil {
		_, hasReason := types.ReasonOf(result.Refusal)
		require.True(s.t, hasReason, result.Refusal)
		require.True(s.t, slices.EqualFunc(before, after, proto.Equal), "refused with %v, yet %v became %v", result.Refusal, before, after)
	}
	return result.Refusal
}

// audit adds up each currency's money, and returns copies of the records that hold it.
func (s *scratchChain) audit() (records []proto.Message) {
	for _, currency := range state.Get(s.view, types.ChainKey).Currencies {
		bank, total := state.Get(s.view, types.BankKey(currency.Code)).CloneVT(), new(big.Int)
		amounts := []uint64{bank.GetBankroll()}
		for _, owner := range s.owners {
			wallet := state.Get(s.view, types.AccountKey(owner)).Wallet(currency.Code).CloneVT()
			record := state.Get(s.view, types.TabKey(owner, currency.Code)).CloneVT()
			amounts, records = append(amounts, wallet.GetBalance(), wallet.GetVault(), wallet.GetStaked()), append(records, wallet, record)
		}
		for _, amount := range append(amounts, bank.GetEscrows()) {
			total.Add(total, new(big.Int).SetUint64(amount))
		}
		require.Equal(s.t, fmt.Sprint(bank.GetSupply()), total.String(), "the supply of %s", currency.Code)
		require.LessOrEqual(s.t, bank.GetReserved(), bank.GetBankroll())
		records = append(records, bank)
	}
	return records
}
