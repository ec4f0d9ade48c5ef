package main

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/keyring"
	"github.com/boxman-chain/boxman/types"
)

// maxKeyName is the keyring's limit. Every address is longer.
const maxKeyName = 32

func (e *env) keyring() keyring.Ring { return e.devHome().Keys() }

// address resolves a key's name or a bech32 address. It needs no passphrase.
func (e *env) address(text string) (types.Address, error) {
	text = strings.TrimSpace(text)
	if seedText.MatchString(text) {
		return types.Address{}, usagef("64 hex digits may be a secret seed; give a key's name or a box1… address")
	}
	if len(text) > maxKeyName {
		address, err := types.ParseAddress(text)
		return address, usage(err)
	}
	entry, err := e.keyring().Show(text)
	return entry.Address, e.explainMissingKey(err)
}

// key unlocks the key that --from names, by name or by address.
func (e *env) key(ctx context.Context) (types.Key, error) {
	if strings.TrimSpace(e.signerName()) == "" {
		return types.Key{}, usagef("say which key signs with --from NAME; %s", e.keysOnHand())
	}
	return e.keyNamed(ctx, e.from)
}

func (e *env) keyNamed(ctx context.Context, name string) (types.Key, error) {
	if name = strings.TrimSpace(name); len(name) > maxKeyName {
		address, err := e.address(name)
		if err != nil {
			return types.Key{}, err
		}
		if name = e.names()[address]; name == "" {
			return types.Key{}, fmt.Errorf("the key of %s: %w; %s", address, client.ErrNotFound, e.keysOnHand())
		}
	}
	key, err := e.keyring().Load(name, func() (string, error) { return e.passphrase(ctx, name) })
	return key, e.explainMissingKey(err)
}

// sender returns the sender of --from. Call it before connect, so that a missing --from is
// reported even when no node runs.
func (e *env) sender(ctx context.Context) (*client.Sender, error) {
	if e.openSender != nil {
		return e.openSender, nil
	}
	key, err := e.key(ctx)
	if err != nil {
		return nil, err
	}
	c, err := e.client()
	if err != nil {
		return nil, err
	}
	e.openSender = c.Sender(key)
	return e.openSender, nil
}

func (e *env) explainMissingKey(err error) error {
	if errors.Is(err, keyring.ErrNotFound) {
		return fmt.Errorf("%w; %s", err, e.keysOnHand())
	}
	return err
}

func (e *env) keysOnHand() string {
	const most = 8
	entries, _ := e.keyring().List()
	if len(entries) == 0 {
		return fmt.Sprintf(`%s has no keys yet, and "boxman keys add NAME" makes one`, e.home)
	}
	var names []string
	for _, entry := range entries[:min(most, len(entries))] {
		names = append(names, entry.Name)
	}
	if len(entries) > most {
		names = append(names, "…")
	}
	return fmt.Sprintf("%s has %s", e.home, strings.Join(names, ", "))
}
