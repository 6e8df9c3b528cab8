package symbolic

// The sets of a model are built from a few parameters that the data gives,
// such as the number of jobs and the number of machines. 1..n, 0..n+1 and
// 1..n div 2 all come from n, so one may well stand in for another. 1..m comes
// from elsewhere, and fits them only if the data happens to agree.

import (
	"slices"

	"mzu/internal/lang/syntax"
)

// maxSizes is the most sizes that are kept for one set.
const maxSizes = 6

// A Size is a parameter, a set or an enum that is not defined by others,
// or an index set that is left open.
type Size struct {
	*Name
	Dim int // of the open index set, from 1; or 0
}

// Sizes are those that decide how high a value or the members of a set can go.
// A plain number has none.
type Sizes struct {
	list    []Size
	partial bool // something else has a say too
}

var unknown = Sizes{partial: true}

// List returns the sizes that are known.
func (s Sizes) List() []Size { return s.list }

// IsKnown reports whether there are sizes, and nothing else has a say.
func (s Sizes) IsKnown() bool { return len(s.list) > 0 && !s.partial }

// IsNumber reports whether only plain numbers have a say.
func (s Sizes) IsNumber() bool { return len(s.list) == 0 && !s.partial }

// Shares reports whether s and t have a size in common.
func (s Sizes) Shares(t Sizes) bool {
	return slices.ContainsFunc(s.list, func(size Size) bool { return slices.Contains(t.list, size) })
}

// With returns the sizes of both s and t.
func (s Sizes) With(t Sizes) Sizes {
	s.partial = s.partial || t.partial
	if len(s.list) == 0 {
		s.list = t.list
		return s
	}
	for _, size := range t.list {
		switch {
		case slices.Contains(s.list, size):
		case len(s.list) == maxSizes:
			s.partial = true
		default:
			s.list = append(slices.Clip(s.list), size)
		}
	}
	return s
}

// Sizes returns the sizes of a value, or of the members of a set or an array.
func (f *Facts) Sizes(x syntax.Expr) Sizes {
	switch x := syntax.Bare(x).(type) {
	case *syntax.Lit:
		return Sizes{}
	case *syntax.Ident:
		if n := f.Name(x); n != nil {
			return n.sizes.get(f, unknown, func() Sizes { return f.namedSizes(n) })
		}
	case *syntax.Range:
		return f.Sizes(x.Hi)
	case *syntax.Unary:
		return f.Sizes(x.X)
	case *syntax.Chain:
		return f.chainSizes(x)
	case *syntax.Access:
		return f.Sizes(x.X)
	case *syntax.Select:
		return f.Domain(f.Type(x))
	case *syntax.SetLit:
		return f.allSizes(x.Elems)
	case *syntax.ArrayLit:
		return f.allSizes(x.Elems)
	case *syntax.Comprehension:
		return f.Sizes(x.Body)
	case *syntax.If:
		return f.allSizes(x.Thens).With(f.Sizes(x.Else))
	case *syntax.Call:
		return f.callSizes(x)
	}
	return unknown
}

func (f *Facts) allSizes(list []syntax.Expr) Sizes {
	var s Sizes
	for _, x := range list {
		s = s.With(f.Sizes(x))
	}
	return s
}

func (f *Facts) chainSizes(x *syntax.Chain) Sizes {
	var s Sizes
	for _, link := range x.Links {
		if link.Op != syntax.Diff {
			s = s.With(f.Sizes(link.X))
		}
	}
	return s
}

func (f *Facts) callSizes(x *syntax.Call) Sizes {
	if fn := f.Function(x); fn != nil {
		return f.Domain(fn.Result)
	}
	if d := f.IndexSet(x); d != nil {
		return d.Sizes
	}
	if sets := ArraySets(x); sets != nil {
		return f.Sizes(x.Args[len(sets)].X)
	}
	var s Sizes
	for _, arg := range x.Args {
		s = s.With(f.Sizes(arg.X))
	}
	switch x.Name.Name {
	case "card", "min", "max", "abs", "fix", "lb", "ub", "dom", "deopt", "enum_next", "enum_prev", "anon_enum", "_", "set2array", "reverse":
		return s
	case "to_enum":
		if len(x.Args) == 2 {
			return f.Sizes(x.Args[0].X)
		}
	case "length":
		if len(x.Args) == 1 {
			return f.lengthSizes(x.Args[0].X)
		}
	}
	if constructor := f.Name(x.Name); constructor != nil && constructor.member {
		return f.Sizes(constructor.Ident)
	}
	return s.With(unknown)
}

func (f *Facts) lengthSizes(array syntax.Expr) Sizes {
	dims := f.Dimensions(array)
	s := Sizes{partial: dims == nil}
	for _, d := range dims {
		s = s.With(d.Sizes)
	}
	return s
}

// Domain returns the sizes of the values that a type allows. The type may be nil.
func (f *Facts) Domain(t *syntax.Type) Sizes {
	for t != nil && t.Elem != nil {
		t = t.Elem
	}
	if t == nil || t.Kind != syntax.DomainType {
		return unknown
	}
	return f.Sizes(t.Domain)
}

func (f *Facts) namedSizes(n *Name) Sizes {
	own := Sizes{list: []Size{{Name: n}}}
	switch {
	case n.member:
		return f.Sizes(n.Ident)
	case n.enum != nil:
		for _, c := range n.enum.Cases {
			if call, ok := c.(*syntax.Call); ok && len(call.Args) == 1 {
				own = own.With(Sizes{list: f.Sizes(call.Args[0].X).list})
			}
		}
		return own
	case n.LoopsOver() != nil:
		return f.Sizes(n.LoopsOver())
	}
	domain, defined := f.Domain(n.Type), unknown
	if n.Value != nil {
		defined = f.Sizes(n.Value)
	}
	switch {
	case n.Local == nil && n.Type.Kind != syntax.ArrayType && !f.isVarName(n):
		// A parameter is a size itself, unless others define it.
		if defined.IsKnown() {
			own = defined
		}
		return own.With(Sizes{list: defined.list}).With(Sizes{list: domain.list})
	case !domain.partial:
		return domain.With(Sizes{list: defined.list})
	case defined.IsNumber():
		return unknown
	}
	return defined
}
