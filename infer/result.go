package infer

import "mzu/internal/core/erase"

// A Result is what Check or Infer found in a model.
// Its methods are not safe for concurrent use.
type Result struct {
	Files        []File        // the model's file, then the files it includes
	Declarations []Declaration // every numeric declaration; from Infer only
	Casts        []Cast        // those that Annotate adds; from Infer only
	Invented     []string      // the names of the units that Infer has made up
	Diagnostics  []Diagnostic  // in source order

	analysis *analysis
}

// A File is a source file of a model.
type File struct {
	Name string
	Text string // as UTF-8, whichever way the file is saved
	// Own reports that the file lies in the model's folder tree and is
	// not a library's. Annotate changes no other file.
	Own bool
}

// A Span is a stretch of a file. Lines and columns count from 1,
// and columns count characters.
type Span struct {
	File      string `json:"file"`
	Line      int    `json:"line"`
	Column    int    `json:"column"`
	EndLine   int    `json:"endLine"`
	EndColumn int    `json:"endColumn"` // just past the last character
	// Start and End are byte offsets into the file's Text.
	Start int `json:"-"`
	End   int `json:"-"`
}

// A Scope tells where a declaration stands.
type Scope string

// The scopes of declarations.
const (
	ScopeModel     Scope = "model"
	ScopeLocal     Scope = "local"
	ScopeParameter Scope = "parameter"
	ScopeResult    Scope = "result"
)

// A Declaration is a numeric declaration with its unit. Its span is its name.
type Declaration struct {
	Name     string `json:"name"` // a field is named job.length or pair.1
	Scope    Scope  `json:"scope"`
	Function string `json:"function,omitempty"` // of a parameter or result
	Span
	Unit string `json:"unit"` // as a modeller writes it, such as mass/PRODUCT
	// Exponents gives the unit in basic units. It is empty for the unit 1,
	// and lists a fine count under the name of its enum. Declarations may share
	// one map.
	Exponents map[string]int `json:"exponents"`
	Coord     bool           `json:"coord"`
	Extent    bool           `json:"extent"`
	Fine      bool           `json:"fine"`
	Written   bool           `json:"written"` // the source states the unit
	// Open reports that too little is known for Annotate to write the unit,
	// so that a later constraint may still change it.
	Open bool `json:"open"`
	// WhyOpen is the reason for Open, such as "nothing says what it measures".
	WhyOpen string `json:"-"`
}

// A Cast is an expression that Annotate casts to Unit, to keep apart units
// that it would otherwise tie together.
type Cast struct {
	Span
	Unit   string `json:"unit"`
	Reason string `json:"reason"`
}

// A Severity tells how grave a diagnostic is.
type Severity string

// The severities of diagnostics.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
)

// A Diagnostic is an error or a warning about a model.
type Diagnostic struct {
	Severity Severity `json:"severity"`
	Code     string   `json:"code"` // stable; see docs/diagnostics.md
	Message  string   `json:"message"`
	Span
	Label   string `json:"label,omitempty"` // a few words to put beside the span
	Related []Note `json:"related"`
	Help    string `json:"help,omitempty"` // how to fix it
	Fixes   []Fix  `json:"fixes"`          // the best first; see [Result.FindFixes]
}

// A Note is a remark about a stretch of source.
type Note struct {
	Message string `json:"message"`
	Span
}

// A Use is a place where a declaration or an annotation is mentioned.
type Use struct {
	Span
	Unit string
	// Declaration is an index into Result.Declarations, or -1 for an
	// annotation, a cast or a variable of a generator.
	Declaration int
	Cast        bool // a cast that the source holds
}

// A Suggestion is a declaration worth annotating by hand.
type Suggestion struct {
	Declaration Declaration
	Fixes       []string // the names of the declarations whose units then follow
}

// A Rewrite is the new content of a file.
type Rewrite struct {
	File     string
	Old, New []byte // as saved, in the file's own encoding
	Text     string // New, as UTF-8
	Edits    []Edit // what turns the file's Text into Text, in order

	helpers // that Erase adds; mzu run gives them to solution checkers too
}

type helpers = erase.Helpers

// An Edit replaces the bytes from Start to End of a file's Text.
type Edit struct {
	Start, End int
	Text       string
}
