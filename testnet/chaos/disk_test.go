//go:build chaos && linux

package chaos

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"syscall"
	"testing"

	"github.com/stretchr/testify/require"
	"golang.org/x/sys/unix"
)

const (
	namespaceVariable = "BOXMAN_CHAOS_NAMESPACE"
	roomyDisk         = "size=2g"
	// cannotMount is the exit status of a rerun that has its namespace, but may not mount in it.
	cannotMount = 77
)

// ownsMounts is set in a mount namespace of the test's own. Nothing is mounted anywhere else.
var ownsMounts = os.Getenv(namespaceVariable) != ""

// rerunInNamespace runs this program again where it may mount, if the system lets it.
func rerunInNamespace() (status int, ran bool) {
	if ownsMounts {
		return cannotMount, unix.Mount("", "/", "", unix.MS_REC|unix.MS_PRIVATE, "") != nil
	}
	runtime.LockOSThread() // Pdeathsig goes by the thread
	cmd := exec.Command("/proc/self/exe", os.Args[1:]...)
	cmd.Stdout, cmd.Stderr, cmd.Env = os.Stdout, os.Stderr, append(os.Environ(), namespaceVariable+"=1")
	cmd.SysProcAttr = &syscall.SysProcAttr{
		Cloneflags: syscall.CLONE_NEWUSER | syscall.CLONE_NEWNS, Pdeathsig: syscall.SIGKILL,
		UidMappings: []syscall.SysProcIDMap{{HostID: os.Getuid(), Size: 1}},
		GidMappings: []syscall.SysProcIDMap{{HostID: os.Getgid(), Size: 1}},
	}
	if err := cmd.Run(); cmd.ProcessState == nil || cmd.ProcessState.ExitCode() == cannotMount {
		fmt.Printf("no mount namespace (%v), so a limit on file size stands in for a full disk\n", err)
		return 0, false
	}
	return cmd.ProcessState.ExitCode(), true
}

// mountDisk moves a folder onto a tmpfs, and back if the test fails.
func mountDisk(t *testing.T, dir string) {
	if !ownsMounts {
		return
	}
	aside := dir + ".aside"
	require.NoError(t, os.MkdirAll(dir, 0o700))
	require.NoError(t, os.Rename(dir, aside))
	require.NoError(t, os.Mkdir(dir, 0o700))
	require.NoError(t, unix.Mount("tmpfs", dir, "tmpfs", 0, roomyDisk))
	require.NoError(t, errors.Join(os.CopyFS(dir, os.DirFS(aside)), os.RemoveAll(aside)))
	t.Cleanup(func() {
		if t.Failed() {
			require.NoError(t, os.CopyFS(aside, os.DirFS(dir)))
		}
		require.NoError(t, errors.Join(unix.Unmount(dir, 0), os.RemoveAll(dir)))
		if t.Failed() {
			require.NoError(t, os.Rename(aside, dir))
		}
	})
}

// fillDisk shrinks a process's disk to what is in use.
func (p *process) fillDisk() {
	if !ownsMounts {
		p.limitFiles()
		return
	}
	var disk unix.Statfs_t
	require.NoError(p.c.t, unix.Statfs(p.data, &disk))
	// EINVAL means that more was written meanwhile. The caller tries again.
	if err := p.resizeDisk(fmt.Sprintf("nr_blocks=%d", disk.Blocks-disk.Bfree)); !errors.Is(err, unix.EINVAL) {
		require.NoError(p.c.t, err)
	}
}

func (p *process) makeRoom() {
	if ownsMounts {
		require.NoError(p.c.t, p.resizeDisk(roomyDisk))
	}
}

func (p *process) resizeDisk(size string) error {
	return unix.Mount("tmpfs", p.data, "tmpfs", unix.MS_REMOUNT, size)
}

// limitFiles fails every write past a file's first page. Unlike a full disk, that also
// reaches the logs of the databases, which take their room in advance.
func (p *process) limitFiles() {
	if err := unix.Prlimit(p.run.cmd.Process.Pid, unix.RLIMIT_FSIZE, &unix.Rlimit{Cur: 4096, Max: 4096}, nil); !errors.Is(err, unix.ESRCH) {
		require.NoError(p.c.t, err)
	}
}
