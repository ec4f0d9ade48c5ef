package app

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"time"

	"github.com/cockroachdb/pebble/vfs"
	abci "github.com/cometbft/cometbft/abci/types"
	"github.com/cometbft/cometbft/crypto/ed25519"
	cmttypes "github.com/cometbft/cometbft/types"

	"github.com/boxman-chain/boxman/handlers"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

const (
	maxBlockBytes = 8 << 20
	// minTxRoom leaves room for the beacon and the largest transaction beside the largest commit.
	minTxRoom = 2 << 20
	// With a power of 1, CometBFT's rounding lets a validator leave block sync before it has caught up.
	validatorPower = 10
)

// GenesisDoc returns CometBFT's genesis for a chain whose validators are its beacon group's members.
func GenesisDoc(chainID string, start time.Time, genesis *types.Genesis) (*cmttypes.GenesisDoc, error) {
	appState, err := typejson.MarshalGenesis(genesis)
	if err != nil {
		return nil, err
	}
	params := cmttypes.DefaultConsensusParams()
	params.Block.MaxBytes, params.Block.MaxGas = maxBlockBytes, -1
	params.Version.App = uint64(genesis.ProtocolVersion)
	params.ABCI.VoteExtensionsEnableHeight = 1
	doc := &cmttypes.GenesisDoc{ChainID: chainID, GenesisTime: start.UTC(), ConsensusParams: params, AppState: appState}
	for _, key := range genesis.Beacon.GetValidators() {
		if len(key) != ed25519.PubKeySize {
			return nil, fmt.Errorf("a validator's key has %d bytes, not %d", len(key), ed25519.PubKeySize)
		}
		doc.Validators = append(doc.Validators, cmttypes.GenesisValidator{PubKey: ed25519.PubKey(key), Power: validatorPower})
	}
	return doc, doc.ValidateAndComplete()
}

// InitChainRequest returns what CometBFT would send for a genesis, for those who drive the application without it.
func InitChainRequest(doc *cmttypes.GenesisDoc) *abci.RequestInitChain {
	params := doc.ConsensusParams.ToProto()
	request := &abci.RequestInitChain{
		Time: doc.GenesisTime, ChainId: doc.ChainID, InitialHeight: doc.InitialHeight,
		ConsensusParams: &params, AppStateBytes: doc.AppState,
	}
	for _, validator := range doc.Validators {
		request.Validators = append(request.Validators, cmttypes.TM2PB.NewValidatorUpdate(validator.PubKey, validator.Power))
	}
	return request
}

// CheckGenesis starts a chain in memory, and returns the error that a node would meet.
func CheckGenesis(doc *cmttypes.GenesisDoc) error {
	scratch, err := state.Open("", state.Options{Files: vfs.NewMem()})
	if err != nil {
		return err
	}
	defer scratch.Close()
	a, err := New(doc.ChainID, scratch, Options{})
	if err != nil {
		return err
	}
	defer a.Close()
	_, err = a.InitChain(context.Background(), InitChainRequest(doc))
	return err
}

// InitChain prepares the genesis state. It is stored with the first block, so that tree versions equal heights.
func (a *App) InitChain(_ context.Context, request *abci.RequestInitChain) (_ *abci.ResponseInitChain, err error) {
	defer state.CatchFault(&err)
	genesis, err := typejson.UnmarshalGenesis(request.AppStateBytes)
	if err == nil {
		err = a.startFrom(request, genesis)
	}
	if err != nil {
		return nil, fmt.Errorf("genesis: %w", err)
	}
	// The first header thus commits to the genesis, however its JSON is laid out.
	hash := sha256.Sum256(types.Encode(genesis))
	// Without the parameters, that header would name Info's version, which is the newest that the node knows.
	return &abci.ResponseInitChain{AppHash: hash[:], ConsensusParams: request.ConsensusParams}, nil
}

func (a *App) startFrom(request *abci.RequestInitChain, genesis *types.Genesis) error {
	view := a.store.Committed().View()
	result, err := handlers.Genesis(view, request.ChainId, genesis)
	if err != nil {
		return err
	}
	if err := a.adopt(view); err != nil {
		return err
	}
	a.genesis = &genesisState{view, result}
	return checkConsensus(request, genesis, a.groupAt(1))
}

// checkConsensus refuses a set-up in which a block could be final without its beacon.
func checkConsensus(request *abci.RequestInitChain, genesis *types.Genesis, signers *group) error {
	params := request.ConsensusParams
	switch {
	case request.InitialHeight != 1:
		return errors.New("initial_height must be 1")
	case params.GetAbci().GetVoteExtensionsEnableHeight() != 1:
		return errors.New("vote_extensions_enable_height must be 1")
	case params.GetVersion().GetApp() != uint64(genesis.ProtocolVersion):
		return fmt.Errorf("version.app must be the protocol version, %d", genesis.ProtocolVersion)
	case params.GetBlock().GetMaxBytes() < params.GetEvidence().GetMaxBytes()+minTxRoom:
		return fmt.Errorf("block.max_bytes must be at least %d more than evidence.max_bytes", minTxRoom)
	case len(request.Validators) != len(signers.members):
		return fmt.Errorf("it has %d validators and %d beacon members", len(request.Validators), len(signers.members))
	}
	listed := map[string]bool{}
	for _, validator := range request.Validators {
		key := ed25519.PubKey(validator.PubKey.GetEd25519())
		if listed[string(key)] {
			return fmt.Errorf("validator %X is listed twice", []byte(key))
		}
		listed[string(key)] = true
		if len(key) != ed25519.PubKeySize || signers.member(key.Address()) < 0 {
			return fmt.Errorf("validator %X is not a beacon member", []byte(key))
		}
		if validator.Power != validatorPower {
			return fmt.Errorf("every validator's power must be %d, since the beacon counts shares", validatorPower)
		}
	}
	return nil
}
