//go:build unix

package limits

import (
	"math"
	"syscall"
)

// Descriptors is the hard limit, to which Go raises the soft one as it starts.
func Descriptors() (int, error) {
	var limit syscall.Rlimit
	err := syscall.Getrlimit(syscall.RLIMIT_NOFILE, &limit)
	return int(min(limit.Cur, math.MaxInt32)), err
}
