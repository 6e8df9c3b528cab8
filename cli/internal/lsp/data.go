package lsp

// Nothing in a data file names its model. It is taken to be for the model
// nearby that declares the most of what it assigns.

import (
	"bytes"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"mzu/cli/internal/batch"
	mzn "mzu/internal/lang/model"
)

// A dataMatch is the saved model that was found for some assigned names.
type dataMatch struct {
	assigned []string
	model    string // or ""
}

func isData(name string) bool { return filepath.Ext(name) == ".dzn" }

// A dataChoice is the model that was chosen for a text of some data, while some models were open.
type dataChoice struct {
	text  *text
	open  []*model
	model string // or ""
}

// modelForDocument returns the name of the model that open data is for, or "".
// Every message asks, and choosing reads all the data and each open model.
func (w *workspace) modelForDocument(doc *document, open []*model) string {
	if c := doc.chosen; c == nil || c.text != doc.text || !slices.Equal(c.open, open) {
		doc.chosen = &dataChoice{doc.text, slices.Clone(open), w.chooseModel(doc, open)}
	}
	return doc.chosen.model
}

func (w *workspace) chooseModel(doc *document, open []*model) string {
	assigned := mzn.Assigned([]byte(doc.text.content))
	var near []string
	for _, m := range open {
		if m.data == "" && isBelow(m.name, filepath.Dir(filepath.Dir(doc.path))) {
			near = append(near, m.name)
		}
	}
	best, declared := w.bestTaker(near, doc.path, assigned)
	if declared == len(assigned) {
		return best
	}
	if doc.dataFor == nil || !slices.Equal(doc.dataFor.assigned, assigned) {
		doc.dataFor = &dataMatch{assigned, w.savedModelFor(doc.path, assigned)}
	}
	if doc.dataFor.model != "" {
		return doc.dataFor.model
	}
	return best
}

// savedModelFor returns a model, in the folder of the data or the one above,
// that declares all that the data assigns; or "".
func (w *workspace) savedModelFor(data string, assigned []string) string {
	if !w.hasDisk() || len(assigned) == 0 {
		return ""
	}
	beside := filepath.Dir(data)
	candidates := slices.Concat(batch.SourcesIn(beside), batch.SourcesIn(filepath.Dir(beside)))
	if best, declared := w.bestTaker(candidates, data, assigned); declared == len(assigned) {
		return best
	}
	return ""
}

// bestTaker returns the model that leaves the most of the assigned names to its
// data, and how many. Of equals it takes the one whose name is most like the data's.
func (w *workspace) bestTaker(models []string, data string, assigned []string) (best string, most int) {
	for _, name := range models {
		declared := w.countInputs(name, assigned)
		if declared > most || declared > 0 && declared == most && sharedPrefix(name, data) > sharedPrefix(best, data) {
			best, most = name, declared
		}
	}
	return best, most
}

// countInputs returns how many of some names a model declares and gives no value.
func (w *workspace) countInputs(name string, names []string) (count int) {
	m, err := w.parse(subject{name: name})
	if err != nil {
		return 0
	}
	for _, name := range names {
		if g := m.Globals[name]; g != nil && g.Value == nil {
			count++
		}
	}
	return count
}

func sharedPrefix(a, b string) (length int) {
	a, b = filepath.Base(a), filepath.Base(b)
	for length < min(len(a), len(b)) && a[length] == b[length] {
		length++
	}
	return length
}

// savedInstances analyses a model with each data file that is not open, lies
// below its folder, names a unit, and assigns only what the model takes.
func (w *workspace) savedInstances(m *model, unit string) (instances []*model) {
	if !w.hasDisk() {
		return nil
	}
	folder := filepath.Dir(m.name)
	_ = fs.WalkDir(os.DirFS(folder), ".", func(path string, entry fs.DirEntry, err error) error {
		name := filepath.Join(folder, path)
		switch {
		case err != nil: // a folder that cannot be listed holds nothing to rename
		case entry.IsDir() && path != "." && strings.HasPrefix(entry.Name(), "."):
			return fs.SkipDir
		case isData(name) && entry.Type().IsRegular() && w.documentOf(identify(name)) == nil:
			content, _ := w.read(name)
			if !bytes.Contains(content, []byte(unit)) {
				break
			}
			if assigned := mzn.Assigned(content); len(assigned) == 0 || w.countInputs(m.name, assigned) < len(assigned) {
				break
			}
			if instance := w.load(subject{m.name, name}, w.config.Style); instance.err == nil {
				instances = append(instances, instance)
			}
		}
		return nil
	})
	return instances
}
