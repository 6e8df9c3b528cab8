package types

import (
	"slices"

	"mzu/internal/lang/syntax"
)

// DeclaredType returns the declared type of a name, an element, a field or a call,
// or nil if there is none.
func (in *Info) DeclaredType(x syntax.Expr) *syntax.Type {
	switch x := syntax.Bare(x).(type) {
	case *syntax.Ident:
		if n := in.ObjectOf(x); n != nil {
			return in.unalias(n.Declared)
		}
	case *syntax.Access:
		if t := in.DeclaredType(x.X); t != nil && t.Kind == syntax.ArrayType && !in.isSlice(x) {
			return in.unalias(t.Elem)
		}
	case *syntax.Select:
		if t := in.DeclaredType(x.X); t != nil && t.Kind == syntax.RecordType {
			i := slices.IndexFunc(t.Fields, func(d *syntax.Decl) bool { return d.Name != nil && d.Name.Name == x.Name.Name })
			if i >= 0 {
				return in.unalias(t.Fields[i].Type)
			}
		}
	case *syntax.Call:
		if fn := in.Function(x); fn != nil {
			return in.unalias(fn.Result)
		}
	}
	return nil
}

func (in *Info) unalias(t *syntax.Type) *syntax.Type {
	for range maxDefinitions {
		if t == nil || t.Kind != syntax.DomainType || t.Var {
			return t
		}
		name, ok := syntax.Bare(t.Domain).(*syntax.Ident)
		if !ok || in.Model.Globals[name.Name] == nil {
			return t
		}
		alias, ok := in.Model.Globals[name.Name].Item.(*syntax.Alias)
		if !ok {
			return t
		}
		t = alias.Type
	}
	return nil
}

func (in *Info) isSlice(x *syntax.Access) bool { return slices.ContainsFunc(x.Subscripts, in.IsSet) }

// IsSet reports whether x is plainly a set: a range, or the name of a set or an enum.
func (in *Info) IsSet(x syntax.Expr) bool {
	switch x := syntax.Bare(x).(type) {
	case *syntax.Range, *syntax.SetLit:
		return true
	case *syntax.Ident:
		n := in.ObjectOf(x)
		return n != nil && (n.Class == EnumSet || n.Declared != nil && n.Declared.Kind == syntax.SetType)
	}
	return false
}

// IsVar reports whether x mentions a decision variable.
func (in *Info) IsVar(x syntax.Expr) bool {
	found := false
	syntax.Inspect(x, func(n syntax.Node) bool {
		switch n := n.(type) {
		case *syntax.Ident:
			found = found || in.isVarName(in.ObjectOf(n))
		case *syntax.Call:
			if _, _, ok := indexSetOf(n); ok || slices.Contains(fixedResults, n.Name.Name) {
				return false
			}
			if fn := in.Function(n); fn != nil {
				found = found || fn.Result.Var
			}
		}
		return !found
	})
	return found
}

// fixedResults are the standard functions that make a parameter of a variable.
var fixedResults = []string{"length", "fix", "is_fixed", "lb", "ub", "dom", "lb_array", "ub_array", "dom_array"}

func (in *Info) isVarName(n *Object) bool {
	return n != nil && in.memosOf(n).isVar.get(in, true, func() bool {
		switch {
		case n.LoopsOver() != nil:
			return in.IsVar(n.LoopsOver())
		case n.Declared == nil || n.Declared.Kind == syntax.AnyType:
			return n.Value != nil && in.IsVar(n.Value)
		}
		t := in.unalias(n.Declared)
		if t != nil && t.Kind == syntax.ArrayType {
			t = in.unalias(t.Elem)
		}
		return t != nil && (t.Var || t.Any || slices.ContainsFunc(t.Fields, func(d *syntax.Decl) bool { return d.Type.Var }))
	})
}
