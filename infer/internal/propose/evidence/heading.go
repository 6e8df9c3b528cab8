package evidence

// Modellers name the columns of a table by constants:
//
//	int: WEIGHT = 1; int: PRICE = 2;
//	item[i, WEIGHT]
//
// Such a heading says what its column holds, but is itself only a position.

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// numeral returns the integer that defines q, if that is a constant of the model. q may be nil.
func (ev *Evidence) numeral(q *flow.Quantity) (value int64, ok bool) {
	value, ok = types.Integer(syntax.Bare(ev.g.DefiningExpr(q)))
	return value, ok && isConstant(q)
}

// IsHeading reports whether a declaration only picks a column or a row of some array.
func (ev *Evidence) IsHeading(q *flow.Quantity) bool {
	f := ev.of(q)
	_, isNumeral := ev.numeral(q)
	return isNumeral && f.subscripts > 0 && f.subscripts == f.uses
}

// readsField reports whether x reads a table by a heading, or by a number that picks a column.
func (ev *Evidence) readsField(table *flow.Quantity, x syntax.Node) bool {
	access, ok := x.(*syntax.Access)
	if !ok || len(table.Dims) == 0 {
		return false
	}
	last := access.Subscripts[len(access.Subscripts)-1]
	if _, isNumber := types.Integer(last); isNumber {
		return len(table.Dims) > 1 && table.Dims[len(table.Dims)-1].Node.IsBare()
	}
	// In job[i, 2*k - 1] and job[i, 2*k], fields take turns.
	if len(table.Dims) > 1 && !table.Type.Var && slices.ContainsFunc(ev.g.Info.Sum(last).Terms, func(t types.Term) bool { return t.Times > 1 }) {
		return true
	}
	return ev.IsHeading(ev.mentioned(last))
}

// isTable reports whether x is a literal with rows and columns.
func isTable(x syntax.Node) bool {
	list, ok := x.(*syntax.ArrayLit)
	return ok && list.Dims > 1
}

// NamedMembers returns the constants that follow a range and name all its members, or nil:
//
//	set of int: COLOUR = 1..3; int: red = 1; int: green = 2; int: blue = 3;
func (ev *Evidence) NamedMembers(set *flow.Quantity) []*flow.Quantity {
	bounds := ev.rangeOf(set)
	if bounds == nil || set.Scope != flow.InModel {
		return nil
	}
	lo, hasLo := types.Integer(bounds.Lo)
	hi, hasHi := types.Integer(bounds.Hi)
	following := ev.g.Quantities[ev.g.Nodes[set.Node].Ref+1:]
	for i, q := range following {
		value, ok := ev.numeral(q)
		if !ok || value != lo+int64(i) {
			break
		}
		if hasLo && hasHi && value == hi && i > 0 {
			return following[:i+1]
		}
	}
	return nil
}
