package lsp

// Nothing in a data file names its model. It is taken to be for the model
// nearby that declares the most of what it assigns.

import (
	"bytes"
	"cmp"
	"path/filepath"
	"slices"

	"mzu/cli/internal/batch"
	mzn "mzu/internal/lang/model"
)

const dataExtension = ".dzn"

func isData(name string) bool { return filepath.Ext(name) == dataExtension }

// A dataChoice remembers the model of some data. Every message asks, and
// choosing reads all the data and each model nearby.
type dataChoice struct {
	text  *text
	open  []*model
	model string // for that text while those models are open; or ""

	assigned []string
	saved    string // the model on disk that declares all those names; or ""
}

// modelForData returns the name of the model that open data is for, or "".
func (w *workspace) modelForData(doc *document, open []*model) string {
	c := &doc.choice
	if c.text == doc.text && slices.Equal(c.open, open) {
		return c.model
	}
	assigned := mzn.Assigned([]byte(doc.text.content))
	var near []string
	for _, m := range open {
		if m.data == "" && isBelow(m.name, filepath.Dir(filepath.Dir(doc.path))) {
			near = append(near, m.name)
		}
	}
	best, declared := w.bestTaker(near, doc.path, assigned)
	if declared < len(assigned) && w.hasDisk() {
		if !slices.Equal(c.assigned, assigned) {
			c.assigned = assigned
			c.saved = w.savedModelFor(doc.path, assigned)
		}
		best = cmp.Or(c.saved, best)
	}
	c.text = doc.text
	c.open = slices.Clone(open)
	c.model = best
	return best
}

// savedModelFor returns a model, in the folder of the data or the one above,
// that declares all that the data assigns; or "".
func (w *workspace) savedModelFor(data string, assigned []string) string {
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
	likeness := func(name string) int { return sharedPrefix(filepath.Base(name), filepath.Base(data)) }
	for _, name := range models {
		declared := w.countInputs(name, assigned)
		if declared > most || declared > 0 && declared == most && likeness(name) > likeness(best) {
			best, most = name, declared
		}
	}
	return best, most
}

// countInputs returns how many of some names a model declares and gives no value.
func (w *workspace) countInputs(name string, names []string) (count int) {
	m, _ := w.parse(subject{name: name}) // one that cannot be read has no globals
	for _, name := range names {
		if g := m.Globals[name]; g != nil && g.Value == nil {
			count++
		}
	}
	return count
}

// savedInstances analyses a model with each data file that is not open, lies
// below its folder, names a unit, and assigns only what the model takes.
func (w *workspace) savedInstances(m *model, unit string) (instances []*model) {
	if !w.hasDisk() {
		return nil
	}
	for _, name := range batch.Below(filepath.Dir(m.name), dataExtension) {
		content, _ := w.read(name)
		if w.documentOf(identify(name)) != nil || !bytes.Contains(content, []byte(unit)) {
			continue
		}
		if assigned := mzn.Assigned(content); len(assigned) > 0 && w.countInputs(m.name, assigned) == len(assigned) {
			instances = append(instances, w.load(subject{m.name, name}, w.config.Style))
		}
	}
	return slices.DeleteFunc(instances, func(instance *model) bool { return instance.err != nil })
}
