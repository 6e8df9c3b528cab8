package fix

// The unit checker leaves base types to MiniZinc, so it would pass a decision
// variable as the bound of a loop. An edit must not bring such a fault. Where it
// gives an expression a type that cannot stand for the old one, what holds the
// expression must be known to take the new type, and so on outwards.

import (
	"slices"
	"sort"

	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// keepsTypes reports whether MiniZinc would take the replacements in an excerpt.
func keepsTypes(before, after *reading, edits []source.Edit) bool {
	for _, e := range edits {
		at := after.Place(e.Span)
		path := pathTo(after.Graph.Model, at)
		if length(e.Span) == 0 || len(path) == 0 || after.Graph.Model.FileAt(at.Start) == nil {
			continue
		}
		if _, inUnit := after.Graph.Model.FileAt(at.Start).MarkAt(at.Start); inUnit && path[len(path)-1].Where() != at {
			continue
		}
		old := pathTo(before.Graph.Model, before.Place(e.Span))
		if len(old) != len(path) {
			return false
		}
		if unresolved(after.Graph.Info, path[0]) > unresolved(before.Graph.Info, old[0]) || !suits(before.Graph.Info, old, after.Graph.Info, path) {
			return false
		}
	}
	return true
}

// pathTo returns the nodes that hold a span, from its item inwards.
func pathTo(m *model.Model, at source.Span) []syntax.Node {
	file := m.FileAt(at.Start)
	if file == nil {
		return nil
	}
	i := sort.Search(len(file.Items), func(i int) bool { return file.Items[i].Where().End >= at.End })
	if i == len(file.Items) {
		return nil
	}
	var path []syntax.Node
	syntax.Inspect(file.Items[i], func(n syntax.Node) bool {
		if !n.Where().Contains(at) {
			return false
		}
		path = append(path, n)
		return true
	})
	return path
}

// unresolved counts the names in an item that have no type, as those out of scope do.
func unresolved(info *types.Info, item syntax.Node) (count int) {
	syntax.Inspect(item, func(n syntax.Node) bool {
		if name, ok := n.(*syntax.Ident); ok && info.TypeOf(name).Kind == types.Unknown {
			count++
		}
		return true
	})
	return count
}

// suits reports whether the innermost node of a path can stand where that of an old one did.
func suits(before *types.Info, old []syntax.Node, after *types.Info, path []syntax.Node) bool {
	for i := len(path) - 1; i > 0; i-- {
		x, isExpr := path[i].(syntax.Expr)
		was, wasExpr := old[i].(syntax.Expr)
		if !isExpr || !wasExpr {
			return isExpr == wasExpr
		}
		got, want := after.TypeOf(x), before.TypeOf(was)
		if standsFor(got, want) {
			return true
		}
		onlyDecides := standsFor(asPar(got), want)
		switch holder := path[i-1].(type) {
		case *syntax.Constraint:
			return onlyDecides && holder.X == x
		case *syntax.Solve:
			return onlyDecides && holder.Objective == x
		case *syntax.Decl:
			return onlyDecides && holder.Value == x && isVar(holder.Type)
		case *syntax.Func:
			return onlyDecides && holder.Body == x && isVar(holder.Result)
		case *syntax.Type: // an index set or a domain
			return isSetOfIntegers(got) && isSetOfIntegers(want) && got.Enum == nil && want.Enum == nil
		}
		if !takes(after, path[i-1], x, onlyDecides) {
			return false
		}
	}
	return true
}

// takes reports whether an expression is known to take the type of a part.
func takes(info *types.Info, holder syntax.Node, part syntax.Expr, onlyDecides bool) bool {
	switch holder := holder.(type) {
	case *syntax.Paren, *syntax.Annotated, *syntax.ArrayLit:
		return true
	case *syntax.Unary:
		return onlyDecides
	case *syntax.Chain:
		return onlyDecides && holder.Links[1].Op != syntax.Pow
	case *syntax.Let:
		return holder.Body == part
	case *syntax.If:
		return onlyDecides && !slices.Contains(holder.Conds, part) && info.TypeOf(part).Kind != types.Array
	case *syntax.Comprehension:
		return holder.Body == part && !holder.Set || runsOver(info, holder, part)
	case *syntax.Access:
		return subscriptsSuit(info, holder)
	case *syntax.Call:
		return accepts(info, holder)
	}
	return false
}

// runsOver reports whether a generator runs over a fixed set, and its names serve
// only as subscripts that suit their arrays.
func runsOver(info *types.Info, c *syntax.Comprehension, set syntax.Expr) bool {
	i := slices.IndexFunc(c.Generators, func(gen syntax.Generator) bool { return gen.X == set && !gen.Assign })
	if i < 0 || !isSetOfIntegers(info.TypeOf(set)) {
		return false
	}
	isOwn := func(n syntax.Node) bool {
		name, ok := n.(*syntax.Ident)
		return ok && slices.ContainsFunc(c.Generators[i].Names, func(own *syntax.Ident) bool { return own.Name == name.Name })
	}
	others := 0
	syntax.Inspect(c, func(n syntax.Node) bool {
		if isOwn(n) {
			others++
		} else if access, ok := n.(*syntax.Access); ok && subscriptsSuit(info, access) {
			for _, subscript := range access.Subscripts {
				if isOwn(subscript) {
					others--
				}
			}
		}
		return true
	})
	return others == 0
}

func subscriptsSuit(info *types.Info, x *syntax.Access) bool {
	array := info.TypeOf(x.X)
	if array.Kind != types.Array || len(array.Dims) != len(x.Subscripts) {
		return false
	}
	for i, subscript := range x.Subscripts {
		if r, ok := subscript.(*syntax.Range); ok && r.Lo == nil && r.Hi == nil {
			continue
		}
		t := info.TypeOf(subscript)
		if t.Kind != types.Int || t.Var && (t.Set || array.Elem.Kind > types.Float) || !isOfEnum(t, array.Dims[i].Enum) {
			return false
		}
	}
	return true
}

// accepts reports whether the function that a call means takes its arguments.
func accepts(info *types.Info, call *syntax.Call) bool {
	f := info.Callee(call)
	if f == nil || len(f.Params) != len(call.Args) {
		return false
	}
	for i, arg := range call.Args {
		if arg.Name != nil || !isSubtype(info.TypeOf(arg.X), f.Params[i]) {
			return false
		}
	}
	return true
}

// isSubtype reports whether a value of one type can be passed for another.
func isSubtype(got, want *types.Type) bool {
	switch {
	case got.Kind == types.Array && want.Kind == types.Array:
		return (want.HasAnyRank() || slices.EqualFunc(got.Dims, want.Dims, func(a, b *types.Type) bool { return isOfEnum(a, b.Enum) })) && isSubtype(got.Elem, want.Elem)
	case got.Var && !want.Var || got.Opt && !want.Opt || got.Kind == types.Array:
		return false
	case want.Kind == types.Generic:
		return got.Set || !want.Set
	}
	widens := types.Bool <= got.Kind && got.Kind < want.Kind && want.Kind <= types.Float && !got.Set
	return got.Set == want.Set && (got.Kind == want.Kind && got.Kind != types.Record || widens) && isOfEnum(got, want.Enum)
}

// standsFor reports whether a value of one type is right wherever one of another is.
func standsFor(got, want *types.Type) bool {
	switch {
	case got.Kind != want.Kind || got.Set != want.Set || got.Var && !want.Var || got.Opt != want.Opt:
		return false
	case got.Kind == types.Array:
		return slices.EqualFunc(got.Dims, want.Dims, standsFor) && standsFor(got.Elem, want.Elem)
	case got.Kind == types.Record:
		return slices.EqualFunc(got.Fields, want.Fields, func(a, b types.Field) bool { return a.Name == b.Name && standsFor(a.Type, b.Type) })
	case got.Kind == types.Generic:
		return got.Name == want.Name
	}
	return enumName(got) == enumName(want)
}

// asPar returns t as it would be if it held no decision.
func asPar(t *types.Type) *types.Type {
	par := *t
	if par.Var = false; t.Kind == types.Array {
		par.Parts = &types.Parts{Dims: t.Dims, Elem: asPar(t.Elem)}
	}
	return &par
}

func isVar(t *syntax.Type) bool { return t.Var || t.Kind == syntax.ArrayType && isVar(t.Elem) }

func isSetOfIntegers(t *types.Type) bool { return t.Kind == types.Int && t.Set && !t.Var }

func isOfEnum(t *types.Type, e *types.Enum) bool {
	return e == nil || e.Generic || enumName(t) == e.Name
}

// enumName serves to compare types, as each reading has enums of its own.
func enumName(t *types.Type) string {
	if t.Enum == nil {
		return ""
	}
	return t.Enum.Name
}
