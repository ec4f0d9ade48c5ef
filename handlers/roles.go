package handlers

import (
	"bytes"
	"slices"

	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

const maxGrants = 64

func (b *Block) grantRole(grant *types.Grant) error {
	address, err := types.AddressFromBytes(grant.Address)
	chain := state.Edit(b.view, types.ChainKey)
	switch {
	case err != nil:
		return err
	case grant.Role == types.Grant_NO_ROLE:
		return types.Reason_INVALID_SETTING.Withf("a role is admin, dealer, cashier or house")
	case findGrant(chain, grant) >= 0:
		return types.Reason_INVALID_SETTING.Withf("%s already has that role", address)
	case len(chain.Roles) == maxGrants:
		return types.Reason_LIMIT_REACHED.Withf("at most %d roles can be held", maxGrants)
	}
	// Only an existing account may send.
	if _, err := b.openAccount(address); err != nil {
		return err
	}
	chain.Roles = append(chain.Roles, grant)
	b.emit(&types.RoleChanged{Grant: grant, Held: true})
	return nil
}

func (b *Block) revokeRole(grant *types.Grant) error {
	address, err := types.AddressFromBytes(grant.Address)
	if err != nil {
		return err
	}
	chain := state.Edit(b.view, types.ChainKey)
	i := findGrant(chain, grant)
	if i < 0 {
		return types.Reason_INVALID_SETTING.Withf("%s does not have that role", address)
	}
	if chain.Roles = slices.Delete(chain.Roles, i, i+1); !hasAdmin(chain) {
		return types.Reason_LAST_ADMIN
	}
	b.emit(&types.RoleChanged{Grant: grant})
	if grant.Role == types.Grant_CASHIER {
		b.clearAllowances(address)
	}
	return nil
}

func findGrant(chain *types.Chain, grant *types.Grant) int {
	return slices.IndexFunc(chain.Roles, func(held *types.Grant) bool {
		return held.Role == grant.Role && bytes.Equal(held.Address, grant.Address)
	})
}

func hasAdmin(chain *types.Chain) bool {
	return slices.ContainsFunc(chain.Roles, func(held *types.Grant) bool { return held.Role == types.Grant_ADMIN })
}
