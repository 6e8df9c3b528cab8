package flow

// A signature can say more than which unit a parameter has; see syntax.Rule.
// This file reads such rules, and applies them to the arguments of a call
// before its variables are bound.

import (
	"math"
	"slices"
	"strings"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/lang/unittable"
	"mzu/internal/lists"
	"mzu/units"
)

// readRule reads the forms that only a signature may have. It reports whether
// the unit is one that the function's body can be held to.
func (l *lowerer) readRule(w *Written) bool {
	u := w.Syntax
	fail := func(at syntax.Node, format string, names ...any) bool {
		l.Faults.Add(at.Where(), diag.BadUnit, format, names...)
		w.Rule = syntax.NoRule
		return false
	}
	if u.Rule == syntax.NoRule && !slices.ContainsFunc(u.Factors, func(f syntax.UnitFactor) bool { return f.Place != nil || f.Exponent != nil }) {
		return true
	}
	if !l.heading {
		return fail(u, "this form of unit can stand only in the signature of a function")
	}
	names := slices.Clone(u.Others)
	for _, f := range u.Factors {
		if f.Exponent != nil {
			names = append(names, f.Exponent)
		} else if f.Place != nil {
			b := lists.Find(l.binders, func(b binder) bool { return b.name == f.Place.Name })
			if b.name == "" {
				return fail(f.Place, "%s names no dimension of this array, as it would in array[%[1]s of int]", f.Place.Name)
			}
			w.Place = uint8(b.dim + 1)
		}
	}
	for _, name := range names {
		if !strings.HasPrefix(name.Name, "$") && l.function.base.ParamIndex(-1, name.Name) < 0 {
			return fail(name, "%s is not a parameter of %s", name.Name, l.function.Name())
		}
	}
	isVariable := IsVariable(unittable.Basic(l.Coarsen(w.Unit, nil)))
	switch isPower := len(names) > len(u.Others); {
	case !isVariable && (u.Rule == syntax.Count || u.Rule == syntax.Plus || u.Rule == syntax.Minus):
		return fail(u, "this needs a unit variable first, such as $u")
	case isPower && (!isVariable || len(u.Factors) > 1):
		return fail(u, "a power whose exponent is a parameter must be the whole unit")
	case isPower:
		w.exponent = u.Factors[0].Exponent
		return false
	}
	return true
}

// rule returns what the signature says of q beyond its unit.
func (q *Quantity) rule() syntax.Rule {
	if q.Written == nil || q.Written.Bad {
		return syntax.NoRule
	}
	return q.Written.Rule
}

// isPower reports whether the unit of q is $u^n or $u^length(x).
func (q *Quantity) isPower() bool { return q.Written != nil && q.Written.exponent != nil }

// isLike reports whether q writes the same unit as another quantity, which may be nil.
func (q *Quantity) isLike(other *Quantity) bool {
	return other != nil && q.Written != nil && q.Written.Unit.Equal(other.Written.Unit)
}

// applyRules turns the actuals of a call into those that its variables are bound to.
func (m *matcher) applyRules() {
	m.raise()
	var placed, unchecked []actual
	actuals := m.actuals[:0]
	for _, p := range m.actuals {
		switch p.formal.rule() {
		case syntax.Radians:
			if m.bareAngle = !p.hasUnit(); !m.bareAngle {
				m.link(p.operand, One, Angle, Wild)
			}
			continue
		case syntax.Unchecked:
			unchecked = append(unchecked, p)
			continue
		case syntax.Like:
			if !m.stated {
				m.release(p.operand)
				continue
			}
			if p.operand = p.coerced(Coerced); p.formal.Written.Place == 0 {
				m.relax(p.operand)
			}
		case syntax.Per:
			if m.stated && p.hasUnit() {
				p.Node = m.perMember(p.operand, p.formal)
			}
		case syntax.Plus:
			p.role = Added
		case syntax.Minus:
			p.role = Taken
		}
		if m.Callee.hasPlaces(p.formal) {
			placed = append(placed, p)
		} else {
			actuals = append(actuals, p)
		}
	}
	for len(placed) > 0 {
		first := placed[0].formal
		isAlike := func(p actual) bool { return p.formal.isLike(first) }
		actuals = append(actuals, m.splitPlaces(lists.Filter(placed, isAlike))...)
		placed = slices.DeleteFunc(placed, isAlike)
	}
	m.actuals = actuals
	m.watchUnchecked(unchecked)
	if m.stated {
		m.count()
	}
}

