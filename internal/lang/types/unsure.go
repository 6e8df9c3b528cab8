package types

import "mzu/internal/lang/syntax"

// Unsure counts the expressions in a node whose types MiniZinc may refuse, such
// as a decision that bounds a loop. It counts many that are fine, so it serves to
// compare two texts: an edit that does not raise the count brings no type error.
func (in *Info) Unsure(root syntax.Node) (count int) {
	syntax.Inspect(root, func(n syntax.Node) bool {
		if call, ok := n.(*syntax.Call); ok && in.Upcast(call) != nil {
			count += in.Unsure(call.Args[1].X)
			return false
		}
		count += in.unsureOperands(n)
		return true
	})
	return count
}

func (in *Info) unsureOperands(n syntax.Node) (count int) {
	add := func(unsure bool) {
		if unsure {
			count++
		}
	}
	fixed := func(list ...syntax.Expr) {
		for _, x := range list {
			add(in.TypeOf(x).Var)
		}
	}
	assigned := func(want *Type, x syntax.Expr) { add(x != nil && want != nil && !isSubtype(in.TypeOf(x), want)) }
	switch n := n.(type) {
	case *syntax.Ident:
		add(in.TypeOf(n).Kind == Unknown)
	case *syntax.Decl:
		if n.Name != nil {
			assigned(in.TypeOf(n.Name), n.Value)
		}
	case *syntax.Assign:
		if obj := in.Global(n.Name.Name); obj != nil {
			assigned(obj.Type, n.Value)
		}
	case *syntax.Func:
		if obj := in.ObjectOf(n.Name); obj != nil {
			assigned(obj.Func.Result, n.Body)
		}
	case *syntax.Call:
		f := in.Callee(n)
		for i, arg := range n.Args {
			if f != nil && arg.Name == nil && i < len(f.Params) {
				assigned(f.Params[i], arg.X)
			} else if obj := in.ObjectOf(n.Name); obj == nil || obj.Class != Member {
				add(obj == nil)
				fixed(arg.X)
			}
		}
	case *syntax.Access:
		array := in.TypeOf(n.X)
		for i, x := range n.Subscripts {
			t := in.TypeOf(x)
			add(i >= len(array.Dims) || t.Kind > Int || !isOfEnum(t, array.Dims[i]))
			add(t.Var && (t.Set || !array.Member().IsNumber()))
		}
	case *syntax.Chain:
		for i, link := range n.Links {
			op, t := n.Links[max(i, 1)].Op, in.TypeOf(link.X)
			add(op == syntax.Pow && t.Var || (op == syntax.Div || op == syntax.Mod) && t.Kind == Float)
		}
	case *syntax.Comprehension:
		for _, g := range n.Generators {
			fixed(g.X, g.Where)
		}
		add(n.Set && in.TypeOf(n.Body).Var)
	case *syntax.Range:
		fixed(n.Lo, n.Hi)
		add(in.TypeOf(n).Kind == Float)
	case *syntax.Type:
		fixed(n.Domain)
	case *syntax.If:
		fixed(n.Conds...)
	case *syntax.SetLit:
		fixed(n.Elems...)
	case *syntax.Output:
		fixed(n.X)
	}
	return count
}

// isSubtype reports whether a value of one type can be passed for another.
func isSubtype(got, want *Type) bool {
	for i := range min(len(got.Dims), len(want.Dims)) {
		if !isOfEnum(got.Dims[i], want.Dims[i]) {
			return false
		}
	}
	return fit(want, got, false) < noFit && isOfEnum(got.Member(), want.Member())
}

func isOfEnum(got, want *Type) bool {
	return want.Enum == nil || want.Enum.Generic || got.Enum == want.Enum
}
