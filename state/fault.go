package state

import "fmt"

// A fault is a storage error on its way up. It travels as a panic so that the rules, which read
// records on every line, can neither ignore it nor mistake it for a refusal.
type fault struct{ error }

// CatchFault turns a storage fault into an error. Defer it wherever a View's use begins;
// after a fault the node must stop.
func CatchFault(err *error) {
	switch cause := recover().(type) {
	case nil:
	case fault:
		*err = fmt.Errorf("storage fault: %w", cause.error)
	default:
		panic(cause)
	}
}
