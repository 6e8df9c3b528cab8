package check

import (
	"errors"
	"math/big"
	"slices"

	"mzu/internal/diag"
	"mzu/internal/flow"
	"mzu/internal/syntax"
	"mzu/units"
)

// maxTwiceSearch bounds the nodes searched for a factor written by hand.
// Such a factor stands a few steps from the conversion, if anywhere.
const maxTwiceSearch = 200

func canDowncast(from, to units.Unit) bool {
	_, err := units.Downcast(from, to)
	return !errors.Is(err, units.ErrNoDowncast)
}

func (c *checker) factor(e *flow.Edge, from, to units.Unit) (*big.Rat, bool) {
	factor, err := units.Downcast(from, to)
	if err != nil {
		c.Faults.Add(e.At.Where(), diag.CannotConvert, "the factor from %q to %q is too large for MiniZinc's integers", from, to).
			Label = from.String()
	}
	return factor, err == nil
}

// convert records the downcast of an edge's source, or reports why there is none.
func (c *checker) convert(e *flow.Edge, from, to units.Unit) (*big.Rat, bool) {
	factor, ok := c.factor(e, from, to)
	if !ok {
		return nil, false
	}
	if factor.Cmp(big.NewRat(1, 1)) == 0 {
		return factor, true
	}
	conversion := Conversion{At: e.At, Shape: shapeOf(e.Type()), Factor: factor}
	if e.Closed && conversion.Shape.Set { // a set that is passed as an array
		conversion.Shape = &Shape{Dims: 1, Elem: &Shape{Float: conversion.Shape.Float}}
	}
	for p := e.Path(); p != nil; p = p.Outer {
		conversion.Path = append(conversion.Path, p.Name)
	}
	slices.Reverse(conversion.Path)
	if what := obstacle(e, conversion); what != "" {
		c.Faults.Add(e.At.Where(), diag.CannotConvert, "%s cannot be converted from %q to %q", what, from, to).
			Help = "use one unit for both sides"
		return nil, false
	}
	value, _ := factor.Float64()
	if literal := c.handFactor(e.From, value); literal != nil {
		text := c.g.Model.Text(literal.Where())
		f := c.Faults.Add(e.At.Where(), diag.ConvertedTwice,
			"this would be converted twice: it is multiplied by %s, and going from %q to %q multiplies by %s again",
			text, from, to, factor.RatString())
		f.Label, f.Help = "still in "+from.String(), "remove the factor, and mzu inserts it; or keep it, and cast the result with @!"
		f.Note(literal.Where(), "converted by hand here")
		return nil, false
	}
	c.Conversions = append(c.Conversions, conversion)
	return factor, true
}

// obstacle names the kind of value that stops a conversion, or returns "".
func obstacle(e *flow.Edge, conversion Conversion) string {
	leaf, path := conversion.Shape, conversion.Path
	for leaf.Dims > 0 || len(path) > 0 && leaf.Fields != nil {
		if leaf.Dims > 0 {
			leaf = leaf.Elem
			continue
		}
		i := slices.IndexFunc(leaf.Fields, func(f ShapeField) bool { return f.Name == path[0] })
		leaf, path = leaf.Fields[i].Shape, path[1:]
	}
	_, isRange := flow.Unparen(e.At).(*syntax.Range)
	switch {
	case e.Index:
		return "an index set"
	case leaf.Set && leaf.Var && !isRange:
		return "a set that is a decision variable"
	case leaf.Set && !leaf.Float && !conversion.Factor.IsInt():
		return "a set of integers"
	}
	return ""
}

// handFactor looks below a node for a product whose bare factors equal a
// conversion's, one of them or all together, and returns where it stands.
func (c *checker) handFactor(root flow.ID, factor float64) syntax.Node {
	queue := []flow.ID{root}
	for i := 0; i < len(queue) && i < maxTwiceSearch; i++ {
		id := queue[i]
		switch n := &c.g.Nodes[id]; n.Op {
		case flow.View, flow.Subst, flow.Coarse:
			queue = append(queue, n.Arg)
		case flow.Result:
			queue = append(queue, n.Arg, flow.ID(n.Ref))
		case flow.Declared:
			if s := c.g.Slots[n.Ref]; !statesScale(s) && c.g.Gives(s.Definition) {
				queue = append(queue, c.g.Edge(s.Definition).From)
			}
		case flow.Meet, flow.Product:
			if at := c.bareFactor(c.g.Operands(id), factor); at != nil {
				return at
			}
			for _, e := range c.g.Operands(id) {
				if e.From.HasUnit() && e.Exp >= 0 && len(queue) < maxTwiceSearch {
					queue = append(queue, e.From)
				}
			}
		}
	}
	return nil
}

// statesScale reports whether the modeller has said what scale a declaration is in.
func statesScale(s *flow.Slot) bool {
	return s.Written != nil && !slices.ContainsFunc(s.Written.Unit.Factors(), func(f units.Factor) bool { return flow.IsVariable(f.Basic) })
}

func (c *checker) bareFactor(edges []flow.Edge, factor float64) syntax.Node {
	total := 1.0
	var last syntax.Node
	for _, e := range edges {
		value, ok := bareValue(e.At)
		if s := c.g.SlotOf(e.From); s != nil && s.Written == nil && s.Definition != 0 {
			value, ok = bareValue(c.g.Edge(s.Definition).At) // a named constant
		}
		if e.Kind != flow.Factor || !ok {
			continue
		}
		if e.Exp == -1 {
			value = 1 / value
		}
		if value == factor {
			return e.At
		}
		total, last = total*value, e.At
	}
	if total == factor {
		return last
	}
	return nil
}

// bareValue returns the value of a literal or of a product of literals.
func bareValue(n syntax.Node) (float64, bool) {
	chain, ok := flow.Unparen(n).(*syntax.Chain)
	if !ok {
		return flow.Constant(n)
	}
	total := 1.0
	for i, link := range chain.Links {
		value, ok := bareValue(link.X)
		if !ok || i > 0 && link.Op != syntax.Mul {
			return 0, false
		}
		total *= value
	}
	return total, true
}

// refuseInComments reports the conversions of a model that the stock compiler
// can run as it is, since that would skip them.
func (c *checker) refuseInComments() {
	if len(c.Conversions) == 0 || len(c.Upcasts) > 0 || c.g.Model.HasInlineUnits() {
		return
	}
	for _, conversion := range c.Conversions {
		c.Faults.Add(conversion.At.Where(), diag.CommentsConvert,
			"this needs the factor %s, but the units are in comments, so MiniZinc would not apply it", conversion.Factor.RatString()).
			Help = "write the factor by hand and cast the result with /*@!unit*/, or write units inline and use `mzu run`"
	}
}

func shapeOf(t flow.Type) *Shape {
	s := &Shape{Set: t.Set, Float: t.Kind == flow.Float, Var: t.Var, Opt: t.Opt}
	switch t.Kind {
	case flow.Array:
		s.Dims, s.Elem = len(t.Dims), shapeOf(t.Elem)
	case flow.Record:
		for _, f := range t.Fields {
			s.Fields = append(s.Fields, ShapeField{f.Name, shapeOf(f.Type)})
		}
	}
	return s
}
