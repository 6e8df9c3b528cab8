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
	"mzu/internal/lists"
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
	asked := lists.Map(answers, func(a Answer) Declaration { return a.Declaration })
	quantities, err := r.correctable(asked...)
	if err != nil {
		return nil, err
	}
	list := make([]set.Answer, len(answers))
	for i, q := range quantities {
		unit, err := set.ParseUnit(answers[i].Unit)
		if err != nil {
			return nil, err
		}
		if k := slices.Index(quantities, q); answers[k].Unit != answers[i].Unit {
			return nil, fmt.Errorf("%s and %s are declared as one, which cannot be both %s and %s", asked[k].Name, asked[i].Name, answers[k].Unit, answers[i].Unit)
		}
		list[i] = set.Answer{Quantity: q, Unit: unit}
	}
	a := *r.analysis
	if a.config.Style == "" && !a.model.HasUnits() && len(a.proposal.Marks(a.writing())) == 0 {
		a.config.Style = Comments
	}
	return a.correct(func(d *revise.Draft) *revise.Draft { return set.Set(d, a.proposal, list) })
}

// Split gives two declarations different units: it is Set, with a new unit for one of them.
func (r *Result) Split(a, b Declaration) (*Correction, error) {
	pair, err := r.correctable(a, b)
	switch {
	case err != nil:
		return nil, err
	case pair[0] == pair[1]:
		return nil, fmt.Errorf("%s and %s are declared as one", a.Name, b.Name)
	}
	return r.analysis.correct(func(d *revise.Draft) *revise.Draft { return set.Split(d, r.analysis.proposal, pair[0], pair[1]) })
}

// correctable returns the quantities to correct for some declarations.
func (r *Result) correctable(asked ...Declaration) ([]*flow.Quantity, error) {
	if err := r.writable(); err != nil {
		return nil, err
	}
	quantities := r.analysis.quantitiesOf(asked)
	if len(quantities) != len(asked) {
		return nil, errors.New("a declaration is not among those of the result")
	}
	// A field may be an alias's.
	return lists.Map(quantities, func(q *flow.Quantity) *flow.Quantity { return r.analysis.graph.QuantityOf(q.Node) }), nil
}

// correct makes a change. A model that is written out for a strict check should go on passing it.
func (a *analysis) correct(change func(*revise.Draft) *revise.Draft) (*Correction, error) {
	d := a.corrected(change)
	isWrittenOut := !slices.ContainsFunc(a.graph.Quantities, a.proposal.Solution.Graph().AwaitsUnit)
	if strict := *a; d.Err == nil && !a.config.Strict && isWrittenOut && a.passesStrictly() && !d.PassesStrictly() {
		strict.config.Strict = true
		if other := strict.corrected(change); other.Err == nil && other.PassesStrictly() {
			d = other
		}
	}
	return a.correction(d)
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
	return lists.Map(set.Mentions(r.analysis.asChecked(everything)), func(name *syntax.Ident) Mention {
		return Mention{r.analysis.span(name.Span), name.Name}
	})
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
	hasOld := func(r *Result) bool { return r.mention(old) != Mention{} }
	switch {
	case !syntax.IsPlainName(new):
		return nil, fmt.Errorf("%q cannot be the name of a unit", new)
	case !slices.ContainsFunc(results, hasOld):
		return nil, fmt.Errorf("the model names no unit %q", old)
	}
	drafts := make([]*revise.Draft, len(results))
	for i, r := range results {
		drafts[i] = r.analysis.corrected(func(d *revise.Draft) *revise.Draft { return set.Rename(d, old, new) })
		if drafts[i].Err != nil {
			return nil, drafts[i].Err
		}
	}
	corrections := make([]*Correction, len(results))
	for i, d := range revise.Complete(drafts, nil) {
		r := results[i]
		corrections[i], _ = r.analysis.correction(d) // writing is never refused
		if m := r.mention(new); m.Unit == new && old != new && hasOld(r) {
			message := fmt.Sprintf("%s merges with %s, which %s has already", old, new, r.Files[0].Name)
			corrections[i].Notes = append(corrections[i].Notes, Note{message, m.Span})
		}
	}
	return corrections, nil
}

// mention returns the first of a unit, or else the zero Mention.
func (r *Result) mention(unit string) Mention {
	return lists.Find(r.Mentions(), func(m Mention) bool { return m.Unit == unit })
}

// AnnotateWithCasts is like Annotate, but first casts away the model's
// mismatches. It fails for a model that has other errors.
func (r *Result) AnnotateWithCasts() (*Correction, error) {
	if !r.isInferred() {
		return nil, errNotInferred
	}
	d := r.analysis.corrected(func(d *revise.Draft) *revise.Draft { return misfit.CastAll(d).Complete(nil) })
	return r.analysis.correction(d)
}
