package stated

// Each node of the flow graph gets a value, from the bottom up: the unit that
// its statements give it, and the numbers that it has been multiplied by since.
// So 60 * drive_hours is in hours, times 60, and is found to agree with minutes
// only where it meets them.

import (
	"math"
	"slices"

	"mzu/infer/internal/lexicon"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/lang/unittable"
	"mzu/units"
)

const (
	// maxRounds is through how many declarations without a statement a scale is followed.
	maxRounds = 4
	// maxNumbers is more literal factors than people write on one value.
	maxNumbers = 6
)

// A value is what is known of the scale of a node.
type value struct {
	kind    kind
	unit    units.Unit
	numbers []number
	origin  *Statement // the first that the unit comes from
	derived bool       // from more than that one
	mixed   bool       // it is a Meet of operands in different scales, or with different numbers
	// uncancelled is the minutes in cost_per_hour * minutes, until it meets something.
	uncancelled *flow.Edge
}

type kind uint8

const (
	unknown kind = iota // it may be in any scale, and so may be the factor itself
	count               // a number of things, which changes no scale
	scaled
)

// A number is a literal factor or divisor.
type number struct {
	*flow.Edge
	times float64 // by which it multiplies the value
}

// times returns the product of the numbers.
func (v *value) times() float64 {
	product := 1.0
	for _, n := range v.numbers {
		product *= n.times
	}
	return product
}

// spelled returns the unit as the model states it.
func (v *value) spelled() string {
	if v.derived {
		return new(unittable.Notation).Spell(v.unit)
	}
	return v.origin.Phrase.String()
}

// An evaluation gives each node its value.
type evaluation struct {
	*Scales
	table  *unittable.Table   // of the built-in units alone
	values []value            // by node
	known  map[flow.ID]value  // the declarations that have a statement, or have learnt a scale
	weighs func(flow.ID) bool // tells the sums of the objective
}

func (s *Scales) evaluate(weighs func(flow.ID) bool) *evaluation {
	e := &evaluation{
		Scales: s, table: unittable.New(nil, true, new(diag.List)), weighs: weighs,
		values: make([]value, len(s.g.Nodes)), known: make(map[flow.ID]value),
	}
	for _, st := range s.statements {
		if u, ok := st.In(e.table); ok {
			e.known[st.Quantity.Node] = value{kind: scaled, unit: u, origin: st}
		}
	}
	order := s.g.Order()
	for round, learnt := 0, -1; round < maxRounds && learnt < len(e.known); round++ {
		learnt = len(e.known)
		for _, id := range order {
			e.values[id] = e.valueOf(id)
		}
	}
	return e
}

func (e *evaluation) valueOf(id flow.ID) value {
	if v, isReal := e.valueOfWritten(e.g.WrittenAt(id)); isReal {
		return v
	}
	switch n := &e.g.Nodes[id]; n.Op {
	case flow.Declared:
		return e.declared(e.g.Quantities[n.Ref])
	case flow.Meet:
		return e.meet(id)
	case flow.Product:
		return e.product(id)
	case flow.View, flow.Subst, flow.Coarse:
		return e.values[n.Arg]
	case flow.Result: // of a call of the model's own function
		if v := e.values[n.Ref]; e.g.Nodes[n.Ref].Op == flow.Declared && v.kind == scaled {
			return v
		}
	}
	if id == flow.Flag {
		return value{kind: count}
	}
	return value{}
}

func (e *evaluation) declared(q *flow.Quantity) value {
	if v, ok := e.known[q.Node]; ok {
		return v
	}
	if definition := e.g.DefinitionOf(q); definition != nil && definition.Kind == flow.Assigned {
		if v := e.values[definition.From]; v.kind == scaled && v.uncancelled == nil {
			v.mixed = false
			return v
		}
	}
	if q.IsValue() && (q.IsZeroOne() || counts(q) || isShare(q)) {
		return value{kind: count}
	}
	return value{}
}

// counts reports whether q is how many of something there are: a decision that
// is no time, price or rate, or data that is named for things.
func counts(q *flow.Quantity) bool {
	s := lexicon.ReadName(q.Ident.Name)
	if s.Role == lexicon.Rate || s.Per || s.Dimension != "" && s.Dimension != lexicon.Load {
		return false
	}
	return q.Type.Var && q.Definition == 0 || s.Counts || s.Role == lexicon.Thing && !s.IsVague() || s.Dimension == lexicon.Load
}

// isShare reports whether q is named for a part of a whole, as charge_eff is. A whole number would be in percent.
func isShare(q *flow.Quantity) bool {
	words := lexicon.Words(q.Ident.Name)
	return q.Type.Kind == types.Float && len(words) > 0 &&
		(lexicon.IsShare(words[len(words)-1]) || lexicon.IsShare(words[0]) && lexicon.Read(words).Dimension == "")
}

// valueOfWritten returns the value of a written unit, and whether that has a scale.
// One without, such as time, leaves the say to the statements.
func (e *evaluation) valueOfWritten(w *flow.Written) (v value, isReal bool) {
	if w == nil || w.Syntax == nil {
		return v, false
	}
	if w.Bad { // what is left of it would mislead
		return value{}, true
	}
	v = value{kind: scaled, derived: true, origin: new(Statement)}
	for _, f := range e.g.Model.Units.Concrete(w.Unit).Factors() {
		u, ok := e.table.Lookup(f.Basic.Name())
		if !ok || e.converts {
			return value{}, true
		}
		v.unit, isReal = e.table.Times(v.unit, unittable.Raised(u, f.Exp)), true
	}
	return v, isReal
}

