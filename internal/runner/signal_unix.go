//go:build unix

package runner

import (
	"os"
	"os/exec"
	"os/signal"
	"slices"
	"syscall"
)

// signalStatus plus a signal's number is a shell's status for a process that the signal ended.
const signalStatus = 128

// caughtSignals leaves out those that the caller has switched off, as nohup does.
func caughtSignals() []os.Signal {
	all := []os.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT, syscall.SIGPIPE}
	return slices.DeleteFunc(all, signal.Ignored)
}

// detach gives a command its own process group. Otherwise Ctrl-C would reach
// it twice, from the terminal and from forward, and at the second MiniZinc
// stops waiting for the solver's best solution. A detached command cannot read
// the terminal.
func detach(cmd *exec.Cmd) { cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true} }

func forward(cmd *exec.Cmd, s os.Signal) {
	switch {
	case s == syscall.SIGPIPE:
		// The command gets its own when its output is no longer read.
	case cmd.SysProcAttr != nil:
		syscall.Kill(-cmd.Process.Pid, s.(syscall.Signal))
	default:
		cmd.Process.Signal(s)
	}
}

func exitStatus(state *os.ProcessState) int {
	if status, ok := state.Sys().(syscall.WaitStatus); ok && status.Signaled() {
		return signalStatus + int(status.Signal())
	}
	return state.ExitCode()
}
