package fix

import (
	"slices"
	"sort"

	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/lists"
)

// maxSurveyed is how many bytes of the items around a fault are read for their habits.
const maxSurveyed = 40_000

// maxGlobals is how many top-level names may be meant: those that are used or declared nearest to a fault.
const maxGlobals = 300

// A reference is a place where a name is an expression.
type reference struct {
	*syntax.Ident
	to       *types.Object
	item     *item
	path     []syntax.Node // from the item to the name
	contexts []context
}

// A survey holds the references in some neighbouring items.
type survey struct {
	*types.Info
	span    source.Span
	globals []*types.Object // that may be meant
	all     []*reference    // in order
	to      map[*types.Object][]*reference
	sets    map[syntax.Expr]syntax.Expr // the canonical form of each role
	habits  map[habitKey]int
}

// surveyAround reads the items nearest to one.
func surveyAround(info *types.Info, x *index, home *item) *survey {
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
	s := &survey{
		Info: info, span: source.Span{Start: x.items[first].Where().Start, End: x.items[last-1].Where().End},
		to: make(map[*types.Object][]*reference), sets: make(map[syntax.Expr]syntax.Expr), habits: make(map[habitKey]int),
	}
	for _, it := range x.items[first:last] {
		syntax.InspectPath(it.Item, func(path []syntax.Node) bool {
			if name, ok := path[len(path)-1].(*syntax.Ident); ok && s.ObjectOf(name) != nil {
				r := &reference{Ident: name, to: s.ObjectOf(name), item: it, path: slices.Clone(path)}
				s.all, s.to[r.to] = append(s.all, r), append(s.to[r.to], r)
			}
			return true
		})
	}
	for i := range info.Globals {
		if obj := &info.Globals[i]; obj.Type != nil && obj.Class != types.Alias {
			s.globals = append(s.globals, obj)
		}
	}
	if len(s.globals) > maxGlobals {
		slices.SortStableFunc(s.globals, func(a, b *types.Object) int { return s.distance(a, home.Where()) - s.distance(b, home.Where()) })
		s.globals = s.globals[:maxGlobals]
	}
	s.learnHabits()
	return s
}

// distance returns how many bytes lie between a place and the nearest other mention of a name.
func (s *survey) distance(obj *types.Object, from source.Span) int {
	between := func(at source.Span) int { return int(max(at.Start-from.End, from.Start-at.End, 0)) }
	distance, all := between(obj.Ident.Span), s.to[obj]
	i := sort.Search(len(all), func(i int) bool { return all[i].Start >= from.Start })
	for _, r := range all[max(i-1, 0):min(i+2, len(all))] {
		if r.Span != from {
			distance = min(distance, between(r.Span))
		}
	}
	return distance
}

// within returns the references in a node.
func (s *survey) within(n syntax.Node) []*reference { return syntax.Within(s.all, n) }

// visible returns what can be named at a place: the locals, innermost first, and the globals that they do not hide.
func (s *survey) visible(p source.Pos) []*types.Object {
	locals := slices.Collect(s.Visible(p))
	return append(locals, lists.Filter(s.globals, func(global *types.Object) bool {
		return !slices.ContainsFunc(locals, func(l *types.Object) bool { return l.Ident.Name == global.Ident.Name })
	})...)
}
