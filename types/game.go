package types

import (
	"strings"

	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"
)

// Terms, Action and Outcome each hold one game's own message, under that game's number.

// MaxChips is the most spots that one bet on a layout may cover.
const MaxChips = 64

// Name returns the game's name in commands, routes and messages.
func (g Game) Name() string { return strings.ToLower(g.String()) }

// NewTerms wraps a game's own terms. It panics on a message that is not that game's.
func NewTerms(game Game, own proto.Message) *Terms { return wrap(new(Terms), game, own) }

// NewAction is NewTerms for an action.
func NewAction(game Game, own proto.Message) *Action { return wrap(new(Action), game, own) }

// NewOutcome is NewTerms for an outcome.
func NewOutcome(game Game, own proto.Message) *Outcome { return wrap(new(Outcome), game, own) }

// Game returns the game whose message it holds, or NO_GAME.
func (t *Terms) Game() Game { return gameIn(t) }

// Game returns the game whose message it holds, or NO_GAME.
func (a *Action) Game() Game { return gameIn(a) }

// Game returns the game whose message it holds, or NO_GAME.
func (o *Outcome) Game() Game { return gameIn(o) }

// Own returns the game's own message, or nil.
func (t *Terms) Own() proto.Message { return unwrap(t) }

// Own returns the game's own message, or nil.
func (a *Action) Own() proto.Message { return unwrap(a) }

// Own returns the game's own message, or nil.
func (o *Outcome) Own() proto.Message { return unwrap(o) }

// Terms returns those that the outcome is of.
func (o *Outcome) Terms() *Terms {
	own := o.Own()
	if own == nil {
		return nil
	}
	outcome := own.ProtoReflect()
	if field := outcome.Descriptor().Fields().ByName("terms"); outcome.Has(field) {
		return NewTerms(o.Game(), outcome.Get(field).Message().Interface())
	}
	return nil
}

// NewOwn returns an empty message of the kind that a Terms, an Action or an Outcome has for a game, or nil.
func NewOwn[W interface {
	*Terms | *Action | *Outcome
	proto.Message
}](game Game) proto.Message {
	var none W
	wrapper := none.ProtoReflect().New()
	if field := wrapper.Descriptor().Fields().ByNumber(protoreflect.FieldNumber(game)); field != nil {
		return wrapper.NewField(field).Message().Interface()
	}
	return nil
}

func wrap[W proto.Message](wrapper W, game Game, own proto.Message) W {
	outer := wrapper.ProtoReflect()
	outer.Set(outer.Descriptor().Fields().ByNumber(protoreflect.FieldNumber(game)), protoreflect.ValueOfMessage(own.ProtoReflect()))
	return wrapper
}

func member(wrapper protoreflect.Message) protoreflect.FieldDescriptor {
	return wrapper.WhichOneof(wrapper.Descriptor().Oneofs().Get(0))
}

func gameIn(wrapper proto.Message) Game {
	if field := member(wrapper.ProtoReflect()); field != nil {
		return Game(field.Number())
	}
	return Game_NO_GAME
}

func unwrap(wrapper proto.Message) proto.Message {
	outer := wrapper.ProtoReflect()
	if field := member(outer); field != nil {
		return outer.Get(field).Message().Interface()
	}
	return nil
}
