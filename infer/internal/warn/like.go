package warn

// A slip of copy and paste leaves one name where its like should be: i for j,
// where both run over the jobs.

import (
	"fmt"
	"slices"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// maxNearby is how many of the innermost locals are candidates for a name.
const maxNearby = 24

// nearby returns the locals that can be named at a place, innermost first.
func (p *pass) nearby(at syntax.Node) (locals []*types.Object) {
	for l := range p.Visible(at.Where().Start) {
		if locals = append(locals, l); len(locals) == maxNearby {
			break
		}
	}
	return locals
}

// usesIn returns the uses of a local within a node.
func usesIn(local *types.Object, n syntax.Node) []*syntax.Ident {
	return syntax.Within(local.Local.Uses, n)
}

func isUsedIn(local *types.Object, n syntax.Node) bool { return len(usesIn(local, n)) > 0 }

// areAlike reports whether two names are loop variables over related sets, or
// are declared with one type.
func (p *pass) areAlike(a, b *types.Object) bool {
	if a.LoopsOver() != nil && b.LoopsOver() != nil {
		return a != b && p.suits(a, p.Over(b.LoopsOver()))
	}
	return a != b && isSameSort(a.Declared, b.Declared) && p.Same(a.Declared.Domain, b.Declared.Domain)
}

// isSameSort reports whether there are two types, and they differ at most in domains and index sets.
func isSameSort(a, b *syntax.Type) bool {
	if a == nil || b == nil || a.Var != b.Var {
		return false
	}
	if a.Elem != nil && b.Elem != nil {
		return a.Kind == b.Kind && len(a.Indexes) == len(b.Indexes) && isSameSort(a.Elem, b.Elem)
	}
	isInteger := func(t *syntax.Type) bool { return t.Kind == syntax.IntType || t.Kind == syntax.DomainType }
	return a.Name == b.Name && (a.Kind == b.Kind || isInteger(a) && isInteger(b))
}

// likeUsedTwice returns the uses in body of a name like v, if it has several.
func (p *pass) likeUsedTwice(v *types.Object, body syntax.Expr) []*syntax.Ident {
	for _, like := range p.nearby(body) {
		if uses := usesIn(like, body); len(uses) > 1 && p.areAlike(v, like) {
			return uses
		}
	}
	return nil
}

// varying returns the fix that makes a copy differ from its original, if just
// one of its names has a like that it does not use.
func (p *pass) varying(copied syntax.Expr) (fixes []diag.Fix) {
	names := p.nearby(copied)
	for _, old := range names {
		for _, like := range names {
			if isUsedIn(old, copied) && !isUsedIn(like, copied) && p.areAlike(old, like) {
				fixes = append(fixes, p.renaming(like, usesIn(old, copied)...)...)
			}
		}
	}
	if len(fixes) > 1 {
		return nil
	}
	return fixes
}

// suggestLike says that a local may be meant for one of some uses of its like,
// with a fix for each of the last few, the last first.
func (p *pass) suggestLike(f *diag.Fault, meant *types.Object, uses []*syntax.Ident) {
	f.Message += ", while " + uses[0].Name + " is used more than once"
	f.Note(uses[len(uses)-1].Span, "%s may be meant here", meant.Ident.Name)
	for _, use := range slices.Backward(uses[max(0, len(uses)-maxFixes):]) {
		for _, fix := range p.renaming(meant, use) {
			line, column := p.Model.FileAt(use.Start).Source.Position(use.Start)
			fix.Title += fmt.Sprintf(" at %d:%d", line, column)
			f.Fixes = append(f.Fixes, fix)
		}
	}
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
