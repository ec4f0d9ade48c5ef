package cli

import (
	"fmt"
	"time"

	"github.com/schollz/progressbar/v3"
)

// Progress shows on stderr how far long work has got: a bar on a terminal, else a line for each tenth.
type Progress struct {
	e     *Env
	unit  string
	bar   *progressbar.ProgressBar
	tenth uint64
}

// Progress counts in a plural unit, such as "blocks". Call Close before printing the result.
func (e *Env) Progress(unit string) *Progress { return &Progress{e: e, unit: unit} }

// Update shows that done of total units are done.
func (p *Progress) Update(done, total uint64) {
	if total == 0 {
		return
	}
	if !p.e.CanDraw(p.e.Stderr) {
		if tenth := uint64(10 * float64(done) / float64(total)); tenth > p.tenth {
			p.tenth = tenth
			fmt.Fprintf(p.e.Stderr, "%3d%%  %d of %d %s\n", 10*tenth, done, total, p.unit)
		}
		return
	}
	if p.bar == nil {
		p.bar = progressbar.NewOptions64(int64(total),
			progressbar.OptionSetWriter(p.e.Stderr), progressbar.OptionSetDescription(p.unit),
			progressbar.OptionShowCount(), progressbar.OptionSetWidth(24),
			progressbar.OptionThrottle(80*time.Millisecond), progressbar.OptionClearOnFinish())
	}
	_ = p.bar.Set64(int64(done)) // the work matters, not its picture
}

// Close takes the bar off the terminal.
func (p *Progress) Close() {
	if p.bar != nil {
		_ = p.bar.Clear()
	}
}
