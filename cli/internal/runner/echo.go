package runner

import (
	"fmt"
	"slices"

	"mzu/infer"
	"mzu/internal/lang/model"
)

// Echoes repeats each error in a file that standard input includes, at the
// include that leads to it. The IDE shows only what is placed in standard input.
func (j *Job) Echoes() []infer.Diagnostic {
	if j.model == nil || j.model.name() != StdinName {
		return nil
	}
	stdin := j.model.Files[0]
	var echoes []infer.Diagnostic
	for _, d := range j.Findings[0].Diagnostics {
		i := slices.IndexFunc(stdin.Includes, func(include model.Include) bool {
			return leadsTo(include.File, d.File, map[*model.File]bool{stdin: true})
		})
		if i < 0 || d.Severity != infer.Error {
			continue
		}
		d.Message = fmt.Sprintf("%s:%d: %s", d.File, d.Line, d.Message)
		d.File = StdinName
		d.Line, d.Column = stdin.Source.Position(stdin.Includes[i].Start)
		d.EndLine, d.EndColumn = stdin.Source.Position(stdin.Includes[i].End)
		echoes = append(echoes, d)
	}
	return echoes
}

func leadsTo(f *model.File, name string, passed map[*model.File]bool) bool {
	if passed[f] {
		return false
	}
	passed[f] = true
	return f.Source.Name == name || slices.ContainsFunc(f.Includes, func(i model.Include) bool { return leadsTo(i.File, name, passed) })
}
