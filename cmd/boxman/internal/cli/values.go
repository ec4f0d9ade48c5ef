package cli

import (
	"errors"
	"fmt"
	"math"
	"net"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/render"
	"github.com/boxman-chain/boxman/gateway"
	"github.com/boxman-chain/boxman/types"
)

// TakesAmounts makes a command, and those below it, refuse -1 as an amount rather than as a flag.
func TakesAmounts(cmd *cobra.Command) *cobra.Command {
	cmd.SetFlagErrorFunc(func(_ *cobra.Command, err error) error {
		if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok && strings.ContainsAny(unknown.GetSpecifiedName(), "0123456789.") {
			if text := unknown.GetSpecifiedShortnames(); text != "" {
				return types.Reason_INVALID_AMOUNT.Withf("-%.64s is negative", text)
			}
		}
		return err
	})
	return cmd
}

// wholeNumber is a flag in decimal. Those of pflag would read 010 as eight.
type wholeNumber uint64

func (n *wholeNumber) String() string { return strconv.FormatUint(uint64(*n), 10) }
func (n *wholeNumber) Type() string   { return "number" }

func (n *wholeNumber) Set(text string) error {
	value, err := types.ParseAmount(text, 0)
	if err != nil {
		return fmt.Errorf("it is not a whole number from 0 to %d", uint64(math.MaxUint64))
	}
	*n = wholeNumber(value)
	return nil
}

// AddNumberFlag adds a flag for a whole number in decimal.
func AddNumberFlag(cmd *cobra.Command, target *uint64, name string, value uint64, help string) {
	*target = value
	cmd.Flags().Var((*wholeNumber)(target), name, help)
}

// count is a flag from 1 to a limit.
type count struct {
	target *int
	limit  int
}

func (c count) String() string { return strconv.Itoa(*c.target) }
func (c count) Type() string   { return "number" }

func (c count) Set(text string) error {
	value, err := types.ParseAmount(text, 0)
	if err != nil || value < 1 || value > uint64(c.limit) {
		return fmt.Errorf("it is not a whole number from 1 to %d", c.limit)
	}
	*c.target = int(value)
	return nil
}

// AddCountFlag adds a flag for a whole number from 1 to limit.
func AddCountFlag(cmd *cobra.Command, target *int, name string, value, limit int, help string) {
	*target = value
	cmd.Flags().Var(count{target, limit}, name, help)
}

// ParseID reads the number of a bet or a round.
func ParseID(noun, text string) (uint64, error) {
	id, err := strconv.ParseUint(strings.TrimPrefix(strings.TrimSpace(text), "#"), 10, 64)
	if err != nil || id == 0 {
		return 0, Usagef("a %s's number is a whole number from 1 up, not %.40q", noun, text)
	}
	return id, nil
}

// ParseChoice reads the name of one of some enum values, in any letter case.
func ParseChoice[E fmt.Stringer](noun, text string, choices ...E) (E, error) {
	typed := strings.NewReplacer("-", " ", "_", " ").Replace(strings.ToLower(strings.TrimSpace(text)))
	names := make([]string, len(choices))
	for i, choice := range choices {
		if render.Word(choice) == typed {
			return choice, nil
		}
		names[i] = strings.ReplaceAll(render.Word(choice), " ", "-")
	}
	return *new(E), Usagef("the %s is one of %s, not %.40q", noun, strings.Join(names, ", "), text)
}

var (
	// longUnits are those that time.ParseDuration lacks, in hours.
	longUnits  = map[string]float64{"d": 24, "w": 7 * 24, "y": 365 * 24}
	longPart   = regexp.MustCompile(`[0-9.]+[dwy]`)
	monthsPart = regexp.MustCompile(`[0-9] *(M\b|[mM][oO])`)
)

// ParseDurationMs reads durations such as 90s, 1h30m, 30d and 1y.
func ParseDurationMs(text string) (uint64, error) {
	if monthsPart.MatchString(text) {
		return 0, Usagef("%.40q: write months as days, such as 180d, and minutes with a small m", text)
	}
	inHours := longPart.ReplaceAllStringFunc(strings.ToLower(strings.ReplaceAll(text, " ", "")), func(part string) string {
		count, err := strconv.ParseFloat(part[:len(part)-1], 64)
		if err != nil {
			return part
		}
		return strconv.FormatFloat(count*longUnits[part[len(part)-1:]], 'f', 9, 64) + "h"
	})
	duration, err := time.ParseDuration(inHours)
	if err != nil || duration < 0 || duration%time.Millisecond != 0 {
		return 0, Usagef("%.40q is not a duration from 1ms to 100y, such as 90s, 24h, 30d or 1y", text)
	}
	return uint64(duration.Milliseconds()), nil
}

// A FlagReader copies the text flags that were given into fields, and keeps the first error.
type FlagReader struct {
	Cmd *cobra.Command
	// Given counts the flags read so far that were not left out.
	Given int
	Err   error
}

// Read hands a flag's text to set, unless the flag was left out and has no default.
func (r *FlagReader) Read(name string, set func(text string) error) {
	flag := r.Cmd.Flags().Lookup(name)
	if flag.Changed {
		r.Given++
	}
	if r.Err != nil || !flag.Changed && flag.DefValue == "" {
		return
	}
	if err := set(flag.Value.String()); err != nil {
		r.Err = Usagef("--%s: %w", name, err)
	}
}

// Decimal reads a number with some decimals, as a whole number of its smallest steps.
func (r *FlagReader) Decimal(name string, decimals uint32, field *uint64) {
	r.Read(name, func(text string) (err error) {
		*field, err = types.ParseAmount(text, decimals)
		return err
	})
}

// Multiplier reads 2.5, 2.5x or 2.5× in hundredths.
func (r *FlagReader) Multiplier(name string, field *uint64) {
	r.Read(name, func(text string) (err error) {
		*field, err = types.ParseAmount(strings.TrimRight(text, "xX× "), 2)
		return err
	})
}

// SmallDecimal is Decimal for a field of 32 bits.
func (r *FlagReader) SmallDecimal(name string, decimals uint32, field *uint32) {
	r.Read(name, func(text string) error {
		value, err := types.ParseAmount(text, decimals)
		if err == nil && value > math.MaxUint32 {
			return fmt.Errorf("%s is too large", text)
		}
		*field = uint32(value)
		return err
	})
}

// Duration reads what ParseDurationMs does.
func (r *FlagReader) Duration(name string, fieldMs *uint64) {
	r.Read(name, func(text string) (err error) {
		*fieldMs, err = ParseDurationMs(text)
		return err
	})
}

// RequireFlags makes it wrong usage to leave any of the flags out.
func RequireFlags(cmd *cobra.Command, names ...string) {
	for _, name := range names {
		if err := cmd.MarkFlagRequired(name); err != nil {
			panic(err) // the command has no such flag
		}
	}
}

// CheckListen refuses a --listen that is not HOST:PORT.
func CheckListen(address string) error {
	_, port, err := net.SplitHostPort(address)
	if _, notNumber := strconv.ParseUint(port, 10, 16); err != nil || notNumber != nil || strings.ContainsAny(address, "/ ") {
		return Usagef("--listen looks like %s, not %q", gateway.UsualAddress, address)
	}
	return nil
}
