package lsp

import (
	"cmp"
	"net/url"
	"path/filepath"
	"slices"

	"mzu/infer"
)

// A workspace is the open documents and the models that they make up.
type workspace struct {
	config      infer.Config
	folders     []string    // the client's; with none, the working directory stands in
	includeDirs []string    // from the options; a relative one is in each of the folders
	documents   []*document // in the order of opening
	models      []*model    // of the documents that no other one includes
}

// A document is an editor's buffer.
type document struct {
	uri     string
	path    string
	id      fileID
	version int
	text    *text

	current *file // in the latest analysis; nil before the first, or if that failed
	parsed  *file // in the latest analysis that had no syntax error; or nil
}

func (w *workspace) open(p didOpenParams) {
	uri := p.Document.URI
	path, ok := pathOf(uri)
	if !ok { // an untitled buffer finds its includes in the client's first folder
		path = filepath.Join(w.roots()[0], url.QueryEscape(uri))
	}
	w.close(didCloseParams{documentID{uri}})
	w.documents = append(w.documents, &document{
		uri: uri, path: path, id: identify(path), version: p.Document.Version, text: newText(p.Document.Text),
	})
}

func (w *workspace) change(p didChangeParams) {
	doc := w.document(p.Document.URI)
	if doc == nil {
		return
	}
	doc.version = *cmp.Or(p.Document.Version, &doc.version)
	for _, c := range p.Changes {
		doc.text = doc.text.with(c)
	}
}

func (w *workspace) close(p didCloseParams) {
	w.documents = slices.DeleteFunc(w.documents, func(doc *document) bool { return doc.uri == p.Document.URI })
}

func (w *workspace) document(uri string) *document {
	return find(w.documents, func(doc *document) bool { return doc.uri == uri })
}

func (w *workspace) documentOf(id fileID) *document {
	return find(w.documents, func(doc *document) bool { return doc.id == id })
}

func find[T any](list []*T, matches func(*T) bool) *T {
	if i := slices.IndexFunc(list, matches); i >= 0 {
		return list[i]
	}
	return nil
}

// analyse brings the models up to date. It reports whether any changed, and
// whether that touched a document which was not itself edited.
func (w *workspace) analyse() (changed, indirectly bool) {
	models := w.outermostModels()
	if slices.Equal(models, w.models) {
		return false, false
	}
	w.models = models
	for _, doc := range w.documents {
		old := doc.current
		doc.current = fileOf(doc, models)
		if old != nil && old != doc.current && old.text == doc.text {
			indirectly = true
		}
		if doc.current != nil && doc.current.model.parses() {
			doc.parsed = doc.current
		}
	}
	return true, indirectly
}

// outermostModels analyses the documents that no other one includes. Which
// those are is known only afterwards, so it starts with those that were last time.
func (w *workspace) outermostModels() []*model {
	var models []*model
	add := func(doc *document, old *model) {
		if fileOf(doc, models) != nil {
			return
		}
		m := old
		if m == nil || w.outdates(m) {
			m = w.load(doc, w.config)
		}
		models = slices.DeleteFunc(models, func(inner *model) bool { return m.fileOf(inner.root) != nil })
		models = append(models, m)
	}
	var tried []*document
	for _, old := range w.models {
		if slices.Contains(w.documents, old.root) {
			add(old.root, old)
			tried = append(tried, old.root)
		}
	}
	for _, doc := range w.documents {
		if !slices.Contains(tried, doc) {
			add(doc, nil)
		}
	}
	return models
}

// fileOf returns a document as the first model that holds it has it, or nil.
func fileOf(doc *document, models []*model) *file {
	for _, m := range models {
		if f := m.fileOf(doc); f != nil {
			return f
		}
	}
	return nil
}
