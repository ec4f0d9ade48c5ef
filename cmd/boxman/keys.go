package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client/keyring"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/view"
	"github.com/boxman-chain/boxman/types"
)

func keysCommand(e *env) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "keys",
		Short: "Make, list, import and export keys",
		Long: `Keys are files in the keys folder of --home, readable by you alone and encrypted
unless made with --plain. A passphrase comes from --passphrase-file, from
BOXMAN_PASSPHRASE or from the terminal. A lost one cannot be recovered.`,
		Example: `  boxman keys add carol
  boxman keys show carol --json`,
	}
	cmd.AddCommand(keysAddCommand(e), keysListCommand(e), keysShowCommand(e), keysImportCommand(e), keysExportCommand(e))
	return cmd
}

func keysAddCommand(e *env) *cobra.Command {
	var plain bool
	cmd := &cobra.Command{
		Use:   "add NAME",
		Short: "Make a new key",
		Example: `  boxman keys add carol
  boxman keys add dealer --passphrase-file /run/secrets/dealer`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := e.checkNewKeyName(args[0]); err != nil {
				return err
			}
			passphrase, err := e.newKeyPassphrase(cmd.Context(), plain)
			if err != nil {
				return err
			}
			if err := e.keyring().Add(args[0], types.GenerateKey(), passphrase); err != nil {
				return err
			}
			return e.showKey(args[0])
		},
	}
	cmd.Flags().BoolVar(&plain, "plain", false, "store the key unencrypted")
	return untimed(cmd)
}

// checkNewKeyName spares the user typing secrets for a key that cannot be stored.
func (e *env) checkNewKeyName(name string) error {
	switch entry, err := e.keyring().Show(name); {
	case err == nil:
		return fmt.Errorf("%s: %w", entry.Name, keyring.ErrExists)
	case errors.Is(err, keyring.ErrNotFound):
		return nil
	default:
		return err
	}
}

func (e *env) newKeyPassphrase(ctx context.Context, plain bool) (string, error) {
	if plain {
		return "", nil
	}
	return e.newPassphrase(ctx)
}

func keysListCommand(e *env) *cobra.Command {
	return &cobra.Command{
		Use:     "list",
		Short:   "List the keys",
		Example: "  boxman keys list",
		RunE: func(*cobra.Command, []string) error {
			entries, unreadable := e.keyring().List()
			if len(entries) == 0 && unreadable == nil {
				e.notef("%s", e.keysOnHand())
			}
			return errors.Join(e.printKeys(entries...), unreadable)
		},
	}
}

func keysShowCommand(e *env) *cobra.Command {
	return &cobra.Command{
		Use:     "show NAME",
		Short:   "Show a key's address",
		Example: "  boxman keys show alice --json",
		Args:    cobra.ExactArgs(1),
		RunE:    func(_ *cobra.Command, args []string) error { return e.showKey(args[0]) },
	}
}

func (e *env) showKey(name string) error {
	entry, err := e.keyring().Show(name)
	if err != nil {
		return e.explainMissingKey(err)
	}
	return e.printKeys(entry)
}

func (e *env) printKeys(entries ...keyring.Entry) error {
	rows := make([][]string, len(entries))
	for i, entry := range entries {
		rows[i] = []string{entry.Name, entry.Address.String(), e.style().Yellow("plain")}
		if entry.Encrypted {
			rows[i][2] = "encrypted"
		}
	}
	for i, line := range view.Columns(rows) {
		if err := e.print(entries[i], line); err != nil {
			return err
		}
	}
	return nil
}
