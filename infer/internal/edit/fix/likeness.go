package fix

// People repeat themselves. They subscript an array from the same sets each
// time, give the loop variable over a set the same letter, and compare a thing
// with the same few others. So each use of a name has some contexts, and a name
// suits a place as far as its other uses have the contexts of that place. The
// name that is there now is the more suspect, the less it suits.

import (
	"slices"
	"strconv"

	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

// A habit is a way in which uses can be alike.
type habit uint8

const (
	subscripting habit = iota // of one array, in one place
	subscripted               // by names of the same roles
	looping                   // over it, a variable of one name
	pairing                   // with the same other name, in an operation or a call
	passing                   // to one function, in one place
	phrasing                  // in the same words
	numHabits
)

// A context is a habit with its particulars, such as the array and the place.
type context struct {
	habit habit
	key   string
}

// habits counts how often each name, or for subscripts each role, has each context.
type habits map[habitKey]int

type habitKey struct {
	context
	value string
}

func keyOf(c context, n *name) habitKey {
	if c.habit == subscripting {
		return habitKey{c, n.role}
	}
	return habitKey{c, n.ident}
}

func (h habits) add(u *use) {
	for _, c := range u.contexts {
		h[keyOf(c, u.name)]++
	}
}

// declareHabits takes the index sets of an array for a use of it.
func (s *survey) declareHabits(array *name) {
	if array.decl == nil {
		return
	}
	for i, index := range array.decl.Type.Indexes {
		role, place := s.shape(index.Set), strconv.Itoa(i)
		s.habits[habitKey{context{subscripting, array.ident + " " + place}, role}]++
		s.habits[habitKey{context{subscripted, role + " " + place}, array.ident}]++
	}
}

// suit returns how well a name suits the place of a use. Each habit counts once.
func (h habits) suit(n *name, u *use) (suit points) {
	var sums, contexts [numHabits]points
	for _, c := range u.contexts {
		count := h[keyOf(c, n)]
		if keyOf(c, n) == keyOf(c, u.name) {
			count-- // the use is no evidence for itself
		}
		sums[c.habit] += habitual * doublings(count)
		contexts[c.habit]++
	}
	for i, sum := range sums {
		suit += sum / max(contexts[i], 1)
	}
	return suit
}

// maxPartners bounds the operands of a long sum that count as the partners of one.
const maxPartners = 4

func (s *survey) contextsOf(u *use) []context {
	var list []context
	add := func(h habit, key string) {
		if c := (context{h, key}); !slices.Contains(list, c) {
			list = append(list, c)
		}
	}
	path := u.path
	for _, holder := range path[max(len(path)-3, 0) : len(path)-1] {
		if at := holder.Where(); length(at) <= maxShape {
			add(phrasing, s.shape(source.Span{Start: at.Start, End: u.Start})+" "+s.shape(source.Span{Start: u.End, End: at.End}))
		}
	}
	for i := len(path) - 2; i >= 0; i-- {
		part := path[i+1]
		switch holder := path[i].(type) {
		case *syntax.Access:
			if holder.X != part {
				s.addSubscript(add, holder, part)
				return list
			}
			for place, subscript := range holder.Subscripts {
				if n := s.head(subscript); n != nil && part == u.Ident {
					add(subscripted, n.role+" "+strconv.Itoa(place))
				}
			}
		case *syntax.Comprehension:
			if k := slices.IndexFunc(holder.Generators, func(g syntax.Generator) bool { return g.X == part }); k >= 0 {
				for _, variable := range holder.Generators[k].Names {
					add(looping, variable.Name)
				}
			}
			if holder.Body != part {
				return list
			}
		case *syntax.Chain:
			if op := holder.Links[1].Op; op <= syntax.And {
				return list
			}
			k := slices.IndexFunc(holder.Links, func(l syntax.Link) bool { return l.X == part })
			for _, link := range holder.Links[max(k-maxPartners, 0):min(k+maxPartners, len(holder.Links))] {
				if n := s.head(link.X); n != nil && link.X != part {
					add(pairing, n.role)
				}
			}
		case *syntax.Call:
			for place, arg := range holder.Args {
				if arg.X == part {
					add(passing, holder.Name.Name+" "+strconv.Itoa(place))
				} else if n := s.head(arg.X); n != nil {
					add(pairing, n.role)
				}
			}
		case *syntax.Decl:
			if holder.Name != nil {
				add(pairing, holder.Name.Name)
			}
			return list
		}
	}
	return list
}

func (s *survey) addSubscript(add func(habit, string), access *syntax.Access, subscript syntax.Node) {
	if array := s.head(access.X); array != nil {
		place := slices.IndexFunc(access.Subscripts, func(x syntax.Expr) bool { return x == subscript })
		add(subscripting, array.ident+" "+strconv.Itoa(place))
	}
}

// head returns the name that an expression is chiefly about, as x is for x[i] + 1, or nil.
func (s *survey) head(x syntax.Node) *name {
	for {
		switch n := x.(type) {
		case *syntax.Paren:
			x = n.X
		case *syntax.Annotated:
			x = n.X
		case *syntax.Unary:
			x = n.X
		case *syntax.Access:
			x = n.X
		case *syntax.Select:
			x = n.X
		case *syntax.Comprehension:
			x = n.Body
		case *syntax.Range:
			x = n.Hi
		case *syntax.Call:
			if len(n.Args) == 0 {
				return nil
			}
			x = n.Args[0].X
		case *syntax.Chain:
			for _, link := range n.Links[:min(len(n.Links), maxPartners)] {
				if head := s.head(link.X); head != nil {
					return head
				}
			}
			return nil
		default:
			return s.nameOf(x)
		}
	}
}
