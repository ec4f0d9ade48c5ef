package verify_test

import (
	"crypto/sha256"
	"encoding/hex"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/client/play"
	"github.com/boxman-chain/boxman/client/verify"
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/rng"
	"github.com/boxman-chain/boxman/testnet/nettest"
	"github.com/boxman-chain/boxman/types"
)

// gamesWith returns the games that have Terms and pass a test.
func gamesWith(has func(*family.Game) bool) (games []*family.Game) {
	for _, game := range catalog.All() {
		if game.Text != nil && has(game) {
			games = append(games, game)
		}
	}
	return games
}

func isSolo(game *family.Game) bool    { return game.Instant != nil || game.Stepped != nil }
func isStepped(game *family.Game) bool { return game.Stepped != nil }

// A gambler plays made-up bets of one game on chain.
type gambler struct {
	t     *testing.T
	n     *nettest.Network
	key   types.Key
	game  *family.Game
	chain *play.Chain
	deck  family.Deck
}

// eachGame runs a subtest for each game at once, each with a player of its own.
func eachGame(t *testing.T, n *nettest.Network, games []*family.Game, test func(gambler)) {
	for i, game := range games {
		t.Run(game.Name(), func(t *testing.T) {
			t.Parallel()
			test(gambler{t, n, n.Players[i], game, play.OnChain(n.Client, n.Client.Sender(n.Players[i])), rng.New("samples", game.Name(), 0)})
		})
	}
}

func (g gambler) bet() *play.State {
	terms, stake := g.game.Text.Sample(g.deck, chip/100)
	state, err := g.chain.Play(g.n.Ctx, &types.Play{Currency: dbc, Stake: stake, Terms: types.NewTerms(g.game.ID, terms), ClientSeed: "mine"})
	require.NoError(g.t, err)
	return state
}

func (g gambler) openHand() *play.State {
	for {
		if state := g.bet(); !state.Over() {
			return state
		}
	}
}

func (g gambler) step(state *play.State, action *types.Action) *play.State {
	state, err := g.chain.Step(g.n.Ctx, state, action)
	require.NoError(g.t, err)
	return state
}

func (g gambler) sampleAction(hand *types.OpenHand) *types.Action {
	return types.NewAction(g.game.ID, g.game.Text.SampleAction(hand.State.Own(), g.deck))
}

// handThat plays hands until the last step of one is as wanted.
func (g gambler) handThat(drawsLast bool) *types.BetSettled {
	for {
		state := g.openHand()
		for !state.Over() {
			state = g.step(state, g.sampleAction(state.Open))
		}
		if steps := state.Steps(); steps[len(steps)-1].NoDraw != drawsLast {
			return state.Decided
		}
	}
}

// requireOnlyGenuine checks a bet, and then every forgery of it.
func requireOnlyGenuine(t *testing.T, n *nettest.Network, id uint64) (*types.BetSettled, []verify.Step) {
	verifier := verify.Verifier{Client: n.Client}
	bet, steps, err := verifier.Bet(n.Ctx, id)
	require.NoError(t, err)
	_, err = n.Client.WaitHeight(n.Ctx, bet.BeaconHeight+2)
	require.NoError(t, err)
	tried := 0
	for change, forged := range forgeries(bet) {
		if strings.HasPrefix(change, "bankroll=") {
			continue
		}
		tried++
		_, err := verifier.CheckBet(n.Ctx, forged)
		// The node has no beacon of such a height to show.
		if !strings.HasSuffix(change, "beacon_height=18446744073709551615") || err == nil {
			require.ErrorIs(t, err, verify.ErrInvalid, "%s with %s", bet.Game, change)
		}
	}
	require.Greater(t, tried, 35)
	return bet, steps
}

func TestEverySoloGameVerifiesAndNoForgeryDoes(t *testing.T) {
	t.Parallel()
	games := gamesWith(isSolo)
	eachGame(t, nettest.Start(t, nettest.Options{Players: len(games)}), games, func(g gambler) {
		if g.game.Stepped == nil {
			g.requireSound(g.bet().ID())
			return
		}
		g.requireSound(g.handThat(true).Id)
		g.requireSignedEnding(g.requireSound(g.handThat(false).Id))
	})
}

