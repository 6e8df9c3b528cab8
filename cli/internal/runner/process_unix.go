//go:build unix

package runner

import (
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"slices"
	"syscall"
	"time"

	"golang.org/x/sys/unix"
)

// signalStatus plus a signal's number is a shell's status for a process that the signal ended.
const signalStatus = 128

// watch is a script that outlives this process. It reads the number of
// MiniZinc's process group, and then waits for its input to end, as that does
// when this process is killed. SIGTERM lets MiniZinc stop its solver.
const watch = `read group && { read _; kill -TERM "-$group"; }; [ -z "$1" ] || command -p rm -rf -- "$1"`

// caughtSignals leaves out those that the caller has switched off, as nohup does.
func caughtSignals() []os.Signal {
	all := []os.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT, syscall.SIGPIPE}
	return slices.DeleteFunc(all, signal.Ignored)
}

// start gives the command its own process group. Otherwise Ctrl-C would reach
// it twice, from the terminal and from forward, and at the second MiniZinc
// stops waiting for the solver's best solution.
func start(cmd *exec.Cmd, folder string) (release func(), err error) {
	ownGroup := &syscall.SysProcAttr{Setpgid: true}
	watcher := exec.Command("/bin/sh", "-c", watch, "mzu-watch", folder)
	watcher.SysProcAttr, cmd.SysProcAttr = ownGroup, ownGroup
	input, err := watcher.StdinPipe()
	if err != nil {
		return nil, err
	}
	release = func() {} // a system with no shell goes without
	if watcher.Start() == nil {
		release = func() {
			watcher.Process.Kill()
			watcher.Wait()
		}
	}
	if err := cmd.Start(); err != nil {
		release()
		return nil, err
	}
	fmt.Fprintln(input, cmd.Process.Pid)
	return release, nil
}

func forward(cmd *exec.Cmd, s os.Signal) {
	switch s {
	case syscall.SIGPIPE: // the command gets its own when its output is no longer read
	case syscall.SIGHUP: // it would end MiniZinc, and leave the solver running
		syscall.Kill(-cmd.Process.Pid, syscall.SIGTERM)
	default:
		syscall.Kill(-cmd.Process.Pid, s.(syscall.Signal))
	}
}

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
