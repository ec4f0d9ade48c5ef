package gateway

import (
	"context"
	"path/filepath"

	"github.com/boxman-chain/boxman/gateway/house"
)

// TabsFile returns where a gateway's folder has its house's database.
func TabsFile(dir string) string { return filepath.Join(dir, "tabs.db") }

// RestoreTabs is house.Restore for a gateway's folder. It refuses while a gateway runs there.
func RestoreTabs(ctx context.Context, dir, backup string) (setAside string, err error) {
	lock, err := lockFolder(dir)
	if err != nil {
		return "", err
	}
	defer lock.Close()
	return house.Restore(ctx, backup, TabsFile(dir))
}
