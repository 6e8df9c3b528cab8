package types

import (
	"slices"
	"strconv"

	"mzu/internal/lang/syntax"
)

// Same reports whether two expressions surely have one value, because they are
// written alike. a < b is like b > a, and a = b like b = a.
func (in *Info) Same(a, b syntax.Expr) bool {
	return comparison{in, phrase{x: a}, phrase{x: b}}.same(a, b)
}

// A phrase is an expression, in which one name may be left blank.
type phrase struct {
	x     syntax.Expr
	blank *syntax.Ident // or nil
}

// Canonical returns one expression for all that are the Same as x, to be the key of a map.
func (in *Info) Canonical(x syntax.Node) syntax.Expr {
	if obj := in.ObjectOf(x); obj != nil {
		return obj.Ident
	}
	return in.firstLike(phrase{x: syntax.Bare(x)}).x
}

// Phrase is like Canonical for x with one name left blank, and takes locals of one
// spelling for the same. So the a of a[i] <= n has the phrase of the b of b[i] <= n in another loop.
func (in *Info) Phrase(x syntax.Node, blank *syntax.Ident) *syntax.Ident {
	if syntax.Bare(x) == nil { // an item or a type, which is like no other
		return blank
	}
	return in.firstLike(phrase{syntax.Bare(x), blank}).blank
}

func (in *Info) firstLike(p phrase) phrase {
	const maxAlike = 16 // that differ only in their operators
	var key []byte
	for n := range syntax.All[syntax.Expr](p.x) {
		switch n := n.(type) {
		case *syntax.Call:
			key = append(key, n.Name.Name...)
		case *syntax.Select:
			key = append(key, n.Name.Name...)
		case *syntax.Lit:
			key = append(append(key, n.Text...), ' ')
		case *syntax.Ident:
			if obj := in.ObjectOf(n); n == p.blank {
				key = append(key, '?')
			} else if p.blank != nil {
				key = append(key, n.Name...)
			} else if obj != nil && !p.x.Where().Contains(obj.Ident.Span) {
				key = append(strconv.AppendInt(append(key, '#'), int64(obj.Index), 10), ' ')
			}
		}
	}
	alike := in.written[string(key)]
	if i := slices.IndexFunc(alike, func(q phrase) bool { return p == q || comparison{in, p, q}.same(p.x, q.x) }); i >= 0 {
		return alike[i]
	}
	if in.written == nil {
		in.written = make(map[string][]phrase)
	}
	in.written[string(key)] = append(alike[max(0, len(alike)-maxAlike):], p)
	return p
}

// A comparison knows its two whole expressions, as each may declare locals of its own.
type comparison struct {
	*Info
	left, right phrase
}

func (c comparison) same(a, b syntax.Expr) bool {
	if differInUnit(a, b) {
		return false
	}
	b = syntax.Bare(b)
	switch a := syntax.Bare(a).(type) {
	case nil:
		return b == nil
	case *syntax.Ident:
		b, ok := b.(*syntax.Ident)
		return ok && c.sameName(a, b)
	case *syntax.Lit:
		b, ok := b.(*syntax.Lit)
		return ok && a.Text == b.Text && a.Kind != syntax.AnonymousLit
	case *syntax.Unary:
		b, ok := b.(*syntax.Unary)
		return ok && a.Op == b.Op && c.same(a.X, b.X)
	case *syntax.Chain:
		b, ok := b.(*syntax.Chain)
		return ok && c.sameChain(a.Links, b.Links)
	case *syntax.Range:
		b, ok := b.(*syntax.Range)
		return ok && a.OpenLo == b.OpenLo && a.OpenHi == b.OpenHi && c.same(a.Lo, b.Lo) && c.same(a.Hi, b.Hi)
	case *syntax.Call:
		b, ok := b.(*syntax.Call)
		return ok && a.Name.Name == b.Name.Name && slices.EqualFunc(a.Args, b.Args, c.sameField) && !c.isFresh(a)
	case *syntax.Access:
		b, ok := b.(*syntax.Access)
		return ok && c.all(a.Subscripts, b.Subscripts) && c.same(a.X, b.X)
	case *syntax.Select:
		b, ok := b.(*syntax.Select)
		return ok && a.Name.Name == b.Name.Name && c.same(a.X, b.X)
	case *syntax.SetLit:
		b, ok := b.(*syntax.SetLit)
		return ok && c.all(a.Elems, b.Elems)
	case *syntax.ArrayLit:
		b, ok := b.(*syntax.ArrayLit)
		return ok && a.Dims == 1 && b.Dims == 1 && a.Keys == nil && b.Keys == nil && c.all(a.Elems, b.Elems)
	case *syntax.If:
		b, ok := b.(*syntax.If)
		return ok && c.all(a.Conds, b.Conds) && c.all(a.Thens, b.Thens) && c.same(a.Else, b.Else)
	case *syntax.Comprehension:
		b, ok := b.(*syntax.Comprehension)
		return ok && a.Set == b.Set && c.same(a.Body, b.Body) && c.all(a.Keys, b.Keys) &&
			slices.EqualFunc(a.Generators, b.Generators, c.sameGenerator)
	}
	return false // a let, for one, may make a new variable each time
}

