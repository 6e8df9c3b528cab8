package flow

import (
	"slices"
	"sync/atomic"

	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/lang/unittable"
	"mzu/units"
)

// A lowerer holds the state of the walk that builds a Graph.
type lowerer struct {
	*Graph

	functions    map[*types.Func]*Function
	named        map[variableKey]*units.Basic
	tokensOf     map[*types.Object][]*Token // the fine counts whose subscripts mention a name
	pins         map[*ID]*Pin               // by the place of the index set in its array's nodes
	columns      map[columnKey]*Column
	counted      map[countKey]ID
	ranges       map[*syntax.Comprehension][]Type // what its generators run over; none unless stated
	constructors map[*syntax.Ident]*constructor   // by their names in their enums; none unless stated
	bounding     map[*Quantity]operand            // the named domains that equate nothing
	onlyBounds   []*types.Object                  // the names in those
	uses         []usage                          // of each global; nil until needed
	narrowed     map[*types.Object]bool           // the aliases of which some parameter has only a part
	hasSwitch    bool

	context
	stack []operand // of the expressions being lowered
	base  int       // where those of the innermost begin
}

// A context is what an expression's place makes visible.
type context struct {
	binders   []binder       // the `p of PRODUCT` of the type being declared
	defining  *Quantity      // whose definition is being lowered, or nil
	function  *Function      // nil outside functions
	alias     *types.Object  // whose type is being lowered, or nil
	variables *instantiation // what the unit variables of an alias stand for in this use of it
	heading   bool           // the function's parameters and result are being declared
}

// Options say how to read a model.
type Options struct {
	// Library gives a function that has no units, and redefines a standard
	// one, the bundled signature.
	Library bool
	// Strict adds the edges of bare subscripts, which otherwise always fit, and
	// lets units be written within strings. It leaves out the rules that are
	// looser than the paper's.
	Strict bool
	// Rates gives some bare numbers the units that inference proposes for them.
	Rates map[syntax.Expr]units.Unit
	// Types, if not nil, receives the type of each expression.
	Types map[syntax.Expr]Type
}

// Lower builds the graph of a model.
func Lower(info *types.Info, options Options) *Graph {
	m, size := info.Model, info.Numbers // a guess at each table's, which saves most of the regrowing
	g := &Graph{
		Options:   options,
		stated:    m.HasUnits() || options.Library,
		Model:     m,
		Info:      info,
		Notation:  new(unittable.Notation),
		Nodes:     make([]Node, firstNode, int(firstNode)+size+len(info.Globals)),
		Edges:     make([]Edge, 0, size*3/2),
		Mentions:  make([]Mention, 0, size+size/8),
		owners:    make([]Owner, 0, size*3/2),
		Faults:    slices.Clone(info.Faults),
		objects:   make([]Type, info.Objects),
		tokens:    make(map[tokenKey]*Token),
		roomTaken: new(atomic.Bool),
		Functions: []*Function{{}},
		Tokens:    make(map[*units.Basic]*Token),
		Counts:    make(map[*units.Basic]*types.Enum),
		Members:   make(map[ID]*Token),
		Rounded:   make(map[ID]bool),
	}
	l := &lowerer{
		Graph:        g,
		functions:    make(map[*types.Func]*Function),
		bounding:     make(map[*Quantity]operand),
		pins:         make(map[*ID]*Pin),
		narrowed:     make(map[*types.Object]bool),
		named:        make(map[variableKey]*units.Basic),
		tokensOf:     make(map[*types.Object][]*Token),
		columns:      make(map[columnKey]*Column),
		counted:      make(map[countKey]ID),
		ranges:       make(map[*syntax.Comprehension][]Type),
		constructors: make(map[*syntax.Ident]*constructor),
	}
	// Definitions come before constraints, so that a conflict is blamed on
	// the use of a name and not on what defines it.
	l.declareGlobals()
	l.findAlikeOverloads()
	for item := range m.Items() {
		l.defineItem(item)
	}
	g.Defining = len(g.Edges)
	for item := range m.Items() {
		l.constrainItem(item)
	}
	for _, obj := range l.onlyBounds {
		if q := g.QuantityOf(g.TypeOf(obj).Node); q != nil {
			q.plain = true
		}
	}
	for _, f := range g.Functions {
		g.calls = append(g.calls, f.Calls...)
	}
	g.spreadUnseen()
	g.joinColumns()
	g.findSizes()
	g.findStrides()
	slices.SortFunc(g.strings, func(a, b source.Span) int { return int(a.Start - b.Start) })
	return g
}

