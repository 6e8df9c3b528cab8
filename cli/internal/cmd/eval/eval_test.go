package main

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"mzu/internal/lang/types"
)

func parse(t *testing.T, text string) *types.Info {
	t.Helper()
	info, err := overlay{"m.mzn": []byte(text)}.load("m.mzn")
	if err != nil || len(info.Model.Files[0].Errors) > 0 {
		t.Fatalf("%q does not parse: %v", text, err)
	}
	return info
}

func TestSlips(t *testing.T) {
	const header = "enum E; int: a; var 0..9: b; float: f; E: e; array[1..2] of int: v; array[E] of int: w;\n"
	for _, test := range []struct {
		item string
		kind slipKind
		want []string
	}{
		{"constraint a > f", wrongName, []string{"constraint b > f"}},
		{"solve minimize b", wrongName, []string{"solve minimize a"}},
		{"constraint v[1] > w[e]", wrongName, nil},
		{"constraint let { int: b = 1 } in a > b", wrongName, nil},
		{"int: c = a", wrongName, nil},
		{"constraint forall(i in v, j in 1..i)(j > 0)", wrongLoopVariable, []string{"constraint forall(i in v, j in 1..i)(i > 0)"}},
		{"constraint g[1, a@!u]", swapped, []string{"constraint g[a@!u, 1]"}},
		{"constraint p(v, w)", swapped, []string{"constraint p(w, v)"}},
		{"constraint p(v, a) /\\ p(a, a) /\\ max(a, b) > 0", swapped, nil},
		{"constraint a < b", wrongOperator, nil},
	} {
		var got []string
		for _, s := range seedSlips(parse(t, header+test.item)) {
			if s.kind == test.kind {
				got = append(got, strings.TrimPrefix(s.file.Apply(s.edits), header))
			}
		}
		if !slices.Equal(got, test.want) {
			t.Errorf("%s in %q: got %q, want %q", test.kind, test.item, got, test.want)
		}
	}
}

func TestOperatorSlipsAreCapped(t *testing.T) {
	slips := seedSlips(parse(t, "constraint 0 < 1"+strings.Repeat(" + 1", 3*slipsPerKind)))
	if len(slips) != slipsPerKind {
		t.Fatalf("got %d slips, want %d", len(slips), slipsPerKind)
	}
	for _, s := range slips {
		if text := s.file.Apply(s.edits); strings.Count(text, "-")+strings.Count(text, "*") != 1 {
			t.Errorf("%q does not have one wrong operator", text)
		}
	}
}

func TestGrowthIgnoresBlanksAndComments(t *testing.T) {
	before, after := parse(t, "int: a; % é\n/* b */"), parse(t, "int@kg:   a;")
	if got := growth(characters, before.Model, after.Model); got != 0.5 {
		t.Errorf("got %v, want 0.5", got)
	}
}

func TestEvaluate(t *testing.T) {
	dir := t.TempDir()
	texts := map[string]string{
		"part.mzn":  "int: weight; int: price;\n",
		"model.mzn": "include \"part.mzn\";\nint: limit; int: budget;\nconstraint weight <= limit /\\ price <= budget;\n",
	}
	for name, text := range texts {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	var first, second strings.Builder
	for _, table := range []*strings.Builder{&first, &second} {
		if err := evaluate(table, []string{dir}); err != nil {
			t.Fatal(err)
		}
	}
	if first.String() != second.String() {
		t.Errorf("two runs differ:\n%s\n%s", &first, &second)
	}
	for _, row := range []string{`models +1\n`, `inline +1 of 1`, `comments +1 of 1`, `with a unit +4 of 4`, `wrong name +[1-4] of 4`} {
		if !regexp.MustCompile(row).MatchString(first.String()) {
			t.Errorf("no row matches %q in\n%s", row, &first)
		}
	}
	for name, text := range texts {
		if now, err := os.ReadFile(filepath.Join(dir, name)); err != nil || string(now) != text {
			t.Errorf("%s has changed: %q, %v", name, now, err)
		}
	}
}

func TestRejections(t *testing.T) {
	name := filepath.Join(t.TempDir(), "model.mzn")
	// Only the last constraint says that the two sets are of one thing.
	const text = `int: n; int: m; array[1..n] of var bool: a; array[1..m] of var bool: b;
		constraint exists(a); constraint forall(i in 1..n)(a[i] = b[i])`
	if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	f := figures{}
	if err := f.measure(name); err != nil || f[rejected] != (share{1, 2}) {
		t.Errorf("got %+v, %v; want one of two rejected", f[rejected], err)
	}
}

func TestEvaluateNamesAModelWithErrors(t *testing.T) {
	name := filepath.Join(t.TempDir(), "broken.mzn")
	if err := os.WriteFile(name, []byte("int: ;"), 0o666); err != nil {
		t.Fatal(err)
	}
	if err := evaluate(new(strings.Builder), []string{name}); err == nil || !strings.Contains(err.Error(), name) {
		t.Errorf("got %v, want an error about %s", err, name)
	}
}
