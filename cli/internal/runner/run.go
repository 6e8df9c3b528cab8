package runner

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"slices"

	"mzu/cli/internal/cmdline"
	"mzu/internal/lang/model"
)

// Run runs MiniZinc in the current directory, and returns its exit status.
func (j *Job) Run() (status int, err error) {
	// Only a shim that was started as a program can end as MiniZinc does.
	whole := j.Shim && j.Stdin == io.Reader(os.Stdin) && j.Stdout == io.Writer(os.Stdout) && j.Stderr == io.Writer(os.Stderr)
	if whole && !j.needsCopies() && j.texts[StdinName] == nil && j.legend == nil {
		args, _ := j.command.Args(nil, nil) // with nothing to change, nothing is saved
		become(j.Program, args)
	}
	var state *os.ProcessState
	if j.legend != nil {
		state, err = j.runShowingUnits()
	} else {
		state, err = j.run(j.Stdout)
	}
	if state == nil || state.Success() {
		return 0, err
	}
	if whole {
		endAs(state)
	}
	return exitStatus(state), nil
}

func (j *Job) needsCopies() bool {
	return slices.ContainsFunc(j.erasures(), func(e *erasure) bool { return len(e.changed()) > 0 })
}

func (j *Job) run(output io.Writer) (*os.ProcessState, error) {
	// From here on no signal may end this process, or the folder would stay.
	signals := make(chan os.Signal, len(caughtSignals()))
	signal.Notify(signals, caughtSignals()...)
	defer signal.Stop(signals)

	cmd := exec.Command(j.Program)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = j.Stdin, output, j.Stderr
	if text := j.texts[StdinName]; text != nil {
		cmd.Stdin = bytes.NewReader(text)
	}
	if !j.needsCopies() {
		args, _ := j.command.Args(nil, nil)
		cmd.Args = append(cmd.Args, args...)
		err := supervise(cmd, "", signals)
		return cmd.ProcessState, err
	}

	folder, err := newFolder()
	if err != nil {
		return nil, fmt.Errorf("cannot make a folder for the erased model: %w", err)
	}
	defer folder.remove()
	m := &mirror{root: folder.path}
	args, err := j.arguments(m)
	if err != nil {
		return nil, fmt.Errorf("cannot write the erased model: %w", err)
	}
	stdout, stderr := newTranslator(output, m), newTranslator(j.Stderr, m)
	cmd.Args, cmd.Stdout, cmd.Stderr = append(cmd.Args, args...), stdout, stderr
	err = supervise(cmd, folder.path, signals)
	return cmd.ProcessState, cmp.Or(err, stdout.flush(), stderr.flush(), j.settle(m))
}

// arguments fills the mirror, and returns the arguments that make MiniZinc read it.
func (j *Job) arguments(m *mirror) (args []string, err error) {
	values := map[*cmdline.Input]string{}
	for _, e := range j.erasures() {
		copies, err := j.copyFiles(m, e)
		if err != nil {
			return nil, err
		}
		for in, name := range j.names {
			switch f := e.Lookup(name); {
			case f == nil || !j.takesFrom(e, in, f):
			case copies[f] != nil:
				values[in] = copies[f].path
			case len(e.edits[f]) > 0:
				values[in] = cmp.Or(f.Source.Apply(e.edits[f]), " ") // MiniZinc takes an empty -D for a file
			}
		}
	}
	if m.library != nil {
		args = append(args, "-I", m.library.path)
	}
	if j.command.Compile && j.command.OutputBase == "" {
		args = append(args, "--output-base", j.command.Base()) // or the files would go beside the copy
	}
	for _, in := range j.command.Of(cmdline.Checker, cmdline.Compiled) {
		if j.command.CompileChecker && values[in] != "" {
			m.compile(in.Value, values[in])
		} else if j.helpers != nil && filepath.Ext(in.Value) == ".mzc" && isFile(in.Value) {
			if values[in], err = j.helpers.addTo(in.Value, m); err != nil {
				return nil, err
			}
		}
	}
	rest, err := j.command.Args(values, m.save)
	return append(args, rest...), err
}

// takesFrom reports whether an input is erased as part of e, which has its file f.
func (j *Job) takesFrom(e *erasure, in *cmdline.Input, f *model.File) bool {
	if in.Kind == cmdline.Checker {
		return e != j.model && f == e.Files[0]
	}
	return e == j.model || f.Data
}

// supervise runs a command and passes signals on to it. Should this process be
// killed, the command is stopped and the folder, if one is named, removed.
func supervise(cmd *exec.Cmd, folder string, signals chan os.Signal) error {
	c, err := start(cmd, folder, signals)
	if err != nil {
		return fmt.Errorf("cannot run %s: %w", cmd.Path, err)
	}
	defer c.release()
	ended := make(chan error)
	go func() { ended <- cmd.Wait() }()
	for {
		select {
		case s := <-signals:
			c.forward(s)
		case err := <-ended:
			return err
		}
	}
}

// A child is a command that has started.
type child struct {
	forward func(os.Signal)
	release func() // to be called when it has ended
}
