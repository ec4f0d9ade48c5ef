package gateway

import (
	"context"
	"crypto/sha256"
	"encoding/binary"
	"net/http"
	"slices"
	"strings"

	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/rng/beacon"
	"github.com/boxman-chain/boxman/types"
)

// A chain of drand's has one key. So each set of validators is one, with the rounds that it has signed.

const drandScheme = "bls-unchained-g1-rfc9380"

func (g *Gateway) drandRoutes() []api.Route {
	return []api.Route{
		api.Get("/drand/chains", "The hash of each of the beacon's keys, oldest first.", g.drandChains),
		api.Get("/drand/info", "The beacon's key, in drand's format.", g.drandInfo,
			api.Param{Name: "round", Description: "Give the key that signed this round; the latest by default."}),
		api.Get("/drand/public/{round}", "The beacon of a height, or the latest, in drand's format.", g.drandBeacon),
		api.Get("/drand/health", "The latest round that the gateway has, and the chain.", g.drandHealth),
		// The router cannot order /drand/{chainhash}/info and /drand/public/{round}.
		api.Get("/drand/{chainhash}/{resource}", "The info or the health of one key.", g.drandResource),
		api.Get("/drand/{chainhash}/public/{round}", "A beacon that one key has signed, or its latest.", g.drandBeaconOfKey),
	}
}

type drandInfo struct {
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

func (g *Gateway) latestRound() uint64 { return max(g.index.Head().Height, 2) - 1 }

func (g *Gateway) drandInfo(r *http.Request) (drandInfo, error) {
	round, err := api.Number("round", api.Query(r, "round"), g.latestRound(), index.MaxHeight)
	if err != nil {
		return drandInfo{}, err
	}
	chain, err := g.chain(r.Context())
	if err != nil {
		return drandInfo{}, err
	}
	return g.drandInfoAt(r.Context(), chain, round)
}

func (g *Gateway) drandInfoAt(ctx context.Context, chain *types.Chain, round uint64) (info drandInfo, err error) {
	key := chain.BeaconGroupKey(round)
	if known, ok := g.drandInfos.Load(key); ok {
		return known.(drandInfo), nil
	}
	group, _, err := readAt(ctx, g, key, 0)
	if err != nil {
		return info, err
	}
	started, _, err := g.index.Block(ctx, 1)
	if err != nil {
		return info, missing(err, "the gateway has not indexed a block yet")
	}
	groupHash := sha256.Sum256(types.Encode(group))
	info = drandInfo{
		PublicKey: group.Commitments[0], Period: uint32(max(chain.MsPerView/1000, 1)), GenesisTime: started.Unix(),
		GroupHash: groupHash[:], SchemeID: drandScheme,
	}
	info.Metadata.BeaconID = chain.ChainId
	timing := binary.BigEndian.AppendUint64(binary.BigEndian.AppendUint32(nil, info.Period), uint64(info.GenesisTime))
	hash := sha256.Sum256(slices.Concat(timing, info.PublicKey, info.GroupHash, []byte(chain.ChainId)))
	info.Hash = hash[:]
	g.drandInfos.Store(key, info)
	return info, nil
}

// A drandKey signs the rounds from first through last.
type drandKey struct {
	info        drandInfo
	first, last uint64
}

func (g *Gateway) drandKeys(ctx context.Context) (keys []drandKey, _ error) {
	chain, err := g.chain(ctx)
	if err != nil {
		return nil, err
	}
	for i, first := range chain.BeaconGroupHeights {
		info, err := g.drandInfoAt(ctx, chain, first)
		if err != nil {
			return nil, err
		}
		if keys = append(keys, drandKey{info, first, index.MaxHeight}); i > 0 {
			keys[i-1].last = first - 1
		}
	}
	return keys, nil
}

func (g *Gateway) drandChains(r *http.Request) ([]types.Hex, error) {
	keys, err := g.drandKeys(r.Context())
	hashes := make([]types.Hex, len(keys))
	for i, key := range keys {
		hashes[i] = key.info.Hash
	}
	return hashes, err
}

func (g *Gateway) drandKeyOf(r *http.Request) (drandKey, error) {
	keys, err := g.drandKeys(r.Context())
	if err != nil {
		return drandKey{}, err
	}
	for _, key := range keys {
		if strings.EqualFold(key.info.Hash.String(), r.PathValue("chainhash")) {
			return key, nil
		}
	}
	return drandKey{}, api.NotFound("no key has the hash %.80q; /drand/chains lists them", r.PathValue("chainhash"))
}

func (g *Gateway) drandResource(r *http.Request) (any, error) {
	key, err := g.drandKeyOf(r)
	switch resource := r.PathValue("resource"); {
	case err != nil || resource == "info":
		return key.info, err
	case resource == "health":
		health, err := g.drandHealth(r)
		return drandHealth{min(health.Current, key.last), min(health.Expected, key.last)}, err
	default:
		return nil, api.NotFound("a key has info, health and public/{round}, not %.40q", resource)
	}
}

type drandHealth struct {
	Current  uint64 `json:"current"`
	Expected uint64 `json:"expected"`
}

func (g *Gateway) drandHealth(r *http.Request) (drandHealth, error) {
	health, err := g.health(r)
	return drandHealth{max(health.IndexedHeight, 1) - 1, max(health.Height, health.IndexedHeight, 1) - 1}, err
}

type drandBeacon struct {
	Round      uint64    `json:"round"`
	Randomness types.Hex `json:"randomness"`
	Signature  types.Hex `json:"signature"`
}

func (g *Gateway) drandBeacon(r *http.Request) (drandBeacon, error) {
	return g.beaconWithin(r, 1, index.MaxHeight)
}

func (g *Gateway) drandBeaconOfKey(r *http.Request) (drandBeacon, error) {
	key, err := g.drandKeyOf(r)
	if err != nil {
		return drandBeacon{}, err
	}
	return g.beaconWithin(r, key.first, key.last)
}

func (g *Gateway) beaconWithin(r *http.Request, first, last uint64) (answer drandBeacon, err error) {
	if answer.Round = max(first, min(g.latestRound(), last)); r.PathValue("round") != "latest" {
		if answer.Round, err = api.Number("a round", r.PathValue("round"), answer.Round, index.MaxHeight); err != nil {
			return answer, err
		}
	}
	if answer.Round < first || answer.Round > last {
		return answer, api.NotFound("another key signs round %d; /drand/info?round=%[1]d has its hash", answer.Round)
	}
	if _, answer.Signature, err = g.index.Block(r.Context(), answer.Round+1); err != nil {
		return answer, missing(err, "the beacon of height %d has not been made yet", answer.Round)
	}
	answer.Randomness = beacon.Randomness(answer.Signature)
	return answer, nil
}
