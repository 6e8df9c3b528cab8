package infer

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"mzu/infer/internal/edit/annotate"
	"mzu/infer/internal/edit/fix"
	"mzu/infer/internal/edit/rename"
	"mzu/infer/internal/edit/revise"
	"mzu/infer/internal/edit/split"
	"mzu/internal/core/flow"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

// A Correction changes a model's units, and nothing that it computes. The new
// text has passed Check.
type Correction struct {
	Rewrites []Rewrite // of the files that change
	Casts    []Cast    // that it adds, placed in the text before it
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
	for _, m := range rename.Mentions(r.analysis.asChecked()) {
		list = append(list, Mention{r.analysis.span(m.Span), m.Name})
	}
	return list
}

// Rename calls one of the units among Mentions by a new name. If that is a unit
// of units.mzn, it is included. If it is one of the model's, the two merge, and
// the casts between them go. The model may have errors that the merge removes.
func (r *Result) Rename(old, new string) (*Correction, error) {
	switch {
	case !syntax.IsPlainName(new):
		return nil, fmt.Errorf("%q cannot be the name of a unit", new)
	case !slices.ContainsFunc(r.Mentions(), func(m Mention) bool { return m.Unit == old }):
		return nil, fmt.Errorf("the model names no unit %q", old)
	}
	// A cast that only a strict check needs stays in a model that passes one.
	return r.correct(r.analysis.passesStrictly(), func(d *revise.Draft) (*revise.Draft, []annotate.Cast, error) {
		d, err := rename.Rename(d, old, new)
		return d, nil, err
	})
}

// Split gives two declarations different units, with the fewest casts. It writes
// the unit of either if the model does not. It fails for a model that has errors,
// and for a result of Check.
func (r *Result) Split(a, b Declaration) (*Correction, error) {
	switch {
	case r.HasErrors():
		return nil, errHasErrors
	case !r.isInferred():
		return nil, errNotInferred
	}
	quantities := r.analysis.quantitiesOf([]Declaration{a, b})
	if len(quantities) != 2 || quantities[0].Node == quantities[1].Node {
		return nil, fmt.Errorf("%s and %s are declared as one", a.Name, b.Name)
	}
	return r.correct(false, func(d *revise.Draft) (*revise.Draft, []annotate.Cast, error) {
		return r.analysis.split(d, quantities)
	})
}

// split first writes as little as it needs: no units, those of the two, or all.
func (a *analysis) split(d *revise.Draft, quantities []*flow.Quantity) (*revise.Draft, []annotate.Cast, error) {
	after := func(d *revise.Draft, casts []annotate.Cast, err error) (*revise.Draft, []annotate.Cast, error) {
		if err != nil {
			return nil, nil, err
		}
		d, more, err := split.Split(d, a.find(quantities[0], d), a.find(quantities[1], d))
		return d, append(casts, more...), err
	}
	next, casts, err := after(d, nil, nil)
	if errors.Is(err, split.ErrUnsettled) {
		next, casts, err = after(a.writeInto(d, func() ([][]source.Edit, error) { return a.writeOnly(quantities) }))
		if err != nil {
			all := &analysis{config: a.config, model: a.model, graph: a.graph, evidence: a.evidence}
			all.config.All = true
			all.infer(everything)
			return after(all.writeInto(d, all.annotate))
		}
	}
	return next, casts, err
}

// writeInto writes some of the proposal into a draft of the same text, and lists the casts that this adds.
func (a *analysis) writeInto(d *revise.Draft, write func() ([][]source.Edit, error)) (*revise.Draft, []annotate.Cast, error) {
	byFile, err := write()
	if err != nil {
		return nil, nil, err
	}
	var casts []annotate.Cast
	edits := slices.Concat(byFile...)
	if slices.ContainsFunc(edits, func(e source.Edit) bool { return strings.Contains(e.Text, "@!") }) {
		casts = a.proposal.Casts(a.writing())
	}
	for i := range casts {
		casts[i].Span = d.Origin(casts[i].Span)
	}
	d, err = d.With(edits...)
	return d, casts, err
}

// find returns the index that a declaration has among the quantities of a draft, or -1.
func (a *analysis) find(s *flow.Quantity, d *revise.Draft) int {
	s = a.graph.QuantityOf(s.Node) // a field may be an alias's
	return slices.IndexFunc(d.Graph.Quantities, func(t *flow.Quantity) bool {
		return t.IsValue() && t.Name == s.Name && d.Origin(t.Ident.Span).Start == s.Ident.Start
	})
}

// AnnotateWithCasts is like Annotate, but first casts away the model's
// mismatches. It fails for a model that has other errors.
func (r *Result) AnnotateWithCasts() (*Correction, error) {
	if !r.isInferred() {
		return nil, errNotInferred
	}
	return r.correct(false, func(d *revise.Draft) (*revise.Draft, []annotate.Cast, error) {
		d, casts, err := fix.CastAll(d)
		if err != nil {
			return nil, nil, err
		}
		next := &analysis{config: r.analysis.config, model: d.Model}
		next.infer(everything)
		d, more, err := next.writeInto(d, next.annotate)
		return d, append(casts, more...), err
	})
}

// correct carries out a correction on a draft of the model.
func (r *Result) correct(strict bool, change func(*revise.Draft) (*revise.Draft, []annotate.Cast, error)) (*Correction, error) {
	a := r.analysis
	if a.model.Faults.HasErrors() {
		return nil, errHasErrors // what does not parse cannot be seen
	}
	var casts []annotate.Cast
	d, err := revise.Start(a.model, a.checker(strict))
	if err == nil {
		d, casts, err = change(d)
	}
	if refusal, ok := errors.AsType[*revise.Refusal](err); ok && refusal.Span != (source.Span{}) {
		at := a.span(refusal.Span)
		return nil, fmt.Errorf("%s:%d:%d: %w", at.File, at.Line, at.Column, err)
	} else if err != nil {
		return nil, err
	}
	slices.SortStableFunc(casts, func(c, d annotate.Cast) int { return int(c.Start - d.Start) })
	return &Correction{a.rewrites(d.Edits), a.placeCasts(casts)}, nil
}
