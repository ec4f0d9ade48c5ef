//go:build race

package nettest

// slowdown makes up for the race detector.
const slowdown = 5
