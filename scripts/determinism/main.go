// Command determinism reports code in the state machine that could give two validators different results:
// floats, clocks, local randomness, the machine's environment, goroutines and map order.
//
// Run it from the repository's root with `go run ./scripts/determinism`. Its test runs it too.
// It reads our own source only, so it cannot see what a library does inside.
package main

import (
	"fmt"
	"os"
)

// stateMachine is the code that every validator must run to the same result.
var stateMachine = policy{
	folders: []string{"types", "rng", "games", "state", "handlers"},
	skipped: []string{"games/simulate"},
	exceptions: []exception{
		{"types/signing.go", ruleRandomness, "it makes new keys, and blinds a batch verification whose verdicts do not depend on the blinding"},
		{"games/internal/vectors/vectors.go", ruleEnvironment, "only tests import it, to read their reference files"},
	},
}

func main() {
	findings, err := stateMachine.check(".")
	if err != nil {
		fmt.Fprintln(os.Stderr, "determinism:", err)
		os.Exit(2)
	}
	for _, found := range findings {
		fmt.Println(found)
	}
	if len(findings) > 0 {
		os.Exit(1)
	}
}
