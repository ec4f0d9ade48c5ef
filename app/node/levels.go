package node

import (
	"context"
	"encoding/hex"
	"fmt"
	"io"
	"log/slog"
	"strings"

	"github.com/cometbft/cometbft/config"
)

const everyModule = "*"

// NewLogger returns a structured logger with the log_level and log_format of config.toml.
func NewLogger(out io.Writer, settings *config.Config) (*slog.Logger, error) {
	levels, err := parseLevels(settings.LogLevel)
	if err != nil {
		return nil, err
	}
	options := &slog.HandlerOptions{Level: slog.LevelDebug, ReplaceAttr: readable}
	var handler slog.Handler = slog.NewTextHandler(out, options)
	if settings.LogFormat == config.LogFormatJSON {
		handler = slog.NewJSONHandler(out, options)
	}
	return slog.New(moduleFilter{handler, levels, levels[everyModule]}), nil
}

// parseLevels reads "info", or a level for each module as in "consensus:debug,*:error".
func parseLevels(text string) (map[string]slog.Level, error) {
	names := map[string]slog.Level{"debug": slog.LevelDebug, "info": slog.LevelInfo, "warn": slog.LevelWarn, "error": slog.LevelError, "none": slog.LevelError + 1}
	levels := map[string]slog.Level{everyModule: slog.LevelInfo}
	for part := range strings.SplitSeq(strings.ToLower(text), ",") {
		module, name, paired := strings.Cut(part, ":")
		if !paired {
			module, name = everyModule, part
		}
		level, known := names[strings.TrimSpace(name)]
		if !known {
			return nil, fmt.Errorf("the log level %.60q is not debug, info, warn, error or none, or a list like consensus:debug,*:error", text)
		}
		levels[strings.TrimSpace(module)] = level
	}
	return levels, nil
}

// readable writes CometBFT's lazy values and hashes as text, not as the structures that they are.
func readable(_ []string, attribute slog.Attr) slog.Attr {
	if attribute.Value.Kind() != slog.KindAny {
		return attribute
	}
	switch value := attribute.Value.Any().(type) {
	case []byte:
		return slog.String(attribute.Key, hex.EncodeToString(value))
	default:
		return slog.String(attribute.Key, fmt.Sprint(value))
	}
}

type moduleFilter struct {
	slog.Handler
	levels map[string]slog.Level
	least  slog.Level
}

func (f moduleFilter) Enabled(_ context.Context, level slog.Level) bool { return level >= f.least }

func (f moduleFilter) WithAttrs(attributes []slog.Attr) slog.Handler {
	for _, attribute := range attributes {
		if attribute.Key != "module" {
			continue
		}
		if level, named := f.levels[attribute.Value.String()]; named {
			f.least = level
		}
	}
	f.Handler = f.Handler.WithAttrs(attributes)
	return f
}
