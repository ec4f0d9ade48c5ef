package playcmd

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/gameargs"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/render"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

// An opening is the flags that give a new hand's terms.
type opening struct {
	cmd  *cobra.Command
	game *family.Game
}

// firstActionFlags names the options that a player is otherwise asked for.
func firstActionFlags(game *family.Game) string {
	var flags []string
	for _, option := range game.Text.Options {
		if option.Ask != "" {
			flags = append(flags, "--"+option.Name)
		}
	}
	return strings.Join(flags, " and ")
}

// split parts the options that the flags settle from those that are left to ask for.
func (o opening) split() (settled, toAsk []family.Option) {
	for _, option := range o.game.Text.Options {
		if option.Ask != "" && !o.cmd.Flags().Changed(option.Name) {
			toAsk = append(toAsk, option)
		} else {
			settled = append(settled, option)
		}
	}
	return settled, toAsk
}

// complete reports whether the game has a first action to choose, and the flags give it.
func (o opening) complete() bool {
	_, toAsk := o.split()
	return len(toAsk) == 0 && firstActionFlags(o.game) != ""
}

// check finds wrong usage before anything is asked, and without a node.
func (o opening) check(staked bool) error {
	if !staked {
		for _, option := range append(slices.Clone(o.game.Text.Options), family.Option{Name: "count"}) {
			if o.cmd.Flags().Changed(option.Name) {
				return cli.Usagef("--%s needs a STAKE", option.Name)
			}
		}
		return nil
	}
	// An error is the flags' own if it comes before the game has looked for an answer.
	asked := false
	if _, err := o.read(func(family.Option) string { asked = true; return "" }); !asked || cli.IsError[cli.UsageError](err) {
		return cli.Usage(err)
	}
	return nil
}

func (o opening) read(answer func(family.Option) string) (*types.Terms, error) {
	settled, toAsk := o.split()
	typed, err := gameargs.Typed(o.cmd, settled)
	if err != nil {
		return nil, err
	}
	own, err := o.game.Text.Read(func(name string) string {
		if at := slices.IndexFunc(toAsk, func(option family.Option) bool { return option.Name == name }); at >= 0 {
			return answer(toAsk[at])
		}
		return typed(name)
	})
	if err != nil {
		return nil, err
	}
	return types.NewTerms(o.game.ID, own), nil
}

// ask gets the rest of the terms from the console. It returns io.EOF if the player has left.
func (o opening) ask(ctx context.Context, e *cli.Env, console *cli.Console) (*types.Terms, error) {
	var chosen []string
	settled, _ := o.split()
	for _, option := range settled {
		chosen = append(chosen, fmt.Sprintf("%s: %s. ", option.Name, render.Safe(o.cmd.Flag(option.Name).Value.String())))
	}
	for {
		var unread error
		terms, err := o.read(func(option family.Option) (line string) {
			if unread == nil {
				line, unread = console.Ask(ctx, strings.Join(chosen, "")+option.Ask+", or (q)uit>")
			}
			return line
		})
		switch {
		case unread != nil:
			return nil, unread
		case err == nil:
			return terms, nil
		case !console.Live:
			return nil, console.Blame(err)
		}
		e.Notef("%v", err)
	}
}
