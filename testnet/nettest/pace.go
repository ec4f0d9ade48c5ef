//go:build !race

package nettest

const slowdown = 1
