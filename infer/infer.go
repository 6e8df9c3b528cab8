// Package infer infers, checks, writes and erases the units of MiniZinc models.
//
// [Check] reports the unit errors of a model, and its result can [Result.Erase]
// the units again. [Infer] also finds a unit for each declaration, which
// [Result.Annotate] writes into the text. Nothing here writes to a file, and
// with [Config.ReadFile] nothing has to be read from one.
//
// Calls on different models may run concurrently.
package infer

import (
	"errors"
	"slices"

	"mzu/internal/lang/model"
)

// A Config says how to read and analyse a model. The zero Config reads from
// the file system and checks gradually.
type Config struct {
	// IncludeDirs are searched for an included file before the folder of the
	// file that includes it, as in MiniZinc.
	IncludeDirs []string

	// More names further files that form one model with the first, as they do
	// on MiniZinc's command line.
	More []string

	// Siblings names other files of the library that the model is part of. They
	// are read for what they declare, and are neither reported on nor annotated.
	// Where several define one function, a call must fit each.
	Siblings []string

	// Data names files of assignments, which are checked against the model.
	// One that has no units, and uses no declaration with a scale, has nothing
	// to check or erase, and is not among the result's Files.
	Data []string

	// Strict gives the unit 1 to every number and declaration without one.
	// For Infer it means that Annotate writes all that a strict Check needs.
	Strict bool

	// OutputObjective says that the objective's value will be printed, as with
	// MiniZinc's --output-objective, so that its unit matters to a reader.
	OutputObjective bool

	// All makes Annotate write the open declarations too, as Strict and Library do.
	All bool

	// Without lists the kinds of annotation that Annotate is to leave out.
	Without []Detail

	// Allow lists the codes of warnings to leave out.
	Allow []string

	// Library checks each function by itself: against its own signature or,
	// if it has none and redefines a standard one, against the bundled one.
	Library bool

	// UnitNames gives the names that Infer is to use in place of those in
	// Result.Invented, so that several models can share one vocabulary.
	UnitNames map[string]string

	// Style is the way in which Annotate writes units.
	Style Style

	// ReadFile returns the content of a file, or an error that matches
	// fs.ErrNotExist if there is none. If nil, the file system is read.
	ReadFile func(name string) ([]byte, error)
}

// A Style is a way to write units into a model.
type Style string

// The styles. The zero Style follows the model, and is Inline for a model
// that has no units yet.
const (
	Inline   Style = "inline"   // int@kg: limit;
	Comments Style = "comments" // int/*@kg*/: limit;
)

// A Detail is a kind of annotation that a model can do without.
type Detail string

// The details.
const (
	Coordinates Detail = "coord" // coord(U), and with it delta(U) and extent(U)
	FineCounts  Detail = "fine"  // array[p of PRODUCT]
	IndexSets   Detail = "index" // the units of what numbers an array
)

var (
	errHasErrors   = errors.New("the model has errors")
	errNotInferred = errors.New("the result is not from Infer")
)

// Check checks the units of the model in the named file. Faults of the model
// are in the result's Diagnostics; an error means that a file cannot be read.
func Check(name string, config Config) (*Result, error) {
	a, err := load(name, config)
	if err != nil {
		return nil, err
	}
	a.check(checking{strict: config.Strict})
	return a.result(), nil
}

// Infer is like Check, and also finds a unit for each declaration.
// It does its best for a model that has errors.
func Infer(name string, config Config) (*Result, error) {
	a, err := load(name, config)
	if err != nil {
		return nil, err
	}
	a.infer()
	return a.result(), nil
}

func load(name string, config Config) (*analysis, error) {
	m, err := model.Load(name, model.Options{
		IncludeDirs: config.IncludeDirs, More: config.More, Siblings: config.Siblings, Data: config.Data, ReadFile: config.ReadFile,
	})
	if err != nil {
		return nil, err
	}
	// A draft is read from the model's own texts, which plain data is not among.
	config.Data = slices.DeleteFunc(slices.Clone(config.Data), func(name string) bool { return m.Lookup(name) == nil })
	return &analysis{config: config, model: m}, nil
}

// HasErrors reports whether any diagnostic is an error.
func (r *Result) HasErrors() bool {
	return slices.ContainsFunc(r.Diagnostics, func(d Diagnostic) bool { return d.Severity == Error })
}

// Style returns the style in which Annotate writes.
func (r *Result) Style() Style {
	if r.analysis == nil {
		return Inline
	}
	return r.analysis.style()
}

func (r *Result) isInferred() bool { return r.analysis != nil && r.analysis.proposal != nil }

// writable returns why units cannot be written into the model, or nil.
func (r *Result) writable() error {
	switch {
	case r.HasErrors():
		return errHasErrors
	case !r.isInferred():
		return errNotInferred
	}
	return nil
}
