package lsp

// A document is not always a model. An included file is analysed within the
// models that include it, and data within the model that it is for, whether
// those are open or not.

import (
	"bytes"
	"cmp"
	"path/filepath"
	"slices"

	"mzu/cli/internal/batch"
	"mzu/infer"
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

// configFor returns the way to read a file, with the buffers in place of the disk.
func (w *workspace) configFor(name string) infer.Config {
	config := w.config
	config.IncludeDirs, config.ReadFile = w.includeDirsOf(name), w.read
	return config
}

// forgetFolders makes each document look for its models again.
func (w *workspace) forgetFolders() {
	for _, doc := range w.documents {
		doc.includers, doc.searched, doc.dataFor, doc.chosen = nil, false, nil, nil
	}
}

// includersOf returns the saved models that include a document, as mzu check
// --includers finds them. A file of a library has siblings instead.
func (w *workspace) includersOf(doc *document) []subject {
	if doc.searched || !w.hasDisk() || w.config.Library || doc.isUntitled {
		return doc.includers
	}
	doc.searched = true
	folder := filepath.Dir(doc.path)
	if root := w.rootsAround(doc.path)[0]; len(w.folders) > 0 && isBelow(doc.path, root) {
		folder = root
	}
	// Most files are named by no other, which is much quicker to see than what includes them.
	candidates, _ := batch.Find([]string{folder}, "")
	if !slices.ContainsFunc(candidates, func(m *batch.Model) bool { return w.mentions(m.Name, filepath.Base(doc.path)+`"`) }) {
		return nil
	}
	named, _ := batch.Find([]string{doc.path}, "")
	found := batch.WithIncluders(named, folder, w.configFor(doc.path))[len(named):]
	for _, m := range found[:min(len(found), maxIncluders)] {
		doc.includers = append(doc.includers, subject{name: m.Name})
	}
	return doc.includers
}

func (w *workspace) mentions(name, text string) bool {
	content, _ := w.read(name)
	return bytes.Contains(content, []byte(text))
}

// siblingsOf returns the files that a library's file is read with, as by mzu check --library.
func (w *workspace) siblingsOf(name string, config infer.Config) []string {
	if !config.Library || !w.hasDisk() {
		return nil
	}
	models, _ := batch.Find([]string{name}, "")
	batch.WithSiblings(models, config)
	return models[0].Config(config).Siblings
}

func isBelow(path, folder string) bool {
	rel, err := filepath.Rel(folder, path)
	return err == nil && filepath.IsLocal(rel)
}

// rootsAround returns the roots, first the one that is nearest around a file.
func (w *workspace) rootsAround(path string) []string {
	nearness := func(root string) int {
		if isBelow(path, root) {
			return len(root)
		}
		return 0
	}
	return slices.SortedStableFunc(slices.Values(w.roots()), func(a, b string) int { return cmp.Compare(nearness(b), nearness(a)) })
}
