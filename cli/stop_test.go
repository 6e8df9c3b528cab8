//go:build unix

package cli

import (
	"bufio"
	"errors"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"syscall"
	"testing"
	"time"

	"mzu/internal/mzntest"
)

// endlessSolver says that it has started, which MiniZinc passes on only once it catches signals.
// MiniZinc sleeps through a signal that comes while it is busy with output, so blanks keep waking it.
// The solver does not end just because MiniZinc has, and no longer reads them.
const endlessSolver = `trap '' PIPE; trap exit INT; echo started >&2; for i in $(seq 600); do printf ' '; sleep 1; done`

// writeSolver writes a model with units, the shell script ./program, and a configuration that makes that a solver.
func writeSolver(script string) error {
	return errors.Join(os.WriteFile("m.mzn", []byte("unit type u; var 1..2@u: x;"), 0o600),
		os.WriteFile("program", []byte("#!/bin/sh\n"+script+"\n"), 0o700),
		os.WriteFile("s.msc", []byte(`{"id": "s", "name": "s", "version": "1", "executable": "./program"}`), 0o600))
}

// requireInterrupts skips a test in a script's background job, whose children all ignore SIGINT.
func requireInterrupts(t *testing.T) {
	if signal.Ignored(os.Interrupt) {
		t.Skip("the test was started with interrupts ignored")
	}
}

// TestStoppingTheShim stops a run in each way that clients do. The solver holds
// a pipe open, so that pipe ends when the solver does.
func TestStoppingTheShim(t *testing.T) {
	mzntest.Require(t)
	requireInterrupts(t)
	for s, endsBy := range map[syscall.Signal]syscall.Signal{
		syscall.SIGINT: syscall.SIGINT, syscall.SIGTERM: syscall.SIGTERM, syscall.SIGQUIT: syscall.SIGTERM, syscall.SIGKILL: syscall.SIGKILL,
	} {
		t.Run(s.String(), func(t *testing.T) {
			temporary := t.TempDir()
			t.Chdir(t.TempDir())
			t.Setenv("TMPDIR", temporary)
			alive, held, err := os.Pipe()
			err = errors.Join(err, exec.Command("mzu", "shim", "bin").Run(), writeSolver(endlessSolver))
			if err != nil {
				t.Fatal(err)
			}
			defer alive.Close()
			shim := exec.Command("bin/minizinc", "--solver", "./s.msc", "m.mzn")
			shim.Stderr, shim.ExtraFiles = held, []*os.File{held}
			shim.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
			if err := errors.Join(shim.Start(), held.Close()); err != nil {
				t.Fatal(err)
			}
			deadline := time.Now().Add(time.Minute)
			alive.SetDeadline(deadline)
			if line, err := bufio.NewReader(alive).ReadString('\n'); line != "started\n" {
				t.Fatalf("the solver did not start: %q, %v", line, err)
			}

			syscall.Kill(-shim.Process.Pid, s) // the whole group, as the IDE does
			shim.Wait()
			if got := shim.ProcessState.Sys().(syscall.WaitStatus).Signal(); got != endsBy {
				t.Errorf("the shim ended with %v", shim.ProcessState)
			}
			if _, err := io.ReadAll(alive); err != nil {
				t.Errorf("something is still running: %v", err)
			}
			for left := []string{temporary}; left != nil; left, _ = filepath.Glob(filepath.Join(temporary, "mzu-*")) {
				if time.Sleep(10 * time.Millisecond); time.Now().After(deadline) {
					t.Fatalf("left behind: %v", left)
				}
			}
		})
	}
}
