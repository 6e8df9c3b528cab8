package flow

import (
	"strings"

	"mzu/internal/lang/syntax"
	"mzu/internal/lang/unittable"
	"mzu/units"
)

// Spell writes the unit u of a node: as the node's own annotation does, if it
// has one, and else as the model does elsewhere.
func (g *Graph) Spell(id ID, u units.Unit) string {
	if w := g.WrittenAt(id); w != nil && w.text != "" && w.Unit.Equal(u) {
		return w.text
	}
	return g.Notation.Spell(u)
}

// WrittenAt returns the unit that is stated for a node, or nil.
func (g *Graph) WrittenAt(id ID) *Written {
	switch n := &g.Nodes[id]; n.Op {
	case Declared:
		return g.Quantities[n.Ref].Written
	case Const:
		return g.Consts[n.Ref]
	}
	return nil
}

// noteSpelling records how the model writes a unit. A fine count or a variable
// has its name only where it stands, so a unit with one is of no use elsewhere.
func (l *lowerer) noteSpelling(w *Written) {
	u, table := w.Syntax, l.Model.Units
	if w.Bad || l.Model.FileAt(u.Start) == nil {
		return
	}
	isShared := !l.HasToken(w.Unit, nil) && u.Rule == syntax.NoRule
	isGrouped := strings.Contains(l.Model.Text(u.Span), "/(")
	powers := make([]unittable.Power, len(u.Factors))
	for i, f := range u.Factors {
		name := f.Name.Name
		powers[i] = unittable.Power{Name: unittable.Quoted(name), Exp: f.Power, Grouped: isGrouped}
		if unit, ok := table.Lookup(name); !ok || table.IsCoord(name) {
			isShared = isShared && ok
			powers[i].Name = l.Notation.Spell(unit)
		} else if isShared || !table.GivesWay(name) {
			l.Notation.AddName(name, unit)
		}
	}
	if !isShared {
		return
	}
	w.text = unittable.Fraction(powers)
	l.Notation.Add(w.text, w.Unit)
}
