package model

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
)

// inTree changes to a new folder that holds the files.
func inTree(t *testing.T, files map[string]string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, text := range files {
		if err := errors.Join(os.MkdirAll(filepath.Dir(name), 0o700), os.WriteFile(name, []byte(text), 0o600)); err != nil {
			t.Fatal(err)
		}
	}
}

func includes(names ...string) string {
	return `include "` + strings.Join(names, `"; include "`) + `";`
}

func mustLoad(t *testing.T, name string, options Options) *Model {
	t.Helper()
	m, err := Load(name, options)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// summary lists a model's files, with a star on its own, and then its faults.
func summary(m *Model) string {
	var words []string
	for _, f := range m.Files {
		name := filepath.ToSlash(f.Source.Name)
		if f.Own {
			name += "*"
		}
		words = append(words, name)
	}
	for _, f := range m.Faults {
		words = append(words, string(f.Code))
	}
	return strings.Join(words, " ")
}

func TestIncludes(t *testing.T) {
	type files = map[string]string
	for _, test := range []struct {
		name  string
		files files
		dirs  []string
		want  string // after m/m.mzn
	}{
		{"the include folders first, in order",
			files{"m/m.mzn": includes("a.mzn", "b.mzn"), "m/a.mzn": "", "one/a.mzn": "", "two/a.mzn": "", "two/b.mzn": ""},
			[]string{"one", "two"}, "one/a.mzn two/b.mzn"},
		{"then beside the including file",
			files{"m/m.mzn": includes("sub/a.mzn"), "m/sub/a.mzn": includes("b.mzn"), "m/sub/b.mzn": "", "m/b.mzn": ""},
			[]string{"lib"}, "m/sub/a.mzn* m/sub/b.mzn*"},
		{"then beside the model, with a warning",
			files{"m/m.mzn": includes("sub/a.mzn"), "m/sub/a.mzn": includes("b.mzn"), "m/b.mzn": ""},
			[]string{"lib"}, "m/sub/a.mzn* m/b.mzn* misplaced-include"},
		{"each file once",
			files{"m/m.mzn": includes("a.mzn", "./a.mzn", "../m/a.mzn"), "m/a.mzn": includes("m.mzn", "a.mzn")},
			nil, "m/a.mzn*"},
		{"outside the tree",
			files{"m/m.mzn": includes("../a.mzn", "../more/b.mzn"), "a.mzn": "", "more/b.mzn": ""},
			nil, "a.mzn more/b.mzn"},
		{"a library inside the tree",
			files{"m/m.mzn": includes("lib/a.mzn"), "m/lib/a.mzn": includes("b.mzn"), "m/lib/b.mzn": ""},
			[]string{"m/lib"}, "m/lib/a.mzn m/lib/b.mzn"},
		{"the model's folder as an include folder",
			files{"m/m.mzn": includes("a.mzn"), "m/a.mzn": ""},
			[]string{"m", "."}, "m/a.mzn*"},
		{"standard files need not exist",
			files{"m/m.mzn": includes("globals.mzn", "units.mzn", "a.mzn")},
			nil, "missing-include"},
		{"the standard library before a neighbour",
			files{"m/m.mzn": includes("table.mzn", "./globals.mzn", "../std/sort.mzn"), "m/table.mzn": "", "m/globals.mzn": ""},
			nil, ""},
		{"an include folder before the standard library",
			files{"m/m.mzn": includes("./table.mzn"), "m/table.mzn": "", "lib/table.mzn": ""},
			[]string{"lib"}, "lib/table.mzn"},
		{"a neighbour whose name the library does not have",
			files{"m/m.mzn": includes("precedence.mzn", "table_reif.mzn", "units.mzn", "../m/table.mzn"),
				"m/precedence.mzn": "", "m/table_reif.mzn": "", "m/units.mzn": "", "m/table.mzn": ""},
			nil, "m/precedence.mzn* m/table_reif.mzn* m/units.mzn* m/table.mzn*"},
		{"escapes in a path",
			files{"m/m.mzn": includes(`\x61\142\x631.mzn`, `caf\xc3\251\'s.mzn`), "m/abc1.mzn": "", "m/café's.mzn": ""},
			nil, "m/abc1.mzn* m/café's.mzn*"},
		{"a folder is no file",
			files{"m/m.mzn": includes("a.mzn"), "m/a.mzn/b.mzn": ""},
			nil, "missing-include"},
		{"a syntax error does not stop loading",
			files{"m/m.mzn": includes("a.mzn"), "m/a.mzn": "int: ;" + includes("b.mzn"), "m/b.mzn": ""},
			nil, "m/a.mzn* m/b.mzn* syntax"},
	} {
		t.Run(test.name, func(t *testing.T) {
			inTree(t, test.files)
			if got, want := summary(mustLoad(t, "m/m.mzn", Options{IncludeDirs: test.dirs})), strings.TrimSpace("m/m.mzn* "+test.want); got != want {
				t.Errorf("got %s\nwant %s", got, want)
			}
		})
	}
}

func TestSymbolicLinks(t *testing.T) {
	inTree(t, map[string]string{"m/m.mzn": includes("a.mzn", "again.mzn", "out.mzn"), "m/a.mzn": "", "lib.mzn": ""})
	if err := errors.Join(os.Symlink("a.mzn", "m/again.mzn"), os.Symlink("../lib.mzn", "m/out.mzn")); err != nil {
		t.Skipf("this test needs symbolic links: %v", err)
	}
	if got, want := summary(mustLoad(t, "m/m.mzn", Options{})), "m/m.mzn* m/a.mzn* m/out.mzn"; got != want {
		t.Errorf("got %s\nwant %s", got, want)
	}
}

func TestIncludesOfLinks(t *testing.T) {
	inTree(t, map[string]string{
		"m/m.mzn": includes("a.mzn", "deep/../up.mzn"), "m/up.mzn": "", "m/near.mzn": "",
		"far/a.mzn": includes("b.mzn", "near.mzn"), "far/b.mzn": "", "far/up.mzn": "", "far/deep/x.mzn": "",
	})
	if err := errors.Join(os.Symlink("../far/a.mzn", "m/a.mzn"), os.Symlink("../far/deep", "m/deep")); err != nil {
		t.Skipf("this test needs symbolic links: %v", err)
	}
	got := strings.ReplaceAll(summary(mustLoad(t, "m/m.mzn", Options{})), filepath.ToSlash(source.RealPath("."))+"/", "")
	if want := "m/m.mzn* m/a.mzn far/b.mzn m/near.mzn far/up.mzn misplaced-include"; got != want {
		t.Errorf("got %s\nwant %s", got, want)
	}
}

func TestLineEnds(t *testing.T) {
	for text, want := range map[string]string{
		"int: a;\r\n% one\r\nint: b;\r\n": "",
		"int: a;\n% one\r\r\nint: b;\r":   "",
		"int: a;\r":                       "",
		"int: a;\rint: b;\r":              "only CR",
		"int: a;\r% one\rint: b;\r":       "this comment",
		"% one\rint: b;\r\n":              "this comment",
	} {
		faults := mustLoad(t, "m.mzn", Options{ReadFile: func(string) ([]byte, error) { return []byte(text), nil }}).Faults
		warned := len(faults) == 1 && faults[0].Code == diag.LineEnds && strings.Contains(faults[0].Message, want)
		if want == "" && len(faults) > 0 || want != "" && !warned {
			t.Errorf("%q gives %v, want %q", text, faults, want)
		}
	}
}

func TestUnreadableInclude(t *testing.T) {
	_, err := Load("m.mzn", Options{ReadFile: func(name string) ([]byte, error) {
		if name == "m.mzn" {
			return []byte(includes("a.mzn")), nil
		}
		return nil, fs.ErrPermission
	}})
	if !errors.Is(err, fs.ErrPermission) {
		t.Errorf("got %v, want the error of reading", err)
	}
}

func TestIncludeDepth(t *testing.T) {
	files := 0
	m := mustLoad(t, "m.mzn", Options{ReadFile: func(string) ([]byte, error) {
		files++
		return []byte(includes(fmt.Sprint(files, ".mzn"))), nil
	}})
	if len(m.Files) != maxIncludeDepth+1 || len(m.Faults) != 1 || m.Faults[0].Code != diag.Limit {
		t.Errorf("endless includes give %d files and the faults %v", len(m.Files), m.Faults)
	}
}

func TestUnitSyntax(t *testing.T) {
	for _, test := range []struct {
		model, other  string
		units, inline bool
	}{
		{"int: unit; % int@1", "a.mzn", false, false},
		{"int/*@1*/: x;", "a.mzn", true, false},
		{"int@1: x;", "a.mzn", true, true},
		{includes("units.mzn"), "a.mzn", true, true},
		{includes("units.mzn"), "units.mzn", false, false},
	} {
		inTree(t, map[string]string{"m.mzn": test.model, test.other: ""})
		if m := mustLoad(t, "m.mzn", Options{}); m.HasUnits() != test.units || m.HasInlineUnits() != test.inline {
			t.Errorf("%s beside %s: HasUnits is %t and HasInlineUnits %t", test.model, test.other, m.HasUnits(), m.HasInlineUnits())
		}
	}
}

func TestNames(t *testing.T) {
	inTree(t, map[string]string{
		"m.mzn": "n = 3; E = {A} ++ C(1..2); enum F = {B} ++ _(1..2); test f(int: x);" + includes("a.mzn"),
		"a.mzn": "int: n; enum E; test f(bool: x);",
	})
	m := mustLoad(t, "m.mzn", Options{})
	var members []string
	for name, g := range m.Globals {
		if g.Member {
			members = append(members, name)
		}
	}
	if slices.Sort(members); !slices.Equal(members, []string{"A", "B", "C"}) {
		t.Errorf("the members of enums are %v", members)
	}
	n := m.Globals["n"]
	if got := m.Text(n.Value.Where()); got != "3" || m.FileAt(n.Item.Where().Start) != m.Files[1] {
		t.Errorf("n has the value %q, or is not declared in a.mzn", got)
	}
	if got := len(m.Functions["f"]); got != 2 {
		t.Errorf("f has %d overloads, want 2", got)
	}
}

func TestFileAt(t *testing.T) {
	inTree(t, map[string]string{"a": "%y", "empty": "", "b": "%"})
	m := mustLoad(t, "a", Options{More: []string{"empty", "b"}})
	a, empty, b := m.Files[0], m.Files[1], m.Files[2]
	for i, want := range []*File{nil, nil, a, a, a, empty, b, b, nil} {
		if p := source.Pos(i - 1); m.FileAt(p) != want {
			t.Errorf("FileAt(%d) = %v, want %v", p, m.FileAt(p), want)
		}
	}
}
