package infer_test

import (
	"fmt"
	"io/fs"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"mzu/infer"
)

// A reporter is the part of testing.T that rapid.T also has.
type reporter interface {
	Helper()
	Errorf(format string, args ...any)
	Fatalf(format string, args ...any)
}

// A project is a model whose files are held in memory.
type project struct {
	main   string
	files  map[string]string // by name, with slashes
	config infer.Config
}

const (
	mainFile  = "model.mzn"
	withUnits = "include \"units.mzn\";\n"
)

func single(text string) project {
	return project{main: mainFile, files: map[string]string{mainFile: text}}
}

func (p project) text() string { return p.files[p.main] }

func (p project) readFile(name string) ([]byte, error) {
	text, ok := p.files[filepath.ToSlash(name)]
	if !ok {
		return nil, fs.ErrNotExist
	}
	return []byte(text), nil
}

func (p project) run(t reporter, analyse func(string, infer.Config) (*infer.Result, error)) *infer.Result {
	t.Helper()
	p.config.ReadFile = p.readFile
	r, err := analyse(p.main, p.config)
	if err != nil {
		t.Fatalf("%v", err)
	}
	return r
}

func (p project) check(t reporter) *infer.Result { t.Helper(); return p.run(t, infer.Check) }
func (p project) infer(t reporter) *infer.Result { t.Helper(); return p.run(t, infer.Infer) }

// with returns the project as it is once the rewrites are saved.
func (p project) with(rewrites []infer.Rewrite) project {
	p.files = maps.Clone(p.files)
	for _, r := range rewrites {
		p.files[filepath.ToSlash(r.File)] = string(r.New)
	}
	return p
}

func (p project) annotate(t reporter, only ...infer.Declaration) []infer.Rewrite {
	t.Helper()
	r := p.infer(t)
	rewrites, err := r.Annotate(only...)
	if err != nil {
		t.Fatalf("Annotate (%s): %v\n%s%s", p.mode(), err, describe(r.Diagnostics), p.text())
	}
	return rewrites
}

// erased returns the project as plain MiniZinc. It fails the test if Check finds an error.
func (p project) erased(t reporter) project {
	t.Helper()
	r := p.check(t)
	rewrites, err := r.Erase()
	if err != nil {
		t.Fatalf("Erase (%s): %v\n%s%s", p.mode(), err, describe(r.Diagnostics), p.text())
	}
	return p.with(rewrites)
}

func (p project) mode() string {
	return fmt.Sprintf("style %q, strict %t", p.config.Style, p.config.Strict)
}

// keepsPromises checks, for a model without errors, what Annotate promises in
// each style and mode.
func (p project) keepsPromises(t reporter) {
	t.Helper()
	plain := p.erased(t)
	for _, p.config.Strict = range []bool{false, true} {
		if p.config.Strict && p.hasUnitSyntax() && p.needsLooserRule(t) {
			return
		}
		for _, p.config.Style = range []infer.Style{infer.Inline, infer.Comments} {
			p.roundTrip(t, plain)
		}
	}
}

// needsLooserRule reports whether the paper's rules cannot read the model as a plain check does,
// or need a unit that would bring a warning of a missing factor, which writing never adds.
func (p project) needsLooserRule(t reporter) bool {
	r := p.infer(t)
	all, _ := infer.AnnotateAll(r)
	isExcuse := func(n infer.Note) bool {
		_, warning, _ := strings.Cut(n.Message, "this would get a warning: ")
		return strings.Contains(n.Message, "for a strict check") || strings.Contains(warning, "the factor")
	}
	return r.HasErrors() || slices.Contains(codesOf(r), "unchecked-scale") || slices.ContainsFunc(all[0].Notes, isExcuse)
}

func (p project) roundTrip(t reporter, plain project) {
	t.Helper()
	rewrites := p.annotate(t)
	for _, r := range rewrites {
		if slices.ContainsFunc(r.Edits, func(e infer.Edit) bool { return e.Start != e.End }) || !isSubsequence(r.Old, r.New) {
			t.Fatalf("Annotate (%s) does more than insert:\n%s\nbecomes\n%s", p.mode(), r.Old, r.New)
		}
	}
	written := p.with(rewrites)
	if got := written.erased(t); !maps.Equal(got.files, plain.files) {
		t.Fatalf("annotated (%s):\n%s\nerases to\n%q\nwant\n%q", p.mode(), written.text(), got.files, plain.files)
	}
	if again := written.annotate(t); len(again) > 0 {
		t.Fatalf("a second Annotate (%s) changes\n%s\nto\n%s", p.mode(), again[0].Old, again[0].Text)
	}
}

func isSubsequence(short, long []byte) bool {
	for _, b := range long {
		if len(short) > 0 && short[0] == b {
			short = short[1:]
		}
	}
	return len(short) == 0
}

func describe(diagnostics []infer.Diagnostic) string {
	var b strings.Builder
	for _, d := range diagnostics {
		fmt.Fprintf(&b, "%s:%d:%d: %s[%s]: %s\n", d.File, d.Line, d.Column, d.Severity, d.Code, d.Message)
	}
	return b.String()
}

func codesOf(r *infer.Result) []string {
	var codes []string
	for _, d := range r.Diagnostics {
		codes = append(codes, d.Code)
	}
	return codes
}

// declared returns the first declaration of a name. The parameter x of a
// function f is f(x), and its result is f().
func declared(t testing.TB, r *infer.Result, name string) infer.Declaration {
	t.Helper()
	for _, d := range r.Declarations {
		full := d.Name
		switch d.Scope {
		case infer.ScopeParameter:
			full = d.Function + "(" + d.Name + ")"
		case infer.ScopeResult:
			full = d.Function + "()"
		}
		if full == name {
			return d
		}
	}
	t.Fatalf("%s is not among the declarations", name)
	return infer.Declaration{}
}

// basicUnits spells a declaration's unit as its sorted factors, such as "kg s^-2".
func basicUnits(d infer.Declaration) string {
	var factors []string
	for _, name := range slices.Sorted(maps.Keys(d.Exponents)) {
		if exp := d.Exponents[name]; exp != 1 {
			name += fmt.Sprintf("^%d", exp)
		}
		factors = append(factors, name)
	}
	if len(factors) == 0 {
		return "1"
	}
	return strings.Join(factors, " ")
}
