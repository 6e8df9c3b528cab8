package fix

// People repeat themselves. They subscript an array from the same sets each
// time, give the loop variable over a set the same letter, and compare a thing
// with the same few others. So each reference to a name has some contexts, and a
// name suits a place as far as its other references have the contexts of that
// place. The name that is there now is the more suspect, the less it suits.

import (
	"slices"

	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// A habit is a way in which references can be alike.
type habit uint8

const (
	subscripted habit = iota // by names of the same roles
	looping                  // over it, a variable of one name
	pairing                  // with the same other name, in an operation or a call
	phrasing                 // in the same words
	numHabits
)

// A role is the set that a name's values come from, a phrase, or else a spelling.
// All loop variables over one set have one role.
type role struct {
	set  syntax.Expr
	name string
}

func (s *survey) roleOf(obj *types.Object) role {
	set := obj.LoopsOver()
	if obj.Declared != nil {
		set = obj.Declared.Domain
	}
	if set == nil {
		return role{name: obj.Ident.Name}
	}
	if s.sets[set] == nil {
		s.sets[set] = s.Canonical(set)
	}
	return role{set: s.sets[set]}
}

// A context is a habit with its particulars, such as the array and the place.
type context struct {
	habit habit
	with  role
	place int
}

// A habitKey is a context with the name that has it. Locals of one spelling count as one.
type habitKey struct {
	context
	name string
}

func (s *survey) learnHabits() {
	declared := slices.Clone(s.globals)
	for _, r := range s.all {
		r.contexts = s.contextsOf(r)
		for _, c := range r.contexts {
			s.habits[habitKey{c, r.to.Ident.Name}]++
		}
		if r.to.Local != nil && s.to[r.to][0] == r {
			declared = append(declared, r.to)
		}
	}
	// The index sets of an array count as one reference to it.
	for _, obj := range declared {
		for i := 0; obj.Declared != nil && i < len(obj.Declared.Indexes); i++ {
			if set := obj.Declared.Indexes[i].Set.Domain; set != nil {
				s.habits[habitKey{context{subscripted, role{set: s.Canonical(set)}, i}, obj.Ident.Name}]++
			}
		}
	}
}

// suit returns how well a name suits the place of a reference. Each habit counts once.
func (s *survey) suit(obj *types.Object, r *reference) (suit points) {
	var sums, contexts [numHabits]points
	for _, c := range r.contexts {
		count := s.habits[habitKey{c, obj.Ident.Name}]
		if obj == r.to {
			count-- // the reference is no evidence for itself
		}
		sums[c.habit] += habitual[c.habit] * doublings(count)
		contexts[c.habit]++
	}
	for i, sum := range sums {
		suit += sum / max(contexts[i], 1)
	}
	return suit
}

const (
	// maxPartners bounds the operands of a long sum that count as the partners of one.
	maxPartners = 4
	// maxPhrase is the length of the longest text that may recur as a whole.
	maxPhrase = 120
)

func (s *survey) contextsOf(r *reference) (list []context) {
	add := func(h habit, with role, place int) {
		if c := (context{h, with, place}); !slices.Contains(list, c) {
			list = append(list, c)
		}
	}
	addRole := func(h habit, x syntax.Expr, place int) {
		if obj := s.head(x); obj != nil {
			add(h, s.roleOf(obj), place)
		}
	}
	for _, holder := range r.path[max(len(r.path)-3, 0) : len(r.path)-1] {
		if holder.Where().Len() <= maxPhrase {
			add(phrasing, role{set: s.Phrase(holder, r.Ident)}, 0)
		}
	}
	for i, part := range slices.Backward(r.path[1:]) {
		switch holder := r.path[i].(type) {
		case *syntax.Access:
			for place, subscript := range holder.Subscripts {
				if holder.X == r.Ident {
					addRole(subscripted, subscript, place)
				}
			}
			if holder.X != part {
				return list
			}
		case *syntax.Comprehension:
			if k := slices.IndexFunc(holder.Generators, func(g syntax.Generator) bool { return g.X == part }); k >= 0 {
				for _, variable := range holder.Generators[k].Names {
					add(looping, role{name: variable.Name}, 0)
				}
			}
			if holder.Body != part {
				return list
			}
		case *syntax.Chain:
			if syntax.OpOf(holder) <= syntax.And {
				return list
			}
			k := slices.IndexFunc(holder.Links, func(l syntax.Link) bool { return l.X == part })
			for _, link := range holder.Links[max(k-maxPartners, 0):min(k+maxPartners, len(holder.Links))] {
				if link.X != part {
					addRole(pairing, link.X, 0)
				}
			}
		case *syntax.Call:
			for _, arg := range holder.Args {
				if arg.X != part {
					addRole(pairing, arg.X, 0)
				}
			}
		case *syntax.Decl:
			if holder.Name != nil {
				add(pairing, role{name: holder.Name.Name}, 0)
			}
			return list
		}
	}
	return list
}

// head returns what an expression is chiefly about, as x is for x[i] + 1, or nil.
func (s *survey) head(x syntax.Expr) *types.Object {
	switch x := syntax.Bare(x).(type) {
	case *syntax.Unary:
		return s.head(x.X)
	case *syntax.Access:
		return s.head(x.X)
	case *syntax.Select:
		return s.head(x.X)
	case *syntax.Comprehension:
		return s.head(x.Body)
	case *syntax.Range:
		return s.head(x.Hi)
	case *syntax.Call:
		if len(x.Args) > 0 {
			return s.head(x.Args[0].X)
		}
	case *syntax.Chain:
		for _, link := range x.Links[:min(len(x.Links), maxPartners)] {
			if head := s.head(link.X); head != nil {
				return head
			}
		}
	}
	return s.ObjectOf(x)
}
