package scope

import (
	"cmp"
	"slices"

	"mzu/internal/lang/syntax"
)

type resolver struct {
	Table
	visit     func(syntax.Node) bool // resolve, bound once
	innermost *Local
	byName    map[string]*Local
	hidden    []*Local // for each visible local, the one of its name that it hides, or nil
}

func newResolver() *resolver {
	r := &resolver{Table: Table{locals: make(map[*syntax.Ident]*Local)}, byName: make(map[string]*Local)}
	r.visit = r.resolve
	return r
}

func (r *resolver) finish() *Table {
	// The body of [e | i in S] is resolved after the text that follows it.
	slices.SortStableFunc(r.borders, func(a, b border) int { return cmp.Compare(a.from, b.from) })
	return &Table{r.locals, r.borders}
}

func (r *resolver) resolve(n syntax.Node) bool {
	switch n := n.(type) {
	case *syntax.Ident:
		if r.innermost != nil {
			r.use(n)
		}
	case *syntax.Func:
		r.function(n)
	case *syntax.Let:
		r.let(n)
	case *syntax.Comprehension:
		r.comprehension(n)
	case *syntax.Type:
		if !slices.ContainsFunc(n.Indexes, func(i syntax.Index) bool { return i.Name != nil }) {
			return true
		}
		r.arrayType(n)
	default:
		return true
	}
	return false
}

func (r *resolver) use(name *syntax.Ident) {
	if l := r.byName[name.Name]; l != nil {
		r.locals[name], l.Uses = l, append(l.Uses, name)
	}
}

func (r *resolver) function(f *syntax.Func) {
	outer := r.innermost
	for _, param := range f.Params {
		r.part(param, outer)
		r.declare(Local{Name: param.Name, Decl: param, Owner: f})
	}
	r.part(f.Result, outer)
	for _, ann := range f.Anns {
		r.part(ann, outer)
	}
	r.part(f.Body, outer)
	r.leave(outer)
}

func (r *resolver) let(let *syntax.Let) {
	outer := r.innermost
	for _, item := range let.Items {
		r.part(item, outer)
		if d, ok := item.(*syntax.Decl); ok {
			r.declare(Local{Name: d.Name, Decl: d, Owner: let})
		}
	}
	r.part(let.Body, outer)
	r.leave(outer)
}

func (r *resolver) comprehension(c *syntax.Comprehension) {
	outer := r.innermost
	for i := range c.Generators {
		g := &c.Generators[i]
		r.part(g.X, outer)
		for _, name := range g.Names {
			r.declare(Local{Name: name, Generator: g, Owner: c})
		}
		r.part(g.Where, outer)
	}
	for _, key := range c.Keys {
		r.part(key, outer)
	}
	r.part(c.Body, outer)
	r.leave(outer)
}

func (r *resolver) arrayType(t *syntax.Type) {
	outer := r.innermost
	for i := range t.Indexes {
		index := &t.Indexes[i]
		r.part(index.Set, outer)
		r.declare(Local{Name: index.Name, Index: index, Owner: t})
	}
	r.part(t.Elem, outer)
	r.leave(outer)
}

// part resolves one part, which may be nil, of a construct that declares names.
// Between the parts only outer is in scope.
func (r *resolver) part(n syntax.Node, outer *Local) {
	if n == nil || r.innermost == outer {
		syntax.Inspect(n, r.visit)
		return
	}
	r.borders = append(r.borders, border{n.Where().Start, r.innermost})
	syntax.Inspect(n, r.visit)
	r.borders = append(r.borders, border{n.Where().End, outer})
}

func (r *resolver) declare(local Local) {
	if local.Name == nil {
		return
	}
	l := new(local)
	l.outer, r.innermost = r.innermost, l
	r.hidden = append(r.hidden, r.byName[l.Name.Name])
	r.byName[l.Name.Name], r.locals[l.Name] = l, l
}

// leave ends the scope of every local declared since outer was the innermost.
func (r *resolver) leave(outer *Local) {
	for ; r.innermost != outer; r.innermost = r.innermost.outer {
		l, last := r.innermost, len(r.hidden)-1
		slices.SortFunc(l.Uses, func(a, b *syntax.Ident) int { return cmp.Compare(a.Start, b.Start) })
		r.byName[l.Name.Name], r.hidden = r.hidden[last], r.hidden[:last]
	}
}
