package flow

// A fine count is a basic unit of its own, called a token. The elements of
// `array[p of PRODUCT] of int@p` have a token for their position, which all
// arrays over PRODUCT share, so that whole arrays compare without renaming.
// A subscript replaces that by a token for the subscript, and a comprehension
// turns the token of each generator back into one for a position.

import (
	"fmt"
	"strconv"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/units"
)

// A Token is the fine count of one member of an enum.
type Token struct {
	Basic *units.Basic
	Enum  *Enum
	// Varies marks the token of a position, which differs from element to
	// element. Dim is its dimension, or -1 if it follows none.
	Varies bool
	Dim    int

	variable *binding // if the subscript is just a name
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
	enum      *Enum
	subscript string
}

// Position returns the token of an array's dim'th subscript, which is an e.
func (g *Graph) Position(e *Enum, dim int) *Token {
	t := e.positions[dim]
	if t == nil {
		t = &Token{Basic: units.New("each(" + e.Name + ")"), Enum: e, Varies: true, Dim: dim}
		if e.positions == nil {
			e.positions = make(map[int]*Token)
		}
		e.positions[dim], g.Tokens[t.Basic] = t, t
	}
	return t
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
	l.WrittenFine = l.WrittenFine || l.function == nil || !l.function.bundled
}

// identity returns a key that two expressions share if they have the same
// structure and their names the same bindings, and the locals that x names.
func (l *lowerer) identity(x syntax.Node) (key []byte, names []*binding) {
	syntax.Inspect(x, func(n syntax.Node) bool {
		switch n := n.(type) {
		case *syntax.Paren, *syntax.Annotated:
			return true
		case *syntax.Unit:
			return false
		case *syntax.Ident:
			key = append(key, n.Name...)
			if b := l.locals[n.Name]; b != nil {
				key = strconv.AppendInt(append(key, '#'), int64(b.serial), 10)
				names = append(names, b)
			}
		case *syntax.Lit:
			key = append(key, n.Text...)
		case *syntax.Unary:
			key = append(key, n.Op.String()...)
		case *syntax.Chain:
			for _, link := range n.Links {
				key = append(key, '(', byte(link.Op))
			}
		case *syntax.Call:
			key = fmt.Appendf(key, "%s(%d", n.Name.Name, len(n.Args))
		case *syntax.Select:
			key = append(append(key, '.'), n.Name.Name...)
		default:
			key = fmt.Appendf(key, "%T", n)
		}
		key = append(key, ' ')
		return true
	})
	return key, names
}

// token returns the token of a subscript, which it shares with identical ones.
func (l *lowerer) token(e *Enum, subscript syntax.Node) *Token {
	key, names := l.identity(subscript)
	if t := l.tokens[tokenKey{e, string(key)}]; t != nil {
		return t
	}
	t := &Token{Basic: units.New(l.Model.Text(Unparen(subscript).Where())), Enum: e}
	if _, ok := Unparen(subscript).(*syntax.Ident); ok && len(names) == 1 {
		t.variable = names[0]
	}
	for _, b := range names {
		b.tokens = append(b.tokens, t)
	}
	l.tokens[tokenKey{e, string(key)}], l.Tokens[t.Basic] = t, t
	return t
}

// generalise turns the tokens of a comprehension's variables into positions.
func (l *lowerer) generalise(elem Type, variables []*binding, at syntax.Node) Type {
	var list []Replacement
	for dim, b := range variables {
		for _, t := range b.tokens {
			if t.variable == b {
				list = append(list, Replacement{t, l.Position(t.Enum, dim)})
			} else {
				list = append(list, Replacement{t, l.Position(t.Enum, -1)})
			}
		}
	}
	return l.substitute(elem, list, at)
}

// mayBeFine reports whether an array's elements can have fine counts.
// Inference gives none to a field.
func (l *lowerer) mayBeFine(elem Type) bool {
	return elem.Node.HasUnit() || elem.Kind == Record && l.WrittenFine
}

func (l *lowerer) substitute(t Type, list []Replacement, at syntax.Node) Type {
	if len(list) == 0 || !l.mayBeFine(t) {
		return t
	}
	l.Substs = append(l.Substs, list)
	return t.mapLeaves(func(leaf Type) Type {
		if !leaf.Node.HasUnit() {
			return leaf
		}
		return leaf.withNode(l.node(Node{Op: Subst, Arg: leaf.Node, Ref: int32(len(l.Substs) - 1), At: at}))
	})
}

// Dropped returns the tokens that a Subst node drops from a written unit, with
// their powers. A token that is not written there becomes coarse instead.
func (g *Graph) Dropped(id ID) []units.Factor {
	n := &g.Nodes[id]
	arg := &g.Nodes[n.Arg]
	if n.Op != Subst || arg.Op != Declared || g.Quantities[arg.Ref].Written == nil {
		return nil
	}
	var dropped []units.Factor
	for _, r := range g.Substs[n.Ref] {
		for _, f := range g.Quantities[arg.Ref].Written.Unit.Factors() {
			if r.To == nil && f.Basic == r.From.Basic {
				dropped = append(dropped, f)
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
	for _, f := range u.Factors() {
		if t := g.Tokens[f.Basic]; t != nil && (match == nil || match(t)) {
			return true
		}
	}
	return false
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
	var factors []units.Factor
	for _, f := range u.Factors() {
		if t := g.Tokens[f.Basic]; t != nil {
			if b, ok := replacement(t); ok {
				f.Basic = b
			}
		}
		if f.Basic != nil {
			factors = append(factors, f)
		}
	}
	result, err := units.Product(factors...)
	if err != nil {
		return u // two exponents near the limit would add up past it
	}
	return result
}
