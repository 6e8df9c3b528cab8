package cli

import (
	"cmp"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"mzu/cli/internal/batch"
	"mzu/cli/internal/cmdline"
	"mzu/cli/internal/report"
	"mzu/cli/internal/runner"
	"mzu/cli/internal/shim"
	"mzu/infer"
)

// endOwnFlags puts -- after the flags of mzu's own that args start with.
// The rest is MiniZinc's, whatever it looks like.
func endOwnFlags(own *pflag.FlagSet, args []string) []string {
	i := 0
	for i < len(args) {
		arg := args[i]
		name, _, joined := strings.Cut(strings.TrimPrefix(arg, "--"), "=")
		var flag *pflag.Flag
		switch {
		case arg == "--" || arg == "-h" || arg == "--help":
			return args
		case strings.HasPrefix(arg, "--"):
			flag = own.Lookup(name)
		case len(arg) > 1 && arg[0] == '-':
			flag, joined = own.ShorthandLookup(arg[1:2]), len(arg) > 2
		}
		if flag == nil {
			return slices.Insert(slices.Clone(args), i, "--")
		}
		if i++; !joined && flag.NoOptDefVal == "" {
			i++
		}
	}
	return args
}

func (s *session) run(args []string) error {
	var dirs []string
	for _, dir := range s.config.IncludeDirs {
		dirs = append(dirs, "-I", dir)
	}
	// People put this flag among those about output, which are MiniZinc's.
	if i := slices.Index(args, "--show-units"); i >= 0 {
		s.showUnits, args = true, slices.Delete(args, i, i+1)
	}
	command := cmdline.Parse(append(dirs, args...))
	isShim := s.shimFor != ""
	models := command.Of(cmdline.Model, cmdline.Stdin, cmdline.Checker, cmdline.Compiled)
	if len(models) == 0 && !isShim && !command.Query {
		if command.Unread != nil {
			return command.Unread
		}
		return wrongCall("run needs a model, in a file whose name ends in .mzn, or - for standard input")
	}
	err := batch.Guard(func() error { return s.solve(command, isShim) })
	if err != nil && command.JSONStream {
		report.StreamFailure(s.stdout.W, err)
	}
	if err != nil && isShim {
		s.fail(err)
		s.status = statusFault // MiniZinc has no other
		return nil
	}
	return err
}

func (s *session) solve(command *cmdline.Command, isShim bool) error {
	program, notFound := shim.Compiler(s.minizinc, s.shimFor)
	options := runner.Options{
		Program: program, Strict: s.config.Strict, ShowUnits: s.showUnits, Shim: isShim,
		Stdin: s.stdin, Stdout: s.stdout.direct, Stderr: s.stderr.direct,
	}
	job, err := runner.Prepare(command, options)
	if err != nil {
		return cmp.Or(batch.Unread(err), err)
	}
	s.printFindings(job, command)
	switch {
	case job.HasErrors():
		s.fault()
		return nil
	case notFound != nil:
		return notFound
	case isShim:
		if err := shim.Enter(); err != nil {
			return err
		}
	}
	s.stdout.buffer.Flush()
	s.stderr.buffer.Flush()
	s.status, err = job.Run()
	return err
}

// printFindings speaks to people on standard error, and to clients in MiniZinc's JSON stream.
func (s *session) printFindings(job *runner.Job, command *cmdline.Command) {
	// A client that asks for one object fails on a warning before it.
	streamed := command.JSONStream && (!command.OneObject || job.HasErrors())
	var list []infer.Diagnostic
	for _, r := range job.Findings {
		list = append(list, r.Diagnostics...)
		if !streamed || !job.Shim {
			s.stderr.Diagnostics(r)
		}
	}
	if streamed {
		for _, d := range append(list, job.Echoes()...) {
			report.Stream(s.stdout.W, d, job.FileName)
		}
	}
}
