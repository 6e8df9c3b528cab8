package cli

import (
	"mzu/cli/internal/batch"
	"mzu/infer"
)

func (s *session) check(paths []string) error {
	if err := s.survey(paths, s.using(infer.Check, func(*batch.Model) error { return nil })); err != nil {
		return err
	}
	return s.conclude(nil)
}
