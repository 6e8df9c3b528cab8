package warn

import (
	"strings"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// unusedParameter reports a parameter that is never used, while another of its
// type is used twice, or a global of its type is used. The second happens when
// a constraint is made into a predicate, and works until a call passes
// something else:
//
//	predicate apart(int: a, int: b) = start[a] + length[a] <= finish[a];
//	predicate sorted(array[int] of var int: a) = increasing(x);
//
// A parameter that is merely unused may be there to fit a signature, except for
// the truth value of a reified predicate.
func (p *pass) unusedParameter(fn *syntax.Func) {
	if fn.Body == nil || len(fn.Params) > maxNearby || refuses(fn.Body) {
		return
	}
	for i, decl := range fn.Params {
		param := p.ObjectOf(decl.Name)
		if param == nil || len(param.Local.Uses) > 0 || strings.HasPrefix(decl.Name.Name, "_") {
			continue
		}
		report := func(rest string) *diag.Fault {
			return p.report(decl.Name, "not used", "the parameter %s is never used%s", decl.Name.Name, rest)
		}
		isReified := strings.HasSuffix(fn.Name.Name, "_reif") || strings.HasSuffix(fn.Name.Name, "_imp")
		if uses := p.likeGlobal(param, fn.Body); uses != nil {
			report(", while the global "+uses[0].Name+" is").
				Note(uses[0].Span, "%s may be meant here", decl.Name.Name).Fixes = p.renaming(param, uses...)
		} else if uses := p.likeUsedTwice(param, fn.Body); uses != nil {
			p.suggestLike(report(""), param, uses)
		} else if isReified && i == len(fn.Params)-1 && decl.Type.Kind == syntax.BoolType {
			report(", but should say whether the constraint holds")
		}
	}
}

// refuses reports whether a body is a constant, or only stops with a message.
func refuses(body syntax.Expr) bool {
	call, ok := syntax.Bare(body).(*syntax.Call)
	return isLiteral(body) || ok && (call.Name.Name == "abort" || call.Name.Name == "assert" && len(call.Args) > 0 && isLiteral(call.Args[0].X))
}

// likeGlobal returns the uses in body of the first global that could stand for
// a parameter. The bound of a range, as n is in 1..n, belongs to the model.
func (p *pass) likeGlobal(param *types.Object, body syntax.Expr) (uses []*syntax.Ident) {
	syntax.Inspect(body, func(n syntax.Node) bool {
		name, _ := n.(*syntax.Ident)
		obj := p.ObjectOf(name)
		if obj != nil && obj.Local == nil && isSameSort(obj.Declared, param.Declared) && (uses == nil || obj == p.ObjectOf(uses[0])) {
			uses = append(uses, name)
		}
		return !syntax.Is[*syntax.Range](n)
	})
	return uses
}
