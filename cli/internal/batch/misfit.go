package batch

// Each file of a library is annotated against its siblings as they are now. A
// written signature can say more than an inferred one, such as that a parameter
// is no coordinate, so each caller is checked again with all the new texts.

import (
	"slices"

	"mzu/infer"
)

// A Misfit is a file whose new signatures would give a sibling an error.
type Misfit struct {
	File  string
	Error infer.Diagnostic
}

// DropMisfits takes back the rewrites that a sibling would not fit.
func DropMisfits(models []*Model, config infer.Config) (misfits []Misfit) {
	ids, read := identities{}, readerOf(config)
	for before := -1; before != len(misfits); {
		before = len(misfits)
		texts, writers := map[string][]byte{}, map[string][]*Model{}
		for _, m := range models {
			for _, r := range m.Rewrites {
				id := ids.of(r.File)
				texts[id], writers[id] = r.New, append(writers[id], m)
			}
		}
		config.ReadFile = func(name string) ([]byte, error) {
			if text, ok := texts[ids.of(name)]; ok {
				return text, nil
			}
			return read(name)
		}
		for _, m := range models {
			if m.Result == nil || !m.hasSiblings() || m.Result.HasErrors() {
				continue
			}
			changed := slices.DeleteFunc(slices.Clone(m.Result.Files), func(f infer.File) bool { return f.Own || texts[ids.of(f.Name)] == nil })
			fault, ok := m.firstError(config, changed)
			if !ok {
				continue
			}
			// The notes show where the units come from. If they name no sibling, any may be at fault.
			if noted := slices.DeleteFunc(slices.Clone(changed), func(f infer.File) bool {
				return !slices.ContainsFunc(fault.Related, func(n infer.Note) bool { return n.File == f.Name })
			}); len(noted) > 0 {
				changed = noted
			}
			for _, f := range changed {
				misfits = append(misfits, Misfit{f.Name, fault})
				for _, writer := range writers[ids.of(f.Name)] {
					writer.Rewrites = nil
				}
			}
			break
		}
	}
	return misfits
}

// firstError checks a model again, if some of its siblings have changed.
func (m *Model) firstError(config infer.Config, changed []infer.File) (infer.Diagnostic, bool) {
	if len(changed) > 0 {
		if r, err := infer.Check(m.Name, m.Config(config)); err == nil && r.HasErrors() {
			return r.Diagnostics[slices.IndexFunc(r.Diagnostics, func(d infer.Diagnostic) bool { return d.Severity == infer.Error })], true
		}
	}
	return infer.Diagnostic{}, false
}
