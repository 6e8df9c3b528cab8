package cli

import (
	"mzu/cli/internal/batch"
	"mzu/cli/internal/page"
	"mzu/infer"
)

func (s *session) infer(paths []string) error {
	s.diff = s.diff || s.cast && !s.write && s.format == formatText
	if err := s.survey(paths, s.using(infer.Infer, s.annotate)); err != nil {
		return err
	}
	if !s.cast {
		s.reconcile(infer.AnnotateAll)
	}
	return s.conclude(s.printUnits)
}

func (s *session) annotate(m *batch.Model) error {
	r := m.Result
	if s.cast && r.HasErrors() {
		c, err := r.AnnotateWithCasts()
		return record(m, c, err, "cannot cast its mismatches")
	}
	if !s.write && !s.diff {
		return nil
	}
	c, err := infer.AnnotateAll(r)
	// A model with errors is written only if they are those of a strict check alone.
	if err == nil && (!r.HasErrors() || len(c[0].Rewrites)+len(c[0].Notes) > 0) {
		leaveOut(r, infer.Error)
		adopt(m, c[0])
	}
	return err
}

// printUnits prints the page, or else a table for each model but those with errors, whose units are guesses.
func (s *session) printUnits() error {
	var results []*infer.Result
	for _, m := range s.models {
		if m.Err == nil && (s.format == formatHTML || !m.Result.HasErrors()) {
			results = append(results, m.Result)
		}
	}
	if s.format == formatHTML && results != nil {
		return page.Write(s.stdout.W, results)
	}
	for i, r := range results {
		if i > 0 {
			s.stdout.Linef("")
		}
		s.stdout.Table(r)
		s.stdout.Casts(r.Casts)
	}
	return nil
}
