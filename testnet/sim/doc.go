// Package sim is the fault simulator, and holds only tests. From a seed it runs a chain on several
// applications through ABCI, with a random workload and the faults of disks, peers and validators,
// while package audit checks every block. See docs/simulator.md.
package sim
