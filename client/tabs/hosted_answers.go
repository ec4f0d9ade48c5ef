package tabs

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/client/play"
	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

// The House API's answers, read back into bets and hands. They name no seed or nonce, so these have none.

var betName = regexp.MustCompile(`^t([1-9][0-9]{0,18})-([1-9][0-9]{0,18})-([1-9][0-9]{0,8})$`)

// ParseBetName reads the id of a tab's bet, such as t5-1-12, in any letter case.
func ParseBetName(text string) (leg *types.TabLeg, number uint64, err error) {
	parts := betName.FindStringSubmatch(strings.ToLower(strings.TrimSpace(text)))
	if parts == nil {
		return nil, 0, fmt.Errorf("the id of a tab's bet looks like t5-1-12, not %.40q", text)
	}
	var numbers [3]uint64
	for i, digits := range parts[1:] {
		numbers[i], _ = strconv.ParseUint(digits, 10, 64) // nineteen digits fit
	}
	return &types.TabLeg{TabId: numbers[0], Leg: numbers[1]}, numbers[2], nil
}

// An answerReader keeps the first error.
type answerReader struct {
	terms *types.TabTerms
	err   error
}

func (r *answerReader) decimal(text string, decimals uint32) uint64 {
	units, err := types.ParseAmount(text, decimals)
	r.err = cmp.Or(r.err, err)
	return units
}

func (r *answerReader) amount(text string) uint64 {
	return r.decimal(text, r.terms.Settings.GetDecimals())
}

func (r *answerReader) bet(game types.Game, answer houseapi.Bet) *types.BetSettled {
	leg, number, err := ParseBetName(answer.BetID)
	r.err = cmp.Or(r.err, err)
	return &types.BetSettled{
		Id: number, Tab: leg, Player: r.terms.Player, Currency: r.terms.Currency, Game: game, Stake: r.amount(answer.BetAmount), Payout: r.amount(answer.Payout),
	}
}

// failure hides any Reason, since the move has been played.
func (r *answerReader) failure() error {
	if r.err == nil {
		return nil
	}
	return fmt.Errorf("the house's answer cannot be read: %s", r.err.Error())
}

// hostedBet is the answer to dice or to limbo.
type hostedBet struct {
	houseapi.Bet
	RandomValue      json.Number `json:"randomValue"`
	RandomMultiplier json.Number `json:"randomMultiplier"`
}

func (a hostedBet) read(terms *types.TabTerms, move tab.Move) (*play.State, error) {
	r := answerReader{terms: terms}
	priced, err := play.BetInTab(terms, move, tab.Result{Value: r.decimal(string(cmp.Or(a.RandomValue, a.RandomMultiplier)), 2)})
	bet := r.bet(priced.GetGame(), a.Bet)
	if bet.Outcome, r.err = priced.GetOutcome(), cmp.Or(r.err, err); r.err != nil {
		return nil, r.failure()
	}
	return play.Paid(bet), nil
}

func readHand(terms *types.TabTerms, state *houseapi.BlackjackState) (*play.Hand, error) {
	r := answerReader{terms: terms}
	if state == nil {
		r.err = errors.New("it has no hand")
		return nil, r.failure()
	}
	bet := r.bet(types.Game_BLACKJACK, state.Bet)
	game := &types.Blackjack{
		Stake: bet.Stake, DealerCards: r.cards(state.DealerHand, 1), Insurance: types.Blackjack_Insurance(r.enum(types.Blackjack_Insurance_value, state.Insurance)),
	}
	active := cmp.Or(state.ActiveHand, new(""))
	game.Hands = append(game.Hands, r.hand(state.PlayerHand, state.MainHandOutcome, *active != "MAIN"))
	if state.SplitHandOutcome != nil {
		// A second hand that was dealt 21 has nothing left to decide.
		total, _ := blackjack.Value(state.SplitHand)
		game.Hands = append(game.Hands, r.hand(state.SplitHand, *state.SplitHandOutcome, *active == "" || total == 21))
	}
	markDoubles(game, r.amount(state.TotalBetAmount))
	hand := &play.Hand{ID: bet.Id, Tab: bet.Tab, Currency: terms.Currency, Game: game}
	if state.SideBet != nil {
		hand.Side = r.bet(types.Game_PERFECT_PAIRS, state.SideBet.Bet)
	}
	if r.err != nil {
		return nil, r.failure()
	}
	if hand.Steps = stepsTo(game); hand.Side != nil {
		dealt := []uint32{game.Hands[0].Cards[0], game.Hands[0].Cards[1]}
		if len(game.Hands) > 1 {
			dealt[1] = game.Hands[1].Cards[0]
		}
		hand.Side.Outcome = &types.BetSettled_PerfectPairs{PerfectPairs: &types.PairsOutcome{HandId: hand.ID, Cards: dealt}}
	}
	return hand, nil
}

func (r *answerReader) hand(cards []uint32, outcome string, finished bool) *types.PlayerHand {
	return &types.PlayerHand{Cards: r.cards(cards, 2), Outcome: types.Blackjack_Outcome(r.enum(types.Blackjack_Outcome_value, outcome)), Finished: finished}
}

func (r *answerReader) cards(cards []uint32, least int) []uint32 {
	if len(cards) < least || len(cards) > deckSize || slices.Max(cards) >= deckSize {
		r.err = cmp.Or(r.err, errors.New("its cards are no hand"))
	}
	return cards
}

func (r *answerReader) enum(values map[string]int32, name string) int32 {
	value, known := values[name]
	if !known {
		r.err = cmp.Or(r.err, fmt.Errorf("%.40q is unknown", name))
	}
	return value
}

// markDoubles finds the doubled hands from what is staked in all. Of two that look alike, it takes the first.
func markDoubles(game *types.Blackjack, staked uint64) {
	for _, hand := range game.Hands {
		hand.Doubled = hand.Outcome == types.Blackjack_DOUBLE_DOWN_WIN || hand.Outcome == types.Blackjack_DOUBLE_DOWN_PUSH
	}
	for _, hand := range game.Hands {
		unpaid := hand.Outcome == types.Blackjack_LOSS || hand.Outcome == types.Blackjack_PENDING
		if unpaid && hand.Finished && len(hand.Cards) == 3 && blackjack.Staked(game) < staked {
			hand.Doubled = true
		}
	}
}

// stepsTo returns the steps that lead to a hand that is still open, or was over at the deal.
func stepsTo(game *types.Blackjack) []*types.HandStep {
	steps := []*types.HandStep{{Kind: types.HandStep_DEAL}}
	add := func(happened bool, action types.Blackjack_Action) {
		if happened {
			steps = append(steps, &types.HandStep{Kind: types.HandStep_ACTION, Action: action})
		}
	}
	add(game.Insurance == types.Blackjack_REJECTED, types.Blackjack_REJECT_INSURANCE)
	add(blackjack.InsuranceStake(game) > 0, types.Blackjack_BUY_INSURANCE)
	add(len(game.Hands) > 1, types.Blackjack_SPLIT)
	for _, hand := range game.Hands {
		add(hand.Doubled, types.Blackjack_DOUBLE_DOWN)
		for range hand.Cards[2:] {
			add(!hand.Doubled, types.Blackjack_HIT)
		}
		total, _ := blackjack.Value(hand.Cards)
		add(hand.Finished && !hand.Doubled && total < 21, types.Blackjack_STAND)
	}
	return steps
}
