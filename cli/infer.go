package cli

import (
	"cmp"
	"path/filepath"
	"slices"

	"mzu/cli/internal/batch"
	"mzu/cli/internal/page"
	"mzu/cli/internal/report"
	"mzu/infer"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

func (s *session) infer(paths []string) error {
	s.diff = s.diff || s.cast && !s.write && s.format == formatText
	switch {
	case s.write && s.diff:
		return wrongCall("--write and --diff cannot be used together")
	case s.diff && s.format != formatText:
		return wrongCall("--diff and --format %s cannot be used together", s.format)
	case s.config.Strict && slices.ContainsFunc(s.config.Without, func(d infer.Detail) bool { return d != infer.FineCounts }):
		return wrongCall("--strict writes all that a strict check needs, so --without can leave out only fine")
	case s.cast && s.format == formatHTML:
		return wrongCall("--cast and --format html cannot be used together")
	case s.write && s.format == formatHTML:
		return wrongCall("--write and --format html cannot be used together")
	}
	v, err := s.survey(paths, s.inferModel)
	if err != nil {
		return err
	}
	if !s.cast {
		s.reconcile(v, infer.AnnotateAll)
	}
	if s.format == formatJSON {
		if s.printNotes(v); s.write {
			s.writeInPlace(v)
		}
		return report.JSON(s.stdout.W, v.findings, v.failures)
	}
	s.printDiagnostics(v)
	s.printNotes(v)
	switch {
	case s.write:
		s.printWritten(s.writeInPlace(v))
	case s.format == formatHTML:
		err = s.printPage(v)
	case s.diff:
		err = s.printDiffs(v)
	default:
		s.printTables(v)
	}
	s.printSummary(v)
	return err
}

func (s *session) inferModel(m *batch.Model) error {
	r, err := infer.Infer(m.Name, m.Config(s.config))
	if err != nil {
		return err
	}
	if s.cast && r.HasErrors() {
		c, err := r.AnnotateWithCasts()
		return record(m, r, c, err, "cannot cast its mismatches")
	}
	if m.Result = findingsOf(r); s.format == formatHTML {
		m.Result = r // the page asks it for more
	}
	if !s.write && !s.diff {
		return nil
	}
	c, err := infer.AnnotateAll(r)
	// A model with errors is written only if they are those of a strict check alone.
	if err == nil && (!r.HasErrors() || len(c[0].Rewrites)+len(c[0].Notes) > 0) {
		withoutSeverity(m.Result, infer.Error)
		adopt(m, c[0])
	}
	return err
}

// printTables leaves out a model with errors, whose units are guesses.
func (s *session) printTables(v *survey) {
	gap := false
	for _, m := range v.models {
		if m.Err != nil || m.Result.HasErrors() {
			continue
		}
		if gap {
			s.stdout.Linef("")
		}
		gap = true
		s.stdout.Table(m.Result)
		s.stdout.Casts(m.Result.Casts)
	}
}

func (s *session) printPage(v *survey) error {
	var results []*infer.Result
	for _, m := range v.models {
		if m.Err == nil {
			results = append(results, m.Result)
		}
	}
	if len(results) == 0 {
		return nil
	}
	return page.Write(s.stdout.W, results)
}

func (s *session) printDiffs(v *survey) error {
	for _, c := range s.plan(v).Changes {
		if err := s.stdout.Diff(filepath.ToSlash(report.Relative(c.File)), c.OldText(), c.Rewrite); err != nil {
			return err
		}
	}
	return nil
}

// printWritten tells what the modeller must know about the models just annotated.
func (s *session) printWritten(models []*batch.Model) {
	for i, r := range batch.Findings(models) {
		for _, rewrite := range models[i].Rewrites {
			s.stdout.Casts(castsIn(rewrite, r.Casts))
		}
	}
	if i := slices.IndexFunc(models, becomesInline); i >= 0 {
		s.stderr.Linef("note: MiniZinc cannot read inline units; solve the model with: mzu run %s", models[i].Name)
		s.stderr.Linef("note: --write with --style comments leaves a model that MiniZinc runs as it is")
	}
}

// castsIn returns the casts that a rewrite adds, at their lines and columns in its new text.
func castsIn(r infer.Rewrite, casts []infer.Cast) []infer.Cast {
	casts = slices.DeleteFunc(slices.Clone(casts), func(c infer.Cast) bool { return c.File != r.File })
	if len(casts) == 0 {
		return nil
	}
	file, err := new(source.Set).Add(r.File, []byte(r.Text))
	if err != nil {
		return casts
	}
	slices.SortStableFunc(casts, func(a, b infer.Cast) int { return cmp.Compare(a.Start, b.Start) })
	edits, shift := r.Edits, 0
	for i := range casts {
		c := &casts[i]
		for ; len(edits) > 0 && edits[0].End <= c.Start; edits = edits[1:] {
			shift += len(edits[0].Text) - (edits[0].End - edits[0].Start)
		}
		c.Line, c.Column = file.Position(file.Base + source.Pos(c.Start+shift))
	}
	return casts
}

// becomesInline reports whether MiniZinc could read a model before its rewrites, and no longer can.
func becomesInline(m *batch.Model) bool {
	return slices.ContainsFunc(m.Rewrites, func(r infer.Rewrite) bool { return hasInlineUnits(r.Text) }) &&
		!slices.ContainsFunc(m.Result.Files, func(f infer.File) bool { return hasInlineUnits(f.Text) })
}

func hasInlineUnits(text string) bool {
	file, err := new(source.Set).Add("", []byte(text))
	return err == nil && slices.ContainsFunc(syntax.Parse(file).Marks, func(m syntax.Mark) bool { return !m.Comment })
}