func (c comparison) all(a, b []syntax.Expr) bool { return slices.EqualFunc(a, b, c.same) }

func (c comparison) sameName(a, b *syntax.Ident) bool {
	if a == c.left.blank || b == c.right.blank {
		return a == c.left.blank && b == c.right.blank
	} else if a.Name != b.Name || c.left.blank != nil {
		return a.Name == b.Name
	}
	x, y := c.ObjectOf(a), c.ObjectOf(b)
	return x == y || x != nil && y != nil && x.Local != nil && c.left.x.Where().Contains(x.Ident.Span) && c.right.x.Where().Contains(y.Ident.Span)
}

func (c comparison) sameChain(a, b []syntax.Link) bool {
	if slices.EqualFunc(a, b, func(x, y syntax.Link) bool { return x.Op == y.Op && c.same(x.X, y.X) }) {
		return true
	}
	return len(a) == 2 && len(b) == 2 && mirrors[a[1].Op] == b[1].Op && c.same(a[0].X, b[1].X) && c.same(a[1].X, b[0].X)
}

// mirrors are the comparisons that hold with the operands exchanged.
var mirrors = [syntax.Default + 1]syntax.Op{
	syntax.Equal: syntax.Equal, syntax.Less: syntax.Greater, syntax.LessEq: syntax.GreaterEq,
	syntax.NotEqual: syntax.NotEqual, syntax.Greater: syntax.Less, syntax.GreaterEq: syntax.LessEq,
}

func (c comparison) sameField(a, b syntax.Field) bool {
	return sameSpelling(a.Name, b.Name) && c.same(a.X, b.X)
}

func (c comparison) sameGenerator(a, b syntax.Generator) bool {
	return a.Assign == b.Assign && slices.EqualFunc(a.Names, b.Names, sameSpelling) && c.same(a.X, b.X) && c.same(a.Where, b.Where)
}

func sameSpelling(a, b *syntax.Ident) bool {
	return a == b || a != nil && b != nil && a.Name == b.Name
}

// differInUnit tells 1@hour from 1@minute, and from a bare 1, which may be either.
func differInUnit(a, b syntax.Expr) bool {
	return !slices.EqualFunc(unitOfNumber(a), unitOfNumber(b), func(p, q syntax.UnitFactor) bool {
		return p.Power == q.Power && p.Name.Name == q.Name.Name
	})
}

func unitOfNumber(x syntax.Expr) []syntax.UnitFactor {
	if annotated, ok := x.(*syntax.Annotated); ok && !annotated.Cast {
		if _, isNumber := syntax.Bare(x).(*syntax.Lit); isNumber {
			return annotated.Unit.Factors
		}
	}
	return nil
}

// isFresh reports whether each call may give another value.
func (in *Info) isFresh(call *syntax.Call) bool {
	switch call.Name.Name {
	case "uniform", "uniform_on_restart", "normal", "lognormal", "bernoulli", "binomial", "poisson", "exponential",
		"gamma", "weibull", "cauchy", "chisquared", "tdistribution", "fdistribution", "discrete_distribution":
		return true
	}
	fn := in.Function(call)
	if fn == nil || fn.Result.Kind == syntax.BoolType {
		return false
	}
	let, ok := syntax.Bare(fn.Body).(*syntax.Let)
	return ok && slices.ContainsFunc(let.Items, func(item syntax.Item) bool {
		d, ok := item.(*syntax.Decl)
		return ok && d.Value == nil
	})
}
