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
)

// plan returns what can be written, and reports the models that disagree.
func (s *session) plan(v *survey) batch.Plan {
	for _, m := range batch.DropMisfits(v.models, s.config) {
		s.fail(fmt.Errorf("%s is left unwritten, as %s:%d would not fit its signatures: %s", m.File, m.Error.File, m.Error.Line, m.Error.Message))
	}
	plan := batch.Agree(v.models)
	for _, c := range plan.Conflicts {
		s.fail(fmt.Errorf("%s is shared by models that need different text in it, so they are left unwritten: %s",
			c.File, report.List(c.Models)))
	}
	return plan
}

// writeInPlace carries out the rewrites, and returns the models that it changed.
func (s *session) writeInPlace(v *survey) []*batch.Model {
	replace.Tidy(batch.Sources(v.models))
	plan := s.plan(v)
	var files []replace.File
	for _, c := range plan.Changes {
		if !bytes.Equal(c.Old, c.New) {
			files = append(files, replace.File{Name: c.File, Old: c.Old, New: c.New})
		}
	}
	if !s.writeFiles(v, files, replace.InPlace) {
		return nil
	}
	return plan.Models
}

// writeCopies writes the rewritten files to the output folder, each at its path below its model's root.
func (s *session) writeCopies(v *survey) error {
	var files []replace.File
	sources := map[string]batch.Change{}
	for _, c := range s.plan(v).Changes {
		root := c.Model.Root
		if slices.Contains(c.Model.Data, c.File) {
			root = filepath.Dir(c.File)
		}
		name, err := below(root, c.File)
		if err != nil {
			return err
		}
		if other, taken := sources[name]; taken {
			return fmt.Errorf("%s and %s would both be written to %s", other.File, c.File, filepath.Join(s.outputDir, name))
		}
		sources[name] = c
		files = append(files, replace.File{Name: name, New: c.New})
	}
	s.writeFiles(v, files, func(files []replace.File) error {
		return replace.Into(s.outputDir, files, batch.Sources(v.models))
	})
	return nil
}

// below returns the path of a file within root, going by their names or else by where links lead.
func below(root, file string) (string, error) {
	for _, resolve := range []func(string) (string, error){filepath.Abs, realPath} {
		dir, dirErr := resolve(root)
		name, nameErr := resolve(file)
		if relative, err := filepath.Rel(dir, name); cmp.Or(dirErr, nameErr, err) == nil && filepath.IsLocal(relative) {
			return relative, nil
		}
	}
	return "", fmt.Errorf("%s is outside %s, so it has no place in the output folder", file, root)
}

func realPath(name string) (string, error) {
	name, err := filepath.Abs(name)
	if err != nil {
		return "", err
	}
	return filepath.EvalSymlinks(name)
}

// writeFiles calls write if there are any files, and records what came of that.
func (s *session) writeFiles(v *survey, files []replace.File, write func([]replace.File) error) (ok bool) {
	if len(files) == 0 {
		return false
	}
	if err := write(files); err != nil {
		s.fail(err)
		return false
	}
	v.written = len(files)
	return true
}
