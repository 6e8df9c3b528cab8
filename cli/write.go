package cli

import (
	"bytes"
	"cmp"
	"fmt"
	"path/filepath"
	"slices"

	"mzu/cli/internal/batch"
	"mzu/cli/internal/replace"
	"mzu/cli/internal/report"
	"mzu/infer"
	"mzu/internal/lang/source"
)

// changes returns what can be written, and reports what must be left unwritten.
func (s *session) changes() []batch.Change {
	batch.DropMisfits(s.models, s.config, func(file string, d infer.Diagnostic) {
		s.fail(fmt.Errorf("%s is left unwritten, as %s:%d would not fit its signatures: %s", file, d.File, d.Line, d.Message))
	})
	batch.DropConflicts(s.models, func(file string, models []string) {
		s.fail(fmt.Errorf("%s is shared by models that need different text in it, so they are left unwritten: %s", file, report.List(models)))
	})
	return batch.Changes(s.models)
}

// writeInPlace carries out the rewrites.
func (s *session) writeInPlace() {
	replace.Tidy(batch.Sources(s.models))
	var files []replace.File
	for _, c := range s.changes() {
		if !bytes.Equal(c.Old, c.New) {
			files = append(files, replace.File{Name: c.File, Old: c.Old, New: c.New})
		}
	}
	s.writeFiles(files, replace.InPlace)
}

// writeCopies writes the rewritten files to the output folder, each at its path below its model's root.
func (s *session) writeCopies() error {
	var files []replace.File
	sources := map[string]string{}
	for _, c := range s.changes() {
		root := c.Model.Root
		if slices.Contains(c.Model.Data, c.File) {
			root = filepath.Dir(c.File)
		}
		name, err := below(root, c.File)
		if err != nil {
			return err
		}
		if other, taken := sources[name]; taken {
			return fmt.Errorf("%s and %s would both be written to %s", other, c.File, filepath.Join(s.outputDir, name))
		}
		sources[name] = c.File
		files = append(files, replace.File{Name: name, New: c.New})
	}
	s.writeFiles(files, func(files []replace.File) error { return replace.Into(s.outputDir, files, batch.Sources(s.models)) })
	return nil
}

// below returns the path of a file within root, going by their names or else by where links lead.
func below(root, file string) (string, error) {
	dir, dirErr := filepath.Abs(root)
	name, nameErr := filepath.Abs(file)
	for _, pair := range [][2]string{{dir, name}, {source.RealPath(root), source.RealPath(file)}} {
		if relative, err := filepath.Rel(pair[0], pair[1]); cmp.Or(dirErr, nameErr, err) == nil && filepath.IsLocal(relative) {
			return relative, nil
		}
	}
	return "", fmt.Errorf("%s is outside %s, so it has no place in the output folder", file, root)
}

// writeFiles calls write if there are any files, and records what came of that.
func (s *session) writeFiles(files []replace.File, write func([]replace.File) error) {
	if len(files) == 0 {
		return
	}
	if err := write(files); err != nil {
		s.fail(err)
		return
	}
	s.written = len(files)
}
