package fix

import (
	"slices"
	"strconv"
	"strings"

	"mzu/internal/core/flow"
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// maxSurveyed is how many bytes of the items around a fault are read for their habits.
const maxSurveyed = 40_000

// maxGlobals is how many top-level names may be meant: those that are used or declared nearest to a fault.
const maxGlobals = 300

// A name is something that an expression can name.
type name struct {
	text   string // as it is written
	ident  string
	typ    flow.Type
	local  *types.Object // or nil
	symbol *symbol       // or nil
	decl   *syntax.Decl  // or nil
	// role is the set that its values come from, or else the name itself.
	// All loop variables over one set have one role.
	role string
	uses []*use
}

func (n *name) isLoopVariable() bool { return n.local.LoopsOver() != nil }

func (n *name) isDecision() bool { return n.typ.Var }

// distanceTo returns how many bytes lie between an item and the nearest mention of a global.
func (n *name) distanceTo(it *item) int {
	between := func(at source.Span) int { return int(max(at.Start-it.Where().End, it.Where().Start-at.End, 0)) }
	distance := between(n.symbol.declarers[0].Where())
	for _, u := range n.uses {
		distance = min(distance, between(u.Span))
	}
	return distance
}

// A use is a place where a name is an expression.
type use struct {
	*syntax.Ident
	name     *name
	item     *item
	path     []syntax.Node // from the item to the name
	contexts []context
}

// A survey holds the names and uses of some neighbouring items.
type survey struct {
	model   *model.Model
	index   *index
	span    source.Span
	graph   *flow.Graph
	names   map[*types.Object]*name
	globals []*name // that may be meant
	byName  map[string]*name
	uses    []*use // in order
	habits  habits
}

// surveyAround reads the items nearest to one.
func surveyAround(g *flow.Graph, x *index, home *item) *survey {
	first := x.position(home.Where().End)
	last := first + 1
	for left, grew := maxSurveyed-home.size, true; grew; {
		grew = false
		if first > 0 && x.items[first-1].size <= left {
			first, left, grew = first-1, left-x.items[first-1].size, true
		}
		if last < len(x.items) && x.items[last].size <= left {
			last, left, grew = last+1, left-x.items[last].size, true
		}
	}
	items := x.items[first:last]
	s := &survey{
		model: g.Model, graph: g, index: x, span: source.Span{Start: items[0].Where().Start, End: items[len(items)-1].Where().End},
		names: make(map[*types.Object]*name), byName: make(map[string]*name),
		habits: make(habits),
	}
	for i := range g.Info.Globals {
		s.addGlobal(&g.Info.Globals[i])
	}
	for _, it := range items {
		s.read(it)
	}
	for _, u := range s.uses {
		u.contexts = s.contextsOf(u)
		s.habits.add(u)
	}
	for _, n := range s.globals {
		s.declareHabits(n)
	}
	if len(s.globals) > maxGlobals {
		slices.SortStableFunc(s.globals, func(a, b *name) int { return a.distanceTo(home) - b.distanceTo(home) })
		s.globals = s.globals[:maxGlobals]
	}
	return s
}

func (s *survey) addGlobal(declared *types.Object) {
	n := &name{text: s.model.Text(declared.Ident.Span), ident: declared.Ident.Name, typ: s.graph.TypeOf(declared), symbol: s.index.symbols[declared.Ident.Name]}
	if declared.Type == nil || declared.Class == types.Alias || n.symbol == nil {
		return
	}
	n.decl, _ = s.model.Globals[n.ident].Item.(*syntax.Decl)
	n.role = s.roleOf(n)
	s.globals, s.byName[n.ident] = append(s.globals, n), n
}

func (s *survey) nameOfLocal(l *types.Object) *name {
	n := s.names[l]
	if n == nil {
		n = &name{text: s.model.Text(l.Ident.Span), ident: l.Ident.Name, typ: s.graph.TypeOf(l), local: l, decl: l.Local.Decl}
		n.role, s.names[l] = s.roleOf(n), n
		s.declareHabits(n)
	}
	return n
}

// nameOf returns what an expression names, or nil.
func (s *survey) nameOf(x syntax.Node) *name {
	ident, ok := x.(*syntax.Ident)
	if !ok {
		return nil
	}
	if l := s.graph.Info.ObjectOf(ident); l != nil && l.Local != nil {
		return s.nameOfLocal(l)
	}
	return s.byName[ident.Name]
}

func (s *survey) roleOf(n *name) string {
	switch {
	case n.isLoopVariable():
		return s.shape(n.local.LoopsOver())
	case n.decl != nil && n.decl.Type.Kind == syntax.DomainType:
		return s.shape(n.decl.Type.Domain)
	}
	return n.ident
}

func (s *survey) read(it *item) {
	var path []syntax.Node
	syntax.Inspect(it.Item, func(n syntax.Node) bool {
		for len(path) > 1 && !isHeldBy(n, path[len(path)-1]) {
			path = path[:len(path)-1]
		}
		path = append(path, n)
		if named := s.nameOf(n); named != nil {
			u := &use{Ident: n.(*syntax.Ident), name: named, item: it, path: slices.Clone(path)}
			s.uses, named.uses = append(s.uses, u), append(named.uses, u)
		}
		return true
	})
}

func isHeldBy(n, holder syntax.Node) bool { return holder.Where().Contains(n.Where()) }

// usesIn returns the uses within a span.
func (s *survey) usesIn(at source.Span) []*use {
	from := func(p source.Pos) int {
		i, _ := slices.BinarySearchFunc(s.uses, p, func(u *use, p source.Pos) int { return int(u.Start - p) })
		return i
	}
	return s.uses[from(at.Start):from(at.End)]
}

// visible returns the names that can stand at a use: the locals, innermost first, and the globals that they do not hide.
func (s *survey) visible(u *use) []*name {
	var names []*name
	for l := range s.graph.Info.Visible(u.Start) {
		names = append(names, s.nameOfLocal(l))
	}
	locals := names
	for _, n := range s.globals {
		if !slices.ContainsFunc(locals, func(l *name) bool { return l.ident == n.ident }) {
			names = append(names, n)
		}
	}
	return names
}

// maxShape is the length of the longest text that may recur as a whole.
const maxShape = 120

// shape returns the text of a node without units and blanks, or for a long one its position.
func (s *survey) shape(n syntax.Node) string {
	at := n.Where()
	if length(at) > maxShape {
		return strconv.Itoa(int(at.Start))
	}
	return strings.Join(strings.Fields(s.model.Plain(at)), "")
}

// wordsOf returns the runs of letters and digits in a text.
func wordsOf(text string) []string {
	if quoted, ok := strings.CutPrefix(text, "'"); ok {
		return []string{strings.TrimSuffix(quoted, "'")}
	}
	return strings.FieldsFunc(text, func(r rune) bool { return !syntax.IsPlainName("x" + string(r)) })
}
