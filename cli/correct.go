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

func (s *session) split(operands []string) error {
	if len(operands) != 3 {
		return wrongCall("split needs a model and two names")
	} else if isFolder(operands[0]) {
		return wrongCall("%s is a folder, but split needs one model", operands[0])
	}
	v, err := s.surveyCorrections(operands[:1], func(m *batch.Model) error {
		r, err := infer.Infer(m.Name, s.config)
		if err != nil {
			return err
		}
		if r.HasErrors() {
			m.Result = findingsOf(r)
			return nil
		}
		pair, err := lookUpAll(r.Declarations, operands[1:])
		if err != nil {
			return err
		}
		c, err := r.Split(pair[0], pair[1])
		return record(m, withoutSeverity(r, infer.Warning), c, err, fmt.Sprintf("cannot split %s from %s", operands[2], operands[1]))
	})
	if err == nil && s.status == statusOK && len(v.models[0].Rewrites) == 0 {
		s.stderr.Linef("%s and %s have different units already", operands[1], operands[2])
	}
	return err
}

// surveyCorrections calls correct for each model, and prints the diff or writes it.
func (s *session) surveyCorrections(paths []string, correct func(*batch.Model) error) (*survey, error) {
	if s.write && s.diff {
		return nil, wrongCall("--write and --diff cannot be used together")
	}
	v, err := s.survey(paths, correct)
	if err != nil {
		return nil, err
	}
	if s.printDiagnostics(v); s.write {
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
		m.Result, m.Rewrites = findingsOf(withoutSeverity(r, infer.Error)), c.Rewrites
		m.Result.Casts = c.Casts
		return nil
	}
	m.Result, err = findingsOf(r), fmt.Errorf("%s: %w", failure, err)
	if r.HasErrors() {
		m.Refusal, err = err, nil
	}
	return err
}

func withoutSeverity(r *infer.Result, severity infer.Severity) *infer.Result {
	r.Diagnostics = slices.DeleteFunc(r.Diagnostics, func(d infer.Diagnostic) bool { return d.Severity == severity })
	return r
}
