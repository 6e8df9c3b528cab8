package erase

import (
	"math/big"

	"mzu/internal/core/check"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// upcast turns ceil(U, x), where one U is n/d of x's unit, into a call
// helper(n, x * d) of a helper that divides and rounds. The commas, comments
// and line ends of the call stay as they are.
func (e *eraser) upcast(u check.Upcast) {
	name, unit, x := u.Call.Name, u.Call.Args[0].X, u.Call.Args[1].X
	if name.Name == "float" { // x is converted already, so only the brackets stay
		e.replace(source.Span{Start: name.Start, End: x.Where().Start}, "(")
		e.replace(source.Span{Start: x.Where().End, End: u.Call.End}, ")")
		return
	}
	helper, float := e.prefix()+name.Name, u.Type.Kind == types.Float
	e.defineRounding(name.Name, float)
	if u.Type.Opt {
		body := ifOccurs(helper + "(#d, deopt(#x))")
		e.define("function ?opt int: " + helper + "(int: #d, ?opt " + numberType(float) + ": #x) = " + body)
	}
	if u.Call.Infix {
		helper = "`" + helper + "`"
	}
	e.replace(name.Span, helper)
	e.replace(syntax.Bare(unit).Where(), u.Factor.Num().String())
	if !u.Factor.IsInt() {
		e.convert(x, u.Type, &plan{change: change{factor: new(big.Rat).SetInt(u.Factor.Denom()), whole: true}})
	}
}

// replace puts text in place of s, and keeps the line ends in s.
func (e *eraser) replace(s source.Span, text string) {
	for piece := range linesOf(e.file, s) {
		e.replacements = append(e.replacements, source.Edit{Span: piece, Text: text})
		text = ""
	}
}

// defineRounding adds the helper that divides x by a positive d and rounds like the function op.
func (e *eraser) defineRounding(op string, float bool) {
	r := roundings[op]
	if !float {
		e.define("function ?int: #" + op + "(int: #d, ?int: #x) = #x div #d " + r.correction + ";")
		return
	}
	e.define("function int: #" + op + "(int: #d, float: #x) = " + op + "(#x / #d " + r.nudge + " * 1e-15);")
	if op != "floor" {
		e.defineRounding("floor", true)
	}
	e.define("function var int: #" + op + "(int: #d, var float: #x) " + r.variable + ";")
}

var roundings = map[string]struct {
	// correction is added to x div d, which rounds towards zero. The remainder
	// has the sign of x, and nothing here can overflow.
	correction string
	// nudge moves x / d past the error of its last digits, the way that is needed.
	// 0.07 m is a little more than 7 cm as a float, and its ceiling is 7.
	nudge string
	// variable is the definition for a float variable, which MiniZinc 2.6 lacks.
	// All rests on floor, whose strict bound is never reified: Gecode gets a
	// reified < wrong where the two floats are equal. Nor is it written as <, which
	// becomes a linear constraint that MiniZinc's built-in Gecode lacks.
	variable string
}{
	"ceil": {
		correction: "+ bool2int(#x mod #d > 0)",
		nudge:      "- abs(#x / #d)",
		variable:   "= -#floor(#d, -#x)",
	},
	"floor": {
		correction: "- bool2int(#x mod #d < 0)",
		nudge:      "+ abs(#x / #d)",
		variable: ":: promise_total = let { " +
			`set of int: #s = if lb(#x) = -infinity \/ ub(#x) = infinity then -infinity..infinity ` +
			"else floor(lb(#x) / #d)..#floor(#d, ub(#x)) endif; " +
			`var #s: #r; constraint int2float(#r) * #d <= #x /\ float_lt(#x, (#r + 1.0) * #d) } in #r`,
	},
	"round": {
		correction: "+ bool2int(#x mod #d > (#d - 1) div 2) - bool2int(#x mod #d < (1 - #d) div 2)",
		nudge:      "+ #x / #d",
		variable:   "= if #x >= 0.0 then #floor(#d, #d / 2 + #x) else -#floor(#d, #d / 2 - #x) endif",
	},
}
