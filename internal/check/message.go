package check

import (
	"slices"
	"strconv"

	"mzu/internal/diag"
	"mzu/internal/flow"
	"mzu/internal/syntax"
	"mzu/units"
)

const (
	// maxExplained is how many faults get notes on where their units come
	// from. Each note can take a search of the whole model.
	maxExplained = 100

	// maxSteps bounds a descent from an expression to what it is made of.
	maxSteps = 50
)

// mismatch reports that an edge's source lacks the unit of the node want,
// which is that of the expression wantAt, if there is one.
func (c *checker) mismatch(e *flow.Edge, want flow.ID, wantAt syntax.Node) {
	expected, got := c.Values[want].Unit, c.Values[e.From].Unit
	code := diag.UnitMismatch
	if c.g.Coarsen(expected, nil).Equal(c.g.Coarsen(got, nil)) {
		code = diag.FineCount
	}
	f := c.Faults.Add(e.At.Where(), code, "unit mismatch: expected %q, but got %q", c.describe(want), c.describe(e.From))
	f.Label = got.String()
	if e.Index {
		f.Label = "indexed by " + f.Label
	}
	if wantAt != nil {
		f.Note(wantAt.Where(), "%s", expected)
	}
	c.noteOrigin(f, want)
	c.noteOrigin(f, e.From)
	switch {
	case e.From.IsBare():
		f.Help = "with --strict a number needs its unit, as in " + c.example(e) + "@" + Atom(expected)
	case want.IsBare():
		f.Help = "with --strict a number needs its unit, as in 1@" + Atom(got)
	case e.Kind == flow.Unitless && isAnnotated(e.At, c.g):
		f.Help = "@ gives a unit to a plain number; to replace a unit, cast with @!"
	case e.Kind == flow.Upcast:
	case !e.Index && canDowncast(expected, got):
		f.Help = "say how to round to the larger unit: ceil(" + Atom(expected) + ", ...), floor or round"
	case e.Kind == flow.Subscript && canDowncast(got, expected):
		f.Help = "a subscript is never converted; assign it to a declaration in " + expected.String() + " first"
	case c.shareDimension(expected, got) && !canDowncast(got, expected):
		f.Help = "both measure " + c.g.Model.Units.Dimension(got.Factors()[0].Basic) + ", but no declared factor leads from one to the other"
	case code == diag.FineCount:
		f.Help = "check that the subscripts name the same member"
	}
}

// example returns the bare number at an edge if it is short, or else a stand-in.
func (c *checker) example(e *flow.Edge) string {
	if lit, ok := e.At.(*syntax.Lit); ok && len(lit.Text) < 20 {
		return lit.Text
	}
	return "1"
}

func (c *checker) shareDimension(u, v units.Unit) bool {
	if !flow.IsBasic(u) || !flow.IsBasic(v) {
		return false
	}
	dimension := c.g.Model.Units.Dimension(u.Factors()[0].Basic)
	return dimension != "" && dimension == c.g.Model.Units.Dimension(v.Factors()[0].Basic)
}

// isAnnotated reports whether an annotation follows x.
func isAnnotated(x syntax.Node, g *flow.Graph) bool {
	at := x.Where()
	at.Start, at.End = at.End, at.End+1
	return g.Model.IsMarked(at)
}

// Atom writes a unit so that it can follow an @.
func Atom(u units.Unit) string {
	if u.IsOne() || flow.IsBasic(u) {
		return u.String()
	}
	return "(" + u.String() + ")"
}

// noteOrigin says where the unit of a node comes from.
func (c *checker) noteOrigin(f *diag.Fault, id flow.ID) {
	if len(c.Faults) > maxExplained {
		return
	}
	for range maxSteps {
		switch n := &c.g.Nodes[id]; n.Op {
		case flow.View, flow.Subst, flow.Coarse, flow.Result:
			id = n.Arg
		case flow.Meet, flow.Product:
			var sources []flow.ID
			for _, e := range c.g.Operands(id) {
				if e.From.HasUnit() && (e.Kind != flow.Part || len(sources) == 0) {
					sources = append(sources, e.From)
				}
			}
			if len(sources) == 0 {
				return
			}
			id = sources[0]
			if n.Op == flow.Product && len(sources) > 1 {
				for _, source := range sources[:min(len(sources), 3)] {
					c.noteDeclaration(f, c.g.SlotOf(source))
				}
				return
			}
		default:
			c.noteDeclaration(f, c.g.SlotOf(id))
			return
		}
	}
}

func (c *checker) noteDeclaration(f *diag.Fault, s *flow.Slot) {
	if s == nil || s.Scope == flow.InLibrary {
		return
	}
	add := func(note diag.Note) {
		if !slices.Contains(f.Notes, note) {
			f.Notes = append(f.Notes, note)
		}
	}
	name, unit := s.Name, spell(c.Values[s.Node])
	if s.Index {
		name = "the index set of " + name
	}
	switch {
	case s.Written != nil && s.Written.Syntax != nil:
		if c.g.HasToken(s.Written.Unit, nil) {
			unit = c.g.Model.Text(s.Written.Syntax.Span) // with the modeller's names for the fine counts
		}
		add(diag.Note{Span: s.Written.Syntax.Span, Message: name + " is declared in " + unit + " here"})
	case s.Written != nil:
		add(diag.Note{Span: s.Ident.Span, Message: name + " is in " + unit + " in the standard signature"})
	case c.strict && !s.Any && !s.Index && s.Domain == 0:
		add(diag.Note{Span: s.Ident.Span, Message: name + " is declared with no unit here"})
	default:
		add(diag.Note{Span: s.Ident.Span, Message: name + " is inferred to be in " + unit})
		for _, note := range c.solution.Why(s.Node) {
			add(note)
		}
	}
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
		w = c.g.Slots[n.Ref].Written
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
