// Package versioncmd holds "boxman version".
package versioncmd

import (
	"cmp"
	"fmt"
	"runtime"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/render"
	"github.com/boxman-chain/boxman/types"
)

// Info describes a build.
type Info struct {
	Version  string `json:"version"`
	Commit   string `json:"commit"`
	Protocol uint32 `json:"protocolVersion"`
	CometBFT string `json:"cometbft"`
	Go       string `json:"go"`
	Platform string `json:"platform"`
}

// Command returns "boxman version".
func Command(e *cli.Env, release string) *cobra.Command {
	return &cobra.Command{
		Use:     "version",
		Short:   "Show this build and the protocol version that it speaks",
		Example: "  boxman version --json",
		RunE: func(*cobra.Command, []string) error {
			v := Build(release)
			return e.Print(v, render.Columns([][]string{
				{"boxman", v.Version},
				{"commit", cmp.Or(v.Commit, "unknown")},
				{"protocol", fmt.Sprint(v.Protocol)},
				{"CometBFT", cmp.Or(v.CometBFT, "unknown")},
				{"Go", v.Go + " " + v.Platform},
			})...)
		},
	}
}

// Build describes this binary. The release is empty unless the linker has set one.
func Build(release string) Info {
	v := Info{
		Version: "(devel)", Protocol: types.ProtocolVersion,
		Go: runtime.Version(), Platform: runtime.GOOS + "/" + runtime.GOARCH,
	}
	if build, ok := debug.ReadBuildInfo(); ok {
		v.Version = cmp.Or(release, build.Main.Version, v.Version)
		for _, module := range build.Deps {
			if module.Path == "github.com/cometbft/cometbft" {
				v.CometBFT = module.Version
			}
		}
		for _, setting := range build.Settings {
			if setting.Key == "vcs.revision" {
				v.Commit = setting.Value
			}
		}
	}
	return v
}
