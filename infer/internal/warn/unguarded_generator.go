package warn

import (
	"slices"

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
func (p *pass) unguardedGenerator(lookup []subscript) {
	c := p.generatorAround()
	if c == nil || lookup[0].kind != access || p.isFixed(c) || p.hasDefault() {
		return
	}
	for _, s := range lookup {
		reach := p.Reach(s.x)
		if !p.isDecision(s.x) && p.isConditional() || p.Within(reach, s.Interval) {
			continue
		}
		canLeave := p.exceeds(s.Lo, reach.Lo) || p.exceeds(reach.Hi, s.Hi)
		for _, g := range c.Generators {
			if p.isDecision(g.Where) && (canLeave || p.isDecision(s.x) && p.mentions(g.Where, withoutOffset(s.x))) {
				p.report(s.x, "is not guarded", "the condition %s does not keep %s within %s, as it depends on a decision",
					p.quote(g.Where), p.quote(s.x), p.indexSet(s)).
					Note(g.Where.Where(), "move this into the body, with `->` and an inner loop")
				return
			}
		}
	}
}

// generatorAround returns the comprehension in one of whose sets the node being
// visited lies, under no condition of its own; or nil.
func (p *pass) generatorAround() *syntax.Comprehension {
	for i, child := range slices.Backward(p.path[1:]) {
		c, ok := p.path[i].(*syntax.Comprehension)
		if ok && slices.ContainsFunc(c.Generators[1:], func(g syntax.Generator) bool { return g.X == child }) {
			return c
		}
		if ok || syntax.Is[*syntax.If](p.path[i]) {
			break
		}
	}
	return nil
}
