package tablecmd

import (
	"fmt"
	"math/big"
	"strings"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/render"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

// SpotJSON is one bet at a table with tickets.
type SpotJSON struct {
	Name string `json:"name"`
	// MaxMultiplier is the most that it pays, the stake included.
	MaxMultiplier string `json:"maxMultiplier"`
	// Edge is an exact fraction.
	Edge    string `json:"edge"`
	Percent string `json:"percent"`
}

// spotStake makes a payout read as a multiplier in hundredths.
const spotStake = 100

func newSpotJSON(game *family.Game, name string, terms proto.Message) SpotJSON {
	rules, edge := game.Shared.Tickets, big.NewRat(1, 1)
	edge.Sub(edge, rules.Return(terms))
	return SpotJSON{name, family.Hundredths(spotStake + rules.Profit(terms, spotStake)), edge.RatString(), render.Percent(edge)}
}

func listSpots(e *cli.Env, game *family.Game, args []string) error {
	spots, err := spotsOf(game, args)
	if err != nil {
		return err
	}
	style := e.Style()
	rows := [][]string{{style.Dim("bet"), style.Dim("pays up to"), style.Dim("edge")}}
	for _, spot := range spots {
		if rows = append(rows, []string{spot.Name, spot.MaxMultiplier + "×", spot.Percent + "%"}); e.JSON {
			if err := e.Print(spot); err != nil {
				return err
			}
		}
	}
	if e.JSON {
		return nil
	}
	lines := append([]string{game.Summary}, render.Columns(rows)...)
	for _, option := range game.Text.Options {
		lines = append(lines, fmt.Sprintf("--%s is %s", option.Name, strings.ReplaceAll(option.Usage, "`", "")))
	}
	return e.PrintLines(append(lines, style.Dim(fmt.Sprintf("boxman table bet %s --game %s", game.Text.Example, game.Name())))...)
}

// spotsOf returns a layout's spots, or those that an argument names. Any other game has one bet, at its defaults.
func spotsOf(game *family.Game, args []string) (spots []SpotJSON, _ error) {
	if game.Layout == nil {
		if len(args) > 0 {
			return nil, cli.Usagef("%s has one bet, so name none", game.Name())
		}
		name, defaults := game.Name(), map[string]string{}
		for _, option := range game.Text.Options {
			name, defaults[option.Name] = fmt.Sprintf("%s --%s %s", name, option.Name, option.Default), option.Default
		}
		terms, err := game.Text.Read(func(option string) string { return defaults[option] })
		if err != nil {
			return nil, err
		}
		return []SpotJSON{newSpotJSON(game, name, terms)}, nil
	}
	var wanted, kind string
	var unknown error
	if len(args) > 0 {
		kind = strings.ToLower(strings.TrimSpace(args[0])) + ":"
		wanted, unknown = game.Layout.ReadSpot(args[0])
	}
	for _, name := range game.Layout.Spots() {
		if name == wanted || strings.HasPrefix(name, kind) {
			spots = append(spots, newSpotJSON(game, name, &types.Chips{Chips: []*types.Chip{{Spot: name, Amount: spotStake}}}))
		}
	}
	if len(spots) == 0 {
		return nil, cli.Usage(unknown)
	}
	return spots, nil
}
