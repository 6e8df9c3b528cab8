package infer

import (
	"errors"
	"fmt"
	"slices"

	"mzu/infer/internal/edit/misfit"
	"mzu/infer/internal/edit/revise"
	"mzu/infer/internal/edit/set"
	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
)

// A Correction changes a model's units, and nothing that it computes. The new
// text has passed Check, and leaves Annotate nothing to add.
type Correction struct {
	Rewrites []Rewrite // of the files that change
	Casts    []Cast    // that it adds, placed in the text before it
	Notes    []Note    // what the modeller may not expect, such as a unit that could not be written
}

// An Answer says what unit a declaration has.
type Answer struct {
	Declaration Declaration
	// Unit is as in an annotation, such as day, euro/kg or coord(minute). One without
	// coord, delta or extent leaves the kind as it is inferred.
	Unit string
}

// Set fixes the units of some declarations, and fits the rest to them. One answer
// renames all that shares its unit, two different ones within a unit split it, and
// one for two units merges them. A new name is declared, and a real unit included.
// It fails for a model that has errors, and for a result of Check.
//
// A model into which Annotate writes nothing cannot show the style that was
// chosen for it. Unless the Config has one, it gets comments, which keep it running.
func (r *Result) Set(answers ...Answer) (*Correction, error) {
	if a := r.analysis; r.isInferred() && a.config.Style == "" && !a.model.HasUnits() && len(a.proposal.Marks(a.writing())) == 0 {
		r = new(*r)
		r.analysis = new(*a)
		r.analysis.config.Style = Comments
	}
	asked := make([]Declaration, len(answers))
	for i, answer := range answers {
		asked[i] = answer.Declaration
	}
	return r.correct(asked, func(d *revise.Draft, quantities []*flow.Quantity) (*revise.Draft, error) {
		list := make([]set.Answer, len(answers))
		for i, answer := range answers {
			unit, err := set.ParseUnit(answer.Unit)
			if err != nil {
				return nil, err
			}
			if k := slices.Index(quantities, quantities[i]); answers[k].Unit != answer.Unit {
				return nil, fmt.Errorf("%s and %s are declared as one, which cannot be both %s and %s", asked[k].Name, asked[i].Name, answers[k].Unit, answer.Unit)
			}
			list[i] = set.Answer{Quantity: quantities[i], Unit: unit}
		}
		return set.Set(d, r.analysis.proposal, list)
	})
}

// Split gives two declarations different units: it is Set, with a new unit for one of them.
func (r *Result) Split(a, b Declaration) (*Correction, error) {
	return r.correct([]Declaration{a, b}, func(d *revise.Draft, pair []*flow.Quantity) (*revise.Draft, error) {
		if pair[0] == pair[1] {
			return nil, fmt.Errorf("%s and %s are declared as one", a.Name, b.Name)
		}
		return set.Split(d, r.analysis.proposal, pair[0], pair[1])
	})
}

// correct carries out a correction of some declarations on a draft of the model.
func (r *Result) correct(asked []Declaration, change func(*revise.Draft, []*flow.Quantity) (*revise.Draft, error)) (*Correction, error) {
	switch {
	case r.HasErrors():
		return nil, errHasErrors
	case !r.isInferred():
		return nil, errNotInferred
	}
	a := r.analysis
	quantities := a.quantitiesOf(asked)
	if len(quantities) != len(asked) {
		return nil, errors.New("a declaration is not among those of the result")
	}
	for i, q := range quantities {
		quantities[i] = a.graph.QuantityOf(q.Node) // a field may be an alias's
	}
	try := func(a *analysis) (*revise.Draft, error) {
		d, err := a.draft()
		if err != nil {
			return nil, err
		}
		return change(d, quantities)
	}
	d, err := try(a)
	if err != nil {
		return nil, err
	}
	// A model that is written out for a strict check should go on passing it.
	isWrittenOut := !slices.ContainsFunc(a.graph.Quantities, a.proposal.Solution.Graph().AwaitsUnit)
	if strict := *a; !a.config.Strict && isWrittenOut && a.passesStrictly() && !d.PassesStrictly() {
		strict.config.Strict = true
		if other, err := try(&strict); err == nil && other.PassesStrictly() {
			d = other
		}
	}
	return a.correction(d), nil
}

// A Mention is a place where the text names a declared unit.
type Mention struct {
	Span
	Unit string
}

// Mentions returns the names of units in the model's annotations and unit items, in source order.
func (r *Result) Mentions() []Mention {
	if r.analysis == nil {
		return nil
	}
	var list []Mention
	for _, m := range set.Mentions(r.analysis.asChecked(everything)) {
		list = append(list, Mention{r.analysis.span(m.Span), m.Name})
	}
	return list
}

// Rename calls one of the units among Mentions by a new name. If that is a unit
// of units.mzn, it is included. If it is one of the model's, the two merge, and
// the casts between them go. The model may have errors that the merge removes.
func (r *Result) Rename(old, new string) (*Correction, error) {
	all, err := RenameAll(old, new, r)
	if err != nil {
		return nil, err
	}
	return all[0], nil
}

// RenameAll is like [Result.Rename] for models that may share files, of which
// one must have the old unit. It returns a Correction for each model.
func RenameAll(old, new string, results ...*Result) ([]*Correction, error) {
	switch {
	case !syntax.IsPlainName(new):
		return nil, fmt.Errorf("%q cannot be the name of a unit", new)
	case !slices.ContainsFunc(results, func(r *Result) bool { return r.mention(old) != nil }):
		return nil, fmt.Errorf("the model names no unit %q", old)
	}
	drafts := make([]*revise.Draft, len(results))
	for i, r := range results {
		var err error
		if drafts[i], err = r.analysis.draft(); err == nil && r.mention(old) != nil {
			drafts[i], err = set.Rename(drafts[i], old, new)
		}
		if err != nil {
			return nil, err
		}
	}
	corrections := make([]*Correction, len(results))
	for i, d := range revise.Complete(drafts, nil) {
		r := results[i]
		corrections[i] = r.analysis.correction(d)
		if m := r.mention(new); m != nil && old != new && r.mention(old) != nil {
			corrections[i].Notes = append(corrections[i].Notes, Note{fmt.Sprintf("%s merges with %s, which %s has already", old, new, r.Files[0].Name), m.Span})
		}
	}
	return corrections, nil
}

// mention returns the first of a unit, or nil.
func (r *Result) mention(unit string) *Mention {
	for _, m := range r.Mentions() {
		if m.Unit == unit {
			return &m
		}
	}
	return nil
}

// AnnotateWithCasts is like Annotate, but first casts away the model's
// mismatches. It fails for a model that has other errors.
func (r *Result) AnnotateWithCasts() (*Correction, error) {
	if !r.isInferred() {
		return nil, errNotInferred
	}
	d, err := r.analysis.draft()
	if err == nil {
		d, err = misfit.CastAll(d)
	}
	if err != nil {
		return nil, err
	}
	return r.analysis.correction(d.Complete(nil)), nil
}
