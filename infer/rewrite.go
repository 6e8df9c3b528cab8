package infer

import (
	"fmt"
	"io/fs"

	"mzu/infer/internal/edit/annotate"
	"mzu/internal/core/flow"
	"mzu/internal/lang/source"
)

// annotate writes the proposal or, if that does not read back, a more modest one.
func (a *analysis) annotate() ([][]source.Edit, error) {
	edits, err := a.write(everything)
	for aim := coarse; err != nil && aim <= plain; aim++ {
		modest := &analysis{config: a.config, model: a.model, graph: a.graph, evidence: a.evidence}
		modest.infer(aim)
		if simpler, failure := modest.write(aim); failure == nil {
			return simpler, nil
		}
	}
	return edits, err
}

func (a *analysis) write(aim ambition) ([][]source.Edit, error) {
	edits, err := annotate.Write(a.version(), a.writing(),
		a.reader(func(next *analysis) { next.infer(aim) }), a.reader(func(next *analysis) { next.check(true) }))
	if err == nil && a.config.Strict && a.model.HasUnits() {
		err = annotate.KeepsLooseReading(a.version(), edits, a.reader(func(next *analysis) {
			next.config.Strict = false
			next.check(false)
		}))
	}
	if err != nil && a.config.Strict && len(a.checked.Guesses) > 0 {
		guess := a.checked.Guesses[0].Fault
		err = fmt.Errorf("cannot write units for a strict check, which leaves no scale open; on line %d, %s", a.span(guess.Span).Line, guess.Message)
	}
	if err != nil {
		return nil, err
	}
	return edits, nil
}

func (a *analysis) writeOnly(quantities []*flow.Quantity) ([][]source.Edit, error) {
	return annotate.WriteOnly(a.version(), quantities, a.writing(), a.reader(func(next *analysis) { next.check(false) }))
}

func (a *analysis) writing() annotate.Options {
	return annotate.Options{
		Comments: a.style() == Comments, All: a.writesAll(), Strict: a.config.Strict, Library: a.config.Library,
		Pins: a.aim == everything && !a.config.Strict && !a.omits(IndexSets), NoCoordKinds: a.omits(Coordinates),
	}
}

func (a *analysis) version() *annotate.Version {
	return &annotate.Version{Model: a.model, Faults: a.allFaults(), Erasure: a.erasure(), Proposal: a.proposal}
}

// reader returns a Reader that loads other texts of the model and calls analyse.
func (a *analysis) reader(analyse func(*analysis)) annotate.Reader {
	return func(texts map[string][]byte) (*annotate.Version, error) {
		next, err := a.reload(texts)
		if err != nil {
			return nil, err
		}
		analyse(next)
		return next.version(), nil
	}
}

// reload reads the model anew, given the text of each file by its name.
func (a *analysis) reload(texts map[string][]byte) (*analysis, error) {
	config := a.config
	config.ReadFile = func(name string) ([]byte, error) {
		if text, ok := texts[name]; ok {
			return text, nil
		}
		return nil, fs.ErrNotExist
	}
	return load(a.model.Files[0].Source.Name, config)
}

// rewrites returns the files that have edits.
func (a *analysis) rewrites(edits [][]source.Edit) []Rewrite {
	var rewrites []Rewrite
	for i, list := range edits {
		if len(list) > 0 {
			rewrites = append(rewrites, rewrite(a.model.Files[i].Source, list))
		}
	}
	return rewrites
}

func rewrite(f *source.File, edits []source.Edit) Rewrite {
	r := Rewrite{File: f.Name, Old: f.Encode(nil), New: f.Encode(edits), Text: f.Apply(edits)}
	for _, e := range edits {
		// An editor needs each place to have one edit.
		if last := len(r.Edits) - 1; last >= 0 && r.Edits[last].End == f.Offset(e.Start) {
			r.Edits[last].End, r.Edits[last].Text = f.Offset(e.End), r.Edits[last].Text+e.Text
		} else {
			r.Edits = append(r.Edits, Edit{Start: f.Offset(e.Start), End: f.Offset(e.End), Text: e.Text})
		}
	}
	return r
}
