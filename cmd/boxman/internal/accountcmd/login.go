package accountcmd

import (
	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client/tabs"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
)

// LoginCommand returns "boxman login".
func LoginCommand(e *cli.Env) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "login",
		Short: "Print a token for a gateway's House API",
		Long: `Sign a gateway's challenge with --from, and print the token that it gives. Send the token in the
access_token cookie or as a bearer token. Until it expires, whoever has it can bet all that is in
your hosted tabs at that gateway. It needs no node.`,
		Example: "  boxman login --from alice --gateway http://127.0.0.1:8080",
	}
	open := e.GatewayFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		gateway, err := open()
		if err != nil {
			return err
		}
		key, err := e.Key(cmd.Context())
		if err != nil {
			return err
		}
		login, err := tabs.Login(cmd.Context(), gateway, key, "")
		if err != nil {
			return err
		}
		return e.Print(login, login.Token)
	}
	return cmd
}
