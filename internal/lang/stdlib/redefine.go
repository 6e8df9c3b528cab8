package stdlib

import (
	"slices"
	"strings"

	"mzu/internal/lang/syntax"
	"mzu/internal/lists"
)

// solverPrefix starts the name under which a solver library defines a global.
const solverPrefix = "fzn_"

// Redefined returns the signatures that a library's definition of name must
// keep, or nil if name redefines nothing standard. They are those of Lookup if
// it has any. Otherwise fzn_X and typed variants such as fzn_X_int_opt keep
// those of the predicate X, and X_reif and X_imp keep those of X with one more
// parameter, a var bool.
//
// A derived signature has the name and parameter names of its origin, so
// parameters correspond by position.
var Redefined = memoized(derive)

func derive(name string) []*syntax.Func {
	if funcs := Lookup(name); funcs != nil {
		return funcs
	}
	plain, ok := cutAnySuffix(name, "_reif", "_imp")
	if !ok {
		return solverForm(name)
	}
	funcs := predicates(plain)
	if funcs == nil {
		funcs = solverForm(plain)
	}
	for i, predicate := range funcs {
		truth := &syntax.Decl{Span: predicate.Result.Span, Type: new(*predicate.Result)}
		funcs[i] = new(*predicate)
		funcs[i].Params = append(slices.Clip(predicate.Params), truth)
	}
	return funcs
}

// solverForm returns the predicates that a name with solverPrefix stands for.
// The longest known name wins, as inverse_set is no variant of inverse.
func solverForm(name string) []*syntax.Func {
	public, ok := strings.CutPrefix(name, solverPrefix)
	for ok {
		if funcs := predicates(solverPrefix + public); funcs != nil {
			return funcs
		}
		if funcs := predicates(public); funcs != nil {
			return funcs
		}
		public, ok = cutAnySuffix(public, "_bool", "_int", "_float", "_set", "_enum", "_opt", "_par", "_var")
	}
	return nil
}

// predicates returns the overloads of name that are predicates, in a new slice.
func predicates(name string) []*syntax.Func {
	return lists.Filter(Lookup(name), func(fn *syntax.Func) bool { return fn.Result.Kind == syntax.BoolType && fn.Result.Var })
}

func cutAnySuffix(s string, suffixes ...string) (before string, found bool) {
	for _, suffix := range suffixes {
		before, found = strings.CutSuffix(s, suffix)
		if found {
			break
		}
	}
	return before, found
}
