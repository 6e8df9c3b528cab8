package runner

import (
	"io/fs"
	"slices"

	"mzu/infer"
	"mzu/internal/core/erase"
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lists"
)

// An erasure is a model with its data, and what makes each file plain MiniZinc.
type erasure struct {
	*model.Model
	config   infer.Config                    // reads the very texts that Model holds
	edits    map[*model.File][]source.Edit   // nil if the model has errors
	includes map[*model.File][]model.Include // as the MiniZinc at hand resolves them, less those that are erased
}

func (e *erasure) name() string { return e.Files[0].Source.Name }

// erase checks one model and adds it, with its findings, to the job's.
// It returns nil for a model that the shim leaves to MiniZinc.
func (j *Job) erase(models, data []string, isModel bool) (*erasure, error) {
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
	j.erasures = append(j.erasures, e)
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
		if f.Data && len(r.Edits) > 0 && isModel {
			j.helpers = erase.Definitions(rewrites[0])
		}
		for _, edit := range r.Edits {
			at := source.Span{Start: f.Source.Base + source.Pos(edit.Start), End: f.Source.Base + source.Pos(edit.End)}
			e.edits[f] = append(e.edits[f], source.Edit{Span: at, Text: edit.Text})
			e.includes[f] = slices.DeleteFunc(e.includes[f], func(include model.Include) bool { return at.Contains(include.Span) })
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
			found, unread := j.neighbours(m, f)
			e.includes[f] = slices.Concat(f.Includes, found)
			further = append(further, unread...)
		}
		if len(further) > 0 {
			options.More = slices.Concat(options.More, further)
			continue
		}
		e.config = infer.Config{
			Strict: j.Strict, IncludeDirs: options.IncludeDirs, More: options.More, OutputObjective: j.command.OutputObjective,
			Data: lists.Filter(data, func(name string) bool { return m.Lookup(name) != nil || m.WeighsData() }),
		}
		e.config.ReadFile = func(name string) ([]byte, error) {
			if f := m.Lookup(name); f != nil {
				return f.Source.Encode(nil), nil
			}
			if slices.Contains(data, name) {
				return j.readFile(name)
			}
			return nil, fs.ErrNotExist
		}
		return e, nil
	}
}

// changed returns the files that MiniZinc cannot read as they are, and those that include one.
func (e *erasure) changed() map[*model.File]bool {
	changed, includers := map[*model.File]bool{}, map[*model.File][]*model.File{}
	var pending []*model.File
	for _, f := range e.Files {
		unreadable := len(e.edits[f]) > 0 || string(f.Source.Encode(nil)) != f.Source.Text
		for _, include := range e.includes[f] {
			includers[include.File] = append(includers[include.File], f)
			unreadable = unreadable || include.Found == model.Misplaced
		}
		if unreadable {
			pending = append(pending, f)
		}
	}
	for ; len(pending) > 0; pending = pending[1:] {
		if f := pending[0]; !changed[f] {
			changed[f] = true
			pending = append(pending, includers[f]...)
		}
	}
	return changed
}
