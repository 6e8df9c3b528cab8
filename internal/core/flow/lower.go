package flow

import (
	"slices"
	"sync/atomic"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/lang/unittable"
	"mzu/units"
)

// maxDepth bounds the walk. The parser limits the nesting of one expression,
// but a type can need the next declaration's, and so on through a whole file.
const maxDepth = 50_000

// A lowerer holds the state of the walk that builds a Graph.
type lowerer struct {
	*Graph
	overloads uint64 // by operator: the model defines it

	globals      []*binding // by Global.Index
	enums        map[*syntax.Enum]*Enum
	functions    map[*syntax.Func]*Function
	tokens       map[tokenKey]*Token
	pins         map[*Type]*Pin // by the place of the index set in its array's type
	columns      map[columnKey]*Column
	tallies      map[tallyKey]ID
	ranges       map[*syntax.Comprehension][]Type // what its generators run over; nil unless stated
	bases        map[string]*constructor          // by name; nil until needed
	bounding     map[*Quantity]operand            // the named domains that tie nothing
	uses         map[string]use                   // of each global; nil until needed
	alike        map[*Function]bool               // the overloads that erase to one signature
	alternatives map[*Function][]*Function        // the other siblings' definitions of a function
	hasSwitch    bool
	bindings     int // how many have been made

	context
	spare   [][]operand // buffers for the operands of chains
	depth   int
	tooDeep bool
}

// A context is what an expression's place makes visible.
type context struct {
	locals    map[string]*binding
	binders   []binder   // the `p of PRODUCT` of the type being declared
	defining  *Quantity  // whose definition is being lowered, or nil
	function  *Function  // nil outside functions
	alias     *aliasing  // whose type is being lowered, or nil
	variables []instance // what the unit variables of an alias stand for in this use of it
	heading   bool       // the function's parameters and result are being declared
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
	// Types, if not nil, receives the type of each expression.
	Types map[syntax.Expr]Type
}

// Lower builds the graph of a model.
func Lower(info *types.Info, options Options) *Graph {
	m, size := info.Model, 0
	for _, f := range m.Files {
		size += len(f.Source.Text)
	}
	const bytesPerNode, bytesPerEdge, bytesPerMention = 14, 14, 12 // guesses that save most of the regrowing
	g := &Graph{
		Options:   options,
		stated:    m.HasUnits() || options.Library,
		Model:     m,
		Info:      info,
		Notation:  new(unittable.Notation),
		Nodes:     make([]Node, firstNode, int(firstNode)+size/bytesPerNode),
		Edges:     make([]Edge, 0, size/bytesPerEdge),
		Mentions:  make([]Mention, 0, size/bytesPerMention),
		roomTaken: new(atomic.Bool),
		Functions: []*Function{{}},
		Tokens:    make(map[*units.Basic]*Token),
		Counts:    make(map[*units.Basic]*Enum),
	}
	l := &lowerer{
		Graph:     g,
		overloads: findOverloads(m),
		globals:   make([]*binding, len(m.Globals)),
		enums:     make(map[*syntax.Enum]*Enum),
		functions: make(map[*syntax.Func]*Function),
		bounding:  make(map[*Quantity]operand),
		pins:      make(map[*Type]*Pin),
		columns:   make(map[columnKey]*Column),
		tokens:    make(map[tokenKey]*Token),
	}
	if l.stated {
		g.Rounded = make(map[ID]bool)
		g.Members, l.tallies, l.ranges = make(map[ID]*Token), make(map[tallyKey]ID), make(map[*syntax.Comprehension][]Type)
	}
	// Definitions come before constraints, so that a conflict is blamed on
	// the use of a name and not on what defines it.
	l.eachItem(l.declareItem)
	if l.stated {
		l.findAlikeOverloads()
	}
	l.eachItem(l.defineItem)
	g.Defining = len(g.Edges)
	l.eachItem(l.constrainItem)
	g.spreadUnseen()
	g.joinColumns()
	g.findSizes()
	g.findStrides()
	slices.SortFunc(g.strings, func(a, b source.Span) int { return int(a.Start - b.Start) })
	return g
}

func (l *lowerer) eachItem(f func(syntax.Item)) {
	for _, file := range l.Model.Files {
		for _, item := range file.Items {
			f(item)
		}
	}
}

func (l *lowerer) declareItem(item syntax.Item) {
	switch item := item.(type) {
	case *syntax.Decl:
		l.global(item.Name)
	case *syntax.Alias:
		l.global(item.Name)
	case *syntax.Enum:
		l.enum(item)
	case *syntax.Func:
		l.signature(item, false)
	}
}

func (l *lowerer) defineItem(item syntax.Item) {
	switch item := item.(type) {
	case *syntax.Decl:
		if b := l.global(item.Name); b != nil && b.pending != nil {
			l.define(b.Type, b.pending)
			b.pending = nil
		}
	case *syntax.Func:
		l.body(l.functions[item])
	}
}

func (l *lowerer) constrainItem(item syntax.Item) {
	switch item := item.(type) {
	case *syntax.Decl:
		l.annotations(item.Anns)
	case *syntax.Enum:
		l.annotations(item.Cases)
	case *syntax.Assign:
		g := l.Model.Globals[item.Name.Name]
		if slices.Contains(l.Model.Reassignments, item) && l.global(item.Name) != nil {
			l.define(l.global(item.Name).Type, item.Value) // MiniZinc requires it to equal the first value
		} else if g == nil || g.Value != item.Value {
			l.release(l.expr(item.Value), item.Value)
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
	l.Objective = l.constant(l.written(stated.Unit), x)
	l.record(Mention{Span: stated.Unit.Span, Node: l.Objective})
	if o.part.Node.HasUnit() {
		l.edge(o.edgeTo(l.Objective, Restated, Wild))
	}
}

// annotations checks expressions whose values no unit depends on.
func (l *lowerer) annotations(list []syntax.Expr) {
	unchecked, f := len(l.Unchecked), l.Functions[l.owner]
	unseen := f.unseen
	for _, x := range list {
		l.release(l.expr(x), x)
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

// descend reports whether the walk may go one level deeper.
// If so, the caller decrements l.depth when it is done.
func (l *lowerer) descend(at syntax.Node) bool {
	if l.depth < maxDepth {
		l.depth++
		return true
	}
	if !l.tooDeep && at.Where().Start > 0 {
		l.tooDeep = true
		l.Faults.Add(at.Where(), diag.Limit, "declarations depend on later ones deeper than the limit of %d levels", maxDepth)
	}
	return false
}
