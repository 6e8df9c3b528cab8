package cli

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"mzu/internal/lists"
)

type command struct {
	name     string
	operands string
	summary  string
	about    string
	examples string
	passesOn bool // what follows its own flags is another program's
	flags    func(*options, *pflag.FlagSet)
	run      func(s *session, operands []string) error
}

const aboutPaths = `
A PATH is a file, a folder to search for .mzn files, or - for standard input.`

func commands() []command {
	return []command{{
		name:     "infer",
		operands: "[flags] PATH...",
		summary:  "find the unit of every declaration, and write the units in",
		about: `Infer prints the unit of every numeric declaration. With --write it inserts the
units into the model and the files that it includes from its own folder tree.
A model with an error is not written.
` + aboutPaths,
		examples: `
  mzu infer model.mzn                            list the units
  mzu infer --diff model.mzn                     see what --write would do
  mzu infer --write --style comments model.mzn   annotate; plain MiniZinc still runs it
  mzu infer --format html model.mzn > units.html`,
		flags: (*options).inferFlags,
		run:   (*session).infer,
	}, {
		name:     "check",
		operands: "[flags] PATH...",
		summary:  "report where a model mixes up its units",
		about: `Check infers the units that are not written, and reports each place where no
choice fits. It prints nothing for a model that is sound. A data file is checked
with the model that is named before it.
` + aboutPaths,
		examples: `
  mzu check model.mzn
  mzu check model.mzn data.dzn                   the units in the data too
  mzu check --deny-warnings models/              every model in a folder
  mzu check --library my-globals/                a library of predicates
  mzu check --format sarif . > mzu.sarif         for code scanning`,
		flags: (*options).checkFlags,
		run:   (*session).check,
	}, {
		name:     "set",
		operands: "[flags] MODEL NAME=UNIT...",
		summary:  "say what unit a declaration has, and fit the rest to that",
		about: `Set fixes the units of some declarations, and infers the rest around them. One
answer renames all that shares its unit, two different ones within a unit split it,
and one for two units merges them. It refuses to change what a model computes.

A NAME is as for explain. A UNIT is any unit, coord(U), delta(U) or extent(U).`,
		examples: `
  mzu set model.mzn ndays=day                    see the diff
  mzu set -w model.mzn ndays=day weeks=week      tell two things apart
  mzu set -w model.mzn 'start=coord(minute)' price=euro/kg`,
		flags: (*options).setFlags,
		run:   (*session).set,
	}, {
		name:     "rename",
		operands: "[flags] OLD NEW PATH...",
		summary:  "rename a unit, make it a real one, or merge two",
		about: `Rename gives a unit another name, and never a variable. If NEW is in units.mzn,
that is included. If NEW is another unit of the model, the two merge, and the
casts between them go. It refuses to change what a model computes.
` + aboutPaths,
		examples: `
  mzu rename worth price model.mzn               see the diff
  mzu rename -w time minute models/              use a real unit
  mzu rename -w delay time model.mzn             merge two units`,
		flags: (*options).renameFlags,
		run:   (*session).rename,
	}, {
		name:     "split",
		operands: "[flags] MODEL NAME NAME",
		summary:  "give two declarations different units",
		about: `Split gives the second declaration a new unit, along with what belongs to it, and
casts the fewest uses that would tie it to the first. A NAME is as for explain.`,
		examples: `
  mzu split model.mzn width height               see the diff
  mzu split -w model.mzn width height`,
		flags: (*options).setFlags,
		run:   (*session).split,
	}, {
		name:     "erase",
		operands: "[flags] MODEL [DATA] | (--write | -o DIR) [flags] PATH...",
		summary:  "turn a model with units into plain MiniZinc",
		about: `Erase removes the units and inserts the conversion factors that they call for.
It prints the model's own file, or the data file that is named with it. --write
and -o cover both, and the files that the model includes from its folder tree.
` + aboutPaths,
		examples: `
  mzu erase model.mzn > plain.mzn
  mzu erase model.mzn data.dzn > plain.dzn
  mzu erase -o build model.mzn                   the model and its includes
  mzu erase --write model.mzn                    stop using units`,
		flags: (*options).eraseFlags,
		run:   (*session).erase,
	}, {
		name:     "run",
		operands: "[flags] MINIZINC'S ARGUMENTS",
		summary:  "check and erase a model, then solve it with minizinc",
		about: `Run takes minizinc's command line. It checks the models and data that this names,
erases them to a temporary folder and runs minizinc on that. The flags below come
first. The exit status is minizinc's.`,
		examples: `
  mzu run model.mzn data.dzn
  mzu run model.mzn --solver gecode -a -D "cap = 2@tonne"
  mzu run -I lib --minizinc /opt/minizinc/bin/minizinc model.mzn`,
		passesOn: true,
		flags:    (*options).runFlags,
		run:      (*session).run,
	}, {
		name:     "shim",
		operands: "[flags] DIR",
		summary:  "let the MiniZinc IDE, Python and Node run models with units",
		about: `Shim puts a program called minizinc in DIR, and says how to point clients at it.
That program checks and converts units as run does, and then runs the real
minizinc. A call with no units goes straight through.`,
		examples: `
  mzu shim ~/.mzu
  mzu shim --minizinc /opt/minizinc/bin/minizinc ~/.mzu`,
		flags: (*options).shimFlags,
		run:   (*session).shim,
	}, {
		name:     "explain",
		operands: "[flags] MODEL NAME [NAME]",
		summary:  "show why a declaration has its unit, or why two share one",
		about: `Explain prints the shortest chain of source lines that gives a declaration its
unit or ties two together. A NAME is as infer lists it: limit, a field such as
job.length, or function.parameter. NAME:LINE picks one of several of a name.`,
		examples: `
  mzu explain model.mzn limit
  mzu explain model.mzn limit weight
  mzu explain model.mzn overlap.start`,
		flags: (*options).questionFlags,
		run:   (*session).explain,
	}, {
		name:     "suggest",
		operands: "[flags] MODEL",
		summary:  "list the fewest declarations whose units fix all others",
		about: `Suggest lists the declarations to annotate by hand so that the units of all
others follow: the most useful first, each with what it would fix.`,
		examples: `
  mzu suggest model.mzn`,
		flags: (*options).questionFlags,
		run:   (*session).suggest,
	}, {
		name:     "lsp",
		operands: "[flags]",
		summary:  "show units and errors in an editor, as a language server",
		about: `Lsp speaks the Language Server Protocol on standard input and output, for an
editor to start: diagnostics as you type, inlay hints with the inferred units,
hover, quick fixes, rename, and code actions that write annotations.`,
		examples: `
  mzu lsp
  mzu lsp --style comments -I lib`,
		flags: (*options).lspFlags,
		run:   (*session).lsp,
	}}
}

