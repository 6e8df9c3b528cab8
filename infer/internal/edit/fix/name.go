package fix

// The guess that a name stands in the place of another.

import (
	"fmt"
	"slices"
	"strings"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/lists"
	"mzu/units"
)

// replacements returns a guess for each name that could stand in the place of a suspect.
func (t *trials) replacements(s suspect, ratio units.Unit) (guesses []guess) {
	for _, obj := range t.survey.visible(s.Start) {
		if obj != s.to && t.mayReplace(obj, s.reference) {
			text := t.model.Text(obj.Ident.Span)
			guesses = append(guesses, guess{
				Fix:   diag.Fix{Title: t.replacing(s.reference, text), Edits: []source.Edit{{Span: s.Span, Text: text}}},
				score: t.score(s, obj, ratio), alike: likeness{s.reference, t.unitsOf(obj)},
			})
		}
	}
	for i := range guesses {
		guesses[i].score += rivalled * doublings(len(guesses))
	}
	return guesses
}

// unitsOf describes all that a trial can tell about a name.
func (t *trials) unitsOf(obj *types.Object) string {
	typ := t.Graph.TypeOf(obj)
	if t.isOpen(obj) || typ.Enum != nil {
		return obj.Ident.Name
	}
	var text strings.Builder
	for _, id := range leaves(typ) {
		v := t.Solved.Values[id]
		fmt.Fprint(&text, v.Unit, v.CoordKind, v.Known, " ")
	}
	return text.String()
}

// closes reports whether one name differs from another just as the two sides of the fault do.
func (t *trials) closes(obj, old *types.Object, ratio units.Unit) bool {
	news, olds := leaves(t.Graph.TypeOf(obj)), leaves(t.Graph.TypeOf(old))
	for i := range min(len(news), len(olds)) {
		v, w := t.Solved.Values[news[i]], t.Solved.Values[olds[i]]
		if d := t.over(v.Unit, w.Unit); ratio.IsOne() {
			if d.IsOne() && (v.CoordKind != w.CoordKind || !v.Unit.Equal(w.Unit)) {
				return true
			}
		} else if d.Equal(ratio) || t.over(units.Unit{}, d).Equal(ratio) {
			return true
		}
	}
	return false
}

// mayReplace reports whether a name has the shape of another, and can be named in its place.
func (t *trials) mayReplace(obj *types.Object, r *reference) bool {
	got, want := obj.Type.Member(), r.to.Type.Member()
	if obj.Type.Set != r.to.Type.Set || len(obj.Type.Dims) != len(r.to.Type.Dims) || got.Kind == types.Unknown ||
		got.Kind != want.Kind || got.Set != want.Set || got.Opt != want.Opt ||
		!slices.EqualFunc(got.Fields, want.Fields, func(a, b types.Field) bool { return a.Name == b.Name }) {
		return false
	}
	access, isSubscript := jointOf(r.path).(*syntax.Access)
	isSubscript = isSubscript && access.X != r.Ident
	// The member of an enum is no quantity, though it may be a subscript or be looped over.
	if got.Enum != nil && want.Enum == nil && !obj.Type.Set && r.to.LoopsOver() == nil && (obj.Class == types.Member || !isSubscript) {
		return false
	}
	if decl := t.info.DeclOf(obj); decl != nil && decl.HasAnnotation("output_only") {
		return false
	}
	return r.item.declares == nil || !needs(t.index.symbolOf(obj.Ident.Name, obj), r.item.declares, make(map[*symbol]bool))
}

// replacing words a replacement, with the subscripted array or the generator that it is in.
func (t *trials) replacing(r *reference, by string) string {
	title := "replace " + t.model.Text(r.Span) + " with " + by
	for i, part := range slices.Backward(r.path[1:]) {
		switch holder := r.path[i].(type) {
		case *syntax.Access:
			return title + " in " + t.quote(holder)
		case *syntax.Comprehension:
			for _, g := range holder.Generators {
				if g.X == part {
					return title + " in " + t.quote(source.Span{Start: g.Names[0].Start, End: g.X.Where().End})
				}
			}
		}
	}
	return title
}

// over returns the quotient of two units, whatever their scales and fine counts.
func (f *finder) over(u, v units.Unit) units.Unit {
	var factors []units.Factor
	for i, unit := range [...]units.Unit{u, v} {
		for _, factor := range f.Graph.Coarsen(unit, nil).Factors() {
			factors = append(factors, units.Factor{Basic: factor.Basic.Family(), Exp: (1 - 2*i) * factor.Exp})
		}
	}
	quotient, _ := units.Product(factors...) // on an overflow it is 1, which tells nothing
	return quotient
}

// leaves returns the nodes of a type's numbers and index sets.
func leaves(t flow.Type) (nodes []flow.ID) {
	switch t.Kind {
	case types.Array:
		return append(lists.Map(t.IndexSets(), func(dim flow.Type) flow.ID { return dim.Node }), leaves(t.Member())...)
	case types.Record:
		for _, field := range t.Fields {
			nodes = append(nodes, leaves(t.Field(field.Name))...)
		}
		return nodes
	}
	return []flow.ID{t.Node}
}
