package main

import (
	"testing"

	"github.com/stretchr/testify/require"
)

func TestAPersonIsAskedForEachActionOfAHand(t *testing.T) {
	t.Parallel()
	c := sharedCasino(t)
	m := c.onTerminal(t, "play", "hilo", "1", "--from", c.player(t))
	m.await(t, "start: 7. Your guess?")
	m.press(t, "sideways\n")
	m.await(t, "is no guess")
	m.press(t, "skip\n")
	m.await(t, "A cash-out now pays")
	m.press(t, "fold\n")
	m.await(t, `"fold" is no guess`)
	m.press(t, "c\n")
	m.await(t, "boxman verify bet")
	require.NoError(t, m.Wait())
}
