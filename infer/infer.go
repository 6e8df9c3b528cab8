// Package infer infers, checks, writes and erases the units of MiniZinc models.
package infer

import "errors"

// A Config says how to read and analyse a model. The zero Config reads from
// the file system and checks gradually.
type Config struct {
	// IncludeDirs are searched for an included file that is not beside the
	// file that includes it.
	IncludeDirs []string

	// Strict gives the unit 1 to every number and declaration without one.
	// For Infer it means that Annotate writes all that a strict Check needs.
	Strict bool

	// Library checks each function by itself: against its own signature or,
	// if it has none and redefines a standard one, against the bundled one.
	Library bool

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

type analysis struct{}

var errPending = errors.New("not built yet")

// Check checks the units of the model in the named file. Faults of the model
// are in the result's Diagnostics; an error means that a file cannot be read.
func Check(name string, config Config) (*Result, error) { return nil, errPending }

// Infer is like Check, and also finds a unit for each declaration.
// It does its best for a model that has errors.
func Infer(name string, config Config) (*Result, error) { return nil, errPending }

// HasErrors reports whether any diagnostic is an error.
func (r *Result) HasErrors() bool { return false }

// Style returns the style in which Annotate writes.
func (r *Result) Style() Style { return Inline }

// Annotate returns the model's own files with the inferred units inserted,
// leaving out those that need no change. The new text has passed Check.
// Given declarations, it writes the units of those alone.
// It fails for a model that has errors, and for a result of Check.
func (r *Result) Annotate(only ...Declaration) ([]Rewrite, error) { return nil, errPending }

// Erase returns every file of the model, in the order of Files, as plain
// MiniZinc: units removed and conversion factors inserted.
// It fails for a model that has errors.
func (r *Result) Erase() ([]Rewrite, error) { return nil, errPending }

// Explain returns the shortest chain of source lines that gives a declaration
// its unit or, given another, ties the two together. The chain is empty if
// nothing does.
func (r *Result) Explain(d Declaration, other ...Declaration) []Note { return nil }

// Suggest returns the fewest declarations whose units fix all others,
// the most useful first.
func (r *Result) Suggest() []Suggestion { return nil }

// Uses returns the mentions of numeric declarations and the written
// annotations, in source order.
func (r *Result) Uses() []Use { return nil }
