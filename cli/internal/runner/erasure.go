package runner

import (
	"bytes"
	"io/fs"
	"slices"

	"mzu/infer"
	"mzu/internal/core/erase"
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
)

// An erasure is a model with its data, and what makes each file plain MiniZinc.
type erasure struct {
	*model.Model
	config   infer.Config                    // reads the very texts that Model holds
	edits    map[*model.File][]source.Edit   // nil if the model has errors
	includes map[*model.File][]model.Include // as the MiniZinc at hand resolves them
	helpers  helpers                         // that the erased data may call
}

func (e *erasure) name() string { return e.Files[0].Source.Name }

// erase checks one model and adds its findings to the job's.
// It returns nil for a model that the shim leaves to MiniZinc.
func (j *Job) erase(models, data []string) (*erasure, error) {
	e, err := j.load(models, data)
	for _, f := range e.Files {
		j.loaded = append(j.loaded, f.Source.Name)
	}
	if j.Shim && !e.HasUnits() && j.helpers == nil {
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	result, err := infer.Check(e.name(), e.config)
	if err != nil {
		return nil, err
	}
	if result.HasErrors() { // a run that goes ahead is not held up
		result.FindFixes()
	}
	// The copy lets go of the analysis, which is large, for as long as the solver runs.
	j.Findings = append(j.Findings, &infer.Result{Files: result.Files, Diagnostics: result.Diagnostics})
	if result.HasErrors() {
		return e, nil
	}
	rewrites, err := result.Erase()
	e.edits = map[*model.File][]source.Edit{}
	for _, r := range rewrites {
		f := e.Lookup(r.File)
		if f.Data && len(r.Edits) > 0 {
			e.helpers = erase.Definitions(rewrites[0])
		}
		for _, edit := range r.Edits {
			at := source.Span{Start: f.Source.Base + source.Pos(edit.Start), End: f.Source.Base + source.Pos(edit.End)}
			e.edits[f] = append(e.edits[f], source.Edit{Span: at, Text: edit.Text})
		}
	}
	return e, err
}

// load reads a model, and again for as long as that shows MiniZinc to need
// further files. With an error it returns the files that it could read.
func (j *Job) load(models, data []string) (*erasure, error) {
	options := model.Options{IncludeDirs: j.command.IncludeDirs, More: models[1:], Data: data, ReadFile: j.readFile}
	for {
		m, err := model.Load(models[0], options)
		e := &erasure{Model: m, includes: map[*model.File][]model.Include{}}
		if err != nil {
			return e, err
		}
		further := m.Overrides(options.IncludeDirs)
		for _, f := range m.Files {
			found, unread := j.library.neighbours(m, f)
			e.includes[f], further = slices.Concat(f.Includes, found), append(further, unread...)
		}
		if len(further) == 0 {
			e.config = infer.Config{Strict: j.Strict, IncludeDirs: options.IncludeDirs, More: options.More, OutputObjective: j.command.OutputObjective}
			e.config.Data = slices.DeleteFunc(slices.Clone(data), func(name string) bool { return m.Lookup(name) == nil && !m.WeighsData() })
			e.config.ReadFile = func(name string) ([]byte, error) {
				if m.Lookup(name) == nil && slices.Contains(data, name) {
					return j.readFile(name)
				}
				return e.readFile(name)
			}
			return e, nil
		}
		options.More = slices.Concat(options.More, further)
	}
}

func (e *erasure) readFile(name string) ([]byte, error) {
	if f := e.Lookup(name); f != nil {
		return f.Source.Encode(nil), nil
	}
	return nil, fs.ErrNotExist
}

// changed returns the files that MiniZinc cannot read as they are, and those that include one.
func (e *erasure) changed() map[*model.File]bool {
	changed, includers := map[*model.File]bool{}, map[*model.File][]*model.File{}
	var mark func(*model.File)
	mark = func(f *model.File) {
		if !changed[f] {
			changed[f] = true
			for _, includer := range includers[f] {
				mark(includer)
			}
		}
	}
	for _, f := range e.Files {
		for _, include := range e.includesOf(f) {
			includers[include.File] = append(includers[include.File], f)
		}
	}
	for _, f := range e.Files {
		misplaced := slices.ContainsFunc(e.includesOf(f), func(i model.Include) bool { return i.Found == model.Misplaced })
		if len(e.edits[f]) > 0 || misplaced || !bytes.Equal(f.Source.Encode(nil), []byte(f.Source.Text)) {
			mark(f)
		}
	}
	return changed
}

// includesOf returns the includes of a file that are left once it is erased.
func (e *erasure) includesOf(f *model.File) []model.Include {
	return slices.DeleteFunc(slices.Clone(e.includes[f]), func(include model.Include) bool {
		return slices.ContainsFunc(e.edits[f], func(edit source.Edit) bool { return edit.Contains(include.Span) })
	})
}
