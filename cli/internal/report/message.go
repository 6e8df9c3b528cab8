package report

import (
	"io"
	"slices"
	"strings"

	"mzu/infer"
	"mzu/internal/lists"
)

// Limits on the messages about one model. Nobody reads further, and a
// generated or binary file can have thousands of faults.
const (
	maxMessages     = 50
	maxMessageBytes = 16_000
	maxNotes        = 10 // of one message
)

// Diagnostics prints the first of a model's diagnostics and counts the rest.
// Warnings are left out before errors are.
func (p Printer) Diagnostics(r *infer.Result) {
	messages := make([]strings.Builder, len(r.Diagnostics))
	shown, size := 0, 0
	for _, severity := range []infer.Severity{infer.Error, infer.Warning} {
		for i, d := range r.Diagnostics {
			if d.Severity != severity || shown == maxMessages || size > maxMessageBytes {
				continue
			}
			Printer{W: &messages[i], Color: p.Color}.message(r.Files, d)
			size += messages[i].Len()
			if shown > 0 && size > maxMessageBytes {
				messages[i].Reset()
			} else {
				shown++
			}
		}
	}
	for i := range messages {
		io.WriteString(p.W, messages[i].String())
	}
	if rest := len(messages) - shown; rest > 0 {
		p.line(phrase(r.Files[0].Name), ": ", Count(rest, "more message"), " not shown; --format json lists all")
	}
}

func (p Printer) message(files []infer.File, d infer.Diagnostic) {
	colour := alarm
	if d.Severity == infer.Warning {
		colour = caution
	}
	p.line(p.paint(bold, place(d.Span)+":"), " ", p.paint(colour, string(d.Severity)+"["+d.Code+"]:"),
		" ", p.paint(bold, phrase(d.Message)))

	list := []*excerpt{newExcerpt(files, mark{d.Span, phrase(d.Label), "^", colour})}
	notes := d.Related[:min(len(d.Related), maxNotes)]
	for _, note := range notes {
		m := noteMark(note)
		if !slices.ContainsFunc(list, func(e *excerpt) bool { return e.adopt(m) }) {
			list = append(list, newExcerpt(files, m))
		}
	}
	p.excerpts(d.File, list)
	if rest := len(d.Related) - len(notes); rest > 0 {
		p.remark(minGutter, "note", Count(rest, "more place")+" not shown")
	}
	p.remark(minGutter, "help", phrase(d.Help))
	for _, f := range d.Fixes {
		p.fix(files, d.File, f)
	}
}

// Chain prints the source lines of an explanation, in its order.
func (p Printer) Chain(files []infer.File, chain []infer.Note) {
	p.excerpts("", lists.Map(chain, func(note infer.Note) *excerpt { return newExcerpt(files, noteMark(note)) }))
}

// Casts prints each cast with the reason for it.
func (p Printer) Casts(casts []infer.Cast) {
	for _, c := range casts {
		p.line(p.paint(bold, place(c.Span)+":"), " cast to ", p.paint(cyan, phrase(c.Unit)), ": ", phrase(c.Reason))
	}
}
