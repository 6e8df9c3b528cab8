package flow

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/units"
)

// product returns a node for the operands multiplied, each to its power.
func (g *Graph) product(operands []operand, powers []int32, at syntax.Node) ID {
	result := Bare
	for _, o := range operands {
		if o.part.Node == Wild {
			return Wild
		} else if o.part.Node.HasUnit() {
			result = Wild
		}
	}
	if result == Bare {
		return Bare
	}
	id := g.node(Node{Op: Product, Ref: int32(len(g.Edges)), Count: int32(len(operands)), At: at})
	for i, o := range operands {
		e := o.edgeTo(id, Factor, Wild)
		if o.role == Part {
			e.Kind = Part
		}
		e.Exp = powers[i]
		g.edge(e)
	}
	return id
}

// Selected returns the one factor of a Product whose other factors are all
// Booleans or 0..1 integers. Such a product selects, so it may hold a coordinate.
func (g *Graph) Selected(id ID) (ID, bool) {
	selected, flags := Wild, 0
	edges := g.Operands(id)
	for _, e := range edges {
		switch {
		case e.Exp != 1:
			return Wild, false
		case g.isFlag(e.From):
			flags++
		default:
			selected = e.From
		}
	}
	return selected, flags > 0 && flags == len(edges)-1
}

// remainder lowers x mod y, which has the unit of x.
func (l *lowerer) remainder(x, y operand, at syntax.Node) ID {
	if x.part.Node.IsBare() {
		return l.product([]operand{y}, []int32{1}, at)
	}
	if !l.Strict && x.part.Node.HasUnit() {
		// A position within a period is as much a coordinate as a difference.
		x.part.Node = l.view(x.part.Node, Wild, x.at)
		if l.stated {
			x.part.Node = l.openMeet([]operand{x, y.coerced(CoercedIfAlike)}, at)
		}
	}
	id := l.product([]operand{x}, []int32{1}, at)
	if id.HasUnit() && y.part.Node.HasUnit() {
		l.edge(y.edgeTo(id, Restated, Wild))
	}
	return id
}

// maxRoot is the highest root that a power is read as, as in x^(1/3).
const maxRoot = 4

// root returns the node of x to a power such as 0.5 or 1.5, if it is one.
func (l *lowerer) root(x operand, power float64, at syntax.Node) (ID, bool) {
	for n := int32(2); n <= maxRoot && math.Abs(power) <= maxRoot; n++ {
		if times := power * float64(n); times == math.Trunc(times) {
			root := partOperand(l.openMeet(nil, at), at)
			l.edge(x.edgeTo(l.view(l.product([]operand{root}, []int32{n}, at), Wild, at), Assigned, AnyDelta))
			return l.likely(l.product([]operand{root}, []int32{int32(times)}, at), at), true
		}
	}
	return Wild, false
}

// power lowers x^y. Unless y is a constant, both must be unitless.
func (l *lowerer) power(x, y operand, at syntax.Node) ID {
	if base, ok := x.at.(*syntax.Annotated); ok && !base.Cast && x.part.Node.HasUnit() && isOperator(at) && l.isInline(base) {
		number, unit, exp := l.Model.Text(base.X.Where()), l.Model.Text(base.Unit.Span), l.Model.Text(y.at.Where())
		l.Faults.Add(at.Where(), diag.BadUnit, "this raises the number to the power, not only its unit").
			Help = fmt.Sprintf("write %.20s@(%.20s^%.20s), or (%.20[1]s@%.20[2]s)^%.20[3]s", number, unit, exp)
		return Wild
	}
	if n, ok := types.Constant(y.at); ok && n == math.Trunc(n) {
		if math.Abs(n) > units.MaxExponent {
			if x.part.Node.HasUnit() && l.Model.HasUnits() {
				l.Faults.Add(y.at.Where(), diag.Limit, "an exponent is larger than the limit of %d", units.MaxExponent)
			}
			return Wild
		}
		return l.product([]operand{x}, []int32{int32(n)}, at)
	}
	if n, ok := types.Arithmetic(y.at); ok && n != math.Trunc(n) && !l.Strict && x.part.Node.HasUnit() {
		if id, ok := l.root(x, n, at); ok {
			return id
		}
	}
	if f := l.function; f != nil && slices.ContainsFunc(f.ruled, (*Quantity).isPower) {
		return Wild // its signature says what the power is
	}
	for _, o := range [...]operand{x, y} {
		if o.part.Node.HasUnit() {
			l.edge(o.edgeTo(One, Unitless, Wild))
		}
	}
	return Bare
}

func isOperator(n syntax.Node) bool {
	_, isCall := n.(*syntax.Call)
	return !isCall
}

// isInline reports whether an annotation ends in the name of a unit,
// so that a power after it looks like part of the unit.
func (l *lowerer) isInline(x *syntax.Annotated) bool {
	text := l.Model.Text(x.Span)
	return !strings.HasSuffix(text, ")") && !strings.HasSuffix(text, "*/")
}
