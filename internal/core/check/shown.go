package check

// A number is printed without its unit, so its reader has to know that. They do
// not if the model never writes it, as with MW times minutes, and they are misled
// if the text beside the number names another scale.

import (
	"math"
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/lang/unittable"
	"mzu/units"
)

// A Label is printed text that names the unit of a value, as in "\(rest) hours".
type Label struct {
	At   source.Span
	Unit units.Unit
}

// Output says how a model's numbers are printed.
type Output struct {
	Labels    map[syntax.Node]Label // by the expression that is shown
	Objective bool                  // its value is printed too
}

// Shown reports the numbers that are printed in a unit that their reader would not expect.
func Shown(g *flow.Reading, r *Result, o Output) diag.List {
	c := &checker{Result: Result{Values: r.Values, Meant: r.Meant}, g: g, table: g.Model.Units, usual: make(map[string]string)}
	for _, v := range g.Shown {
		id := v.Node()
		label, isLabelled := o.Labels[syntax.Unparen(v.At)]
		if !isLabelled {
			label, isLabelled = o.Labels[v.At]
		}
		switch unit := r.Values[id].Unit; {
		case !r.Values[id].Known:
		case unit.IsOne() && g.Nodes[id].Op != flow.Product && g.WrittenAt(id) == nil: // nothing says what it is
		case isLabelled && c.isOtherScale(unit, label.Unit):
			c.warnOfLabel(v, label)
		case !isLabelled || !c.table.AreAlike(unit, label.Unit):
			c.warnOfUnwritten(v.At, id, "this is shown")
		}
	}
	if o.Objective && g.ObjectiveAt != nil {
		c.warnOfUnwritten(g.ObjectiveAt, g.Objective, "the objective is shown")
	}
	return c.Warnings
}

// isOtherScale reports whether two units measure one thing, and give it different numbers.
func (c *checker) isOtherScale(u, v units.Unit) bool {
	return c.table.Differ(u, v) || c.table.HasScale(u) && c.table.HasScale(v) && c.table.LackFactor(u, v)
}

func (c *checker) warnOfLabel(v flow.Value, label Label) {
	id := v.Node()
	isDifference := c.kindBelow(id) == flow.Delta && c.isSame(c.unit(id), label.Unit)
	if isDifference || c.isScaledByHand(id, maxSteps) {
		return
	}
	said := c.spell(label.Unit)
	for _, name := range c.table.Shorthands(label.Unit) {
		if named, _ := c.table.Lookup(name); named.Equal(label.Unit) && !c.g.Notation.Writes(named) {
			said = name
		}
	}
	f := c.report(v.At, diag.StatedScale, "this is shown in %s, but the text beside it says %s", c.unitOf(id), said)
	f.Note(label.At, "this text").Label = c.unitOf(id)
	if f.Help = "change the text"; c.table.AreAlike(c.unit(id), label.Unit) {
		f.Help += ", or show float(" + said + ", ...)"
	}
}

// isScaledByHand reports whether a node is a multiple or a quotient that may be
// meant in another scale than its unit says, as t div 60 is. Small whole multiples are not.
func (c *checker) isScaledByHand(id flow.ID, depth int) bool {
	const smallMultiple = 6
	q := c.g.QuantityOf(id)
	if depth == 0 || q != nil && (q.Written != nil || !c.g.Gives(q.Definition)) {
		return false
	}
	scales := func(e flow.Edge) bool {
		value, isConstant := types.Arithmetic(e.At)
		isNumber := e.From == flow.Bare || e.From.HasUnit() && c.unit(e.From).IsOne() && !e.Type().Var
		return e.Kind == flow.Factor && isNumber && !(isConstant && value == math.Trunc(value) && math.Abs(value) <= smallMultiple)
	}
	if c.g.Nodes[id].Op == flow.Product && slices.ContainsFunc(c.g.Operands(id), scales) {
		return true
	}
	inputs := c.g.AppendInputs(nil, id)
	if c.g.Nodes[id].Op == flow.Result {
		inputs = append(inputs, flow.ID(c.g.Nodes[id].Ref))
	}
	return slices.ContainsFunc(inputs, func(input flow.ID) bool {
		return input.HasUnit() && c.isScaledByHand(input, (depth-1)/max(1, len(inputs)/2))
	})
}

func (c *checker) warnOfUnwritten(at syntax.Node, id flow.ID, what string) {
	usual := c.usualUnit(c.unit(id))
	meant, keepsExact := c.Meant[id]
	if keepsExact {
		usual = c.spell(meant)
	}
	if keepsExact || usual != "" && !c.isScaledByHand(id, maxSteps) {
		f := c.report(at, diag.AssumedScale, "%s in %s, which the model never writes", what, c.unitOf(id))
		f.Label, f.Help = c.unitOf(id), "show float("+usual+", ...), or assign it to a declaration with a unit"
	}
}

// maxWritten bounds the written units that another is held against.
const maxWritten = 256

// usualUnit returns the unit that a reader would take u for, if the model never
// writes u, or else "".
func (c *checker) usualUnit(u units.Unit) string {
	if !c.table.HasScale(u) || c.g.Notation.Writes(u) {
		return ""
	}
	usual, known := c.usual[u.String()]
	if !known && len(c.usual) < maxWritten {
		usual = c.findUsualUnit(c.g.Coarsen(u, nil))
		c.usual[u.String()] = usual
	}
	return usual
}

// findUsualUnit looks for another unit of u's dimension that the model writes, or
// one with a name, as power times time has. A plain quotient such as km/minute is
// what anybody would expect.
func (c *checker) findUsualUnit(u units.Unit) (usual string) {
	isSame := func(v units.Unit) bool { return c.table.AreAlike(u, v) && !c.table.Differ(u, v) }
	written := c.g.Notation.Units()
	written = written[:min(len(written), maxWritten)]
	if slices.ContainsFunc(written, isSame) || slices.ContainsFunc(c.table.Defining(), isSame) {
		return ""
	}
	if i := slices.IndexFunc(written, func(v units.Unit) bool { return !v.IsOne() && c.table.AreAlike(u, v) }); i >= 0 {
		return c.spell(written[i])
	}
	if len(u.Factors()) < 2 || slices.ContainsFunc(u.Factors(), func(f units.Factor) bool { return f.Exp < 0 }) {
		return ""
	}
	for _, name := range c.table.Shorthands(u) {
		if named, _ := c.table.Lookup(name); isSame(named) {
			return ""
		} else if usual == "" || slices.Contains(u.Factors(), named.Factors()[0]) {
			usual = unittable.Quoted(name)
		}
	}
	return usual
}

// keepPlain lists the declarations that are known to be multiples only for as long
// as they state no scale, and the nodes whose unit would count as written once it
// stood on them. A strict check cannot do without that, though.
func (c *checker) keepPlain() {
	isUnusual := func(id flow.ID) bool {
		return !c.g.Strict && (c.usualUnit(c.unit(id)) != "" || !c.blends[id].rest.IsOne())
	}
	if isUnusual(c.g.Objective) {
		c.Plain = append(c.Plain, c.g.Objective)
	}
	for _, q := range c.g.Quantities {
		if m := c.multiples[q.Node]; q.Written == nil && isUnusual(q.Node) || m != nil && m.Cmp(noMultiple) > 0 {
			c.Plain = append(c.Plain, q.Node)
		}
	}
}
