package testnet

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"time"

	"github.com/boxman-chain/boxman/app/node"
)

const (
	// portsPerValidator leaves room after each one's p2p, RPC and metrics ports.
	portsPerValidator = 10
	stopPatience      = 30 * time.Second
)

// Validator is one of a network's validators as a process of its own would run it.
type Validator struct {
	Home node.Home `json:"home"`
	RPC  string    `json:"rpc"`
}

// configure gives every validator in dir a config.toml with ports of its own, counted from
// basePort, or free ones if that is 0.
func configure(dir string, basePort int) (validators []Validator, err error) {
	genesis, err := NodeHome(dir, 0).Genesis()
	if err != nil {
		return nil, err
	}
	address := func(port int) string {
		if basePort != 0 {
			return "127.0.0.1:" + strconv.Itoa(basePort+port)
		}
		reserved, failed := ReserveAddress()
		err = errors.Join(err, failed)
		return reserved
	}
	n := &Network{dir: dir}
	for i := range genesis.Validators {
		id, err := NodeHome(dir, i).PeerID()
		if err != nil {
			return nil, err
		}
		n.members = append(n.members, &member{peerID: id, p2pAddress: address(i * portsPerValidator), rpcAddress: address(i*portsPerValidator + 1)})
	}
	for i, m := range n.members {
		settings := n.config(i)
		settings.Moniker, settings.LogLevel = fmt.Sprintf("node%d", i), "warn"
		settings.Instrumentation.Prometheus, settings.Instrumentation.PrometheusListenAddr = true, address(i*portsPerValidator+4)
		err = errors.Join(err, NodeHome(dir, i).SaveConfig(settings))
		validators = append(validators, Validator{NodeHome(dir, i), "http://" + m.rpcAddress})
	}
	return validators, err
}

// processes are a chain's validators, each run by "boxman start".
type processes struct {
	dir     string
	chainID string
	rpcs    []string
	cancel  context.CancelFunc
	exits   []chan struct{}
	failed  chan error
}

func startProcesses(dir, executable string) (*processes, error) {
	genesis, err := NodeHome(dir, 0).Genesis()
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithCancel(context.Background())
	p := &processes{dir: dir, chainID: genesis.ChainID, cancel: cancel, failed: make(chan error, len(genesis.Validators))}
	for i := range genesis.Validators {
		if err := p.spawn(ctx, executable, NodeHome(dir, i)); err != nil {
			return nil, errors.Join(err, p.Stop())
		}
	}
	return p, nil
}

func (p *processes) spawn(ctx context.Context, executable string, home node.Home) error {
	if _, err := os.Stat(home.ConfigFile()); err != nil {
		return fmt.Errorf("run boxman testnet init first: %w", err)
	}
	settings, err := home.LoadConfig()
	if err != nil {
		return err
	}
	log, err := openLog(filepath.Join(string(home), "log"))
	if err != nil {
		return err
	}
	defer log.Close()
	cmd := exec.CommandContext(ctx, executable, "start", "--home", string(home))
	cmd.Stdout, cmd.Stderr, cmd.WaitDelay = log, log, stopPatience
	cmd.Cancel = func() error { return cmd.Process.Signal(syscall.SIGTERM) }
	// The parent's variables stand for its own flags.
	for _, pair := range os.Environ() {
		if !strings.HasPrefix(pair, "BOXMAN_") {
			cmd.Env = append(cmd.Env, pair)
		}
	}
	if err := cmd.Start(); err != nil {
		return err
	}
	exit := make(chan struct{})
	p.exits, p.rpcs = append(p.exits, exit), append(p.rpcs, "http://"+strings.TrimPrefix(settings.RPC.ListenAddress, "tcp://"))
	go func() {
		defer close(exit)
		// One that is stopped or killed is somebody's experiment, and the rest go on.
		if cmd.Wait() != nil && ctx.Err() == nil && cmd.ProcessState.Exited() {
			p.failed <- fmt.Errorf("the validator in %s has failed; %s says why", home, log.Name())
		}
	}()
	return nil
}

func (p *processes) endpoints() (chainID string, rpcs []string) { return p.chainID, p.rpcs }

func (p *processes) Failed() <-chan error { return p.failed }

func (p *processes) Stop() error {
	p.cancel()
	for _, exit := range p.exits {
		<-exit
	}
	return nil
}
