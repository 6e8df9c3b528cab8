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

// A Failure is a file that could not be analysed.
type Failure struct {
	File    string `json:"file"`
	Message string `json:"message"`
}

// JSON writes one document for all results.
func JSON(w io.Writer, results []*infer.Result, failures []Failure) error {
	declarations, casts := []infer.Declaration{}, []infer.Cast{}
	var diagnostics []infer.Diagnostic
	for _, r := range results {
		for _, d := range r.Declarations {
			declarations = append(declarations, jsonDeclaration(d))
		}
		casts = append(casts, r.Casts...)
		diagnostics = append(diagnostics, r.Diagnostics...)
	}
	return encode(w, struct {
		Version      int                 `json:"version"`
		Declarations []infer.Declaration `json:"declarations"`
		Casts        []infer.Cast        `json:"casts"`
		Diagnostics  []infer.Diagnostic  `json:"diagnostics"`
		Failures     []Failure           `json:"failures"`
	}{jsonVersion, declarations, casts, jsonDiagnostics(diagnostics), array(failures)})
}

// ExplanationJSON writes the declarations that were asked about and the chain that explains them.
func ExplanationJSON(w io.Writer, r *infer.Result, asked []infer.Declaration, chain []infer.Note) error {
	declarations := []infer.Declaration{}
	for _, d := range asked {
		declarations = append(declarations, jsonDeclaration(d))
	}
	return encode(w, struct {
		Version      int                 `json:"version"`
		Declarations []infer.Declaration `json:"declarations"`
		Chain        []infer.Note        `json:"chain"`
		Diagnostics  []infer.Diagnostic  `json:"diagnostics"`
	}{jsonVersion, declarations, array(chain), jsonDiagnostics(r.Diagnostics)})
}

// SuggestionsJSON writes the declarations worth annotating.
func SuggestionsJSON(w io.Writer, r *infer.Result, list []infer.Suggestion) error {
	type suggestion struct {
		infer.Declaration
		Fixes []string `json:"fixes"`
	}
	suggestions := []suggestion{}
	for _, s := range list {
		suggestions = append(suggestions, suggestion{jsonDeclaration(s.Declaration), array(s.Fixes)})
	}
	return encode(w, struct {
		Version     int                `json:"version"`
		Suggestions []suggestion       `json:"suggestions"`
		Diagnostics []infer.Diagnostic `json:"diagnostics"`
	}{jsonVersion, suggestions, jsonDiagnostics(r.Diagnostics)})
}

// array keeps an empty list from being written as null.
func array[T any](list []T) []T {
	if list == nil {
		return []T{}
	}
	return list
}

func jsonDeclaration(d infer.Declaration) infer.Declaration {
	if d.Exponents == nil {
		d.Exponents = map[string]int{}
	}
	return d
}

func jsonDiagnostics(list []infer.Diagnostic) []infer.Diagnostic {
	complete := make([]infer.Diagnostic, len(list))
	for i, d := range list {
		d.Related, d.Fixes = array(d.Related), array(d.Fixes)
		complete[i] = d
	}
	return complete
}

func encode[Document any](w io.Writer, document Document) error {
	e := json.NewEncoder(jsonEscaper{w})
	e.SetEscapeHTML(false)
	e.SetIndent("", "  ")
	return e.Encode(document)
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
