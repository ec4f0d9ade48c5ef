package handlers

import (
	"cmp"
	"errors"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

const (
	minuteMs       = 60 * 1000
	dayMs          = 24 * 60 * minuteMs
	maxTabWindowMs = 366 * dayMs
)

var (
	defaultTabWindows = &types.TabWindows{AnswerMs: 60 * minuteMs, CloseMs: 7 * dayMs}
	// usualFloors are those of a chain that names none, unless its windows are shorter.
	usualFloors = &types.TabWindows{AnswerMs: 10 * minuteMs, CloseMs: dayMs}
	// leastAtUpgrade keeps an admin from choosing the floors, by shortening the windows just before they come.
	leastAtUpgrade = &types.TabWindows{AnswerMs: minuteMs, CloseMs: dayMs}
)

func (b *Block) setTabWindows(windows *types.TabWindows) error {
	if !inRange(windows) {
		return types.Reason_INVALID_SETTING.Withf("a tab's windows last from 1 ms to a year")
	}
	chain := state.Edit(b.view, types.ChainKey)
	if floors := chain.TabWindowFloors; windows.AnswerMs < floors.GetAnswerMs() || windows.CloseMs < floors.GetCloseMs() {
		return types.Reason_INVALID_SETTING.Withf("this chain's floors are %s to answer and %s to close", seconds(floors.AnswerMs), seconds(floors.CloseMs))
	}
	b.changeTabWindows(chain, windows)
	return nil
}

func (b *Block) changeTabWindows(chain *types.Chain, windows *types.TabWindows) {
	chain.TabWindows = windows
	b.emit(&types.TabWindowsConfigured{Windows: windows})
}

func inRange(windows *types.TabWindows) bool {
	return min(windows.AnswerMs, windows.CloseMs) > 0 && max(windows.AnswerMs, windows.CloseMs) <= maxTabWindowMs
}

func seconds(ms uint64) string { return types.FormatAmount(ms, 3) + " s" }

func (b *Block) genesisWindows(genesis *types.Genesis) error {
	windows := cmp.Or(genesis.TabWindows, defaultTabWindows)
	if floors := genesis.TabWindowFloors; floors != nil && !inRange(floors) {
		return errors.New("tabWindowFloors: each lasts from 1 ms to a year")
	}
	if b.rules.TabWindowFloors {
		state.Edit(b.view, types.ChainKey).TabWindowFloors = cmp.Or(genesis.TabWindowFloors, floorsUnder(windows))
	}
	return applyEach(nil, "tabWindows", []*types.TabWindows{windows}, b.setTabWindows)
}

// adoptWindowFloors gives floors to a chain whose genesis could name none.
func (b *Block) adoptWindowFloors() {
	chain := state.Edit(b.view, types.ChainKey)
	windows := &types.TabWindows{
		AnswerMs: max(chain.TabWindows.AnswerMs, leastAtUpgrade.AnswerMs), CloseMs: max(chain.TabWindows.CloseMs, leastAtUpgrade.CloseMs),
	}
	if chain.TabWindowFloors = floorsUnder(windows); !proto.Equal(windows, chain.TabWindows) {
		b.changeTabWindows(chain, windows)
	}
}

func floorsUnder(windows *types.TabWindows) *types.TabWindows {
	return &types.TabWindows{AnswerMs: min(windows.AnswerMs, usualFloors.AnswerMs), CloseMs: min(windows.CloseMs, usualFloors.CloseMs)}
}
