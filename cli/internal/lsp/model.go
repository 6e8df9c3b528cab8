package lsp

import (
	"io"
	"os"
	"slices"

	"mzu/infer"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
)

// A model is one analysis of a document and the files that it includes.
type model struct {
	root        *document
	includeDirs []string
	inputs      map[string]input // by name; also the files that were looked for in vain
	result      *infer.Result
	err         error // why there is no result
	files       []*file

	checked *infer.Result // has the diagnostics of mzu check with the same flags

	// Worked out on demand, once.
	uses     []infer.Use
	styles   []infer.Style
	edits    map[actionData]*workspaceEdit
	hasFixes map[int]bool // by the index of a diagnostic
	restyled *model       // analysed for the style that result does not write
}

// An input tells which version of a file was read.
type input struct {
	id     fileID
	buffer *text // or else:
	stamp  stamp
}

// A stamp changes when a file on disk does. It is zero if there is no file.
type stamp struct{ size, modified int64 }

// A file is a file of a model, as it was when analysed.
type file struct {
	infer.File
	model *model
	id    fileID
	uri   string
	text  *text
	mark  int // the length of the byte order mark, which a buffer may hold but File.Text does not
}

func (w *workspace) load(root *document, config infer.Config) *model {
	m := &model{root: root, inputs: map[string]input{}, edits: map[actionData]*workspaceEdit{}, hasFixes: map[int]bool{}}
	if m.err = w.infer(m, config); m.err != nil {
		return m
	}
	for _, read := range m.result.Files {
		in := m.inputs[read.Name]
		f := &file{File: read, model: m, id: in.id}
		if doc := w.documentOf(in.id); doc != nil {
			f.uri, f.text, f.mark = doc.uri, doc.text, len(doc.text.content)-len(read.Text)
		} else {
			f.uri, f.text = uriOf(read.Name), newText(read.Text)
		}
		m.files = append(m.files, f)
	}
	return m
}

func (w *workspace) infer(m *model, config infer.Config) (err error) {
	defer catch(&err)
	m.includeDirs = w.includeDirsOf(m.root)
	config.IncludeDirs = m.includeDirs
	config.ReadFile = func(name string) ([]byte, error) {
		in := w.input(name)
		if _, ok := m.inputs[name]; !ok {
			m.inputs[name] = in
		}
		if in.buffer != nil {
			return []byte(in.buffer.content), nil
		} else if w.config.ReadFile != nil {
			return w.config.ReadFile(name)
		}
		return readBounded(name)
	}
	if m.result, err = infer.Infer(m.root.path, config); err != nil {
		return err
	}
	if m.checked = m.result; config.Strict { // Infer always checks gradually
		m.checked, err = infer.Check(m.root.path, config)
	}
	return err
}

// readBounded reads no more than is needed to tell that a file is too large.
func readBounded(name string) ([]byte, error) {
	f, err := os.Open(name)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	return io.ReadAll(io.LimitReader(f, source.MaxFileSize+1))
}

func (w *workspace) input(name string) input {
	in := input{id: identify(name)}
	if doc := w.documentOf(in.id); doc != nil {
		in.buffer = doc.text
	} else if info, err := os.Stat(name); err == nil {
		in.stamp = stamp{info.Size(), info.ModTime().UnixNano()}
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
	return !slices.Equal(m.includeDirs, w.includeDirsOf(m.root))
}

func (m *model) fileOf(doc *document) *file {
	return find(m.files, func(f *file) bool { return f.id == doc.id })
}

// fileAt returns nil for a span in a file that is built into mzu.
func (m *model) fileAt(s infer.Span) *file {
	return find(m.files, func(f *file) bool { return f.Name == s.File })
}

func (m *model) parses() bool {
	return !slices.ContainsFunc(m.result.Diagnostics, func(d infer.Diagnostic) bool { return d.Code == string(diag.Syntax) })
}

func (m *model) allUses() []infer.Use {
	if m.uses == nil {
		m.uses = m.result.Uses()
	}
	return m.uses
}

func (f *file) rangeOf(start, end int) textRange { return f.text.rangeOf(f.mark+start, f.mark+end) }

// A view shows an analysis of a document at the places of its present text.
type view struct {
	*file
	shift shift
}

// views returns the analyses to ask about a document, the better first. An item
// with a syntax error drops out of the analysis, and with it the units that it
// fixes, so the last analysis without one comes first: hints stay put during typing.
func (doc *document) views() []view {
	var views []view
	for _, f := range slices.Compact([]*file{doc.parsed, doc.current}) {
		if f != nil {
			views = append(views, view{f, shiftBetween(f.text.content, doc.text.content)})
		}
	}
	return views
}

// place returns where a span is in the present text, unless it is in another file or has been edited.
func (v view) place(s infer.Span) (start, end int, ok bool) {
	start, ok = v.shift.carry(v.mark+s.Start, v.mark+s.End)
	return start, start + s.End - s.Start, ok && s.File == v.Name
}
