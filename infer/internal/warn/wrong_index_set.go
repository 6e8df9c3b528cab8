package warn

import (
	"slices"

	"mzu/internal/lang/diag"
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
var wrongIndexSet = rule{diag.WrongIndexSet, func(p *pass) hooks {
	c := &crossings{
		pass:   p,
		byPair: make(map[pair]*confusion),
		served: make(map[*types.Dimension]bool),
		suited: make(map[*types.Object]bool),
	}
	return hooks{lookup: c.lookup, done: c.done}
}}

const (
	// habit is how many loops or values take one set for another in a model that means to.
	habit = 3
	// maxFields is the most columns that a table such as array[EDGE, 1..2] is
	// taken to have. A longer range of numbers may be room for any set.
	maxFields = 4
)

// A crossing is a subscript that does not suit its dimension.
type crossing struct {
	kind  lookupKind
	array syntax.Expr
	dim   *types.Dimension
	value syntax.Expr   // the subscript without its offset
	name  *types.Object // of the value, or of the array that it is an element of
	set   syntax.Expr   // that the value ranges over, or nil for a size such as n
}

// A confusion is the crossings from one size to another.
type confusion struct {
	pair
	first      []crossing // of different names, and no more than make a habit
	widespread bool       // they are in more than one dimension
	meant      bool       // a subscript is computed from the one size, as in x[2*i - 1]
}

type crossings struct {
	*pass
	confusions []*confusion
	byPair     map[pair]*confusion
	served     map[*types.Dimension]bool // has a subscript that suits it
	suited     map[*types.Object]bool    // is a subscript that suits its dimension
}

func (c *crossings) lookup(l *lookup) {
	for i, subscript := range l.subscripts {
		if isLiteral(subscript) {
			continue
		}
		switch d := &l.dims[i]; c.fit(subscript, d) {
		case related:
			c.served[d], c.suited[c.ObjectOf(withoutOffset(subscript))] = true, true
		case foreign:
			if d.Set != nil && (d.Sizes.IsKnown() || len(l.dims) > 1 && areFields(d)) {
				c.add(crossing{kind: l.kind, array: l.array, dim: d, value: withoutOffset(subscript)})
			}
		}
	}
}

func areFields(d *types.Dimension) bool {
	hi, known := d.Hi.Value()
	return known && hi <= maxFields
}

func (c *crossings) add(x crossing) {
	from, to := c.Sizes(x.value), x.dim.Sizes
	if !from.IsKnown() || c.areRelated(from, to) {
		return
	}
	if _, isComputed := x.value.(*syntax.Chain); isComputed {
		for _, size := range from.List() {
			c.confusion(size, to).meant = true
		}
		return
	}
	x.name, x.set = c.ObjectOf(x.value), c.rangeOf(x.value)
	if element, ok := x.value.(*syntax.Access); ok {
		x.name = c.ObjectOf(element.X)
	}
	k := c.confusion(from.List()[0], to)
	if len(k.first) < habit && !slices.ContainsFunc(k.first, func(y crossing) bool { return y.name == x.name }) {
		k.first = append(k.first, x)
	}
	k.widespread = k.widespread || x.dim != k.first[0].dim
}

func (c *crossings) confusion(from types.Size, to types.Sizes) *confusion {
	key := pair{from}
	copy(key[1:], to.List()) // a range of numbers has none
	if c.byPair[key] == nil {
		c.byPair[key] = &confusion{pair: key}
		c.confusions = append(c.confusions, c.byPair[key])
	}
	return c.byPair[key]
}

func (c *crossings) done(*lowered) {
	if c.confusions == nil {
		return
	}
	indexing, used := c.indexingSizes(), make(map[types.Size]bool)
	for d := range c.served {
		for _, size := range d.Sizes.List() {
			used[size] = true
		}
	}
	for _, k := range c.confusions {
		switch from, to := k.pair[0], k.pair[1]; {
		case k.meant || !indexing[from] || to.Dim > 0 || k.first[0].kind == argument && !indexing[to]:
		case len(k.first) > 1 && !k.widespread && !c.served[k.first[0].dim] && used[to]:
			c.blameDimension(k.first[0])
		case len(k.first) < habit:
			for _, x := range k.first {
				c.reportCrossing(x).Note(x.dim.At, "the model does not relate this set to the other").Fixes = c.fixes(x)
			}
		}
	}
}

// indexingSizes returns the sizes of the index sets that global arrays are declared with.
func (c *crossings) indexingSizes() map[types.Size]bool {
	sizes := make(map[types.Size]bool)
	for item := range c.model.Items() {
		if decl, ok := item.(*syntax.Decl); ok {
			for _, index := range decl.Type.Indexes {
				for _, size := range c.Domain(index.Set).List() {
					sizes[size] = size.Dim == 0
				}
			}
		}
	}
	return sizes
}

func (c *crossings) reportCrossing(x crossing) *diag.Fault {
	expected := c.quote(x.array) + [...]string{access: " is indexed by ", argument: " takes ", filling: " is filled over "}[x.kind] + c.quote(x.dim.Set)
	value := c.quote(x.value)
	if x.set == nil || x.set == x.value {
		return c.report(x.value, "from another set", "%s, which has nothing to do with %s", expected, value)
	}
	return c.report(x.value, "from another set", "%s ranges over %s, but %s", value, c.quote(x.set), expected).
		Note(x.set.Where(), "%s takes its values from here", value)
}

// blameDimension reports an array whose subscripts all come from another set.
func (c *crossings) blameDimension(x crossing) {
	f := c.reportCrossing(x).Note(x.dim.At, "no subscript in the model suits this set")
	if x.set != nil && c.isGlobal(x.set) {
		f.Fixes = []diag.Fix{c.replacing(x.dim.Set, x.set)}
	}
}

// fixes offers the loop variables that suit the dimension, and the right set for the loop.
func (c *crossings) fixes(x crossing) []diag.Fix {
	var fixes []diag.Fix
	if _, isName := x.value.(*syntax.Ident); isName && x.kind != filling {
		for _, v := range c.nearby(x.value) {
			if v.LoopsOver() != nil && c.suits(v, *x.dim) && len(fixes) < maxFixes {
				fixes = append(fixes, c.replacing(x.value, v.Ident))
			}
		}
	}
	if over := c.ObjectOf(x.value).LoopsOver(); over != nil && fixes == nil && c.isGlobal(x.dim.Set) && !c.suited[x.name] {
		fixes = append(fixes, c.replacing(syntax.Bare(over), x.dim.Set))
	}
	return fixes
}