func findCommand(name string) (command, error) {
	names := lists.Map(commands(), func(c command) string { return c.name })
	switch i := slices.Index(names, name); {
	case i >= 0:
		return commands()[i], nil
	case strings.HasSuffix(name, ".mzn"):
		return command{}, wrongCall("a command must come first, as in 'mzu infer %s'", name)
	case strings.HasPrefix(name, "-"):
		return command{}, wrongCall("a command must come before %s", name)
	}
	return command{}, wrongCall("unknown command %q%s", name, didYouMean(name, append(names, "help")))
}

func (c command) flagSet(o *options) *pflag.FlagSet {
	f := pflag.NewFlagSet(c.name, pflag.ContinueOnError)
	f.SortFlags = false
	f.SetOutput(io.Discard)
	c.flags(o, f)
	f.Func("allow", "leave out the warnings with this `CODE`; may be repeated", o.allow)
	f.StringArrayVarP(&o.config.IncludeDirs, "include-dir", "I", nil, "also look for included files in `DIR`; may be repeated")
	return f
}

func (c command) help(w io.Writer) {
	fmt.Fprintf(w, "Usage: mzu %s %s\n\n%s\n\nFlags:\n", c.name, c.operands, c.about)
	c.flagSet(new(options)).VisitAll(func(f *pflag.Flag) {
		spelling := "    --" + f.Name
		if f.Shorthand != "" {
			spelling = "-" + f.Shorthand + ", --" + f.Name
		}
		value, usage := pflag.UnquoteUsage(f)
		if f.NoOptDefVal == "" {
			spelling += " " + value
		}
		fmt.Fprintf(w, "  %-29s %s\n", spelling, usage)
	})
	fmt.Fprintf(w, "\nExamples:%s\n", c.examples)
}

func (s *session) help(operands []string) error {
	switch {
	case len(operands) > 1:
		return wrongCall("help takes one command")
	case len(operands) == 0 || operands[0] == "help" || operands[0] == "--help" || operands[0] == "-h":
		overview(s.stdout.W)
		return nil
	}
	c, err := findCommand(operands[0])
	if err == nil {
		c.help(s.stdout.W)
	}
	return err
}

func overview(w io.Writer) {
	io.WriteString(w, `mzu infers, checks and erases the units of MiniZinc models.

Usage: mzu COMMAND [flags] [arguments]
       mzu --version

Commands:
`)
	for _, c := range commands() {
		fmt.Fprintf(w, "  %-8s %s\n", c.name, c.summary)
	}
	io.WriteString(w, `  help     show a command's flags and examples

Examples:
  mzu infer model.mzn            see what unit each declaration has
  mzu infer --write model.mzn    write the units into the model
  mzu check model.mzn            from then on, catch mix-ups
  mzu run model.mzn data.dzn     solve it

Exit status: 0 no error; 1 an error in a model; 2 a wrong call, or a file that
cannot be read or written.
`)
}
