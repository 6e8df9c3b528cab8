package warn

import (
	"slices"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
)

// unguardedGenerator reports a generator that is undefined where a condition on
// a decision is meant to skip it:
//
//	array[1..kits] of set of NEED: covers;
//	forall(v in VAN where kit[v] != 0, n in covers[kit[v]])(met[n])
//
// Such a condition only switches the body off. MiniZinc still looks up
// covers[kit[v]], so no kit can be 0.
var unguardedGenerator = rule{diag.UnguardedGenerator, func(p *pass) hooks {
	return hooks{lookup: func(l *lookup) {
		c := p.generatorAround()
		if c == nil || l.kind != access || p.isFixed(c) || p.hasDefault() {
			return
		}
		for i, subscript := range l.subscripts {
			if !p.isDecision(subscript) && p.isConditional() || p.Within(p.Reach(subscript), l.dims[i].Interval) {
				continue
			}
			for _, g := range c.Generators {
				if p.isDecision(g.Where) && (p.isDecision(subscript) && p.mentions(g.Where, withoutOffset(subscript)) || p.canLeave(subscript, l, i)) {
					p.report(subscript, "is not guarded", "the condition %s does not keep %s within %s, as it depends on a decision",
						p.quote(g.Where), p.quote(subscript), p.indexSet(l, i)).
						Note(g.Where.Where(), "move this into the body, with `->` and an inner loop")
					return
				}
			}
		}
	}}
}}

// generatorAround returns the comprehension in one of whose sets the node being
// visited lies, under no condition of its own; or nil.
func (w *walker) generatorAround() *syntax.Comprehension {
	at := w.path[len(w.path)-1].Where()
	for _, n := range slices.Backward(w.path) {
		switch n := n.(type) {
		case *syntax.If:
			return nil
		case *syntax.Comprehension:
			if slices.ContainsFunc(n.Generators[1:], func(g syntax.Generator) bool { return g.X.Where().Contains(at) }) {
				return n
			}
			return nil
		}
	}
	return nil
}

// canLeave reports whether the domain of a subscript surely passes an end of its index set.
func (w *walker) canLeave(subscript syntax.Expr, l *lookup, dim int) bool {
	reach := w.Reach(subscript)
	below, belowKnown := w.Excess(reach.Lo, l.dims[dim].Lo)
	above, aboveKnown := w.Excess(reach.Hi, l.dims[dim].Hi)
	return belowKnown && below < 0 || aboveKnown && above > 0
}
