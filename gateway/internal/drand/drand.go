package drand

import (
	"context"
	"crypto/sha256"
	"encoding/binary"
	"net/http"
	"slices"
	"strings"

	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/gateway/internal/chainstate"
	"github.com/boxman-chain/boxman/rng/beacon"
	"github.com/boxman-chain/boxman/types"
)

const scheme = "bls-unchained-g1-rfc9380"

// Routes returns the routes of drand's HTTP API.
func (h *Handlers) Routes() []api.Route {
	return []api.Route{
		api.Get("/drand/chains", "The hash of each of the beacon's keys, oldest first.", h.chains),
		api.Get("/drand/info", "The beacon's key, in drand's format.", h.info,
			api.Param{Name: "round", Description: "Give the key that signed this round; the latest by default."}),
		api.Get("/drand/public/{round}", "The beacon of a height, or the latest, in drand's format.", h.beacon),
		api.Get("/drand/health", "The latest round that the gateway has, and the chain.", h.health),
		// The router cannot order /drand/{chainhash}/info and /drand/public/{round}.
		api.Get("/drand/{chainhash}/{resource}", "The info or the health of one key.", h.resource),
		api.Get("/drand/{chainhash}/public/{round}", "A beacon that one key has signed, or its latest.", h.beaconOfKey),
	}
}

type keyInfo struct {
	PublicKey types.Hex `json:"public_key"`
	// Period and GenesisTime are there for drand's format. Heights do not follow its clock.
	Period      uint32    `json:"period"`
	GenesisTime int64     `json:"genesis_time"`
	Hash        types.Hex `json:"hash"`
	GroupHash   types.Hex `json:"groupHash"`
	SchemeID    string    `json:"schemeID"`
	Metadata    struct {
		BeaconID string `json:"beaconID"`
	} `json:"metadata"`
}

func (h *Handlers) latestRound() uint64 { return max(h.Index.Head().Height, 2) - 1 }

func (h *Handlers) info(r *http.Request) (keyInfo, error) {
	round, err := api.Number("round", api.Query(r, "round"), h.latestRound(), index.MaxHeight)
	if err != nil {
		return keyInfo{}, err
	}
	chain, err := h.State.Chain(r.Context())
	if err != nil {
		return keyInfo{}, err
	}
	return h.infoAt(r.Context(), chain, round)
}

func (h *Handlers) infoAt(ctx context.Context, chain *types.Chain, round uint64) (info keyInfo, err error) {
	key := chain.BeaconGroupKey(round)
	if known, ok := h.infos.Load(key); ok {
		return known.(keyInfo), nil
	}
	group, _, err := chainstate.ReadAt(ctx, h.Client, key, 0)
	if err != nil {
		return info, err
	}
	started, _, err := h.Index.Block(ctx, 1)
	if err != nil {
		return info, api.Missing(err, "the gateway has not indexed a block yet")
	}
	groupHash := sha256.Sum256(types.Encode(group))
	info = keyInfo{
		PublicKey: group.Commitments[0], Period: uint32(max(chain.MsPerView/1000, 1)), GenesisTime: started.Unix(),
		GroupHash: groupHash[:], SchemeID: scheme,
	}
	info.Metadata.BeaconID = chain.ChainId
	timing := binary.BigEndian.AppendUint64(binary.BigEndian.AppendUint32(nil, info.Period), uint64(info.GenesisTime))
	hash := sha256.Sum256(slices.Concat(timing, info.PublicKey, info.GroupHash, []byte(chain.ChainId)))
	info.Hash = hash[:]
	h.infos.Store(key, info)
	return info, nil
}

// A signingKey signs the rounds from first through last.
type signingKey struct {
	info        keyInfo
	first, last uint64
}

func (h *Handlers) keys(ctx context.Context) (keys []signingKey, _ error) {
	chain, err := h.State.Chain(ctx)
	if err != nil {
		return nil, err
	}
	for i, first := range chain.BeaconGroupHeights {
		info, err := h.infoAt(ctx, chain, first)
		if err != nil {
			return nil, err
		}
		if keys = append(keys, signingKey{info, first, index.MaxHeight}); i > 0 {
			keys[i-1].last = first - 1
		}
	}
	return keys, nil
}

func (h *Handlers) chains(r *http.Request) ([]types.Hex, error) {
	keys, err := h.keys(r.Context())
	hashes := make([]types.Hex, len(keys))
	for i, key := range keys {
		hashes[i] = key.info.Hash
	}
	return hashes, err
}

func (h *Handlers) keyOf(r *http.Request) (signingKey, error) {
	keys, err := h.keys(r.Context())
	if err != nil {
		return signingKey{}, err
	}
	for _, key := range keys {
		if strings.EqualFold(key.info.Hash.String(), r.PathValue("chainhash")) {
			return key, nil
		}
	}
	return signingKey{}, api.NotFound("no key has the hash %.80q; /drand/chains lists them", r.PathValue("chainhash"))
}

func (h *Handlers) resource(r *http.Request) (any, error) {
	key, err := h.keyOf(r)
	switch resource := r.PathValue("resource"); {
	case err != nil || resource == "info":
		return key.info, err
	case resource == "health":
		health, err := h.health(r)
		return healthAnswer{min(health.Current, key.last), min(health.Expected, key.last)}, err
	default:
		return nil, api.NotFound("a key has info, health and public/{round}, not %.40q", resource)
	}
}

type healthAnswer struct {
	Current  uint64 `json:"current"`
	Expected uint64 `json:"expected"`
}

func (h *Handlers) health(r *http.Request) (healthAnswer, error) {
	height, indexed, err := h.Heights(r)
	return healthAnswer{max(indexed, 1) - 1, max(height, indexed, 1) - 1}, err
}

type beaconAnswer struct {
	Round      uint64    `json:"round"`
	Randomness types.Hex `json:"randomness"`
	Signature  types.Hex `json:"signature"`
}

func (h *Handlers) beacon(r *http.Request) (beaconAnswer, error) {
	return h.beaconWithin(r, 1, index.MaxHeight)
}

func (h *Handlers) beaconOfKey(r *http.Request) (beaconAnswer, error) {
	key, err := h.keyOf(r)
	if err != nil {
		return beaconAnswer{}, err
	}
	return h.beaconWithin(r, key.first, key.last)
}

func (h *Handlers) beaconWithin(r *http.Request, first, last uint64) (answer beaconAnswer, err error) {
	if answer.Round = max(first, min(h.latestRound(), last)); r.PathValue("round") != "latest" {
		if answer.Round, err = api.Number("a round", r.PathValue("round"), answer.Round, index.MaxHeight); err != nil {
			return answer, err
		}
	}
	if answer.Round < first || answer.Round > last {
		return answer, api.NotFound("another key signs round %d; /drand/info?round=%[1]d has its hash", answer.Round)
	}
	if _, answer.Signature, err = h.Index.Block(r.Context(), answer.Round+1); err != nil {
		return answer, api.Missing(err, "the beacon of height %d has not been made yet", answer.Round)
	}
	answer.Randomness = beacon.Randomness(answer.Signature)
	return answer, nil
}
