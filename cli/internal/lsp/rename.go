package lsp

import (
	"slices"

	"mzu/infer"
)

// unitAt returns the name of a unit at a position, in the present text, or nil.
func (s *server) unitAt(p positionParams) (*file, *infer.Mention) {
	s.refresh()
	doc := s.document(p.Document.URI)
	if doc == nil || doc.current == nil {
		return nil, nil
	}
	f, mentions := doc.current, doc.current.model.result.Mentions()
	offset := f.text.offset(p.Position) - f.mark
	i := slices.IndexFunc(mentions, func(m infer.Mention) bool { return m.File == f.Name && m.Start <= offset && offset <= m.End })
	if i < 0 {
		return nil, nil
	}
	return f, &mentions[i]
}

// prepareRename has no answer outside the name of a unit, which leaves a variable to other servers.
func (s *server) prepareRename(p positionParams) (*renameTarget, error) {
	f, unit := s.unitAt(p)
	if unit == nil {
		return nil, nil
	}
	return &renameTarget{f.rangeOf(unit.Start, unit.End), unit.Unit}, nil
}

// rename covers each open model that shares a changed file, as mzu rename would if it were given them all.
func (s *server) rename(p renameParams) (*workspaceEdit, error) {
	f, unit := s.unitAt(p.positionParams)
	if unit == nil {
		return nil, failure(codeRequestFailed, "mzu renames only units, and there is none here")
	}
	all := new(workspaceEdit)
	texts := map[fileID]string{} // of the files of the models done
	changed := map[fileID]bool{}
	for models := []*model{f.model}; len(models) > 0; models = models[1:] {
		m := models[0]
		rewrites, err := m.rename(unit.Unit, p.NewName)
		if err != nil {
			return nil, failure(codeRequestFailed, "cannot rename %s to %s: %v", unit.Unit, p.NewName, err)
		}
		var fresh []infer.Rewrite
		for _, g := range m.files {
			text, i := g.Text, slices.IndexFunc(rewrites, func(r infer.Rewrite) bool { return r.File == g.Name })
			if i >= 0 {
				text, changed[g.id] = rewrites[i].Text, true
			}
			if other, done := texts[g.id]; done && other != text {
				return nil, failure(codeRequestFailed, "%s is shared by models that need different text in it", g.Name)
			} else if texts[g.id] = text; !done && i >= 0 {
				fresh = append(fresh, rewrites[i])
			}
		}
		all.add(s.workspaceEdit(m, fresh))
		for _, other := range s.models {
			if other.err != nil || slices.Contains(models, other) {
				continue
			}
			if _, done := texts[other.root.id]; !done && slices.ContainsFunc(other.files, func(g *file) bool { return changed[g.id] }) {
				models = append(models, other)
			}
		}
	}
	return all, nil
}

func (m *model) rename(old, new string) ([]infer.Rewrite, error) {
	c, err := m.result.Rename(old, new)
	if err != nil {
		return nil, err
	}
	return c.Rewrites, nil
}

func (e *workspaceEdit) add(more *workspaceEdit) {
	e.DocumentChanges = append(e.DocumentChanges, more.DocumentChanges...)
	for uri, edits := range more.Changes {
		if e.Changes == nil {
			e.Changes = map[string][]textEdit{}
		}
		e.Changes[uri] = edits
	}
}
