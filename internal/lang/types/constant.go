package types

import (
	"math"
	"strconv"

	"mzu/internal/lang/syntax"
)

// Constant returns the value of a number literal, with its sign and brackets.
func Constant(n syntax.Node) (float64, bool) {
	switch n := n.(type) {
	case *syntax.Paren:
		return Constant(n.X)
	case *syntax.Unary:
		value, ok := Constant(n.X)
		if n.Op == syntax.Sub {
			value = -value
		}
		return value, ok
	case *syntax.Lit:
		if n.Kind != syntax.IntLit && n.Kind != syntax.FloatLit {
			break
		}
		if value, err := strconv.ParseFloat(n.Text, 64); err == nil {
			return value, true
		}
		value, err := strconv.ParseInt(n.Text, 0, 64)
		return float64(value), err == nil
	}
	return 0, false
}

// Arithmetic is like Constant, and also takes products, quotients and powers of literals.
func Arithmetic(n syntax.Node) (float64, bool) {
	if call, ok := syntax.Unparen(n).(*syntax.Call); ok && call.Name.Name == "pow" && len(call.Args) == 2 {
		n = &syntax.Chain{Links: []syntax.Link{{X: call.Args[0].X}, {Op: syntax.Pow, X: call.Args[1].X}}}
	}
	chain, ok := syntax.Unparen(n).(*syntax.Chain)
	if !ok {
		return Constant(n)
	}
	total := 1.0
	for _, link := range chain.Links {
		value, ok := Arithmetic(link.X)
		switch {
		case ok && (link.Op == syntax.NoOp || link.Op == syntax.Mul):
			total *= value
		case ok && link.Op == syntax.Quo && value != 0:
			total /= value
		case ok && link.Op == syntax.Div && value != 0:
			total = math.Trunc(total / value)
		case ok && link.Op == syntax.Pow && total > 0:
			total = math.Pow(total, value)
		default:
			return 0, false
		}
	}
	return total, true
}

// Integer returns the value of x if it is an integer literal, with or without a unit.
func Integer(x syntax.Expr) (int64, bool) {
	const exact = 1 << 53 // in a float64
	if lit, ok := syntax.Bare(x).(*syntax.Lit); ok && lit.Kind == syntax.IntLit {
		value, ok := Constant(lit)
		return int64(min(value, exact)), ok && value < exact
	}
	return 0, false
}
