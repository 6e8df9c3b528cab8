package flow

import (
	"slices"

	"mzu/internal/lang/syntax"
)

// A matcher pairs the arguments of one call with a signature.
type matcher struct {
	*lowerer
	call       *Call
	args       []argument
	generics   []generic
	isVar, opt bool    // some argument is
	base       operand // what a $u^n raises
	bareAngle  bool    // a bare number is passed for an angle
}

// A generic is a $T, $$E or $X with the operands that it stands for.
type generic struct {
	name     string
	operands []operand
	meet     Type
}

// instantiate applies a function to arguments that fit its base types.
func (l *lowerer) instantiate(f *Function, args []argument, at syntax.Node) Type {
	m := matcher{lowerer: l, call: &Call{Callee: f, At: at, owner: l.owner}, args: args}
	for i, a := range args {
		m.isVar, m.opt = m.isVar || a.part.Var, m.opt || a.part.member().Opt
		m.match(f.Params[parameterIndex(f.Syntax, i, a.name)], a.operand)
	}
	for i := range m.generics {
		g := &m.generics[i]
		g.meet = l.meet(g.operands, at)
		if e := f.enums[g.name]; e != nil && g.meet.Enum != nil {
			m.call.counts = append(m.call.counts, count{e.Count, g.meet.Enum.Count})
		} else if e != nil && l.stated {
			m.countPositions(g)
		}
	}
	if f.ruled {
		m.applyRules()
	}
	if l.stated && !f.bundled && f.Syntax.Body == nil {
		m.watchUnwritten()
	}
	if f.bundled {
		m.call.bindVariables(l.Graph, l.WrittenForm)
	} else {
		caller := l.Functions[l.owner]
		caller.Calls = append(caller.Calls, m.call)
	}
	return m.result(f.Result)
}

// argumentNamed returns the argument for the parameter of that name.
func (m *matcher) argumentNamed(name string) (operand, bool) {
	decl := m.call.Callee.Syntax
	for i, a := range m.args {
		if parameterIndex(decl, i, a.name) == parameterIndex(decl, -1, name) {
			return a.operand, true
		}
	}
	return operand{}, false
}

func (m *matcher) match(param Type, arg operand) {
	switch name := genericName(param); {
	case name != "":
		if param.Set {
			arg = arg.with(arg.part.member())
		}
		m.bindGeneric(name, arg)
	case param.Kind == Array:
		m.matchDims(param.Dims, arg)
		arg.closed = true
		m.match(param.Elem, arg.with(arg.part.member()))
	case param.Kind == Record:
		for _, f := range param.Fields {
			m.match(f.Type, arg.field(f.Name))
		}
	case !param.Node.HasUnit():
		m.ignore(arg)
	case arg.part.Node.HasUnit() || arg.part.Node.IsBare() && !arg.index:
		if s := m.QuantityOf(param.Node); s != nil && s.Scope >= InParameters {
			if s.switches && m.isSwitch(arg.part.Node) {
				arg.part.Node = m.switchFactor(arg)
			}
			m.call.ports = append(m.call.ports, port{operand: arg, quantity: s})
			if domain, ok := m.bounding[s]; ok && m.stated && arg.part.Node.HasUnit() {
				domain.at, domain.exp = arg.at, 1 // if its uses give the domain a scale, that is the one to be in
				m.call.ports = append(m.call.ports, port{operand: domain.held(Pulls), quantity: s})
			}
		} else {
			m.edge(arg.edgeTo(param.Node, Assigned, param.Node))
		}
	case arg.part.Node == Wild && !arg.index:
		m.call.unseen = true
	}
}

func (m *matcher) matchDims(dims []Type, arg operand) {
	switch {
	case arg.part.Kind != Array:
	case len(dims) == 1 && dims[0].Kind == Generic:
		m.bindGeneric(dims[0].Name, arg.with(arrayOf(arg.part.Dims, Type{})))
	case len(dims) == len(arg.part.Dims):
		for i, dim := range dims {
			m.match(dim, arg.dim(i))
		}
	}
}

