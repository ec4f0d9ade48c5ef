package simulatecmd

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"reflect"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/games/craps"
)

const maxScenarioLine = 16 << 20

func crapsCommand(e *cli.Env) *cobra.Command {
	return cli.Untimed(&cobra.Command{
		Use:   "craps FILE",
		Short: "Play scripted bets and dice through the craps engine",
		Long: `Play scenarios, one JSON object a line of up to 16 MiB, each at a new table with no limits. A FILE of -
is stdin. Amounts are whole base units. Any expected values in the input are ignored. The output is
one JSON line for each scenario, with or without --json. The first bad line ends the run.`,
		Example: `  echo '{"name":"a","steps":[{"bets":[{"type":"pass","amount":5}],"dice":[3,4]}]}' | boxman simulate craps -`,
		Args:    cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if args[0] == "-" {
				return playScenarios(cmd.Context(), e, e.Stdin)
			}
			file, err := os.Open(args[0])
			if err != nil {
				return err
			}
			defer file.Close()
			return playScenarios(cmd.Context(), e, file)
		},
	})
}

func playScenarios(ctx context.Context, e *cli.Env, source io.Reader) error {
	lines := cli.NewLineReader(cli.FromUTF16(source), maxScenarioLine)
	for empty := true; ; {
		line, err := lines.Next(ctx)
		switch {
		case errors.Is(err, io.EOF) && empty:
			return errors.New("the input holds no scenario")
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return err
		case line == "":
			continue
		}
		empty = false
		result, err := playScenario(line)
		if err != nil {
			return lines.Blame(err)
		}
		if err := cli.WriteJSON(e.Stdout, result); err != nil {
			return err
		}
	}
}

func playScenario(line string) (craps.ScenarioResult, error) {
	var scenario craps.Scenario
	err := json.Unmarshal([]byte(line), &scenario)
	mistyped, isMistyped := errors.AsType[*json.UnmarshalTypeError](err)
	switch {
	case line[0] == '[':
		err = errors.New("this is a JSON list; put each scenario on a line of its own, as jq -c '.[]' does")
	case isMistyped && mistyped.Field != "":
		err = fmt.Errorf("%s must be %s, not the %.60s", mistyped.Field, kindInWords(mistyped.Type.Kind()), mistyped.Value)
	case isMistyped:
		err = fmt.Errorf("a scenario is one JSON object on a line of its own, not this %s", mistyped.Value)
	case err != nil:
		err = fmt.Errorf("a scenario is one JSON object on a line of its own: %w", err)
	case scenario.Steps == nil:
		err = errors.New(`the scenario has no "steps"`)
	default:
		return scenario.Play()
	}
	return craps.ScenarioResult{}, err
}

func kindInWords(kind reflect.Kind) string {
	switch kind {
	case reflect.String:
		return "text"
	case reflect.Slice:
		return "a list"
	case reflect.Struct, reflect.Map:
		return "an object"
	default:
		return "a whole number in range, without quotes, sign or point"
	}
}
