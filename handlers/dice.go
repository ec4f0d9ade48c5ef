package handlers

import (
	"github.com/boxman-chain/boxman/games/dice"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/types"
)

func (b *Block) playDice(player types.Address, bet *types.PlayDice) error {
	terms, err := dice.Accept(b.chain().Game(types.Game_DICE), bet)
	if err != nil {
		return err
	}
	return b.place(player, &types.Wager{
		Game: types.Game_DICE, Currency: bet.Currency, Stake: bet.Stake, ClientSeed: bet.ClientSeed,
		Terms: &types.Wager_Dice{Dice: terms},
	}, dice.Profit(terms, bet.Stake))
}

func (l *ledger) resolveDice(wager *types.Wager, stream *rng.Stream) {
	outcome, payout := dice.Play(wager.GetDice(), wager.Stake, stream)
	l.conclude(wager, &types.BetSettled{
		Id: wager.Id, Game: wager.Game, Stake: wager.Stake, Payout: payout,
		Outcome: &types.BetSettled_Dice{Dice: outcome},
	}, dice.Profit(wager.GetDice(), wager.Stake))
}
