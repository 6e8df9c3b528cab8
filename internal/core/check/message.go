package check

import (
	"cmp"
	"fmt"
	"strconv"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/units"
)

const (
	// maxExplained is how many faults get notes on where their units come
	// from. Each note can take a search of the whole model.
	maxExplained = 100

	// maxSteps bounds a descent from an expression to what it is made of.
	maxSteps = 50
)

// report adds an error or a warning. Units among the arguments are spelled as the model does.
func (c *checker) report(at syntax.Node, code diag.Code, format string, args ...any) *diag.Fault {
	for i, arg := range args {
		if u, ok := arg.(units.Unit); ok {
			args[i] = c.spell(u)
		}
	}
	if code.IsWarning() {
		return c.Warnings.Add(at.Where(), code, format, args...)
	}
	return c.Faults.Add(at.Where(), code, format, args...)
}

// mismatch reports that an edge's source lacks the unit of the node want,
// which is that of the expression wantAt, if there is one.
func (c *checker) mismatch(e *flow.Edge, want flow.ID, wantAt syntax.Node) {
	expected, got := c.unit(want), c.unit(e.From)
	code := diag.UnitMismatch
	if c.g.Coarsen(expected, nil).Equal(c.g.Coarsen(got, nil)) {
		code = diag.FineCount
	}
	f := c.report(e.At, code, "unit mismatch: expected %q, but got %q", c.beside(want, got), c.beside(e.From, expected))
	f.Label = c.unitOf(e.From)
	if e.Index {
		f.Label = "indexed by " + f.Label
	}
	if wantAt != nil {
		f.Note(wantAt.Where(), "%s", c.unitOf(want))
	}
	c.noteOrigin(f, want)
	c.noteOrigin(f, e.From)
	noRoot := cmp.Or(c.noRootHelp(want, got), c.noRootHelp(e.From, expected))
	switch noFactor := c.noFactorHelp(expected, got); {
	case e.From.IsBare():
		f.Help = "with --strict a number needs its unit, as in " + example(e.At) + "@" + c.atom(expected)
	case want.IsBare():
		f.Help = "with --strict a number needs its unit, as in 1@" + c.atom(got)
	case e.Kind == flow.Unitless && c.isAnnotated(e.At):
		f.Help = "@ gives a unit to a plain number; to replace a unit, cast with @!"
	case noRoot != "":
		f.Help = noRoot
	case c.g.Strict && c.table.AreAlike(got, expected) && !canDowncast(got, expected) && !canDowncast(expected, got):
		f.Help = "with --strict a value converts only to the units that its own is defined by"
	case e.Kind == flow.Upcast:
	case e.Kind == flow.Subscript && (canDowncast(got, expected) || c.table.IsWhole(got, expected)):
		f.Help = "a subscript is never converted; assign it to a declaration in " + c.unitOf(want) + " first"
	case !e.Index && c.table.AreAlike(expected, got) && !canDowncast(got, expected):
		f.Help = "an integer is not rounded by itself; say how: ceil(" + c.unitOf(want) + ", ...), floor or round"
	case noFactor != "":
		f.Help = noFactor
	case code == diag.FineCount:
		f.Help = "check that the subscripts name the same member"
	}
}

// noRootHelp explains a node that is unitless only because it is the power of an
// open unit, and u has no such root. For any other it returns "".
func (c *checker) noRootHelp(id flow.ID, u units.Unit) string {
	if c.g.Nodes[id].Op == flow.View {
		id = c.g.Nodes[id].Arg
	}
	if c.g.Nodes[id].Op != flow.Product || !c.unit(id).IsOne() {
		return ""
	}
	base, power := flow.Wild, 0
	for _, e := range c.g.Operands(id) {
		if c.g.IsOpen(e.From) && (base == flow.Wild || base == e.From) {
			base, power = e.From, power+int(e.Exp)
		}
	}
	if _, hasRoot := u.Root(power); hasRoot || power == 0 {
		return ""
	}
	return "exponents are whole numbers, and " + c.spell(u) + " has no such root"
}

// example returns a bare number if it is short, or else a stand-in.
func example(number syntax.Node) string {
	if lit, ok := number.(*syntax.Lit); ok && len(lit.Text) < 20 {
		return lit.Text
	}
	return "1"
}

// noFactorHelp explains two units that differ by a pair that measures the same
// thing: hour and year, or euro and dollar. For any others it returns "".
func (c *checker) noFactorHelp(expected, got units.Unit) string {
	lacking := c.table.Plain(c.table.Quotient(expected, got)).Factors()
	if len(lacking) != 2 || lacking[0].Exp*lacking[1].Exp != -1 {
		return ""
	}
	above, below := units.Of(lacking[0].Basic), units.Of(lacking[1].Basic)
	if lacking[0].Exp < 0 {
		above, below = below, above
	}
	if !c.table.LackFactor(above, below) {
		return ""
	}
	dimension := c.table.Measures(above)
	if !c.table.HasScale(above) || !c.table.HasScale(below) {
		return "both measure " + dimension + ", but no declared factor leads from one to the other"
	}
	operator, number := "multiply", "N"
	if n := c.table.Customary(below, above); n >= 1 {
		number = strconv.FormatFloat(n, 'g', 6, 64)
	} else if n > 0 {
		operator, number, above, below = "divide", strconv.FormatFloat(1/n, 'g', 6, 64), below, above
	}
	return fmt.Sprintf("%s and %s both measure %s, but have no fixed factor; state the one you mean: %s by %s@(%[1]s/%[2]s)",
		c.spell(above), c.spell(below), dimension, operator, number)
}

// isAnnotated reports whether an annotation follows x.
func (c *checker) isAnnotated(x syntax.Node) bool {
	at := x.Where()
	at.Start, at.End = at.End, at.End+1
	return c.g.Model.IsMarked(at)
}
