//go:build !unix

package gateway

import "math"

func descriptorLimit() (int, error) { return math.MaxInt32, nil }
