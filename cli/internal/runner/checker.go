package runner

// A solution checker is a model of its own, which MiniZinc gives the data and
// each solution as plain numbers. It keeps the checker's text, includes and
// all, in what it compiles, so the copy of a checker is a single file.

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"mzu/infer"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/stdlib"
	"mzu/internal/lang/syntax"
	"mzu/internal/lists"
)

func (j *Job) addChecker(name string, data []string) error {
	checker, err := j.erase([]string{name}, data, false)
	if checker == nil || err != nil {
		return err
	}
	if own := checker.Files[0]; j.helpers != nil && !j.HasErrors() {
		lacked := j.helpers.lackedBy(own.Source.Apply(checker.edits[own]))
		checker.edits[own] = slices.Insert(checker.edits[own], 0, source.Insertion(own.Source.Base, lacked))
	}
	if j.model == nil || !j.model.HasUnits() || !checker.HasUnits() || j.HasErrors() {
		return nil
	}
	ours, err := infer.Infer(j.model.name(), j.model.config)
	if err != nil {
		return err
	}
	theirs, err := infer.Infer(name, checker.config)
	if err != nil {
		return err
	}
	files := slices.Concat(theirs.Files, ours.Files)
	j.Findings = append(j.Findings, &infer.Result{Files: files, Diagnostics: disagreements(ours, theirs)})
	return nil
}

// disagreements reports each name that has one unit in the model and another in its checker.
func disagreements(model, checker *infer.Result) (list []infer.Diagnostic) {
	inModel := map[string]infer.Declaration{}
	for _, d := range lists.Filter(model.Declarations, knownUnits(model)) {
		inModel[d.Name] = d
	}
	for _, d := range lists.Filter(checker.Declarations, knownUnits(checker)) {
		if m, ok := inModel[d.Name]; ok && !maps.Equal(m.Exponents, d.Exponents) {
			list = append(list, infer.Diagnostic{
				Severity: infer.Error, Code: string(diag.UnitMismatch), Span: d.Span, Label: d.Unit,
				Message: fmt.Sprintf("unit mismatch: expected %q, but got %q", m.Unit, d.Unit),
				Related: []infer.Note{{Span: m.Span, Message: fmt.Sprintf("%s is in %s in the model", m.Name, m.Unit)}},
				Help:    "a checker receives the model's numbers as they are, so give it the model's units",
			})
		}
	}
	return list
}

// knownUnits returns a test for the top-level declarations whose units are
// written or follow from written ones, and are not merely proposed.
func knownUnits(r *infer.Result) func(infer.Declaration) bool {
	written := map[string]bool{}
	for _, d := range r.Declarations {
		for unit := range d.Exponents {
			written[unit] = written[unit] || d.Written
		}
	}
	return func(d infer.Declaration) bool {
		proposed := len(d.Exponents) == 0
		for unit := range d.Exponents {
			proposed = proposed || !written[unit]
		}
		return d.Scope == infer.ScopeModel && (d.Written || !proposed)
	}
}

// inlined returns the edits that erase a file and put the items of the files
// that it includes in the place of each include.
func (e *erasure) inlined(f *model.File, done map[*model.File]bool) []source.Edit {
	done[f] = true
	edits := slices.Clone(e.edits[f])
	for _, include := range e.includes[f] {
		if include.Found == model.InIncludeDir && stdlib.IsInclude(include.Path) {
			continue // the standard library may include it too
		}
		var items []string
		if g := include.File; !done[g] {
			erased := &source.File{Text: g.Source.Apply(e.inlined(g, done)), Base: 1}
			for _, item := range syntax.Parse(erased).Items {
				items = append(items, erased.Slice(item.Where()))
			}
		}
		if items == nil {
			items = []string{`include "stdlib.mzn"`} // as every model does; the semicolon needs an item
		}
		edits = append(edits, source.Edit{Span: include.Span, Text: strings.Join(items, ";\n")})
	}
	return edits
}
