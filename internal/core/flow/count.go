package flow

// How many nurses are on a shift is a count of that shift, as the paper has it,
// and a number of nurses too. A signature lists such units in count(...):
//
//	count($$E, $X, value)
//
// is in the count of the enum $$E, in the unit of a dimension of the array that
// $X indexes, or in the fine count of the argument for value. If $$E is no
// enum, any other unit will do as well.

import (
	"slices"
	"strings"

	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// A tallyKey identifies a call. One that is written twice has one unit.
type tallyKey struct {
	owner Owner
	call  syntax.Expr
}

// tally instantiates the variable in which a call counts, if it has one.
func (m *matcher) tally() {
	quantities := m.call.Callee.Quantities
	i := slices.IndexFunc(quantities, func(q *Quantity) bool { return q.rule() == syntax.Count })
	if i < 0 {
		return
	}
	variable := m.WrittenForm(quantities[i]).Variables[0].Basic
	var indexes []ID
	var counted operand
	for _, name := range quantities[i].Written.Syntax.Others {
		if !strings.HasPrefix(name.Name, "$") {
			counted, _ = m.argumentNamed(name.Name)
		} else if !m.Strict {
			indexes = append(indexes, m.indexUnits(name.Name)...)
		}
	}
	var enum *types.Enum
	if g := m.generics.get(variable.Name()); g != nil {
		enum = g.enum
	}
	key := tallyKey{m.owner, m.Info.Canonical(m.call.At)}
	member := m.memberOf(enum, counted)
	if m.tallies[key] == Wild {
		m.tallies[key] = m.counting(enum, member, indexes)
	}
	m.call.instances.add(variable, m.tallies[key])
	if member != nil {
		m.pairCounts(enum, counted)
	}
}

// counting returns the node for a count of an enum, which may be nil.
func (m *matcher) counting(enum *types.Enum, member *Token, indexes []ID) ID {
	at := m.call.At
	c := Choice{Kind: Counting, Options: indexes}
	switch {
	case enum == nil:
		c.Open = m.openMeet(nil, at)
		if len(indexes) == 0 {
			c.Options = []ID{c.Open}
		}
	case member == nil:
		c.Options = slices.Insert(indexes, 0, m.unit(enum.Count, at))
	default:
		// Made coarse like this, a count fits the fine ones too.
		hidden := m.token(enum, at)
		c.Options = slices.Insert(indexes, 0, m.node(Node{Op: Coarse, Arg: m.unit(hidden.Basic, at), At: at}))
	}
	id := m.choice(c, Wild, at)
	if member != nil {
		m.Members[id] = member
	}
	return id
}

// indexUnits returns the units in which to count what a $X or a $$I stands for.
func (m *matcher) indexUnits(name string) []ID {
	var nodes []ID
	var enums []*types.Enum
	for _, t := range m.standsFor(name) {
		if t.Node.HasUnit() && !slices.Contains(nodes, t.Node) {
			nodes = append(nodes, t.Node)
		} else if t.Enum != nil && !slices.Contains(enums, t.Enum) {
			nodes, enums = append(nodes, m.unit(t.Enum.Count, m.call.At)), append(enums, t.Enum)
		}
	}
	return nodes
}

// standsFor returns the index sets, or the values, that a $X or a $$I is given.
// Those of a comprehension are what its generators run over.
func (m *matcher) standsFor(name string) (given []Type) {
	f := m.call.Callee
	for i, a := range m.args {
		param := f.Params[f.base.ParamIndex(i, a.name)]
		if genericName(param.Member()) == name {
			given = append(given, a.part.Member())
		}
		if param.Kind != types.Array || a.part.Kind != types.Array {
			continue
		}
		dim := slices.IndexFunc(param.Dims, func(d *types.Type) bool { return d.Variable() == name })
		switch built, isBuilt := syntax.Unparen(a.at).(*syntax.Comprehension); {
		case dim < 0:
		case isBuilt:
			given = append(given, m.ranges[built]...)
		case param.Dims[dim].Kind == types.Generic:
			given = append(given, a.part.IndexSets()...)
		case dim < len(a.part.Dims):
			given = append(given, a.part.Dim(dim))
		}
	}
	return given
}

// countPositions lets the unit $$E be that of an index set that is no enum, and
// like($$E) that of any values.
func (m *matcher) countPositions(g *generic) {
	f := m.call.Callee
	count := f.base.Enum(g.name).Count
	isIndex := func(t Type) bool {
		return t.Kind == types.Array && slices.ContainsFunc(t.Dims, func(d *types.Type) bool { return d.Variable() == g.name })
	}
	isCounted := func(q *Quantity) bool {
		return q.Written != nil && q.rule() != syntax.Count && m.WrittenForm(q).power(count) != 0 &&
			(q.rule() == syntax.Like || slices.ContainsFunc(f.Params, isIndex))
	}
	if g.meet.Node.HasUnit() && slices.ContainsFunc(f.Quantities, isCounted) && m.mayPassOn(g.meet.Node) {
		m.call.instances.add(count, m.likely(g.meet.Node, m.call.At))
	}
}

// perMember returns the node of an argument for per(U, $$I): it has the unit U,
// or is so much of U for each member.
func (m *matcher) perMember(arg operand, q *Quantity) ID {
	id := arg.part.Node
	if arg.whole.Kind == types.Array && arg.path == nil {
		var coarse []Replacement
		for i, dim := range arg.whole.Dims {
			if dim.Enum != nil {
				coarse = append(coarse, Replacement{From: m.Position(dim.Enum, i)})
			}
		}
		coarsened := m.substitute(arg.part, coarse, arg.at).Node
		if dropped := m.Dropped(coarsened); coarsened != id && len(dropped) == 1 && dropped[0].Exp == -1 {
			return coarsened // as for a subscript that is a decision
		} else if dropped == nil {
			id = coarsened
		}
	}
	c := Choice{Kind: Each, Options: []ID{arg.part.Node}}
	for _, member := range m.indexUnits(q.Written.Syntax.Others[0].Name) {
		c.Options = append(c.Options, m.product([]operand{m.call.part(id), m.call.part(member)}, []int32{1, 1}, arg.at))
	}
	if len(c.Options) == 1 {
		return arg.part.Node
	}
	return m.choice(c, arg.part.Node, arg.at)
}

// memberOf returns the fine count of what is counted, or nil if there is none.
// For a list of members it is that of a position, or of none in particular if
// the list is not in the enum's order.
func (m *matcher) memberOf(enum *types.Enum, counted operand) *Token {
	switch {
	case enum == nil || counted.at == nil || !m.WrittenFine:
		return nil
	case counted.part.Kind != types.Array && !counted.part.Set && counted.part.Var:
		return nil
	case counted.part.Kind != types.Array && !counted.part.Set:
		return m.token(enum, counted.at)
	case m.isShuffled(enum, counted.at):
		return m.Position(enum, -1)
	}
	return m.Position(enum, 0)
}

// isShuffled reports whether a list of members is plainly not its enum in order.
func (l *lowerer) isShuffled(enum *types.Enum, list syntax.Node) bool {
	switch list := l.Info.Definition(list).(type) {
	case *syntax.ArrayLit:
		var members []syntax.Expr
		if !enum.Generic && len(enum.Syntax.Cases) == 1 {
			if set, ok := l.Info.Definition(enum.Syntax.Cases[0]).(*syntax.SetLit); ok {
				members = set.Elems
			}
		}
		return members != nil && !slices.EqualFunc(list.Elems, members, l.Info.Same)
	case *syntax.Comprehension:
		_, isName := syntax.Unparen(list.Body).(*syntax.Ident)
		return !list.Set && !isName
	}
	return false
}

// pairCounts lets each count that is passed be a fine one. Where both the
// counts and what they count are written out, each goes with its own member.
func (m *matcher) pairCounts(enum *types.Enum, counted operand) {
	members, _ := m.Info.Definition(counted.at).(*syntax.ArrayLit)
	var actuals []actual
	for _, p := range m.call.actuals {
		if p.quantity.rule() != syntax.Count {
			actuals = append(actuals, p)
			continue
		}
		p.closed = false
		if literalOf(p.at) == nil {
			actuals = append(actuals, p)
			continue
		}
		for i, o := range m.takeApart(p.operand) {
			member := m.Position(enum, 0)
			if members != nil && i < len(members.Elems) {
				member = m.token(enum, members.Elems[i])
			}
			if o.part.Node != Wild {
				actuals = append(actuals, actual{operand: o, quantity: p.quantity, member: member})
			}
		}
	}
	m.call.actuals = actuals
}

// MemberOf returns the member that a node counts, or nil.
func (g *Graph) MemberOf(id ID) *Token {
	for g.Members[id] == nil && (g.Nodes[id].Op == View || g.Nodes[id].Op == Result) {
		id = g.Nodes[id].Arg
	}
	return g.Members[id]
}
