package gameargs

import (
	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/types"
)

// AddThresholdFlags adds dice's --above and --below.
func AddThresholdFlags(cmd *cobra.Command) {
	cmd.Flags().String("above", "", "win on a roll above `N`, from 0.01 to 99.99")
	cmd.Flags().String("below", "", "win on a roll below `N`")
	cmd.MarkFlagsMutuallyExclusive("above", "below")
}

// ReadThreshold gives "above 50" if neither flag is set.
func ReadThreshold(cmd *cobra.Command) (threshold uint32, above bool, err error) {
	flags, threshold := cli.FlagReader{Cmd: cmd}, 50_00
	flags.SmallDecimal("above", 2, &threshold)
	flags.SmallDecimal("below", 2, &threshold)
	return threshold, !cmd.Flags().Changed("below"), flags.Err
}

// AddRTPFlag adds the --rtp that ReadRTP reads.
func AddRTPFlag(cmd *cobra.Command) {
	cmd.Flags().String("rtp", "0.99", "the `SHARE` of stakes that returns to players")
}

// ReadRTP returns a game's default settings with the rtp of the flag.
func ReadRTP(cmd *cobra.Command, settings *types.GameSettings, check func(*types.GameSettings) error) (*types.GameSettings, error) {
	flags := cli.FlagReader{Cmd: cmd}
	if flags.SmallDecimal("rtp", 4, &settings.Rtp); flags.Err != nil {
		return nil, flags.Err
	}
	return settings, cli.Usage(check(settings))
}
