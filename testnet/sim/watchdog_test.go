package sim

import (
	"fmt"
	"runtime/debug"
	"time"
)

// stuckAfter is far more than any block takes, even under the race detector on a busy machine.
const stuckAfter = 2 * time.Minute

// unlessStuck does some work. If that hangs, the process ends with the seed and every goroutine's stack.
func (c *chain) unlessStuck(work func()) {
	height := c.height
	alarm := time.AfterFunc(stuckAfter, func() {
		debug.SetTraceback("all")
		panic(c.failure(height, fmt.Sprint("the chain has halted: no block for ", stuckAfter)))
	})
	defer alarm.Stop()
	work()
}
