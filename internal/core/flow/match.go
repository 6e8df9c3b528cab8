package flow

import (
	"slices"

	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// A matcher pairs the arguments of one call with a signature.
type matcher struct {
	*lowerer
	call      *Call
	args      []argument
	generics  table[string, *generic]
	base      operand // what a $u^n raises
	bareAngle bool    // a bare number is passed for an angle
}

// A generic is a $T, $$E or $X with the operands that it stands for.
type generic struct {
	name     string
	operands []operand
	meet     nodes
	enum     *types.Enum // that a $$E stands for, or nil
}

// instantiate applies a function to arguments that fit its base types.
func (l *lowerer) instantiate(f *Function, args []argument, at syntax.Node) nodes {
	m := matcher{lowerer: l, call: &Call{Callee: f, At: at, owner: l.owner}, args: args, base: newOperand(nil, unknown)}
	for i, a := range args {
		m.match(f.Params[f.base.ParamIndex(i, a.name)], a.operand)
	}
	for _, entry := range m.generics.entries {
		g := entry.value
		g.meet = l.meet(g.operands, at)
		e := f.base.Enum(g.name)
		if e == nil {
			continue
		}
		if g.enum = commonType(g.operands).Enum; g.enum != nil {
			m.call.counts = append(m.call.counts, count{e.Count, g.enum.Count})
		} else if l.stated {
			m.countPositions(g)
		}
	}
	if f.ruled != nil {
		m.applyRules()
	}
	if l.stated && !f.IsBundled() && f.Syntax.Body == nil {
		m.watchUnwritten()
	}
	if f.IsBundled() {
		m.call.bindVariables(l.Graph, l.WrittenForm)
	} else {
		caller := l.Functions[l.owner]
		caller.Calls = append(caller.Calls, m.call)
	}
	return m.noteTally(m.result(f.Result))
}

func commonType(operands []operand) *types.Type {
	t := unknown.Type
	for _, o := range operands {
		t = types.Join(t, o.part.Type)
	}
	return t
}

// argumentNamed returns the argument for the parameter of that name.
func (m *matcher) argumentNamed(name string) (operand, bool) {
	f := m.call.Callee.base
	for i, a := range m.args {
		if f.ParamIndex(i, a.name) == f.ParamIndex(-1, name) {
			return a.operand, true
		}
	}
	return operand{}, false
}

func (m *matcher) match(param Type, arg operand) {
	switch name := genericName(param); {
	case name != "":
		if param.Set {
			arg = arg.with(arg.part.Member())
		}
		m.bindGeneric(name, arg)
	case param.Kind == types.Array:
		m.matchDims(param, arg)
		arg.closed = true
		m.match(param.Member(), arg.with(arg.part.Member()))
	case param.isShared() && param.parts == arg.part.parts:
	case param.Kind == types.Record:
		for _, f := range param.Fields {
			m.match(param.Field(f.Name), arg.field(f.Name))
		}
	case !param.Node.HasUnit():
		m.ignore(arg)
	case arg.part.Node.HasUnit() || arg.part.Node.IsBare() && !arg.index:
		if q := m.QuantityOf(param.Node); q != nil && q.Scope >= InParameters {
			if q.switches && m.isSwitch(arg.part.Node) {
				arg.part.Node = m.switchFactor(arg)
			}
			m.call.actuals = append(m.call.actuals, actual{operand: arg, quantity: q})
			if domain, ok := m.bounding[q]; ok && m.stated && arg.part.Node.HasUnit() {
				domain.at, domain.exp = arg.at, 1 // if its uses give the domain a scale, that is the one to be in
				m.call.actuals = append(m.call.actuals, actual{operand: domain.coerced(ScaleBound), quantity: q})
			}
		} else {
			m.edge(arg.edgeTo(param.Node, Assigned, param.Node))
		}
	case arg.part.Node == Wild && !arg.index:
		m.call.unseen = true
	}
}

func (m *matcher) matchDims(param Type, arg operand) {
	switch {
	case arg.part.Kind != types.Array:
	case param.HasAnyRank():
		m.bindGeneric(param.Dims[0].Name, arg.with(Type{arg.part.Type, arrayOf(arg.part.dims(), nodes{})}))
	case len(param.Dims) == len(arg.part.Dims):
		for i := range param.Dims {
			m.match(param.Dim(i), arg.dim(i))
		}
	}
}

func (m *matcher) bindGeneric(name string, arg operand) {
	if m.call.Callee.mentions[name] < 2 {
		m.ignore(arg)
		return
	}
	arg.closed = arg.closed && m.call.Callee.Result.Kind != types.Array // one that only rearranges
	if g := m.generics.get(name); g != nil {
		g.operands = append(g.operands, arg)
	} else {
		m.generics.add(name, &generic{name: name, operands: []operand{arg}})
	}
}

// ignore notes that the callee does not care about an argument's unit.
func (m *matcher) ignore(arg operand) {
	switch {
	case arg.index:
	case m.call.Callee.Result.Member().Kind == types.String:
		m.show(arg.part, arg.at)
	default:
		m.release(arg.part, arg.at)
	}
}

// result returns the nodes that a part of the callee's result has in this call.
func (m *matcher) result(t Type) nodes {
	switch t.Kind {
	case types.Array:
		return arrayOf(m.resultDims(t), m.result(t.Member()))
	case types.Record:
		if t.isShared() {
			return t.nodes
		}
		return t.mapFields(func(_ string, field Type) nodes { return m.result(field) })
	}
	if name := genericName(t); name != "" {
		if g := m.generics.get(name); g != nil {
			return g.meet
		}
		return nodes{}
	}
	q := m.QuantityOf(t.Node)
	if q == nil || q.Scope < InParameters {
		return t.nodes
	}
	id, ruled := m.ruledResult(q)
	switch {
	case ruled:
		return leaf(id)
	case m.call.Callee.IsBundled():
		id = m.call.instance(m.Graph, q, m.WrittenForm(q))
	default:
		id = m.node(Node{Op: Result, Ref: int32(q.Node), At: m.call.At})
		m.call.results = append(m.call.results, result{id, q})
	}
	if m.stated && id.HasUnit() && m.rounds(q) {
		id = m.view(id, id, m.call.At)
		m.Rounded[id] = true
	}
	return leaf(id)
}

// rounds reports whether a result is an integer with the unit of a float that is passed.
func (m *matcher) rounds(result *Quantity) bool {
	return result.Type.Kind == types.Int && result.Written != nil && m.call.Callee.Syntax.Body == nil &&
		slices.ContainsFunc(m.call.actuals, func(p actual) bool {
			return p.quantity.Type.Kind == types.Float && p.quantity.Written != nil && p.quantity.Written.Unit.Equal(result.Written.Unit)
		})
}

func (m *matcher) resultDims(array Type) []ID {
	if array.HasAnyRank() {
		if g := m.generics.get(array.Dims[0].Name); g != nil {
			return g.meet.dims()
		}
		return oneBareDim
	}
	dims := make([]ID, len(array.Dims))
	for i := range dims {
		dims[i] = m.result(array.Dim(i)).Node
	}
	return dims
}
