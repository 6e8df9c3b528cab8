package scale

// The rule: something with no written unit is reported if the model writes
// another scale that it could be in. For a declaration that is any scale in the
// model, since its data may come in any. For a number it is one that comes near.

import (
	"cmp"
	"math"
	"slices"
	"sort"
	"strings"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/units"
)

// A Guess is a declaration or a number whose scale is reported.
type Guess struct {
	Fault    *diag.Fault
	Quantity *flow.Quantity // nil for a number
	Edge     *flow.Edge     // that brings the number; nil for a declaration
	Likely   []units.Unit   // the likeliest first
}

func (r *reviewer) findGuesses() {
	for _, s := range r.g.Quantities {
		switch _, conflicts := r.conflicts[s.Node]; {
		case conflicts:
			r.guess(Guess{Quantity: s}, s.Node, r.unitOf(s.Node), r.written.rivalsAnywhere(r.unitOf(s.Node)))
		case !r.Values[s.Node].Known || !s.IsValue() || r.statesScale(s.Node):
		case !isGeneric(r.Values[s.Node].Unit) && r.isInput(s):
			r.input(s, s.Node)
		case r.IsScaled() && (s.Scope == flow.InLet && r.isDefinedBy(s, flow.Bare) && r.g.IsOpen(s.Node) || r.hasBareBounds(s)):
			if meant, ok := r.Meant[s.Node]; ok {
				r.guess(Guess{Quantity: s}, s.Node, r.Values[s.Node].Unit, []units.Unit{meant})
			} else if rivals := r.rivalsNear(s.Node); rivals != nil {
				r.guess(Guess{Quantity: s}, s.Node, r.unitOf(s.Node), rivals)
			}
		}
	}
	for _, c := range r.g.Columns {
		r.input(c.Table, c.Node)
	}
	for i := range r.g.Edges {
		if e := &r.g.Edges[i]; (e.From == flow.Bare || e.From == flow.Flag) && e.To.HasUnit() && !r.g.IsCut(e) {
			r.number(e)
		}
	}
}

// input reviews a declaration whose values come in a scale that nothing states.
func (r *reviewer) input(s *flow.Quantity, id flow.ID) {
	unit := r.unitOf(id)
	if r.joinsFamilies(s, unit) {
		f := r.guess(Guess{Quantity: s}, id, unit, r.written.rivalsAnywhere(unit))
		f.Help = "no factor leads from " + r.kin(unit.Factors()[1].Basic) + " to " + r.kin(unit.Factors()[0].Basic) +
			"; if " + s.Name + " is a count, use one of them throughout, and if it is a rate, write its unit"
	}
	if len(r.Upcasts) == 0 && !r.IsScaled() {
		return
	}
	rivals, ties := r.written.rivalsAnywhere(unit), r.ties()
	switch group := ties.groups.Find(id); {
	case unit.IsOne() && (ties.evidence[group] != tied || ties.counts[id] || s.IsZeroOne() || s.Sizes || s.Type.Set || s.Type.Enum != nil):
		return
	case unit.IsOne():
		rivals = r.withRatio(rivals, s, id)
	case ties.evidence[group] == rounded:
		rivals = distinct(append(r.nextSmaller(unit), rivals...))
	case s.Type.Kind == types.Int && s.Type.Var:
		// Whole euros leave out most of what a wage for some minutes can come to.
		if finer, ok := ties.finer[group]; ok && differ(r.table, unit, finer) {
			rivals = distinct(append([]units.Unit{finer}, rivals...))
		}
	}
	if rivals != nil {
		r.guess(Guess{Quantity: s}, id, unit, rivals)
	}
}

// isInput reports whether data, plain numbers or the solver give s its value.
func (r *reviewer) isInput(s *flow.Quantity) bool {
	switch {
	case s.Scope > flow.InLet || s.Split || s.Written != nil || r.g.Gives(s.Domain) || r.isDefinedBy(s, flow.Zero):
		return false
	case s.Definition != 0:
		return !r.g.Gives(s.Definition) || r.isPlain(r.g.Edge(s.Definition).From)
	case !s.Field || !r.IsScaled():
		return true
	}
	values := r.reach().inputs[s.Node] // a field has one from each declaration that is defined
	return len(values) < max(1, r.ties().sharers[s.Node]) || slices.ContainsFunc(values, func(l link) bool { return r.isPlain(l.node) })
}

