package infer_test

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"mzu/infer"
)

// drawWritten returns a random model without errors, with its units written in either style.
func drawWritten(t *rapid.T) project {
	p := single(drawModel(t, rapid.Bool().Draw(t, "annotated")))
	if p.check(t).HasErrors() {
		t.Skip("the model has errors")
	}
	p.config.Style = rapid.SampledFrom([]infer.Style{infer.Inline, infer.Comments}).Draw(t, "style")
	p.config.All = rapid.Bool().Draw(t, "all")
	rewrites, err := p.infer(t).Annotate()
	if err != nil {
		t.Fatal(err)
	}
	p = p.with(rewrites)
	p.config = infer.Config{}
	if rapid.Bool().Draw(t, "saved on Windows") {
		p = single("\ufeff" + strings.ReplaceAll(p.text(), "\n", "\r\n"))
	}
	return p
}

// erasesAlike returns the corrected project, which must pass Check, erase as p does and lack no unit.
func (p project) erasesAlike(t reporter, c *infer.Correction) project {
	t.Helper()
	corrected := p.with(c.Rewrites)
	if got, want := corrected.erased(t), p.erased(t); !maps.Equal(got.files, want.files) {
		t.Fatalf("\n%s\nbecomes\n%s\nand erases to\n%s", p.text(), corrected.text(), got.text())
	}
	if more := corrected.annotate(t); len(more) > 0 {
		t.Fatalf("\n%s\nbecomes\n%s\nto which Annotate adds\n%s", p.text(), corrected.text(), more[0].Text)
	}
	return corrected
}

func unitNames(r *infer.Result) []string {
	var names []string
	for _, m := range r.Mentions() {
		if m.Unit != "TASK" {
			names = append(names, m.Unit)
		}
	}
	return slices.Compact(slices.Sorted(slices.Values(names)))
}

func TestRenameKeepsErasure(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		p := drawWritten(t)
		r := p.check(t)
		names := unitNames(r)
		if len(names) == 0 {
			return
		}
		old := rapid.SampledFrom(names).Draw(t, "old")
		for _, new := range append(names, "fresh", "x", "week", "euro", "TASK") {
			c, err := r.Rename(old, new)
			switch {
			case err != nil && (new == "fresh" || !strings.Contains(p.text(), "units.mzn")):
				t.Fatalf("renaming %s to %s: %v\n%s", old, new, err, p.text())
			case err != nil && !strings.HasPrefix(err.Error(), mainFile+":"):
				t.Fatalf("renaming %s to %s is refused with no place: %v\n%s", old, new, err, p.text())
			case err == nil:
				p.erasesAlike(t, c)
			}
		}
	})
}

func globalsOf(r *infer.Result) []infer.Declaration {
	return slices.DeleteFunc(slices.Clone(r.Declarations), func(d infer.Declaration) bool { return d.Scope != infer.ScopeModel })
}

// answersFor returns the answers that give some declarations a unit, by name.
func answersFor(r *infer.Result, units map[string]string) (answers []infer.Answer) {
	for _, d := range globalsOf(r) {
		if unit, ok := units[d.Name]; ok {
			answers = append(answers, infer.Answer{Declaration: d, Unit: unit})
		}
	}
	return answers
}

func TestSetKeepsErasureAndIsIdempotent(t *testing.T) {
	t.Parallel()
	var made, refused int
	someUnit := rapid.SampledFrom([]string{"crate", "slot", "coord(slot)", "delta(slot)", "extent(slot)", "euro", "euro/crate", "TASK", "1"})
	rapid.Check(t, func(t *rapid.T) {
		p := single(drawModel(t, false))
		if rapid.Bool().Draw(t, "written") {
			p = drawWritten(t)
		}
		r, units := p.infer(t), make(map[string]string)
		for _, d := range globalsOf(r) {
			if len(units) < 3 && rapid.Bool().Draw(t, d.Name) {
				units[d.Name] = someUnit.Draw(t, "unit")
			}
		}
		c, err := r.Set(answersFor(r, units)...)
		if err != nil {
			if refused++; !strings.HasPrefix(err.Error(), mainFile+":") {
				t.Fatalf("%v is refused with no place: %v\n%s", units, err, p.text())
			}
			return
		}
		made++
		set := p.erasesAlike(t, c)
		r = set.infer(t)
		for _, a := range answersFor(r, units) {
			if want := strings.TrimSuffix(kindPattern.ReplaceAllString(a.Unit, ""), ")"); !a.Declaration.Fine && !strings.Contains(a.Declaration.Unit, want) {
				t.Fatalf("after %v, %s has the unit %s in\n%s", units, a.Declaration.Name, a.Declaration.Unit, set.text())
			}
		}
		if again, err := r.Set(answersFor(r, units)...); err != nil {
			t.Fatalf("a second Set of %v fails for\n%s: %v", units, set.text(), err)
		} else if len(again.Rewrites) > 0 {
			t.Fatalf("a second Set of %v changes\n%s\nto\n%s", units, set.text(), again.Rewrites[0].Text)
		}
	})
	if refused*20 > made {
		t.Errorf("%d calls are refused, and only %d made", refused, made)
	}
}

var kindPattern = regexp.MustCompile(`^\w+\(`)

