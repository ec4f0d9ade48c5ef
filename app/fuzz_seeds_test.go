package app_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/encoding/protowire"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

// instructionSeeds are pairs, of which the first often prepares the second. C is the currency's field.
var instructionSeeds = [][2]string{
	{`"submitBets":{C,"roundId":1,"bets":[{"type":"place","target":6,"amount":1.2},{"type":"fire","amount":1}]}`, `"takeDown":{C,"roundId":1,"spots":[{"type":"place","target":6}]}`},
	{`"grantModifier":{C,"player":ADMIN,"kind":"shield","value":5,"count":1}`, `"submitBets":{C,"roundId":1,"bets":[{"type":"field","amount":1}],"arm":[{"kind":"shield"}]}`},
	{`"setGame":{"game":"dice","rtp":0.9,"minMultiplier":1.01,"maxMultiplier":9900}`, `"playDice":{C,"stake":1,"threshold":99.99,"above":true,"clientSeed":"x"}`},
	{`"setCurrency":{"code":"DBC","decimals":8,"accountFee":1,"limits":[{"game":"limbo","minBet":1,"maxBet":900,"maxProfit":90000}]}`, `"playLimbo":{C,"stake":1,"target":2}`},
	{`"dealBlackjack":{C,"stake":1,"sideStake":1}`, `"actBlackjack":{"handId":1,"step":1,"action":"stand"}`},
	{`"rollCraps":{C,"bets":[{"type":"place","target":4,"amount":1},{"type":"pass","amount":1}]}`, `"takeDownCraps":{C,"spots":[{"type":"place","target":4}]}`},
	{`"revealRound":{C,"roundId":1}`, `"lockRound":{C,"roundId":1}`},
	{`"lockRound":{C,"roundId":1}`, `"revealRound":{C,"roundId":1}`},
	{`"revokeRole":{"role":"house","address":DEALER}`, `"finalizeRound":{C,"roundId":1}`},
	{`"submitBets":{C,"roundId":1,"bets":[{"type":"hop","target":12,"amount":1}]}`, `"settle":{C,"roundId":1,"players":[ALICE,ADMIN]}`},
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

func addInstructionSeeds(f *testing.F, ch *channel) {
	codec := typejson.New(ch.genesis.Currencies).In("DBC")
	names := strings.NewReplacer("{C,", `{"currency":"DBC",`,
		"DEALER", fmt.Sprintf("%q", dealer.Address()), "ADMIN", fmt.Sprintf("%q", admin.Address()), "ALICE", fmt.Sprintf("%q", alice.Address()))
	for _, pair := range instructionSeeds {
		var first, second types.Instruction
		require.NoError(f, codec.Unmarshal([]byte("{"+names.Replace(pair[0])+"}"), &first), pair[0])
		require.NoError(f, codec.Unmarshal([]byte("{"+names.Replace(pair[1])+"}"), &second), pair[1])
		f.Add(uint8(0), types.Encode(&first), uint8(2), types.Encode(&second))
		f.Add(uint8(1), types.Encode(&first), uint8(2), types.Encode(&second))
		// These are the waits after which a step of the round is due.
		for _, wait := range []uint8{19, 21, 25, 27} {
			f.Add(uint8(0), types.Encode(&first), wait, types.Encode(&second))
		}
	}
	offer := &types.TabOffer{
		House: admin.Address().Bytes(), Player: dealer.Address().Bytes(), Currency: "DBC", Number: 1, Escrow: 9, HouseStake: 9, ExpiryHeight: 99, ProtocolVersion: types.ProtocolVersion,
		SettingsHash: ch.tab(alice).Terms.SettingsHash, Commitment: tab.Seed{1}.Commitment(), NextCommitment: tab.Seed{2}.Commitment(),
	}
	opening := &types.OpenTab{Offer: offer, OfferSignature: admin.Sign(tab.OfferMessage(chainID, offer)), BetKey: offer.Player}
	f.Add(uint8(2), types.Encode(&types.Instruction{Kind: &types.Instruction_OpenTab{OpenTab: opening}}), uint8(0), []byte{})
	f.Add(uint8(1), types.Encode(ch.claim()), uint8(1), []byte{0xff})
	f.Add(uint8(0), types.Encode(ch.play(0, tab.Move{Kind: tab.Close}).settlement()), uint8(1), types.Encode(ch.settlement()))
	// Every instruction without operands, a new one too.
	for kinds, i := new(types.Instruction).ProtoReflect().Descriptor().Fields(), 0; i < kinds.Len(); i++ {
		empty := protowire.AppendBytes(protowire.AppendTag(nil, kinds.Get(i).Number(), protowire.BytesType), nil)
		f.Add(uint8(0), empty, uint8(0), empty[1:])
	}
}
