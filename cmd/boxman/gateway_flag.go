package main

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client/gatewayapi"
)

// gatewayFlag gives a command --gateway. The function that it returns opens the gateway that the
// flag names, or else that of the home's running dev. It never guesses an address.
func (e *env) gatewayFlag(cmd *cobra.Command) func() (*gatewayapi.Client, error) {
	given := cmd.Flags().String("gateway", "", "the gateway's `URL` (default: that of the home's running dev)")
	return func() (*gatewayapi.Client, error) {
		address := strings.TrimSpace(*given)
		if address == "" {
			dev, running := e.devHome().Endpoints()
			if !running {
				return nil, usagef(`no casino runs in %s: start one with "boxman dev", or name a gateway with --gateway`, e.home)
			}
			address = dev.Gateway
		}
		c, err := gatewayapi.New(address)
		if err != nil {
			return nil, usagef("--gateway: %w", err)
		}
		return c, nil
	}
}
