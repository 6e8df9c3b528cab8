// Package cmdline reads MiniZinc's command line, and writes it again with
// other inputs in the place of some.
//
// It knows the flags that bring text to the compiler or say where its output
// goes, and those whose value could be mistaken for a file. Every other word
// passes through, for MiniZinc to judge.
package cmdline

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"mzu/internal/lists"
)

// A Command is a call of MiniZinc. Its paths are valid in the working directory.
type Command struct {
	Given       []string // the arguments
	Inputs      []*Input
	IncludeDirs []string
	StdlibDir   string
	OutputBase  string
	OutputMode  string
	Reads       []string // the files that it names for MiniZinc to read, be they Inputs or not
	Solutions   []string // where the file that takes the solutions may be

	Query           bool // it asks about MiniZinc itself, and no input is read
	Compile         bool
	CompileChecker  bool
	JSONStream      bool
	OutputObjective bool
	OneObject       bool // standard output is a single JSON object, such as the model's interface

	// Unread tells of a parameter file that is there but was not understood,
	// so that Inputs may be incomplete.
	Unread error

	args          []*word
	outputs       []string // the files that flags name for MiniZinc to write
	namesFlatZinc bool     // a flag says where that goes
}

// An Input is a text for the compiler.
type Input struct {
	Kind  Kind
	Value string // a file's name, or the text itself for DataText

	word *word
	flag string // what is joined to the value in that word, as -D is in -Dn=3
}

// A Kind is a way in which MiniZinc takes an input.
type Kind uint8

// The kinds of input.
const (
	Model    Kind = iota
	Stdin         // a model
	Checker       // a model of its own, which is given the data and each solution
	DataFile      // .dzn or .json
	DataText      // -D
	Compiled      // FlatZinc or a compiled checker, which cannot hold units
)

// Parse reads the arguments of a call, and the parameter files that they name.
func Parse(args []string) *Command {
	c := &Command{Given: args}
	for _, arg := range args {
		c.args = append(c.args, &word{text: arg})
	}
	e := expander{Command: c, dirs: []string{""}}
	e.expand(c.args, nil)
	for words := e.words; len(words) > 0; {
		words = words[c.read(words):]
	}
	return c
}

// Of returns the inputs of the given kinds, in order.
func (c *Command) Of(kinds ...Kind) []*Input {
	return lists.Filter(c.Inputs, func(in *Input) bool { return slices.Contains(kinds, in.Kind) })
}

// Base returns the name, without a suffix, that MiniZinc gives what it compiles.
func (c *Command) Base() string {
	files := slices.DeleteFunc(c.Of(Model, Compiled), func(in *Input) bool { return filepath.Ext(in.Value) == ".mzc" })
	files = append(files, c.Of(Checker)...)
	if c.OutputBase != "" || len(files) == 0 {
		return cmp.Or(c.OutputBase, "mznout")
	}
	return strings.TrimSuffix(files[0].Value, filepath.Ext(files[0].Value))
}

// Writes returns the files that MiniZinc may write.
func (c *Command) Writes() []string {
	files := slices.Clone(c.outputs)
	if c.Compile {
		files = append(files, c.Base()+".ozn", c.Base()+".paths")
		if !c.namesFlatZinc {
			files = append(files, c.Base()+".fzn")
		}
	}
	if checkers := c.Of(Checker); c.CompileChecker && len(checkers) > 0 {
		files = append(files, strings.TrimSuffix(checkers[0].Value, ".mzn"))
	}
	return files
}

// read takes in the first argument, and returns the number of its words.
func (c *Command) read(words []*word) int {
	switch w := words[0]; w.text {
	case "-h", "--help", "--version", "--solvers", "--solvers-json", "--solver-json", "--config-dirs":
		c.Query = true
	case "-c", "--compile":
		c.Compile = true
	case "--json-stream":
		c.JSONStream = true
	case "--output-objective":
		c.OutputObjective = true
	case "--output-to-stdout", "--output-fzn-to-stdout":
		c.namesFlatZinc = true
	case "--model-interface-only", "--model-types-only":
		c.OneObject = true
	case "-", "--input-from-stdin":
		c.Inputs = append(c.Inputs, &Input{Kind: Stdin, word: w})
	default:
		switch short := w.text[:min(len(w.text), len("-D"))]; {
		case len(words) > 1 && c.readValue(w.text, words[1], ""):
			return 2
		case short != w.text && c.readValue(short, w, short):
		case short != "--":
			c.addFile(w.text, w, "") // which no pushed folder applies to
		}
	}
	return 1
}

