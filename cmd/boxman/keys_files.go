package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"regexp"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client/keyring"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/view"
	"github.com/boxman-chain/boxman/internal/atomicfile"
)

var seedText = regexp.MustCompile(`^(0x)?[[:xdigit:]]{64}$`)

func keysImportCommand(e *env) *cobra.Command {
	var plain bool
	cmd := &cobra.Command{
		Use:   "import NAME [FILE]",
		Short: "Store an exported key, or a seed of 64 hex digits",
		Long: `Store an exported key, or a seed of 64 hex digits, from a file or from stdin.
An encrypted key keeps its passphrase, which is checked. Any other gets one, unless --plain.`,
		Example: `  boxman keys import carol carol.json
  boxman keys export alice | boxman keys import alice --plain --home /tmp/other`,
		Args: cobra.RangeArgs(1, 2),
		RunE: func(cmd *cobra.Command, args []string) error {
			// Any other message would repeat the secret.
			if seedText.MatchString(args[0]) || seedText.MatchString(args[len(args)-1]) {
				return usagef("a seed is never an argument, where others can see it; give it in a file or on stdin")
			}
			return e.importKey(cmd.Context(), args[0], args[1:], plain)
		},
	}
	cmd.Flags().BoolVar(&plain, "plain", false, "store the key unencrypted")
	return untimed(cmd)
}

func (e *env) importKey(ctx context.Context, name string, files []string, plain bool) error {
	if err := e.checkNewKeyName(name); err != nil {
		return err
	}
	data, err := e.readKeyInput(ctx, files)
	if err != nil {
		return err
	}
	newPassphrase := func() (string, error) { return e.newKeyPassphrase(ctx, plain) }
	entry, err := e.keyring().ImportChecked(name, data, newPassphrase, func() (string, error) { return e.passphrase(ctx, name) })
	// A script may store a key that it cannot open.
	if errors.Is(err, keyring.ErrPassphraseNeeded) {
		if entry, err = e.keyring().Import(name, data, newPassphrase); err == nil {
			e.warnf("the key's passphrase and address are not checked, since %s", passphraseSources)
		}
	}
	if err != nil {
		return err
	}
	if plain && entry.Encrypted {
		e.notef("The key came encrypted, and stays so")
	}
	return e.printKeys(entry)
}

func (e *env) readKeyInput(ctx context.Context, files []string) ([]byte, error) {
	if len(files) == 1 && files[0] != "-" {
		return readSmallFile(files[0], keyring.MaxFileSize)
	}
	if _, ok := terminalOf(e.stdin); ok {
		line, err := e.askSecret(ctx, "Seed or exported key: ")
		return []byte(line), err
	}
	return interruptible(ctx, func() ([]byte, error) { return readAtMost(e.stdin, "the input", keyring.MaxFileSize) })
}

func keysExportCommand(e *env) *cobra.Command {
	var (
		output  string
		browser bool
	)
	cmd := &cobra.Command{
		Use:   "export NAME",
		Short: "Print a key's file, to back it up or move it",
		Long:  "Print a key's file on one line. An encrypted key stays encrypted.",
		Example: `  boxman keys export carol --output carol.json
  boxman keys export carol --browser`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			line, err := e.exportKey(cmd.Context(), args[0], browser)
			if err != nil {
				return err
			}
			if output == "" {
				return e.printLines(line)
			}
			if output, err = expandTilde(output); err != nil {
				return err
			}
			if err := atomicfile.Create(output, []byte(line+"\n"), 0o600); err != nil {
				return err
			}
			return e.print(map[string]string{"file": output}, "Wrote "+view.Safe(output))
		},
	}
	cmd.Flags().StringVar(&output, "output", "", "write a new `FILE`, readable by you alone")
	cmd.Flags().BoolVar(&browser, "browser", false, "encrypt under PBKDF2, which a web page can open and a thief can guess faster")
	return untimed(cmd)
}

func (e *env) exportKey(ctx context.Context, name string, browser bool) (string, error) {
	entry, err := e.keyring().Show(name)
	if err != nil {
		return "", e.explainMissingKey(err)
	}
	var data []byte
	if browser {
		data, err = e.keyring().ExportForBrowser(name, func() (string, error) { return e.passphrase(ctx, entry.Name) })
	} else {
		data, err = e.keyring().Export(name)
	}
	if err != nil {
		return "", err
	}
	if !entry.Encrypted {
		e.notef("%s is not encrypted: whoever reads the export can spend its chips", entry.Name)
	}
	var line bytes.Buffer
	err = json.Compact(&line, data)
	return line.String(), err
}
