package cli

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"

	"mzu/cli/internal/batch"
	"mzu/cli/internal/report"
	"mzu/infer"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lists"
)

// conclude prints what a survey has found, and writes its rewrites or prints their diff if a flag asks for that.
// Otherwise it calls show.
func (s *session) conclude(show func() error) (err error) {
	switch s.format {
	case formatSARIF:
		return report.SARIF(s.stdout.W, version, s.findings, s.failures)
	case formatJSON:
		s.printNotes()
		if s.write {
			s.writeInPlace()
		}
		return report.JSON(s.stdout.W, s.findings, s.failures)
	}
	s.printDiagnostics()
	s.printNotes()
	switch {
	case s.write:
		s.writeInPlace()
		s.printWritten()
	case s.diff:
		err = s.printDiffs()
	case show != nil:
		err = show()
	}
	s.printSummary()
	return err
}

func (s *session) printDiagnostics() {
	for _, r := range s.findings {
		s.stderr.Diagnostics(r)
	}
	for _, m := range s.models {
		if m.Refusal != nil {
			s.stderr.Linef("mzu: %s: %v", m.Name, m.Refusal)
		}
	}
}

func (s *session) printNotes() {
	for _, m := range s.models {
		for _, n := range m.Notes {
			s.stderr.Linef("%s:%d:%d: note: %s", n.File, n.Line, n.Column, n.Message)
		}
	}
}

// printSummary closes the text about a folder.
func (s *session) printSummary() {
	if !s.folder {
		return
	}
	count := s.count()
	summary := fmt.Sprintf("%s: %s, %s", report.Count(len(s.models), "model"),
		report.Count(count[infer.Error], "error"), report.Count(count[infer.Warning], "warning"))
	if len(s.failures) > 0 {
		summary += fmt.Sprintf(", %d not analysed", len(s.failures))
	}
	if s.write || s.outputDir != "" {
		summary += ", " + report.Count(s.written, "file") + " written"
	}
	s.stderr.Linef("%s", summary)
}

func (s *session) printDiffs() error {
	for _, c := range s.changes() {
		if err := s.stdout.Diff(filepath.ToSlash(report.Relative(c.File)), c.OldText(), c.Rewrite); err != nil {
			return err
		}
	}
	return nil
}

// printWritten tells what the modeller must know about the models just annotated.
func (s *session) printWritten() {
	if s.written == 0 {
		return
	}
	models := lists.Filter(s.models, func(m *batch.Model) bool { return len(m.Rewrites) > 0 })
	for i, r := range batch.Findings(models) {
		for _, rewrite := range models[i].Rewrites {
			s.stdout.Casts(castsIn(rewrite, r.Casts))
		}
	}
	if m := lists.Find(models, becomesInline); m != nil {
		s.stderr.Linef("note: MiniZinc cannot read inline units; solve the model with: mzu run %s", m.Name)
		s.stderr.Linef("note: --write with --style comments leaves a model that MiniZinc runs as it is")
	}
}

// castsIn returns the casts that a rewrite adds, at their lines and columns in its new text.
func castsIn(r infer.Rewrite, casts []infer.Cast) []infer.Cast {
	casts = lists.Filter(casts, func(c infer.Cast) bool { return c.File == r.File })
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
	return err == nil && syntax.Parse(file).HasInlineUnits()
}
