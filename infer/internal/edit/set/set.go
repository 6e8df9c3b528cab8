// Package set says what unit a declaration has, and fits the model to that.
//
// With ndays=day, all that shares the unit of ndays is in days. With weeks=week
// as well, that unit splits in two: each other declaration goes to one side, and
// the uses that join the sides get a rate or a cast. One answer for two units
// merges them, and the casts between them go.
//
// The answers are applied to the written text, so all that they do not touch
// stays as the modeller typed it. An answer that is only a new name is a
// [Rename]. For the others, shift.go finds each new unit and side.go each side.
package set

import (
	"fmt"
	"slices"
	"strings"

	"mzu/infer/internal/edit/annotate"
	"mzu/infer/internal/edit/misfit"
	"mzu/infer/internal/edit/revise"
	"mzu/internal/core/flow"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/unittable"
	"mzu/internal/lists"
	"mzu/solver"
	"mzu/units"
)

// An Answer is the unit of a declaration.
type Answer struct {
	Quantity *flow.Quantity // in the graph of the proposal that is corrected
	Unit     *syntax.Unit
}

// ParseUnit reads the unit of an answer.
func ParseUnit(text string) (*syntax.Unit, error) {
	if f, err := new(source.Set).Add("", []byte("int@"+text+": x")); err == nil && !strings.ContainsAny(text, ":;%") {
		if tree := syntax.Parse(f); len(tree.Errors) == 0 && len(tree.Items) == 1 {
			if d, ok := tree.Items[0].(*syntax.Decl); ok && d.Type.Unit != nil && !d.Type.Unit.Nested && d.Type.Unit.Rule == syntax.NoRule {
				return d.Type.Unit, nil
			}
		}
	}
	return nil, fmt.Errorf("%q is not a unit", text)
}

// Set returns a verified and complete draft in which some answers hold.
// They correct p, which is the proposal for the draft's first text.
func Set(d *revise.Draft, p *annotate.Proposal, answers []Answer) *revise.Draft {
	before := renameFor(d.Complete(claimedBy(p, answers)), answers)
	d = declare(before, retype(before, answers), answers)
	d = turnKinds(before, d, answers)
	// A cast may need another kind, and an idiom may no longer be one.
	if mended := misfit.CastAll(d); mended.Err == nil {
		d = mended
	}
	d = dropUnused(before, freeCasts(before, d)).Verified()
	for _, c := range castsOf(d) {
		// Other tools would take a comment in a string for text.
		if d.Comments && d.IsNew(c.Annotated) && d.Graph.IsInString(c) {
			return d.Refused(c.Start, "this needs a cast within a string; write it yourself, or use the inline style")
		}
	}
	if d.Err != nil {
		return d
	}
	d = restate(d.Complete(nil), answers)
	for _, a := range answers {
		if !a.holdsIn(d) {
			return d.First.Refused(a.Quantity.Ident.Start, "no annotation can give %s that unit", a.Quantity.Name)
		}
	}
	return d
}

// restate annotates the answered declarations that have their units only from
// a domain which inference takes for a loose bound.
func restate(d *revise.Draft, answers []Answer) *revise.Draft {
	var marks []annotate.Mark
	p := d.Proposal()
	for _, a := range answers {
		if q := a.in(d); q.Written == nil && !a.unitIn(d).Equal(coarseUnit(p, q)) {
			marks = append(marks, d.Solved.Declare(q, d.Solved.UnitOf(q.Node), d.Solved.CoordKind(q.Node))...)
		}
	}
	if len(marks) == 0 {
		return d
	}
	if next := d.WithMarks(d.Solved, marks).Verified(); next.Err == nil {
		return next.Complete(nil)
	}
	return d
}

// coarseUnit returns the unit of a declaration without fine counts.
func coarseUnit(p *annotate.Proposal, q *flow.Quantity) units.Unit {
	return p.Solution.Graph().Coarsen(p.UnitOf(q.Node), nil)
}

// claimedBy returns a test for the units that some answers are about. They are
// written first, however little else is known of them.
func claimedBy(p *annotate.Proposal, answers []Answer) func(*units.Basic) bool {
	names := make(map[string]bool)
	for _, a := range answers {
		for _, f := range coarseUnit(p, a.Quantity).Factors() {
			names[f.Basic.Name()] = true
		}
		for _, f := range a.Unit.Factors {
			names[f.Name.Name] = true
		}
	}
	return func(b *units.Basic) bool { return names[b.Name()] }
}

// renameFor renames each unit of the model's own for which all answers are one
// name, so that its unit item stays in place, and what is defined by it follows.
func renameFor(d *revise.Draft, answers []Answer) *revise.Draft {
	for _, a := range answers {
		old, new := unittable.Basic(a.unitIn(d)), a.name()
		if old == nil || new == "" || !isSettled(d, a.in(d).Node) || mentionsIn(d.Checked)[old.Name()].items == nil {
			continue
		}
		isRival := func(b Answer) bool {
			return b.name() != new && hasFactor(b.unitIn(d), func(f *units.Basic) bool {
				return f.Name() == new || f.Name() == old.Name() && flow.IsBasic(b.unitIn(d))
			})
		}
		if slices.ContainsFunc(answers, isRival) {
			continue
		}
		if next := Rename(d, old.Name(), new); next.Err == nil {
			d = next
		}
	}
	return d
}

// in returns the declaration as a draft has it. A field of an alias stands for all that share it.
func (a Answer) in(d *revise.Draft) *flow.Quantity {
	return lists.Find(d.Graph.Quantities, func(q *flow.Quantity) bool {
		return q.IsValue() && q.Name == a.Quantity.Name && d.Origin(q.Ident.Span).Start == a.Quantity.Ident.Start
	})
}

func (a Answer) unitIn(d *revise.Draft) units.Unit { return coarseUnit(d.Solved, a.in(d)) }

// name returns the one name that the answer's unit is, or "".
func (a Answer) name() string {
	if f := a.Unit.Factors; len(f) == 1 && f[0].Power == 1 && syntax.IsPlainName(f[0].Name.Name) {
		return f[0].Name.Name
	}
	return ""
}

// kind returns Either for a bare unit.
func (a Answer) kind() flow.CoordKind { return a.Unit.Kind }

// lookUp returns what a name in the answer stands for in a draft, if anything.
func (a Answer) lookUp(d *revise.Draft, name string) (units.Unit, bool) {
	q := a.in(d)
	for i, index := range q.Indexes {
		if index.Fine != nil && index.Fine.Name == name && q.Dims[i].Enum != nil {
			return units.Of(q.Dims[i].Enum.Count), true
		}
	}
	for _, v := range d.Graph.Functions[d.Graph.Nodes[q.Node].Owner].Variables {
		if v.Name() == name {
			return units.Of(v), true
		}
	}
	return d.Model.Units.Lookup(name)
}

func (a Answer) holdsIn(d *revise.Draft) bool {
	rest := a.unitIn(d)
	for _, f := range a.Unit.Factors {
		u, ok := a.lookUp(d, f.Name.Name)
		if !ok {
			return false
		}
		u, _ = u.Pow(f.Power)
		rest = d.Model.Units.Quotient(rest, u)
	}
	return rest.IsOne() && !turns(d, a.in(d).Node, a.kind())
}

// isSettled reports whether the text leaves no choice for the unit of a node.
func isSettled(d *revise.Draft, id flow.ID) bool {
	q := d.Solved.Solution
	return q.Has(id) && !slices.ContainsFunc(q.Form(id), func(t solver.Term) bool { return q.Basic(t) == nil })
}
