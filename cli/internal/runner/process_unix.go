//go:build unix

package runner

import (
	"os"
	"syscall"
	"time"

	"golang.org/x/sys/unix"

	"mzu/cli/internal/replace"
)

// signalStatus plus a signal's number is a shell's status for a process that the signal ended.
const signalStatus = 128

func caughtSignals() []os.Signal { return append(replace.StopSignals(), syscall.SIGPIPE) }

// become turns this process into a program, and returns only if it cannot.
func become(program string, args []string) {
	syscall.Exec(program, append([]string{program}, args...), os.Environ())
}

// endAs ends this process by the signal with which a client stopped MiniZinc, if it did.
func endAs(state *os.ProcessState) {
	if s := syscall.Signal(exitStatus(state) - signalStatus); !state.Exited() && (s == syscall.SIGINT || s == syscall.SIGTERM) {
		syscall.Kill(os.Getpid(), s)
		time.Sleep(time.Second) // another thread may be the one to receive it
	}
}

func exitStatus(state *os.ProcessState) int {
	if status, ok := state.Sys().(syscall.WaitStatus); ok && status.Signaled() {
		return signalStatus + int(status.Signal())
	}
	return state.ExitCode()
}

func hold(lock *os.File) bool { return unix.Flock(int(lock.Fd()), unix.LOCK_EX|unix.LOCK_NB) == nil }

func isFree(lock string) bool {
	f, err := os.Open(lock)
	if err != nil {
		return false
	}
	defer f.Close()
	return hold(f)
}