func (m *matcher) bindGeneric(name string, arg operand) {
	if m.call.Callee.mentions[name] < 2 {
		m.ignore(arg)
		return
	}
	arg.closed = arg.closed && m.call.Callee.Result.Kind != Array // one that only rearranges
	if g := m.generic(name); g != nil {
		g.operands = append(g.operands, arg)
	} else {
		m.generics = append(m.generics, generic{name: name, operands: []operand{arg}})
	}
}

func (m *matcher) generic(name string) *generic {
	for i := range m.generics {
		if m.generics[i].name == name {
			return &m.generics[i]
		}
	}
	return nil
}

// ignore notes that the callee does not care about an argument's unit.
func (m *matcher) ignore(arg operand) {
	switch {
	case arg.index:
	case m.call.Callee.Result.member().Kind == String:
		m.show(arg.part, arg.at)
	default:
		m.release(arg.part, arg.at)
	}
}

// result returns the callee's result type t for this call.
func (m *matcher) result(t Type) Type {
	switch t.Kind {
	case Array:
		return arrayOf(m.resultDims(t.Dims), m.result(t.Elem))
	case Record:
		fields := make([]Field, len(t.Fields))
		for i, f := range t.Fields {
			fields[i] = Field{f.Name, m.result(f.Type)}
		}
		return recordOf(fields)
	}
	bundled := m.call.Callee.bundled
	isVar, opt := t.Var && (m.isVar || !bundled), t.Opt && (m.opt || !bundled)
	if name := genericName(t); name != "" {
		var meet Type
		if g := m.generic(name); g != nil {
			meet = g.meet
		}
		if t.Kind == Int {
			meet = Type{Base: Base{Kind: Int, Opt: meet.Opt}, Node: meet.Node, Enum: meet.Enum}
		}
		meet.Set = meet.Set || t.Set
		isVar = t.Var && m.isVar
		return meet.mapLeaves(func(leaf Type) Type {
			leaf.Var, leaf.Opt = isVar || t.Var && leaf.Var, opt && (leaf.Opt || !bundled && t.Kind == Int)
			return leaf
		})
	}
	t.Var, t.Opt = isVar, opt
	if s := m.QuantityOf(t.Node); s != nil && s.Scope >= InParameters {
		if id, ok := m.ruledResult(s, t); ok {
			return t.withNode(id)
		}
		if bundled {
			t.Node = m.call.instance(m.Graph, s, m.WrittenForm(s))
		} else {
			t.Node = m.node(Node{Op: Result, Ref: int32(s.Node), At: m.call.At})
			m.call.results = append(m.call.results, result{t.Node, s})
		}
		if m.stated && t.Node.HasUnit() && m.rounds(s) {
			t.Node = m.view(t.Node, t.Node, m.call.At)
			m.Rounded[t.Node] = true
		}
	}
	return t
}

// rounds reports whether a result is an integer with the unit of a float that is passed.
func (m *matcher) rounds(result *Quantity) bool {
	return result.Type.Kind == Int && result.Written != nil && m.call.Callee.Syntax.Body == nil &&
		slices.ContainsFunc(m.call.ports, func(p port) bool {
			return p.quantity.Type.Kind == Float && p.quantity.Written != nil && p.quantity.Written.Unit.Equal(result.Written.Unit)
		})
}

func (m *matcher) resultDims(dims []Type) []Type {
	if len(dims) == 1 && dims[0].Kind == Generic {
		if g := m.generic(dims[0].Name); g != nil && g.meet.Kind == Array {
			return g.meet.Dims
		}
		return oneBareDim
	}
	result := make([]Type, len(dims))
	for i, dim := range dims {
		result[i] = asIndex(m.result(dim))
	}
	return result
}
