package gateway

import (
	"crypto/sha256"
	"encoding/binary"
	"net/http"
	"slices"

	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/rng/beacon"
	"github.com/boxman-chain/boxman/types"
)

const drandScheme = "bls-unchained-g1-rfc9380"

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

func (g *Gateway) drandInfo(r *http.Request) (info drandInfo, err error) {
	round, err := api.Number("round", api.Query(r, "round"), max(g.index.Head().Height, 2)-1, index.MaxHeight)
	if err != nil {
		return info, err
	}
	chain, err := g.chain(r.Context())
	if err != nil {
		return info, err
	}
	group, err := g.client.BeaconGroup(r.Context(), round)
	if err != nil {
		return info, err
	}
	started, _, err := g.index.Block(r.Context(), 1)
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
	return info, nil
}

type drandBeacon struct {
	Round      uint64    `json:"round"`
	Randomness types.Hex `json:"randomness"`
	Signature  types.Hex `json:"signature"`
}

func (g *Gateway) drandBeacon(r *http.Request) (answer drandBeacon, err error) {
	latest := max(g.index.Head().Height, 2) - 1
	if answer.Round = latest; r.PathValue("round") != "latest" {
		if answer.Round, err = api.Number("a round", r.PathValue("round"), latest, index.MaxHeight); err != nil {
			return answer, err
		}
	}
	if _, answer.Signature, err = g.index.Block(r.Context(), answer.Round+1); err != nil {
		return answer, missing(err, "the beacon of height %d has not been made yet", answer.Round)
	}
	answer.Randomness = beacon.Randomness(answer.Signature)
	return answer, nil
}
