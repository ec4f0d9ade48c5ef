package tabs

// RotateAt makes a tab rotate sooner than a test could wait for.
func (t *Tab) RotateAt(moves uint32) { t.rotateAt = moves }

// File returns where the tab is kept.
func (t *Tab) File() string { return string(t.file) }
