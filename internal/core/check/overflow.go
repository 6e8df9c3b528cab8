package check

// MiniZinc computes with 64 bits, but many solvers hold 32, and some wrap a
// larger number around without a word. This file follows the largest constant,
// bound or value in the data through each conversion, and reports the factor
// that takes it past the limit on its way to the solver.

import (
	"cmp"
	"math"
	"math/big"
	"sort"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// A size is how far from 0 an integer is known to get; at least 1 if nothing is known.
type size struct {
	scaled, plain float64     // with the factors below it, and without
	at            syntax.Node // where the last of them is applied, or nil
	file          string      // of data, if the number comes from there
}

var unknownSize = size{scaled: 1, plain: 1}

func sizeOfNumber(n float64) size { return size{scaled: max(n, 1), plain: max(n, 1)} }

func (s size) overflows() bool { return s.scaled > math.MaxInt32 && s.plain <= math.MaxInt32 }

// with combines two sizes by an operation, and keeps the history of the one that is scaled most.
func (s size) with(t size, op func(a, b float64) float64) size {
	if t.scaled/t.plain > s.scaled/s.plain && !s.overflows() || t.overflows() && !s.overflows() {
		s.at = t.at
	}
	return size{op(s.scaled, t.scaled), op(s.plain, t.plain), s.at, cmp.Or(s.file, t.file)}
}

func plus(a, b float64) float64 { return a + b }

// A sizer finds the sizes of a checked model.
type sizer struct {
	*checker
	sizes    []size                   // by node; zero until it is found
	received map[flow.ID][]*flow.Edge // by declaration: its bounds and its values
}

// warnOfOverflow reports each factor that takes a number for the solver past 32 bits.
func (c *checker) warnOfOverflow() {
	if len(c.steps)+len(c.blends) == 0 {
		return
	}
	z := &sizer{c, make([]size, len(c.g.Nodes)), make(map[flow.ID][]*flow.Edge)}
	decided := make([]bool, len(c.g.Nodes)) // the solver computes it
	floats := make([]bool, len(c.g.Nodes))
	for e := range c.g.EachEdge() {
		q := c.g.QuantityOf(e.To)
		if q != nil && (e.Kind == flow.Assigned || e.Kind == flow.Restated) {
			z.received[q.Node] = append(z.received[q.Node], e)
		}
		at := c.g.Nodes[e.To].At
		decided[e.To] = decided[e.To] || e.Type().Var || q != nil && q.Type.Var || flow.IsCall(at) && c.g.Info.TypeOf(at).Var
		floats[e.To] = floats[e.To] || c.isFloat(e) || q != nil && q.Type.Kind == types.Float
	}
	reported := make(map[syntax.Node]bool)
	report := func(s size) {
		if !s.overflows() || s.at == nil || reported[s.at] || c.isOutput(s.at) {
			return
		}
		reported[s.at] = true
		what := "this"
		if s.file != "" {
			what = "a value in " + s.file
		}
		c.report(s.at, diag.LargeFactor, "converting %s leads to about %.3g, which is past the 32 bits that many solvers hold", what, s.scaled).
			Help = "use units that are closer in size, or floats; with a 64-bit solver, put `% mzu: ignore large-factor` on the line"
	}
	for e := range c.g.EachEdge() {
		bringsValue := e.Kind != flow.Void && e.Kind != flow.Part && e.Kind != flow.Subscript
		if bringsValue && decided[e.To] && !z.isInFloats(e, floats[e.To]) {
			report(z.through(e))
		}
	}
	if at := c.g.ObjectiveAt; at != nil && c.g.Info.TypeOf(at).Kind == types.Int && !c.Values[c.g.Objective].fractional {
		report(z.of(c.g.Objective))
	}
}

// isInFloats reports whether the solver gets a float for what an edge brings.
func (z *sizer) isInFloats(e *flow.Edge, inFloats bool) bool {
	s := z.stepOf(e)
	return z.isFloat(e) || s != nil && s.makesFloat() || inFloats && !e.Type().Var
}

// isOutput reports whether MiniZinc computes an expression itself, to print it.
func (c *checker) isOutput(x syntax.Node) bool {
	at := x.Where()
	f := c.g.Model.FileAt(at.Start)
	if f == nil {
		return true
	}
	i := sort.Search(len(f.Items), func(i int) bool { return f.Items[i].Where().End >= at.End })
	return i < len(f.Items) && syntax.Is[*syntax.Output](f.Items[i])
}

// through returns the size of an edge's source after its conversion.
func (z *sizer) through(e *flow.Edge) size {
	if e.From.HasUnit() {
		return z.of(e.From).after(z.stepOf(e))
	}
	return sizeOfNumber(largestNumber(e.At)).after(z.stepOf(e))
}

func (s size) after(step *Step) size {
	if step != nil && !step.isIdle() {
		factor := approximate(step.Factor)
		if s.scaled *= factor; factor > 1 && (s.at == nil || s.scaled/factor <= math.MaxInt32) {
			s.at = step.Place
		}
	}
	return s
}

// approximate is like Float64 for a ratio of units, whose parts fit 64 bits, and spares it a long division.
func approximate(ratio *big.Rat) float64 {
	return float64(ratio.Num().Int64()) / float64(ratio.Denom().Int64())
}

func (z *sizer) of(id flow.ID) size {
	if z.sizes[id].plain == 0 {
		z.sizes[id] = unknownSize // for a recursive definition
		z.sizes[id] = z.find(id)
	}
	return z.sizes[id]
}

func (z *sizer) find(id flow.ID) size {
	switch n := &z.g.Nodes[id]; n.Op {
	case flow.Declared:
		return z.declared(z.g.Quantities[n.Ref])
	case flow.Const:
		return sizeOfNumber(largestNumber(n.At))
	case flow.Meet:
		s := unknownSize
		for i, e := range z.g.EachOperand(id) {
			if i > 0 && e.Kind == flow.Added {
				s = s.with(z.through(e), plus)
			} else {
				s = s.with(z.through(e), math.Max)
			}
		}
		return s
	case flow.Product:
		return z.product(id)
	case flow.View, flow.Subst:
		return z.of(n.Arg)
	case flow.Result:
		return z.of(flow.ID(n.Ref))
	}
	return unknownSize
}

// declared goes by the bounds of a decision, and by the value of a parameter.
func (z *sizer) declared(q *flow.Quantity) size {
	var domain syntax.Node
	if q.Syntax != nil {
		domain = q.Syntax.Domain
	}
	result := unknownSize
	if q.Type.Var {
		result = sizeOfNumber(largestNumber(domain))
	} else if datum, ok := z.g.Model.Largest(q.Ident.Name, q.Field); ok && q.Scope == flow.InModel {
		result = size{scaled: datum.Value, plain: datum.Value, file: datum.File}
	}
	for _, e := range z.received[q.Node] {
		if isBound := domain != nil && domain.Where().Contains(e.At.Where()); domain == nil || isBound == q.Type.Var {
			result = result.with(z.through(e), math.Max)
		}
	}
	return result
}

func (z *sizer) product(id flow.ID) size {
	s := unknownSize
	for _, e := range z.g.EachOperand(id) {
		if divisor, _ := types.Arithmetic(e.At); e.Kind != flow.Factor || e.Exp < 0 && divisor == 0 {
			return unknownSize
		}
		s = s.with(z.through(e), func(a, b float64) float64 { return a * math.Pow(b, float64(e.Exp)) })
	}
	for _, step := range z.within[id] {
		s = s.after(step)
	}
	// A product that keeps its exact unit is as much larger as that is smaller.
	if rest := z.blends[id].rest; !rest.IsOne() {
		if ratio, err := z.table.Ratio(z.unit(id), z.meant(id)); err == nil {
			s.plain, s.at = max(1, s.plain*approximate(ratio)), z.g.Nodes[id].At
		}
	}
	return s
}

// largestNumber returns the largest size of the numbers that x lists, or 0.
func largestNumber(x syntax.Node) (largest float64) {
	var parts []syntax.Expr
	switch x := syntax.Bare(x).(type) {
	case nil:
	case *syntax.Unary:
		parts = []syntax.Expr{x.X}
	case *syntax.Range:
		parts = []syntax.Expr{x.Lo, x.Hi}
	case *syntax.ArrayLit:
		parts = x.Elems
	case *syntax.SetLit:
		parts = x.Elems
	case *syntax.Call:
		if types.ArraySets(x) != nil {
			parts = []syntax.Expr{x.Args[len(x.Args)-1].X}
		}
	default:
		value, _ := types.Arithmetic(x)
		largest = math.Abs(value)
	}
	for _, part := range parts {
		largest = max(largest, largestNumber(part))
	}
	return largest
}
