package node

import (
	"fmt"
	"log/slog"
	"slices"

	"github.com/cometbft/cometbft/libs/log"
)

// consensusFailure is what CometBFT logs when its consensus goroutine dies. It gives no other sign.
const consensusFailure = "CONSENSUS FAILURE!!!"

// cometLogger sends CometBFT's log to slog.
type cometLogger struct {
	*slog.Logger
	fail func(error)
}

func (l cometLogger) Error(message string, pairs ...any) {
	l.Logger.Error(message, pairs...)
	if message == consensusFailure {
		l.fail(fmt.Errorf("consensus has stopped: %v", pairs))
	}
	if slices.Contains(stateSyncFailures, message) {
		l.fail(fmt.Errorf("state sync has stopped: %v", pairs))
	}
}

func (l cometLogger) With(pairs ...any) log.Logger {
	return cometLogger{l.Logger.With(pairs...), l.fail}
}
