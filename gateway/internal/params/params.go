// Package params reads the parameters that several routes share, and checks them against the index.
package params

import (
	"net/http"

	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/types"
)

// Before reads the cursor of a list that runs from new to old.
func Before(r *http.Request) (index.Position, error) {
	if text := api.Query(r, "cursor"); text != "" {
		return Cursor(text)
	}
	return index.End, nil
}

// Cursor reads a position in the index.
func Cursor(text string) (index.Position, error) {
	position, err := index.ParsePosition(text)
	if err != nil {
		return 0, api.BadRequest("%v", err)
	}
	return position, nil
}

// Address reads the address in the path.
func Address(r *http.Request) (types.Address, error) {
	return types.ParseAddress(r.PathValue("address"))
}

// Player reads the address of an account that the index knows.
func Player(r *http.Request, x *index.Index) (types.Address, error) {
	player, err := Address(r)
	if err != nil {
		return player, err
	}
	height := x.Head().Height
	known, err := x.HasAccount(r.Context(), player)
	if err == nil && !known {
		err = api.NotFound("%s has no account as of height %d; it opens when it is first paid", player, height)
	}
	return player, err
}

// History reads whose history is asked for, and from where.
func History(r *http.Request, x *index.Index) (types.Address, index.Position, error) {
	player, err := Player(r, x)
	if err != nil {
		return player, 0, err
	}
	before, err := Before(r)
	return player, before, err
}
