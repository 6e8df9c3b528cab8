// Package runner stands between a command line and the real MiniZinc. It checks
// every text that the line names, and has MiniZinc read erased copies in such a
// way that it seems to have read the annotated files.
package runner

import (
	"fmt"
	"io"
	"os"
	"slices"
	"sync"

	"mzu/cli/internal/cmdline"
	"mzu/infer"
	"mzu/internal/lang/source"
)

const (
	// StdinName is what mzu calls standard input: a file of the working directory, as far as includes go.
	StdinName = "<stdin>"

	// minizincStdin is what MiniZinc calls it.
	minizincStdin = "stdin"
)

// Options say how to run MiniZinc.
type Options struct {
	Program string
	Strict  bool

	// ShowUnits adds units to the solutions that MiniZinc prints in a form of its own.
	ShowUnits bool

	// Shim makes the run pass for MiniZinc's own: a call with no units is not
	// checked, files are named by their real paths, and this process may end
	// by becoming MiniZinc or by the signal that ended it.
	Shim bool

	Stdin          io.Reader
	Stdout, Stderr io.Writer
}

// A Job is one call of MiniZinc, checked and ready to run.
type Job struct {
	// Findings has a result for the model, and one for each checker.
	Findings []*infer.Result

	Options
	command  *cmdline.Command
	names    map[*cmdline.Input]string // of the inputs that mzu reads
	texts    map[string][]byte         // of those that are no files
	stdDir   func() string             // asks MiniZinc, so call it only if need be
	model    *erasure                  // nil if it is left to MiniZinc
	erasures []*erasure                // of the model and of the checkers
	loaded   []string                  // the files of all of those
	helpers  helpers                   // that the data may call
	legend   legend                    // nil unless units are shown
}

// Prepare checks the inputs of a command. The job may run unless it has errors.
func Prepare(command *cmdline.Command, options Options) (*Job, error) {
	j := &Job{Options: options, command: command, names: map[*cmdline.Input]string{}, texts: map[string][]byte{}}
	if command.Query {
		return j, nil
	}
	j.stdDir = sync.OnceValue(j.findStdDir)
	if err := j.nameInputs(); err != nil {
		return nil, err
	}
	models := append(j.namesOf(cmdline.Model), j.namesOf(cmdline.Stdin)...)
	data := j.namesOf(cmdline.DataFile, cmdline.DataText)
	var err error
	if len(models) > 0 {
		if j.model, err = j.erase(models, data, true); err != nil {
			return nil, err
		}
		data = nil // it is converted for the model, whose units a checker must share
	}
	if j.model != nil && j.ShowUnits && !j.HasErrors() {
		if j.legend, err = j.findLegend(); err != nil {
			return nil, err
		}
	}
	for _, name := range j.namesOf(cmdline.Checker) {
		if err := j.addChecker(name, data); err != nil {
			return nil, err
		}
	}
	if command.Unread != nil && slices.ContainsFunc(j.erasures, (*erasure).HasUnits) {
		return nil, command.Unread
	}
	return j, j.spareInputs()
}

// HasErrors reports whether any of the findings is an error.
func (j *Job) HasErrors() bool { return slices.ContainsFunc(j.Findings, (*infer.Result).HasErrors) }

func (j *Job) nameInputs() (err error) {
	for i, in := range j.command.Of(cmdline.DataText) {
		name := DataTextName(i)
		j.names[in], j.texts[name] = name, []byte(in.Value)
	}
	for _, in := range j.command.Of(cmdline.Stdin) {
		j.names[in] = StdinName
		if j.texts[StdinName] == nil {
			if j.texts[StdinName], err = io.ReadAll(j.Stdin); err != nil {
				return fmt.Errorf("cannot read standard input: %w", err)
			}
		}
	}
	for _, in := range j.command.Of(cmdline.Model, cmdline.Checker, cmdline.DataFile) {
		// MiniZinc reports a file that is missing; mzu run does so itself for its model.
		isRunModel := !j.Shim && in.Kind == cmdline.Model && j.namesOf(cmdline.Model) == nil
		if isRunModel || isFile(in.Value) {
			j.names[in] = in.Value
		}
	}
	return nil
}

// DataTextName returns what mzu calls the text of a -D flag, given how many came before it.
func DataTextName(before int) string {
	if before == 0 {
		return "<-D>"
	}
	return fmt.Sprintf("<-D %d>", before+1)
}

func (j *Job) namesOf(kinds ...cmdline.Kind) (names []string) {
	for _, in := range j.command.Of(kinds...) {
		if name, ok := j.names[in]; ok {
			names = append(names, name)
		}
	}
	return names
}

func (j *Job) readFile(name string) ([]byte, error) {
	if text, ok := j.texts[name]; ok {
		return text, nil
	}
	return source.ReadFile(name)
}

// FileName returns the name by which MiniZinc's messages call a file of the findings.
func (j *Job) FileName(name string) string {
	switch text, isText := j.texts[name]; {
	case name == StdinName:
		return minizincStdin
	case isText:
		return "cmd:/" + string(text)
	case j.Shim:
		return source.RealPath(name)
	}
	return name
}

func isFile(name string) bool {
	info, err := os.Stat(name)
	return err == nil && info.Mode().IsRegular()
}
