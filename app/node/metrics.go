package node

import (
	"math"
	"math/big"

	"github.com/prometheus/client_golang/prometheus"

	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
)

// publishMetrics adds the node's own metrics to CometBFT's, on the same page.
func (n *Node) publishMetrics() error {
	m := n.monitor
	for _, collector := range []prometheus.Collector{m.results, m.admissions, m.badShares, m.badProposals, m.blockSeconds, stateCollector{n}} {
		if err := prometheus.Register(collector); err != nil {
			return err
		}
		n.undo = append(n.undo, func() error { prometheus.Unregister(collector); return nil })
	}
	return nil
}

func gauge(name, help string, labels ...string) *prometheus.Desc {
	return prometheus.NewDesc("boxman_"+name, help, labels, nil)
}

var (
	heightGauge   = gauge("height", "The last block committed.")
	commitGauge   = gauge("last_commit_time_seconds", "When this node committed it, in Unix time; 0 before its first.")
	versionGauge  = gauge("protocol_version", "The protocol version of the next block.")
	upgradeGauge  = gauge("blocks_to_unknown_version", "Blocks left until an upgrade that this binary lacks; absent if none is scheduled.")
	pausedGauge   = gauge("paused", "1 while the casino is paused.")
	bankrollGauge = gauge("bankroll", "The bankroll, in whole units.", "currency")
	reservedGauge = gauge("reserved", "The part of the bankroll that live wagers reserve.", "currency")
	profitGauge   = gauge("profit", "The house's profit or loss since genesis.", "currency")
	lateGauge     = gauge("table_late_seconds", "How long the table's next step has been due.", "currency")
)

// stateCollector reads the committed state at each scrape.
type stateCollector struct{ node *Node }

func (stateCollector) Describe(out chan<- *prometheus.Desc) {
	for _, desc := range []*prometheus.Desc{
		heightGauge, commitGauge, versionGauge, upgradeGauge, pausedGauge, bankrollGauge, reservedGauge, profitGauge, lateGauge,
	} {
		out <- desc
	}
}

func (c stateCollector) Collect(out chan<- prometheus.Metric) {
	guard := c.node.guard
	guard.calls.RLock()
	defer guard.calls.RUnlock()
	if guard.stopped {
		return
	}
	err := c.collect(func(desc *prometheus.Desc, value float64, labels ...string) {
		out <- prometheus.MustNewConstMetric(desc, prometheus.GaugeValue, value, labels...)
	})
	if err != nil {
		out <- prometheus.NewInvalidMetric(heightGauge, err)
	}
}

func (c stateCollector) collect(set func(*prometheus.Desc, float64, ...string)) (err error) {
	defer state.CatchFault(&err)
	committed := c.node.store.Committed()
	set(heightGauge, float64(committed.Height))
	set(commitGauge, float64(c.node.monitor.lastCommit.Load())/1e9)
	view := committed.View()
	chain := state.Get(view, types.ChainKey)
	if chain == nil {
		return nil
	}
	set(versionGauge, float64(chain.ProtocolVersion))
	if chain.Upgrade.GetProtocolVersion() > types.ProtocolVersion {
		set(upgradeGauge, float64(chain.Upgrade.Height-committed.Height-1))
	}
	if chain.Paused {
		set(pausedGauge, 1)
	} else {
		set(pausedGauge, 0)
	}
	for _, currency := range chain.Currencies {
		code, unit := currency.Code, math.Pow10(int(currency.Decimals))
		bank := state.Get(view, types.BankKey(code))
		profit, _ := new(big.Float).SetInt(bank.Profit()).Float64()
		set(bankrollGauge, float64(bank.Bankroll)/unit, code)
		set(reservedGauge, float64(bank.Reserved)/unit, code)
		set(profitGauge, profit/unit, code)
		if table := state.Get(view, types.TableKey(code)); table != nil {
			set(lateGauge, max(0, float64(chain.TimeAt(committed.Height))-float64(table.DueAtMs()))/1000, code)
		}
	}
	return nil
}
