//go:build unix

package main

import (
	"net"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/app/node"
	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/nodecmd"
)

// A ceremonyMember is one operator, with a home and a p2p port of its own.
type ceremonyMember struct {
	shell
	name string
	port net.Listener
	// These are set once its node runs.
	node   *process
	rpc    string
	client *client.Client
}

func newCeremonyMember(t *testing.T, name string) *ceremonyMember {
	port, err := net.Listen("tcp", unusedAddress(t))
	require.NoError(t, err)
	t.Cleanup(func() { _ = port.Close() })
	go hangUp(port)
	return &ceremonyMember{shell: newShell(t).withVariable("BOXMAN_RPC_LISTEN", "127.0.0.1:0"), name: name, port: port}
}

func (m *ceremonyMember) startNode(t *testing.T) {
	_ = m.port.Close() // a restart finds it closed
	m.node = m.start(t, "start", "--json")
	m.rpc = decode[nodecmd.StartedJSON](t, m.node.line(t)).RPC
	m.shell = m.withVariable("BOXMAN_NODE", m.rpc)
	var err error
	m.client, err = client.New(m.rpc)
	require.NoError(t, err)
}

func (m *ceremonyMember) peer(t *testing.T) string {
	id, err := node.Home(m.home).PeerID()
	require.NoError(t, err)
	return id + "@" + m.port.Addr().String()
}

// A ceremonyScript runs the commands of docs/ceremony.md, each as those whom its comment names.
type ceremonyScript struct {
	blocks    [][]string
	cast      map[string][]*ceremonyMember
	variables map[string]string
}

func newCeremonyScript(t *testing.T) *ceremonyScript {
	page, err := os.ReadFile("../../docs/ceremony.md")
	require.NoError(t, err)
	return &ceremonyScript{
		blocks: regexp.MustCompile("(?s)```sh\n(.*?)```").FindAllStringSubmatch(string(page), -1),
		cast:   map[string][]*ceremonyMember{}, variables: map[string]string{},
	}
}

func (s *ceremonyScript) newFolder(t *testing.T) string {
	s.variables["FOLDER"] = filepath.Join(t.TempDir(), "shared folder")
	return s.variables["FOLDER"]
}

// runBlock runs the page's next block, and returns all that it printed.
func (s *ceremonyScript) runBlock(t *testing.T) (output string) {
	for line := range strings.Lines(s.blocks[0][1]) {
		command, who, _ := strings.Cut(line, "#")
		members := s.cast[strings.TrimSpace(who)]
		require.NotEmpty(t, members, line)
		for _, m := range members {
			s.variables["NAME"], s.variables["NODE"] = m.name, m.rpc
			s.variables["LISTEN"], s.variables["ADDRESS"] = m.port.Addr().String(), m.port.Addr().String()
			args := strings.Fields(command)[1:]
			for i := range args {
				args[i] = os.Expand(args[i], func(name string) string {
					require.NotEmpty(t, s.variables[name], name)
					return s.variables[name]
				})
			}
			if args[0] == "start" {
				m.startNode(t)
				continue
			}
			printed := m.ok(t, args...)
			if id := regexp.MustCompile(`Plan id +(\w+)`).FindStringSubmatch(printed); id != nil {
				s.variables["PLAN"] = id[1]
			}
			output += printed
		}
	}
	s.blocks = s.blocks[1:]
	return output
}
