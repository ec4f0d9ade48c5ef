package bench

import (
	"context"
	"math/rand/v2"

	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/types"
)

// A workload is the bets of one game.
type workload struct {
	name    string
	instant bool
	bet     func(player int) *types.Instruction
}

func workloadOf(id types.Game) (workload, error) {
	switch id {
	case types.Game_NO_GAME, types.Game_GLOBAL_TABLE:
		return workload{"table", false, func(int) *types.Instruction { return fieldBet(1) }}, nil
	case types.Game_DICE:
		return workload{id.Name(), true, func(int) *types.Instruction {
			return &types.Instruction{Kind: &types.Instruction_PlayDice{PlayDice: diceBet()}}
		}}, nil
	}
	game, err := catalog.Find(id)
	if err == nil && game.Instant == nil {
		err = types.Reason_UNKNOWN_GAME.Withf("%s is no instant game", id.Name())
	}
	return workload{id.Name(), true, func(player int) *types.Instruction {
		terms, total := sampleOf(game, player)
		return (&types.Play{Currency: testnet.Currency, Stake: total, Terms: types.NewTerms(id, terms), ClientSeed: clientSeed}).Instruction()
	}}, err
}

// A crowd signs blocks, each with a bet from different accounts drawn at random.
type crowd struct {
	signers int
	random  *rand.Rand
	// order is shuffled further for each block, and nonces are the accounts' next.
	order  []int
	nonces []uint64
}

func newCrowd(options ExecOptions) *crowd {
	random := rand.New(rand.NewPCG(1, 2))
	return &crowd{options.Signers, random, random.Perm(options.Accounts), make([]uint64, options.Accounts)}
}

func (c *crowd) sign(ctx context.Context, work workload, count int) (blocks [][][]byte, err error) {
	for range count {
		for i := range c.signers {
			other := i + c.random.IntN(len(c.order)-i)
			c.order[i], c.order[other] = c.order[other], c.order[i]
		}
		txs, err := inParallel(ctx, c.signers, func(i int) []byte {
			player := c.order[i]
			c.nonces[player]++
			return playerKey(player).SignTx(machineChainID, &types.TxBody{Nonce: c.nonces[player] - 1, Instruction: work.bet(player)})
		})
		if err != nil {
			return nil, err
		}
		blocks = append(blocks, txs)
	}
	return blocks, nil
}
