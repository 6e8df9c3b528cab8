package fix

// An edit to one item can change the units of another only through a name whose
// unit is left to inference. So a trial needs the edited items, the declarations
// that they rest on, and the other users of such loose names.

import (
	"slices"
	"sort"

	"mzu/internal/core/flow"
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// maxListed is the length from which a list of plain numbers is data, of which a trial needs one.
const maxListed = 32

// An item is a top-level item.
type item struct {
	syntax.Item
	file     *model.File
	declares *symbol // or nil
	mentions []*symbol
	data     []source.Span // what a trial leaves out of it, in order
	size     int           // without that
}

// A symbol is a global, an enum with its members, or all overloads of a function.
type symbol struct {
	declarers  []*item // its declaration and assignments, or its overloads
	users      []*item
	references int
	loose      bool // a use of it can settle a unit that other uses see
}

// An index tells which items of a model depend on which.
type index struct {
	*types.Info
	items   []*item  // in order
	symbols []symbol // by the index of an object
	always  []*item  // the items that no name leads to
}

func newIndex(g *flow.Graph) *index {
	x := &index{Info: g.Info, symbols: make([]symbol, g.Info.Objects)}
	for _, file := range g.Model.Files {
		for _, syn := range file.Items {
			x.add(&item{Item: syn, file: file, size: syn.Where().Len()})
		}
	}
	x.keepStyle()
	x.findLoose(g)
	return x
}

// symbolOf returns the symbol of a name that stands for an object, or for none
// that mzu can tell. It returns nil unless the model declares it at the top level.
func (x *index) symbolOf(name string, obj *types.Object) *symbol {
	if overloads := x.Model.Functions[name]; overloads != nil && (obj == nil || obj.Class == types.Function) {
		obj = x.ObjectOf(overloads[0].Name)
	} else if obj != nil && obj.Class == types.Member {
		obj = x.ObjectOf(obj.Type.Enum.Syntax.Name)
	}
	if obj == nil || obj.Local != nil {
		return nil
	}
	return &x.symbols[obj.Index]
}

func (x *index) add(it *item) {
	x.items = append(x.items, it)
	name := syntax.NameOf(it.Item)
	switch it.Item.(type) {
	case *syntax.Include, *syntax.Dimension, *syntax.UnitDecl, *syntax.Enum: // a unit item may name an enum
		x.always = append(x.always, it)
	case *syntax.Func:
		if !syntax.IsPlainName(name.Name) { // an operator
			x.always = append(x.always, it)
		}
	}
	if obj := x.ObjectOf(name); obj != nil {
		it.declares = x.symbolOf(name.Name, obj)
	}
	if it.declares != nil {
		it.declares.declarers = append(it.declares.declarers, it)
	}
	x.read(it)
}

// read finds what an item mentions.
func (x *index) read(it *item) {
	mention := func(name *syntax.Ident) {
		if s := x.symbolOf(name.Name, x.ObjectOf(name)); s != nil {
			if s.references++; len(s.users) == 0 || s.users[len(s.users)-1] != it {
				s.users, it.mentions = append(s.users, it), append(it.mentions, s)
			}
		}
	}
	syntax.Inspect(it.Item, func(n syntax.Node) bool {
		for _, unit := range syntax.UnitsOf(n) {
			for _, factor := range unit.Factors { // a fine count is named after a value
				mention(factor.Name)
			}
		}
		var list []syntax.Expr
		switch n := n.(type) {
		case *syntax.Ident:
			mention(n)
		case *syntax.Call:
			mention(n.Name)
		case *syntax.SetLit:
			list = n.Elems
		case *syntax.ArrayLit:
			if n.Keys == nil {
				list = n.Elems
			}
		}
		if len(list) < maxListed || slices.ContainsFunc(list, func(e syntax.Expr) bool { return !isPlain(e) }) {
			return true
		}
		rest := source.Span{Start: list[0].Where().End, End: list[len(list)-1].Where().End}
		it.data, it.size = append(it.data, rest), it.size-rest.Len()
		return false
	})
}

func isPlain(x syntax.Expr) bool {
	if sign, ok := x.(*syntax.Unary); ok {
		x = sign.X
	}
	return syntax.Is[*syntax.Lit](x)
}

// keepStyle keeps one inline unit, without which a conversion is an error.
func (x *index) keepStyle() {
	for _, file := range x.Model.Files {
		if i := slices.IndexFunc(file.Marks, func(mark syntax.Mark) bool { return !mark.Comment }); i >= 0 {
			if it := x.at(file.Marks[i].Start); it != nil {
				x.always = append(x.always, it)
			}
			return
		}
	}
}

// findLoose marks the names with an open unit, and those that are declared with their help.
func (x *index) findLoose(g *flow.Graph) {
	var queue []*item
	reading := g.Read()
	for _, q := range g.Quantities {
		if q.Scope == flow.InModel && reading.IsOpen(q.Node) {
			queue = append(queue, x.at(q.Ident.Start))
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		if it := queue[0]; it != nil && it.declares != nil && !it.declares.loose {
			it.declares.loose = true
			queue = append(queue, it.declares.users...)
		}
	}
}

// position returns the index of the first item that ends after p.
func (x *index) position(p source.Pos) int {
	return sort.Search(len(x.items), func(i int) bool { return x.items[i].Where().End >= p })
}

// at returns the item that holds p or ends at it, or nil.
func (x *index) at(p source.Pos) *item {
	if i := x.position(p); i < len(x.items) && x.items[i].Where().Start <= p {
		return x.items[i]
	}
	return nil
}

// affected returns, in order, the items that have a say in some edited items
// or are swayed by them, if these gain some names. Past a size it returns nil.
func (x *index) affected(edited []*item, gained []string, left int) (items []*item) {
	kept, seen, changed := make(map[*item]bool), make(map[*symbol]bool), make(map[*symbol]bool)
	keep := func(more []*item) {
		for i := 0; i < len(more) && left >= 0; i++ {
			if it := more[i]; !kept[it] {
				kept[it], items, left = true, append(items, it), left-it.size
			}
		}
	}
	follow := func(s *symbol) {
		if s != nil && !seen[s] {
			seen[s] = true
			if keep(s.declarers); s.loose {
				keep(s.users)
			}
		}
	}
	keep(x.always)
	for queue := slices.Clone(edited); len(queue) > 0 && left >= 0; queue = queue[1:] {
		keep(queue[:1])
		if s := queue[0].declares; s != nil && !changed[s] {
			changed[s], queue = true, append(queue, s.users...)
		}
	}
	for _, name := range gained {
		follow(x.symbolOf(name, x.Global(name)))
	}
	for i := 0; i < len(items) && left >= 0; i++ {
		follow(items[i].declares)
		for _, s := range items[i].mentions {
			follow(s)
		}
	}
	if left < 0 {
		return nil
	}
	slices.SortFunc(items, func(a, b *item) int { return int(a.Where().Start - b.Where().Start) })
	return items
}

// needs reports whether the definition of one name rests on another, or is it.
func needs(s, other *symbol, seen map[*symbol]bool) bool {
	if s == nil || s == other || seen[s] {
		return s == other
	}
	seen[s] = true
	return slices.ContainsFunc(s.declarers, func(it *item) bool {
		return slices.ContainsFunc(it.mentions, func(next *symbol) bool { return needs(next, other, seen) })
	})
}

// pathTo returns the nodes that hold a span, from its item inwards.
func (x *index) pathTo(at source.Span) (path []syntax.Node) {
	if it := x.at(at.End); it != nil {
		syntax.Inspect(it.Item, func(n syntax.Node) bool {
			if n.Where().Contains(at) {
				path = append(path, n)
			}
			return n.Where().Contains(at)
		})
	}
	return path
}
