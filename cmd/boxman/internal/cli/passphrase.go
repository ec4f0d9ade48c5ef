package cli

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"unicode/utf8"

	"golang.org/x/term"

	"github.com/boxman-chain/boxman/client/keyring"
)

const (
	// PassphraseVariable holds the passphrase where nobody can be asked for it.
	PassphraseVariable = "BOXMAN_PASSPHRASE"
	maxPassphraseFile  = 4096
	// PassphraseSources tells, in an error, how else to give one.
	PassphraseSources = "there is no terminal to ask on: set " + PassphraseVariable + " or give --passphrase-file"
)

// Passphrase returns that of an existing key.
func (e *Env) Passphrase(ctx context.Context, name string) (string, error) {
	if given, err := e.givenPassphrase(); given != "" || err != nil {
		return given, err
	}
	if _, ok := TerminalOf(e.Stdin); !ok {
		return "", fmt.Errorf("%w, and %s", keyring.ErrPassphraseNeeded, PassphraseSources)
	}
	return e.AskSecret(ctx, "Passphrase of "+name+": ")
}

// NewPassphrase returns one to encrypt a key with. It is never empty.
func (e *Env) NewPassphrase(ctx context.Context) (string, error) {
	if given, err := e.givenPassphrase(); given != "" || err != nil {
		return given, err
	}
	if _, ok := TerminalOf(e.Stdin); !ok {
		return "", errors.New("a new key needs a passphrase, and " + PassphraseSources + "; or give --plain to store it unencrypted")
	}
	first, err := e.AskSecret(ctx, "New passphrase: ")
	if err != nil {
		return "", err
	}
	if first == "" {
		return "", errors.New("the passphrase is empty; give --plain to store a key unencrypted")
	}
	second, err := e.AskSecret(ctx, "Once more: ")
	if err == nil && second != first {
		err = errors.New("the two passphrases differ")
	}
	return first, err
}

// givenPassphrase returns the first line of --passphrase-file, else the variable, which may be empty.
func (e *Env) givenPassphrase() (string, error) {
	if e.use("passphrase-file"); e.passphraseFile == "" {
		return e.Getenv(PassphraseVariable), nil
	}
	data, err := ReadSmallFile(e.passphraseFile, maxPassphraseFile)
	if err != nil {
		return "", fmt.Errorf("--passphrase-file: %w", err)
	}
	if !utf8.Valid(data) || bytes.IndexByte(data, 0) >= 0 {
		return "", fmt.Errorf("--passphrase-file: %s is not UTF-8 text", e.passphraseFile)
	}
	line, _, _ := strings.Cut(strings.TrimPrefix(string(data), "\ufeff"), "\n")
	if line = strings.TrimSuffix(line, "\r"); line == "" {
		return "", fmt.Errorf("--passphrase-file: the first line of %s is empty", e.passphraseFile)
	}
	return line, nil
}

// AskSecret reads a line from the terminal on stdin without showing it.
func (e *Env) AskSecret(ctx context.Context, prompt string) (string, error) {
	fd, _ := TerminalOf(e.Stdin)
	before, err := term.GetState(fd)
	if err != nil {
		return "", err
	}
	fmt.Fprint(e.Stderr, prompt)
	defer fmt.Fprintln(e.Stderr)
	secret, err := Interruptible(ctx, func() ([]byte, error) { return term.ReadPassword(fd) })
	// An interrupted read has left the echo off.
	return string(secret), errors.Join(err, term.Restore(fd, before))
}

// Interruptible lets Ctrl-C end a read that cannot be cancelled. The read is left behind.
func Interruptible(ctx context.Context, read func() ([]byte, error)) ([]byte, error) {
	var data []byte
	done := make(chan error, 1)
	go func() {
		var err error
		data, err = read()
		done <- err
	}()
	select {
	case err := <-done:
		return data, err
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

// ReadSmallFile refuses a file of more than limit bytes. The path may start with a tilde.
func ReadSmallFile(path string, limit int) ([]byte, error) {
	path, err := ExpandTilde(path)
	if err != nil {
		return nil, err
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return ReadAtMost(file, path, limit)
}

// ReadAtMost refuses a source of more than limit bytes, by its name.
func ReadAtMost(source io.Reader, name string, limit int) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(source, int64(limit)+1))
	if len(data) > limit {
		return nil, fmt.Errorf("%s is longer than %d bytes", name, limit)
	}
	return data, err
}