// hasPlaces reports whether q has a plain $u that the signature writes as $u[k] somewhere.
func (f *Function) hasPlaces(q *Quantity) bool {
	isPlaced := func(other *Quantity) bool { return other.Written.Place > 0 && q.isLike(other) }
	return lists.Find(f.ruled, isPlaced) != nil && IsBasic(q.Written.Unit)
}

// closeSum demands, if a Meet is of plus(...) and minus(...), that they cancel:
// what is left is no coordinate.
func (g *Graph) closeSum(id ID, terms []operand, at syntax.Node) ID {
	if terms[0].role != Operand && g.Nodes[id].Op == Meet && g.Nodes[id].At == at {
		e := g.Edge(g.link(newOperand(at, number(id)), id, Assigned, AnyDelta))
		e.Index = true
	}
	return id
}

// ruledResult returns the node of a result that a rule decides.
func (m *matcher) ruledResult(q *Quantity) (ID, bool) {
	switch {
	case m.Callee.ruled == nil || q.Written == nil:
	case q.Written.exponent != nil:
		return m.powerOfBase(q.Written.exponent), true
	case q.rule() == syntax.Flag:
		return Flag, true
	case q.rule() == syntax.Radians:
		return m.angle(), true
	case q.rule() == syntax.Unchecked || q.rule() == syntax.Like && !m.stated, m.bareAngle && q.Written.Unit.IsOne():
		return Bare, true
	}
	return Wild, false
}

// angle returns the node of a result in radians: a plain number, unless the
// model wants an angle there.
func (m *matcher) angle() ID {
	// A signature that is inferred would keep the plain number for every call.
	if !m.stated || m.Strict || m.function != nil && !m.function.IsWritten() {
		return Bare
	}
	id := m.likely(One, m.At)
	m.Angles = append(m.Angles, Value{m.At, Type{m.Info.TypeOf(m.At).Member(), leaf(id)}})
	return id
}

// raise takes out the actuals of a $u that the signature raises to a parameter.
func (m *matcher) raise() {
	raised := lists.Find(m.Callee.ruled, (*Quantity).isPower)
	var power operand
	m.actuals = slices.DeleteFunc(m.actuals, func(p actual) bool {
		if p.formal.isLike(raised) && p.formal.isPower() {
			power = p.operand
		} else if p.formal.isLike(raised) {
			m.base = p.operand
		}
		return p.formal.isLike(raised)
	})
	if !m.stated || !power.hasUnit() || !m.base.hasUnit() {
		return
	}
	n, ok := types.Constant(syntax.Bare(m.argumentNamed(raised.Written.exponent.Name).at))
	if !ok || n != math.Trunc(n) || math.Abs(n) > units.MaxExponent {
		m.watch(m.At, []operand{m.base, power})
		return
	}
	bound := power.coerced(ScaleBound)
	bound.exp, m.base.like = int32(n), Wild
	base := part(m.openMeet(m.At, m.base, bound), int(n), m.At)
	m.link(power.coerced(Coerced), m.product(m.At, base), Assigned, Wild)
}

// powerOfBase returns the node of a result in $u^n or $u^length(x).
func (m *matcher) powerOfBase(parameter *syntax.Ident) ID {
	at := m.At
	switch exponent := m.argumentNamed(parameter.Name); {
	case exponent.at == nil:
		return Wild
	case exponent.Kind != types.Array && !exponent.Set:
		return m.power(m.base, exponent, at)
	case !m.stated || !m.base.hasUnit():
		m.release(m.base)
		return m.openMeet(at)
	}
	var factors []operand
	parts := m.takeApart(m.base)
	for _, o := range parts {
		if n := m.lengthOf(o); n > 0 && (bodyOf(m.base.at) == nil || len(parts) == 1) {
			factors = append(factors, part(o.Node, n, at))
		}
	}
	if len(factors) == len(parts) && !isConditional(m.base.at) {
		return m.likely(m.product(at, factors...), at)
	}
	result := Value{at, number(m.openMeet(at))}
	if call, ok := at.(*syntax.Call); ok && len(parts) == 1 {
		m.Unchecked = append(m.Unchecked, Unchecked{Call: call, Values: []Value{m.base.value(), result}, Power: true})
	} else {
		m.watch(at, append(parts, newOperand(at, result.Type)))
	}
	return result.Node()
}

// lengthOf returns how many numbers an operand holds, or 0 if only data can tell.
func (l *lowerer) lengthOf(o operand) int {
	switch {
	case o.whole.Set || o.whole.Member().Opt:
		return 0
	case o.whole.Kind != types.Array:
		return 1
	}
	return l.Info.Length(o.at)
}