// TestWriteIsNeverRefused writes twice with any flags, so that the second time the model has mzu's own units.
func TestWriteIsNeverRefused(t *testing.T) {
	t.Parallel()
	var written, noted int
	rapid.Check(t, func(t *rapid.T) {
		p := single(drawModel(t, rapid.Bool().Draw(t, "annotated")))
		if p.check(t).HasErrors() {
			t.Skip("the model has errors")
		}
		plain := p.erased(t)
		for range 2 {
			p.config = infer.Config{
				Style:   rapid.SampledFrom([]infer.Style{infer.Inline, infer.Comments}).Draw(t, "style"),
				All:     rapid.Bool().Draw(t, "all"),
				Strict:  rapid.IntRange(0, 3).Draw(t, "strict") == 0,
				Without: rapid.SliceOfN(rapid.SampledFrom([]infer.Detail{infer.Coordinates, infer.FineCounts, infer.IndexSets}), 0, 2).Draw(t, "without"),
			}
			c, err := infer.AnnotateAll(p.infer(t))
			if err != nil {
				t.Fatalf("%+v: %v\n%s", p.config, err, p.text())
			}
			before := p.text()
			if p, written = p.with(c[0].Rewrites), written+1; len(c[0].Notes) > 0 {
				noted++
			}
			if again, _ := infer.AnnotateAll(p.infer(t)); len(again[0].Rewrites) > 0 {
				t.Fatalf("with %+v,\n%s\nbecomes\n%s\nand then\n%s", p.config, before, p.text(), again[0].Rewrites[0].Text)
			}
			if p.config.Strict = false; p.erased(t).text() != plain.text() {
				t.Fatalf("%s\nerases to\n%s", p.text(), p.erased(t).text())
			}
		}
	})
	if noted*20 > written {
		t.Errorf("%d of %d writes leave something open", noted, written)
	}
}

func TestSplitKeepsErasure(t *testing.T) {
	t.Parallel()
	var made, refused int
	rapid.Check(t, func(t *rapid.T) {
		p := single(drawModel(t, false))
		if rapid.Bool().Draw(t, "written") {
			p = drawWritten(t)
		}
		r := p.infer(t)
		globals := globalsOf(r)
		for i := 1; i < len(globals); i++ {
			a, b := globals[i-1], globals[i]
			if !maps.Equal(a.Exponents, b.Exponents) {
				continue
			}
			c, err := r.Split(a, b)
			if err != nil {
				refused++
				continue
			}
			made++
			split := p.erasesAlike(t, c)
			units := make(map[string]string)
			for _, d := range split.infer(t).Declarations {
				if d.Scope == infer.ScopeModel {
					units[d.Name] = d.Unit
				}
			}
			if units[a.Name] == units[b.Name] {
				t.Fatalf("%s and %s both have the unit %s in\n%s", a.Name, b.Name, units[a.Name], split.text())
			}
		}
	})
	if refused*4 > made {
		t.Errorf("%d splits are refused, and only %d made", refused, made)
	}
}

var inlineUnit = regexp.MustCompile(`@(coord\(\w+\)|\w+)|include "units.mzn";\n`)

// drawOneScale returns a random model that may have errors, and its text without units.
func drawOneScale(t *rapid.T) (p project, plain string) {
	text := strings.ReplaceAll(drawModel(t, true), "@hour", "@euro")
	return single(text), inlineUnit.ReplaceAllString(text, "")
}

func TestCastsKeepErasure(t *testing.T) {
	t.Parallel()
	var made, refused int
	rapid.Check(t, func(t *rapid.T) {
		p, plain := drawOneScale(t)
		r := p.infer(t)
		if !r.HasErrors() {
			return
		}
		c, err := r.AnnotateWithCasts()
		if err != nil {
			refused++
			return
		}
		made++
		cast := p.with(c.Rewrites)
		if got := cast.erased(t).text(); got != plain || len(c.Casts) == 0 {
			t.Fatalf("with %d casts,\n%s\nerases to\n%s\nwant\n%s", len(c.Casts), cast.text(), got, plain)
		}
		if again := cast.annotate(t); len(again) > 0 {
			t.Fatalf("Annotate changes\n%s\nto\n%s", cast.text(), again[0].Text)
		}
	})
	if refused*4 > made {
		t.Errorf("%d models are refused, and only %d cast", refused, made)
	}
}

func TestFixesRemoveAnErrorAndAddNone(t *testing.T) {
	t.Parallel()
	countErrors := func(r *infer.Result) int {
		return len(slices.DeleteFunc(slices.Clone(r.Diagnostics), func(d infer.Diagnostic) bool { return d.Severity != infer.Error }))
	}
	rapid.Check(t, func(t *rapid.T) {
		p := single(drawModel(t, true))
		r := p.check(t)
		r.FindFixes()
		for _, d := range r.Diagnostics {
			most := countErrors(r)
			if d.Severity == infer.Error {
				most--
			}
			for _, f := range d.Fixes {
				fixed := single(applyFix(p.text(), f))
				if after := fixed.check(t); countErrors(after) > most {
					t.Fatalf("%q turns\n%s%s\ninto\n%s%s", f.Title, p.text(), describe(r.Diagnostics), fixed.text(), describe(after.Diagnostics))
				}
			}
		}
	})
}

func applyFix(text string, f infer.Fix) string {
	for _, e := range slices.Backward(f.Edits) {
		text = text[:e.Start] + e.Text + text[e.End:]
	}
	return text
}

func TestAStrictWriteAddsNoWarning(t *testing.T) {
	p := single(`include "units.mzn";
		function int: in_minutes(int: hours) = hours * 60;
		int: shift;
		int@minute: span = in_minutes(shift);`)
	p.config.Strict = true
	all, err := infer.AnnotateAll(p.infer(t))
	if err != nil || len(all[0].Notes) != 2 || !strings.Contains(all[0].Notes[1].Message, "no annotation makes this pass a strict check") {
		t.Fatalf("got %v, with the notes %v", err, all[0].Notes)
	}
	p.config.Strict = false
	if written := p.with(all[0].Rewrites); !strings.Contains(written.text(), "int: shift") || written.check(t).Diagnostics != nil {
		t.Errorf("got\n%s", written.text())
	}
}
