package cli

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"mzu/cli/internal/batch"
	"mzu/cli/internal/report"
	"mzu/infer"
	"mzu/internal/lang/syntax"
	"mzu/internal/lists"
)

func (s *session) rename(operands []string) error {
	if len(operands) < 3 {
		return wrongCall("rename needs the old name, the new name, and a file or a folder")
	}
	old, new := operands[0], operands[1]
	if !syntax.IsPlainName(new) {
		return wrongCall("%q cannot be the name of a unit", new)
	}
	err := s.survey(operands[2:], s.using(infer.Check, func(m *batch.Model) error {
		leaveOut(m.Result, infer.Warning)
		m.Units = lists.Map(m.Result.Mentions(), func(m infer.Mention) string { return m.Unit })
		if !slices.Contains(m.Units, old) {
			return nil
		}
		c, err := m.Result.Rename(old, new)
		return record(m, c, err, fmt.Sprintf("cannot rename %s to %s", old, new))
	}))
	if err != nil {
		return err
	}
	s.reconcile(func(results ...*infer.Result) ([]*infer.Correction, error) {
		return infer.RenameAll(old, new, results...)
	})
	if err := s.conclude(s.printDiffs); err != nil || s.status != statusOK {
		return err
	}
	return s.requireUnit(old)
}

// requireUnit fails unless some model mentions a unit.
func (s *session) requireUnit(name string) error {
	var names []string
	for _, m := range s.models {
		names = append(names, m.Units...)
	}
	slices.Sort(names)
	names = slices.Compact(names)
	switch {
	case slices.Contains(names, name):
		return nil
	case strings.HasPrefix(name, "$"):
		return fmt.Errorf("%s is a variable of its function, and no unit", name)
	case len(names) == 0:
		return fmt.Errorf("no unit is named %q; 'mzu infer --write' writes the inferred units, which can then be renamed", name)
	}
	return fmt.Errorf("no unit is named %q%s", name, cmp.Or(didYouMean(name, names), "; the units are "+report.List(names)))
}

func (s *session) set(operands []string) error {
	if len(operands) < 2 {
		return wrongCall("set needs a model and at least one NAME=UNIT")
	}
	names := make([]string, len(operands)-1)
	answers := make([]infer.Answer, len(operands)-1)
	for i, operand := range operands[1:] {
		name, unit, _ := strings.Cut(operand, "=")
		if name == "" || unit == "" {
			return wrongCall("%q is not NAME=UNIT, as in ndays=day", operand)
		}
		names[i], answers[i].Unit = name, unit
	}
	failure := "cannot set " + strings.Join(operands[1:], " ")
	return s.correctOne(operands[0], names, failure, func(r *infer.Result, asked []infer.Declaration) (*infer.Correction, error) {
		for i, d := range asked {
			answers[i].Declaration = d
		}
		return r.Set(answers...)
	})
}

func (s *session) split(operands []string) error {
	if len(operands) != 3 {
		return wrongCall("split needs a model and two names")
	}
	failure := fmt.Sprintf("cannot split %s from %s", operands[2], operands[1])
	err := s.correctOne(operands[0], operands[1:], failure, func(r *infer.Result, pair []infer.Declaration) (*infer.Correction, error) {
		return r.Split(pair[0], pair[1])
	})
	if err == nil && s.status == statusOK && len(s.models[0].Rewrites) == 0 {
		s.stderr.Linef("%s and %s have different units already", operands[1], operands[2])
	}
	return err
}

// A corrector corrects some declarations of a result.
type corrector func(*infer.Result, []infer.Declaration) (*infer.Correction, error)

// correctOne corrects the named declarations of one model.
func (s *session) correctOne(path string, names []string, failure string, correct corrector) error {
	err := s.surveyOne(path, s.using(infer.Infer, func(m *batch.Model) error {
		if m.Result.HasErrors() {
			return nil
		}
		leaveOut(m.Result, infer.Warning)
		asked, err := lookUpAll(m.Result.Declarations, names)
		if err != nil {
			return err
		}
		c, err := correct(m.Result, asked)
		return record(m, c, err, failure)
	}))
	if err != nil {
		return err
	}
	return s.conclude(s.printDiffs)
}

// record notes what came of correcting a model. One that has errors keeps them unless it was corrected.
func record(m *batch.Model, c *infer.Correction, err error, failure string) error {
	switch {
	case err == nil:
		leaveOut(m.Result, infer.Error)
		adopt(m, c)
	case m.Result.HasErrors():
		m.Refusal = fmt.Errorf("%s: %w", failure, err)
	default:
		return fmt.Errorf("%s: %w", failure, err)
	}
	return nil
}

func adopt(m *batch.Model, c *infer.Correction) {
	m.Rewrites, m.Result.Casts, m.Notes = c.Rewrites, c.Casts, c.Notes
}

func leaveOut(r *infer.Result, severity infer.Severity) {
	r.Diagnostics = slices.DeleteFunc(r.Diagnostics, func(d infer.Diagnostic) bool { return d.Severity == severity })
}

// reconcile writes anew, and together, the models that need different text in a
// file. If that fails, they still disagree, and are left unwritten.
func (s *session) reconcile(together func(...*infer.Result) ([]*infer.Correction, error)) {
	for _, group := range batch.Disagreeing(s.models) {
		var results []*infer.Result
		for _, m := range group {
			if r, err := infer.Infer(m.Name, m.Config(s.config)); err == nil {
				results = append(results, r)
			}
		}
		if corrections, err := together(results...); err == nil && len(corrections) == len(group) {
			for i, c := range corrections {
				adopt(group[i], c)
			}
		}
	}
}
