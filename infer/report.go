package infer

import (
	"cmp"
	"slices"

	"mzu/infer/internal/edit/annotate"
	"mzu/infer/internal/equations"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lists"
)

// result puts what the analysis found into the public types.
func (a *analysis) result() *Result {
	r := &Result{analysis: a}
	r.Files = lists.Map(a.model.Files, func(f *model.File) File { return File{f.Source.Name, f.Source.Text, f.Own} })
	for _, f := range a.allFaults() {
		d := Diagnostic{
			Severity: Error, Code: string(f.Code), Message: f.Message, Span: a.span(f.Span),
			Label: f.Label, Related: a.notes(f.Notes), Help: f.Help,
		}
		if f.Code.IsWarning() {
			d.Severity = Warning
		}
		r.Diagnostics = append(r.Diagnostics, d)
	}
	if a.proposal != nil {
		a.listDeclarations()
		r.Declarations = a.declarations
		if !a.hasErrors() {
			r.Casts = a.placeCasts(annotate.CastsIn(a.proposal.CastMarks(a.writing())))
		}
		for _, u := range a.proposal.Basis {
			if u.New && !a.stated.IsBuiltin(u.Basic) {
				r.Invented = append(r.Invented, u.Basic.Name())
			}
		}
	}
	return r
}

func (a *analysis) span(at source.Span) Span {
	file := a.model.FileAt(at.Start)
	if file == nil {
		return Span{File: a.model.Files[0].Source.Name, Line: 1, Column: 1, EndLine: 1, EndColumn: 1}
	}
	f := file.Source
	s := Span{File: f.Name, Start: f.Offset(at.Start), End: f.Offset(at.End)}
	s.Line, s.Column = f.Position(at.Start)
	s.EndLine, s.EndColumn = f.Position(at.End)
	return s
}

func (a *analysis) notes(list []diag.Note) []Note {
	return lists.Map(list, func(n diag.Note) Note { return Note{n.Message, a.span(n.Span)} })
}

func (a *analysis) listDeclarations() {
	p := a.proposal
	a.quantities = slices.DeleteFunc(slices.Concat(a.graph.Quantities, a.graph.Borrowed), func(q *flow.Quantity) bool {
		return !q.IsValue() || a.model.IsInSibling(q.Ident.Start)
	})
	slices.SortStableFunc(a.quantities, func(q, t *flow.Quantity) int { return int(q.Ident.Start - t.Ident.Start) })
	a.declarations = make([]Declaration, len(a.quantities))
	scopes := [...]Scope{flow.InModel: ScopeModel, flow.InLet: ScopeLocal, flow.InParameters: ScopeParameter, flow.InResult: ScopeResult}
	exponents := make(map[string]map[string]int) // by unit
	writing := a.writing()
	for i, q := range a.quantities {
		unit, kind := p.UnitOf(q.Node), p.CoordKind(q.Node)
		d := Declaration{
			Name: q.Name, Scope: scopes[q.Scope], Span: a.span(q.Ident.Span), Unit: p.Describe(q.Node),
			Coord: kind == flow.Coord, Extent: kind == flow.Extent, Fine: a.graph.HasToken(unit, nil),
			Written: q.Written != nil && q.Written.Syntax != nil, WhyOpen: p.WhyOpen(q, writing),
		}
		d.Open = d.WhyOpen != ""
		if q.Scope >= flow.InParameters {
			d.Function = a.graph.Functions[a.graph.Nodes[q.Node].Owner].Name()
		}
		// Many declarations share a short unit, and few a long one.
		isShared := !d.Fine && len(unit.Factors()) <= equations.MaxNamedFactors
		if isShared {
			d.Exponents = exponents[d.Unit]
		}
		if d.Exponents == nil {
			factors := a.graph.Coarsen(unit, nil).Factors()
			d.Exponents = make(map[string]int, len(factors))
			for _, f := range factors {
				d.Exponents[f.Basic.Name()] += f.Exp
			}
			if isShared {
				exponents[d.Unit] = d.Exponents
			}
		}
		a.declarations[i] = d
	}
}

// listed returns the index of each quantity among the declarations.
func (a *analysis) listed() map[*flow.Quantity]int {
	index := make(map[*flow.Quantity]int, len(a.quantities))
	for i, q := range a.quantities {
		index[q] = i
	}
	return index
}

// quantitiesOf returns the quantities of those declarations that the model has.
func (a *analysis) quantitiesOf(list []Declaration) (quantities []*flow.Quantity) {
	type key struct {
		name, file   string
		line, column int
	}
	keyOf := func(d Declaration) key { return key{d.Name, d.File, d.Line, d.Column} }
	index := make(map[key]*flow.Quantity, len(a.quantities))
	for i, q := range a.quantities {
		index[keyOf(a.declarations[i])] = q
	}
	for _, d := range list {
		if q := index[keyOf(d)]; q != nil {
			quantities = append(quantities, q)
		}
	}
	return quantities
}

// Uses returns the mentions of numeric declarations and the written
// annotations, in source order.
func (r *Result) Uses() []Use {
	if !r.isInferred() {
		return nil
	}
	var uses []Use
	a, listed, order := r.analysis, r.analysis.listed(), make(map[string]int)
	for i, d := range a.declarations {
		uses = append(uses, Use{Span: d.Span, Unit: d.Unit, Declaration: i})
	}
	for _, m := range a.graph.Mentions {
		if a.model.FileAt(m.Start) == nil {
			continue
		}
		use := Use{Span: a.span(m.Span), Unit: a.proposal.Describe(m.Node), Declaration: -1, Cast: m.Cast}
		q, isInUnit := a.graph.QuantityOf(m.Node), a.model.IsMarked(source.Span{Start: m.Start - 1, End: m.Start})
		if i, ok := listed[q]; ok && !isInUnit && a.model.Text(m.Span) == a.model.Text(q.Ident.Span) {
			use.Declaration = i
		}
		uses = append(uses, use)
	}
	for i, f := range a.model.Files {
		order[f.Source.Name] = i
	}
	slices.SortStableFunc(uses, func(u, v Use) int { return cmp.Or(order[u.File]-order[v.File], u.Start-v.Start) })
	// The fields of a tuple share their declaration's name.
	return slices.CompactFunc(uses, func(u, v Use) bool { return u.Span == v.Span })
}

func (a *analysis) placeCasts(list []annotate.Mark) (casts []Cast) {
	casts = slices.Grow(casts, len(list))
	for _, c := range list {
		casts = append(casts, Cast{Span: a.span(c.At), Unit: c.Unit, Reason: c.Reason})
	}
	return casts
}
