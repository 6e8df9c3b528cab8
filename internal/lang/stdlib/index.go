package stdlib

// A model calls a few dozen of some 600 functions, and parsing them all would
// take longer than the rest of a run. So one quick pass cuts the text at its
// semicolons and reads only the names. A name's declarations are parsed when
// they are first asked for.

import (
	"strings"

	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

// Bundled text lies at negative positions, apart from every model's. Each of
// the two stretches is many times the size of the text that it holds.
const (
	signaturesBase source.Pos = -2 << 20
	unitsBase      source.Pos = -1 << 20
)

// expectedRuns is a little more than the index holds, so that it never grows.
const expectedRuns = 640

// An index locates the declarations of each name.
type index struct {
	files []source.File
	runs  []run

	definitions map[*syntax.Func]string // of those parsed that have a body
}

// A run is a stretch of a file that holds declarations of one name only.
type run struct {
	name       string
	file       int32
	start, end int32
}

func newIndex(topics []topic) *index {
	x := &index{files: make([]source.File, len(topics)), runs: make([]run, 0, expectedRuns), definitions: make(map[*syntax.Func]string)}
	base := signaturesBase
	for i, t := range topics {
		x.files[i] = source.File{Name: t.name, Text: t.text, Base: base}
		x.scan(int32(i), t.text)
		base += source.Pos(len(t.text) + 1)
	}
	return x
}

// scan adds the runs of one file.
func (x *index) scan(file int32, text string) {
	for at := 0; at < len(text); {
		rest := text[at:]
		if rest[0] == '%' || rest[0] == '\n' || rest[0] == '\r' {
			at += lengthThrough(rest, '\n')
			continue
		}
		n := lengthThrough(rest, ';')
		x.add(run{name: declaredName(rest[:n]), file: file, start: int32(at), end: int32(at + n)})
		at += n
	}
}

// add appends r, or extends the last run by it.
func (x *index) add(r run) {
	if n := len(x.runs); n > 0 && x.runs[n-1].name == r.name && x.runs[n-1].file == r.file {
		x.runs[n-1].end = r.end
		return
	}
	x.runs = append(x.runs, r)
}

// parse returns the declarations of name.
func (x *index) parse(name string) []*syntax.Func {
	var funcs []*syntax.Func
	for _, r := range x.runs {
		if r.name != name {
			continue
		}
		f := &x.files[r.file]
		part := &source.File{Name: f.Name, Text: f.Text[r.start:r.end], Base: f.Base + source.Pos(r.start)}
		tree := syntax.Parse(part)
		for _, item := range tree.Items {
			if fn, ok := item.(*syntax.Func); ok {
				if funcs = append(funcs, fn); fn.Body != nil {
					x.definitions[fn] = withoutUnits(tree, fn)
				}
			}
		}
	}
	return funcs
}

// withoutUnits returns the text of a function on one line, as plain MiniZinc.
func withoutUnits(tree *syntax.File, fn *syntax.Func) string {
	var text strings.Builder
	done := fn.Start
	for _, mark := range tree.Marks {
		if fn.Contains(mark.Span) {
			text.WriteString(tree.Source.Slice(source.Span{Start: done, End: mark.Start}))
			done = mark.End
		}
	}
	text.WriteString(tree.Source.Slice(source.Span{Start: done, End: fn.End}))
	return strings.Join(strings.Fields(text.String()), " ") + ";"
}

// lengthThrough returns the length of s up to and including the first c, or
// all of its length if there is none.
func lengthThrough(s string, c byte) int {
	if i := strings.IndexByte(s, c); i >= 0 {
		return i + 1
	}
	return len(s)
}

// declaredName returns the name in a declaration. It follows the colon after
// a function's result, and the keyword of anything else.
func declaredName(decl string) string {
	if strings.HasPrefix(decl, "function ") {
		decl = decl[lengthThrough(decl, ':'):]
	}
	decl = decl[lengthThrough(decl, ' '):]
	return strings.TrimSuffix(decl[:lengthThrough(decl, '(')], "(")
}
