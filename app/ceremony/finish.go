package ceremony

import (
	"fmt"
	"slices"
	"strings"

	"github.com/boxman-chain/boxman/app/node"
	"github.com/boxman-chain/boxman/internal/lists"
)

// Finish readies a participant's home once all have proved their shares. It stores a new chain's
// genesis, and adds the other participants to config.toml's persistent peers, which it returns.
func (c *Ceremony) Finish(home node.Home) (peers []string, err error) {
	if err := c.reached(Approving, Complete); err != nil {
		return nil, err
	}
	// Proofs are public, so only the home's own record shows that it agreed to this plan.
	own, err := vault(home).signed(c.ID, kindResponse)
	if err != nil {
		return nil, err
	}
	if own == nil {
		return nil, fmt.Errorf("%s has no share from this plan; a full node gets the genesis through boxman init", home)
	}
	if c.Plan.Genesis != nil {
		genesis, err := c.genesisFile()
		if err == nil {
			err = home.InstallGenesis(genesis)
		}
		if err != nil {
			return nil, err
		}
	}
	for _, p := range c.Participants {
		if p.Name != own.Author {
			peers = append(peers, p.PeerID+"@"+p.Address)
		}
	}
	return peers, addPeers(home, peers)
}

// addPeers keeps the operator's own peers, but for an old address of one of these.
func addPeers(home node.Home, peers []string) error {
	settings, err := home.LoadConfig()
	if err != nil {
		return err
	}
	listed := lists.Words(settings.P2P.PersistentPeers)
	if !slices.ContainsFunc(peers, func(peer string) bool { return !slices.Contains(listed, peer) }) {
		return nil
	}
	for _, peer := range peers {
		id, _, _ := strings.Cut(peer, "@")
		listed = append(slices.DeleteFunc(listed, func(old string) bool { return strings.Contains(old, id+"@") }), peer)
	}
	settings.P2P.PersistentPeers = strings.Join(listed, ",")
	return home.SaveConfig(settings)
}
