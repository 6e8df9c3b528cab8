package runner

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"slices"
	"syscall"
	"time"
)

// signalStatus plus a signal's number is a shell's status for a process that the signal ended.
const signalStatus = 128

// Run runs MiniZinc in the current directory, and returns its exit status.
func (j *Job) Run() (status int, err error) {
	// Only a shim that was started as a program can end as MiniZinc does.
	whole := j.Shim && j.Stdin == io.Reader(os.Stdin) && j.Stdout == io.Writer(os.Stdout) && j.Stderr == io.Writer(os.Stderr)
	if whole && !j.needsCopies() && j.texts[StdinName] == nil && j.legend == nil {
		become(j.Program, j.command.Given)
	}
	cmd := exec.Command(j.Program, j.command.Given...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = j.Stdin, j.Stdout, j.Stderr
	if text := j.texts[StdinName]; text != nil {
		cmd.Stdin = bytes.NewReader(text)
	}
	if j.legend != nil {
		err = j.runShowingUnits(cmd)
	} else {
		err = j.run(cmd)
	}
	if cmd.ProcessState == nil || cmd.ProcessState.Success() {
		return 0, err
	}
	ended := cmd.ProcessState.Sys().(syscall.WaitStatus)
	if !ended.Signaled() {
		return ended.ExitStatus(), nil
	}
	// A client that has stopped MiniZinc looks for the signal that it sent.
	s := ended.Signal()
	if self, err := os.FindProcess(os.Getpid()); err == nil && whole && (s == syscall.SIGINT || s == syscall.SIGTERM) {
		self.Signal(s)
		time.Sleep(time.Second) // another thread may be the one to receive it
	}
	return signalStatus + int(s), nil
}

func (j *Job) needsCopies() bool {
	return slices.ContainsFunc(j.erasures, func(e *erasure) bool { return len(e.changed()) > 0 })
}

// run runs a command that has the user's arguments, and leads it to erased copies if need be.
func (j *Job) run(cmd *exec.Cmd) error {
	// From here on no signal may end this process, or the folder would stay.
	signals := make(chan os.Signal, len(caughtSignals()))
	signal.Notify(signals, caughtSignals()...)
	defer signal.Stop(signals)
	runIn := func(folder string) error {
		err := supervise(cmd, folder, signals)
		if cmd.Process == nil {
			return fmt.Errorf("cannot run %s: %w", cmd.Path, err)
		}
		return err
	}
	if !j.needsCopies() {
		return runIn("")
	}

	folder, err := newFolder()
	if err != nil {
		return fmt.Errorf("cannot make a folder for the erased model: %w", err)
	}
	defer folder.remove()
	m := &mirror{Job: j, root: folder.path}
	cmd.Args = append(cmd.Args[:1], m.fill()...)
	if m.err != nil {
		return fmt.Errorf("cannot write the erased model: %w", m.err)
	}
	stdout, stderr := newTranslator(cmd.Stdout, m), newTranslator(cmd.Stderr, m)
	cmd.Stdout, cmd.Stderr = stdout, stderr
	return cmp.Or(runIn(folder.path), stdout.flush(), stderr.flush(), m.settle())
}
