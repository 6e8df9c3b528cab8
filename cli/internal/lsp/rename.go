package lsp

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"

	"mzu/infer"
	"mzu/internal/lists"
)

// fileAt returns the file and the offset of a position in the present text, and the
// name of a unit that stands there, if one does. The file may be nil.
func (s *server) fileAt(p positionParams) (f *file, offset int, unit infer.Mention) {
	s.refresh()
	doc := s.document(p.Document.URI)
	f = doc.current
	if f != nil {
		offset = doc.text.offset(p.Position) - f.mark
		isHere := func(m infer.Mention) bool { return m.File == f.Name && m.Start <= offset && offset <= m.End }
		unit = lists.Find(f.model.result.Mentions(), isHere)
	}
	return f, offset, unit
}

// A renaming gives a unit another name, in each model that has it.
type renaming struct {
	renameTarget
	first *model
	apply func(m *model, name string) (*infer.Correction, error)
}

// renamingAt has no answer outside a unit or its hint, which leaves a variable to other servers.
func (s *server) renamingAt(p positionParams) *renaming {
	f, offset, u := s.fileAt(p)
	if f == nil {
		return nil
	}
	if u.Unit != "" {
		rename := func(m *model, name string) (*infer.Correction, error) { return m.result.Rename(u.Unit, name) }
		return &renaming{renameTarget{f.rangeOf(u.Start, u.End), u.Unit}, f.model, rename}
	}
	// A hint stands just before the colon, and to rename it is to say what its declaration is.
	for _, d := range f.model.result.Declarations {
		if d.File != f.Name || d.Written {
			continue
		}
		if at := hintOffset(f.Text, d); offset == at || offset == at+1 && at < d.Start {
			set := func(m *model, unit string) (*infer.Correction, error) { return s.set(m.fileOf(f.id), d, unit) }
			return &renaming{renameTarget{f.rangeOf(at, offset), d.Unit}, f.model, set}
		}
	}
	return nil
}

// set gives a unit to the declaration that another analysis found in a file, if there is one.
func (w *workspace) set(f *file, d infer.Declaration, unit string) (*infer.Correction, error) {
	if f == nil {
		return new(infer.Correction), nil
	}
	// With the style named, a rename writes as a double click on the hint does.
	m := w.load(f.model.subject, f.model.result.Style())
	if err := m.unwritable(); err != nil {
		return nil, err
	}
	d.File = f.Name
	return m.result.Set(infer.Answer{Declaration: d, Unit: unit})
}

func (s *server) prepareRename(p positionParams) (*renameTarget, error) {
	if r := s.renamingAt(p); r != nil {
		return &r.renameTarget, nil
	}
	return nil, nil
}

// rename covers the data of a model, and each open model that shares a changed
// file, as mzu rename would if it were given them all.
func (s *server) rename(p renameParams) (*workspaceEdit, error) {
	r := s.renamingAt(p.positionParams)
	if r == nil {
		return nil, errors.New("mzu renames only units, and there is none here")
	}
	plan := renamePlan{texts: map[fileID]string{}}
	isChanged := func(f *file) bool {
		text, done := plan.texts[f.id]
		return done && text != f.Text
	}
	models := []*model{r.first}
	for i := 0; i < len(models); i++ {
		m := models[i]
		c, err := r.apply(m, p.NewName)
		if err == nil {
			err = plan.enter(m, c.Rewrites)
		}
		switch {
		case err != nil && m.data != "" && i > 0:
			s.show(messageWarning, fmt.Sprintf("`%s` was not renamed in %s: %v", r.Unit, filepath.Base(m.data), err))
		case err != nil:
			return nil, fmt.Errorf("cannot rename %s to %s: %v", r.Unit, p.NewName, err)
		case i == 0 && len(c.Notes) > 0:
			s.show(messageInfo, c.Notes[0].Message)
		}
		for _, other := range s.models {
			if !slices.Contains(models, other) && slices.ContainsFunc(other.files, isChanged) {
				models = append(models, other)
			}
		}
		if slices.IndexFunc(models, func(first *model) bool { return first.id == m.id }) == i {
			models = append(models, s.savedInstances(m, r.Unit)...)
		}
	}
	return s.offer(plan.changes), nil
}

// A renamePlan is the changes of the models done so far.
type renamePlan struct {
	changes changes
	texts   map[fileID]string // of all their files
}

// enter adds the rewrites of one more model, unless another needs a different text.
func (plan *renamePlan) enter(m *model, rewrites []infer.Rewrite) error {
	needs := map[string]infer.Rewrite{}
	for _, f := range m.files {
		needs[f.Name] = infer.Rewrite{Text: f.Text}
	}
	for _, r := range rewrites {
		needs[r.File] = r
	}
	for _, f := range m.files {
		if other, done := plan.texts[f.id]; done && other != needs[f.Name].Text {
			return fmt.Errorf("%s is shared by models that need different text in it", f.Name)
		}
	}
	for _, f := range m.files {
		if _, done := plan.texts[f.id]; !done {
			plan.texts[f.id] = needs[f.Name].Text
			plan.changes.add(f, needs[f.Name].Edits...)
		}
	}
	return nil
}
