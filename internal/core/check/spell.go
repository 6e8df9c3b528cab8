package check

import (
	"slices"
	"strconv"

	"mzu/internal/core/flow"
	"mzu/units"
)

// Atom writes a unit so that it can follow an @.
func Atom(u units.Unit) string {
	if u.IsOne() || flow.IsBasic(u) {
		return u.String()
	}
	return "(" + u.String() + ")"
}

// describe writes a node's unit, and before it the shorthands that it is made
// from, so that a message shows what the modeller wrote: "vel/s = m*s^-2".
func (c *checker) describe(id flow.ID) string {
	normal := c.Values[id].Unit.String()
	budget := maxSteps
	names := c.writtenNames(nil, id, 1, &budget)
	if budget <= 0 || !slices.ContainsFunc(names, c.isShorthand) {
		return normal
	}
	return Fraction(names) + " = " + normal
}

func (c *checker) isShorthand(p Power) bool {
	u, ok := c.g.Model.Units.Lookup(p.Name)
	return ok && u.String() != p.Name
}

// A Power is the name of a unit raised to a power.
type Power struct {
	Name string
	Exp  int
}

// writtenNames multiplies names by a node's unit as it is written, to a power.
func (c *checker) writtenNames(names []Power, id flow.ID, exp int, budget *int) []Power {
	if *budget--; *budget <= 0 || !c.Values[id].Known {
		return names
	}
	var w *flow.Written
	switch n := &c.g.Nodes[id]; n.Op {
	case flow.Product:
		if edges := c.g.Operands(id); edges[0].Kind == flow.Factor {
			for _, e := range edges {
				names = c.writtenNames(names, e.From, exp*int(e.Exp), budget)
			}
			return names
		}
	case flow.Meet:
		for _, e := range c.g.Operands(id) {
			if e.From.HasUnit() && c.Values[e.From].Unit.Equal(c.Values[id].Unit) {
				return c.writtenNames(names, e.From, exp, budget)
			}
		}
	case flow.View, flow.Subst:
		if c.Values[n.Arg].Unit.Equal(c.Values[id].Unit) {
			return c.writtenNames(names, n.Arg, exp, budget)
		}
	case flow.Declared:
		w = c.g.Quantities[n.Ref].Written
	case flow.Const:
		w = c.g.Consts[n.Ref]
	}
	if w != nil && w.Syntax != nil {
		for _, f := range w.Syntax.Factors {
			names = multiply(names, Power{f.Name.Name, exp * f.Power})
		}
		return names
	}
	for _, f := range c.Values[id].Unit.Factors() {
		names = multiply(names, Power{f.Basic.Name(), exp * f.Exp})
	}
	return names
}

func multiply(names []Power, p Power) []Power {
	if i := slices.IndexFunc(names, func(q Power) bool { return q.Name == p.Name }); i >= 0 {
		names[i].Exp += p.Exp
		return names
	}
	return append(names, p)
}

// Fraction writes a product as people do: kg*m/s^2.
func Fraction(powers []Power) string {
	text := appendPowers(make([]byte, 0, 256), powers, '*', 1)
	if len(text) == 0 {
		text = append(text, "*1"...)
	}
	return string(appendPowers(text, powers, '/', -1)[1:])
}

// appendPowers appends each power whose exponent has the given sign, after an operator.
func appendPowers(text []byte, powers []Power, operator byte, sign int) []byte {
	for _, p := range powers {
		exp := p.Exp * sign
		if exp > 0 {
			text = append(append(text, operator), p.Name...)
		}
		if exp > 1 {
			text = strconv.AppendInt(append(text, '^'), int64(exp), 10)
		}
	}
	return text
}
