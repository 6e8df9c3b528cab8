package types

// The sets of a model are built from a few parameters that the data gives,
// such as the number of jobs and the number of machines. 1..n, 0..n+1 and
// 1..n div 2 all come from n, so one may well stand in for another. 1..m comes
// from elsewhere, and fits them only if the data happens to agree.

import (
	"iter"
	"slices"

	"mzu/internal/lang/syntax"
)

// maxSizes is the most sizes that are kept for one set.
const maxSizes = 6

// A Size is a parameter, a set or an enum that is not defined by others,
// or an index set that is left open.
type Size struct {
	*Object
	Dim int // of the open index set, from 1; or 0
}

// Sizes are those that decide how high a value or the members of a set can go.
// A plain number has none.
type Sizes struct {
	list    []Size
	partial bool // something else has a say too
}

var unknownSizes = Sizes{partial: true}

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
func (in *Info) Sizes(x syntax.Expr) Sizes {
	switch x := syntax.Bare(x).(type) {
	case *syntax.Lit:
		return Sizes{}
	case *syntax.Ident:
		if obj := in.ObjectOf(x); obj != nil {
			return in.memosOf(obj).sizes.get(in, unknownSizes, func() Sizes { return in.namedSizes(obj) })
		}
	case *syntax.Range:
		return in.Sizes(x.Hi)
	case *syntax.Unary:
		return in.Sizes(x.X)
	case *syntax.Chain:
		var s Sizes
		for _, link := range x.Links {
			if link.Op != syntax.Diff {
				s = s.With(in.Sizes(link.X))
			}
		}
		return s
	case *syntax.Access:
		return in.Sizes(x.X)
	case *syntax.Select:
		return in.Domain(in.DeclaredType(x))
	case *syntax.SetLit:
		return in.allSizes(x.Elems)
	case *syntax.ArrayLit:
		return in.allSizes(x.Elems)
	case *syntax.Comprehension:
		return in.Sizes(x.Body)
	case *syntax.If:
		return in.allSizes(x.Thens).With(in.Sizes(x.Else))
	case *syntax.Call:
		return in.callSizes(x)
	}
	return unknownSizes
}

func (in *Info) allSizes(list []syntax.Expr) (s Sizes) {
	for _, x := range list {
		s = s.With(in.Sizes(x))
	}
	return s
}

func (in *Info) callSizes(x *syntax.Call) Sizes {
	if fn := in.Function(x); fn != nil {
		return in.Domain(fn.Result)
	}
	if d := in.indexSet(x); d != nil {
		return d.Sizes
	}
	if sets := ArraySets(x); sets != nil {
		return in.Sizes(x.Args[len(sets)].X)
	}
	var s Sizes
	for _, arg := range x.Args {
		s = s.With(in.Sizes(arg.X))
	}
	switch x.Name.Name {
	case "card", "min", "max", "abs", "fix", "lb", "ub", "dom", "deopt", "enum_next", "enum_prev", "anon_enum", "_", "set2array", "reverse":
		return s
	case "to_enum":
		if len(x.Args) == 2 {
			return in.Sizes(x.Args[0].X)
		}
	case "length":
		if len(x.Args) == 1 {
			dims := in.Dimensions(x.Only())
			s = Sizes{partial: dims == nil}
			for _, d := range dims {
				s = s.With(d.Sizes)
			}
			return s
		}
	}
	if constructor := in.ObjectOf(x.Name); constructor != nil && constructor.Class == Member {
		return in.Sizes(constructor.Type.Enum.Syntax.Name)
	}
	return s.With(unknownSizes)
}

// Domain returns the sizes of the values that a type allows. The type may be nil.
func (in *Info) Domain(t *syntax.Type) Sizes {
	for t != nil && t.Elem != nil {
		t = t.Elem
	}
	if t == nil || t.Kind != syntax.DomainType {
		return unknownSizes
	}
	return in.Sizes(t.Domain)
}

func (in *Info) namedSizes(obj *Object) Sizes {
	own := Sizes{list: []Size{{Object: obj}}}
	switch {
	case obj.Class == Member:
		return in.Sizes(obj.Type.Enum.Syntax.Name)
	case obj.Class == EnumSet:
		for _, c := range obj.Type.Enum.Syntax.Cases {
			if call, ok := c.(*syntax.Call); ok && len(call.Args) == 1 {
				own = own.With(Sizes{list: in.Sizes(call.Args[0].X).list})
			}
		}
		return own
	case obj.LoopsOver() != nil:
		return in.Sizes(obj.LoopsOver())
	}
	domain, defined := in.Domain(obj.Declared), unknownSizes
	if obj.Value != nil {
		defined = in.Sizes(obj.Value)
	}
	switch {
	case obj.Local == nil && obj.Declared.Kind != syntax.ArrayType && !obj.Type.Var:
		// A parameter is a size itself, unless others define it.
		if defined.IsKnown() {
			own = defined
		}
		return own.With(Sizes{list: defined.list}).With(Sizes{list: domain.list})
	case !domain.partial:
		return domain.With(Sizes{list: defined.list})
	case defined.IsNumber():
		return unknownSizes
	}
	return defined
}

// IndexSizes yields the globals that the index set of a declared array takes its
// size from: the n, the last and the S of S = 1..last, where last = n + 1.
func (in *Info) IndexSizes() iter.Seq[*Object] {
	return func(yield func(*Object) bool) {
		asked := in.Fork()
		for _, set := range in.indexSets {
			asked.Domain(set)
		}
		for i, m := range asked.memos[:min(len(asked.memos), len(in.Globals))] {
			if m != nil && m.sizes.done && !yield(&in.Globals[i]) {
				return
			}
		}
	}
}
