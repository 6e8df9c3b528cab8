package warn

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// mixedMembers reports a product or a sum of the values of two members, where
// the model elsewhere takes both from one member, or where written fine counts
// say that it should. The subscripts may be decision variables:
//
//	weight[a] * count[a] + weight[b] * count[a] <= limit
//	start[i] + length[j] <= start[j] \/ start[j] + length[j] <= start[i]
//
// Two members are meant if an operand names both, as distance[i, j] and
// stock[t-1] do; if the mirror image stands beside it, as when two ratios are
// compared by multiplying across; and in the scalar product of two rows.
func (p *pass) mixedMembers() *rule {
	m := &members{pass: p, together: make(map[pairing][]source.Span)}
	return &rule{code: diag.MixedMembers, node: each(m.collect), done: m.judge}
}

// members is the state of mixedMembers.
type members struct {
	*pass
	together map[pairing][]source.Span // where it has one subscript
	mixes    []*mix
}

// A column is one dimension of an array.
type column struct {
	array *types.Object
	dim   int
}

// A pairing is two columns whose elements are multiplied or added.
type pairing struct {
	a, b column
	op   syntax.Op
}

// A mix is a place where a pairing has two subscripts.
type mix struct {
	pairing
	x, y     *syntax.Access
	s, t     syntax.Expr // their subscripts
	parent   syntax.Node // around the sum or product
	mirrored bool
}

func (m *members) collect(c *syntax.Chain) {
	op := syntax.OpOf(c)
	if isSum(c) {
		op = syntax.Add
	}
	if len(c.Links) > maxTerms || op != syntax.Mul && op != syntax.Add {
		return
	}
	elements := make([]*syntax.Access, 0, maxTerms)
	for _, link := range c.Links {
		if y, ok := uncoerced(link.X).(*syntax.Access); ok && (link.Op == op || link.Op == syntax.NoOp) && mayPair(y, op) {
			for _, x := range elements {
				m.pair(c, op, x, y)
			}
			elements = append(elements, y)
		}
	}
}

// mayPair leaves out sums of numbered elements, which follow no pattern: s[1] + d[2].
func mayPair(x *syntax.Access, op syntax.Op) bool {
	isNumbered := len(x.Subscripts) == 1 && isLiteral(x.Subscripts[0])
	return len(x.Subscripts) <= maxRank && (op == syntax.Mul || !isNumbered)
}

func (m *members) pair(c *syntax.Chain, op syntax.Op, x, y *syntax.Access) {
	a, b := m.ObjectOf(x.X), m.ObjectOf(y.X)
	isScalarProduct := op == syntax.Mul && len(x.Subscripts) > 1 && len(y.Subscripts) > 1 && syntax.Is[*syntax.Comprehension](m.parent())
	if a == nil || b == nil || a == b || isScalarProduct {
		return
	}
	if a.Ident.Start > b.Ident.Start {
		a, b, x, y = b, a, y, x
	}
	isTable := len(x.Subscripts) > 1 || len(y.Subscripts) > 1
	for i, s := range x.Subscripts {
		for j, t := range y.Subscripts {
			switch key := (pairing{column{a, i}, column{b, j}, op}); {
			case isTable && (isLiteral(s) || isLiteral(t)): // the number of a field
			case m.Same(s, t):
				m.together[key] = append(m.together[key], around(x, y))
			case !m.isMeant(c, key, s, t):
				this := &mix{pairing: key, x: x, y: y, s: s, t: t, parent: m.parent()}
				for _, other := range m.mixes[max(0, len(m.mixes)-copyDistance):] {
					if other.pairing == key && other.parent == this.parent && m.Same(s, other.t) && m.Same(t, other.s) {
						this.mirrored, other.mirrored = true, true
					}
				}
				m.mixes = append(m.mixes, this)
			}
		}
	}
}

// isMeant reports whether one of two elements has its own partner in the chain,
// or both subscripts are named by an operand, or by an element beside the chain.
func (m *members) isMeant(c *syntax.Chain, key pairing, s, t syntax.Expr) bool {
	is := func(l syntax.Link, col column, subscript syntax.Expr) bool {
		x, ok := uncoerced(l.X).(*syntax.Access)
		return ok && m.ObjectOf(x.X) == col.array && col.dim < len(x.Subscripts) && m.Same(x.Subscripts[col.dim], subscript)
	}
	namesBoth := func(l syntax.Link) bool {
		return m.mentions(l.X, withoutOffset(s)) && m.mentions(l.X, withoutOffset(t))
	}
	return slices.ContainsFunc(c.Links, func(l syntax.Link) bool { return is(l, key.a, t) || is(l, key.b, s) || namesBoth(l) }) ||
		flow.IsRelation(m.parent()) && slices.ContainsFunc(m.parent().(*syntax.Chain).Links, func(l syntax.Link) bool {
			return syntax.Is[*syntax.Access](syntax.Bare(l.X)) && namesBoth(l)
		})
}

// isFine reports whether written fine counts would cancel in a mix, but for a decision variable.
func (p *pass) isFine(x *mix) bool {
	first, second := p.Dimensions(x.x.X), p.Dimensions(x.y.X)
	if x.op != syntax.Mul || x.a.dim >= len(first) || x.b.dim >= len(second) {
		return false
	}
	d, e := first[x.a.dim], second[x.b.dim]
	return d.Fine*e.Fine < 0 && p.Same(d.Set, e.Set) && (p.TypeOf(x.s).Var || p.TypeOf(x.t).Var)
}

func (m *members) judge() {
	mixes := slices.DeleteFunc(m.mixes, func(x *mix) bool { return x.mirrored })
	apart := make(map[pairing]int)
	for _, x := range mixes {
		apart[x.pairing]++
	}
	var last source.Span
	for _, x := range mixes {
		together, at := m.together[x.pairing], around(x.x, x.y)
		if at != last && (len(together) >= apart[x.pairing] || m.isFine(x)) {
			last = at
			m.reportMix(x, together)
		}
	}
}

func (p *pass) reportMix(x *mix, together []source.Span) {
	verb := map[syntax.Op]string{syntax.Mul: "multiplied by", syntax.Add: "added to"}[x.op]
	f := p.report(around(x.x, x.y), "two members", "%s is %s %s", p.quote(x.x), verb, p.quote(x.y))
	if together != nil {
		f.Message += ", but elsewhere the two arrays have the same subscript"
		f.Note(together[0], "the same subscript")
	} else {
		f.Message += ", but their fine counts cancel only for the same subscript"
		f.Note(x.a.array.Declared.Span, "one fine count").Note(x.b.array.Declared.Span, "the other")
	}
	s, t := syntax.Bare(x.s), syntax.Bare(x.t)
	f.Fixes = []diag.Fix{p.replacing(t, s), p.replacing(s, t)}
	if x.x.Start > x.y.Start {
		slices.Reverse(f.Fixes) // the later subscript is the likelier slip
	}
}
