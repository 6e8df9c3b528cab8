package flow

// Where text may be inserted, so that a unit can be written at all.

import (
	"strconv"

	"mzu/internal/lang/syntax"
)

// IsOwn reports whether a piece of syntax lies in a file that mzu may write.
func (g *Graph) IsOwn(n syntax.Node) bool {
	f := g.Model.FileAt(n.Where().Start)
	return f != nil && f.Own
}

// CanAnnotate reports whether a unit may be inserted where q is declared.
func (g *Graph) CanAnnotate(q *Quantity) bool {
	return g.IsOwn(q.Ident) && !g.IsInString(q.Ident) && !q.plain && !g.plain[q] && g.UnseenBy(q) == ""
}

// TakesCast reports whether a cast could stand for an edge. A cast applies to
// each number of an expression, but not to its index sets.
func (g *Graph) TakesCast(e *Edge) bool {
	return !e.Index && e.Coercion == Unified && e.Path() == nil && g.IsOwn(e.At)
}

// IsCastable reports whether inference may cast an edge unasked. It casts none
// in a string, where other tools would take a comment for text.
func (g *Graph) IsCastable(e *Edge) bool {
	return g.TakesCast(e) && !g.IsInString(e.At) && !g.Functions[g.OwnerOf(e)].isUnknown()
}

// IsAtom reports whether an annotation that follows x applies to all of it.
func IsAtom(x syntax.Node) bool {
	switch x := x.(type) {
	case *syntax.Ident, *syntax.Lit, *syntax.Paren, *syntax.Access, *syntax.Select,
		*syntax.SetLit, *syntax.ArrayLit, *syntax.If, *syntax.Annotated:
		return true
	case *syntax.Call:
		return !x.Infix
	case *syntax.Comprehension:
		return !x.Call
	}
	return false
}

// Innermost returns the expression that gives x its value, where x only adds
// names, annotations or the generators of a call.
func Innermost(x syntax.Node) syntax.Node {
	for {
		switch n := x.(type) {
		case *syntax.Let:
			x = n.Body
		case *syntax.WithAnns:
			x = n.X
		case *syntax.Comprehension:
			if !n.Call {
				return x
			}
			x = n.Body
		default:
			return x
		}
	}
}

// NeedsNumber reports whether an edge gives a bare number the unit of its use.
func (g *Graph) NeedsNumber(e *Edge) bool {
	return e.From.IsBare() && g.PassesUnit(e)
}

// NumberAt returns where the bare number of an edge can be annotated, or nil if
// it is in a library, or a field of something that is not written out.
func (g *Graph) NumberAt(e *Edge) syntax.Node {
	if !g.IsOwn(e.At) {
		return nil
	}
	return fieldOf(e.At, e.Path())
}

// fieldOf returns the part of x that a path names, or nil if x is no literal.
func fieldOf(x syntax.Node, path *Path) syntax.Node {
	if path == nil {
		return x
	}
	if record, ok := syntax.Unparen(fieldOf(x, path.Outer)).(*syntax.RecordLit); ok {
		for i, f := range record.Fields {
			if f.Name != nil && f.Name.Name == path.Name || strconv.Itoa(i+1) == path.Name {
				return f.X
			}
		}
	}
	return nil
}
