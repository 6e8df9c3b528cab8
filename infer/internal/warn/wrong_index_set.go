package warn

import (
	"slices"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/model"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// wrongIndexSet reports a subscript that ranges over another set than its
// array's, by its loop or by its domain, and a loop that fills an array over
// another set. It works for as long as the data makes the one set fit the other:
//
//	array[HALL] of int: seats;
//	array[EVENT] of int: audience;
//	forall(h in HALL)(audience[h] > 0)
//
// Both sets must index arrays, for a set that indexes none is mostly a part of
// one that does. They must also have no size in common, and the model must
// neither compare them, nor compute one from the other, nor make a habit of it.
func (p *pass) wrongIndexSet() *rule {
	c := &crossings{p, nil, make(map[pair]*confusion), make(map[*types.Dimension]bool), make(map[*types.Object]bool)}
	return &rule{code: diag.WrongIndexSet, lookup: c.collect, done: c.judge}
}

// crossings is the state of wrongIndexSet. A crossing is a subscript that does not suit its dimension.
type crossings struct {
	*pass
	pairs      []pair // in the order in which they are found
	confusions map[pair]*confusion
	served     map[*types.Dimension]bool // has a subscript that suits it
	suited     map[*types.Object]bool    // is a subscript that suits its dimension
}

// A confusion is the crossings from one size to another.
type confusion struct {
	first      []subscript // without their offsets; of different names, and no more than make a habit
	widespread bool        // they are in more than one dimension
	meant      bool        // a subscript is computed from the one size, as in x[2*i - 1]
}

const (
	// habit is how many loops or values take one set for another in a model that means to.
	habit = 3
	// maxFields is the most columns that a table such as array[EDGE, 1..2] is
	// taken to have. A longer range of numbers may be room for any set.
	maxFields = 4
)

func (c *crossings) collect(lookup []subscript) {
	for _, s := range lookup {
		if isLiteral(s.x) {
			continue
		}
		fit := c.fit(s.x, s.Dimension)
		hi, isFixed := s.Hi.Value()
		s.x = withoutOffset(s.x)
		if fit == related {
			c.served[s.Dimension], c.suited[c.ObjectOf(s.x)] = true, true
		} else if fit == foreign && s.Set != nil && (s.Sizes.IsKnown() || len(lookup) > 1 && isFixed && hi <= maxFields) {
			c.add(s)
		}
	}
}

func (c *crossings) add(s subscript) {
	switch from := c.Sizes(s.x); {
	case !from.IsKnown() || c.areRelated(from, s.Sizes):
	case syntax.Is[*syntax.Chain](s.x):
		for _, size := range from.List() {
			c.confusion(size, s.Sizes).meant = true
		}
	default:
		k := c.confusion(from.List()[0], s.Sizes)
		if len(k.first) < habit && !slices.ContainsFunc(k.first, func(t subscript) bool { return c.owner(t.x) == c.owner(s.x) }) {
			k.first = append(k.first, s)
		}
		k.widespread = k.widespread || s.Dimension != k.first[0].Dimension
	}
}

// owner returns what x names, or the array that it is an element of.
func (p *pass) owner(x syntax.Expr) *types.Object {
	if element, ok := x.(*syntax.Access); ok {
		x = element.X
	}
	return p.ObjectOf(x)
}

func (c *crossings) confusion(from types.Size, to types.Sizes) *confusion {
	key := pair{from}
	copy(key[1:], to.List()) // a range of numbers has none
	if c.confusions[key] == nil {
		c.confusions[key] = new(confusion)
		c.pairs = append(c.pairs, key)
	}
	return c.confusions[key]
}

func (c *crossings) judge() {
	if c.pairs == nil {
		return
	}
	indexing, used := make(map[types.Size]bool), make(map[types.Size]bool)
	for decl := range model.ItemsOf[*syntax.Decl](c.Model) {
		for _, index := range decl.Type.Indexes {
			for _, size := range c.Domain(index.Set).List() {
				indexing[size] = size.Dim == 0
			}
		}
	}
	for d := range c.served {
		for _, size := range d.Sizes.List() {
			used[size] = true
		}
	}
	for _, key := range c.pairs {
		switch k, from, to := c.confusions[key], key[0], key[1]; {
		case k.meant || !indexing[from] || to.Dim > 0 || k.first[0].kind == argument && !indexing[to]:
		case len(k.first) > 1 && !k.widespread && !c.served[k.first[0].Dimension] && used[to]: // the array is to blame
			s := k.first[0]
			f := c.reportCrossing(s).Note(s.At, "no subscript in the model suits this set")
			if set := c.rangeOf(s.x); set != nil && c.isGlobal(set) {
				f.Fixes = []diag.Fix{c.replacing(s.Set, set)}
			}
		case len(k.first) < habit:
			for _, s := range k.first {
				c.reportCrossing(s).Note(s.At, "the model does not relate this set to the other").Fixes = c.fixes(s)
			}
		}
	}
}

func (p *pass) reportCrossing(s subscript) *diag.Fault {
	verb := [...]string{access: " is indexed by ", argument: " takes ", filling: " is filled over "}[s.kind]
	expected := p.quote(s.array) + verb + p.quote(s.Set)
	value, set := p.quote(s.x), p.rangeOf(s.x)
	if set == nil || set == s.x {
		return p.report(s.x, "from another set", "%s, which has nothing to do with %s", expected, value)
	}
	return p.report(s.x, "from another set", "%s ranges over %s, but %s", value, p.quote(set), expected).
		Note(set.Where(), "%s takes its values from here", value)
}

// rangeOf returns the set that a value ranges over, or nil unless a generator
// or a domain states it. A slice ranges over itself.
func (p *pass) rangeOf(value syntax.Expr) syntax.Expr {
	if p.TypeOf(value).Set {
		return value
	}
	defined := value
	if s := p.Sum(value); len(s.Terms) == 1 && s.Terms[0].IsValue() && s.Terms[0].Times == 1 {
		defined = s.Terms[0].X
	}
	for _, x := range [...]syntax.Expr{value, defined} {
		if set := p.ObjectOf(x).LoopsOver(); set != nil {
			return syntax.Bare(set)
		}
		if t := p.DeclaredType(x); t != nil && t.Kind == syntax.DomainType {
			return syntax.Bare(t.Domain)
		}
	}
	return nil
}

// fixes offers the loop variables that suit the dimension, and the right set for the loop.
func (c *crossings) fixes(s subscript) (fixes []diag.Fix) {
	isName := syntax.Is[*syntax.Ident](s.x) && s.kind != filling
	for _, v := range c.nearby(s.x) {
		if isName && v.LoopsOver() != nil && c.suits(v, *s.Dimension) && len(fixes) < maxFixes {
			fixes = append(fixes, c.replacing(s.x, v.Ident))
		}
	}
	if loop := c.ObjectOf(s.x); fixes == nil && loop.LoopsOver() != nil && c.isGlobal(s.Set) && !c.suited[loop] {
		return []diag.Fix{c.replacing(syntax.Bare(loop.LoopsOver()), s.Set)}
	}
	return fixes
}
