package tabs_test

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/client/tabs"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

func TestOpenTakesOnlyTheOfferThatWasAskedFor(t *testing.T) {
	t.Parallel()
	p := startCasino(t, anHour).player(t)
	chain, err := p.Client.Chain(p.Ctx)
	require.NoError(t, err)
	codec := typejson.New(chain.Currencies)
	var first houseapi.Offer
	p.proxy.misbehaveOnce("/v1/tabs/offer", func(c call) reply {
		assert.NoError(t, json.Unmarshal(c.forward().body, &first))
		return replyWith(first)
	})
	_, err = p.tab.Open(p.Ctx, tabs.Opening{Escrow: escrow, MinHouseStake: houseStake + 1})
	require.ErrorContains(t, err, "the house puts up 1000 DBC, less than 1000.00000001 DBC")

	for want, change := range map[string]func(*types.TabOffer, *types.Key){
		"not for this player and 500 DBC": func(o *types.TabOffer, _ *types.Key) { o.Escrow++ },
		"not for this player":             func(o *types.TabOffer, _ *types.Key) { o.Player = p.Admin.Address().Bytes() },
		"the house puts up 0 DBC":         func(o *types.TabOffer, _ *types.Key) { o.HouseStake = 0 },
		"does not have the house role":    func(o *types.TabOffer, key *types.Key) { o.House, *key = p.Dealer.Address().Bytes(), p.Dealer },
		"tab number 2":                    func(o *types.TabOffer, _ *types.Key) { o.Number++ },
		"expired":                         func(o *types.TabOffer, _ *types.Key) { o.ExpiryHeight = 1 },
		"settings are not the chain's":    func(o *types.TabOffer, _ *types.Key) { o.SettingsHash[0]++ },
		"two seeds":                       func(o *types.TabOffer, _ *types.Key) { o.NextCommitment = o.Commitment },
		"did not sign":                    func(_ *types.TabOffer, key *types.Key) { *key = p.Dealer },
	} {
		offer, key, forged := new(types.TabOffer), houseKey, first
		require.NoError(t, codec.Unmarshal(first.Offer, offer))
		change(offer, &key)
		forged.Signature = key.Sign(tab.OfferMessage(chain.ChainId, offer))
		forged.Offer, err = codec.Marshal(offer)
		require.NoError(t, err)
		p.proxy.misbehaveOnce("/v1/tabs/offer", func(call) reply { return replyWith(forged) })
		_, err = p.tab.Open(p.Ctx, tabs.Opening{Escrow: escrow})
		require.ErrorIs(t, err, types.Reason_INVALID_OFFER)
		require.ErrorContains(t, err, want)
	}
	account, err := p.Client.Account(p.Ctx, p.key.Address())
	require.NoError(t, err)
	require.Zero(t, account.NextNonce, "nothing was sent")

	p.open(false)
	_, err = p.tab.Open(p.Ctx, tabs.Opening{Escrow: 1})
	require.ErrorIs(t, err, types.Reason_TAB_OPEN)
	p.close(p.tab, escrow+p.bet(p.tab, 1))
	_, err = p.tab.Open(p.Ctx, tabs.Opening{Escrow: 10 * chip})
	require.NoError(t, err)
	p.bet(p.tab, 1)
}

func TestLoginSignsForOneGatewayOfOneChain(t *testing.T) {
	t.Parallel()
	p := startProxy(t, "", "")
	challenge := func(chainID, token string) error {
		p.misbehave(func(c call) reply {
			if c.path == "/v1/auth/login" {
				return replyWith(houseapi.Login{Token: token})
			}
			return replyWith(houseapi.Challenge{Challenge: "c", ChainID: chainID})
		})
		_, err := tabs.Login(t.Context(), p.client, houseKey, "")
		return err
	}
	require.NoError(t, challenge("ours", "a.b-c_d"))
	_, err := tabs.Login(t.Context(), p.client, houseKey, "another")
	require.ErrorContains(t, err, "on another chain")
	require.ErrorContains(t, challenge("ours\x00casino.example", "a"), "on another chain")
	require.ErrorContains(t, challenge("ours", "a\x1b[2J"), "no usable token")
}
