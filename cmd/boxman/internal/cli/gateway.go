package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client/gatewayapi"
)

// GatewayFlag gives a command --gateway. The function that it returns opens the gateway that the
// flag names, or else that of the home's running dev. It never guesses an address.
func (e *Env) GatewayFlag(cmd *cobra.Command) func() (*gatewayapi.Client, error) {
	given := cmd.Flags().String("gateway", "", "the gateway's `URL` (default: that of the home's running dev)")
	return func() (*gatewayapi.Client, error) {
		address := strings.TrimSpace(*given)
		if address == "" {
			dev, running := e.DevHome().Endpoints()
			if !running {
				return nil, Usagef(`no casino runs in %s: start one with "boxman dev", or name a gateway with --gateway`, e.Home)
			}
			address = dev.Gateway
		}
		c, err := gatewayapi.New(address)
		if err != nil {
			return nil, Usagef("--gateway: %w", err)
		}
		return c, nil
	}
}
