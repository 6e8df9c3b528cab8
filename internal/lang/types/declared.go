package types

import (
	"mzu/internal/lang/syntax"
	"mzu/internal/lists"
)

// DeclaredType returns the declared type of a name, an element, a field or a call,
// or nil if there is none.
func (in *Info) DeclaredType(x syntax.Expr) *syntax.Type {
	switch x := syntax.Bare(x).(type) {
	case *syntax.Ident:
		if obj := in.ObjectOf(x); obj != nil {
			return in.unalias(obj.Declared)
		}
	case *syntax.Access:
		if t := in.DeclaredType(x.X); t != nil && t.Kind == syntax.ArrayType && in.TypeOf(x).Kind != Array {
			return in.unalias(t.Elem)
		}
	case *syntax.Select:
		if t := in.DeclaredType(x.X); t != nil && t.Kind == syntax.RecordType {
			if field := lists.Find(t.Fields, func(d *syntax.Decl) bool { return d.Name.Name == x.Name.Name }); field != nil {
				return in.unalias(field.Type)
			}
		}
	case *syntax.Call:
		if fn := in.Function(x); fn != nil {
			return in.unalias(fn.Result)
		}
	}
	return nil
}

// unalias returns the type that t names, if it is only the name of an alias.
func (in *Info) unalias(t *syntax.Type) *syntax.Type {
	for range maxDefinitions {
		if t == nil || t.Var {
			return t
		}
		alias := in.ObjectOf(t.Domain)
		if alias == nil || alias.Class != Alias {
			return t
		}
		t = alias.Declared
	}
	return nil
}
