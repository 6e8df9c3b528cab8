package batch

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"mzu/infer"
)

// newModel returns an analysed model from the names of its files.
// A name such as common=x says that the model wants the text x there.
func newModel(files string) *Model {
	m := &Model{Result: new(infer.Result)}
	for _, file := range strings.Fields(files) {
		name, text, changed := strings.Cut(file, "=")
		m.Result.Files = append(m.Result.Files, infer.File{Name: name, Text: "old"})
		if changed {
			m.Rewrites = append(m.Rewrites, infer.Rewrite{File: name, Text: text})
		}
	}
	m.Name = m.Result.Files[0].Name
	return m
}

func models(list string) []*Model {
	var all []*Model
	for files := range strings.SplitSeq(list, ",") {
		all = append(all, newModel(files))
	}
	return all
}

func names(models []*Model) string {
	var list []string
	for _, m := range models {
		list = append(list, filepath.ToSlash(m.Name))
	}
	return strings.Join(list, " ")
}

func TestFind(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, name := range []string{"z.mzn", "a/b.mzn", "a/b.dzn", ".git/c.mzn", "._z.mzn", "out/z.mzn", "dir.mzn/d.mzn"} {
		if err := errors.Join(os.MkdirAll(filepath.Dir(name), 0o777), os.WriteFile(name, nil, 0o666)); err != nil {
			t.Fatal(err)
		}
	}
	found, folder := Find([]string{"a/b.dzn", ".", "absent"}, "out")
	if got, want := names(found), "a/b.dzn a/b.mzn dir.mzn/d.mzn z.mzn absent"; got != want || !folder {
		t.Errorf("found %q, %v; want %q", got, folder, want)
	}
}

func TestIncludedFilesAreDropped(t *testing.T) {
	for list, want := range map[string]string{
		"a, b":                   "a b",
		"a, a, ./a":              "a",
		"lib, z lib":             "z",
		"a lib, lib, z lib":      "a z",
		"a b, b a":               "a",
		"a b, b a, z a b":        "z",
		"a b c, b c a, c a b, d": "a d",
	} {
		if got := names(Analyse(models(list), infer.Config{}, func(*Model) error { return nil }, func(int, int) {})); got != want {
			t.Errorf("of %q, kept %q; want %q", list, got, want)
		}
	}
}

// In each shape, loading every file as a model would read some file once for each other.
func TestFilesThatShareAHeaderAreReadAFewTimes(t *testing.T) {
	const parts, readsOfEach = 30, 8
	for shape, part := range map[string]string{
		"hub":   `include "whole.mzn"; predicate p%[1]d(var int: a) = p%[2]d(a);`,
		"chain": `include "p%[2]d.mzn"; predicate p%[1]d(var int: a) = p%[2]d(a);`,
	} {
		t.Chdir(t.TempDir())
		whole := `include "p0.mzn";`
		err := os.WriteFile("p0.mzn", []byte("predicate p0(var int: a) = a > 0;"), 0o666)
		for i := 1; i < parts; i++ {
			whole += fmt.Sprintf(`include "p%d.mzn";`, i)
			err = errors.Join(err, os.WriteFile(fmt.Sprintf("p%d.mzn", i), fmt.Appendf(nil, part, i, i-1), 0o666))
		}
		if err := errors.Join(err, os.WriteFile("whole.mzn", []byte(whole), 0o666)); err != nil {
			t.Fatal(err)
		}
		for _, way := range []string{"folder", "library", "includers"} {
			var reads atomic.Int64
			config := infer.Config{Library: way == "library", ReadFile: func(name string) ([]byte, error) {
				reads.Add(1)
				return os.ReadFile(name)
			}}
			found, _ := Find([]string{"."}, "")
			switch way {
			case "library":
				WithSiblings(found, config)
			case "includers":
				found, _ = Find([]string{"p0.mzn"}, "")
				found = WithIncluders(found, ".", config)
			}
			found = Analyse(found, config, func(m *Model) (err error) {
				m.Result, err = infer.Check(m.Name, m.Config(config))
				return err
			}, func(int, int) {})
			if len(found) != 1 || len(found[0].files()) != parts+1 || reads.Load() > parts*readsOfEach {
				t.Errorf("%s, %s: %d reads for the models %s", shape, way, reads.Load(), names(found))
			}
		}
	}
}

