//go:build unix

package runner

// MiniZinc must get each signal once: at a second SIGINT it stops waiting for the
// solver's best solution. So it has a process group of its own, and gets only what
// is forwarded. But only the foreground group may read a terminal, so at one it
// stays in this process's group, where Ctrl-C and Ctrl-Z reach it directly.

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"syscall"

	"golang.org/x/sys/unix"
	"golang.org/x/term"

	"mzu/cli/internal/replace"
)

const (
	// watch outlives this process. It reads whom to signal, and then waits for its input
	// to end, as that does when this process is killed. SIGTERM lets MiniZinc stop its solver.
	watch = `read target && { read _; kill -TERM "$target"; }; [ -z "$1" ] || command -p rm -rf -- "$1"`

	// witness fails if a SIGINT goes to its whole group before its input ends.
	witness = `trap '' HUP QUIT; read _; exit 0`
)

func caughtSignals() []os.Signal { return append(replace.StopSignals(), syscall.SIGPIPE) }

// become turns this process into a program, and returns only if it cannot.
func become(program string, args []string) {
	syscall.Exec(program, append([]string{program}, args...), os.Environ())
}

// supervise runs a command and passes on the caughtSignals that go to the channel. Should
// this process be killed, the command is stopped and the folder, if one is named, removed.
func supervise(cmd *exec.Cmd, folder string, signals chan os.Signal) error {
	shared := isAtTerminal()
	caught := caughtSignals()
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: !shared}
	watcher := startShell(watch, true, folder)
	defer watcher.kill()
	var bystander shell
	defer bystander.kill()
	if shared {
		bystander = startShell(witness, false)
		// These would end MiniZinc and leave the solver running. It inherits that they are ignored.
		signal.Ignore(syscall.SIGHUP, syscall.SIGQUIT)
	}
	err := cmd.Start()
	signal.Notify(signals, caught...)
	if err != nil {
		return err
	}
	target := cmd.Process.Pid
	if !shared {
		target = -target
	}
	watcher.tell(target)
	ended := make(chan error)
	go func() { ended <- cmd.Wait() }()
	for {
		select {
		case err := <-ended:
			return err
		case s := <-signals:
			switch {
			case s == syscall.SIGPIPE: // the command gets its own when its output is no longer read
				continue
			case s != syscall.SIGINT:
				syscall.Kill(target, syscall.SIGTERM)
			case !bystander.restart():
				syscall.Kill(target, syscall.SIGINT)
			}
			syscall.Kill(target, syscall.SIGCONT) // a stopped process acts on no other
		}
	}
}

// isAtTerminal reports whether this process is a terminal's foreground job, or may read one as if it were.
func isAtTerminal() bool {
	tty, err := os.Open("/dev/tty")
	if err != nil {
		return false
	}
	defer tty.Close()
	foreground, _ := unix.IoctlGetInt(int(tty.Fd()), unix.TIOCGPGRP)
	return foreground == syscall.Getpgrp() || term.IsTerminal(syscall.Stdin)
}

// A shell runs a script. A system that has none goes without, and gets the zero shell.
type shell struct {
	cmd   *exec.Cmd
	input io.WriteCloser
}

func startShell(text string, ownGroup bool, args ...string) shell {
	cmd := exec.Command("/bin/sh", append([]string{"-c", text, "mzu-watch"}, args...)...)
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: ownGroup}
	input, err := cmd.StdinPipe()
	if err != nil || cmd.Start() != nil {
		return shell{}
	}
	return shell{cmd, input}
}

func (s *shell) tell(number int) {
	if s.cmd != nil {
		fmt.Fprintln(s.input, number)
	}
}

func (s *shell) kill() {
	if s.cmd != nil {
		s.cmd.Process.Kill()
		s.cmd.Wait()
	}
}

// restart replaces a witness, and reports whether it had been interrupted.
func (s *shell) restart() (interrupted bool) {
	if s.cmd == nil {
		return false
	}
	s.input.Close()
	interrupted = s.cmd.Wait() != nil
	*s = startShell(witness, false)
	return interrupted
}