// declareGlobals gives the top-level names their nodes. A type that needs itself finds them Wild.
func (l *lowerer) declareGlobals() {
	for i, obj := range l.Info.Globals {
		if obj.Class == types.EnumSet || obj.Class == types.Member {
			l.objects[i], l.Counts[obj.Type.Enum.Count] = Type{obj.Type, leaf(Bare)}, obj.Type.Enum
		}
		if obj.Class == types.EnumSet && l.stated {
			l.findConstructors(obj.Type.Enum)
		}
	}
	for _, obj := range l.Info.Order {
		switch obj.Class {
		case types.Function:
			l.signature(obj.Func)
		case types.Alias:
			l.apart(nil, func() { l.objects[obj.Index] = Type{obj.Type, l.declareAlias(obj)} })
		default:
			l.declare(obj, InModel)
		}
	}
}

func (l *lowerer) defineItem(item syntax.Item) {
	switch item := item.(type) {
	case *syntax.Decl:
		if obj := l.Info.ObjectOf(item.Name); obj != nil && obj.Declared == item.Type && !item.Type.NeedsValue() {
			l.define(l.TypeOf(obj), obj.Value)
		}
	case *syntax.Func:
		l.body(l.signature(l.Info.ObjectOf(item.Name).Func))
	}
}

func (l *lowerer) constrainItem(item syntax.Item) {
	switch item := item.(type) {
	case *syntax.Decl:
		l.annotations(item.Anns)
	case *syntax.Enum:
		l.annotations(item.Cases)
	case *syntax.Assign:
		if obj := l.Info.ObjectOf(item.Name); obj != nil && obj.Class == types.Variable && obj.Value != item.Value {
			l.define(l.TypeOf(obj), item.Value) // MiniZinc requires it to equal the first value
		} else if obj == nil || obj.Value != item.Value {
			l.release(l.operand(item.Value))
		}
	case *syntax.Constraint:
		l.annotations(item.Anns)
		l.expr(item.X)
	case *syntax.Solve:
		if item.Objective != nil {
			l.objective(item.Objective)
		}
		l.annotations(item.Anns)
	case *syntax.Output:
		l.annotations(item.Anns)
		l.expr(item.X)
	}
}

// objective lowers the objective. It has no declaration, so an annotation
// around the whole of it states its unit as a domain's does.
func (l *lowerer) objective(x syntax.Expr) {
	stated, ok := x.(*syntax.Annotated)
	if !ok || stated.Cast {
		l.Objective, l.ObjectiveAt = l.expr(x).Node, x
		return
	}
	o := l.operand(stated.X)
	l.Objective = l.stating(stated.Unit, x, false)
	if o.hasUnit() {
		l.link(o, l.Objective, Restated, Wild)
	}
}

// annotations checks expressions whose values no unit depends on.
func (l *lowerer) annotations(list []syntax.Expr) {
	unchecked, f := len(l.Unchecked), l.Functions[l.owner]
	unseen := f.unseen
	for _, x := range list {
		l.release(l.operand(x))
	}
	l.Unchecked, f.unseen = l.Unchecked[:unchecked], unseen
}

// apart runs f outside the scope of the expression being lowered.
func (l *lowerer) apart(fn *Function, f func()) {
	outer, owner := l.context, l.owner
	l.context, l.owner = context{function: fn}, 0
	if fn != nil {
		l.owner = fn.Owner
	}
	f()
	l.context, l.owner = outer, owner
}
