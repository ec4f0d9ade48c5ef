package node

import (
	"errors"
	"fmt"
	"io/fs"
	"net"
	"os"
	"path/filepath"
	"strings"

	"github.com/cometbft/cometbft/config"
	"github.com/cometbft/cometbft/p2p"

	"github.com/boxman-chain/boxman/internal/atomicfile"
	"github.com/boxman-chain/boxman/internal/lists"
)

// ConfigFile returns the path of the home's config.toml.
func (h Home) ConfigFile() string { return filepath.Join(string(h), "config", "config.toml") }

// LoadConfig reads CometBFT's config.toml over the settings of Config. A home may have none.
func (h Home) LoadConfig() (*config.Config, error) {
	settings, _, err := h.ReadConfig()
	return settings, err
}

// ReadConfig is LoadConfig with a warning for each setting that has no effect.
func (h Home) ReadConfig() (settings *config.Config, warnings []string, err error) {
	settings = h.Config()
	data, err := os.ReadFile(h.ConfigFile())
	if errors.Is(err, fs.ErrNotExist) {
		return settings, nil, nil
	}
	if err == nil {
		warnings, err = parseConfig(data, settings)
	}
	if err == nil {
		err = h.CheckConfig(settings.SetRoot(string(h)))
	}
	if err != nil {
		return nil, nil, fmt.Errorf("%s: %w", h.ConfigFile(), err)
	}
	return settings, warnings, nil
}

// CheckConfig refuses the settings that CometBFT allows but under which this node would fail or refuse valid transactions.
func (h Home) CheckConfig(c *config.Config) error {
	usual := h.Config()
	switch {
	case c.Mempool.Type != config.MempoolTypeFlood || !c.Mempool.Recheck:
		return errors.New(`[mempool] needs type = "flood" and recheck = true`)
	case c.Mempool.Size < usual.Mempool.Size || c.Mempool.MaxTxsBytes < usual.Mempool.MaxTxsBytes:
		return fmt.Errorf("[mempool] needs a size of at least %d and max_txs_bytes of at least %d, or a flood of bets could keep out round steps and claims",
			usual.Mempool.Size, usual.Mempool.MaxTxsBytes)
	case c.Mempool.MaxTxBytes < usual.Mempool.MaxTxBytes || c.RPC.MaxBodyBytes < usual.RPC.MaxBodyBytes:
		return fmt.Errorf("a tab's transcript needs [mempool] max_tx_bytes of at least %d and [rpc] max_body_bytes of at least %d",
			usual.Mempool.MaxTxBytes, usual.RPC.MaxBodyBytes)
	case c.BlockSync.AdaptiveSync:
		return errors.New("[blocksync] adaptive_sync does not work with vote extensions")
	case c.RPC.ListenAddress == "" || strings.Contains(c.RPC.ListenAddress, ",") || c.RPC.Unsafe || c.RPC.GRPCListenAddress != "":
		return errors.New("[rpc] takes exactly one laddr, and has no unsafe routes and no grpc_laddr")
	}
	if _, err := parseLevels(c.LogLevel); err != nil {
		return err
	}
	return errors.Join(checkPeers(c.P2P.PersistentPeers), c.ValidateBasic())
}

// checkPeers checks the form alone. A name that does not resolve now may do so later.
func checkPeers(list string) error {
	for _, peer := range lists.Words(list) {
		id, address, _ := strings.Cut(strings.TrimPrefix(peer, "tcp://"), "@")
		_, _, addressErr := net.SplitHostPort(address)
		if _, idErr := p2p.NewNetAddressString(id + "@127.0.0.1:1"); idErr != nil || addressErr != nil {
			return fmt.Errorf("the peer %.120q is not like ID@HOST:PORT, with an id of 40 hex digits", peer)
		}
	}
	return nil
}

// SaveConfig writes config.toml anew, with CometBFT's comments.
func (h Home) SaveConfig(settings *config.Config) error {
	if err := h.CheckConfig(settings); err != nil {
		return err
	}
	// CometBFT's writer is not atomic and ends the process on an error, so it gets a file that is known to work.
	draft, err := os.CreateTemp(filepath.Dir(h.ConfigFile()), ".config-*.toml")
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(draft.Name()) }()
	defer draft.Close()
	config.WriteConfigFile(draft.Name(), settings)
	data, err := os.ReadFile(draft.Name())
	if err != nil {
		return err
	}
	// Its template does not escape text.
	if _, err := parseConfig(data, h.Config()); err != nil {
		return errors.New("a setting holds a quote, a backslash or a line break, which config.toml cannot take")
	}
	return atomicfile.Write(h.ConfigFile(), data, 0o600)
}

// SetP2PAddress sets where the node listens for peers. On loopback it takes several from one address,
// and does not look for more.
func SetP2PAddress(settings *config.Config, address string) {
	settings.P2P.ListenAddress = "tcp://" + address
	host, _, _ := net.SplitHostPort(address)
	local := host == "localhost" || net.ParseIP(host).IsLoopback()
	settings.P2P.AllowDuplicateIP, settings.P2P.AddrBookStrict, settings.P2P.PexReactor = local, !local, !local
}
