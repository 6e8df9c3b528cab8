package cli

import (
	"mzu/infer"
	"mzu/internal/batch"
)

func (s *session) erase(paths []string) error {
	switch {
	case s.write && s.outputDir != "":
		return wrongCall("--write and -o cannot be used together")
	case !s.write && s.outputDir == "":
		return s.printErased(paths)
	}
	v, err := s.survey(paths, s.eraseOwnFiles)
	if err != nil {
		return err
	}
	s.printDiagnostics(v)
	if s.write {
		s.writeInPlace(v)
	} else if err := s.writeCopies(v); err != nil {
		return err
	}
	s.printSummary(v)
	return nil
}

func (s *session) printErased(paths []string) error {
	if len(paths) != 1 || isFolder(paths[0]) {
		return wrongCall("erase prints one model; for a folder or several, use --write or -o DIR")
	}
	m, err := s.erased(paths[0])
	if m != nil {
		s.stdout.Source(m.Rewrites[0].New, m.Rewrites[0].Text)
	}
	return err
}

// erased returns a model with all its files erased, or nil once it has reported why it cannot.
func (s *session) erased(path string) (*batch.Model, error) {
	v, err := s.surveyOne(path, s.eraseModel)
	if err != nil {
		return nil, err
	}
	s.printDiagnostics(v)
	if s.status != statusOK {
		return nil, nil
	}
	return v.models[0], nil
}

func (s *session) eraseModel(m *batch.Model) error {
	r, err := infer.Check(m.Name, s.config)
	if err != nil {
		return err
	}
	m.Result = findingsOf(r)
	if !r.HasErrors() {
		m.Rewrites, err = r.Erase()
	}
	return err
}

func (s *session) eraseOwnFiles(m *batch.Model) error {
	err := s.eraseModel(m)
	var own []infer.Rewrite
	for i, r := range m.Rewrites {
		if m.Result.Files[i].Own {
			own = append(own, r)
		}
	}
	m.Rewrites = own
	return err
}
