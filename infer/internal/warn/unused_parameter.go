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
var unusedParameter = rule{diag.UnusedParameter, func(p *pass) hooks {
	return hooks{item: func(item syntax.Item) {
		fn, ok := item.(*syntax.Func)
		if !ok || fn.Body == nil || len(fn.Params) > maxNearby {
			return
		}
		for _, param := range fn.Params {
			if param.Name != nil && len(p.ObjectOf(param.Name).Local.Uses) == 0 && !strings.HasPrefix(param.Name.Name, "_") && !refuses(fn.Body) {
				p.checkUnusedParameter(fn, p.ObjectOf(param.Name))
			}
		}
	}}
}}

// refuses reports whether a body is a constant, or only stops with a message.
func refuses(body syntax.Expr) bool {
	call, ok := syntax.Bare(body).(*syntax.Call)
	return isLiteral(body) || ok && (call.Name.Name == "abort" || call.Name.Name == "assert" && len(call.Args) > 0 && isLiteral(call.Args[0].X))
}

func (p *pass) checkUnusedParameter(fn *syntax.Func, param *types.Object) {
	name := param.Ident
	if uses := p.likeGlobal(param, fn.Body); uses != nil {
		p.report(name, "not used", "the parameter %s is never used, while the global %s is", name.Name, uses[0].Name).
			Note(uses[0].Span, "%s may be meant here", name.Name).Fixes = p.renaming(param, uses...)
	} else if uses := p.likeUsedTwice(param, fn.Body); uses != nil {
		p.report(name, "not used", "the parameter %s is never used, while %s is used more than once", name.Name, uses[0].Name).
			Note(uses[len(uses)-1].Span, "%s may be meant here", name.Name).Fixes = p.renamingEach(param, uses)
	} else if isTruthValue(fn, param) {
		p.report(name, "not used", "the parameter %s is never used, but should say whether the constraint holds", name.Name)
	}
}

func isTruthValue(fn *syntax.Func, param *types.Object) bool {
	return (strings.HasSuffix(fn.Name.Name, "_reif") || strings.HasSuffix(fn.Name.Name, "_imp")) &&
		fn.Params[len(fn.Params)-1] == param.Local.Decl && param.Declared.Kind == syntax.BoolType
}

// likeGlobal returns the uses in body of the first global that could stand for
// a parameter. The bound of a range, as n is in 1..n, belongs to the model.
func (w *walker) likeGlobal(param *types.Object, body syntax.Expr) []*syntax.Ident {
	var global *types.Object
	var uses []*syntax.Ident
	syntax.Inspect(body, func(n syntax.Node) bool {
		if use, ok := n.(*syntax.Ident); ok {
			if name := w.ObjectOf(use); global == nil && name != nil && name.Local == nil && name.Declared != nil && isSameSort(name.Declared, param.Declared) {
				global, uses = name, append(uses, use)
			} else if global != nil && name == global {
				uses = append(uses, use)
			}
		}
		_, isRange := n.(*syntax.Range)
		return !isRange
	})
	return uses
}
