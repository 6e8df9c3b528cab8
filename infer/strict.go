package infer

// A strict check infers nothing, so what the gradual check lets adapt to its
// use must be written out.

import (
	"strconv"

	"mzu/internal/flow"
	"mzu/internal/syntax"
)

// writeNumbers annotates each bare number that takes a unit from its use.
func (w *writer) writeNumbers() {
	for edge := range w.g.Edges {
		if e := &w.g.Edges[edge]; needsNumber(w.g, e) && w.values[e.To].Known {
			if t, at := w.targetOf(edge), numberAt(w.g, e); at != nil && !t.unit.IsOne() {
				w.annotateBare(at, t)
			}
		}
	}
}

// needsNumber reports whether an edge gives a bare number the unit of its use.
func needsNumber(g *flow.Graph, e *flow.Edge) bool {
	return e.From.IsBare() && passesUnit(g, e)
}

// passesUnit reports whether the source of an edge must fit the unit of its target.
func passesUnit(g *flow.Graph, e *flow.Edge) bool {
	switch e.Kind {
	case flow.Operand, flow.Added, flow.Taken, flow.Assigned, flow.Subscript, flow.Upcast:
		return !g.Nodes[e.To].Lenient
	}
	return false
}

// numberAt returns where the bare number of an edge can be annotated, or nil if
// it is in a library, or a field of something that is not written out.
func numberAt(g *flow.Graph, e *flow.Edge) syntax.Node {
	if !isOwn(g, e.At) {
		return nil
	}
	return fieldOf(e.At, e.Path())
}

// fieldOf returns the part of x that a path names, or nil if x is no literal.
func fieldOf(x syntax.Node, path *flow.Path) syntax.Node {
	if path == nil {
		return x
	}
	if record, ok := flow.Unparen(fieldOf(x, path.Outer)).(*syntax.RecordLit); ok {
		for i, f := range record.Fields {
			if f.Name != nil && f.Name.Name == path.Name || strconv.Itoa(i+1) == path.Name {
				return f.X
			}
		}
	}
	return nil
}

// castLoose casts the fine counts that meet a declaration which stands for any
// of them. No annotation can say that, so the declaration is written as coarse.
func (w *writer) castLoose() {
	for edge := range w.g.Edges {
		e := &w.g.Edges[edge]
		from, to := w.values[e.From], w.values[e.To]
		if !from.Loose && !to.Loose || !from.Known || e.Cut || !passesUnit(w.g, e) || !isCastable(w.g, e) {
			continue
		}
		t := target{unit: w.g.Coarsen(from.Unit, nil)}
		if !to.Loose && w.g.HasToken(to.Unit, nil) {
			t = w.targetOf(edge)
		}
		if at := innermost(e.At); !t.unit.Equal(from.Unit) {
			t.reason = "a fine count is tied to a coarse one"
			w.put(at, t, true, !isAtom(at))
		}
	}
}
