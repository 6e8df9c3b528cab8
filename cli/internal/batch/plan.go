package batch

import (
	"slices"

	"mzu/infer"
)

// A Plan is what can be written for a set of models without breaking any.
type Plan struct {
	Models    []*Model // those whose rewrites are carried out
	Changes   []Change // one for each file
	Conflicts []Conflict
}

// A Change is a rewrite of a file, and the first model that wants it.
type Change struct {
	infer.Rewrite
	Model *Model
}

// A Conflict is a file in which the models that share it need different text.
type Conflict struct {
	File   string
	Models []string
}

// A need is the text that a model needs in one of its files.
type need struct {
	model *Model
	file  infer.File
	text  string
}

// Agree plans the rewrites of the models that agree about every file they
// share. The others stay as they are, and so need their files unchanged, which
// may in turn hold back further models.
func Agree(models []*Model) Plan {
	var plan Plan
	ids, held := identities{}, map[*Model]bool{}
	unsettled := needsByFile(models, ids)
	for before := -1; before != len(unsettled); {
		before = len(unsettled)
		unsettled = slices.DeleteFunc(unsettled, func(needs []need) bool {
			if agreed(needs, held) {
				return false
			}
			conflict := Conflict{File: needs[0].file.Name}
			for _, n := range needs {
				held[n.model] = true
				conflict.Models = append(conflict.Models, n.model.Name)
			}
			plan.Conflicts = append(plan.Conflicts, conflict)
			return true
		})
	}

	planned := map[string]bool{}
	for _, m := range models {
		if held[m] || len(m.Rewrites) == 0 {
			continue
		}
		plan.Models = append(plan.Models, m)
		for _, r := range m.Rewrites {
			if id := ids.of(r.File); !planned[id] {
				planned[id] = true
				plan.Changes = append(plan.Changes, Change{r, m})
			}
		}
	}
	return plan
}

// needsByFile returns, for each file, the needs of all models that read it.
func needsByFile(models []*Model, ids identities) [][]need {
	var groups [][]need
	index := map[string]int{}
	for _, m := range models {
		// A signature holds for every caller, so one with errors need hold nothing back.
		if m.Result == nil || m.siblings != nil && m.Result.HasErrors() {
			continue
		}
		for _, f := range m.Result.Files {
			if !m.holds(f) {
				continue
			}
			n := need{m, f, f.Text}
			if i := slices.IndexFunc(m.Rewrites, func(r infer.Rewrite) bool { return r.File == f.Name }); i >= 0 {
				n.text = m.Rewrites[i].Text
			}
			id := ids.of(f.Name)
			if _, ok := index[id]; !ok {
				index[id], groups = len(groups), append(groups, nil)
			}
			groups[index[id]] = append(groups[index[id]], n)
		}
	}
	return groups
}

func agreed(needs []need, held map[*Model]bool) bool {
	text := func(n need) string {
		if held[n.model] {
			return n.file.Text
		}
		return n.text
	}
	return !slices.ContainsFunc(needs[1:], func(n need) bool { return text(n) != text(needs[0]) })
}

// OldText returns the text of the file before the change.
func (c Change) OldText() string {
	files := c.Model.Result.Files
	return files[slices.IndexFunc(files, func(f infer.File) bool { return f.Name == c.File })].Text
}