func (g gambler) requireSound(id uint64) *types.BetSettled {
	bet, steps := requireOnlyGenuine(g.t, g.n, id)
	for i, step := range steps {
		randomness := sha256.Sum256(step.Signature)
		require.Equal(g.t, verify.Seeds{ServerSeed: hex.EncodeToString(randomness[:]), ClientSeed: g.key.Address().String() + "/mine", Nonce: bet.Nonce}, step.Seeds)
		require.Equal(g.t, i > 0, step.DrawsBefore > 0)

		block, err := g.n.Client.Block(g.n.Ctx, step.Height-1)
		require.NoError(g.t, err)
		for _, receipt := range block.Receipts {
			if receipt.Tx != nil && receipt.Tx.Signer == g.key.Address() {
				g.requireSigned(receipt, func() error { return verify.CheckSeal(bet, i, block, g.n.ChainID) })
			}
		}
	}
	return bet
}

func (g gambler) requireSignedEnding(bet *types.BetSettled) {
	_, receipt, err := g.n.Client.BetReceipt(g.n.Ctx, bet.Id)
	require.NoError(g.t, err)
	g.requireSigned(receipt, func() error { return verify.CheckEnding(bet, receipt, g.n.ChainID) })

	// The house may not pass off the player's choice as a timeout.
	forged := bet.CloneVT()
	forged.Steps[len(forged.Steps)-1].Kind = types.HandStep_TIMEOUT
	_, receipt, err = g.n.Client.BetReceipt(g.n.Ctx, bet.Id)
	require.NoError(g.t, err)
	require.ErrorIs(g.t, verify.CheckEnding(forged, receipt, g.n.ChainID), verify.ErrInvalid)
}

// requireSigned plays a node whose events agree with the record, but not with what the player sent. It spoils the receipt.
func (g gambler) requireSigned(receipt *client.Receipt, check func() error) {
	require.NoError(g.t, check())
	signed := receipt.Tx.Body.Instruction
	require.NoError(g.t, resign(receipt, g.n.Admin, g.n.ChainID, signed))
	require.ErrorContains(g.t, check(), "did not sign")
	for change, forged := range forgeries(signed) {
		// The player may have accepted a lower price, or less time, than the bet got.
		if !strings.Contains(change, ".min_") && resign(receipt, g.key, g.n.ChainID, forged) == nil {
			require.ErrorContains(g.t, check(), "signed other terms", change)
		}
	}
	receipt.Tx = nil
	require.ErrorContains(g.t, check(), "no transaction")
}

func resign(receipt *client.Receipt, key types.Key, chainID string, instruction *types.Instruction) (err error) {
	receipt.Tx, err = types.DecodeTx(key.SignTx(chainID, &types.TxBody{Instruction: instruction}))
	return err
}

func TestEveryGamesTimeoutVerifies(t *testing.T) {
	t.Parallel()
	games := gamesWith(isStepped)
	n := nettest.Start(t, nettest.Options{Players: len(games), Edit: func(genesis *types.Genesis) {
		for _, game := range games {
			genesis.Games = append(genesis.Games, &types.GameSettings{Game: game.ID, IdleTimeoutMs: 1})
		}
	}})
	eachGame(t, n, games, func(g gambler) {
		left := g.openHand()
		_, err := n.Client.WaitHeight(n.Ctx, left.Open.TimeoutHeight+2)
		require.NoError(g.t, err)
		bet, _ := requireOnlyGenuine(g.t, g.n, left.ID())
		require.Equal(g.t, types.HandStep_TIMEOUT, bet.Steps[1].Kind)
	})
}

// Whatever a record holds under whatever game, the engines must never be run on what they do not expect.
func TestNoMixOfGamesPanicsOrPasses(t *testing.T) {
	seeds := []verify.Seeds{{"s", "c", 1}, {"s", "c", 1}}
	for id := range types.Game(32) {
		for _, other := range gamesWith(func(*family.Game) bool { return true }) {
			terms, stake := other.Text.Sample(seeds[0].Stream(0), chip)
			bare := types.NewOwn[*types.Outcome](other.ID)
			priced := proto.Clone(bare)
			setTerms(priced, terms)
			for _, own := range []proto.Message{bare, priced} {
				for _, steps := range [][]*types.HandStep{nil, {nil}, {{}, nil}, {{NoDraw: true}}} {
					for variant := range 6 {
						bet := &types.BetSettled{
							Game: id, Stake: stake, Payout: 1, Steps: steps, RoundId: uint64(variant % 2),
							Outcome: &types.BetSettled_Played{Played: types.NewOutcome(other.ID, own)},
						}
						verify.Heights(bet)
						_, err := verify.Recompute(bet, seeds[:variant/2])
						require.ErrorIs(t, err, verify.ErrInvalid, "%v", bet)
					}
				}
			}
		}
	}
}

func setTerms(outcome, terms proto.Message) {
	message := outcome.ProtoReflect()
	message.Set(message.Descriptor().Fields().ByName("terms"), protoreflect.ValueOfMessage(terms.ProtoReflect()))
}
