package gameargs

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/render"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

// ParseChips reads a layout's arguments, such as red:1 and straight:17:0.5, and returns them with
// their sum. A spot that is named twice gets both amounts. Its errors are wrong usage.
func ParseChips(args []string, game *family.Game, currency *types.Currency) (terms *types.Terms, stake uint64, err error) {
	if err := CheckChips(args, game); err != nil {
		return nil, 0, err
	}
	chips, err := parseEach(args, func(text string) (*types.Chip, error) {
		spot, amount, err := splitChip(text, game.Layout)
		if err != nil {
			return nil, err
		}
		units, err := currency.Parse(amount)
		return &types.Chip{Spot: spot, Amount: units}, err
	})
	if err != nil {
		return nil, 0, err
	}
	var merged []*types.Chip
	for _, chip := range chips {
		var fits bool
		if stake, fits = types.Add(stake, chip.Amount); !fits {
			return nil, 0, cli.Usage(types.Reason_INVALID_AMOUNT.Withf("the chips add up to more than 64 bits hold"))
		}
		if at := slices.IndexFunc(merged, func(held *types.Chip) bool { return held.Spot == chip.Spot }); at >= 0 {
			merged[at].Amount += chip.Amount
		} else {
			merged = append(merged, chip)
		}
	}
	return types.NewTerms(game.ID, &types.Chips{Chips: merged}), stake, nil
}

// CheckChips finds what ParseChips would refuse in any currency, so it needs no node.
func CheckChips(args []string, game *family.Game) error {
	if len(args) == 0 {
		return cli.Usagef("give at least one bet, as in %s", game.Text.Example)
	}
	_, err := parseEach(args, func(text string) (*types.Sum, error) {
		_, amount, err := splitChip(text, game.Layout)
		if err != nil {
			return nil, err
		}
		return types.ParseSum(amount, types.MaxDecimals)
	})
	return err
}

func splitChip(text string, layout family.Layout) (spot, amount string, err error) {
	at := strings.LastIndex(text, ":")
	if at < 0 {
		return "", "", errors.New("a bet is SPOT:AMOUNT")
	}
	if spot, err = layout.ReadSpot(text[:at]); err == nil {
		return spot, text[at+1:], nil
	}
	if whole, notSpot := layout.ReadSpot(text); notSpot == nil {
		return "", "", fmt.Errorf("the amount is missing; write %s:AMOUNT", whole)
	}
	return "", "", err
}

// SpotKinds lists a layout's kinds of bet, a line for each, with its spots or with the first and the last.
func SpotKinds(layout family.Layout) []string {
	const most = 6
	var kinds []string
	spots := map[string][]string{}
	for _, spot := range layout.Spots() {
		kind, _, _ := strings.Cut(spot, ":")
		if spots[kind] == nil {
			kinds = append(kinds, kind)
		}
		spots[kind] = append(spots[kind], spot)
	}
	var rows [][]string
	var bare []string
	for _, kind := range kinds {
		switch all := spots[kind]; {
		case all[0] == kind:
			bare = append(bare, all...)
		case len(all) <= most:
			rows = append(rows, []string{"", strings.Join(all, ", ")})
		default:
			rows = append(rows, []string{"", fmt.Sprintf("%s, %s, … %s", all[0], all[1], all[len(all)-1]), fmt.Sprintf("(%d spots)", len(all))})
		}
	}
	if len(bare) > 0 {
		rows = append(rows, []string{"", strings.Join(bare, ", ")})
	}
	return render.Columns(rows)
}

// SpotHelp is the paragraph of a command's help that lists a layout's kinds of bet.
func SpotHelp(layout family.Layout) string {
	return fmt.Sprintf("A bet is SPOT:AMOUNT, and up to %d go together. The spots are:\n\n%s", MaxBetArgs, strings.Join(SpotKinds(layout), "\n"))
}
