package lsp

import (
	"fmt"
	"slices"
	"strings"

	"mzu/infer"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/unittable"
	"mzu/internal/lists"
)

const (
	kindWriteOne = "refactor.rewrite"
	kindWriteAll = "source.writeUnits"

	titleWriteAll = "Write all units"

	// maxOffers keeps a large selection from filling the menu with its declarations or its faults.
	maxOffers = 8
)

var errOutdated = &refusal{codeContentModified, "the model has changed since the action was offered"}

// An actionData says what a code action writes. It goes to the client and back,
// so that the edit is worked out only for the action that the user picks.
type actionData struct {
	URI   string      `json:"uri"`
	Style infer.Style `json:"style"`

	// The one declaration to annotate. Without a name, all are.
	Name  string `json:"name,omitempty"`
	Start int    `json:"start,omitempty"`
	Unit  string `json:"unit,omitempty"`
}

func (s *server) codeActions(p rangeParams) ([]codeAction, error) {
	// A client may ask for a kind together with its refinements.
	only := p.Context.Only
	wants := func(kind string) bool {
		return len(only) == 0 || slices.ContainsFunc(only, func(k string) bool { return k == "" || strings.HasPrefix(kind+".", k+".") })
	}
	doc := s.analysed(p.Document)
	actions := []codeAction{}
	if wants(kindQuickFix) {
		actions = append(actions, s.quickFixes(doc, p.Range)...)
	}
	f := doc.current
	can := s.client.TextDocument.CodeAction
	if f == nil || isData(doc.path) || s.outdates(f.model) {
		return actions, nil
	}
	if err := f.model.unwritable(); err != nil {
		// Nobody needs to be told who has not asked for this very action.
		asked := len(only) > 0 && wants(kindWriteAll)
		if asked && can.DisabledSupport {
			actions = append(actions, codeAction{Title: titleWriteAll, Kind: kindWriteAll, Disabled: &disabled{err.Error()}})
		} else if asked {
			s.show(messageWarning, err.Error())
		}
		return actions, nil
	}
	lazy := !s.client.takesActions() || can.DataSupport && slices.Contains(can.ResolveSupport.Properties, "edit")
	for _, a := range f.writings(p.Range) {
		if !wants(a.Kind) {
			continue
		}
		if lazy {
			actions = append(actions, a)
		} else if c := s.rememberedChanges(f, *a.Data); c != nil {
			actions = append(actions, codeAction{Title: a.Title, Kind: a.Kind, Edit: s.offer(c)})
		}
	}
	return actions, nil
}

// writings returns, without their edits, an action for each declaration on the selected lines and one for all.
func (f *file) writings(selection textRange) (actions []codeAction) {
	m := f.model
	lacking := m.unwritten()
	if len(lacking) == 0 && !m.config.Strict { // which wants units on numbers too
		return nil
	}
	selected := lists.Filter(lacking, func(d infer.Declaration) bool {
		line := f.rangeOf(d.Start, d.Start).Start.Line
		return d.File == f.Name && selection.Start.Line <= line && line <= selection.End.Line
	})
	for _, d := range selected[:min(len(selected), maxOffers)] {
		for _, style := range m.styles() {
			written := "@" + unittable.Atom(d.Unit)
			if style == infer.Comments {
				written = "/*" + written + "*/"
			}
			data := &actionData{f.uri, style, d.Name, d.Start, d.Unit}
			actions = append(actions, codeAction{Title: fmt.Sprintf("Write %s on %s", written, d.Name), Kind: kindWriteOne, Data: data})
		}
	}
	for _, style := range m.styles() {
		title := titleWriteAll
		if style == infer.Comments {
			title += " as comments"
		}
		actions = append(actions, codeAction{Title: title, Kind: kindWriteAll, Data: &actionData{URI: f.uri, Style: style}})
	}
	return actions
}

// unwritten returns the declarations of the model's own files that state no unit.
func (m *model) unwritten() []infer.Declaration {
	return lists.Filter(m.result.Declarations, func(d infer.Declaration) bool {
		return !d.Written && m.named(d.File) != nil && m.named(d.File).Own
	})
}

// findStyles leaves the choice to the user if neither the model nor the configuration has made it.
func (m *model) findStyles() []infer.Style {
	if m.config.Style == "" && !slices.ContainsFunc(m.result.Files, hasUnits) {
		return []infer.Style{infer.Inline, infer.Comments}
	}
	return []infer.Style{m.result.Style()}
}

func hasUnits(f infer.File) bool {
	return f.Own && len(syntax.Parse(&source.File{Text: f.Text, Base: 1}).Marks) > 0
}

func (s *server) resolve(a codeAction) (codeAction, error) {
	if a.Edit != nil {
		return a, nil
	}
	if a.Data == nil || a.Data.Style != infer.Inline && a.Data.Style != infer.Comments {
		return a, refuse(codeInvalidParams, "the action is not one of mzu's")
	}
	s.refresh()
	f := s.document(a.Data.URI).current
	if f == nil {
		return a, errOutdated
	}
	c, err := s.changesOf(f, *a.Data)
	switch {
	case err != nil:
	case a.Data.Name == "":
		s.show(messageInfo, f.model.summary(c != nil))
	case c == nil: // Annotate leaves out a unit that a domain passes on, for one
		s.show(messageInfo, "there is no unit that needs writing")
	}
	a.Edit = s.offer(c)
	return a, err
}

// rememberedChanges serves a client that wants the edits at every move of the
// cursor. It returns nil if the action has nothing to write.
func (w *workspace) rememberedChanges(f *file, data actionData) changes {
	if _, ok := f.model.edits[data]; !ok {
		f.model.edits[data], _ = w.changesOf(f, data)
	}
	return f.model.edits[data]
}

func (w *workspace) changesOf(f *file, data actionData) (c changes, err error) {
	m := f.model
	if data.Style != m.result.Style() { // the style is part of an analysis
		if m.restyled == nil {
			m.restyled = w.load(m.subject, data.Style)
		}
		m = m.restyled
	}
	if err := m.unwritable(); err != nil {
		return nil, err
	}
	var only []infer.Declaration
	if data.Name != "" {
		i := m.fileOf(f.id).declarationOf(data)
		if i < 0 {
			return nil, errOutdated
		}
		only = m.result.Declarations[i : i+1]
	}
	rewrites, err := m.result.Annotate(only...)
	for _, r := range rewrites {
		c.add(m.named(r.File), r.Edits...)
	}
	return c, err
}

// changes are the edits of some files.
type changes []documentEdit

func (c *changes) add(f *file, edits ...infer.Edit) {
	for _, e := range edits {
		if len(*c) == 0 || (*c)[len(*c)-1].Document.URI != f.uri {
			*c = append(*c, documentEdit{Document: versionedID{URI: f.uri}})
		}
		last := &(*c)[len(*c)-1]
		last.Edits = append(last.Edits, textEdit{f.rangeOf(e.Start, e.End), e.Text})
	}
}

// offer names the version of each buffer if the client can then refuse an edit that comes too late.
func (s *server) offer(c changes) *workspaceEdit {
	all := &workspaceEdit{Changes: map[string][]textEdit{}}
	for _, e := range c {
		if doc := s.document(e.Document.URI); doc.uri != "" {
			e.Document.Version = new(doc.version)
		}
		if s.client.Workspace.WorkspaceEdit.DocumentChanges {
			all.DocumentChanges = append(all.DocumentChanges, e)
		} else {
			all.Changes[e.Document.URI] = e.Edits
		}
	}
	return all
}