// isPlain reports whether a node only gathers bare numbers, as the field of (lasts: 9) does.
func (r *reviewer) isPlain(id flow.ID) bool {
	n := &r.g.Nodes[id]
	return id.IsBare() || n.Op == flow.Meet && n.Count > 0 && !flow.IsCall(n.At) &&
		!slices.ContainsFunc(r.g.Operands(id), func(e flow.Edge) bool { return !r.isPlain(e.From) })
}

func (r *reviewer) isDefinedBy(s *flow.Quantity, id flow.ID) bool {
	return s.Definition != 0 && r.g.Edge(s.Definition).From == id
}

// startsRange reports whether an edge is the 1 of 1..n, which is the first in any scale.
func (r *reviewer) startsRange(e *flow.Edge) bool {
	x, ok := r.g.Nodes[e.To].At.(*syntax.Range)
	if !ok || x.Lo != e.At {
		return false
	}
	value, _ := flow.Constant(e.At)
	return math.Abs(value) == 1
}

// rivalsNear returns the other scales that reach a node. Those of a unit
// variable are the ones that its calls bring, if there are two.
func (r *reviewer) rivalsNear(id flow.ID) []units.Unit {
	unit, near := r.unitOf(id), r.reach()
	switch {
	case !isGeneric(unit) && !r.written.isWritten(unit):
		return r.written.rivalsAnywhere(unit)
	case !isGeneric(unit):
		return r.written.rivals(unit, near.all[id])
	}
	own := near.own[id]
	if own == nil {
		own = near.all[id]
	}
	for _, scale := range own {
		if rivals := r.written.rivals(scale, near.all[id]); rivals != nil {
			return append([]units.Unit{scale}, rivals...)
		}
	}
	return nil
}

// withRatio adds to the rivals of a plain factor the ratio of two scales that it
// may relate. A whole number that the solver picks is a count, unless both are near.
func (r *reviewer) withRatio(rivals []units.Unit, s *flow.Quantity, id flow.ID) []units.Unit {
	near := r.reach().all[id]
	ratio, ok := r.written.ratio(near, near)
	if !ok && rivals == nil && (s.Type.Kind != types.Int || !s.Type.Var) {
		ratio, ok = r.written.ratio(near, r.written.pieces)
	}
	if ok && !slices.ContainsFunc(rivals, ratio.Equal) {
		return append(slices.Clip(rivals), ratio)
	}
	return rivals
}

// nextSmaller returns the scale below that of a basic unit, or else the unit itself.
func (r *reviewer) nextSmaller(unit units.Unit) []units.Unit {
	best := unit
	if flow.IsBasic(unit) {
		for _, b := range r.table.Scales(unit.Factors()[0].Basic) {
			if scale := units.Of(b); differ(r.table, unit, scale) && r.table.IsWhole(unit, scale) && (best.Equal(unit) || r.table.IsWhole(scale, best)) {
				best = scale
			}
		}
	}
	return []units.Unit{best}
}

// joinsFamilies reports whether a unit is what a slip of the family leaves, as
// euro/cent is: cent belongs to the dollar. A float in euro/dollar is a rate of exchange.
func (r *reviewer) joinsFamilies(s *flow.Quantity, unit units.Unit) bool {
	f := unit.Factors()
	if len(f) != 2 || f[0].Exp*f[1].Exp != -1 || r.table.AreAlike(unit, units.Unit{}) || !r.table.Concrete(unit).Equal(unit) {
		return false
	}
	return r.table.Dimension(f[0].Basic) == r.table.Dimension(f[1].Basic) && (s.Type.Kind == types.Int || r.isChange(f[0].Basic) != r.isChange(f[1].Basic))
}

// kin names a unit with the one that it is a part of, as in "cent, a part of the dollar,".
func (r *reviewer) kin(b *units.Basic) string {
	if scales := r.table.Scales(b); r.isChange(b) {
		return b.Name() + ", a part of the " + scales[1].Name() + ","
	}
	return b.Name()
}

// isChange reports whether b is the small coin of a currency.
func (r *reviewer) isChange(b *units.Basic) bool {
	return r.table.Dimension(b) == "worth" && b == b.Family() && len(r.table.Scales(b)) > 1
}

