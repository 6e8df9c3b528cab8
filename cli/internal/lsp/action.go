package lsp

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/sourcegraph/jsonrpc2"

	"mzu/infer"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/unittable"
)

const (
	kindWriteOne = "refactor.rewrite"
	kindWriteAll = "source.writeUnits"

	titleWriteAll = "Write all units"

	// maxOffers keeps a large selection from filling the menu with its declarations or its faults.
	maxOffers = 8
)

// Annotate leaves out a unit that a domain passes on, for one.
var errNothingToWrite = errors.New("there is no unit that needs writing")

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

func (s *server) codeActions(p codeActionParams) ([]codeAction, error) {
	actions := []codeAction{}
	doc := s.analysed(p.Document)
	if doc == nil || doc.current == nil {
		return actions, nil
	}
	if wants(p.Context.Only, kindQuickFix) {
		actions = append(actions, s.quickFixes(doc, p.Range)...)
	}
	if isData(doc.path) || s.outdates(doc.current.model) {
		return actions, nil
	}
	can := s.client.TextDocument.CodeAction
	if err := doc.current.model.unwritable(); err != nil {
		// Nobody needs to be told who has not asked for this very action.
		if len(p.Context.Only) == 0 || !wants(p.Context.Only, kindWriteAll) {
			return actions, nil
		} else if !can.DisabledSupport {
			s.show(messageWarning, err.Error())
			return actions, nil
		}
		return append(actions, codeAction{Title: titleWriteAll, Kind: kindWriteAll, Disabled: &disabled{err.Error()}}), nil
	}
	lazy := !s.client.takesActions() || can.DataSupport && slices.Contains(can.ResolveSupport.Properties, "edit")
	for _, a := range s.offers(doc.current, p.Range) {
		if !wants(p.Context.Only, a.Kind) {
			continue
		}
		if !lazy {
			if a.Edit, a.Data = s.rememberedEdit(doc.current, *a.Data), nil; a.Edit == nil {
				continue
			}
		}
		actions = append(actions, a)
	}
	return actions, nil
}

// wants reports whether a kind is one of those asked for, or a refinement of one.
func wants(only []string, kind string) bool {
	return len(only) == 0 || slices.ContainsFunc(only, func(k string) bool { return k == "" || strings.HasPrefix(kind+".", k+".") })
}

// offers returns, without their edits, an action for each declaration on the selected lines and one for all.
func (w *workspace) offers(f *file, selection textRange) []codeAction {
	var selected []infer.Declaration
	anyUnwritten := w.config.Strict // which wants units on numbers too
	for _, d := range f.model.result.Declarations {
		if home := f.model.fileAt(d.Span); !d.Written && home != nil && home.Own {
			anyUnwritten = true
			line := home.rangeOf(d.Start, d.Start).Start.Line
			if home == f && selection.Start.Line <= line && line <= selection.End.Line && len(selected) < maxOffers {
				selected = append(selected, d)
			}
		}
	}
	if !anyUnwritten {
		return nil
	}
	var actions []codeAction
	styles := w.stylesFor(f.model)
	for _, d := range selected {
		for _, style := range styles {
			written := "@" + unittable.Atom(d.Unit)
			if style == infer.Comments {
				written = "/*" + written + "*/"
			}
			data := &actionData{f.uri, style, d.Name, d.Start, d.Unit}
			actions = append(actions, codeAction{Title: fmt.Sprintf("Write %s on %s", written, d.Name), Kind: kindWriteOne, Data: data})
		}
	}
	for _, style := range styles {
		title := titleWriteAll
		if style == infer.Comments {
			title += " as comments"
		}
		actions = append(actions, codeAction{Title: title, Kind: kindWriteAll, Data: &actionData{URI: f.uri, Style: style}})
	}
	return actions
}

// stylesFor leaves the choice to the user if neither the model nor the configuration has made it.
func (w *workspace) stylesFor(m *model) []infer.Style {
	if m.styles == nil {
		m.styles = []infer.Style{m.result.Style()}
		if w.config.Style == "" && !slices.ContainsFunc(m.result.Files, hasUnits) {
			m.styles = []infer.Style{infer.Inline, infer.Comments}
		}
	}
	return m.styles
}

func hasUnits(f infer.File) bool {
	if !f.Own {
		return false
	}
	src, err := new(source.Set).Add(f.Name, []byte(f.Text))
	return err == nil && len(syntax.Parse(src).Marks) > 0
}

// rememberedEdit serves a client that wants the edits at every move of the
// cursor. It returns nil if the action has nothing to write.
func (s *server) rememberedEdit(f *file, data actionData) *workspaceEdit {
	edit, ok := f.model.edits[data]
	if !ok {
		edit, _ = s.edit(f, data)
		f.model.edits[data] = edit
	}
	return edit
}

func (s *server) resolve(a codeAction) (codeAction, error) {
	if a.Edit != nil {
		return a, nil
	} else if a.Data == nil || a.Data.Style != infer.Inline && a.Data.Style != infer.Comments {
		return a, failure(jsonrpc2.CodeInvalidParams, "the action is not one of mzu's")
	}
	s.refresh()
	doc := s.document(a.Data.URI)
	if doc == nil || doc.current == nil {
		return a, outdatedAction()
	}
	edit, err := s.edit(doc.current, *a.Data)
	switch {
	case err != nil && err != errNothingToWrite:
		return a, err
	case a.Data.Name == "":
		s.show(messageInfo, doc.current.model.summary(edit != nil))
	case edit == nil:
		s.show(messageInfo, err.Error())
	}
	a.Edit = cmp.Or(edit, new(workspaceEdit))
	return a, nil
}

func outdatedAction() error {
	return failure(codeContentModified, "the model has changed since the action was offered")
}

func (s *server) edit(f *file, data actionData) (*workspaceEdit, error) {
	m := s.inStyle(f.model, data.Style)
	if m.err != nil {
		return nil, m.err
	} else if err := m.unwritable(); err != nil {
		return nil, err
	}
	var only []infer.Declaration
	if data.Name != "" {
		i := m.fileOf(f.id).declarationOf(data)
		if i < 0 {
			return nil, outdatedAction()
		}
		only = m.result.Declarations[i : i+1]
	}
	rewrites, err := m.result.Annotate(only...)
	if err != nil {
		return nil, err
	} else if len(rewrites) == 0 {
		return nil, errNothingToWrite
	}
	return s.workspaceEdit(m, rewrites), nil
}

// inStyle returns m or, as the style is part of an analysis, a second one of the same text.
func (w *workspace) inStyle(m *model, style infer.Style) *model {
	if style == m.result.Style() {
		return m
	}
	if m.restyled == nil {
		m.restyled = w.load(m.subject, style)
	}
	return m.restyled
}

// workspaceEdit names the version of each buffer if the client can then refuse an edit that comes too late.
func (s *server) workspaceEdit(m *model, rewrites []infer.Rewrite) *workspaceEdit {
	all := &workspaceEdit{Changes: map[string][]textEdit{}}
	for _, r := range rewrites {
		f := m.fileAt(infer.Span{File: r.File})
		var edits []textEdit
		for _, e := range r.Edits {
			edits = append(edits, textEdit{f.rangeOf(e.Start, e.End), e.Text})
		}
		if !s.client.Workspace.WorkspaceEdit.DocumentChanges {
			all.Changes[f.uri] = edits
			continue
		}
		id := versionedID{URI: f.uri}
		if doc := s.document(f.uri); doc != nil {
			id.Version = new(doc.version)
		}
		all.DocumentChanges = append(all.DocumentChanges, documentEdit{id, edits})
	}
	return all
}
