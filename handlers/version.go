package handlers

import (
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

// startVersion brings the state up to the block's rules, in the first block that has them. The block
// before could not, since a build without these rules may have run it. It touches only the chain's
// own record; a wallet follows when it is next used.
func (b *Block) startVersion() {
	if !b.announceVersion() {
		return
	}
	if b.rules.TabWindowFloors && b.chain().TabWindowFloors == nil {
		b.adoptWindowFloors()
	}
}

// announceVersion reports whether the block's rules are new to the state.
func (b *Block) announceVersion() bool {
	if b.rules == types.RulesOf(b.chain().Started.GetProtocolVersion()) {
		return false
	}
	state.Edit(b.view, types.ChainKey).Started = &types.Upgrade{ProtocolVersion: b.rules.Version(), Height: max(b.height, 1)}
	b.emit(&types.VersionStarted{ProtocolVersion: b.rules.Version()})
	return true
}
