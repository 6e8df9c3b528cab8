package stated

import (
	"math"
	"math/big"
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
)

// A Clash is a place where two stated scales meet with no factor, or with the wrong one.
type Clash struct {
	Value, Other Side
	Factor       *big.Rat // from the scale of Value to that of Other; nil if none is fixed
	Found        float64  // the factor that the model has in its place
	Wrong        bool     // Found is meant as the factor
	Meeting      Meeting
	Mends        []Mend // the best first
}

// A Meeting tells where two scales meet.
type Meeting uint8

const (
	AsEquals  Meeting = iota // in a sum, a comparison, a call or a definition
	InProduct                // as a time and a cost per hour do
	InText                   // a value and the text that is printed with it
	InName                   // of a constant such as kg_per_tonne
)

// A Side is an expression with its stated scale.
type Side struct {
	At     syntax.Node
	Unit   string
	Origin *Statement
}

// A Mend is the factors that make the scales of a clash agree.
type Mend []Conversion

// A Conversion is an expression and the number by which to multiply it.
type Conversion struct {
	At      syntax.Node
	Factor  *big.Rat
	Replace *flow.Edge // the number that Factor is to take the place of, or nil
}

// A term is one of the things that must have one scale.
type term struct {
	*value
	at    syntax.Node
	node  flow.ID
	fixed bool // no factor can be written on it, as it is a declaration or a text
}

func (t term) side() Side { return Side{t.at, t.spelled(), t.origin} }

// A group is the terms of a comparison, a sum or a definition, with those of the sums within it.
type group struct {
	terms []term
	// weighed marks an objective, whose numbers are weights and need convert nothing.
	weighed bool
	meeting Meeting
}

// Clashes returns the clashes of a model, in no order. weighs tells the sums
// that make up the objective.
func (s *Scales) Clashes(weighs func(flow.ID) bool) []*Clash {
	if !s.hasSeveral() {
		return nil
	}
	e := s.evaluate(weighs)
	var clashes []*Clash
	for _, g := range e.groups() {
		if c := e.clashIn(g); c != nil {
			clashes = append(clashes, c)
		}
	}
	return slices.Concat(clashes, e.uncancelled(clashes), e.wrongConstants())
}

// hasSeveral reports whether the model has two scales that could meet.
func (s *Scales) hasSeveral() bool {
	if len(s.statements) == 0 {
		return false
	}
	first := s.statements[0].Phrase.String()
	return len(s.labels) > 0 || s.statements[0].per != nil || s.writtenUnits() != nil ||
		slices.ContainsFunc(s.statements, func(st *Statement) bool { return st.Phrase.String() != first })
}

// groups returns every place where scales meet.
func (e *evaluation) groups() []group {
	var groups []group
	inner := make(map[flow.ID]bool) // the Meets that are part of a group
	add := func(target term, source term) {
		if target.kind == scaled {
			target.fixed = true
			groups = append(groups, group{terms: e.appendTerms([]term{target}, source, inner)})
		}
	}
	for i := range e.g.Edges {
		edge := &e.g.Edges[i]
		q := e.g.QuantityOf(edge.To)
		switch {
		case edge.Kind != flow.Assigned || edge.Index || edge.Grip != flow.Firm:
		case q == nil:
			add(term{value: &e.values[edge.To], at: e.g.Nodes[edge.To].At}, e.termOf(edge))
		case edge.Ref == q.Domain && !e.isTighter(edge):
		case e.values[q.Node].kind == scaled && (e.known[q.Node].kind == scaled || q.Written != nil) && !isList(edge.At), e.isStated(q.Node):
			add(term{value: &e.values[q.Node], at: q.Ident}, e.termOf(edge))
		case isList(edge.At): // of things to search on or to show, which may differ
			inner[edge.From] = true
		}
	}
	e.eachArgument(add)
	for _, l := range e.labels {
		if u, ok := l.In(e.table); ok && e.writtenUnits() == nil {
			text := &value{kind: scaled, unit: u, origin: &Statement{Phrase: l.Phrase, At: l.At, Source: "this text"}}
			add(term{value: text, at: l.At}, term{value: &e.values[l.node], at: l.X, node: l.node})
			groups[len(groups)-1].meeting = InText
		}
	}
	for id := flow.ID(len(e.g.Nodes) - 1); id.HasUnit(); id-- {
		if n := &e.g.Nodes[id]; n.Op == flow.Meet && e.values[id].mixed && !inner[id] && !n.Lenient {
			terms := e.termsOf(id, inner)
			isDefined := slices.ContainsFunc(e.g.Operands(id), func(edge flow.Edge) bool {
				return flow.IsComparison(n.At) && e.g.QuantityOf(edge.From) != nil && e.isStated(edge.From)
			})
			groups = append(groups, group{terms: terms, weighed: !isDefined && (e.weighs(id) || slices.ContainsFunc(e.g.Operands(id), func(edge flow.Edge) bool { return e.weighs(edge.From) }))})
		}
	}
	return groups
}

func (e *evaluation) isStated(id flow.ID) bool {
	v := &e.values[id]
	return v.kind == scaled && v.origin.Quantity == e.g.QuantityOf(id)
}

// isTighter reports whether a domain is in a larger unit than its declaration.
// One in a smaller unit is only a generous bound.
func (e *evaluation) isTighter(domain *flow.Edge) bool {
	r, ok := e.ratio(e.values[domain.From].unit, e.values[domain.To].unit)
	return ok && r.Cmp(big.NewRat(1, 1)) > 0
}

func isList(x syntax.Node) bool {
	chain, isChain := x.(*syntax.Chain)
	_, isLiteral := x.(*syntax.ArrayLit)
	return isLiteral || isChain && chain.Links[1].Op == syntax.Concat
}

