package lsp

// A document is not always a model. An included file is analysed within the
// models that include it, and data within the model that it is for, whether
// those are open or not.

import (
	"bytes"
	"path/filepath"
	"slices"

	"mzu/cli/internal/batch"
	"mzu/infer"
	"mzu/internal/lists"
)

// maxIncluders bounds the models that each keystroke in a shared file analyses.
const maxIncluders = 16

// A subject names the files that an analysis starts from.
type subject struct {
	name string
	data string // or ""
}

// hasDisk reports whether folders can be listed. In a browser they cannot.
func (w *workspace) hasDisk() bool { return w.config.ReadFile == nil }

// configOf returns the way to read a subject. A library's file has its siblings, as with mzu check --library.
func (w *workspace) configOf(s subject, read func(name string) ([]byte, error)) infer.Config {
	config := w.config
	config.IncludeDirs = w.includeDirsOf(s.name)
	config.ReadFile = read
	if config.Library && w.hasDisk() {
		models, _ := batch.Find([]string{s.name}, "")
		batch.WithSiblings(models, config)
		config = models[0].Config(config)
	}
	if s.data != "" {
		config.Data = []string{s.data}
	}
	return config
}

// forgetFolders makes each document look for its models again.
func (w *workspace) forgetFolders() {
	for _, doc := range w.documents {
		doc.includers, doc.choice = nil, dataChoice{}
	}
}

// includersOf returns the saved models that include a document, as mzu check
// --includers finds them. A file of a library has siblings instead.
func (w *workspace) includersOf(doc *document) []subject {
	if doc.includers != nil || !w.hasDisk() || w.config.Library || doc.isUntitled {
		return doc.includers
	}
	doc.includers = []subject{}
	folder := filepath.Dir(doc.path)
	if root := w.rootsAround(doc.path)[0]; len(w.folders) > 0 && isBelow(doc.path, root) {
		folder = root
	}
	// Most files are named by no other, which is much quicker to see than what includes them.
	namesDocument := func(name string) bool {
		content, _ := w.read(name)
		return bytes.Contains(content, []byte(filepath.Base(doc.path)+`"`))
	}
	if !slices.ContainsFunc(batch.Below(folder, ".mzn"), namesDocument) {
		return nil
	}
	named, _ := batch.Find([]string{doc.path}, "")
	found := batch.WithIncluders(named, folder, w.configOf(subject{name: doc.path}, w.read))[len(named):]
	found = found[:min(len(found), maxIncluders)]
	doc.includers = lists.Map(found, func(m *batch.Model) subject { return subject{name: m.Name} })
	return doc.includers
}
