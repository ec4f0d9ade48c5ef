//go:build unix

package gateway

import (
	"math"
	"syscall"
)

// descriptorLimit is the hard limit, to which Go raises the soft one as it starts.
func descriptorLimit() (int, error) {
	var limit syscall.Rlimit
	err := syscall.Getrlimit(syscall.RLIMIT_NOFILE, &limit)
	return int(min(limit.Cur, math.MaxInt32)), err
}
