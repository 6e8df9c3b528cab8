package cli

import (
	"mzu/cli/internal/batch"
	"mzu/cli/internal/report"
	"mzu/infer"
)

func (s *session) check(paths []string) error {
	v, err := s.survey(paths, func(m *batch.Model) error {
		r, err := infer.Check(m.Name, m.Config(s.config))
		if err == nil {
			m.Result = findingsOf(r)
		}
		return err
	})
	if err != nil {
		return err
	}
	switch s.format {
	case formatJSON:
		return report.JSON(s.stdout.W, v.findings, v.failures)
	case formatSARIF:
		return report.SARIF(s.stdout.W, version, v.findings, v.failures)
	}
	s.printDiagnostics(v)
	s.printSummary(v)
	return nil
}
