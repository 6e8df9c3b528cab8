// Package runner solves an erased model with the real MiniZinc, so that it
// seems to the user that MiniZinc has read the annotated files.
package runner

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"slices"
	"strings"

	"mzu/infer"
)

// A Job is one run of MiniZinc.
type Job struct {
	Program     string          // as Find returns it
	Files       []infer.File    // the model's files
	Erased      []infer.Rewrite // one for each of Files
	IncludeDirs []string
	Args        []string // MiniZinc's own

	Stdin          io.Reader
	Stdout, Stderr io.Writer
}

// Find returns the path of the named MiniZinc program or, given no name, of the one on the PATH.
func Find(program string) (string, error) {
	path, err := exec.LookPath(cmp.Or(program, "minizinc"))
	if err == nil {
		return path, nil
	}
	for errors.Unwrap(err) != nil {
		err = errors.Unwrap(err)
	}
	return "", fmt.Errorf("cannot run %s: %w; install MiniZinc from https://www.minizinc.org/downloads/ "+
		"(Debian and Ubuntu: apt install minizinc; macOS: brew install minizinc), "+
		"or give its path with --minizinc", cmp.Or(program, "minizinc"), err)
}

// Run runs MiniZinc in the current directory, and returns its exit status.
func Run(job Job) (status int, err error) {
	// From here on no signal may end this process, or the folder would stay.
	signals := make(chan os.Signal, len(caughtSignals()))
	signal.Notify(signals, caughtSignals()...)
	defer signal.Stop(signals)

	root, err := os.MkdirTemp("", "mzu-run-")
	if err != nil {
		return 0, fmt.Errorf("cannot make a folder for the erased model: %w", err)
	}
	defer os.RemoveAll(root)
	m, err := newMirror(root, job)
	if err != nil {
		return 0, fmt.Errorf("cannot write the erased model: %w", err)
	}

	stdout, stderr := newTranslator(job.Stdout, m), newTranslator(job.Stderr, m)
	cmd := exec.Command(job.Program, job.arguments(m)...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = job.Stdin, stdout, stderr
	if !job.hasFlag("-", "--input-from-stdin") {
		detach(cmd)
	}
	if err := cmd.Start(); err != nil {
		return 0, fmt.Errorf("cannot run %s: %w", job.Program, err)
	}
	err = wait(cmd, signals)
	err = cmp.Or(err, stdout.flush(), stderr.flush())
	if cmd.ProcessState != nil && !cmd.ProcessState.Success() {
		return exitStatus(cmd.ProcessState), nil
	}
	return 0, err
}

func (job Job) hasFlag(names ...string) bool {
	return slices.ContainsFunc(job.Args, func(arg string) bool { return slices.Contains(names, arg) })
}

func (job Job) arguments(m *mirror) []string {
	var args []string
	for _, dir := range job.IncludeDirs {
		args = append(args, "-I", m.place(dir), "-I", dir)
	}
	if job.hasFlag("-c", "--compile") {
		// FlatZinc goes beside the model, and would be removed with the copy.
		model := job.Files[0].Name
		args = append(args, "--output-base", strings.TrimSuffix(model, filepath.Ext(model)))
	}
	return append(append(args, m.copies[0].path), job.Args...)
}

// wait passes signals on to a command until it ends.
func wait(cmd *exec.Cmd, signals <-chan os.Signal) error {
	ended := make(chan error)
	go func() { ended <- cmd.Wait() }()
	for {
		select {
		case s := <-signals:
			forward(cmd, s)
		case err := <-ended:
			return err
		}
	}
}
