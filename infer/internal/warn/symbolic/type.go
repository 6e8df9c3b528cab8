package symbolic

import (
	"slices"

	"mzu/internal/lang/syntax"
)

// Type returns the declared type of a name, an element, a field or a call,
// or nil if there is none.
func (f *Facts) Type(x syntax.Expr) *syntax.Type {
	switch x := syntax.Bare(x).(type) {
	case *syntax.Ident:
		if n := f.Name(x); n != nil {
			return f.unalias(n.Type)
		}
	case *syntax.Access:
		if t := f.Type(x.X); t != nil && t.Kind == syntax.ArrayType && !f.isSlice(x) {
			return f.unalias(t.Elem)
		}
	case *syntax.Select:
		if t := f.Type(x.X); t != nil && t.Kind == syntax.RecordType {
			i := slices.IndexFunc(t.Fields, func(d *syntax.Decl) bool { return d.Name != nil && d.Name.Name == x.Name.Name })
			if i >= 0 {
				return f.unalias(t.Fields[i].Type)
			}
		}
	case *syntax.Call:
		if fn := f.Function(x); fn != nil {
			return f.unalias(fn.Result)
		}
	}
	return nil
}

func (f *Facts) unalias(t *syntax.Type) *syntax.Type {
	for range maxDepth {
		if t == nil || t.Kind != syntax.DomainType || t.Var {
			return t
		}
		name, ok := syntax.Bare(t.Domain).(*syntax.Ident)
		if !ok || f.model.Globals[name.Name] == nil {
			return t
		}
		alias, ok := f.model.Globals[name.Name].Item.(*syntax.Alias)
		if !ok {
			return t
		}
		t = alias.Type
	}
	return nil
}

func (f *Facts) isSlice(x *syntax.Access) bool { return slices.ContainsFunc(x.Subscripts, f.IsSet) }

// IsSet reports whether x is plainly a set: a range, or the name of a set or an enum.
func (f *Facts) IsSet(x syntax.Expr) bool {
	switch x := syntax.Bare(x).(type) {
	case *syntax.Range, *syntax.SetLit:
		return true
	case *syntax.Ident:
		n := f.Name(x)
		return n != nil && (n.enum != nil && !n.member || n.Type != nil && n.Type.Kind == syntax.SetType)
	}
	return false
}

// IsVar reports whether x mentions a decision variable.
func (f *Facts) IsVar(x syntax.Expr) bool {
	found := false
	syntax.Inspect(x, func(n syntax.Node) bool {
		switch n := n.(type) {
		case *syntax.Ident:
			found = found || f.isVarName(f.Name(n))
		case *syntax.Call:
			if _, _, ok := indexSetOf(n); ok || slices.Contains(fixedResults, n.Name.Name) {
				return false
			}
			if fn := f.Function(n); fn != nil {
				found = found || fn.Result.Var
			}
		}
		return !found
	})
	return found
}

// fixedResults are the standard functions that make a parameter of a variable.
var fixedResults = []string{"length", "fix", "is_fixed", "lb", "ub", "dom", "lb_array", "ub_array", "dom_array"}

func (f *Facts) isVarName(n *Name) bool {
	return n != nil && n.isVar.get(f, true, func() bool {
		switch {
		case n.LoopsOver() != nil:
			return f.IsVar(n.LoopsOver())
		case n.Type == nil || n.Type.Kind == syntax.AnyType:
			return n.Value != nil && f.IsVar(n.Value)
		}
		t := f.unalias(n.Type)
		if t != nil && t.Kind == syntax.ArrayType {
			t = f.unalias(t.Elem)
		}
		return t != nil && (t.Var || t.Any || slices.ContainsFunc(t.Fields, func(d *syntax.Decl) bool { return d.Type.Var }))
	})
}
