// Package gameargs reads a game's bets and choices as people type them, for every command that takes them.
package gameargs

import (
	"errors"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/render"
	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/types"
)

// MaxBetArgs is the most bets or spots that one instruction holds.
const MaxBetArgs = 64

var twoFaces = regexp.MustCompile(`^(\d)-?(\d)$`)

// ParseBets reads arguments such as pass:10, place:6:12 and hop:3-4:1. Its errors are wrong usage.
func ParseBets(args []string, currency *types.Currency) ([]*types.Bet, error) {
	return parseEach(args, func(text string) (*types.Bet, error) {
		spot, amount, err := splitBet(text)
		if err != nil {
			return nil, err
		}
		units, err := currency.Parse(amount)
		return &types.Bet{Type: spot.Type, Target: spot.Target, Amount: units}, err
	})
}

// CheckBets finds what ParseBets would refuse in any currency, so it needs no node.
func CheckBets(args []string) error {
	_, err := parseEach(args, func(text string) (*types.Sum, error) {
		_, amount, err := splitBet(text)
		if err != nil {
			return nil, err
		}
		return types.ParseSum(amount, types.MaxDecimals)
	})
	return err
}

// ParseSpots reads arguments such as field, place:6 and come:8. Its errors are wrong usage.
func ParseSpots(args []string) ([]*types.Spot, error) {
	return parseEach(args, func(text string) (*types.Spot, error) {
		name, target, _ := strings.Cut(text, ":")
		bet, err := craps.ParseType(name)
		if err != nil {
			return nil, err
		}
		targets := craps.Targets(bet)
		if bet == types.Bet_COME || bet == types.Bet_DONT_COME {
			targets = slices.Concat(targets, craps.Targets(types.Bet_COME_ODDS)) // where it may have moved
		}
		return parseTarget(bet, target, targets, "")
	})
}

func parseEach[T any](args []string, parse func(string) (T, error)) (values []T, err error) {
	if len(args) > MaxBetArgs {
		return nil, cli.Usagef("at most %d bets go at once, not %d", MaxBetArgs, len(args))
	}
	values = make([]T, len(args))
	for i, text := range args {
		if values[i], err = parse(text); err != nil {
			return nil, cli.Usagef("%.40q: %w", text, err)
		}
	}
	return values, nil
}

func splitBet(text string) (_ *types.Spot, amount string, err error) {
	parts := strings.Split(text, ":")
	if len(parts) < 2 || len(parts) > 3 {
		return nil, "", errors.New("a bet is NAME:AMOUNT or NAME:TARGET:AMOUNT, such as pass:10 or place:6:12")
	}
	bet, err := craps.ParseType(parts[0])
	if err != nil {
		return nil, "", err
	}
	target := ""
	if len(parts) == 3 {
		target = parts[1]
	}
	spot, err := parseTarget(bet, target, craps.Targets(bet), ":AMOUNT")
	return spot, parts[len(parts)-1], err
}

// parseTarget reads one of targets, where no text means 0. A hop's faces may come in either order.
func parseTarget(bet types.Bet_Type, text string, targets []uint32, rest string) (*types.Spot, error) {
	text = strings.TrimSpace(text)
	if faces := twoFaces.FindStringSubmatch(text); bet == types.Bet_HOP && faces != nil {
		text = min(faces[1], faces[2]) + max(faces[1], faces[2])
	}
	target, err := strconv.ParseUint(text, 10, 32)
	if (err == nil || text == "") && slices.Contains(targets, uint32(target)) {
		return &types.Spot{Type: bet, Target: uint32(target)}, nil
	}
	switch name := craps.Name(bet); {
	case bet == types.Bet_HOP:
		return nil, types.Reason_INVALID_TARGET.Withf("hop takes two faces from 1 to 6, as in hop:3-4%s", rest)
	case len(targets) == 1:
		return nil, types.Reason_INVALID_TARGET.Withf("%s takes none; write %s%s", name, name, rest)
	default:
		return nil, types.Reason_INVALID_TARGET.Withf("write %s:TARGET%s, with one of %s", name, rest, render.Numbers(targets, ", "))
	}
}
