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
	"cmp"
	"slices"
	"strings"

	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/lists"
	"mzu/units"
)

// A countKey identifies a call. One that is written twice has one unit.
type countKey struct {
	owner Owner
	call  syntax.Expr
}

// count instantiates the variable in which a call counts, if it has one.
func (m *matcher) count() {
	q := lists.Find(m.Callee.ruled, func(q *Quantity) bool { return q.rule() == syntax.Count })
	if q == nil {
		return
	}
	var indexes []ID
	var counted operand
	for _, name := range q.Written.Syntax.Others {
		if !strings.HasPrefix(name.Name, "$") {
			counted = m.argumentNamed(name.Name)
		} else if !m.Strict {
			indexes = append(indexes, m.indexUnits(name.Name)...)
		}
	}
	variable := q.form.Variables[0].Basic
	enum := cmp.Or(m.generic(variable.Name()), new(generic)).enum
	key := countKey{m.owner, m.Info.Canonical(m.At)}
	member := m.memberOf(enum, counted)
	if m.counted[key] == Wild {
		m.counted[key] = m.counting(enum, member, indexes)
	}
	m.given = append(m.given, Instance{Variable: variable, Node: m.counted[key]})
	if member != nil {
		m.pairCounts(enum, counted)
	}
}

// counting returns the node for a count of an enum, which may be nil.
func (m *matcher) counting(enum *types.Enum, member *Token, indexes []ID) ID {
	c := Choice{Kind: Counting, Options: indexes}
	switch {
	case enum == nil:
		c.Open = m.openMeet(m.At)
		if len(indexes) == 0 {
			c.Options = []ID{c.Open}
		}
	case member == nil:
		c.Options = slices.Insert(indexes, 0, m.unit(enum.Count, m.At))
	default:
		// Made coarse like this, a count fits the fine ones too.
		hidden := m.token(enum, m.At)
		c.Options = slices.Insert(indexes, 0, m.node(Node{Op: Coarse, Arg: m.unit(hidden.Basic, m.At), At: m.At}))
	}
	id := m.choice(c, Wild, m.At)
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
		if t.hasUnit() && !slices.Contains(nodes, t.Node) {
			nodes = append(nodes, t.Node)
		} else if t.Enum != nil && !slices.Contains(enums, t.Enum) {
			nodes, enums = append(nodes, m.unit(t.Enum.Count, m.At)), append(enums, t.Enum)
		}
	}
	return nodes
}

// standsFor returns the index sets, or the values, that a $X or a $$I is given.
// Those of a comprehension are what its generators run over.
func (m *matcher) standsFor(name string) (given []Type) {
	f := m.Callee
	for i, a := range m.args {
		param := f.Params[m.paramOf(i)]
		if genericName(param.Member()) == name {
			given = append(given, a.Member())
		}
		dim := slices.IndexFunc(param.Dims, func(d *types.Type) bool { return d.Variable() == name })
		switch built, isBuilt := syntax.Unparen(a.at).(*syntax.Comprehension); {
		case dim < 0 || a.Kind != types.Array:
		case isBuilt:
			given = append(given, m.ranges[built]...)
		case param.Dims[dim].Kind == types.Generic:
			given = append(given, a.IndexSets()...)
		case dim < len(a.Dims):
			given = append(given, a.Dim(dim))
		}
	}
	return given
}

// countPositions lets the unit $$E be that of an index set that is no enum, and
// like($$E) that of any values.
func (m *matcher) countPositions(g *generic, count *units.Basic) {
	f := m.Callee
	isIndex := func(t Type) bool {
		return slices.ContainsFunc(t.Dims, func(d *types.Type) bool { return d.Variable() == g.name })
	}
	isCounted := func(q *Quantity) bool {
		return q.Written != nil && q.rule() != syntax.Count && powerOf(count, q.form.Variables) != 0 &&
			(q.rule() == syntax.Like || slices.ContainsFunc(f.Params, isIndex))
	}
	if g.meet.hasUnit() && slices.ContainsFunc(f.Quantities, isCounted) && m.mayPassOn(g.meet.Node) {
		m.given = append(m.given, Instance{Variable: count, Node: m.likely(g.meet.Node, m.At)})
	}
}

// perMember returns the node of an argument for per(U, $$I): it has the unit U,
// or is so much of U for each member.
func (m *matcher) perMember(arg operand, q *Quantity) ID {
	id := arg.Node
	if arg.whole.Kind == types.Array && arg.path == nil {
		var coarse []Replacement
		for i, dim := range arg.whole.Dims {
			if dim.Enum != nil {
				coarse = append(coarse, Replacement{From: m.Position(dim.Enum, i)})
			}
		}
		coarsened := m.substitute(arg.Type, coarse, arg.at).Node
		if dropped := m.Dropped(coarsened); coarsened != id && len(dropped) == 1 && dropped[0].Exp == -1 {
			return coarsened // as for a subscript that is a decision
		} else if dropped == nil {
			id = coarsened
		}
	}
	c := Choice{Kind: Each, Options: []ID{arg.Node}}
	for _, member := range m.indexUnits(q.Written.Syntax.Others[0].Name) {
		c.Options = append(c.Options, m.product(arg.at, part(id, 1, m.At), part(member, 1, m.At)))
	}
	if len(c.Options) == 1 {
		return arg.Node
	}
	return m.choice(c, arg.Node, arg.at)
}

// memberOf returns the fine count of what is counted, or nil if there is none.
// For a list of members it is that of a position, or of none in particular if
// the list is not in the enum's order.
func (m *matcher) memberOf(enum *types.Enum, counted operand) *Token {
	switch {
	case enum == nil || counted.at == nil || !m.WrittenFine:
		return nil
	case counted.Kind != types.Array && !counted.Set && counted.Var:
		return nil
	case counted.Kind != types.Array && !counted.Set:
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
		if len(enum.Cases) == 1 {
			set, ok := l.Info.Definition(enum.Cases[0]).(*syntax.SetLit)
			return ok && set.Elems != nil && !slices.EqualFunc(list.Elems, set.Elems, l.Info.Same)
		}
	case *syntax.Comprehension:
		return !list.Set && !syntax.Is[*syntax.Ident](syntax.Unparen(list.Body))
	}
	return false
}

// pairCounts lets each count that is passed be a fine one. Where both the
// counts and what they count are written out, each goes with its own member.
func (m *matcher) pairCounts(enum *types.Enum, counted operand) {
	members, _ := m.Info.Definition(counted.at).(*syntax.ArrayLit)
	var actuals []actual
	for _, p := range m.actuals {
		isCount := p.formal.rule() == syntax.Count
		p.closed = p.closed && !isCount
		if !isCount || literalOf(p.at) == nil {
			actuals = append(actuals, p)
			continue
		}
		for i, o := range m.takeApart(p.operand) {
			member := m.Position(enum, 0)
			if members != nil && i < len(members.Elems) {
				member = m.token(enum, members.Elems[i])
			}
			if o.Node != Wild {
				actuals = append(actuals, actual{operand: o, formal: p.formal, counted: member})
			}
		}
	}
	m.actuals = actuals
}

// MemberOf returns the member that a node counts, or nil.
func (g *Graph) MemberOf(id ID) *Token {
	for g.Members[id] == nil && (g.Nodes[id].Op == View || g.Nodes[id].Op == Result) {
		id = g.Nodes[id].Arg
	}
	return g.Members[id]
}
