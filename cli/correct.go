package cli

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"sync"

	"mzu/cli/internal/batch"
	"mzu/cli/internal/report"
	"mzu/infer"
	"mzu/internal/lang/syntax"
)

func (s *session) rename(operands []string) error {
	if len(operands) < 3 {
		return wrongCall("rename needs the old name, the new name, and a file or a folder")
	}
	old, new := operands[0], operands[1]
	if !syntax.IsPlainName(new) {
		return wrongCall("%q cannot be the name of a unit", new)
	}
	var known knownUnits
	v, err := s.surveyCorrections(operands[2:], func(m *batch.Model) error {
		r, err := infer.Check(m.Name, m.Config(s.config))
		if err != nil {
			return err
		}
		if !slices.Contains(known.add(r), old) {
			m.Result = findingsOf(withoutSeverity(r, infer.Warning))
			return nil
		}
		c, err := r.Rename(old, new)
		return record(m, withoutSeverity(r, infer.Warning), c, err, fmt.Sprintf("cannot rename %s to %s", old, new))
	}, func(results ...*infer.Result) ([]*infer.Correction, error) {
		return infer.RenameAll(old, new, results...)
	})
	if err != nil || len(v.failures) > 0 || s.status != statusOK {
		return err
	}
	return known.require(old)
}

// knownUnits gathers the names of units in models that are analysed side by side.
type knownUnits struct {
	mu    sync.Mutex
	names []string
}

// add returns the names in one more model.
func (k *knownUnits) add(r *infer.Result) []string {
	var names []string
	for _, m := range r.Mentions() {
		names = append(names, m.Unit)
	}
	names = slices.Compact(slices.Sorted(slices.Values(names)))
	k.mu.Lock()
	defer k.mu.Unlock()
	k.names = append(k.names, names...)
	return names
}

func (k *knownUnits) require(name string) error {
	switch {
	case slices.Contains(k.names, name):
		return nil
	case strings.HasPrefix(name, "$"):
		return fmt.Errorf("%s is a variable of its function, and no unit", name)
	case len(k.names) == 0:
		return fmt.Errorf("no unit is named %q; 'mzu infer --write' writes the inferred units, which can then be renamed", name)
	}
	names := slices.Compact(slices.Sorted(slices.Values(k.names)))
	return fmt.Errorf("no unit is named %q%s", name, cmp.Or(didYouMean(name, names), "; the units are "+report.List(names)))
}

func (s *session) set(operands []string) error {
	if len(operands) < 2 {
		return wrongCall("set needs a model and at least one NAME=UNIT")
	}
	var names []string
	answers := make([]infer.Answer, len(operands)-1)
	for i, operand := range operands[1:] {
		name, unit, _ := strings.Cut(operand, "=")
		if name == "" || unit == "" {
			return wrongCall("%q is not NAME=UNIT, as in ndays=day", operand)
		}
		names, answers[i].Unit = append(names, name), unit
	}
	failure := "cannot set " + strings.Join(operands[1:], " ")
	_, err := s.correctOne(operands[0], names, failure, func(r *infer.Result, asked []infer.Declaration) (*infer.Correction, error) {
		for i, d := range asked {
			answers[i].Declaration = d
		}
		return r.Set(answers...)
	})
	return err
}

func (s *session) split(operands []string) error {
	if len(operands) != 3 {
		return wrongCall("split needs a model and two names")
	}
	failure := fmt.Sprintf("cannot split %s from %s", operands[2], operands[1])
	v, err := s.correctOne(operands[0], operands[1:], failure, func(r *infer.Result, pair []infer.Declaration) (*infer.Correction, error) {
		return r.Split(pair[0], pair[1])
	})
	if err == nil && s.status == statusOK && len(v.models[0].Rewrites) == 0 {
		s.stderr.Linef("%s and %s have different units already", operands[1], operands[2])
	}
	return err
}

// correctOne corrects the named declarations of one model.
func (s *session) correctOne(path string, names []string, failure string, correct func(*infer.Result, []infer.Declaration) (*infer.Correction, error)) (*survey, error) {
	if isFolder(path) {
		return nil, wrongCall("%s is a folder, but %s needs one model", path, s.command)
	}
	return s.surveyCorrections([]string{path}, func(m *batch.Model) error {
		r, err := infer.Infer(m.Name, s.config)
		if err != nil {
			return err
		}
		if r.HasErrors() {
			m.Result = findingsOf(r)
			return nil
		}
		asked, err := lookUpAll(r.Declarations, names)
		if err != nil {
			return err
		}
		c, err := correct(r, asked)
		return record(m, withoutSeverity(r, infer.Warning), c, err, failure)
	}, nil)
}

// surveyCorrections calls correct for each model, and prints the diff or writes it.
func (s *session) surveyCorrections(paths []string, correct func(*batch.Model) error, together jointWriter) (*survey, error) {
	if s.write && s.diff {
		return nil, wrongCall("--write and --diff cannot be used together")
	}
	v, err := s.survey(paths, correct)
	if err != nil {
		return nil, err
	}
	s.reconcile(v, together)
	s.printDiagnostics(v)
	if s.printNotes(v); s.write {
		s.printWritten(s.writeInPlace(v))
	} else {
		err = s.printDiffs(v)
	}
	s.printSummary(v)
	return v, err
}

// record notes what came of correcting a model. One that has errors keeps them unless it was corrected.
func record(m *batch.Model, r *infer.Result, c *infer.Correction, err error, failure string) error {
	if err == nil {
		m.Result = findingsOf(withoutSeverity(r, infer.Error))
		adopt(m, c)
		return nil
	}
	m.Result, err = findingsOf(r), fmt.Errorf("%s: %w", failure, err)
	if r.HasErrors() {
		m.Refusal, err = err, nil
	}
	return err
}

func adopt(m *batch.Model, c *infer.Correction) {
	m.Rewrites, m.Result.Casts, m.Notes = c.Rewrites, c.Casts, c.Notes
}

func (s *session) printNotes(v *survey) {
	for _, m := range v.models {
		for _, n := range m.Notes {
			s.stderr.Linef("%s:%d:%d: note: %s", n.File, n.Line, n.Column, n.Message)
		}
	}
}

// A jointWriter changes some models that share files.
type jointWriter func(...*infer.Result) ([]*infer.Correction, error)

// reconcile writes anew, and together, the models that need different text in a
// file. If that fails, they still disagree, which the plan reports.
func (s *session) reconcile(v *survey, together jointWriter) {
	for _, group := range batch.Disagreeing(v.models) {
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

func withoutSeverity(r *infer.Result, severity infer.Severity) *infer.Result {
	r.Diagnostics = slices.DeleteFunc(r.Diagnostics, func(d infer.Diagnostic) bool { return d.Severity == severity })
	return r
}
