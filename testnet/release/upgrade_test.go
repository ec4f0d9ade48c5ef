//go:build release

package release

import (
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestAReleasedChainUpgradesNodeByNode(t *testing.T) {
	home := t.TempDir()
	released, current := programs(t, home)
	validators := released.initChain(4)
	var nodes []*process
	for _, validator := range validators {
		nodes = append(nodes, released.start("start --home %s", validator.text("home")))
	}
	rpc := validators[0].text("rpc")
	released, current = released.with("BOXMAN_NODE="+rpc), current.with("BOXMAN_NODE="+rpc)
	released.awaitHeight(rpc, 1)
	height := func() int { return current.run("status").number("height") }
	staff := filepath.Join(home, "dev")
	const serve = "gateway --home %s --house house --listen 127.0.0.1:0"
	gateway := released.start(serve, staff)
	url := gateway.first().text("gateway")

	f := newFloor()
	for point := 0; point == 0; point = released.run("table show").number("round.mainPoint") {
		released.run("admin open --wait --from admin")
		require.True(t, f.tryPass(released))
		for _, step := range []string{"lock", "reveal", "finalize"} {
			released.run("admin " + step + " --wait --from admin")
		}
	}
	for _, player := range []string{"alice", "bob"} {
		released.run("tab open 100 --gateway %s --from "+player, url)
		f.dice(released, player, "--tab")
	}
	f.dealOpenHand(released)
	supply := released.run("admin show").text("books.DBC.supply")

	// The last validator stays on the released binary.
	for i, validator := range validators[:3] {
		before := height()
		nodes[i].stop()
		nodes[i] = current.start("start --home %s", validator.text("home"))
		current.awaitHeight(validator.text("rpc"), before+5)
	}
	f.dice(released, "bob", "--tab")
	require.Equal(t, 1, current.run("admin show").number("settings.protocolVersion"))
	folder, upgrade := t.TempDir(), height()+100
	current.output("ceremony upgrade %s --version 2 --height %d", folder, upgrade)
	plan := current.run("ceremony status %s", folder).text("planId")
	for _, validator := range validators[:3] {
		current.output("ceremony approve %s %s --home %s", folder, plan, validator.text("home"))
	}
	current.output("ceremony submit %s --from admin", folder)

	require.Contains(t, nodes[3].fails(), "the chain runs protocol version 2 and this boxman knows versions 1 to 1")
	require.Contains(t, gateway.fails(), "install a newer release")
	require.Equal(t, 2, released.run("admin show").number("settings.protocolVersion"))

	// With the released house down, a claim outlasts its usual window of 20 blocks and 3 for each validator.
	claiming := released.start("tab claim --from alice")
	await(t, func() bool { return released.run("tab show alice").text("status") == "CLAIMED" }, func() string { return claiming.read(claiming.stderr) })
	current.awaitHeight(rpc, height()+40)
	url = current.start(serve, staff).first().text("gateway")
	require.Equal(t, "false", claiming.first().text("forfeited"))

	f.dice(released, "bob", "--tab --gateway "+url)
	released.run("tab close --gateway %s --from bob", url)
	f.stand(released)
	f.dice(released, "admin", "")
	current.run("tab open 50 --gateway %s --from bob", url)
	f.dice(current, "bob", "--tab")
	current.run("tab close --from bob")
	current.start("admin drive --home %s --from staff", staff)
	f.requirePaid(released)
	require.Equal(t, supply, current.run("admin show").text("books.DBC.supply"))
	current.output("verify bet t2-1-1 --gateway %s", url)

	straggler := validators[3]
	current.start("start --home %s", straggler.text("home"))
	end := height()
	current.awaitHeight(straggler.text("rpc"), end)
	require.GreaterOrEqual(t, current.run("replay --node %s", straggler.text("rpc")).number("height"), end)
}

func TestDevUpgradesAReleasedHomeInTheMiddleOfPlay(t *testing.T) {
	released, current := programs(t, t.TempDir())
	released.initChain(1)
	const dev = "dev --listen 127.0.0.1:0"
	running := released.start(dev)
	running.first()
	f := newFloor()
	released.run("tab open 100 --from bob")
	f.dice(released, "bob", "--tab")
	f.dice(released, "alice", "")
	f.dealOpenHand(released)
	history := released.output("account history alice")
	// The pass line opens only while the point is off.
	await(t, func() bool { return f.tryPass(released) }, func() string { return "a come-out roll" })
	require.NoError(t, running.Process.Kill())
	require.Error(t, running.Wait())

	running = current.start(dev)
	running.first()
	require.Equal(t, 2, current.run("admin show").number("settings.protocolVersion"))
	f.dice(current, "bob", "--tab")
	current.run("tab close --from bob")
	f.stand(current)
	f.requirePaid(current)
	require.Contains(t, released.output("account history alice"), history)
	running.stop()
	require.Contains(t, running.read(running.stderr), "Upgraded the chain from protocol version 1 to 2")
	stopped := decodeAll(t, running.read(running.stdout))[1]
	require.Equal(t, stopped.text("appHash"), current.run("replay").text("appHash"))
}
