package dice_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/games/dice"
	"github.com/boxman-chain/boxman/games/limbo"
	"github.com/boxman-chain/boxman/rng"
)

// The first 300 results were computed in JavaScript doubles, as public verifiers do. The last three
// are exact values of limbo draws on which doubles fall 0.01 short.
func TestDiceAndLimboVectors(t *testing.T) {
	file, err := os.ReadFile("testdata/dice-limbo.jsonl")
	require.NoError(t, err)
	seen := make(map[string]int)
	for line := range bytes.Lines(file) {
		var vector struct {
			Game       string `json:"game"`
			ServerSeed string `json:"serverSeed"`
			ClientSeed string `json:"clientSeed"`
			Nonce      uint64 `json:"nonce"`
			Result     string `json:"result"`
		}
		require.NoError(t, json.Unmarshal(line, &vector))
		stream := rng.New(vector.ServerSeed, vector.ClientSeed, vector.Nonce)
		var result uint64
		if vector.Game == "dice" {
			result = uint64(dice.Roll(stream))
		} else {
			result = limbo.Result(9900, stream)
		}
		require.Equal(t, vector.Result, fmt.Sprintf("%d.%02d", result/100, result%100), string(line))
		require.EqualValues(t, 1, stream.Draws())
		seen[vector.Game]++
	}
	require.Equal(t, map[string]int{"dice": 150, "limbo": 153}, seen)
}
