package lsp

import (
	"io"
	"os"
	"path/filepath"
	"slices"

	"mzu/infer"
	"mzu/internal/lang/diag"
	mzn "mzu/internal/lang/model"
	"mzu/internal/lang/source"
)

// A model is one analysis of a subject and the files that it includes.
type model struct {
	subject
	id          fileID // of the subject's model
	includeDirs []string
	siblings    []string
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

func (w *workspace) load(s subject, style infer.Style) *model {
	m := &model{
		subject: s, id: identify(s.name),
		inputs: map[string]input{}, edits: map[actionData]*workspaceEdit{}, hasFixes: map[int]bool{},
	}
	if m.err = w.infer(m, style); m.err != nil {
		return m
	}
	for _, read := range m.result.Files {
		f := w.newFile(read.Name, read.Text)
		f.Own, f.model = read.Own, m
		m.files = append(m.files, f)
	}
	return m
}

func (w *workspace) newFile(name, content string) *file {
	f := &file{File: infer.File{Name: name, Text: content}, id: identify(name)}
	if doc := w.documentOf(f.id); doc != nil {
		f.uri, f.text, f.mark = doc.uri, doc.text, len(doc.text.content)-len(content)
	} else {
		f.uri, f.text = uriOf(name), newText(content)
	}
	return f
}

func (w *workspace) infer(m *model, style infer.Style) (err error) {
	defer catch(&err)
	record := func(name string) {
		if _, ok := m.inputs[name]; !ok {
			m.inputs[name] = w.input(name)
		}
	}
	config := w.configFor(m.name)
	config.ReadFile = func(name string) ([]byte, error) {
		record(name)
		return w.read(name)
	}
	if config.Library {
		record(filepath.Dir(m.name)) // a new file may be a sibling
	}
	m.includeDirs, m.siblings = config.IncludeDirs, w.siblingsOf(m.name, config)
	config.Style, config.Siblings, config.Data = style, m.siblings, m.dataFiles()
	if m.result, err = infer.Infer(m.name, config); err != nil {
		return err
	}
	if m.checked = m.result; config.Strict { // Infer always checks gradually
		m.checked, err = infer.Check(m.name, config)
	}
	return err
}

func (s subject) dataFiles() []string {
	if s.data == "" {
		return nil
	}
	return []string{s.data}
}

// parse reads a subject as it is now, for a question that is not about its units.
func (w *workspace) parse(s subject) (*mzn.Model, error) {
	config := w.configFor(s.name)
	return mzn.Load(s.name, mzn.Options{
		IncludeDirs: config.IncludeDirs, Siblings: w.siblingsOf(s.name, config), Data: s.dataFiles(), ReadFile: config.ReadFile,
	})
}

// read returns the buffer of a file, or else what is saved.
func (w *workspace) read(name string) ([]byte, error) {
	if doc := w.documentOf(identify(name)); doc != nil {
		return []byte(doc.text.content), nil
	} else if !w.hasDisk() {
		return w.config.ReadFile(name)
	}
	return readBounded(name)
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
	return !slices.Equal(m.includeDirs, w.includeDirsOf(m.name))
}

// fileOf returns nil for a sibling, which is read only for what it declares.
func (m *model) fileOf(id fileID) *file {
	return find(m.files, func(f *file) bool { return f.id == id && (f.Own || m.siblings == nil || id == m.id) })
}

// size returns the bytes of all files.
func (m *model) size() (total int) {
	for _, f := range m.files {
		total += len(f.Text)
	}
	return total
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
	present *text
	shift   shift
}

// views returns the analyses to ask about a document, the better first. An item
// with a syntax error drops out of the analysis, and with it the units that it
// fixes, so the last analysis without one comes first: hints stay put during typing.
func (doc *document) views() []view {
	var views []view
	for _, f := range slices.Compact([]*file{doc.parsed, doc.current}) {
		if f != nil {
			views = append(views, view{f, doc.text, shiftBetween(f.text.content, doc.text.content)})
		}
	}
	return views
}

// place returns where a span is in the present text, unless it is in another file or has been edited.
func (v view) place(s infer.Span) (start, end int, ok bool) {
	start, ok = v.shift.carry(v.mark+s.Start, v.mark+s.End)
	return start, start + s.End - s.Start, ok && s.File == v.Name
}

// declarationOf returns the index of the declaration that an action is about, or -1.
func (f *file) declarationOf(data actionData) int {
	return slices.IndexFunc(f.model.result.Declarations, func(d infer.Declaration) bool {
		return d.File == f.Name && d.Name == data.Name && d.Start == data.Start && d.Unit == data.Unit
	})
}
