package infer_test

import (
	"flag"
	"hash/crc32"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
)

// Run FuzzPipeline with -fuzzminimizetime 0: otherwise nearly all the time
// goes into shortening inputs that do not fail.
func FuzzPipeline(f *testing.F) {
	for _, m := range loadModels(f) {
		if len(m.files) == 1 {
			f.Add(m.withoutFaultyLines(f).text()) // most promises are about models that have no error
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		if _, err := new(source.Set).Add(mainFile, []byte(text)); err != nil {
			t.Skip(err) // such as broken UTF-16
		}
		checkPipeline(t, single(text))
	})
}

var annotationSeed = flag.Uint64("annotations.seed", 1, "chooses the annotations that TestFewerAnnotations takes out")

var annotationPattern = regexp.MustCompile(`@!?(coord)?(\([^()]*\)|[$\w]+)`)

// TestFewerAnnotations takes some annotations out of the models of testdata,
// faulty lines included, and leaves the rest to inference. Each model has its
// own seed, so that a new one changes the draws of no other.
func TestFewerAnnotations(t *testing.T) {
	for _, m := range loadModels(t) {
		t.Run(m.main, func(t *testing.T) {
			t.Parallel()
			random := rand.New(rand.NewPCG(uint64(crc32.ChecksumIEEE([]byte(m.main))), *annotationSeed))
			p := single(annotationPattern.ReplaceAllStringFunc(m.text(), func(annotation string) string {
				if random.IntN(2) == 0 {
					return annotation
				}
				return ""
			}))
			checkPipeline(t, p.withoutFaultyLines(t))
		})
	}
}

func (p project) withoutFaultyLines(t reporter) project {
	lines := strings.SplitAfter(p.text(), "\n")
	for _, d := range p.check(t).Diagnostics {
		lines[d.Line-1] = ""
	}
	return single(strings.Join(lines, ""))
}

func TestRandomModels(t *testing.T) {
	for name, annotated := range map[string]bool{"plain": false, "annotated": true} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			rapid.Check(t, func(t *rapid.T) {
				p := single(drawModel(t, annotated))
				if r := p.check(t); slices.Contains(codesOf(r), string(diag.Syntax)) {
					t.Fatalf("%s%s", describe(r.Diagnostics), p.text())
				}
				checkPipeline(t, p)
			})
		})
	}
}

// checkPipeline checks what holds for any text at all.
func checkPipeline(t reporter, p project) {
	t.Helper()
	checked := p.check(t)
	p.askEverything(t)
	library := p
	library.config.Library = true
	library.check(t)
	if !p.hasUnitSyntax() {
		p.hasNoUnitError(t)
		if !checked.HasErrors() && p.erased(t).text() != p.text() {
			t.Fatalf("Erase changes a model that has no units:\n%s", p.text())
		}
	}
	if !checked.HasErrors() {
		p.keepsPromises(t)
	}
}

func (p project) askEverything(t reporter) {
	t.Helper()
	r := p.infer(t)
	r.Suggest()
	r.FindFixes()
	r.Mentions()
	for _, u := range r.Uses() {
		if u.Start > u.End || u.End > len(r.Files[0].Text) || u.Declaration >= len(r.Declarations) {
			t.Fatalf("the use %+v lies outside\n%s", u, p.text())
		}
	}
	if n := len(r.Declarations); n > 0 {
		r.Explain(r.Declarations[n-1])
		r.Explain(r.Declarations[0], r.Declarations[n/2])
	}
}

func (p project) hasNoUnitError(t reporter) {
	t.Helper()
	for _, p.config.Strict = range []bool{false, true} {
		for _, d := range p.check(t).Diagnostics {
			if code := diag.Code(d.Code); !code.IsWarning() && code != diag.Syntax && code != diag.Limit {
				t.Fatalf("a model without units (%s) gets the error %q:\n%s", p.mode(), d.Message, p.text())
			}
		}
	}
}
