package main

import (
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/view"
	"github.com/boxman-chain/boxman/gateway"
	"github.com/boxman-chain/boxman/gateway/house"
	"github.com/boxman-chain/boxman/types"
)

func houseCommand(e *env) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "house",
		Short: "Look after a house: its tabs, its backups and its alarm",
		Example: `  boxman house tabs
  boxman house close alice --from myhouse
  boxman house backup tabs-monday.db`,
	}
	cmd.AddCommand(houseTabsCommand(e), houseCloseCommand(e), untimed(houseBackupCommand(e)), untimed(houseRestoreCommand(e)), houseResumeCommand(e))
	return cmd
}

// onHouseDir gives a command the gateway's folder, by --data.
func (e *env) onHouseDir(cmd *cobra.Command, work func(ctx context.Context, dir string, args []string) error) *cobra.Command {
	given := cmd.Flags().String("data", "", "the gateway's `DIR` (default: gateway in the home, or else that of the home's dev)")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		dir, err := e.gatewayDir(*given)
		if err != nil {
			return err
		}
		if dev := e.devHome().GatewayDir(); *given == "" && !exists(dir) && exists(dev) {
			dir = dev
		}
		return work(cmd.Context(), dir, args)
	}
	return cmd
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

func (e *env) onBooks(cmd *cobra.Command, work func(context.Context, house.Books, []string) error) *cobra.Command {
	return e.onHouseDir(cmd, func(ctx context.Context, dir string, args []string) error {
		books, err := house.OpenBooks(ctx, gateway.TabsFile(dir))
		if err != nil {
			return fmt.Errorf("%w; --data names the gateway's folder", err)
		}
		return errors.Join(work(ctx, books, args), books.Close())
	})
}

func houseCloseCommand(e *env) *cobra.Command {
	return &cobra.Command{
		Use:   "close PLAYER",
		Short: "Begin to close a player's tab, as its house",
		Long: `Announce the close of a player's tab, with the house's key. The running house then pays a hosted tab at once.
A signed tab pays when its player claims or closes, or else after the close window.`,
		Example: "  boxman house close alice --from myhouse",
		Args:    cobra.ExactArgs(1),
		RunE: e.submitting(func(o *order) (*types.Instruction, error) {
			player, err := e.address(o.args[0])
			if err != nil {
				return nil, err
			}
			record, _, err := client.Read(o.ctx, o.client, types.TabKey(player, o.currency.Code))
			if errors.Is(err, client.ErrNotFound) {
				err = types.Reason_NO_TAB.Withf("the player has none in %s", o.currency.Code)
			}
			announce := &types.AnnounceTabClose{Player: player[:], Currency: o.currency.Code, TabId: record.GetTerms().GetId()}
			return &types.Instruction{Kind: &types.Instruction_AnnounceTabClose{AnnounceTabClose: announce}}, err
		}),
	}
}

func houseBackupCommand(e *env) *cobra.Command {
	return e.onBooks(&cobra.Command{
		Use:     "backup FILE",
		Short:   "Copy the tab database to a new file, while the house runs",
		Example: "  boxman house backup tabs-monday.db",
		Args:    cobra.ExactArgs(1),
	}, func(ctx context.Context, books house.Books, args []string) error {
		file, err := expandTilde(args[0])
		if err != nil {
			return err
		}
		if err := books.Backup(ctx, file); err != nil {
			return fmt.Errorf("no backup was made: %w", err)
		}
		return e.print(map[string]string{"backup": file}, "Wrote "+view.Safe(file))
	})
}

func houseRestoreCommand(e *env) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "restore FILE",
		Short: "Put a backup in place of a lost tab database",
		Long: `Check a backup and make it the tab database of a stopped gateway. The moves played since the backup are
missing from it, so restore only when the database is lost or damaged.`,
		Example: "  boxman house restore tabs-monday.db",
		Args:    cobra.ExactArgs(1),
	}
	replace := cmd.Flags().Bool("replace", false, "go on if the folder has a tab database, which is then set aside")
	return e.onHouseDir(cmd, func(ctx context.Context, dir string, args []string) error {
		file, err := expandTilde(args[0])
		if err != nil {
			return err
		}
		target := gateway.TabsFile(dir)
		if exists(target) && !*replace {
			return fmt.Errorf("%s exists, and may have moves that the backup lacks; --replace sets it aside", target)
		}
		setAside, err := gateway.RestoreTabs(ctx, dir, file)
		if err != nil {
			return err
		}
		lines := []string{"Restored " + view.Safe(target)}
		if setAside != "" {
			lines = append(lines, "The one that was there is now "+view.Safe(setAside))
		}
		lines = append(lines, `Moves since the backup are missing. Start the gateway, and ask the player of each signed tab in "boxman house tabs" to run "boxman tab evidence"`)
		return e.print(map[string]string{"restored": target, "setAside": setAside}, lines...)
	})
}

func houseResumeCommand(e *env) *cobra.Command {
	return e.onBooks(&cobra.Command{
		Use:   "resume",
		Short: "End the alarm of a house that found its database behind",
		Long: `Let the house take new play again. First see that no other gateway has its key, and that it runs on its
newest database. A tab that it has not yet found to be behind raises the alarm again.`,
		Example: "  boxman house resume",
	}, func(ctx context.Context, books house.Books, _ []string) error {
		losses, err := books.Resume(ctx)
		if err != nil {
			return err
		}
		verdict := "The house takes new play again"
		if len(losses) == 0 {
			verdict = "There was no alarm"
		}
		return e.print(map[string]any{"losses": losses}, append(lossLines(losses), verdict)...)
	})
}
