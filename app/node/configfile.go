package node

import (
	"bytes"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/cometbft/cometbft/config"
	"github.com/go-viper/mapstructure/v2"
	"github.com/spf13/viper"

	"github.com/boxman-chain/boxman/internal/lists"
)

const maxConfigBytes = 1 << 20

// listSettings are those that CometBFT takes only as one line with commas.
var listSettings = []string{
	"p2p.persistent_peers", "p2p.seeds", "p2p.unconditional_peer_ids", "p2p.private_peer_ids", "statesync.rpc_servers",
	"rpc.cors_allowed_origins", "rpc.cors_allowed_methods", "rpc.cors_allowed_headers",
}

// parseConfig returns a warning for each setting that has no effect. They name no value, which could be a secret.
func parseConfig(data []byte, into *config.Config) (warnings []string, err error) {
	if len(data) > maxConfigBytes {
		return nil, fmt.Errorf("it is larger than %d bytes", maxConfigBytes)
	}
	written := viper.New()
	written.SetConfigType("toml")
	if err := written.ReadConfig(bytes.NewReader(bytes.TrimPrefix(data, []byte("\ufeff")))); err != nil {
		return nil, err
	}
	values, warnings := respell(written)
	meant := viper.New()
	for key, value := range values {
		meant.Set(key, value)
	}
	var decoded mapstructure.Metadata
	if err := meant.Unmarshal(into, func(c *mapstructure.DecoderConfig) {
		// A few of CometBFT's own names have hyphens.
		c.Metadata, c.MatchName = &decoded, func(key, field string) bool { return strings.EqualFold(key, underscored(field)) }
	}); err != nil {
		return nil, err
	}
	for _, key := range slices.Sorted(slices.Values(decoded.Unused)) {
		warnings = append(warnings, unknownSetting(key, decoded))
	}
	return append(warnings, overruled(into)...), nil
}

func underscored(name string) string { return strings.ReplaceAll(name, "-", "_") }

// respell reads a hyphen in a name as an underscore, and puts each list on one line.
func respell(written *viper.Viper) (values map[string]any, warnings []string) {
	values = map[string]any{}
	// An underscore sorts after a hyphen, so the right spelling comes last.
	for _, spelled := range slices.Sorted(slices.Values(written.AllKeys())) {
		key, value := underscored(spelled), written.Get(spelled)
		earlier, twice := values[key]
		if slices.Contains(listSettings, key) {
			value = strings.Join(slices.Concat(listItems(earlier), listItems(value)), ",")
		} else if twice {
			warnings = append(warnings, fmt.Sprintf("%s is also set with hyphens, which is ignored", key))
		}
		values[key] = value
	}
	return values, warnings
}

func listItems(value any) (items []string) {
	switch value := value.(type) {
	case nil:
	case []any:
		for _, item := range value {
			items = append(items, listItems(item)...)
		}
	default:
		items = lists.Words(fmt.Sprint(value))
	}
	return items
}

func unknownSetting(key string, decoded mapstructure.Metadata) string {
	leaf := func(key string) string { return key[strings.LastIndex(key, ".")+1:] }
	for _, known := range slices.Sorted(slices.Values(slices.Concat(decoded.Keys, decoded.Unset, listSettings))) {
		if leaf(known) == leaf(key) {
			return fmt.Sprintf("%.80q is no setting, and is ignored; did you mean %s?", key, known)
		}
	}
	return fmt.Sprintf("%.80q is no setting, and is ignored", key)
}

// overruled names the settings that have been changed although this node takes no notice of them.
func overruled(c *config.Config) (warnings []string) {
	usual := Home("").Config()
	changed := map[string]bool{
		"consensus.timeout_commit":               c.Consensus.TimeoutCommit != usual.Consensus.TimeoutCommit,
		"consensus.skip_timeout_commit":          c.Consensus.SkipTimeoutCommit,
		"consensus.create_empty_blocks":          !c.Consensus.CreateEmptyBlocks,
		"consensus.create_empty_blocks_interval": c.Consensus.CreateEmptyBlocksInterval != 0,
		"db_backend":                             c.DBBackend != usual.DBBackend,
		"proxy_app":                              c.ProxyApp != usual.ProxyApp,
		"abci":                                   c.ABCI != usual.ABCI,
	}
	for _, key := range slices.Sorted(maps.Keys(changed)) {
		if changed[key] {
			warnings = append(warnings, key+" is ignored: the genesis sets the pace, and the application and its stores are built in")
		}
	}
	return warnings
}
