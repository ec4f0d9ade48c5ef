package tabs

import "time"

// RotateAt makes a tab rotate sooner than a test could wait for.
func (t *Tab) RotateAt(moves uint32) { t.rotateAt = moves }

// File returns where the tab is kept.
func (t *Tab) File() string { return string(t.file) }

// StopClock makes what a tab has read stay fresh, until the returned function moves its clock on.
func (t *Tab) StopClock() (advance func(time.Duration)) {
	now := time.Now()
	t.clock = func() time.Time { return now }
	return func(by time.Duration) { now = now.Add(by) }
}
