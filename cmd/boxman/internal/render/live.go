package render

import (
	"fmt"
	"io"
	"strings"
	"sync"
	"time"
)

const (
	frameInterval = 100 * time.Millisecond
	// repaintInterval is how long anything else that was written to the terminal stays there.
	repaintInterval = 10 * time.Second

	// The terminal's second screen, without a cursor or line wrapping.
	enterScreen = "\x1b[?1049h\x1b[?25l\x1b[?7l"
	leaveScreen = "\x1b[H\x1b[J\x1b[?7h\x1b[?25h\x1b[?1049l"
)

// Live keeps a panel drawn on a terminal.
type Live struct {
	out           io.Writer
	size          func() (columns, rows int)
	stop, stopped chan struct{}

	mutex   sync.Mutex
	panel   *Panel
	blockAt time.Time

	shown     []string
	columns   int
	paintedAt time.Time
}

// StartLive takes over a terminal until Close.
func StartLive(out io.Writer, size func() (columns, rows int), panel *Panel) *Live {
	l := &Live{out: out, size: size, panel: panel, blockAt: time.Now(), stop: make(chan struct{}), stopped: make(chan struct{})}
	go l.run()
	return l
}

// Update changes the panel for a new block.
func (l *Live) Update(change func(*Panel)) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	change(l.panel)
	l.blockAt = time.Now()
}

// Close leaves the terminal as it was found.
func (l *Live) Close() {
	close(l.stop)
	<-l.stopped
}

func (l *Live) run() {
	defer close(l.stopped)
	fmt.Fprint(l.out, enterScreen)
	defer fmt.Fprint(l.out, leaveScreen)
	for ticks := time.Tick(frameInterval); ; {
		l.draw()
		select {
		case <-l.stop:
			return
		case <-ticks:
		}
	}
}

// draw writes only the lines that have changed, so that the rest can be selected and copied.
func (l *Live) draw() {
	columns, rows := l.size()
	l.mutex.Lock()
	lines := l.panel.Render(columns, rows, time.Since(l.blockAt))
	l.mutex.Unlock()

	repaint := columns != l.columns || len(lines) != len(l.shown) || time.Since(l.paintedAt) > repaintInterval
	if repaint {
		l.columns, l.paintedAt = columns, time.Now()
	}
	var frame strings.Builder
	for row, line := range lines {
		if repaint || line != l.shown[row] {
			fmt.Fprintf(&frame, "\x1b[%d;1H%s\x1b[K", row+1, line)
		}
	}
	l.shown = lines
	// With the cursor at the top, a pressed Enter cannot scroll the screen.
	fmt.Fprint(l.out, frame.String()+"\x1b[H")
}
