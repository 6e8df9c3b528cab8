package check

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
)

// noteOrigin says where the unit of a node comes from.
func (c *checker) noteOrigin(f *diag.Fault, id flow.ID) {
	if len(c.Faults) > maxExplained {
		return
	}
	for range maxSteps {
		n := &c.g.Nodes[id]
		var sources []flow.ID
		for _, e := range c.g.Operands(id) {
			if e.From.HasUnit() && (e.Kind != flow.Part || len(sources) == 0) {
				sources = append(sources, e.From)
			}
		}
		switch {
		case n.Arg != flow.Wild:
			id = n.Arg
		case len(sources) == 0:
			c.noteDeclaration(f, c.g.QuantityOf(id))
			return
		case len(sources) == 1 || n.Op == flow.Meet:
			id = sources[0]
		default:
			for _, source := range sources[:min(len(sources), 3)] {
				c.noteDeclaration(f, c.g.QuantityOf(source))
			}
			return
		}
	}
}

func (c *checker) noteDeclaration(f *diag.Fault, q *flow.Quantity) {
	if q == nil || q.Scope == flow.InLibrary {
		return
	}
	add := func(note diag.Note) {
		if !slices.Contains(f.Notes, note) {
			f.Notes = append(f.Notes, note)
		}
	}
	name, unit := q.Name, c.markedUnitOf(q.Node)
	if q.Index {
		name = "the index set of " + name
	}
	switch {
	case q.Written != nil && q.Written.Syntax != nil:
		if c.g.HasToken(q.Written.Unit, nil) {
			unit = c.g.Model.Text(q.Written.Syntax.Span) // with the modeller's names for the fine counts
		}
		add(diag.Note{Span: q.Written.Syntax.Span, Message: name + " is declared in " + unit + " here"})
	case q.Written != nil:
		add(diag.Note{Span: q.Ident.Span, Message: name + " is in " + unit + " in the standard signature"})
	case c.strict && q.IsStrictlyUnitless():
		add(diag.Note{Span: q.Ident.Span, Message: name + " is declared with no unit here"})
	default:
		add(diag.Note{Span: q.Ident.Span, Message: name + " is inferred to be in " + unit})
		for _, note := range c.solution.Why(q.Node) {
			add(note)
		}
	}
}
