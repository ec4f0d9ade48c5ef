package main

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/gatewayapi"
	"github.com/boxman-chain/boxman/client/keyring"
	"github.com/boxman-chain/boxman/client/tabs"
	"github.com/boxman-chain/boxman/client/verify"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/view"
	"github.com/boxman-chain/boxman/types"
)

const (
	exitDone   = 0
	exitFailed = 1
	exitUsage  = 2
)

// A usageError is a command line that could not be right on any chain at any time.
type usageError struct{ error }

func (u usageError) Unwrap() error { return u.error }

// usage marks an error, unless it is nil, as wrong usage.
func usage(err error) error {
	if err == nil {
		return nil
	}
	return usageError{err}
}

func usagef(format string, args ...any) error { return usage(fmt.Errorf(format, args...)) }

// fail reports an error on stderr and returns the exit status.
func (e *env) fail(cmd *cobra.Command, err error) int {
	status, message := exitFailed, e.explain(err)
	if isError[usageError](err) {
		status = exitUsage
	}
	if e.json {
		// There is nowhere left to report a broken stderr.
		_ = writeJSON(e.stderr, map[string]string{"code": codeOf(err), "message": message})
		return status
	}
	fmt.Fprintln(e.stderr, e.styleOf(e.stderr).Red("boxman:"), view.Safe(message))
	if status == exitUsage {
		fmt.Fprintf(e.stderr, "Usage: %s\nRun \"%s --help\" for more.\n", usageLine(cmd), cmd.CommandPath())
	}
	return status
}

func usageLine(cmd *cobra.Command) string {
	if cmd.HasSubCommands() {
		return cmd.CommandPath() + " COMMAND [flags]"
	}
	return cmd.UseLine()
}

// explain puts an error on one line, in a user's words, with the way out where one is known.
func (e *env) explain(err error) string {
	message := strings.NewReplacer(
		"\n", "; ",
		context.DeadlineExceeded.Error(), "timed out",
		context.Canceled.Error(), "interrupted",
	).Replace(err.Error())
	switch {
	case errors.Is(err, client.ErrUnreachable) && e.guessedNode:
		return fmt.Sprintf(`%s; no casino runs in %s: start one with "boxman dev", or name a node with --node`, message, e.home)
	case errors.Is(err, context.DeadlineExceeded) && !errors.Is(err, client.ErrUnreachable):
		return fmt.Sprintf("%s (--timeout is %s)", message, e.timeout)
	default:
		return message
	}
}

// codeOf names the kind of a failure. A refusal has the code that HTTP clients see.
func codeOf(err error) string {
	reason, refused := types.ReasonOf(err)
	answer, fromGateway := errors.AsType[*gatewayapi.Error](err)
	switch {
	case isError[*client.UnknownOutcome](err), errors.Is(err, tabs.ErrUnanswered):
		return "UNKNOWN_OUTCOME"
	case isError[*tabs.Ended](err):
		return "TAB_ENDED"
	case refused:
		return reason.Code()
	case isError[usageError](err):
		return "BAD_REQUEST"
	case fromGateway && answer.Code != "":
		return answer.Code
	case errors.Is(err, verify.ErrLiveSeed):
		return "SEED_IN_USE"
	case errors.Is(err, client.ErrNotFound), errors.Is(err, keyring.ErrNotFound):
		return "NOT_FOUND"
	case errors.Is(err, keyring.ErrWrongPassphrase), errors.Is(err, keyring.ErrPassphraseNeeded):
		return "KEY_LOCKED"
	case errors.Is(err, client.ErrUnreachable):
		return "NODE_UNREACHABLE"
	case errors.Is(err, context.DeadlineExceeded):
		return "TIMEOUT"
	case errors.Is(err, context.Canceled):
		return "INTERRUPTED"
	default:
		return "FAILED"
	}
}

func isError[E error](err error) bool {
	_, is := errors.AsType[E](err)
	return is
}
