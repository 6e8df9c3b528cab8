package lsp

import (
	"slices"

	"mzu/infer"
)

const kindQuickFix = "quickfix"

// quickFixes returns the fixes of the diagnostics that a selection touches, the best of each first.
func (s *server) quickFixes(doc *document, selection textRange) []codeAction {
	var actions []codeAction
	for _, m := range s.models {
		if m.err != nil || m.fileOf(doc.id) == nil || s.outdates(m) {
			continue
		}
		for _, d := range m.withFixes(m.fileOf(doc.id), selection) {
			_, shown := s.convert(m, d)
			for _, fix := range d.Fixes {
				// Two models may share the file.
				isSame := func(a codeAction) bool { return a.Title == fix.Title && a.Diagnostics[0].Range == shown.Range }
				if !slices.ContainsFunc(actions, isSame) {
					edit := s.workspaceEdit(m, rewritesOf(fix))
					actions = append(actions, codeAction{Title: fix.Title, Kind: kindQuickFix, Diagnostics: []diagnostic{shown}, Edit: edit})
				}
			}
		}
	}
	return actions
}

// withFixes returns the first diagnostics that a selection touches. Their fixes are looked for only now, and once.
func (m *model) withFixes(f *file, selection textRange) []infer.Diagnostic {
	var touched []infer.Diagnostic
	for i := range m.checked.Diagnostics {
		d := &m.checked.Diagnostics[i]
		if d.File != f.Name || len(touched) == maxOffers || !f.rangeOf(d.Start, d.End).touches(selection) {
			continue
		}
		if !m.hasFixes[i] {
			m.hasFixes[i] = true
			m.checked.FindFixes(*d)
		}
		touched = append(touched, *d)
	}
	return touched
}

func (r textRange) touches(other textRange) bool {
	return r.Start.compare(other.End) <= 0 && other.Start.compare(r.End) <= 0
}

func rewritesOf(fix infer.Fix) []infer.Rewrite {
	var rewrites []infer.Rewrite
	for i, e := range fix.Edits {
		if i == 0 || e.File != fix.Edits[i-1].File {
			rewrites = append(rewrites, infer.Rewrite{File: e.File})
		}
		last := &rewrites[len(rewrites)-1]
		last.Edits = append(last.Edits, infer.Edit{Start: e.Start, End: e.End, Text: e.Text})
	}
	return rewrites
}