func (e *evaluation) product(id flow.ID) value {
	v := value{kind: count}
	for _, edge := range e.g.EachOperand(id) {
		factor := e.values[edge.From]
		if times, ok := types.Arithmetic(edge.At); ok && edge.From == flow.Bare {
			factor = value{kind: count, numbers: []number{{edge, math.Abs(times)}}}
		}
		if factor.kind == unknown || edge.Kind != flow.Factor || len(v.numbers)+len(factor.numbers) > maxNumbers {
			return value{}
		}
		for _, n := range factor.numbers {
			if n.times != 1 {
				v.numbers = append(v.numbers, number{n.Edge, math.Pow(n.times, float64(edge.Exp))})
			}
		}
		if factor.kind == scaled {
			e.multiply(&v, factor, edge)
		}
	}
	return v
}

// multiply multiplies v by the value of a factor.
func (e *evaluation) multiply(v *value, factor value, edge *flow.Edge) {
	u := unittable.Raised(factor.unit, edge.Exp)
	if v.kind != scaled {
		v.kind, v.unit, v.origin = scaled, u, factor.origin
		v.derived, v.uncancelled = factor.derived || edge.Exp != 1, factor.uncancelled
		return
	}
	// Two plain scales make a ratio, which may be meant, as in pause_minutes / drive_hours.
	hasRate := slices.ContainsFunc(v.unit.Factors(), isDivisor) || slices.ContainsFunc(factor.unit.Factors(), isDivisor)
	hadTwo := e.table.HasTwoScales(v.unit) && e.table.HasTwoScales(u)
	v.unit, v.derived, v.uncancelled = e.table.Times(v.unit, u), true, nil
	if hasRate && !hadTwo && e.table.HasTwoScales(v.unit) {
		v.uncancelled = edge
	}
}

func isDivisor(f units.Factor) bool { return f.Exp < 0 }

// meet returns the value of the operand that the others are to be converted to.
func (e *evaluation) meet(id flow.ID) value {
	terms := e.termsOf(id, nil)
	mixed := anyOperand(e.g, id, func(operand flow.ID) bool { return e.values[operand].mixed })
	if len(terms) == 0 {
		return value{kind: e.meetCounts(id), mixed: mixed}
	}
	v := *e.finest(terms).value
	isUnlike := func(t term) bool { return !e.table.AreAlike(t.unit, v.unit) }
	mixed = mixed || slices.ContainsFunc(terms, func(t term) bool { return !t.unit.Equal(v.unit) || t.times() != v.times() })
	if mixed && (e.clashIn(group{terms: terms}) != nil || slices.ContainsFunc(terms, isUnlike)) {
		return value{mixed: true}
	}
	v.mixed = mixed
	e.learn(id, v)
	return v
}

// meetCounts returns the kind of a Meet that has no scaled operand.
func (e *evaluation) meetCounts(id flow.ID) kind {
	operands := e.g.Operands(id)
	if len(operands) == 2 && operands[0].Kind == flow.Added && operands[1].IsFloat() && e.values[operands[1].From].numbers == nil {
		if whole, _ := types.Arithmetic(operands[0].At); whole == 1 {
			return count // 1 - loss is a share
		}
	}
	isOther := func(id flow.ID) bool {
		return !id.IsBare() && (e.values[id].kind != count || e.values[id].numbers != nil)
	}
	if len(operands) == 0 || anyOperand(e.g, id, isOther) {
		return unknown
	}
	return count
}

// anyOperand reports whether some operand of a Meet or a Product is of a kind.
func anyOperand(g *flow.Graph, id flow.ID, is func(flow.ID) bool) bool {
	return slices.ContainsFunc(g.Operands(id), func(e flow.Edge) bool { return is(e.From) })
}

// anyPeer is like anyOperand, for the other operands of the node that an edge leads to.
func anyPeer(g *flow.Graph, e *flow.Edge, is func(flow.ID) bool) bool {
	return slices.ContainsFunc(g.Operands(e.To), func(peer flow.Edge) bool { return peer.Ref != e.Ref && is(peer.From) })
}

// learn gives the scale of an equation or a sum to a decision in it that has none.
// A bound teaches nothing, as one big number may bound things of any scale.
func (e *evaluation) learn(id flow.ID, v value) {
	isEquation := flow.IsEquality(e.g.Nodes[id].At)
	if v.uncancelled != nil || v.unit.IsOne() || !isEquation && v.numbers != nil || e.weighs(id) && !isEquation {
		return
	}
	v.mixed = false
	for _, edge := range e.g.Operands(id) {
		q := e.g.QuantityOf(edge.From)
		if q != nil && q.Type.Var && q.Scope <= flow.InLet && !q.IsZeroOne() && e.values[q.Node].kind != scaled &&
			(isEquation || edge.Kind != flow.Operand) && !picksColumn(edge.At) && e.known[q.Node].kind != scaled {
			e.known[q.Node] = v
		}
	}
}

// picksColumn reports whether x has a constant subscript, and so may be one of
// several things that a table holds.
func picksColumn(x syntax.Node) bool {
	access, ok := syntax.Bare(x).(*syntax.Access)
	isConstant := func(s syntax.Expr) bool { _, ok := types.Constant(s); return ok }
	return ok && len(access.Subscripts) > 1 && slices.ContainsFunc(access.Subscripts, isConstant)
}