// hasBareBounds reports whether s has a domain whose numbers take its unit.
func (r *reviewer) hasBareBounds(s *flow.Quantity) bool {
	if s.Syntax == nil || s.Syntax.Domain == nil || r.g.Gives(s.Domain) || s.Type.Enum != nil || s.IsZeroOne() {
		return false
	}
	x, ok := flow.Undressed(s.Syntax.Domain).(*syntax.Range)
	return !ok || slices.ContainsFunc([]syntax.Expr{x.Lo, x.Hi}, func(bound syntax.Expr) bool {
		value, ok := flow.Constant(flow.Undressed(bound))
		return bound != nil && !(ok && value == 0) && !strings.HasSuffix(r.g.Model.Text(bound.Where()), "infinity")
	})
}

// number reviews a bare number that takes the unit of its use.
func (r *reviewer) number(e *flow.Edge) {
	if e.Kind == flow.Void || e.Kind == flow.Factor || e.Kind == flow.Part || e.Kind == flow.Subscript {
		return
	}
	if s := r.g.QuantityOf(e.To); s != nil && r.g.IsOpen(s.Node) {
		return // the declaration is named instead
	}
	if r.reported != nil && r.isPlain(e.To) && r.ties().named[r.ties().groups.Find(e.To)] {
		return
	}
	unit, known := r.unitOf(e.To), r.Values[e.To].Known
	value, isConstant := flow.Arithmetic(e.At)
	tally := r.tallyIn(e.At)
	var rivals []units.Unit
	switch _, conflicts := r.conflicts[e.To]; {
	case conflicts && e == numberIn(r.g, e.To):
		r.guess(Guess{Edge: e}, e.To, unit, r.written.rivalsAnywhere(unit))
	case !known && r.faultAt[place{e.At.Where(), diag.AmbiguousScale}] == nil:
		return
	case e.Kind == flow.Upcast && !isGeneric(unit) && !r.table.Concrete(unit).IsOne():
		rivals = r.nextSmaller(unit)
	case !r.IsScaled() || r.startsRange(e) || known && value == 1 && unit.IsOne():
		return
	case tally != nil && !unit.IsOne() && !isGeneric(unit):
		rivals = r.rivalsOfTally(tally, unit)
	case r.g.QuantityOf(e.To) != nil || isGeneric(unit) && isNext(e) && !r.isConvertedAtCall(e.To):
		return
	default:
		rivals = r.rivalsNear(e.To)
		if share, ok := r.shareAt(e.To); ok && (!known || isConstant && math.Abs(value) <= 1) && rivals == nil {
			rivals = []units.Unit{share, {}}
		}
	}
	if rivals != nil {
		r.guess(Guess{Edge: e}, e.To, unit, rivals)
	}
}

// shareAt returns the share, such as percent, that a node is in or that a call passes for it.
func (r *reviewer) shareAt(id flow.ID) (units.Unit, bool) {
	candidates := []units.Unit{r.unitOf(id)}
	if isGeneric(candidates[0]) {
		candidates = r.reach().own[id]
	}
	i := slices.IndexFunc(candidates, func(u units.Unit) bool {
		return flow.IsBasic(u) && isNumber(r.table, u) && r.table.IsWhole(units.Unit{}, u)
	})
	if i < 0 {
		return units.Unit{}, false
	}
	return candidates[i], true
}

// tallyIn returns the first count within an expression, or nil.
func (r *reviewer) tallyIn(x syntax.Node) *flow.Tally {
	i := sort.Search(len(r.tallies), func(i int) bool { return r.tallies[i].At.Where().Start >= x.Where().Start })
	if i < len(r.tallies) && x.Where().Contains(r.tallies[i].At.Where()) {
		return &r.tallies[i]
	}
	return nil
}

// rivalsOfTally returns the other scales of a count, which is in the unit of what it runs over.
func (r *reviewer) rivalsOfTally(tally *flow.Tally, unit units.Unit) []units.Unit {
	var over []units.Unit
	for _, id := range tally.Over {
		if _, ok := r.written.restate(unit, r.unitOf(id)); ok {
			over = append(over, r.unitOf(id))
		}
	}
	if over == nil {
		return r.written.rivalsAnywhere(unit)
	}
	return r.written.rivals(unit, over)
}

