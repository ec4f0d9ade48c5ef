package main

import (
	"cmp"
	"fmt"
	"runtime"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/cmd/boxman/internal/view"
	"github.com/boxman-chain/boxman/types"
)

// release is set by the linker in a release archive.
var release string

type version struct {
	Version  string `json:"version"`
	Commit   string `json:"commit"`
	Protocol uint32 `json:"protocolVersion"`
	CometBFT string `json:"cometbft"`
	Go       string `json:"go"`
	Platform string `json:"platform"`
}

func versionCommand(e *env) *cobra.Command {
	return &cobra.Command{
		Use:     "version",
		Short:   "Show this build and the protocol version that it speaks",
		Example: "  boxman version --json",
		RunE: func(*cobra.Command, []string) error {
			v := buildVersion()
			return e.print(v, view.Columns([][]string{
				{"boxman", v.Version},
				{"commit", cmp.Or(v.Commit, "unknown")},
				{"protocol", fmt.Sprint(v.Protocol)},
				{"CometBFT", cmp.Or(v.CometBFT, "unknown")},
				{"Go", v.Go + " " + v.Platform},
			})...)
		},
	}
}

func buildVersion() version {
	v := version{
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
