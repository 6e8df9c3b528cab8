package flow

import (
	"slices"

	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/lists"
)

// A matcher pairs the arguments of one call with a signature.
type matcher struct {
	*lowerer
	*Call
	args      []operand
	generics  []*generic // as the arguments come
	base      operand    // what a $u^n raises
	bareAngle bool       // a bare number is passed for an angle
}

// A generic is a $T, $$E or $X with the operands that it stands for.
type generic struct {
	name     string
	operands []operand
	meet     nodes
	enum     *types.Enum // that a $$E stands for, or nil
}

// instantiate applies a function to arguments that fit its base types.
func (l *lowerer) instantiate(f *Function, at syntax.Node, args ...operand) nodes {
	m := matcher{lowerer: l, Call: &Call{Callee: f, At: at, caller: l.owner}, args: args, base: newOperand(nil, unknown)}
	for i, a := range args {
		m.match(f.Params[m.paramOf(i)], a)
	}
	for _, g := range m.generics {
		m.meetGeneric(g)
	}
	if f.ruled != nil {
		m.applyRules()
	}
	if f.IsBundled() {
		n := l.instantiation(m.Call, nil)
		n.pass()
		return m.noteTally(m.result(f.Result, n.instance))
	}
	if l.stated && f.Syntax.Body == nil && f.Result.Kind != types.Ann {
		m.watchUnwritten()
	}
	caller := l.Functions[l.owner]
	caller.Calls = append(caller.Calls, m.Call)
	return m.result(f.Result, func(q *Quantity) ID {
		id := l.node(Node{Op: Result, Ref: int32(q.Node), At: at})
		m.results = append(m.results, result{id, q})
		return id
	})
}

// meetGeneric finds what a generic stands for.
func (m *matcher) meetGeneric(g *generic) {
	g.meet = m.meet(m.At, g.operands...)
	if e := m.Callee.base.Enum(g.name); e != nil {
		common := unknown.Type
		for _, o := range g.operands {
			common = types.Join(common, o.Type.Type)
		}
		if g.enum = common.Enum; g.enum != nil {
			m.counts = append(m.counts, count{e.Count, g.enum.Count})
		} else if m.stated {
			m.countPositions(g, e.Count)
		}
	}
}

// paramOf returns the parameter that the i'th argument is for.
func (m *matcher) paramOf(i int) int {
	if call, ok := m.At.(*syntax.Call); ok && call.Args[i].Name != nil {
		return m.Callee.base.ParamIndex(i, call.Args[i].Name.Name)
	}
	return i
}

// argumentNamed returns the argument for the parameter of that name. If there is none, it is at nil.
func (m *matcher) argumentNamed(name string) operand {
	for i, a := range m.args {
		if m.paramOf(i) == m.Callee.base.ParamIndex(-1, name) {
			return a
		}
	}
	return operand{}
}

func (m *matcher) match(param Type, arg operand) {
	switch name, q := genericName(param), m.QuantityOf(param.Node); {
	case name != "" && param.Set:
		m.bindGeneric(name, arg.member())
	case name != "":
		m.bindGeneric(name, arg)
	case param.Kind == types.Array:
		if param.HasAnyRank() && arg.Kind == types.Array {
			m.bindGeneric(param.Dims[0].Name, arg.with(Type{arg.Type.Type, arrayOf(arg.dims(), nodes{})}))
		} else if len(param.Dims) == len(arg.Dims) {
			for i := range param.Dims {
				m.match(param.Dim(i), arg.dim(i))
			}
		}
		arg.closed = true
		m.match(param.Member(), arg.member())
	case param.isShared() && param.parts == arg.parts:
	case param.Kind == types.Record:
		for _, f := range param.Fields {
			m.match(param.Field(f.Name), arg.field(f.Name))
		}
	case !param.hasUnit():
		m.ignore(arg)
	case !arg.needsEdge():
		m.hasWild = m.hasWild || !arg.index
	case q == nil || !q.isFormal():
		m.link(arg, param.Node, Assigned, param.Node)
	default:
		if q.switches && m.isSwitch(arg.Node) {
			arg.Node = m.switchFactor(arg)
		}
		m.actuals = append(m.actuals, actual{operand: arg, formal: q})
		if domain, ok := m.bounding[q]; ok && m.stated && arg.hasUnit() {
			domain.at, domain.exp = arg.at, 1 // if its uses give the domain a scale, that is the one to be in
			m.actuals = append(m.actuals, actual{operand: domain.coerced(ScaleBound), formal: q})
		}
	}
}

func (m *matcher) bindGeneric(name string, arg operand) {
	if m.Callee.mentions[name] < 2 {
		m.ignore(arg)
		return
	}
	arg.closed = arg.closed && m.Callee.Result.Kind != types.Array // one that only rearranges
	g := m.generic(name)
	if g == nil {
		g = &generic{name: name}
		m.generics = append(m.generics, g)
	}
	g.operands = append(g.operands, arg)
}

// generic returns the one of that name, or nil if no argument has bound it.
func (m *matcher) generic(name string) *generic {
	return lists.Find(m.generics, func(g *generic) bool { return g.name == name })
}

// ignore notes that the callee does not care about an argument's unit.
func (m *matcher) ignore(arg operand) {
	switch {
	case arg.index:
	case m.Callee.Result.Member().Kind == types.String:
		m.show(arg)
	default:
		m.release(arg)
	}
}

// result returns the nodes that a part of the callee's result has in this call,
// given the instance of each formal.
func (m *matcher) result(t Type, instance func(*Quantity) ID) nodes {
	switch name, q := genericName(t), m.QuantityOf(t.Node); {
	case t.HasAnyRank():
		dims := oneBareDim
		if g := m.generic(t.Dims[0].Name); g != nil {
			dims = g.meet.dims()
		}
		return arrayOf(dims, m.result(t.Member(), instance))
	case t.Kind == types.Array:
		dims := lists.Map(t.IndexSets(), func(dim Type) ID { return m.result(dim, instance).Node })
		return arrayOf(dims, m.result(t.Member(), instance))
	case t.Kind == types.Record && !t.isShared():
		return t.mapFields(func(_ string, field Type) nodes { return m.result(field, instance) })
	case m.generic(name) != nil:
		return m.generic(name).meet
	case name != "":
		return nodes{}
	case q != nil && q.isFormal():
		id, ruled := m.ruledResult(q)
		if ruled {
			return leaf(id)
		}
		id = instance(q)
		if m.stated && id.HasUnit() && m.rounds(q) {
			id = m.view(id, id, m.At)
			m.Rounded[id] = true
		}
		return leaf(id)
	}
	return t.nodes
}

// rounds reports whether a result is an integer with the unit of a float that is passed.
func (m *matcher) rounds(result *Quantity) bool {
	return result.Type.Kind == types.Int && result.Written != nil && m.Callee.Syntax.Body == nil &&
		slices.ContainsFunc(m.actuals, func(p actual) bool {
			return p.formal.Type.Kind == types.Float && p.formal.Written != nil && p.formal.Written.Unit.Equal(result.Written.Unit)
		})
}
