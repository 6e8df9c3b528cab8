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
func (c *checker) lookup(name string) *Object {
	if c.innermost != nil {
		if obj := c.locals[name]; obj != nil && obj.Local.frame == c.frame {
			return obj
		}
	}
	if c.function != nil && c.function.Bundled {
		return nil
	}
	return c.Global(name)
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

// declareLocal makes a new local visible, unless it has no name.
func (c *checker) declareLocal(obj Object, local Local) {
	if obj.Ident == nil {
		return
	}
	both := &struct {
		Object
		local Local
	}{obj, local}
	both.Local = &both.local
	c.number(&both.Object)
	c.enter(&both.Object)
}

func (c *checker) number(obj *Object) {
	obj.Index = int32(c.Objects)
	c.Objects++
	c.bind(obj.Ident, obj)
}

func (c *checker) enter(obj *Object) {
	obj.Local.outer, obj.Local.hidden, obj.Local.frame = c.innermost, c.locals[obj.Ident.Name], c.frame
	c.innermost, c.locals[obj.Ident.Name] = obj, obj
}

// leave ends the scope of every local that has entered since outer was the innermost.
func (c *checker) leave(outer *Object) {
	for ; c.innermost != outer; c.innermost = c.innermost.Local.outer {
		// The body of [e | i in S] is checked after the text that follows it.
		slices.SortFunc(c.innermost.Local.Uses, func(a, b *syntax.Ident) int { return cmp.Compare(a.Start, b.Start) })
		c.locals[c.innermost.Ident.Name] = c.innermost.Local.hidden
	}
}

// part runs check on one part of a construct that declares names. Between the
// parts only outer is in scope.
func (c *checker) part(n syntax.Node, outer *Object, check func()) {
	if n == nil || c.innermost == outer {
		check()
		return
	}
	c.borders = append(c.borders, border{n.Where().Start, c.innermost})
	check()
	c.borders = append(c.borders, border{n.Where().End, outer})
}

// exprIn checks an expression, which may be nil, as such a part.
func (c *checker) exprIn(x syntax.Expr, outer *Object) (t *Type) {
	c.part(x, outer, func() { t = c.expr(x) })
	return t
}
