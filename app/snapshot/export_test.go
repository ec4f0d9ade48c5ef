package snapshot

// Wait returns once no snapshot is being written.
func (f *Folder) Wait() { f.taking.Wait() }
