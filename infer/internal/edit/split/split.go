// Package split gives two declarations that share a unit different ones.
//
// One of them gets a new unit, and takes along whatever is tied to it more
// closely than to the other. The uses that join the two parts are cast, and
// there are as few of those as can be; see shift.go.
package split

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"mzu/infer/internal/edit/annotate"
	"mzu/infer/internal/edit/fix"
	"mzu/infer/internal/edit/revise"
	"mzu/internal/core/flow"
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/unittable"
	"mzu/solver"
	"mzu/units"
)

// ErrUnsettled reports that too few units are written to keep two declarations apart.
var ErrUnsettled = errors.New("no annotation states the unit of one of them")

// Split returns a draft in which two declarations have different units, and the
// casts that it adds, at their places in the first text. Each declaration is
// given by its index in the graph's Quantities.
func Split(d *revise.Draft, a, b int) (*revise.Draft, []annotate.Cast, error) {
	if !isSettled(d, a) || !isSettled(d, b) {
		return nil, nil, ErrUnsettled
	}
	if differ(d, a, b) {
		return d, nil, nil
	}
	next, casts, err := move(d, a, b)
	if errors.Is(err, ErrUnsettled) {
		return nil, nil, err
	}
	if other, fewer, failure := move(d, b, a); failure == nil && (err != nil || len(fewer) < len(casts)) {
		return other, fewer, nil
	}
	return next, casts, err
}

// isSettled reports whether the text leaves no choice for the unit of a declaration.
func isSettled(d *revise.Draft, quantity int) bool {
	if d.Solved == nil {
		return false
	}
	q, s := d.Solved.Solution, d.Graph.Quantities[quantity]
	return q.Has(s.Node) && !slices.ContainsFunc(q.Form(s.Node), func(t solver.Term) bool { return q.Basic(t) == nil })
}

func differ(d *revise.Draft, a, b int) bool { return !unitOf(d, a).Equal(unitOf(d, b)) }

func unitOf(d *revise.Draft, quantity int) units.Unit {
	return d.Graph.Coarsen(d.Solved.Values[d.Graph.Quantities[quantity].Node].Unit, nil)
}

// move gives the second declaration a new unit.
func move(d *revise.Draft, a, b int) (*revise.Draft, []annotate.Cast, error) {
	g, stays, moves, old := d.Solved.Solution.Graph(), d.Graph.Quantities[a], d.Graph.Quantities[b], unitOf(d, b)
	if slices.ContainsFunc(old.Factors(), func(f units.Factor) bool { return flow.IsVariable(f.Basic) }) {
		return nil, nil, d.Refuse(moves.Ident.Span, "each call chooses the unit of %s", moves.Name)
	}
	s := newShifts(g, d.Solved.Values, old, d.Conversions)
	cuts, ok := s.solve(stays.Node, moves.Node)
	if !ok {
		return nil, nil, d.Refuse(moves.Ident.Span, "what ties %s to %s takes no cast: an index set, a shared type, a conversion or a library", moves.Name, stays.Name)
	}
	w := &writer{Draft: d, shifts: s, new: units.New(freshName(d, moves))}
	reason := fmt.Sprintf("it would tie %s to %s", moves.Name, stays.Name)
	next, casts, err := w.write(cuts, reason)
	if err != nil {
		return nil, nil, err
	}
	if len(next.Graph.Quantities) != len(d.Graph.Quantities) || !isSettled(next, a) || !isSettled(next, b) || !differ(next, a, b) {
		return nil, nil, ErrUnsettled
	}
	return next, casts, nil
}

// freshName calls a unit after a declaration.
func freshName(d *revise.Draft, s *flow.Quantity) string {
	stem := cmp.Or(strings.Trim(strings.ReplaceAll(s.Name, ".", "_"), "_"), "quantity")
	if !syntax.IsPlainName(stem) {
		stem = "quantity"
	}
	isTaken := func(name string) bool {
		_, isBuiltin := unittable.BuiltinDimension(name)
		return isBuiltin || d.Model.Units.Declares(name) || slices.ContainsFunc(d.Graph.FineNames, func(fine *syntax.Ident) bool { return fine.Name == name })
	}
	name := stem
	for n := 2; isTaken(name); n++ {
		name = stem + strconv.Itoa(n)
	}
	return name
}

// A writer puts solved shifts into text.
type writer struct {
	*revise.Draft
	*shifts
	new *units.Basic
}

