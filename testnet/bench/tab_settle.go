package bench

import (
	"context"
	"crypto/rand"
	"fmt"
	"math"
	"time"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/testnet"
	"github.com/boxman-chain/boxman/types"
)

// A playedTab is open on chain, and has been played to its limit and closed off chain.
type playedTab struct {
	terms   *types.TabTerms
	settle  *types.SettleTab
	balance uint64
}

func (n *network) measureSettling(ctx context.Context, setting Setting, options TabOptions, result *TabResult) error {
	setting.Note("playing %d tabs of %d bets", options.Tabs, tab.MaxMoves)
	chain, err := n.clients[0].Chain(ctx)
	if err != nil {
		return err
	}
	tabs := make([]*playedTab, options.Tabs)
	err = forEach(ctx, len(tabs), len(tabs), func(ctx context.Context, i int) (err error) {
		tabs[i], err = n.playWholeTab(ctx, chain, playerKey(options.Players+i))
		return err
	})
	if err != nil {
		return err
	}
	result.Settled = len(tabs) * tab.MaxMoves

	setting.Note("replaying and settling them")
	started := time.Now()
	for _, played := range tabs {
		if _, _, err := tab.Settle(played.terms, nil, played.settle); err != nil {
			return err
		}
	}
	result.ReplayPerSec = rate(result.Settled, time.Since(started))

	house, started := n.clients[0].Sender(settlingHouse), time.Now()
	err = forEach(ctx, len(tabs), len(tabs), func(ctx context.Context, i int) error {
		receipt, err := house.Send(ctx, &types.Instruction{Kind: &types.Instruction_SettleTab{SettleTab: tabs[i].settle}})
		if err != nil {
			return err
		}
		if settled := receipt.Events[0].GetTabSettled(); settled.GetBets() != tab.MaxMoves || settled.Balance != tabs[i].balance {
			return fmt.Errorf("a tab that was played to %d was settled as %v", tabs[i].balance, settled)
		}
		return nil
	})
	result.SettledPerSec = rate(result.Settled, time.Since(started))
	return err
}

func (n *network) playWholeTab(ctx context.Context, chain *types.Chain, player types.Key) (*playedTab, error) {
	var seed, next tab.Seed
	_, _ = rand.Read(seed[:]) // never fails
	_, _ = rand.Read(next[:])
	offer := &types.TabOffer{
		House: settlingHouse.Address().Bytes(), Player: player.Address().Bytes(), Currency: testnet.Currency, Number: 1,
		Escrow: escrow, HouseStake: escrow, SettingsHash: tab.SettingsHash(chain.TabSettings(chain.Currencies[0])),
		Commitment: seed.Commitment(), NextCommitment: next.Commitment(), ExpiryHeight: math.MaxUint32, ProtocolVersion: chain.Rules().OfferVersion,
	}
	terms, err := n.openTab(ctx, player, offer, settlingHouse.Sign(tab.OfferMessage(chain.ChainId, offer)))
	if err != nil {
		return nil, err
	}
	leg, err := tab.NewLeg(terms, seed)
	if err != nil {
		return nil, err
	}
	move, err := diceMove()
	if err != nil {
		return nil, err
	}
	settle := &types.SettleTab{Player: terms.Player, Currency: terms.Currency, ServerSeed: seed[:]}
	for range tab.MaxMoves {
		if _, err := leg.Play(move); err != nil {
			return nil, err
		}
		settle.Transcript = tab.AppendMove(settle.Transcript, move)
	}
	closing := []byte{byte(tab.Close)}
	settle.Transcript, settle.Signature = tab.AppendMove(settle.Transcript, closing), player.Sign(tab.MoveMessage(leg.Hash, closing))
	return &playedTab{terms, settle, leg.Balance}, nil
}
