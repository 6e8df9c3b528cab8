package lsp

import (
	"fmt"
	"path/filepath"
	"slices"

	"mzu/infer"
)

// fileAt returns the file and the offset of a position in the present text. The file may be nil.
func (s *server) fileAt(p positionParams) (*file, int) {
	s.refresh()
	doc := s.document(p.Document.URI)
	if doc == nil || doc.current == nil {
		return nil, 0
	}
	return doc.current, doc.text.offset(p.Position) - doc.current.mark
}

// unitAt returns the name of a unit at an offset, or nil.
func (f *file) unitAt(offset int) *infer.Mention {
	mentions := f.model.result.Mentions()
	i := slices.IndexFunc(mentions, func(m infer.Mention) bool { return m.File == f.Name && m.Start <= offset && offset <= m.End })
	if i < 0 {
		return nil
	}
	return &mentions[i]
}

// A renaming gives a unit another name, in each model that has it.
type renaming struct {
	at    textRange
	unit  string
	apply func(m *model, name string) (*infer.Correction, error)
}

// renamingAt has no answer outside a unit or its hint, which leaves a variable to other servers.
func (w *workspace) renamingAt(f *file, offset int) *renaming {
	if f == nil {
		return nil
	}
	if u := f.unitAt(offset); u != nil {
		return &renaming{f.rangeOf(u.Start, u.End), u.Unit, func(m *model, name string) (*infer.Correction, error) {
			return m.result.Rename(u.Unit, name)
		}}
	}
	// A hint stands just before the colon, and to rename it is to say what its declaration is.
	for _, d := range f.model.result.Declarations {
		if d.File != f.Name || d.Written {
			continue
		}
		if at := hintOffset(f.Text, d); offset == at || offset == at+1 && at < d.Start {
			return &renaming{f.rangeOf(at, offset), d.Unit, func(m *model, unit string) (*infer.Correction, error) {
				return w.set(m, f.id, d, unit)
			}}
		}
	}
	return nil
}

// set gives a unit to the declaration that another analysis found in a file.
func (w *workspace) set(m *model, in fileID, d infer.Declaration, unit string) (*infer.Correction, error) {
	f := m.fileOf(in)
	if f == nil {
		return new(infer.Correction), nil
	} else if err := m.unwritable(); err != nil {
		return nil, err
	}
	// With the style named, a rename writes as a double click on the hint does.
	if m = w.load(m.subject, m.result.Style()); m.err != nil {
		return nil, m.err
	}
	d.File = f.Name
	return m.result.Set(infer.Answer{Declaration: d, Unit: unit})
}

func (s *server) prepareRename(p positionParams) (*renameTarget, error) {
	f, offset := s.fileAt(p)
	if r := s.renamingAt(f, offset); r != nil {
		return &renameTarget{r.at, r.unit}, nil
	}
	return nil, nil
}

// rename covers the data of a model, and each open model that shares a changed
// file, as mzu rename would if it were given them all.
func (s *server) rename(p renameParams) (*workspaceEdit, error) {
	f, offset := s.fileAt(p.positionParams)
	r := s.renamingAt(f, offset)
	if r == nil {
		return nil, failure(codeRequestFailed, "mzu renames only units, and there is none here")
	}
	plan := renamePlan{texts: map[fileID]string{}, changed: map[fileID]bool{}}
	models := []*model{f.model}
	for i := 0; i < len(models); i++ {
		m := models[i]
		c, err := r.apply(m, p.NewName)
		if err == nil {
			err = s.enter(&plan, m, c.Rewrites)
		}
		if err == nil && i == 0 && len(c.Notes) > 0 {
			s.show(messageInfo, c.Notes[0].Message)
		}
		if err != nil && m.data != "" && i > 0 {
			s.show(messageWarning, fmt.Sprintf("`%s` was not renamed in %s: %v", r.unit, filepath.Base(m.data), err))
		} else if err != nil {
			return nil, failure(codeRequestFailed, "cannot rename %s to %s: %v", r.unit, p.NewName, err)
		}
		for _, other := range s.models {
			if !slices.Contains(models, other) && slices.ContainsFunc(other.files, func(g *file) bool { return plan.changed[g.id] }) {
				models = append(models, other)
			}
		}
		if slices.IndexFunc(models, func(first *model) bool { return first.id == m.id }) == i {
			models = append(models, s.savedInstances(m, r.unit)...)
		}
	}
	return &plan.edit, nil
}

// A renamePlan is the edits of the models done so far.
type renamePlan struct {
	edit    workspaceEdit
	texts   map[fileID]string // of all their files
	changed map[fileID]bool
}

// enter adds the rewrites of one more model to a plan, unless another needs a different text.
func (s *server) enter(plan *renamePlan, m *model, rewrites []infer.Rewrite) error {
	var fresh []infer.Rewrite
	texts := map[fileID]string{}
	for _, f := range m.files {
		i := slices.IndexFunc(rewrites, func(r infer.Rewrite) bool { return r.File == f.Name })
		if texts[f.id] = f.Text; i >= 0 {
			texts[f.id] = rewrites[i].Text
		}
		if other, done := plan.texts[f.id]; done && other != texts[f.id] {
			return fmt.Errorf("%s is shared by models that need different text in it", f.Name)
		} else if !done && i >= 0 {
			fresh = append(fresh, rewrites[i])
		}
	}
	for _, f := range m.files {
		plan.texts[f.id], plan.changed[f.id] = texts[f.id], texts[f.id] != f.Text
	}
	plan.edit.add(s.workspaceEdit(m, fresh))
	return nil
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
