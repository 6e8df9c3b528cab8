package batch

// Each file of a library is annotated against its siblings as they are now. A
// written signature can say more than an inferred one, such as that a parameter
// is no coordinate, so each caller is checked again with all the new texts.

import (
	"slices"

	"mzu/infer"
	"mzu/internal/lists"
)

// DropMisfits takes back the rewrites of each file that would give a sibling an error, and tells of it.
func DropMisfits(models []*Model, config infer.Config, tell func(file string, fault infer.Diagnostic)) {
	ids, texts, writers := identities{}, map[string][]byte{}, map[string][]*Model{}
	for _, m := range models {
		for _, r := range m.Rewrites {
			id := ids.of(r.File)
			texts[id], writers[id] = r.New, append(writers[id], m)
		}
	}
	written := config
	written.ReadFile = func(name string) ([]byte, error) {
		if text, ok := texts[ids.of(name)]; ok {
			return text, nil
		}
		return readerOf(config)(name)
	}
	for _, m := range models {
		if m.Result == nil || !m.hasSiblings() || m.Result.HasErrors() {
			continue
		}
		changed := lists.Filter(m.Result.Files, func(f infer.File) bool { return !f.Own && texts[ids.of(f.Name)] != nil })
		if len(changed) == 0 {
			continue
		}
		r, err := infer.Check(m.Name, m.Config(written))
		if err != nil || !r.HasErrors() {
			continue
		}
		fault := lists.Find(r.Diagnostics, func(d infer.Diagnostic) bool { return d.Severity == infer.Error })
		isNoted := func(f infer.File) bool {
			return slices.ContainsFunc(fault.Related, func(n infer.Note) bool { return n.File == f.Name })
		}
		for _, f := range changed {
			// The notes show where the units come from. If they name no sibling, any may be at fault.
			if isNoted(f) || !slices.ContainsFunc(changed, isNoted) {
				tell(f.Name, fault)
				for _, writer := range writers[ids.of(f.Name)] {
					writer.Rewrites = nil
				}
			}
		}
		DropMisfits(models, config, tell) // the callers of what now stays as it is may no longer fit
		return
	}
}
