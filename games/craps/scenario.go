package craps

import (
	"errors"
	"fmt"
	"maps"
	"math/big"

	"github.com/boxman-chain/boxman/types"
)

// Scenario is a script of bets and dice for one player at a new table, with ample funds and no limits.
// Its JSON form may also hold expected values, which decoding drops.
type Scenario struct {
	Name string `json:"name"`
	// FieldPaytable is what the field pays on "2" and "12". If given, it must be what the engine pays.
	FieldPaytable map[string]uint64 `json:"field_paytable,omitempty"`
	Steps         []ScenarioStep    `json:"steps"`
}

// ScenarioStep is some bets, placed in order, and then a roll.
type ScenarioStep struct {
	Bets []ScenarioBet `json:"bets"`
	Dice []int64       `json:"dice"`
}

// ScenarioBet is a bet by its name, in base units.
type ScenarioBet struct {
	Type   string `json:"type"`
	Target uint32 `json:"target"`
	Amount uint64 `json:"amount"`
}

// ScenarioResult is how a scenario stood after each of its rolls.
type ScenarioResult struct {
	Name  string       `json:"name"`
	Steps []StepResult `json:"steps"`
}

// StepResult is how a scenario stood after one roll.
type StepResult struct {
	Point uint32 `json:"point"`
	// Equity is the player's gain so far, with standing bets at their stake.
	Equity  int64  `json:"equity"`
	OnTable uint64 `json:"on_table"`
}

// Play runs the scenario through the engine. An error names the step at fault, counting from 1.
func (s Scenario) Play() (ScenarioResult, error) {
	field := ruleOf(types.Bet_FIELD).pays
	offered := map[string]uint64{"2": field.find(2).odds.win, "12": field.find(12).odds.win}
	if s.FieldPaytable != nil && !maps.Equal(s.FieldPaytable, offered) {
		return ScenarioResult{}, fmt.Errorf(`unknown field_paytable: the only one is {"2":%d,"12":%d}`, offered["2"], offered["12"])
	}
	result := ScenarioResult{Name: s.Name, Steps: make([]StepResult, len(s.Steps))}
	var game scriptedGame
	for i, step := range s.Steps {
		var err error
		if result.Steps[i], err = game.play(step); err != nil {
			return ScenarioResult{}, fmt.Errorf("step %d: %w", i+1, err)
		}
	}
	return result, nil
}

type scriptedGame struct {
	table     Table
	positions []*types.Position
	onTable   uint64
	equity    big.Int
}

func (g *scriptedGame) play(step ScenarioStep) (StepResult, error) {
	dice, err := step.dice()
	if err != nil {
		return StepResult{}, err
	}
	for i, bet := range step.Bets {
		if err := g.place(bet); err != nil {
			return StepResult{}, fmt.Errorf("bet %d: %w", i+1, err)
		}
	}
	var results []*types.PositionResult
	g.positions, results = Roll(g.positions, g.table.Point, dice)
	g.table, g.onTable = g.table.After(dice), Staked(g.positions)
	for _, result := range results {
		if result.Outcome != types.PositionResult_MOVED {
			g.equity.Add(&g.equity, new(big.Int).SetUint64(result.Payout))
			g.equity.Sub(&g.equity, new(big.Int).SetUint64(result.Stake))
		}
	}
	if !g.equity.IsInt64() {
		return StepResult{}, fmt.Errorf("equity of %s does not fit a signed 64-bit number", &g.equity)
	}
	return StepResult{Point: g.table.Point, Equity: g.equity.Int64(), OnTable: g.onTable}, nil
}

func (g *scriptedGame) place(bet ScenarioBet) error {
	betType, err := ParseType(bet.Type)
	if err != nil {
		return err
	}
	g.positions, _, err = Place(g.positions, g.table.Point, &types.Bet{Type: betType, Target: bet.Target, Amount: bet.Amount})
	if err != nil {
		return err
	}
	var fits bool
	if g.onTable, fits = types.Add(g.onTable, bet.Amount); !fits {
		return errors.New("the stakes on the table do not fit 64 bits")
	}
	return nil
}

func (s ScenarioStep) dice() (Dice, error) {
	if len(s.Dice) != 2 {
		return Dice{}, fmt.Errorf("dice must list two faces, not %d", len(s.Dice))
	}
	for _, face := range s.Dice {
		if face < 1 || face > faces {
			return Dice{}, fmt.Errorf("a die shows 1 to %d, not %d", faces, face)
		}
	}
	return Dice{D1: uint32(s.Dice[0]), D2: uint32(s.Dice[1])}, nil
}