func TestPanicStopsOneModelOnly(t *testing.T) {
	var counts []int
	all := Analyse(models("a, b, c"), infer.Config{}, func(m *Model) error {
		if m.Name == "b" {
			panic("out of range")
		}
		return nil
	}, func(done, _ int) { counts = append(counts, done) })
	if all[0].Err != nil || all[2].Err != nil || !slices.Equal(counts, []int{1, 2, 3}) {
		t.Errorf("errors %v and %v, progress %v", all[0].Err, all[2].Err, counts)
	}
	if err := all[1].Err; err == nil || !strings.HasPrefix(err.Error(), "b: internal error: out of range") {
		t.Errorf("got %v", err)
	}
}

func TestSharedDiagnosticIsFoundOnce(t *testing.T) {
	all := models("a lib, b ./lib")
	for _, m := range all {
		at := infer.Span{File: m.Result.Files[1].Name}
		m.Result.Diagnostics = []infer.Diagnostic{{Message: "both", Span: at}, {Message: "only " + m.Name, Span: at}}
	}
	var got []string
	for _, r := range Findings(all) {
		for _, d := range r.Diagnostics {
			got = append(got, d.Message)
		}
	}
	if want := []string{"both", "only a", "only b"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestDropConflicts(t *testing.T) {
	for _, test := range []struct{ name, models, written, conflicts string }{
		{"same text", "a=1 lib=x, b=2 lib=x", "a lib b", ""},
		{"no change", "a=1 lib, b lib", "a", ""},
		{"different text", "a=1 lib=x, b=2 lib=y, c=3", "c", "lib"},
		{"one needs none", "a=1 lib=x, b=2 lib", "", "lib"},
		{"held back in turn", "a=1 one=x, b=2 one=x two=y, c=3 two=z", "", "two one"},
		{"unchanged file holds nobody back", "a=1 one, b=2 one two=y, c=3 two=z", "a", "two"},
	} {
		all := models(test.models)
		var written, conflicts []string
		DropConflicts(all, func(file string, _ []string) { conflicts = append(conflicts, file) })
		for _, c := range Changes(all) {
			written = append(written, c.File)
		}
		if strings.Join(written, " ") != test.written || strings.Join(conflicts, " ") != test.conflicts {
			t.Errorf("%s: writes %q with conflicts in %q", test.name, written, conflicts)
		}
	}
}

func TestOverloadsAreSiblingsAndRedefinitionsAreNot(t *testing.T) {
	for params, want := range map[[2]string]bool{
		{"int: x", "float: x"}:                           true,
		{"array[E] of int: x", "array[int] of int: x"}:   true,
		{"Job: x", "Task: x"}:                            true,
		{"Job: x", "Job: y"}:                             false,
		{"S: x", "int: x"}:                               false,
		{"array[int] of int: x", "list of int@1: other"}: false,
	} {
		t.Chdir(t.TempDir())
		const text = `include "common.mzn"; test f(%s) = f(1);`
		if err := errors.Join(
			os.WriteFile("common.mzn", []byte("enum E; set of int: S;"), 0o666),
			os.WriteFile("a.mzn", fmt.Appendf(nil, text, params[0]), 0o666),
			os.WriteFile("b.mzn", fmt.Appendf(nil, text, params[1]), 0o666),
		); err != nil {
			t.Fatal(err)
		}
		found, _ := Find([]string{"a.mzn"}, "")
		WithSiblings(found, infer.Config{})
		if got := found[0].hasSiblings(); got != want {
			t.Errorf("with the parameters %q, siblings is %v", params, got)
		}
	}
}

func TestAModelThatFailsIsNotWritten(t *testing.T) {
	m := newModel("a=1")
	m.Try(func(*Model) error { panic("after the rewrite") })
	if changes := Changes([]*Model{m}); m.Err == nil || changes != nil {
		t.Errorf("got %v, and the changes %v", m.Err, changes)
	}
}
