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
var mixedMembers = rule{diag.MixedMembers, func(p *pass) hooks {
	m := &members{pass: p, together: make(map[pairing]*agreement)}
	return hooks{chain: m.chain, done: m.done}
}}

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

// An agreement is the places where a pairing has one subscript.
type agreement struct {
	count int
	first source.Span
}

// A mix is a place where a pairing has two subscripts.
type mix struct {
	pairing
	x, y     *syntax.Access
	parent   syntax.Node // around the sum or product
	isFine   bool        // written fine counts would cancel, but for a decision variable
	mirrored bool
}

func (x *mix) subscripts() (s, t syntax.Expr) {
	return x.x.Subscripts[x.a.dim], x.y.Subscripts[x.b.dim]
}

type members struct {
	*pass
	together map[pairing]*agreement
	mixes    []mix
}

func (m *members) chain(c *syntax.Chain) {
	if len(c.Links) > maxTerms || c.Links[1].Op != syntax.Mul && !isSum(c) {
		return
	}
	op := syntax.Mul
	if isSum(c) {
		op = syntax.Add
	}
	elements := make([]*syntax.Access, 0, maxTerms)
	for _, link := range c.Links {
		if x, ok := uncoerced(link.X).(*syntax.Access); ok && (link.Op == op || link.Op == syntax.NoOp) && mayPair(x, op) {
			elements = append(elements, x)
		}
	}
	for j, y := range elements {
		for _, x := range elements[:j] {
			m.pair(c, op, x, y)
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
	if a == nil || b == nil || a == b {
		return
	}
	if a.Ident.Start > b.Ident.Start {
		a, b, x, y = b, a, y, x
	}
	if _, inLoop := m.parent().(*syntax.Comprehension); inLoop && op == syntax.Mul && len(x.Subscripts) > 1 && len(y.Subscripts) > 1 {
		return
	}
	isTable := len(x.Subscripts) > 1 || len(y.Subscripts) > 1
	for i, s := range x.Subscripts {
		for j, t := range y.Subscripts {
			switch key := (pairing{column{a, i}, column{b, j}, op}); {
			case isTable && (isLiteral(s) || isLiteral(t)): // the number of a field
			case m.Same(s, t):
				if m.together[key] == nil {
					m.together[key] = &agreement{first: around(x, y)}
				}
				m.together[key].count++
			case !m.isMeant(c, key, s, t):
				m.add(mix{pairing: key, x: x, y: y, parent: m.parent()})
			}
		}
	}
}

// isMeant reports whether one of two elements has its own partner in the chain,
// or both subscripts are named by an operand, or by an element beside the chain.
func (m *members) isMeant(c *syntax.Chain, key pairing, s, t syntax.Expr) bool {
	has := func(col column, subscript syntax.Expr) bool {
		return slices.ContainsFunc(c.Links, func(l syntax.Link) bool {
			x, ok := uncoerced(l.X).(*syntax.Access)
			return ok && m.ObjectOf(x.X) == col.array && col.dim < len(x.Subscripts) && m.Same(x.Subscripts[col.dim], subscript)
		})
	}
	namesBoth := func(l syntax.Link) bool {
		return m.mentions(l.X, withoutOffset(s)) && m.mentions(l.X, withoutOffset(t))
	}
	if has(key.a, t) || has(key.b, s) || slices.ContainsFunc(c.Links, namesBoth) {
		return true
	}
	outer, ok := m.parent().(*syntax.Chain)
	return ok && flow.IsRelation(outer) && slices.ContainsFunc(outer.Links, func(l syntax.Link) bool {
		_, isElement := syntax.Bare(l.X).(*syntax.Access)
		return isElement && namesBoth(l)
	})
}

func (m *members) add(x mix) {
	s, t := x.subscripts()
	for i := max(0, len(m.mixes)-copyDistance); i < len(m.mixes); i++ {
		other := &m.mixes[i]
		if u, v := other.subscripts(); other.pairing == x.pairing && other.parent == x.parent && m.Same(s, v) && m.Same(t, u) {
			x.mirrored, other.mirrored = true, true
		}
	}
	if first, second := m.Dimensions(x.x.X), m.Dimensions(x.y.X); x.op == syntax.Mul && x.a.dim < len(first) && x.b.dim < len(second) {
		d, e := first[x.a.dim], second[x.b.dim]
		x.isFine = d.Fine*e.Fine < 0 && m.Same(d.Set, e.Set) && (m.TypeOf(s).Var || m.TypeOf(t).Var)
	}
	m.mixes = append(m.mixes, x)
}

func (m *members) done(*lowered) {
	mixes := slices.DeleteFunc(m.mixes, func(x mix) bool { return x.mirrored })
	apart := make(map[pairing]int)
	for _, x := range mixes {
		apart[x.pairing]++
	}
	var last source.Span
	for _, x := range mixes {
		together, at := m.together[x.pairing], around(x.x, x.y)
		if at == last || !x.isFine && (together == nil || together.count < apart[x.pairing]) {
			continue
		}
		last = at
		m.reportMix(x, together)
	}
}

func (m *members) reportMix(x mix, together *agreement) {
	verb := "multiplied by"
	if x.op == syntax.Add {
		verb = "added to"
	}
	f := m.report(around(x.x, x.y), "two members", "%s is %s %s", m.quote(x.x), verb, m.quote(x.y))
	if together != nil {
		f.Message += ", but elsewhere the two arrays have the same subscript"
		f.Note(together.first, "the same subscript")
	} else {
		f.Message += ", but their fine counts cancel only for the same subscript"
		f.Note(x.a.array.Declared.Span, "one fine count").Note(x.b.array.Declared.Span, "the other")
	}
	first, second := x.subscripts()
	if first, second = syntax.Bare(first), syntax.Bare(second); first.Where().Start > second.Where().Start {
		first, second = second, first
	}
	f.Fixes = []diag.Fix{m.replacing(second, first), m.replacing(first, second)}
}