// readValue takes in the value of a flag, which is what follows joined in w, and
// reports whether the flag has one. It knows the flags of MiniZinc 2.6 to 2.10.
// Those that take a number are left out, since a number is mistaken for nothing.
func (c *Command) readValue(flag string, w *word, joined string) bool {
	value := w.text[len(joined):]
	path := resolve(w.dir, value)
	places := slices.Compact([]string{path, value}) // not every release takes these to be in the pushed folder
	switch flag {
	case "--compile-solution-checker":
		c.CompileChecker = true
		fallthrough
	case "-m", "--model", "-d", "--data", "--checker", "--solution-checker", "--solver":
		c.addFile(path, w, joined)
	case "-D", "--cmdline-data":
		c.Inputs = append(c.Inputs, &Input{DataText, value, w, joined})
	case "-I", "--search-dir":
		c.IncludeDirs = append(c.IncludeDirs, path)
	case "--stdlib-dir":
		c.StdlibDir = path
	case "--output-base":
		c.OutputBase = value
	case "--output-mode":
		c.OutputMode = value
	case "-o", "--output-to-file": // the solutions, or what is compiled
		c.Solutions = places
		fallthrough
	case "--fzn", "--output-fzn-to-file":
		c.namesFlatZinc = true
		fallthrough
	case "--ozn", "--output-ozn-to-file", "--output-paths-to-file", "--output-raw", "--output-non-canonical", "--output-non-canon",
		"--writeParam", "--writeParams", "--writeModel", "--writemodel", "--exportModel", "--exportmodel":
		c.outputs = append(c.outputs, places...)
	case "--ozn-file", "--readParam", "--readParams":
		c.Reads = append(c.Reads, places...)
	case "-G", "--globals-dir", "--mzn-globals-dir", "--cmdline-json-data", "--fzn-format", "--only-sections", "--not-sections",
		"--soln-sep", "--soln-separator", "--solution-separator", "--soln-comma", "--solution-comma",
		"--unsat-msg", "--unsatisfiable-msg", "--unbounded-msg", "--unsatorunbnd-msg", "--unknown-msg", "--error-msg",
		"--search-complete-msg",
		"--fzn-cmd", "--flatzinc-cmd", "--minizinc-cmd", "--nl-cmd", "--nonlinear-cmd", "--backend", "--solver-backend",
		"--fzn-flag", "--fzn-flags", "--flatzinc-flag", "--flatzinc-flags", "--mzn-flag", "--mzn-flags",
		"--minizinc-flag", "--minizinc-flags", "--nl-flag", "--nl-flags", "--backend-flag", "--backend-flags",
		"--solver-flag", "--solver-flags", "--cbcArg", "--cbcArgs", "--cbcFlag", "--cbcFlags", "--cbc-flag", "--cbc-flags":
	default:
		return false
	}
	return true
}

// addFile takes in a file as MiniZinc does, going by its name.
func (c *Command) addFile(name string, w *word, joined string) {
	kinds := map[string]Kind{".mzn": Model, ".dzn": DataFile, ".json": DataFile, ".fzn": Compiled, ".mzc": Compiled}
	kind, isInput := kinds[filepath.Ext(name)]
	if strings.HasSuffix(name, ".mzc.mzn") {
		kind = Checker
	}
	if isInput {
		c.Inputs = append(c.Inputs, &Input{kind, name, w, joined})
	}
	if isInput || filepath.Ext(name) == ".msc" {
		c.Reads = append(c.Reads, name)
	}
}

// resolve returns the path that a name has if it is given in a folder.
// It is not cleaned, since a .. may follow a link.
func resolve(dir, name string) string {
	if dir == "" || dir == "." || filepath.IsAbs(name) {
		return name
	}
	return strings.TrimSuffix(dir, string(filepath.Separator)) + string(filepath.Separator) + name
}