// isNext reports whether an edge adds or takes away the integer 1. That is how
// people say "the next", in whatever scale.
func isNext(e *flow.Edge) bool {
	value, _ := flow.Constant(e.At)
	return e.Kind != flow.Operand && math.Abs(value) == 1 && e.Type().Kind == types.Int
}

// isConvertedAtCall reports whether one call of the function that a node stands in has two scales, or a share.
func (r *reviewer) isConvertedAtCall(id flow.ID) bool {
	near := r.reach()
	if near.mixed == nil {
		near.mixed = make(map[flow.Owner]bool)
		for instance, params := range near.params {
			if _, ok := r.shareAt(instance); ok || r.rivalsNear(instance) != nil {
				near.mixed[r.g.Nodes[params[0]].Owner] = true
			}
		}
	}
	return near.mixed[r.g.Nodes[id].Owner]
}

// guess reports a declaration or a number that is taken to be in a unit.
// It is an error if that meets two scales, as then no choice is safe.
func (r *reviewer) guess(g Guess, id flow.ID, unit units.Unit, rivals []units.Unit) *diag.Fault {
	name, at, isCount := "this number", source.Span{}, false
	if s := g.Quantity; s != nil {
		name, at, isCount = s.Name, s.Ident.Span, s.Type.Kind == types.Int
	} else if at = g.Edge.At.Where(); r.tallyIn(g.Edge.At) != nil {
		name = "this count"
	}
	// What mzu took comes first only if people would write it.
	switch g.Likely = rivals; {
	case isGeneric(unit):
	case r.written.isWritten(unit) && r.Values[id].Known && name != "this count" && (isCount || !unit.IsOne()):
		g.Likely = distinct(append([]units.Unit{unit}, rivals...))
	default:
		g.Likely = distinct(append(slices.Clone(rivals), unit))
	}
	g.Fault = cmp.Or(r.faultAt[place{at, diag.AmbiguousScale}], r.faultAt[place{at, diag.AssumedScale}])
	switch conflict, conflicts := r.conflicts[id]; {
	case g.Fault != nil:
		r.reported = append(r.reported, id)
	case conflicts && (g.Edge == nil || g.Edge == numberIn(r.g, id)):
		a, b := r.spell(conflict[0].unit), r.spell(conflict[1].unit)
		g.Fault = r.report(id, place{at, diag.AmbiguousScale}, "is %s in %s or in %s?", name, a, b)
		g.Fault.Note(conflict[0].edge.At.Where(), "it meets %s here", a).Note(conflict[1].edge.At.Where(), "it meets %s here", b)
		g.Fault.Label, g.Fault.Help = a+" or "+b, "write its unit"
		if r.table.AreAlike(conflict[0].unit, unit) { // or else the two are only a part of its unit
			g.Likely = distinct(append([]units.Unit{conflict[0].unit, conflict[1].unit}, g.Likely...))
		}
	default:
		g.Fault = r.report(id, place{at, diag.AssumedScale}, "%s", r.describe(name, unit, rivals))
		if g.Fault.Help = "write its unit"; unit.IsOne() {
			g.Fault.Help += "; that of a plain number is @1"
		} else if isGeneric(unit) {
			g.Fault.Help = "pass it as an argument, or give the parameters a concrete unit"
		}
	}
	if !r.named[g.Fault] {
		r.named[g.Fault], r.Guesses = true, append(r.Guesses, g)
	}
	if g.Quantity != nil {
		r.ties().named[r.ties().groups.Find(id)] = true
	}
	return g.Fault
}

// describe says what something is taken to be in, and what else it could be in.
func (r *reviewer) describe(name string, unit units.Unit, rivals []units.Unit) string {
	var names []string
	for _, u := range rivals {
		if len(names) < 3 && !u.Equal(unit) {
			names = append(names, r.spell(u))
		}
	}
	list := strings.Join(names, " or ")
	switch {
	case isGeneric(unit):
		return name + " takes the unit of each call, and so could be in " + list
	case names == nil:
		return name + " is taken to be in " + r.spell(unit) + ", so nothing is converted"
	case unit.IsOne():
		return name + " is taken for a plain number, but could be in " + list
	}
	return name + " is taken to be in " + r.spell(unit) + ", but could be in " + list
}
