package evidence

import (
	"cmp"
	"slices"

	"mzu/infer/internal/lexicon"
	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
	"mzu/internal/lists"
)

// A Profile adds up the findings on some declarations that share a unit.
// The zero Profile is of none.
type Profile struct {
	Declarations int            // at the top level, but for flags
	Uses         int            // of them and of locals
	Size         *flow.Quantity // one that gives the size of an index set by itself, or nil
	Sizes        bool           // one sizes an index set, if only by way of others
	Product      bool           // it holds a product of declarations
	Manifold     bool           // that product is so many times a size

	set    *flow.Quantity // an index set that is a range up to a name
	varies bool           // one is a decision or an array, and so no mere bound
	strays int            // declarations that have a word, but none for a measure
	sums   []Sum
}

// A Sum is the weight of all findings of one word.
type Sum struct {
	Finding        // the weightiest
	Total   int    // of all
	Own     string // the word as some name spells it, or ""
}

// maxSums bounds the words that are weighed for one group.
const maxSums = 24

// Profile returns the profile of some declarations.
func (ev *Evidence) Profile(quantities ...*flow.Quantity) Profile {
	var p Profile
	for _, q := range quantities {
		if q.Scope > flow.InLet || q.Index {
			continue
		}
		one := Profile{Sizes: q.Sizes, Uses: ev.Uses(q), varies: q.Type.Var || q.Dims != nil}
		if q.Sizes && !ev.isDerived(q) {
			one.Size = q
		}
		if q.Scope == flow.InModel && ev.rangeOf(q) != nil && ev.UpperBound(q) != nil {
			one.set = q
		}
		findings := ev.appendFindings(make([]Finding, 0, 8), q)
		for _, f := range findings {
			p.add(Sum{f, f.Weight, f.Spelling()})
		}
		if q.Scope == flow.InModel && !q.IsZeroOne() {
			one.Declarations = 1
			if len(findings) > 0 && !slices.ContainsFunc(findings, func(f Finding) bool { return f.Measures() || f.IsMeasure() }) {
				one.strays = 1
			}
		}
		p.Merge(one)
	}
	return p
}

// isDerived reports whether a size is computed from others, as n + 1 is. A
// product of sizes, or the sum of some data, numbers something new.
func (ev *Evidence) isDerived(q *flow.Quantity) bool {
	if e := ev.g.DefinitionOf(q); e != nil {
		return q.Type.Set || !ev.g.IsProduct(e.From) && syntax.CallOf(e.At, "sum") == nil
	}
	return q.Type.Set && q.Definition == 0 && ev.of(q).indexes == 0 // only its card is a size
}

// UpperBound returns the n of a domain 1..n, or of a set that is defined so, or nil.
func (ev *Evidence) UpperBound(q *flow.Quantity) *flow.Quantity {
	g, e := ev.g, ev.g.DomainOf(q)
	if ev.rangeOf(q) != nil {
		e = g.DefinitionOf(q)
	}
	if e == nil {
		return nil
	}
	if set := g.QuantityOf(e.From); set != q && ev.rangeOf(set) != nil {
		return ev.UpperBound(set)
	}
	if ends := g.Operands(e.From); len(ends) == 2 && flow.IsRange(g.Nodes[e.From].At) && ends[0].From.IsBare() {
		return g.QuantityOf(ends[1].From)
	}
	return nil
}

// Merge adds the declarations of another profile.
func (p *Profile) Merge(other Profile) {
	p.Declarations, p.Uses, p.strays = p.Declarations+other.Declarations, p.Uses+other.Uses, p.strays+other.strays
	p.Sizes, p.Product, p.Manifold = p.Sizes || other.Sizes, p.Product || other.Product, p.Manifold || other.Manifold
	p.varies = p.varies || other.varies
	p.Size, p.set = cmp.Or(p.Size, other.Size), cmp.Or(p.set, other.set)
	for _, s := range other.sums {
		p.add(s)
	}
}

// add keeps the sums in order of weight, and drops the lightest.
func (p *Profile) add(s Sum) {
	i := slices.IndexFunc(p.sums, func(old Sum) bool { return old.Word == s.Word && old.Measures() == s.Measures() })
	if i < 0 {
		i, p.sums = len(p.sums), append(p.sums, s)
	} else {
		old := &p.sums[i]
		old.Total, old.Own = old.Total+s.Total, cmp.Or(old.Own, s.Own)
		if s.Weight > old.Weight {
			old.Finding = s.Finding
		}
	}
	for ; i > 0 && p.sums[i].Total > p.sums[i-1].Total; i-- {
		p.sums[i], p.sums[i-1] = p.sums[i-1], p.sums[i]
	}
	p.sums = p.sums[:min(len(p.sums), maxSums)]
}

func (p *Profile) first(is func(*Sum) bool) *Sum {
	for i := range p.sums {
		if is(&p.sums[i]) {
			return &p.sums[i]
		}
	}
	return nil
}

// Nouns returns the words that the unit may be called, the best first.
// What a set or its size is called outranks the words of all that it holds.
func (p *Profile) Nouns() []Sum {
	things := lists.Filter(p.sums, func(s Sum) bool { return s.isThing() })
	return append(things, lists.Filter(p.sums, func(s Sum) bool { return !s.isThing() && !s.Measures() })...)
}

// Noun returns the first of the Nouns, or nil if there is none or it is vague.
func (p *Profile) Noun() *Sum {
	if best := cmp.Or(p.Thing(), p.first(func(s *Sum) bool { return !s.Measures() })); best != nil && !best.IsVague() {
		return best
	}
	return nil
}

// Thing returns the word for the things that the group numbers or counts, or nil.
func (p *Profile) Thing() *Sum { return p.first((*Sum).isThing) }

func (s *Sum) isThing() bool { return s.Defines() && !s.IsVague() }

// Measure returns the dimension that most findings state, or nil. A demand or a
// width gives way to a word that says of what, and any to the name of a set of things.
func (p *Profile) Measure() *Sum {
	best := p.first((*Sum).Measures)
	if best == nil {
		return nil
	}
	exact := p.first(func(s *Sum) bool { return s.Measures() && s != best && lexicon.MayBe(best.Word, s.Word) })
	if exact != nil && 2*exact.Total > best.Total {
		best = exact
	}
	thing := p.Thing()
	switch {
	case thing != nil && thing.Dimension == best.Word && best.Word != lexicon.Load:
	case thing != nil && !thing.IsMeasure() && (p.Sizes || best.Source != lexicon.Name), p.Sizes && !best.Clear:
		return nil
	case best.Total <= HintInName.Weight() && best.Role == lexicon.Position: // a path has a start too
		return nil
	}
	return best
}

// Lead returns by how much the findings of a dimension outweigh all that speaks against it.
func (p *Profile) Lead(measure *Sum) int {
	lead := measure.Total - p.strays/2
	for _, s := range p.sums {
		if s.Measures() && !lexicon.MayBe(s.Word, measure.Word) {
			lead -= 2 * s.Total
		}
	}
	return lead
}

// NounLead returns by how much a noun outweighs the best other one that says
// what is numbered. A word that a name of the class has needs no lead.
func (p *Profile) NounLead(noun *Sum) int {
	rival := p.first(func(s *Sum) bool { return s.Defines() && s.Word != noun.Word && s.Role != lexicon.Unknown })
	if rival == nil || noun.Own != "" {
		return noun.Total
	}
	return noun.Total - rival.Total
}
