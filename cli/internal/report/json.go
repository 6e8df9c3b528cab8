package report

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"unicode/utf8"

	"mzu/infer"
)

// jsonVersion changes only if a field is removed or changes its meaning.
const jsonVersion = 1

const jsonIndent = "  "

// A Failure is a file that could not be analysed.
type Failure struct {
	File    string `json:"file"`
	Message string `json:"message"`
}

// A document is the JSON output of a command, which has the lists that are not nil.
type document struct {
	Version      int                 `json:"version"`
	Declarations []infer.Declaration `json:"declarations,omitzero"`
	Casts        []infer.Cast        `json:"casts,omitzero"`
	Chain        []infer.Note        `json:"chain,omitzero"`
	Suggestions  []suggestion        `json:"suggestions,omitzero"`
	Diagnostics  []infer.Diagnostic  `json:"diagnostics"`
	Failures     []Failure           `json:"failures,omitzero"`
}

type suggestion struct {
	infer.Declaration
	Fixes []string `json:"fixes"`
}

// JSON writes one document for all results.
func JSON(w io.Writer, results []*infer.Result, failures []Failure) error {
	doc := document{Declarations: []infer.Declaration{}, Casts: []infer.Cast{}, Failures: array(failures)}
	for _, r := range results {
		doc.Declarations = append(doc.Declarations, r.Declarations...)
		doc.Casts = append(doc.Casts, r.Casts...)
	}
	return doc.write(w, results...)
}

// ExplanationJSON writes the declarations that were asked about and the chain that explains them.
func ExplanationJSON(w io.Writer, r *infer.Result, asked []infer.Declaration, chain []infer.Note) error {
	return document{Declarations: array(asked), Chain: array(chain)}.write(w, r)
}

// SuggestionsJSON writes the declarations worth annotating.
func SuggestionsJSON(w io.Writer, r *infer.Result, list []infer.Suggestion) error {
	doc := document{Suggestions: []suggestion{}}
	for _, s := range list {
		doc.Suggestions = append(doc.Suggestions, suggestion{withExponents(s.Declaration), array(s.Fixes)})
	}
	return doc.write(w, r)
}

// write adds the diagnostics of the results, and leaves nothing null.
func (doc document) write(w io.Writer, results ...*infer.Result) error {
	doc.Version = jsonVersion
	doc.Diagnostics = []infer.Diagnostic{}
	for i, d := range doc.Declarations {
		doc.Declarations[i] = withExponents(d)
	}
	for _, r := range results {
		for _, d := range r.Diagnostics {
			d.Related, d.Fixes = array(d.Related), array(d.Fixes)
			doc.Diagnostics = append(doc.Diagnostics, d)
		}
	}
	return newEncoder(w, jsonIndent).Encode(doc)
}

// array returns a copy of a list that is not written as null.
func array[T any](list []T) []T { return append([]T{}, list...) }

func withExponents(d infer.Declaration) infer.Declaration {
	if d.Exponents == nil {
		d.Exponents = map[string]int{}
	}
	return d
}

func newEncoder(w io.Writer, indent string) *json.Encoder {
	e := json.NewEncoder(jsonEscaper{w})
	e.SetEscapeHTML(false)
	e.SetIndent("", indent)
	return e
}

// A jsonEscaper escapes the control characters that JSON allows in a string
// but a terminal acts on. It relies on getting a whole document in one Write.
type jsonEscaper struct{ w io.Writer }

func (e jsonEscaper) Write(document []byte) (int, error) {
	for rest := document; ; {
		i := bytes.IndexFunc(rest, func(r rune) bool { return r > '~' && isControl(r) })
		if i < 0 {
			_, err := e.w.Write(rest)
			return len(document), err
		}
		r, size := utf8.DecodeRune(rest[i:])
		if _, err := fmt.Fprintf(e.w, `%s\u%04x`, rest[:i], r); err != nil {
			return 0, err
		}
		rest = rest[i+size:]
	}
}
