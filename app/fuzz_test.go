package app_test

import (
	"crypto/sha512"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/encoding/protowire"
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/handlers"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

// instructionSeeds are pairs, of which the first often prepares the second.
var instructionSeeds = [][2]string{
	{`"submitBets":{C,"roundId":1,"bets":[{"type":"place","target":6,"amount":1.2},{"type":"fire","amount":1}]}`, `"takeDown":{C,"roundId":1,"spots":[{"type":"place","target":6}]}`},
	{`"grantModifier":{C,"player":ADMIN,"kind":"shield","value":5,"count":1}`, `"submitBets":{C,"roundId":1,"bets":[{"type":"field","amount":1}],"arm":[{"kind":"shield"}]}`},
	{`"setGame":{"game":"dice","rtp":0.9,"minMultiplier":1.01,"maxMultiplier":9900}`, `"playDice":{C,"stake":1,"threshold":99.99,"above":true,"clientSeed":"x"}`},
	{`"setCurrency":{"code":"DBC","decimals":8,"accountFee":1,"limits":[{"game":"limbo","minBet":1,"maxBet":900,"maxProfit":90000}]}`, `"playLimbo":{C,"stake":1,"target":2}`},
	{`"dealBlackjack":{C,"stake":1,"sideStake":1}`, `"actBlackjack":{"handId":1,"step":1,"action":"double_down"}`},
	{`"rollCraps":{C,"bets":[{"type":"place","target":4,"amount":1},{"type":"pass","amount":1}]}`, `"takeDownCraps":{C,"spots":[{"type":"place","target":4}]}`},
	{`"lockRound":{C,"roundId":1}`, `"revealRound":{C,"roundId":1}`},
	{`"finalizeRound":{C,"roundId":1}`, `"settle":{C,"roundId":1,"players":[ALICE,ADMIN]}`},
	{`"initTable":{C,"config":{"gameType":"craps","bettingMs":50,"lockMs":1,"payoutMs":1,"cooldownMs":1,"graceMs":1,"minBet":1,"maxBet":9,"maxBetsPerRound":1,"maxExposure":99,"maxTableExposure":99}}`, `"openRound":{C,"roundId":2}`},
	{`"vaultDeposit":{C,"amount":2}`, `"vaultWithdraw":{C,"amount":1}`},
	{`"credit":{C,"amount":5,"to":ADMIN,"reference":"wire","turnover":10}`, `"withdraw":{C,"amount":1,"destination":"bank"}`},
	{`"transfer":{C,"amount":1,"to":ALICE}`, `"setReferrer":{"referrer":ALICE}`},
	{`"grantRole":{"role":"cashier","address":ALICE}`, `"setAllowance":{C,"cashier":ALICE,"allowance":5}`},
	{`"revokeRole":{"role":"admin","address":ADMIN}`, `"selfExclude":{"durationMs":1000}`},
	{`"fundBankroll":{C,"amount":1}`, `"withdrawBankroll":{C,"amount":1000}`},
	{`"setPaused":{"paused":true}`, `"setTabWindows":{"answerMs":1,"closeMs":1}`},
	{`"announceTabClose":{C,"player":ALICE,"tabId":1}`, `"enact":{"decree":{"number":1,"upgrade":{"protocolVersion":2,"height":90}}}`},
}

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
		raw, next := signBytes(key, node.account(key).NextNonce, first), signBytes(key, node.account(key).NextNonce+1, second)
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
		for range wait % 32 {
			s.begin()
		}
		if tx, err := types.DecodeTx(next); err == nil {
			_ = s.execute(tx)
		}
		for range 3 {
			s.begin()
		}
	})
}

func addInstructionSeeds(f *testing.F, ch *channel) {
	codec := typejson.New(ch.genesis.Currencies).In("DBC")
	names := strings.NewReplacer("{C,", `{"currency":"DBC",`, "ADMIN", fmt.Sprintf("%q", admin.Address()), "ALICE", fmt.Sprintf("%q", alice.Address()))
	for _, pair := range instructionSeeds {
		var first, second types.Instruction
		require.NoError(f, codec.Unmarshal([]byte("{"+names.Replace(pair[0])+"}"), &first), pair[0])
		require.NoError(f, codec.Unmarshal([]byte("{"+names.Replace(pair[1])+"}"), &second), pair[1])
		f.Add(uint8(0), types.Encode(&first), uint8(2), types.Encode(&second))
		f.Add(uint8(1), types.Encode(&second), uint8(25), types.Encode(&first))
	}
	f.Add(uint8(1), types.Encode(ch.claim()), uint8(1), []byte{0xff})
	f.Add(uint8(0), types.Encode(ch.play(0, tab.Move{Kind: tab.Close}).settlement()), uint8(1), types.Encode(ch.settlement()))
	// Every instruction without operands, a new one too.
	for kinds, i := new(types.Instruction).ProtoReflect().Descriptor().Fields(), 0; i < kinds.Len(); i++ {
		empty := protowire.AppendBytes(protowire.AppendTag(nil, kinds.Get(i).Number(), protowire.BytesType), nil)
		f.Add(uint8(0), empty, uint8(0), empty[1:])
	}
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
