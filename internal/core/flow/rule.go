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
			i := slices.IndexFunc(l.binders, func(b binder) bool { return b.name == f.Place.Name })
			if i < 0 {
				return fail(f.Place, "%s names no dimension of this array, as it would in array[%[1]s of int]", f.Place.Name)
			}
			w.Place = uint8(l.binders[i].dim + 1)
		}
	}
	for _, name := range names {
		if !strings.HasPrefix(name.Name, "$") && l.function.base.ParamIndex(-1, name.Name) < 0 {
			return fail(name, "%s is not a parameter of %s", name.Name, l.function.Name())
		}
	}
	coarse := l.Coarsen(w.Unit, nil)
	isVariable := IsBasic(coarse) && IsVariable(coarse.Factors()[0].Basic)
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

func (q *Quantity) hasRule() bool {
	return q.rule() != syntax.NoRule || q.isPower() || q.Written != nil && q.Written.Place > 0
}

// applyRules turns the actuals of a call into those that its variables are bound to.
func (m *matcher) applyRules() {
	m.raise()
	var placed, unchecked []actual
	actuals := m.call.actuals[:0]
	for _, p := range m.call.actuals {
		switch p.quantity.rule() {
		case syntax.Radians:
			if m.bareAngle = !p.part.Node.HasUnit(); !m.bareAngle {
				m.edge(p.edgeTo(One, Angle, Wild))
			}
			continue
		case syntax.Unchecked:
			unchecked = append(unchecked, p)
			continue
		case syntax.Like:
			if !m.stated {
				m.release(p.part, p.at)
				continue
			}
			if p.operand = p.coerced(Coerced); p.quantity.Written.Place == 0 {
				m.relax(p.part, p.at)
			}
		case syntax.Per:
			if m.stated && p.part.Node.HasUnit() {
				p.part.Node = m.perMember(p.operand, p.quantity)
			}
		case syntax.Plus:
			p.role = Added
		case syntax.Minus:
			p.role = Taken
		}
		if m.call.Callee.hasPlaces(p.quantity) {
			placed = append(placed, p)
		} else {
			actuals = append(actuals, p)
		}
	}
	for len(placed) > 0 {
		unit := placed[0].quantity.Written.Unit
		differs := func(p actual) bool { return !p.quantity.Written.Unit.Equal(unit) }
		actuals = append(actuals, m.splitPlaces(slices.DeleteFunc(slices.Clone(placed), differs))...)
		placed = slices.DeleteFunc(placed, func(p actual) bool { return !differs(p) })
	}
	m.call.actuals = actuals
	m.watchUnchecked(unchecked)
	if m.stated {
		m.tally()
	}
}

// hasPlaces reports whether q has a plain $u that the signature writes as $u[k] somewhere.
func (f *Function) hasPlaces(q *Quantity) bool {
	return q.Written != nil && IsBasic(q.Written.Unit) && slices.ContainsFunc(f.ruled, func(other *Quantity) bool {
		return other.Written.Place > 0 && other.Written.Unit.Equal(q.Written.Unit)
	})
}

// closeSum demands, if a Meet is of plus(...) and minus(...), that they cancel:
// what is left is no coordinate.
func (g *Graph) closeSum(id ID, terms []operand, at syntax.Node) ID {
	if terms[0].role != Operand && g.Nodes[id].Op == Meet && g.Nodes[id].At == at {
		g.edge(Edge{From: id, To: id, Like: AnyDelta, Kind: Assigned, Index: true, At: at, whole: bareInt.Type})
	}
	return id
}

// ruledResult returns the node of a result that a rule decides.
func (m *matcher) ruledResult(q *Quantity) (ID, bool) {
	switch {
	case m.call.Callee.ruled == nil || q.Written == nil:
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
	id := m.likely(One, m.call.At)
	m.Angles = append(m.Angles, Value{m.call.At, Type{m.Info.TypeOf(m.call.At).Member(), leaf(id)}})
	return id
}

// raise takes out the actuals of a $u that the signature raises to a parameter.
func (m *matcher) raise() {
	quantities := m.call.Callee.Quantities
	i := slices.IndexFunc(quantities, (*Quantity).isPower)
	if i < 0 {
		return
	}
	var power operand
	m.call.actuals = slices.DeleteFunc(m.call.actuals, func(p actual) bool {
		switch w := p.quantity.Written; {
		case w == nil || !w.Unit.Equal(quantities[i].Written.Unit):
			return false
		case w.exponent != nil:
			power = p.operand
		default:
			m.base = p.operand
		}
		return true
	})
	if !m.stated || !power.part.Node.HasUnit() || !m.base.part.Node.HasUnit() {
		return
	}
	exponent, _ := m.argumentNamed(quantities[i].Written.exponent.Name)
	n, ok := types.Constant(syntax.Bare(exponent.at))
	if !ok || n != math.Trunc(n) || math.Abs(n) > units.MaxExponent {
		m.watch(m.call.At, []operand{m.base, power})
		return
	}
	bound := power.coerced(ScaleBound)
	bound.exp, m.base.like = int32(n), Wild
	base := m.call.part(m.openMeet([]operand{m.base, bound}, m.call.At))
	m.edge(power.coerced(Coerced).edgeTo(m.product([]operand{base}, []int32{int32(n)}, m.call.At), Assigned, Wild))
}

// powerOfBase returns the node of a result in $u^n or $u^length(x).
func (m *matcher) powerOfBase(parameter *syntax.Ident) ID {
	at := m.call.At
	exponent, ok := m.argumentNamed(parameter.Name)
	switch {
	case !ok:
		return Wild
	case exponent.part.Kind != types.Array && !exponent.part.Set:
		return m.power(m.base, exponent, at)
	case !m.stated || !m.base.part.Node.HasUnit():
		m.release(m.base.part, m.base.at)
		return m.openMeet(nil, at)
	}
	var factors []operand
	var powers []int32
	parts := m.takeApart(m.base)
	for _, part := range parts {
		if n := m.lengthOf(part); n > 0 && bodyOf(m.base.at) == nil || len(parts) == 1 && n > 0 {
			factors, powers = append(factors, m.call.part(part.part.Node)), append(powers, int32(n))
		}
	}
	if len(factors) == len(parts) && !isConditional(m.base.at) {
		return m.likely(m.product(factors, powers, at), at)
	}
	result := Value{at, number(m.openMeet(nil, at))}
	if call, ok := at.(*syntax.Call); ok && len(parts) == 1 {
		m.Unchecked = append(m.Unchecked, Unchecked{Call: call, Values: []Value{{m.base.at, m.base.part}, result}, Power: true})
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
