// Package cli is mzu's command line: its commands, flags and exit statuses.
package cli

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"strings"

	"github.com/spf13/pflag"
	"golang.org/x/term"

	"mzu/cli/internal/batch"
	"mzu/cli/internal/report"
	"mzu/cli/internal/shim"
	"mzu/infer"
)

const version = "0.1.0"

// The exit statuses. The higher one wins.
const (
	statusOK      = 0
	statusFault   = 1 // an error in a model
	statusTrouble = 2 // a wrong call, or a file that cannot be read or written
)

// outputBuffer lets a usual table or diff go out in one system call.
const outputBuffer = 32 << 10

// Main runs mzu with the given arguments, which leave out the program's name,
// and returns the exit status.
func Main(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	ofShim, err := shim.Arguments()
	if err != nil {
		fmt.Fprintln(stderr, "mzu:", err)
		return statusFault
	}
	s := &session{stdin: stdin, stdout: newStream(stdout), stderr: newStream(stderr)}
	return s.main(append(ofShim, args...))
}

// A session is one call of mzu.
type session struct {
	options
	stdin          io.Reader
	stdout, stderr stream
	status         int

	texts    map[string][]byte // of standard input and -D, by the names that stand for them
	models   []*batch.Model
	findings []*infer.Result // of the models that could be analysed, each thing once
	failures []report.Failure
	folder   bool // a path was a folder
	written  int  // files
}

// A stream is standard output or standard error. Its Printer is buffered.
type stream struct {
	report.Printer
	buffer *bufio.Writer
	direct io.Writer
}

func newStream(w io.Writer) stream {
	buffer := bufio.NewWriterSize(w, outputBuffer)
	f, ok := w.(*os.File)
	terminal := ok && term.IsTerminal(int(f.Fd()))
	return stream{report.Printer{W: buffer, Terminal: terminal, Color: terminal && wantsColor()}, buffer, w}
}

func wantsColor() bool {
	// Windows's old console, which sets neither variable, prints the sequences as text.
	old := runtime.GOOS == "windows" && os.Getenv("WT_SESSION") == "" && os.Getenv("TERM") == ""
	return !old && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
}

func (s *session) main(args []string) int {
	err := s.dispatch(args)
	if err != nil {
		s.fail(err)
	}
	if unwritten := s.stdout.buffer.Flush(); unwritten != nil && !errors.Is(err, unwritten) {
		s.fail(unwritten)
	}
	s.stderr.buffer.Flush()
	return s.status
}

// A usageError is a wrong call.
type usageError struct{ message string }

func (e *usageError) Error() string { return e.message }

func wrongCall(format string, args ...any) error { return &usageError{fmt.Sprintf(format, args...)} }

// fail reports something that mzu could not do.
func (s *session) fail(err error) {
	s.stderr.Linef("mzu: %v", err)
	if _, ok := errors.AsType[*usageError](err); ok {
		s.stderr.Linef("Run '%s --help' for usage.", strings.TrimSpace("mzu "+s.command))
	}
	s.status = statusTrouble
}

// fault records that a model has an error.
func (s *session) fault() { s.status = max(s.status, statusFault) }

func (s *session) dispatch(args []string) error {
	if len(args) == 0 {
		overview(s.stderr.W)
		s.status = statusTrouble
		return nil
	}
	switch args[0] {
	case "--version", "version":
		s.stdout.Linef("mzu %s", version)
		return nil
	case "--help", "-h", "help":
		return s.help(args[1:])
	}
	c, err := findCommand(args[0])
	if err != nil {
		return err
	}
	s.command, s.format = c.name, formatText
	flags := c.flagSet(&s.options)
	args = args[1:]
	if c.passesOn {
		args = endOwnFlags(flags, args)
	}
	switch err := flags.Parse(args); {
	case errors.Is(err, pflag.ErrHelp):
		c.help(s.stdout.W)
		return nil
	case err != nil:
		return wrongCall("%v", err)
	}
	if err := s.validate(); err != nil {
		return err
	}
	return c.run(s, flags.Args())
}
