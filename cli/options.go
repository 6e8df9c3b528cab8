package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"mzu/cli/internal/batch"
	"mzu/infer"
	"mzu/internal/lang/diag"
)

// options holds the flags of all commands.
type options struct {
	command      string
	config       infer.Config
	format       format
	write, diff  bool
	cast         bool
	denyWarnings bool
	outputDir    string
	includers    bool
	takesData    bool // a data file among the paths belongs to a model
	dataTexts    []string
	minizinc     string
	shimFor      string
	showUnits    bool
}

// A format is a way to print what was found.
type format string

const (
	formatText  format = "text"
	formatJSON  format = "json"
	formatSARIF format = "sarif"
	formatHTML  format = "html"
)

func (o *options) inferFlags(f *pflag.FlagSet) {
	f.BoolVarP(&o.write, "write", "w", false, "write the units into the model's files")
	f.BoolVarP(&o.diff, "diff", "d", false, "print what --write would change, as a unified diff")
	o.styleFlag(f)
	f.BoolVar(&o.cast, "cast", false, "accept the present mismatches by casting them; prints a diff")
	f.BoolVar(&o.config.All, "all", false, "write the open declarations too")
	f.Func("without", "leave out these `KINDS` of annotation: coord, fine, index", func(list string) error {
		for word := range strings.SplitSeq(list, ",") {
			var detail infer.Detail
			if err := (choice[infer.Detail]{&detail, "coord|fine|index"}).Set(word); err != nil {
				return err
			}
			o.config.Without = append(o.config.Without, detail)
		}
		return nil
	})
	f.BoolVar(&o.config.Strict, "strict", false, "annotate numbers too, so that check --strict passes")
	f.BoolVar(&o.config.Library, "library", false, "find each function's signature, with no model around it")
	o.formatFlag(f, "text|json|html")
}

func (o *options) checkFlags(f *pflag.FlagSet) {
	o.strictFlag(f)
	f.BoolVar(&o.config.Library, "library", false, "check each function against its signature, with no model around it")
	f.BoolVar(&o.denyWarnings, "deny-warnings", false, "exit with status 1 on a warning too")
	f.StringArrayVarP(&o.dataTexts, "cmdline-data", "D", nil, "check the assignments in `TEXT` as data; may be repeated")
	f.BoolVar(&o.includers, "includers", false, "check a file within the models below the working directory that include it")
	o.takesData = true
	o.formatFlag(f, "text|json|sarif")
}

func (o *options) eraseFlags(f *pflag.FlagSet) {
	o.takesData = true
	f.BoolVarP(&o.write, "write", "w", false, "erase the model's files in place")
	f.FuncP("output", "o", "write the model's erased files into `DIR`", func(dir string) error {
		o.outputDir = dir
		if dir == "" {
			return errors.New("want a folder")
		}
		return nil
	})
}

func (o *options) renameFlags(f *pflag.FlagSet) {
	o.takesData = true
	o.correctionFlags(f)
}

func (o *options) setFlags(f *pflag.FlagSet) {
	o.correctionFlags(f)
	o.styleFlag(f)
}

func (o *options) correctionFlags(f *pflag.FlagSet) {
	f.BoolVarP(&o.write, "write", "w", false, "change the model's files")
	f.BoolVarP(&o.diff, "diff", "d", false, "print the change as a unified diff (the default)")
}

func (o *options) runFlags(f *pflag.FlagSet) {
	o.shimFlags(f)
	f.BoolVar(&o.showUnits, "show-units", false, "add units to the solutions: as comments, or in JSON as _units")
	f.StringVar(&o.shimFor, "shim-for", "", "act as the shim does, with `PROGRAM` as MiniZinc if the PATH has none")
}

func (o *options) shimFlags(f *pflag.FlagSet) {
	o.strictFlag(f)
	f.StringVar(&o.minizinc, "minizinc", "", "the MiniZinc `PROGRAM` to run (default: minizinc, from the PATH)")
}

func (o *options) questionFlags(f *pflag.FlagSet) { o.formatFlag(f, "text|json") }

func (o *options) lspFlags(f *pflag.FlagSet) {
	o.strictFlag(f)
	o.styleFlag(f)
	f.Bool("stdio", false, "has no effect; some editors always pass it")
	f.Int("clientProcessId", 0, "has no effect either, as the server ends with its input; takes a `PID`")
}

// allow takes a list of the codes of warnings to leave out.
func (o *options) allow(list string) error {
	var warnings []string
	for _, k := range diag.Kinds() {
		if k.Warning {
			warnings = append(warnings, string(k.Code))
		}
	}
	for code := range strings.SplitSeq(list, ",") {
		if !slices.Contains(warnings, code) {
			return fmt.Errorf("no warning has the code %q%s", code, didYouMean(code, warnings))
		}
		o.config.Allow = append(o.config.Allow, code)
	}
	return nil
}

func (o *options) styleFlag(f *pflag.FlagSet) {
	f.Var(choice[infer.Style]{&o.config.Style, "inline|comments"}, "style", "int@kg or int/*@kg*/ (default: the model's, else inline)")
}

func (o *options) strictFlag(f *pflag.FlagSet) {
	f.BoolVar(&o.config.Strict, "strict", false, "give the unit 1 to every number and declaration without one")
}

func (o *options) formatFlag(f *pflag.FlagSet, formats string) {
	f.Var(choice[format]{&o.format, formats}, "format", "how to print the result (default: text)")
}

// validate refuses flags that do not go together. It also catches a mistyped
// folder, which would otherwise only make includes go unchecked.
func (o *options) validate() error {
	for _, dir := range o.config.IncludeDirs {
		if !batch.IsFolder(dir) {
			return wrongCall("-I %s: no such folder", dir)
		}
	}
	const clash = "%s and %s cannot be used together"
	switch {
	case o.write && o.diff:
		return wrongCall(clash, "--write", "--diff")
	case o.write && o.outputDir != "":
		return wrongCall(clash, "--write", "-o")
	case o.diff && o.format != formatText:
		return wrongCall(clash, "--diff", "--format "+o.format)
	case o.config.Strict && slices.ContainsFunc(o.config.Without, func(d infer.Detail) bool { return d != infer.FineCounts }):
		return wrongCall("--strict writes all that a strict check needs, so --without can leave out only fine")
	case o.cast && o.format == formatHTML:
		return wrongCall(clash, "--cast", "--format html")
	case o.write && o.format == formatHTML:
		return wrongCall(clash, "--write", "--format html")
	}
	return nil
}

// A choice is the value of a flag that takes one of a few words, such as "text|json".
type choice[Word ~string] struct {
	chosen *Word
	words  string
}

func (c choice[Word]) String() string { return string(*c.chosen) }
func (c choice[Word]) Type() string   { return c.words }

func (c choice[Word]) Set(word string) error {
	if !slices.Contains(strings.Split(c.words, "|"), word) {
		return fmt.Errorf("want %s", c.words)
	}
	*c.chosen = Word(word)
	return nil
}
