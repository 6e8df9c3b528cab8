package flow

// A fine count is a basic unit of its own, called a token. The elements of
// `array[p of PRODUCT] of int@p` have a token for their position, which all
// arrays over PRODUCT share, so that whole arrays compare without renaming.
// A subscript replaces that by a token for the subscript, and a comprehension
// turns the token of each generator back into one for a position.

import (
	"slices"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/units"
)

// A Token is the fine count of one member of an enum.
type Token struct {
	Basic *units.Basic
	Enum  *types.Enum
	// Varies marks the token of a position, which differs from element to
	// element. Dim is its dimension, or -1 if it follows none.
	Varies bool
	Dim    int

	variable *types.Object // if the subscript is just a name
}

// A Replacement turns one token into another, or drops it if To is nil.
type Replacement struct{ From, To *Token }

// A binder is the p of `p of PRODUCT`. Its token is nil if it is faulty.
type binder struct {
	name  string
	token *Token
	dim   int
}

type tokenKey struct {
	enum      *types.Enum
	subscript syntax.Expr // nil for a position
	dim       int
}

// Position returns the token of an array's dim'th subscript, which is an e.
func (g *Graph) Position(e *types.Enum, dim int) *Token {
	key := tokenKey{enum: e, dim: dim}
	if g.tokens[key] == nil {
		t := &Token{Basic: units.New("each(" + e.Name + ")"), Enum: e, Varies: true, Dim: dim}
		g.tokens[key], g.Tokens[t.Basic] = t, t
	}
	return g.tokens[key]
}

// bindFine names a dimension of an array whose elements have the type elem.
func (l *lowerer) bindFine(name *syntax.Ident, index Type, dim int, elem *syntax.Type) {
	b := binder{name: name.Name, dim: dim}
	if namesPlace(elem, name.Name) {
		l.binders = append(l.binders, b)
		return
	}
	if index.Enum != nil {
		b.token = l.Position(index.Enum, dim)
	} else if index.Node != Wild {
		l.Faults.Add(name.Span, diag.BadUnit, "the fine count %q needs an index set that is an enum", name.Name)
	}
	l.binders = append(l.binders, b)
	l.WrittenFine = l.WrittenFine || l.function == nil || !l.function.IsBundled()
}

// token returns the token of a subscript, which it shares with those that are the same.
func (l *lowerer) token(e *types.Enum, subscript syntax.Node) *Token {
	key := tokenKey{enum: e, subscript: l.Info.Canonical(subscript)}
	if t := l.tokens[key]; t != nil {
		return t
	}
	t := &Token{Basic: units.New(l.Model.Text(syntax.Unparen(subscript).Where())), Enum: e, variable: l.Info.ObjectOf(subscript)}
	for name := range syntax.All[*syntax.Ident](subscript) {
		obj := l.Info.ObjectOf(name)
		l.tokensOf[obj] = append(l.tokensOf[obj], t)
	}
	l.tokens[key], l.Tokens[t.Basic] = t, t
	return t
}

// generalise turns the tokens of a comprehension's variables into positions.
func (l *lowerer) generalise(elem Type, x *syntax.Comprehension) nodes {
	var list []Replacement
	dim := 0
	for _, gen := range x.Generators {
		for _, name := range gen.Names {
			obj := l.Info.ObjectOf(name)
			for _, t := range l.tokensOf[obj] {
				if t.variable == obj {
					list = append(list, Replacement{t, l.Position(t.Enum, dim)})
				} else {
					list = append(list, Replacement{t, l.Position(t.Enum, -1)})
				}
			}
			dim++
		}
	}
	return l.substitute(elem, list, x)
}

// mayBeFine reports whether an array's elements can have fine counts.
// Inference gives none to a field.
func (l *lowerer) mayBeFine(elem Type) bool {
	return elem.hasUnit() || elem.Kind == types.Record && l.WrittenFine
}

func (l *lowerer) substitute(t Type, list []Replacement, at syntax.Node) nodes {
	if len(list) == 0 || !l.mayBeFine(t) {
		return t.nodes
	}
	l.Substs = append(l.Substs, list)
	return t.mapLeaves(func(leaf Type) ID {
		if !leaf.hasUnit() {
			return leaf.Node
		}
		return l.node(Node{Op: Subst, Arg: leaf.Node, Ref: int32(len(l.Substs) - 1), At: at})
	})
}

// Dropped returns the tokens that a Subst node drops from a written unit, with
// their powers. A token that is not written there becomes coarse instead.
func (g *Graph) Dropped(id ID) (dropped []units.Factor) {
	if n := &g.Nodes[id]; n.Op == Subst && g.Nodes[n.Arg].Op == Declared && g.WrittenAt(n.Arg) != nil {
		for _, r := range g.Substs[n.Ref] {
			if exp := powerOf(r.From.Basic, g.WrittenAt(n.Arg).Unit.Factors()); r.To == nil && exp != 0 {
				dropped = append(dropped, units.Factor{Basic: r.From.Basic, Exp: exp})
			}
		}
	}
	return dropped
}

// IsShared reports whether t means the same in every function.
func (t *Token) IsShared() bool { return t.Varies && !t.Enum.Generic }

// HasToken reports whether u holds a fine count, one that matches if match is
// not nil.
func (g *Graph) HasToken(u units.Unit, match func(*Token) bool) bool {
	return slices.ContainsFunc(u.Factors(), func(f units.Factor) bool {
		t := g.Tokens[f.Basic]
		return t != nil && (match == nil || match(t))
	})
}

// Coarsen replaces the fine counts in u by their enums' counts,
// except for those that keep accepts.
func (g *Graph) Coarsen(u units.Unit, keep func(*Token) bool) units.Unit {
	return g.Replace(u, func(t *Token) (*units.Basic, bool) { return t.Enum.Count, keep == nil || !keep(t) })
}

// Replace returns u with some tokens replaced, or dropped for a nil unit.
func (g *Graph) Replace(u units.Unit, replacement func(*Token) (*units.Basic, bool)) units.Unit {
	if !g.HasToken(u, nil) {
		return u
	}
	return swapBasics(u, func(b *units.Basic) *units.Basic {
		if t := g.Tokens[b]; t != nil {
			if other, ok := replacement(t); ok {
				return other
			}
		}
		return b
	})
}

// swapBasics returns u with each basic unit swapped for another, or dropped for nil.
func swapBasics(u units.Unit, swap func(*units.Basic) *units.Basic) units.Unit {
	var factors []units.Factor
	for _, f := range u.Factors() {
		if f.Basic = swap(f.Basic); f.Basic != nil {
			factors = append(factors, f)
		}
	}
	if result, err := units.Product(factors...); err == nil {
		return result
	}
	return u // two exponents near the limit would add up past it
}
