package planted

// A bug replaces text that must occur exactly once in a file.
type bug struct {
	name, file string
	old, new   string
	// caughtBy is a pattern for the simulator's complaint.
	caughtBy string
}

var bugs = []bug{
	{
		"map order", "handlers/agenda.go",
		"range agenda.Wagers {",
		"range func() map[int]*types.Wager { m := map[int]*types.Wager{}; for i, w := range agenda.Wagers { m[i] = w }; return m }() {",
		"the replicas differ",
	},
	{
		"a roll against the wrong point", "handlers/table_settle.go",
		"&seat.Positions, roll.PointBefore,", "&seat.Positions, table.Round.MainPoint,",
		"a settlement at the table",
	},
	{
		"a missed reserve release", "handlers/positions.go",
		"craps.Staked(removed), released,", "craps.Staked(removed), 0,",
		"the reserves",
	},
	{
		"a wager resolved one beacon early", "handlers/wager.go",
		"AgendaKey(wager.BeaconHeight+1)", "AgendaKey(wager.BeaconHeight)",
		"no such wager is due",
	},
	{
		"a torn commit", "state/disk.go",
		"batch := d.held\n", `batch := d.held
		firstHalf, entries := d.db.NewBatch(), batch.Reader()
		for range batch.Count() / 2 {
			if kind, key, value, _, _ := entries.Next(); kind == pebble.InternalKeyKindSet {
				firstHalf.Set(key, value, nil)
			}
		}
		firstHalf.Commit(pebble.Sync)
		`,
		"cannot start",
	},
	{
		"a late share is trusted", "rng/beacon/recover.go",
		" || !signs(g.commitments[0], message, signature)", "",
		"rejects a valid proposal|though two shares|true beacon",
	},
	{
		"a lost proposal's transactions run", "app/signatures.go",
		"bytes.Equal(accepted[index].Raw, raws[index])", "bytes.Equal(nil, nil)",
		"the replicas differ|rejects a valid proposal|passes with junk|accepts a rogue",
	},
	{
		"a refusal leaves a trace", "handlers/block.go",
		"b.view.Discard()", "if tx.Body.Instruction.GetRollCraps() == nil { b.view.Discard() }",
		"a private session",
	},
	{
		"a restore leaves out an index", "state/restore.go",
		"s.rebuildSeats(r.tree.ImmutableTree)", "nil",
		"unsettled players",
	},
	{
		"betting closes a block late", "types/table.go",
		"nowMs < r.PhaseEndsAtMs", "nowMs <= r.PhaseEndsAtMs",
		"after betting closed",
	},
}
