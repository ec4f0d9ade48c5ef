package handlers

import (
	"github.com/boxman-chain/boxman/games/limbo"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

func (b *Block) playLimbo(player types.Address, bet *types.PlayLimbo) error {
	terms, err := limbo.Accept(b.chain().Game(types.Game_LIMBO), bet)
	if err != nil {
		return err
	}
	return b.place(player, &types.Wager{
		Game: types.Game_LIMBO, Currency: bet.Currency, Stake: bet.Stake, ClientSeed: bet.ClientSeed,
		Terms: &types.Wager_Limbo{Limbo: terms},
	}, limbo.Profit(terms, bet.Stake))
}

func (l *ledger) resolveLimbo(wager *types.Wager, stream *rng.Stream) {
	outcome, payout := limbo.Play(wager.GetLimbo(), wager.Stake, stream)
	l.conclude(wager, &types.BetSettled{
		Id: wager.Id, Game: wager.Game, Stake: wager.Stake, Payout: payout,
		Outcome: &types.BetSettled_Limbo{Limbo: outcome},
	}, limbo.Profit(wager.GetLimbo(), wager.Stake))
}
