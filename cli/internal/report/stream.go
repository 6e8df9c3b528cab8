package report

import (
	"fmt"
	"io"

	"mzu/infer"
	"mzu/internal/lang/diag"
)

// A streamMessage is an error or a warning as MiniZinc's --json-stream has it, with mzu's code.
type streamMessage struct {
	Type     infer.Severity `json:"type"`
	What     string         `json:"what"`
	Code     string         `json:"code,omitempty"`
	Location streamLocation `json:"location,omitzero"`
	Message  string         `json:"message"`
}

// A streamLocation counts from 1, and takes in its last column.
type streamLocation struct {
	Filename    string `json:"filename"`
	FirstLine   int    `json:"firstLine"`
	FirstColumn int    `json:"firstColumn"`
	LastLine    int    `json:"lastLine"`
	LastColumn  int    `json:"lastColumn"`
}

// Stream writes a diagnostic as a line of MiniZinc's JSON stream, in which a file is called filename(its name).
func Stream(w io.Writer, d infer.Diagnostic, filename func(string) string) error {
	at := streamLocation{filename(d.File), d.Line, d.Column, d.EndLine, max(d.EndColumn-1, 1)}
	if at.LastLine == at.FirstLine {
		at.LastColumn = max(at.LastColumn, at.FirstColumn)
	}
	// Python raises an exception of the class that this names.
	what := "type error"
	if d.Severity == infer.Warning {
		what = "warning"
	} else if d.Code == string(diag.Syntax) {
		what = "syntax error"
	}
	text := d.Message
	for _, note := range d.Related[:min(len(d.Related), maxNotes)] {
		if note.File != d.File {
			text += fmt.Sprintf("\n%s:%d: %s", Relative(note.File), note.Line, note.Message)
		} else if note.Line != d.Line { // one on the same line labels an operand, and is no use without it
			text += fmt.Sprintf("\nline %d: %s", note.Line, note.Message)
		}
	}
	return newEncoder(w, "").Encode(streamMessage{d.Severity, what, d.Code, at, WithHelp(text, d.Help)})
}

// StreamFailure writes what mzu could not do as a line of MiniZinc's JSON stream.
func StreamFailure(w io.Writer, err error) error {
	return newEncoder(w, "").Encode(streamMessage{Type: infer.Error, What: "error", Message: "mzu: " + err.Error()})
}
