package lsp

import (
	"os"
	"path/filepath"
	"slices"
	"sync"

	"mzu/infer"
	"mzu/internal/lang/diag"
	mzn "mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lists"
)

// A model is one analysis of a subject and the files that it includes.
type model struct {
	subject
	id      fileID // of the subject's model
	config  infer.Config
	inputs  map[string]input // by name; also the files that were looked for in vain
	result  *infer.Result
	checked *infer.Result // has the diagnostics of mzu check with the same flags
	err     error         // why there are no results, and no files
	files   []*file

	// Worked out on demand, once.
	uses     func() []infer.Use
	styles   func() []infer.Style
	edits    map[actionData]changes
	restyled *model // analysed for the style that result does not write
}

// An input tells which version of a file was read.
type input struct {
	id             fileID
	buffer         *text // or else, if it is on disk:
	size, modified int64
}

// A file is a file of a model, as it was when analysed.
type file struct {
	infer.File
	model *model
	id    fileID
	uri   string
	text  *text
	mark  int // the length of the byte order mark, which a buffer may hold but File.Text does not
}

func (w *workspace) load(s subject, style infer.Style) (m *model) {
	m = &model{subject: s, id: identify(s.name), inputs: map[string]input{}, edits: map[actionData]changes{}}
	defer catch(&m.err)
	if dir := filepath.Dir(s.name); w.config.Library {
		m.inputs[dir] = w.input(dir) // a new file may be a sibling
	}
	m.config = w.configOf(s, func(name string) ([]byte, error) {
		if _, ok := m.inputs[name]; !ok {
			m.inputs[name] = w.input(name)
		}
		return w.read(name)
	})
	m.config.Style = style
	m.result, m.err = infer.Infer(s.name, m.config)
	m.checked = m.result
	if m.err == nil && m.config.Strict { // Infer always checks gradually
		m.checked, m.err = infer.Check(s.name, m.config)
	}
	if m.err == nil {
		m.uses = sync.OnceValue(m.result.Uses)
		m.styles = sync.OnceValue(m.findStyles)
		m.files = lists.Map(m.result.Files, func(f infer.File) *file { return w.newFile(f, m) })
	}
	return m
}

func (w *workspace) newFile(read infer.File, m *model) *file {
	f := &file{File: read, model: m, id: identify(read.Name)}
	if doc := w.documentOf(f.id); doc != nil {
		f.uri, f.text, f.mark = doc.uri, doc.text, len(doc.text.content)-len(f.Text)
	} else {
		f.uri, f.text = uriOf(f.Name), newText(f.Text)
	}
	return f
}

// parse reads a subject as it is now, for a question that is not about its units.
func (w *workspace) parse(s subject) (*mzn.Model, error) {
	c := w.configOf(s, w.read)
	return mzn.Load(s.name, mzn.Options{IncludeDirs: c.IncludeDirs, Siblings: c.Siblings, Data: c.Data, ReadFile: c.ReadFile})
}

// read returns the buffer of a file, or else what is saved.
func (w *workspace) read(name string) ([]byte, error) {
	if doc := w.documentOf(identify(name)); doc != nil {
		return []byte(doc.text.content), nil
	}
	if !w.hasDisk() {
		return w.config.ReadFile(name)
	}
	return source.ReadFile(name)
}

func (w *workspace) input(name string) input {
	in := input{id: identify(name)}
	if doc := w.documentOf(in.id); doc != nil {
		in.buffer = doc.text
	} else if info, err := os.Stat(name); err == nil {
		in.size, in.modified = info.Size(), info.ModTime().UnixNano()
	}
	return in
}

// outdates reports whether a file of m has been edited, opened, closed, created or removed,
// or would be looked for elsewhere.
func (w *workspace) outdates(m *model) bool {
	for name, in := range m.inputs {
		if w.input(name) != in {
			return true
		}
	}
	return !slices.Equal(m.config.IncludeDirs, w.includeDirsOf(m.name))
}

// fileOf returns nil for a sibling, which is read only for what it declares.
func (m *model) fileOf(id fileID) *file {
	return lists.Find(m.files, func(f *file) bool { return f.id == id && (f.Own || m.config.Siblings == nil || id == m.id) })
}

// size returns the bytes of all files.
func (m *model) size() (total int) {
	for _, f := range m.files {
		total += len(f.Text)
	}
	return total
}

// named returns nil for a file that is built into mzu.
func (m *model) named(name string) *file {
	return lists.Find(m.files, func(f *file) bool { return f.Name == name })
}

func (m *model) parses() bool {
	return !slices.ContainsFunc(m.result.Diagnostics, func(d infer.Diagnostic) bool { return d.Code == string(diag.Syntax) })
}

func (f *file) rangeOf(start, end int) textRange { return f.text.rangeOf(f.mark+start, f.mark+end) }

// A view shows an analysis of a document at the places of its present text.
type view struct {
	*file
	present *text
	shift   shift
}

// views returns the analyses to ask about a document, the better first. An item
// with a syntax error drops out of the analysis, and with it the units that it
// fixes, so the last analysis without one comes first: hints stay put during typing.
func (doc *document) views() (views []view) {
	for _, f := range slices.Compact([]*file{doc.parsed, doc.current}) {
		if f != nil {
			views = append(views, view{f, doc.text, shiftBetween(f.text.content, doc.text.content)})
		}
	}
	return views
}

// place returns where a span is in the present text, unless it is in another file or has been edited.
func (v view) place(s infer.Span) (at textRange, ok bool) {
	if start, ok := v.shift.carry(v.mark+s.Start, v.mark+s.End); ok && s.File == v.Name {
		return v.present.rangeOf(start, start+s.End-s.Start), true
	}
	return at, false
}

// declarationOf returns the index of the declaration that an action is about, or -1.
func (f *file) declarationOf(data actionData) int {
	return slices.IndexFunc(f.model.result.Declarations, func(d infer.Declaration) bool {
		return d.File == f.Name && d.Name == data.Name && d.Start == data.Start && d.Unit == data.Unit
	})
}
