package lexicon

import (
	"cmp"
	"strings"

	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/stdlib"
	"mzu/internal/lang/syntax"
)

// A Value is an expression that an output item prints, with the text on each side of it, which may be empty.
type Value struct {
	X             syntax.Expr
	Before, After source.Span
	GoesOn        bool // more is printed after that
}

// Shown returns the values of "cost: \(z)", ["cost: ", show(z)] and "$" ++ show(z).
func Shown(m *model.Model) (values []Value) {
	for item := range model.ItemsOf[*syntax.Output](m) {
		for n := range syntax.All[syntax.Expr](item) {
			values = appendShown(values, n)
		}
	}
	return values
}

func appendShown(values []Value, n syntax.Expr) []Value {
	var parts []syntax.Expr
	switch n := n.(type) {
	case *syntax.Interpolation:
		for i, x := range n.Parts {
			values = append(values, Value{cmp.Or(shownBy(x), x), textOf(n, i), textOf(n, i+1), i+1 < len(n.Parts)})
		}
	case *syntax.ArrayLit:
		parts = n.Elems
	case *syntax.Chain:
		for _, link := range n.Links {
			parts = append(parts, link.X)
		}
	}
	at := func(i int) syntax.Expr {
		if i < 0 || i >= len(parts) {
			return nil
		}
		return parts[i]
	}
	for i, part := range parts {
		if x := shownBy(part); x != nil {
			values = append(values, Value{x, textOf(at(i-1), -1), textOf(at(i+1), 0), i+2 < len(parts)})
		}
	}
	return values
}

// shownBy returns the x of show(x), show_float(6, 2, x) or format(x), or nil.
// A function of the model's own, such as show_cost(job), may print anything.
func shownBy(x syntax.Expr) syntax.Expr {
	call, ok := x.(*syntax.Call)
	if !ok || len(call.Args) == 0 {
		return nil
	}
	if name := call.Name.Name; (strings.HasPrefix(name, "show") || name == "format") && stdlib.Lookup(name) != nil {
		return call.Args[len(call.Args)-1].X
	}
	return nil
}

// textOf returns the i'th stretch of text in a string, without its delimiters.
// A negative i stands for the last.
func textOf(x syntax.Expr, i int) source.Span {
	var parts []syntax.Expr
	if s, ok := x.(*syntax.Interpolation); ok {
		parts = s.Parts
	} else if lit, ok := x.(*syntax.Lit); !ok || lit.Kind != syntax.StringLit {
		return source.Span{}
	}
	if i < 0 {
		i = len(parts)
	}
	text := source.Span{Start: x.Where().Start + 1, End: x.Where().End - 1}
	if i > 0 {
		text.Start = parts[i-1].Where().End + source.Pos(len(")"))
	}
	if i < len(parts) {
		text.End = parts[i].Where().Start - source.Pos(len(`\(`))
	}
	text.End = max(text.Start, text.End)
	return text
}
