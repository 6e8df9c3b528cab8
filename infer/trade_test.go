package infer_test

// The models of testdata/trades are written as people of the trade give their
// figures. Each has a plain version that was converted without mzu.

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"mzu/infer"
	"mzu/internal/mzntest"
)

func eachTrade(t *testing.T, test func(t *testing.T, model, plain string)) {
	for _, name := range []string{"brewery", "irrigation"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			var texts []string
			for _, folder := range []string{"", "plain/"} {
				text, err := os.ReadFile("../testdata/trades/" + folder + name + ".mzn")
				if err != nil {
					t.Fatal(err)
				}
				texts = append(texts, string(text))
			}
			test(t, texts[0], texts[1])
		})
	}
}

func TestTradesAgreeWithTheirPlainVersions(t *testing.T) {
	eachTrade(t, func(t *testing.T, model, plain string) {
		if got, want := mzntest.Solve(t, single(model).erased(t).text()), mzntest.Solve(t, plain); got != want {
			t.Errorf("got\n%s\nwant\n%s", got, want)
		}
	})
}

// inputPattern matches the unit and the name of a declaration that is given plain numbers.
var inputPattern = regexp.MustCompile(`(@\w+|@\(\S+\)): (\w+)(?:;| = [\d\[][^|;]*;)`)

// Without its unit, an input is named, gets that unit as a fix, is suggested, and stays unwritten.
func TestTradesAskForTheUnitOfEachInput(t *testing.T) {
	eachTrade(t, func(t *testing.T, model, _ string) {
		for _, at := range inputPattern.FindAllStringSubmatchIndex(model, -1) {
			unit, name, without := model[at[2]:at[3]], model[at[4]:at[5]], single(model[:at[2]]+model[at[3]:])
			if slices.ContainsFunc(unitNamePattern.FindAllString(unit, -1), func(scale string) bool {
				return !regexp.MustCompile(`[@(/*]` + scale + `\b`).MatchString(without.text())
			}) {
				continue // nothing else in the model speaks of that scale
			}
			r := without.infer(t)
			i := slices.IndexFunc(r.Diagnostics, func(d infer.Diagnostic) bool { return without.text()[d.Start:d.End] == name })
			if i < 0 {
				if r.HasErrors() || without.erased(t).text() != single(model).erased(t).text() {
					t.Errorf("without %s, %s is not named:\n%s", unit, name, describe(r.Diagnostics))
				}
				continue
			}
			if !slices.ContainsFunc(r.Suggest(), func(s infer.Suggestion) bool { return s.Declaration.Name == name }) {
				t.Errorf("without %s, %s is not suggested", unit, name)
			}
			if r.FindFixes(r.Diagnostics[i]); !slices.ContainsFunc(r.Diagnostics[i].Fixes, func(f infer.Fix) bool { return f.Edits[0].Text == unit }) {
				t.Errorf("%s is not among the fixes for %s: %v", unit, name, r.Diagnostics[i].Fixes)
			}
			if line := r.Diagnostics[i].Line - 1; !r.HasErrors() && strings.Contains(strings.Split(without.with(without.annotate(t)).text(), "\n")[line], "@") {
				t.Errorf("a guessed unit is written for %s", name)
			}
		}
	})
}
