// Boxman runs and plays a casino that nobody has to trust. Run "boxman --help" for its commands.
package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
)

// release is set by the linker in a release archive.
var release string

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// A later Ctrl-C kills. The delay is for supervisors that signal both the process and its group.
	context.AfterFunc(ctx, func() { time.AfterFunc(time.Second, stop) })
	os.Exit(run(ctx, &cli.Env{Stdin: os.Stdin, Stdout: os.Stdout, Stderr: os.Stderr, Getenv: os.Getenv}, os.Args[1:]))
}

// run executes one command line and returns its exit status.
func run(ctx context.Context, e *cli.Env, args []string) int { return e.Run(ctx, rootCommand(e), args) }
