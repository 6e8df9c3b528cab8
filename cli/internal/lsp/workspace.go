package lsp

import (
	"cmp"
	"net/url"
	"path/filepath"
	"slices"

	"mzu/infer"
	"mzu/internal/lists"
)

// A workspace is the open documents and the models that they make up.
type workspace struct {
	config      infer.Config
	folders     []string    // the client's; with none, the working directory stands in
	includeDirs []string    // from the options; a relative one is in each of the folders
	documents   []*document // in the order of opening
	models      []*model    // that hold the documents, those with data last
}

// A document is an editor's buffer.
type document struct {
	uri        string
	path       string
	id         fileID
	isUntitled bool
	version    int
	text       *text

	includers []subject // on disk; nil until they are looked for
	choice    dataChoice

	current *file // in the latest analysis; nil before the first, or if that failed
	parsed  *file // in the latest analysis that had no syntax error; or nil
}

func (w *workspace) open(p didOpenParams) {
	uri := p.Document.URI
	path, ok := pathOf(uri)
	if !ok { // an untitled buffer finds its includes in the client's first folder
		path = filepath.Join(w.rootsAround("")[0], url.QueryEscape(uri))
	}
	w.close(documentParams{documentID{uri}})
	w.documents = append(w.documents, &document{
		uri: uri, path: path, id: identify(path), version: p.Document.Version, text: newText(p.Document.Text), isUntitled: !ok,
	})
}

func (w *workspace) change(p didChangeParams) {
	doc := w.document(p.Document.URI)
	doc.version = *cmp.Or(p.Document.Version, &doc.version)
	for _, c := range p.Changes {
		doc.text = doc.text.with(c)
	}
}

func (w *workspace) close(p documentParams) {
	w.documents = slices.DeleteFunc(w.documents, func(doc *document) bool { return doc.uri == p.Document.URI })
}

// document returns an empty one, which has no analysis, for a URI that is not open.
func (w *workspace) document(uri string) *document {
	return cmp.Or(lists.Find(w.documents, func(doc *document) bool { return doc.uri == uri }), &document{text: newText("")})
}

// documentOf returns nil for a file that is not open.
func (w *workspace) documentOf(id fileID) *document {
	return lists.Find(w.documents, func(doc *document) bool { return doc.id == id })
}

// analyse brings the models up to date, and reports whether that touched a
// document which was not itself edited.
func (w *workspace) analyse() (indirectly bool) {
	w.models = w.currentModels()
	for _, doc := range w.documents {
		old := doc.current
		doc.current = fileOf(doc.id, w.models)
		if old != nil && old != doc.current && old.text == doc.text {
			indirectly = true
		}
		// Data that has become plain is in no analysis.
		if doc.current != nil && doc.current.model.parses() || doc.current == nil && isData(doc.path) {
			doc.parsed = doc.current
		}
	}
	return indirectly
}

// currentModels analyses the documents that no other one includes, and then the data.
func (w *workspace) currentModels() []*model {
	// Which documents are outermost is known only afterwards, so those that were come first.
	rank := func(doc *document) int {
		if i := slices.IndexFunc(w.models, func(m *model) bool { return m.id == doc.id }); i >= 0 {
			return i
		}
		return len(w.models)
	}
	var models []*model
	for _, doc := range slices.SortedStableFunc(slices.Values(w.documents), func(a, b *document) int { return rank(a) - rank(b) }) {
		if isData(doc.path) || fileOf(doc.id, models) != nil {
			continue
		}
		for _, m := range w.modelsOf(doc) {
			models = slices.DeleteFunc(models, func(inner *model) bool { return m.fileOf(inner.id) != nil })
			models = append(models, m)
		}
	}
	for _, doc := range w.documents {
		if !isData(doc.path) || fileOf(doc.id, models) != nil { // a model may include its data
			continue
		}
		if name := w.modelForData(doc, models); name != "" {
			models = append(models, w.modelOf(subject{name, doc.path}))
		}
	}
	return models
}

// modelsOf returns the saved models that include a document, or else the model that it is.
func (w *workspace) modelsOf(doc *document) (models []*model) {
	for _, s := range w.includersOf(doc) {
		if m := w.modelOf(s); m.fileOf(doc.id) != nil {
			models = append(models, m)
		}
	}
	if models == nil {
		return []*model{w.modelOf(subject{name: doc.path})}
	}
	return models
}

// modelOf analyses a subject, unless the last analysis still holds.
func (w *workspace) modelOf(s subject) *model {
	if m := lists.Find(w.models, func(m *model) bool { return m.subject == s }); m != nil && !w.outdates(m) {
		return m
	}
	return w.load(s, w.config.Style)
}

// fileOf returns a file as the first model that holds it has it, or nil.
func fileOf(id fileID, models []*model) *file {
	for _, m := range models {
		if f := m.fileOf(id); f != nil {
			return f
		}
	}
	return nil
}
