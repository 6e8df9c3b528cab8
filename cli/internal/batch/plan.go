package batch

// A file that several models share must get one text.

import (
	"slices"

	"mzu/infer"
	"mzu/internal/core/flow"
	"mzu/internal/lists"
)

// A reader is a model with one of its files.
type reader struct {
	model *Model
	index flow.ID // of the model
	file  infer.File
}

// needs returns the text that the model needs in the file.
func (r reader) needs() string {
	for _, rewrite := range r.model.Rewrites {
		if rewrite.File == r.file.Name {
			return rewrite.Text
		}
	}
	return r.file.Text
}

func disagree(readers []reader) bool {
	return slices.ContainsFunc(readers[1:], func(r reader) bool { return r.needs() != readers[0].needs() })
}

// readersByFile returns, for each file, the models that hold it.
func readersByFile(models []*Model) (files [][]reader) {
	ids, index := identities{}, map[string]int{}
	for i, m := range models {
		// A signature holds for every caller, so one with errors need hold nothing back.
		if m.Result == nil || m.siblings != nil && m.Result.HasErrors() {
			continue
		}
		for _, f := range m.files() {
			id := ids.of(f.Name)
			if _, ok := index[id]; !ok {
				index[id], files = len(files), append(files, nil)
			}
			files[index[id]] = append(files[index[id]], reader{m, flow.ID(i), f})
		}
	}
	return files
}

// Disagreeing returns the groups of models that share files, directly or
// through others of the group, and that need different text in one of those.
func Disagreeing(models []*Model) (groups [][]*Model) {
	files, sharing := readersByFile(models), flow.NewPartition(len(models))
	for _, readers := range files {
		for _, r := range readers {
			sharing.Join(r.index, readers[0].index)
		}
	}
	members := make([][]*Model, len(models))
	for i, m := range models {
		group := sharing.Find(flow.ID(i))
		members[group] = append(members[group], m)
	}
	for _, readers := range files {
		if group := sharing.Find(readers[0].index); members[group] != nil && disagree(readers) {
			groups = append(groups, members[group])
			members[group] = nil
		}
	}
	return groups
}

// DropConflicts takes back the rewrites of the models that need different text
// in a file, and tells of it. They then need their other files unchanged, which
// may in turn hold back further models.
func DropConflicts(models []*Model, tell func(file string, models []string)) {
	files := readersByFile(models)
	for before := -1; before != len(files); {
		before = len(files)
		files = slices.DeleteFunc(files, func(readers []reader) bool {
			if !disagree(readers) {
				return false
			}
			for _, r := range readers {
				r.model.Rewrites = nil
			}
			tell(readers[0].file.Name, lists.Map(readers, func(r reader) string { return r.model.Name }))
			return true
		})
	}
}

// A Change is a rewrite of a file, and the first model that wants it.
type Change struct {
	infer.Rewrite
	Model *Model
}

// Changes returns one for each file that the models rewrite.
func Changes(models []*Model) (changes []Change) {
	ids, isListed := identities{}, map[string]bool{}
	for _, m := range models {
		for _, r := range m.Rewrites {
			if id := ids.of(r.File); !isListed[id] {
				isListed[id] = true
				changes = append(changes, Change{r, m})
			}
		}
	}
	return changes
}

// OldText returns the text of the file before the change.
func (c Change) OldText() string {
	return lists.Find(c.Model.Result.Files, func(f infer.File) bool { return f.Name == c.File }).Text
}
