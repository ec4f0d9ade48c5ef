package node

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/cometbft/cometbft/config"
	"github.com/cometbft/cometbft/light"
	"github.com/cometbft/cometbft/light/provider"
	cmtstateproto "github.com/cometbft/cometbft/proto/tendermint/state"
	rpchttp "github.com/cometbft/cometbft/rpc/client/http"
	cmtstate "github.com/cometbft/cometbft/state"
	cmttypes "github.com/cometbft/cometbft/types"
	"github.com/cometbft/cometbft/version"

	"github.com/boxman-chain/boxman/internal/endpoint"
	"github.com/boxman-chain/boxman/internal/headers"
)

const (
	headerTimeout = 10 * time.Second
	// CometBFT never tries a snapshot again once its headers have failed.
	headerAttempts = 5
	headerPause    = time.Second
)

// syncHeaders vouches for a snapshot, in place of CometBFT's light client; package headers says why.
type syncHeaders struct {
	// running stands in for CometBFT's contexts, which allow 30 s however long the walk back is.
	running context.Context
	genesis *cmttypes.GenesisDoc
	servers []*headerServer
	log     *slog.Logger

	// last belongs to the goroutine of state sync, which asks three times for each snapshot.
	last vouched
}

// Each server is verified by itself, so that they can be compared.
type headerServer struct {
	name     string
	rpc      *rpchttp.HTTP
	source   *headers.Source
	verifier *headers.Verifier
}

// vouched is CometBFT's state after a height, and the commit of that height.
type vouched struct {
	state  cmtstate.State
	commit *cmttypes.Commit
}

// newSyncHeaders fails unless some server has the trusted block, and that has not expired.
func newSyncHeaders(running context.Context, settings *config.StateSyncConfig, genesis *cmttypes.GenesisDoc, log *slog.Logger) (*syncHeaders, error) {
	s := &syncHeaders{running: running, genesis: genesis, log: log}
	trusted := headers.Point{Height: settings.TrustHeight, Hash: settings.TrustHashBytes()}
	for _, text := range slices.Compact(slices.Clone(settings.RPCServers)) {
		address, err := endpoint.ParseNode(text)
		if err != nil {
			return nil, err
		}
		rpc, err := endpoint.RPC(address, &http.Client{Timeout: headerTimeout})
		if err != nil {
			return nil, err
		}
		s.servers = append(s.servers, &headerServer{endpoint.Shown(address), rpc, headers.NewSource(rpc), headers.New(trusted, settings.TrustPeriod)})
	}
	_, err := askAll(s, func(server *headerServer) (*cmttypes.LightBlock, error) {
		block, err := server.verifier.Signed(running, server.source, genesis.ChainID, trusted.Height)
		if err == nil && light.HeaderExpired(block.SignedHeader, settings.TrustPeriod, time.Now()) {
			err = fmt.Errorf("%w: trust_period is %v; get a newer one", headers.ErrExpired, settings.TrustPeriod)
		}
		return block, err
	})
	return s, err
}

// askAll returns the answers of the servers that have one, and fails if none has.
func askAll[Answer any](s *syncHeaders, ask func(*headerServer) (Answer, error)) (good []Answer, err error) {
	answers, errs := make([]Answer, len(s.servers)), make([]error, len(s.servers))
	var asking sync.WaitGroup
	for i, server := range s.servers {
		asking.Go(func() {
			if answers[i], errs[i] = ask(server); errs[i] != nil {
				errs[i] = fmt.Errorf("%s: %w", server.name, errs[i])
			}
		})
	}
	asking.Wait()
	for i, answer := range answers {
		if errs[i] == nil {
			good = append(good, answer)
		}
	}
	if err = errors.Join(errs...); err != nil && len(good) > 0 {
		s.log.Warn("state sync goes on without the headers of a server", "error", err)
		return good, nil
	}
	return good, err
}

func (s *syncHeaders) vouch(height uint64) (vouched, error) {
	if s.last.commit != nil && uint64(s.last.commit.Height) == height {
		return s.last, nil
	}
	s.log.Info("verifying the headers of a snapshot", "height", height)
	answers, err := askAll(s, func(server *headerServer) (vouched, error) { return s.persistWith(server, int64(height)) })
	for _, answer := range answers {
		if !bytes.Equal(answer.state.Bytes(), answers[0].state.Bytes()) {
			// The one error for which CometBFT gives state sync up, and does not just try another snapshot.
			err = fmt.Errorf("the RPC servers disagree about the chain at height %d: %w", height, light.ErrNoWitnesses)
		}
	}
	if err != nil {
		s.log.Warn("cannot verify the headers of a snapshot", "height", height, "error", err)
		return vouched{}, err
	}
	s.last = answers[0]
	return s.last, nil
}

// persistWith outlasts a server's failures for as long as the walk back gains ground between them.
func (s *syncHeaders) persistWith(server *headerServer, height int64) (vouched, error) {
	for failures := 1; ; failures++ {
		walked := server.verifier.Walked()
		answer, err := server.vouch(s.running, s.genesis, height)
		if server.verifier.Walked() > walked {
			failures = 0
		}
		if err == nil || failures == headerAttempts || errors.Is(err, headers.ErrForged) || errors.Is(err, headers.ErrPruned) || errors.Is(err, provider.ErrHeightTooHigh) {
			return answer, err
		}
		select {
		case <-s.running.Done():
			return answer, err
		case <-time.After(time.Duration(failures) * headerPause):
		}
	}
}

// vouch needs two more blocks: the next has the app hash, and the one after it any validators that this height has named.
func (server *headerServer) vouch(ctx context.Context, genesis *cmttypes.GenesisDoc, height int64) (_ vouched, err error) {
	var blocks [3]*cmttypes.LightBlock
	for i := range blocks {
		if blocks[i], err = server.verifier.Signed(ctx, server.source, genesis.ChainID, height+int64(i)); err != nil {
			return vouched{}, err
		}
	}
	last, next, after := blocks[0], blocks[1], blocks[2]
	answer, err := server.rpc.ConsensusParams(ctx, new(next.Height))
	if err != nil {
		return vouched{}, err
	}
	params := answer.ConsensusParams
	if params.ValidateBasic() != nil || !bytes.Equal(params.Hash(), next.ConsensusHash) {
		return vouched{}, fmt.Errorf("what it gives as the parameters of height %d %w", next.Height, headers.ErrForged)
	}
	return vouched{commit: last.Commit, state: cmtstate.State{
		ChainID: genesis.ChainID, InitialHeight: genesis.InitialHeight,
		Version:         cmtstateproto.Version{Consensus: next.Version, Software: version.TMCoreSemVer},
		LastBlockHeight: height, LastBlockTime: last.Time, LastBlockID: next.LastBlockID,
		AppHash: next.AppHash, LastResultsHash: next.LastResultsHash,
		LastValidators: last.ValidatorSet, Validators: next.ValidatorSet, NextValidators: after.ValidatorSet, LastHeightValidatorsChanged: after.Height,
		ConsensusParams: params, LastHeightConsensusParamsChanged: next.Height,
	}}, nil
}

func (s *syncHeaders) AppHash(_ context.Context, height uint64) ([]byte, error) {
	answer, err := s.vouch(height)
	return answer.state.AppHash, err
}

func (s *syncHeaders) Commit(_ context.Context, height uint64) (*cmttypes.Commit, error) {
	answer, err := s.vouch(height)
	return answer.commit, err
}

func (s *syncHeaders) State(_ context.Context, height uint64) (cmtstate.State, error) {
	answer, err := s.vouch(height)
	return answer.state, err
}
