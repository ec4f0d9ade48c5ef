package main

import (
	"encoding/base64"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"strings"
	"sync/atomic"
	"testing"

	cmtjson "github.com/cometbft/cometbft/libs/json"
	rpchttp "github.com/cometbft/cometbft/rpc/client/http"
	cmttypes "github.com/cometbft/cometbft/types"
	ics23 "github.com/cosmos/ics23/go"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/nodecmd"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

// liar changes the results of a node's answers.
func liar(t *testing.T, rpc string, change func(result map[string]any)) string {
	return proxyTo(t, rpc, func(_ rpcRequest, forward func() []byte) []byte {
		honest := forward()
		var answer map[string]any
		if json.Unmarshal(honest, &answer) != nil || answer["result"] == nil {
			return honest
		}
		change(answer["result"].(map[string]any))
		changed, _ := json.Marshal(answer)
		return changed
	})
}

func fromBase64(value any) []byte {
	text, _ := value.(string)
	raw, _ := base64.StdEncoding.DecodeString(text)
	return raw
}

// aboutAccounts calls change on each answer that holds an account with a balance.
func aboutAccounts(change func(response map[string]any, account *types.Account)) func(map[string]any) {
	return func(result map[string]any) {
		response, _ := result["response"].(map[string]any)
		if account, _ := types.DecodeRecord[types.Account](fromBase64(response["value"])); account.Wallet(testnet.Currency) != nil {
			change(response, account)
		}
	}
}

func TestTrustCatchesALyingNode(t *testing.T) {
	t.Parallel()
	net := nettest.Start(t, nettest.Options{})
	rpc, s := net.RPCs[0], newShell(t)
	require.NoError(t, testnet.DevHome(s.home).Keys().Add("alice", net.Players[0], ""))
	trust := decode[nodecmd.StatusJSON](t, s.ok(t, "status", "--node", rpc, "--json")).Trust
	trusting := s.withVariable("BOXMAN_TRUST", " "+strings.ToUpper(trust))

	// An honest node passes: for records, their absence, transactions and events.
	require.Contains(t, trusting.ok(t, "account", "show", "alice", "--node", rpc, "--json"), `"balances":{"DBC":"1000"}`)
	require.Contains(t, trusting.ok(t, "account", "show", types.GenerateKey().Address().String(), "--node", rpc, "--json"), `"exists":false`)
	bet := decode[map[string]any](t, trusting.ok(t, "play", "dice", "1", "--above", "50", "--from", "alice", "--node", rpc, "--json"))["betId"].(string)
	require.NotContains(t, trusting.ok(t, "verify", "bet", bet, "--node", rpc), "came from the node")

	richer := liar(t, rpc, aboutAccounts(func(response map[string]any, account *types.Account) {
		account.Wallet(testnet.Currency).Balance = 7 * testnet.Chip
		response["value"] = types.EncodeRecord(account)
	}))
	require.Contains(t, s.ok(t, "account", "show", "alice", "--node", richer, "--json"), `"balances":{"DBC":"7"}`, "without --trust the lie works")
	require.NotContains(t, trusting.ok(t, "account", "show", "alice", "--node", richer, "--node", rpc, "--json"), `"DBC":"7"`, "an honest fallback is used")

	otherBankroll := liar(t, rpc, func(result map[string]any) {
		if results, ok := result["txs_results"].([]any); ok {
			first, events := results[0].(map[string]any), new(types.Events)
			if events.UnmarshalVT(fromBase64(first["data"])) != nil {
				return
			}
			for _, event := range events.Events {
				if settled := event.GetBetSettled(); settled != nil {
					settled.Bankroll++
				}
			}
			first["data"] = types.Encode(events)
		}
	})
	s.ok(t, "verify", "bet", bet, "--node", otherBankroll)

	show := []string{"account", "show", "alice"}
	for cause, lie := range map[string]struct {
		node string
		args []string
	}{
		"a record is not what the state": {richer, show},
		"is not what the state at":       {liar(t, rpc, aboutAccounts(func(response map[string]any, _ *types.Account) { response["value"] = nil })), show},
		"without its proof":              {liar(t, rpc, aboutAccounts(func(response map[string]any, _ *types.Account) { response["proofOps"] = nil })), show},
		"a record came without": {liar(t, rpc, aboutAccounts(func(response map[string]any, _ *types.Account) {
			entry := &ics23.CompressedBatchEntry{Proof: &ics23.CompressedBatchEntry_Exist{Exist: &ics23.CompressedExistenceProof{Path: []int32{9}}}}
			proof, _ := (&ics23.CommitmentProof{Proof: &ics23.CommitmentProof_Compressed{
				Compressed: &ics23.CompressedBatchProof{Entries: []*ics23.CompressedBatchEntry{entry}},
			}}).Marshal()
			response["proofOps"] = map[string]any{"ops": []any{map[string]any{"type": types.ProofType, "data": proof}}}
		})), show},
		"the events of block": {otherBankroll, []string{"verify", "bet", bet}},
		"is not the one that the validators signed": {liar(t, rpc, func(result map[string]any) {
			if block, ok := result["block"].(map[string]any); ok {
				block["header"].(map[string]any)["time"] = "2020-01-01T00:00:00Z"
			}
		}), []string{"status"}},
		"that the validators signed": {liar(t, rpc, func(result map[string]any) {
			if block, ok := result["block"].(map[string]any); ok {
				data := block["data"].(map[string]any)
				data["txs"].([]any)[0] = types.Beacon{Height: 1}.Tx()
			}
		}), []string{"status"}},
		"does not follow from the trusted block": {liar(t, rpc, func(result map[string]any) {
			if signed, ok := result["signed_header"].(map[string]any); ok {
				signed["header"].(map[string]any)["app_hash"] = strings.Repeat("AB", 32)
			}
		}), show},
	} {
		failure := trusting.fails(t, cli.ExitFailed, append(lie.args, "--node", lie.node, "--json")...)
		require.Contains(t, failure, `"code":"UNPROVEN"`)
		require.Contains(t, failure, cause)
	}

	// CometBFT decodes a null as evidence, and then panics on it.
	nullEvidence := liar(t, rpc, func(result map[string]any) {
		if block, ok := result["block"].(map[string]any); ok {
			block["evidence"] = map[string]any{"evidence": []any{nil}}
		}
	})
	trusting.ok(t, "verify", "bet", bet, "--node", nullEvidence)
	require.Contains(t, s.fails(t, cli.ExitFailed, "replay", "--node", nullEvidence), "evidence is malformed")

	// A true answer, proof and all, from before the bet.
	stale := proxyTo(t, rpc, func(request rpcRequest, forward func() []byte) []byte {
		if !strings.Contains(strings.ToLower(request.Params.Data), hex.EncodeToString(net.Players[0].Address().Bytes())) {
			return forward()
		}
		_, old := fetchPage(rpc + `/abci_query?path="/record"&prove=true&height=1&data=0x` + request.Params.Data)
		return []byte(strings.Replace(old, `"id":-1`, `"id":`+string(request.ID), 1))
	})
	later := decode[nodecmd.StatusJSON](t, trusting.ok(t, "status", "--node", rpc, "--json")).Trust
	require.Contains(t, s.fails(t, cli.ExitFailed, append(show, "--node", stale, "--trust", later)...), "before the trusted block")

	// Blocks before the trusted one are held to it by their hashes alone.
	s.ok(t, "verify", "bet", bet, "--node", rpc, "--trust", later)
	require.Contains(t, s.fails(t, cli.ExitFailed, "verify", "bet", bet, "--node", otherBankroll, "--trust", later), "the events of block")

	require.Contains(t, s.fails(t, cli.ExitFailed, "status", "--node", rpc, "--trust", "1:"+strings.Repeat("0", 64)), "does not follow from the trusted block")
	for _, bad := range []string{"12", "0:" + strings.Repeat("0", 64), "12:abc", "x:" + strings.Repeat("0", 64)} {
		require.Contains(t, s.fails(t, cli.ExitUsage, "status", "--trust", bad), "HEIGHT:HASH")
	}
}

// A node that forges an old header only the first time that it is asked gets it past CometBFT's own backward check.
func TestTrustCatchesAnOldHeaderThatIsForgedOnce(t *testing.T) {
	t.Parallel()
	net := nettest.Start(t, nettest.Options{})
	_, err := net.Client.WaitHeight(net.Ctx, 8)
	require.NoError(t, err)
	trusted, err := net.Client.Block(net.Ctx, 8)
	require.NoError(t, err)
	rpc, err := rpchttp.New(net.RPCs[0], "/websocket")
	require.NoError(t, err)
	results, err := rpc.BlockResults(net.Ctx, new(int64(3)))
	require.NoError(t, err)
	forged, err := rpc.Commit(net.Ctx, new(int64(4)))
	require.NoError(t, err)
	results.TxsResults[0].Data = types.Encode(&types.Events{Events: []*types.Event{types.NewEvent(&types.PauseChanged{Paused: true})}})
	forged.LastResultsHash = cmttypes.NewResults(results.TxsResults).Hash()
	forged.Commit.BlockID.Hash = forged.Hash()

	page, err := rpc.BlockchainInfo(net.Ctx, 4, 8)
	require.NoError(t, err)
	page.BlockMetas[4].Header = *forged.Header

	var used atomic.Bool
	node := proxyTo(t, net.RPCs[0], func(request rpcRequest, forward func() []byte) []byte {
		var lie any
		switch asked := request.Method + " " + request.Params.Height; {
		case asked == "block_results 3":
			lie = results
		case asked == "commit 4" && !used.Swap(true):
			lie = forged
		case request.Method == "blockchain" && !used.Swap(true):
			lie = page
		default:
			return forward()
		}
		result, _ := cmtjson.Marshal(lie)
		return fmt.Appendf(nil, `{"jsonrpc":"2.0","id":%s,"result":%s}`, request.ID, result)
	})
	c := net.NewClient(node)
	c.Trust(client.TrustPoint{Height: 8, Hash: trusted.Hash})
	_, err = c.Block(net.Ctx, 3)
	require.ErrorIs(t, err, client.ErrUnproven)
	require.True(t, used.Load())
	_, err = c.Block(net.Ctx, 2)
	require.NoError(t, err, "what it answers truly still passes")
}