// shifted returns a unit times a power of new/old. A fine count goes with its enum's.
func (w *writer) shifted(u units.Unit, shift int) units.Unit {
	if shift == 0 {
		return u
	}
	u = w.g.Coarsen(u, func(t *flow.Token) bool { return !hasBasic(w.old, t.Enum.Count) })
	factors := append([]units.Factor{{Basic: w.new, Exp: shift}}, u.Factors()...)
	for _, f := range w.old.Factors() {
		factors = append(factors, units.Factor{Basic: f.Basic, Exp: -shift * f.Exp})
	}
	u, _ = units.Product(factors...) // after an overflow, the draft fails its check
	return u
}

// write returns a verified draft with the shifts and the cuts.
func (w *writer) write(cuts []tie, reason string) (*revise.Draft, []annotate.Cast, error) {
	next, casts, err := w.draft(w.retypings(cuts, reason, false))
	if err != nil || next.Verify() == nil {
		return next, casts, err
	}
	if other, casts, err := w.draft(w.retypings(cuts, reason, true)); err == nil && other.Verify() == nil {
		return other, casts, nil
	}
	// An idiom may no longer be one, as a table's columns are not once their numbers are cast.
	if mended, more, err := fix.CastAll(next); err == nil && mended.Verify() == nil {
		return mended, append(casts, more...), nil
	}
	return nil, nil, next.Verify()
}

func (w *writer) draft(retypings []annotate.Retyping) (*revise.Draft, []annotate.Cast, error) {
	edits, casts := w.Solved.Retype(retypings, w.Comments)
	for i := range casts {
		casts[i].Span = w.Origin(casts[i].Span)
	}
	edits = append(edits, w.annotations()...)
	next, err := w.With(append(w.declarations(edits), edits...)...)
	return next, casts, err
}

// retypings casts the cuts. A cast must say whether it gives a coordinate. If its
// operand does not, it goes by its place, or else fits both kinds as an extent.
func (w *writer) retypings(cuts []tie, reason string, asExtents bool) []annotate.Retyping {
	var list []annotate.Retyping
	for _, t := range cuts {
		from := w.values[t.edge.From]
		r := annotate.Retyping{Edge: t.edge, Unit: w.shifted(from.Unit, w.of(t.to)), Reason: reason}
		switch {
		case !flow.IsBasic(r.Unit):
		case from.CoordKind != flow.Either:
			r.Coord = from.CoordKind == flow.Coord
		case asExtents:
			r.Extent = !t.edge.Type().Set
		default:
			r.Coord = t.edge.Like == flow.AnyCoord || w.values[t.edge.Like].CoordKind == flow.Coord
		}
		list = append(list, r)
	}
	return list
}

// annotations returns the edits of the written units that move.
func (w *writer) annotations() []source.Edit {
	var edits []source.Edit
	done := make(map[*syntax.Unit]bool)
	for id := range w.g.Nodes {
		written := w.g.WrittenAt(flow.ID(id))
		if written == nil || done[written.Syntax] || w.of(id) == 0 {
			continue
		}
		done[written.Syntax] = true
		var powers []unittable.Power
		for _, f := range w.shifted(written.Unit, w.of(id)).Factors() {
			powers = append(powers, unittable.Power{Name: w.nameIn(written.Syntax, f.Basic), Exp: f.Exp})
		}
		u := *written.Syntax
		u.Coord = written.CoordKind == flow.Coord // a shorthand may have said so
		edits = append(edits, revise.Respell(w.Model, &u, powers))
	}
	return edits
}

// nameIn returns what a unit expression calls a basic unit.
func (w *writer) nameIn(u *syntax.Unit, b *units.Basic) string {
	for _, f := range u.Factors {
		if i := slices.IndexFunc(w.g.FineNames, func(fine *syntax.Ident) bool { return fine == f.Name }); i >= 0 && w.g.Tokens[b] != nil {
			return w.Model.Text(f.Name.Span)
		}
	}
	return unittable.Quoted(b.Name())
}

// declarations declares the new unit in each file whose edits name it.
func (w *writer) declarations(edits []source.Edit) []source.Edit {
	var items []source.Edit
	done := make(map[*model.File]bool)
	for _, e := range edits {
		if f := w.Model.FileAt(e.Start); !done[f] && strings.Contains(e.Text, w.new.Name()) {
			done[f], items = true, append(items, annotate.Item(f, "unit type "+w.new.Name(), w.Comments))
		}
	}
	return items
}
