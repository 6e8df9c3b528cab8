package warn

// A slip of copy and paste leaves one name where its like should be: i for j,
// where both run over the jobs.

import (
	"fmt"
	"slices"
	"sort"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// maxNearby is how many of the innermost locals are candidates for a name.
const maxNearby = 24

// nearby returns the locals that can be named at a place, innermost first.
func (w *walker) nearby(at syntax.Node) []*types.Object {
	var names []*types.Object
	for l := range w.Visible(at.Where().Start) {
		if names = append(names, l); len(names) == maxNearby {
			break
		}
	}
	return names
}

// usesIn returns the uses of a local within a node.
func usesIn(local *types.Object, n syntax.Node) []*syntax.Ident {
	uses := local.Local.Uses
	from := func(p source.Pos) int {
		return sort.Search(len(uses), func(i int) bool { return uses[i].Start >= p })
	}
	return uses[from(n.Where().Start):from(n.Where().End)]
}

// areAlike reports whether two names are loop variables over related sets, or
// are declared with one type.
func (w *walker) areAlike(a, b *types.Object) bool {
	switch {
	case a == b:
		return false
	case a.LoopsOver() != nil && b.LoopsOver() != nil:
		return w.suits(a, w.Over(b.LoopsOver()))
	case a.Declared == nil || b.Declared == nil || !isSameSort(a.Declared, b.Declared):
		return false
	}
	return w.Same(a.Declared.Domain, b.Declared.Domain)
}

// isSameSort reports whether two types differ at most in domains and index sets.
func isSameSort(a, b *syntax.Type) bool {
	if a.Elem != nil && b.Elem != nil {
		return a.Kind == b.Kind && a.Var == b.Var && len(a.Indexes) == len(b.Indexes) && isSameSort(a.Elem, b.Elem)
	}
	isInteger := func(t *syntax.Type) bool { return t.Kind == syntax.IntType || t.Kind == syntax.DomainType }
	return a.Var == b.Var && a.Name == b.Name && (a.Kind == b.Kind || isInteger(a) && isInteger(b))
}

// varying returns the fix that makes a copy differ from its original, if just
// one of its names has a like that it does not use.
func (p *pass) varying(copied syntax.Expr) []diag.Fix {
	var fixes []diag.Fix
	names := p.nearby(copied)
	for _, old := range names {
		for _, like := range names {
			if uses := usesIn(old, copied); len(uses) > 0 && len(usesIn(like, copied)) == 0 && p.areAlike(old, like) {
				fixes = append(fixes, p.renaming(like, uses...)...)
			}
		}
	}
	if len(fixes) > 1 {
		return nil
	}
	return fixes
}

// renamingEach returns a fix for each of the last few uses of a name, the last first.
func (p *pass) renamingEach(by *types.Object, uses []*syntax.Ident) []diag.Fix {
	var fixes []diag.Fix
	for _, use := range slices.Backward(uses[max(0, len(uses)-maxFixes):]) {
		for _, fix := range p.renaming(by, use) {
			line, column := p.model.FileAt(use.Start).Source.Position(use.Start)
			fix.Title += fmt.Sprintf(" at %d:%d", line, column)
			fixes = append(fixes, fix)
		}
	}
	return fixes
}

// renaming returns the one fix that writes a local in the place of some uses of
// a name, or none if the local is hidden at any of them.
func (p *pass) renaming(by *types.Object, uses ...*syntax.Ident) []diag.Fix {
	fix := diag.Fix{Title: p.replacing(uses[0], by.Ident).Title}
	for _, use := range uses {
		if !slices.Contains(p.nearby(use), by) {
			return nil
		}
		fix.Edits = append(fix.Edits, source.Edit{Span: use.Span, Text: p.plain(by.Ident)})
	}
	return []diag.Fix{fix}
}
