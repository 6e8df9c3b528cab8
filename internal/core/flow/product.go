package flow

import (
	"fmt"
	"math"
	"strings"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/lists"
	"mzu/units"
)

// product returns a node for the factors multiplied, each to its power.
func (g *Graph) product(at syntax.Node, factors ...operand) ID {
	hasUnit := false
	for i := range factors {
		if factors[i].Node == Wild {
			return Wild
		}
		hasUnit = hasUnit || factors[i].hasUnit()
	}
	if !hasUnit {
		return Bare
	}
	id := g.node(Node{Op: Product, Ref: int32(len(g.Edges)), Count: int32(len(factors)), At: at})
	for _, o := range factors {
		g.link(o, id, o.role, Wild)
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
	if x.Node.IsBare() {
		return l.product(at, y.pow(1))
	}
	if !l.Strict && x.hasUnit() {
		// A position within a period is as much a coordinate as a difference.
		x.Node = l.view(x.Node, Wild, x.at)
		if l.stated {
			x.Node = l.openMeet(at, x, y.coerced(CoercedIfAlike))
		}
	}
	id := l.product(at, x.pow(1))
	if id.HasUnit() && y.hasUnit() {
		l.link(y, id, Restated, Wild)
	}
	return id
}

// maxRoot is the highest root that a power is read as, as in x^(1/3).
const maxRoot = 4

// root returns the node of x to the power times/n.
func (l *lowerer) root(x operand, times, n int, at syntax.Node) ID {
	root := l.openMeet(at)
	l.link(x, l.view(l.product(at, part(root, n, at)), Wild, at), Assigned, AnyDelta)
	return l.likely(l.product(at, part(root, times, at)), at)
}

// power lowers x^y. Unless y is a constant, both must be unitless.
func (l *lowerer) power(x, y operand, at syntax.Node) ID {
	if base, ok := x.at.(*syntax.Annotated); ok && !base.Cast && x.hasUnit() && !syntax.Is[*syntax.Call](at) && l.isInline(base) {
		number, unit, exp := l.Model.Text(base.X.Where()), l.Model.Text(base.Unit.Span), l.Model.Text(y.at.Where())
		l.Faults.Add(at.Where(), diag.BadUnit, "this raises the number to the power, not only its unit").
			Help = fmt.Sprintf("write %.20s@(%.20s^%.20s), or (%.20[1]s@%.20[2]s)^%.20[3]s", number, unit, exp)
		return Wild
	}
	if n, ok := types.Constant(y.at); ok && n == math.Trunc(n) {
		if math.Abs(n) > units.MaxExponent {
			if x.hasUnit() && l.Model.HasUnits() {
				l.exponentTooLarge(y.at)
			}
			return Wild
		}
		return l.product(at, x.pow(int(n)))
	}
	power, ok := types.Arithmetic(y.at)
	if ok && power != math.Trunc(power) && math.Abs(power) <= maxRoot && !l.Strict && x.hasUnit() {
		for n := 2; n <= maxRoot; n++ {
			if times := power * float64(n); times == math.Trunc(times) {
				return l.root(x, int(times), n, at)
			}
		}
	}
	if f := l.function; f != nil && lists.Find(f.ruled, (*Quantity).isPower) != nil {
		return Wild // its signature says what the power is
	}
	for _, o := range [...]operand{x, y} {
		if o.hasUnit() {
			l.link(o, One, Unitless, Wild)
		}
	}
	return Bare
}

// isInline reports whether an annotation ends in the name of a unit,
// so that a power after it looks like part of the unit.
func (l *lowerer) isInline(x *syntax.Annotated) bool {
	text := l.Model.Text(x.Span)
	return !strings.HasSuffix(text, ")") && !strings.HasSuffix(text, "*/")
}
