package model

import (
	"strings"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
)

// report adds what is wrong with the text of the file.
func (f *File) report(faults *diag.List) {
	f.reportLineEnds(faults)
	for _, e := range f.Errors {
		code := diag.Syntax
		if e.Limit {
			code = diag.Limit
		}
		faults.Add(e.Span, code, "%s", e.Message)
	}
	for _, at := range f.Regrouped {
		faults.Add(at, diag.OldGrouping, "MiniZinc does not see these brackets, and since 2.9 it groups the expression in another way").
			Help = "write real brackets, around what you mean"
	}
}

// reportLineEnds warns of lines that end with CR alone. An editor shows them
// as lines, but to MiniZinc they are one, and a % comment takes all the rest.
func (f *File) reportLineEnds(faults *diag.List) {
	const help = "save the file with LF or CRLF line ends"
	text := strings.TrimRight(f.Source.Text, " \t\r\n")
	first := strings.IndexByte(text, '\r')
	if first < 0 {
		return
	}
	for _, c := range f.Comments {
		comment := f.Source.Slice(c)
		if line, rest, _ := strings.Cut(comment, "\r"); comment[0] == '%' && strings.TrimSpace(rest) != "" {
			faults.Add(source.Span{Start: c.Start, End: c.Start + source.Pos(len(line))}, diag.LineEnds,
				"this comment hides the lines after it, from MiniZinc too: their line ends are only CR (carriage return)").Help = help
			return
		}
	}
	if !strings.Contains(text, "\n") {
		at := f.Source.Base + source.Pos(first)
		faults.Add(source.Span{Start: at, End: at + 1}, diag.LineEnds,
			"the file's line ends are only CR (carriage return), so MiniZinc reads it as one line").Help = help
	}
}
