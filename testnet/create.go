// Package testnet runs whole Boxman networks on loopback, for development and tests.
package testnet

import (
	"crypto/rand"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/boxman-chain/boxman/app"
	"github.com/boxman-chain/boxman/app/node"
	"github.com/boxman-chain/boxman/rng/beacon"
	"github.com/boxman-chain/boxman/types"
)

// MaxValidators is the most validators of a local network.
const MaxValidators = 32

// Create makes the homes of a new chain's validators in dir, which must not exist. It deals the
// beacon key itself, so whoever runs it could know every roll: never use such a chain for money.
func Create(dir string, validators int, genesis *types.Genesis) error {
	if validators < 1 || validators > MaxValidators {
		return fmt.Errorf("a local network has 1 to %d validators, not %d", MaxValidators, validators)
	}
	if _, err := os.Lstat(dir); err == nil {
		return fmt.Errorf("%s exists already", dir)
	}
	// The folder appears whole or not at all, so a kill in here leaves nothing to repair.
	draft := dir + ".new"
	if err := os.RemoveAll(draft); err != nil {
		return err
	}
	if err := createHomes(draft, validators, genesis.CloneVT()); err != nil {
		return errors.Join(err, os.RemoveAll(draft))
	}
	return os.Rename(draft, dir)
}

func createHomes(dir string, validators int, genesis *types.Genesis) error {
	group, shares, err := beacon.Deal(validators, rand.Reader)
	if err != nil {
		return err
	}
	genesis.Beacon = &types.BeaconGroup{FromHeight: 1, Commitments: group.Commitments()}
	for i := range validators {
		key, err := NodeHome(dir, i).Init()
		if err != nil {
			return err
		}
		genesis.Beacon.Validators = append(genesis.Beacon.Validators, key)
	}
	// An id of its own keeps transactions signed for an earlier local chain out of this one.
	doc, err := app.GenesisDoc("boxman-dev-"+strings.ToLower(rand.Text()[:8]), time.Now(), genesis)
	if err != nil {
		return err
	}
	for i, share := range shares {
		if err := NodeHome(dir, i).Join(doc, share); err != nil {
			return err
		}
	}
	return nil
}

// NodeHome returns the home of one of a network's validators, counted from 0.
func NodeHome(dir string, validator int) node.Home {
	return node.Home(filepath.Join(dir, fmt.Sprintf("node%d", validator)))
}
