package lsp

import (
	"slices"

	"mzu/infer"
)

const kindQuickFix = "quickfix"

// quickFixes returns the fixes of the diagnostics that a selection touches, the best of each first.
func (s *server) quickFixes(doc *document, selection textRange) (actions []codeAction) {
	for _, m := range s.models {
		f := m.fileOf(doc.id)
		if f == nil || s.outdates(m) {
			continue
		}
		for _, d := range f.withFixes(selection) {
			_, shown := s.convert(m, d)
			for _, fix := range d.Fixes {
				var c changes
				for _, e := range fix.Edits {
					c.add(m.named(e.File), infer.Edit{Start: e.Start, End: e.End, Text: e.Text})
				}
				// Two models may share the file.
				isSame := func(a codeAction) bool { return a.Title == fix.Title && a.Diagnostics[0].Range == shown.Range }
				if !slices.ContainsFunc(actions, isSame) {
					a := codeAction{Title: fix.Title, Kind: kindQuickFix, Diagnostics: []diagnostic{shown}, Edit: s.offer(c)}
					actions = append(actions, a)
				}
			}
		}
	}
	return actions
}

// withFixes returns the first diagnostics that a selection touches. Their fixes are looked for only now, and once.
func (f *file) withFixes(selection textRange) (touched []infer.Diagnostic) {
	r := f.model.checked
	for i := range r.Diagnostics {
		d := &r.Diagnostics[i]
		if d.File != f.Name || len(touched) == maxOffers || !f.rangeOf(d.Start, d.End).touches(selection) {
			continue
		}
		if d.Fixes == nil {
			r.FindFixes(*d)
			d.Fixes = append([]infer.Fix{}, d.Fixes...) // no longer nil, even if there are none
		}
		touched = append(touched, *d)
	}
	return touched
}
