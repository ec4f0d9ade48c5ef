//go:build !unix

package limits

import "math"

// Descriptors is as good as unlimited where the system has no such limit.
func Descriptors() (int, error) { return math.MaxInt32, nil }
