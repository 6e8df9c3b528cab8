package types

import (
	"cmp"
	"iter"
	"slices"
	"sort"

	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

// A border is a place from which another local is the innermost.
type border struct {
	from      source.Pos
	innermost *Object // or nil
}

// Visible yields the locals that an expression at p can name, innermost first.
func (in *Info) Visible(p source.Pos) iter.Seq[*Object] {
	return func(yield func(*Object) bool) {
		i := sort.Search(len(in.borders), func(i int) bool { return in.borders[i].from > p })
		if i == 0 {
			return
		}
		hidden := map[string]bool{"_": true}
		for obj := in.borders[i-1].innermost; obj != nil; obj = obj.Local.outer {
			if !hidden[obj.Ident.Name] && !yield(obj) {
				return
			}
			hidden[obj.Ident.Name] = true
		}
	}
}

// lookup returns what a name stands for, or nil. A global may not have its type yet.
func (c *checker) lookup(name *syntax.Ident) *Object {
	if c.innermost != nil {
		// A local may be that of another item, which is waiting for the type of this one.
		if obj := c.locals[name.Name]; obj != nil && obj.Local.Owner.Where().Contains(name.Span) {
			return obj
		}
	}
	if c.function != nil && c.function.Bundled {
		return nil
	}
	return c.Global(name.Name)
}

// bind records what a name stands for, which may be nil, and returns its type.
func (c *checker) bind(name *syntax.Ident, obj *Object) *Type {
	if obj == nil {
		return unknown
	}
	c.objects.set(name.Serial, name, obj)
	if obj.Type == nil {
		c.declareGlobal(obj)
	}
	return obj.Type
}

// declareLocal makes a new local visible from a place on, unless it has no name.
func (c *checker) declareLocal(obj Object, local Local, from source.Pos) {
	if obj.Ident == nil {
		return
	}
	both := &struct {
		Object
		local Local
	}{obj, local}
	both.Local = &both.local
	c.number(&both.Object)
	c.enter(&both.Object, from)
}

func (c *checker) number(obj *Object) {
	obj.Index = int32(c.Objects)
	c.Objects++
	c.bind(obj.Ident, obj)
}

func (c *checker) enter(obj *Object, from source.Pos) {
	obj.Local.outer, obj.Local.hidden = c.innermost, c.locals[obj.Ident.Name]
	c.innermost, c.locals[obj.Ident.Name] = obj, obj
	c.borders = append(c.borders, border{from, obj})
}

// leave ends the scope of every local that has entered since outer was the innermost.
func (c *checker) leave(outer *Object) {
	if c.innermost != outer {
		c.borders = append(c.borders, border{c.innermost.Local.Owner.Where().End, outer})
	}
	for ; c.innermost != outer; c.innermost = c.innermost.Local.outer {
		// The body of [e | i in S] is checked after the text that follows it.
		slices.SortFunc(c.innermost.Local.Uses, func(a, b *syntax.Ident) int { return cmp.Compare(a.Start, b.Start) })
		c.locals[c.innermost.Ident.Name] = c.innermost.Local.hidden
	}
}

// ahead runs check on a part that sees the locals declared after it, as the body
// of [e | i in S] does. Between it and them only outer is in scope.
func (c *checker) ahead(part source.Span, outer *Object, check func()) {
	c.borders = append(c.borders, border{part.Start, c.innermost})
	check()
	c.borders = append(c.borders, border{part.End, outer})
}
