package cli

import (
	"fmt"
	"os"
	"slices"
	"strings"

	"mzu/cli/internal/batch"
	"mzu/infer"
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lists"
)

func (s *session) erase(paths []string) error {
	if !s.write && s.outputDir == "" {
		return s.printErased(paths)
	}
	if err := s.survey(paths, s.using(infer.Check, s.eraseModel)); err != nil {
		return err
	}
	s.printDiagnostics()
	for _, m := range s.models {
		if len(m.Rewrites) > 0 {
			s.leaveLibraries(m)
		}
	}
	if s.write {
		s.writeInPlace()
	} else if err := s.writeCopies(); err != nil {
		return err
	}
	s.printSummary()
	return nil
}

func (s *session) eraseModel(m *batch.Model) (err error) {
	if m.Result.HasErrors() {
		return nil
	}
	if m.Rewrites, err = m.Result.Erase(); err != nil || s.write {
		return err
	}
	for _, name := range m.Data {
		if rewriteOf(m, name).File == "" { // it is plain already
			content, err := os.ReadFile(name)
			if err != nil {
				return err
			}
			m.Rewrites = append(m.Rewrites, infer.Rewrite{File: name, Old: content, New: content, Text: string(content)})
		}
	}
	return nil
}

func rewriteOf(m *batch.Model, file string) infer.Rewrite {
	return lists.Find(m.Rewrites, func(r infer.Rewrite) bool { return source.RealPath(r.File) == source.RealPath(file) })
}

// printErased prints a model's own file or, if one is named with it, a data file.
func (s *session) printErased(paths []string) error {
	withData := len(paths) == 2 && batch.IsData(paths[0]) != batch.IsData(paths[1])
	if len(paths) != 1 && !withData || slices.ContainsFunc(paths, batch.IsFolder) {
		return wrongCall("erase prints one model, or one data file of a model; for a folder or several, use --write or -o DIR")
	}
	erase := s.using(infer.Check, s.eraseModel)
	if err := s.survey(paths, erase); err != nil {
		return err
	}
	s.printDiagnostics()
	if s.status != statusOK {
		return nil
	}
	m := s.models[0]
	printed := m.Rewrites[0]
	if withData {
		alone := &batch.Model{Name: m.Name}
		alone.Try(erase)
		if len(alone.Rewrites) == 0 || !slices.EqualFunc(alone.Rewrites, m.Rewrites[:len(alone.Rewrites)], sameText) {
			return fmt.Errorf("%s changes how %s is erased, so erase the two together with -o DIR", m.Data[0], m.Name)
		}
		printed = rewriteOf(m, m.Data[0])
	} else {
		for _, r := range lists.Filter(m.Rewrites[1:], converts) {
			s.stderr.Linef("mzu: warning: %s needs conversions too, and is not printed", r.File)
		}
	}
	s.stdout.Source(printed.New, printed.Text)
	return nil
}

func sameText(a, b infer.Rewrite) bool { return a.Text == b.Text }

// leaveLibraries takes out of a model's rewrites the files that are not its
// own, and tells of those that MiniZinc cannot use as they are.
func (s *session) leaveLibraries(m *batch.Model) {
	const advice = "solve with mzu run, or move the file into the model's folder tree and out of any -I folder"
	var own []infer.Rewrite
	sound := true
	for i, r := range m.Rewrites {
		switch {
		case slices.Contains(m.Data, r.File) || m.Result.Files[i].Own:
			own = append(own, r)
		case hasInlineUnits(m.Result.Files[i].Text):
			s.stderr.Linef("mzu: warning: %s is a library's file, so it keeps its units and is not converted; %s", r.File, advice)
		case converts(r):
			sound = false // MiniZinc would read it, and compute wrong numbers
			s.fail(fmt.Errorf("%s is not written: it needs conversions in %s, which is a library's file; %s", m.Name, r.File, advice))
		}
	}
	m.Rewrites = own
	if !sound {
		m.Rewrites = nil
	}
	if dirs := s.config.IncludeDirs; len(dirs) > 0 {
		loaded, _ := model.Load(m.Name, model.Options{IncludeDirs: dirs})
		for _, name := range loaded.Overrides(dirs) {
			s.stderr.Linef("mzu: warning: %s replaces a file of the standard library, and keeps its units; solve with mzu run", name)
		}
	}
}

// converts reports whether erasing a file does more than remove text.
func converts(r infer.Rewrite) bool {
	return slices.ContainsFunc(r.Edits, func(e infer.Edit) bool { return strings.TrimSpace(e.Text) != "" })
}