// eachArgument calls f for each parameter of the model's functions, with what a call passes for it.
func (e *evaluation) eachArgument(f func(parameter, argument term)) {
	for _, caller := range e.g.Functions {
		for _, c := range caller.Calls {
			call, ok := c.At.(*syntax.Call)
			c.Ties(func(id flow.ID, q *flow.Quantity) {
				i := slices.IndexFunc(c.Callee.Syntax.Params, func(d *syntax.Decl) bool { return d.Name == q.Ident })
				if ok && !q.Index && 0 <= i && i < len(call.Args) && call.Args[i].Name == nil {
					f(term{value: &e.values[q.Node], at: q.Ident}, term{value: &e.values[id], at: call.Args[i].X, node: id})
				}
			})
		}
	}
}

func (e *evaluation) termOf(edge *flow.Edge) term {
	return term{value: &e.values[edge.From], at: edge.At, node: edge.From, fixed: edge.Path() != nil}
}

// termsOf returns the operands of a Meet that have a scale. Given a set of
// inner Meets, it takes those that are mixed apart, and adds them to the set.
func (e *evaluation) termsOf(id flow.ID, inner map[flow.ID]bool) (terms []term) {
	operands := e.g.Operands(id)
	for i := range operands {
		if edge := &operands[i]; !edge.Index && e.g.PassesUnit(edge) {
			terms = e.appendTerms(terms, e.termOf(edge), inner)
		}
	}
	return terms
}

func (e *evaluation) appendTerms(terms []term, t term, inner map[flow.ID]bool) []term {
	id := t.node
	for e.g.Nodes[id].Op == flow.View || e.g.Nodes[id].Op == flow.Subst {
		id = e.g.Nodes[id].Arg
	}
	if n := &e.g.Nodes[id]; inner != nil && t.mixed && n.Op == flow.Meet && t.at.Where().Contains(n.At.Where()) {
		inner[id] = true
		return append(terms, e.termsOf(id, inner)...)
	}
	if t.kind == scaled {
		terms = append(terms, t)
	}
	return terms
}

// finest returns the term that others are to be converted to: the one in the
// smallest unit, which needs no division. Of those it is the least multiplied.
func (e *evaluation) finest(terms []term) int {
	best := 0
	for i, t := range terms {
		order := 0
		if !t.unit.Equal(terms[best].unit) {
			r, ok := e.ratio(t.unit, terms[best].unit)
			if !ok {
				continue
			}
			order = r.Cmp(big.NewRat(1, 1))
		}
		if order < 0 || order == 0 && math.Abs(math.Log(t.times())) < math.Abs(math.Log(terms[best].times())) {
			best = i
		}
	}
	return best
}

// targetOf returns the term of a group whose scale the others are to have.
func (e *evaluation) targetOf(g group) term {
	if g.terms[0].fixed {
		return g.terms[0]
	}
	return g.terms[e.finest(g.terms)]
}

// clashIn returns the clash of a group, or nil.
func (e *evaluation) clashIn(g group) *Clash {
	if len(g.terms) < 2 {
		return nil
	}
	target := e.targetOf(g)
	odd := e.oddTerms(g, target)
	if odd == nil {
		return nil
	}
	blamed, other := odd[0], target
	mends := []Mend{e.mend(odd, target), e.mend(e.oddTerms(g, blamed), blamed)}
	isWrong := e.judge(blamed.value, other.value) == wrong
	// The odd one out is the likelier slip, and so is the side that computes more.
	if !target.fixed && len(odd) == len(g.terms)-1 && (len(odd) > 1 || target.derived && !blamed.derived || isWrong && blamed.numbers == nil) {
		blamed, other = other, blamed
	}
	factor, _ := e.ratio(blamed.unit, other.unit)
	return &Clash{
		Value: blamed.side(), Other: other.side(), Factor: factor,
		Found: blamed.times() / other.times(), Wrong: isWrong, Meeting: g.meeting,
		Mends: slices.DeleteFunc(mends, func(m Mend) bool { return m == nil }),
	}
}

// oddTerms returns the terms of a group that clash with one of them.
func (e *evaluation) oddTerms(g group, target term) (odd []term) {
	for _, t := range g.terms {
		if t.unit.Equal(target.unit) || e.sumsPeriods(t, target) || g.weighed && (t.numbers != nil || target.numbers != nil) {
			continue
		}
		if e.judge(t.value, target.value) >= missing {
			odd = append(odd, t)
		}
	}
	return odd
}

// sumsPeriods reports whether a sum may do the converting, as one over the days
// of a week does for the hours per day.
func (e *evaluation) sumsPeriods(a, b term) bool {
	isPerPeriod := func(t term) bool { return t.uncancelled == nil && !e.withoutCalendar(t.unit).Equal(t.unit) }
	isSum := func(t term) bool {
		call, ok := syntax.Bare(t.at).(*syntax.Call)
		return ok && call.Name.Name == "sum"
	}
	return (isPerPeriod(a) || isPerPeriod(b)) && (isSum(a) || isSum(b)) && e.table.AreAlike(a.unit, b.unit)
}

// mend returns the factors that bring some terms to the scale of another, or nil.
func (e *evaluation) mend(odd []term, target term) (m Mend) {
	for _, t := range odd {
		factor, ok := e.ratio(t.unit, target.unit)
		if !ok {
			return nil
		}
		c := Conversion{At: t.at, Factor: factor}
		if e.judge(t.value, target.value) == wrong {
			if len(t.numbers) != 1 || target.numbers != nil || !t.at.Where().Contains(t.numbers[0].At.Where()) {
				return nil
			}
			c.Replace = t.numbers[0].Edge
		}
		if t.fixed {
			return nil
		}
		m = append(m, c)
	}
	return m
}
