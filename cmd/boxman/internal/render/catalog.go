package render

import (
	"fmt"
	"strings"

	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/types"
)

// Describe gives the game's own line for an outcome or an open hand's state.
func Describe(outcome *types.Outcome) string {
	if outcome.Own() == nil {
		return "no outcome"
	}
	game, err := catalog.Find(outcome.Game())
	if err != nil || game.Text == nil {
		return "an outcome of " + unknown(outcome.Game())
	}
	return Safe(game.Text.Describe(outcome.Own()))
}

func unknown(game types.Game) string { return "the unknown game " + game.Name() }

// played tells a bet whose game has its own words.
func played(bet *types.BetSettled) string {
	if _, err := catalog.Find(bet.Game); err != nil {
		return unknown(bet.Game)
	}
	name := bet.Game.Name()
	if bet.RoundId != 0 {
		name += fmt.Sprintf(" in round %d", bet.RoundId)
	}
	if outcome := bet.GetPlayed(); outcome.Own() != nil && outcome.Game() != bet.Game {
		return name + ", with an outcome of " + outcome.Game().Name()
	}
	return name + ", " + Describe(bet.GetPlayed())
}

// OpenHand tells a hand of any game on one line.
func (n Narrator) OpenHand(leg *types.TabLeg, hand *types.OpenHand) string {
	line := fmt.Sprintf("hand %s is open", types.BetName(leg, hand.GetId()))
	if hand.Kind() == types.Game_BLACKJACK {
		return line
	}
	line += " for " + n.Amount(hand.GetCurrency(), hand.GetStake())
	if hand.GetDrawing() {
		return line + ", and waits for its draw"
	}
	return line + ": " + Describe(hand.GetState())
}

// fields writes out terms that are a few numbers, as "target 2, cash out 1.5".
func fields(terms proto.Message) string {
	var texts []string
	message := terms.ProtoReflect()
	for i, all := 0, message.Descriptor().Fields(); i < all.Len(); i++ {
		field := all.Get(i)
		if !message.Has(field) {
			continue
		}
		text := Safe(message.Get(field).String())
		if places, _ := proto.GetExtension(field.Options(), types.E_Places).(uint32); places > 0 && field.Cardinality() != protoreflect.Repeated {
			text = types.FormatAmount(message.Get(field).Uint(), places)
		}
		texts = append(texts, strings.ReplaceAll(string(field.Name()), "_", " ")+" "+text)
	}
	return strings.Join(texts, ", ")
}
