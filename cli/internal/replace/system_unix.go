//go:build unix

package replace

import (
	"io/fs"
	"os"
	"os/signal"
	"slices"
	"syscall"

	"golang.org/x/sys/unix"
)

// StopSignals returns those that ask a program to end. It leaves
// out any that the caller has switched off, as nohup does.
func StopSignals() []os.Signal {
	return slices.DeleteFunc([]os.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT}, signal.Ignored)
}

// keepOwner gives f the owner and group of like, as far as the user may.
func keepOwner(f *os.File, like fs.FileInfo) {
	const unchanged = -1
	if stat, ok := like.Sys().(*syscall.Stat_t); ok && f.Chown(int(stat.Uid), int(stat.Gid)) != nil {
		f.Chown(unchanged, int(stat.Gid))
	}
}

// LockFolder fails if another holds the lock. The system lets go of it when the process ends.
func LockFolder(dir string) (release func(), err error) {
	f, err := os.Open(dir)
	if err != nil {
		return nil, err
	}
	if err = unix.Flock(int(f.Fd()), unix.LOCK_EX|unix.LOCK_NB); err == nil {
		return func() { f.Close() }, nil
	}
	if f.Close(); err == unix.EWOULDBLOCK {
		err = errBusy
	}
	return nil, err
}
