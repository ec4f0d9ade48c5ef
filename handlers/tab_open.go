package handlers

import (
	"bytes"
	"crypto/sha256"

	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

func (b *Block) openTab(player types.Address, open *types.OpenTab) error {
	offer := open.Offer
	l, err := b.fundedLedger(player, offer.GetCurrency(), min(offer.GetEscrow(), offer.GetHouseStake()))
	if err != nil {
		return err
	}
	if err := l.veto(); err != nil {
		return err
	}
	if state.Get(b.view, types.TabKey(player, offer.Currency)) != nil {
		return types.Reason_TAB_OPEN
	}
	settings := b.chain().TabSettings(l.currency).CloneVT()
	if err := l.checkOffer(offer, open.OfferSignature, settings); err != nil {
		return err
	}
	if err := checkPlayersPart(open); err != nil {
		return err
	}
	counters := state.Edit(b.view, types.CountersKey)
	counters.LastTabId++
	l.account.TabsOpened++
	opened := &types.Tab{Terms: &types.TabTerms{
		ChainId: b.chain().ChainId, Id: counters.LastTabId, House: offer.House, Player: player[:], Currency: offer.Currency,
		Number: offer.Number, BetKey: open.BetKey, Settings: settings, SettingsHash: offer.SettingsHash, Leg: 1,
		Balance: offer.Escrow, HouseStake: offer.HouseStake,
		Commitment: offer.Commitment, NextCommitment: offer.NextCommitment, ClientSeed: open.ClientSeed,
	}}
	for _, commitment := range [][]byte{offer.Commitment, offer.NextCommitment} {
		if err := b.useCommitment(commitment, opened.Terms.Id); err != nil {
			return err
		}
	}
	if err := l.fundTab(b.mustLedger(offer.House, offer.Currency), opened.Terms); err != nil {
		return err
	}
	state.Put(b.view, types.TabKey(player, offer.Currency), opened)
	b.emit(&types.TabOpened{Tab: opened})
	return nil
}

func (l *ledger) checkOffer(offer *types.TabOffer, signature []byte, settings *types.TabSettings) error {
	const invalid = types.Reason_INVALID_OFFER
	chain := l.block.chain()
	switch house, err := types.AddressFromBytes(offer.House); {
	case err != nil || !chain.May(house, types.Grant_HOUSE):
		return invalid.Withf("its key does not have the house role")
	case !l.owner.Is(offer.Player) || house == l.owner:
		return invalid.Withf("it is for another player, or the house's for itself")
	case offer.Number != l.account.TabsOpened+1:
		return invalid.Withf("it is for the player's tab number %d, and the next is %d", offer.Number, l.account.TabsOpened+1)
	case l.block.height > offer.ExpiryHeight:
		return invalid.Withf("it expired at height %d", offer.ExpiryHeight)
	case offer.ProtocolVersion != l.block.rules.OfferVersion:
		return invalid.Withf("its house plays by protocol version %d, and the chain has version %d", max(offer.ProtocolVersion, 1), chain.ProtocolVersion)
	case !bytes.Equal(offer.SettingsHash, tab.SettingsHash(settings)):
		return invalid.Withf("the game settings have changed since it was made")
	case !house.Verify(tab.OfferMessage(chain.ChainId, offer), signature):
		return invalid.Withf("the house did not sign it for this chain")
	default:
		return nil
	}
}

func checkPlayersPart(open *types.OpenTab) error {
	betKey, err := types.AddressFromBytes(open.BetKey)
	if err != nil {
		return err
	}
	if err := betKey.CheckKey(); err != nil {
		return err
	}
	return types.CheckClientSeed(open.ClientSeed)
}

// useCommitment lets each serve once: after that its seed is, or will be, public.
func (b *Block) useCommitment(commitment []byte, tabID uint64) error {
	if err := checkCommitment(b.view, commitment); err != nil {
		return err
	}
	state.Put(b.view, types.CommitmentKey(commitment), &types.SeenCommitment{TabId: tabID})
	return nil
}

func checkCommitment(view *state.View, commitment []byte) error {
	if len(commitment) != sha256.Size {
		return types.Reason_INVALID_OFFER.Withf("a commitment has %d bytes", sha256.Size)
	}
	if state.Get(view, types.CommitmentKey(commitment)) != nil {
		return types.Reason_COMMITMENT_USED
	}
	return nil
}
