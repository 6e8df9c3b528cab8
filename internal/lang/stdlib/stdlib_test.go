package stdlib

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

// topics returns the files of signatures, laid end to end.
var topics = sync.OnceValue(func() (files []*source.File) {
	names, _ := filepath.Glob("mzn/*")
	base := signaturesBase
	for _, name := range names {
		if text, _ := os.ReadFile(name); !strings.HasSuffix(name, "units.mzn") {
			files = append(files, &source.File{Name: name, Text: string(text), Base: base})
			base += source.Pos(len(text) + 1)
		}
	}
	return files
})

// bundled parses every file of signatures whole, where the index places it.
func bundled(t *testing.T) []*syntax.Func {
	t.Helper()
	var funcs []*syntax.Func
	for _, f := range topics() {
		tree := syntax.Parse(f)
		for _, err := range tree.Errors {
			t.Errorf("%s: %q: %s", f.Name, f.Slice(err.Span), err.Message)
		}
		for _, item := range tree.Items {
			fn, ok := item.(*syntax.Func)
			if !ok {
				t.Fatalf("%s: %q is not a function", f.Name, f.Slice(item.Where()))
			}
			funcs = append(funcs, fn)
		}
	}
	return funcs
}

// textOf returns the bundled text of a part of a signature, on one line.
func textOf(n syntax.Node) string {
	for _, f := range topics() {
		if f.Span().Contains(n.Where()) {
			return strings.Join(strings.Fields(f.Slice(n.Where())), " ")
		}
	}
	return ""
}

func TestEveryFileOfUnitsIsEmbedded(t *testing.T) {
	names, _ := filepath.Glob("mzn/*units.mzn")
	trees := []*syntax.File{EqualUnits(), MoreUnits(), Units()}
	if len(names) != len(trees) {
		t.Fatalf("the files of units are %v", names)
	}
	for i, name := range names {
		if text, _ := os.ReadFile(name); string(text) != trees[i].Source.Text || len(text) >= int(unitsRoom) {
			t.Errorf("%s is not embedded, or has no room", name)
		}
	}
}

func TestLookupFindsEveryDeclaration(t *testing.T) {
	funcs := bundled(t)
	want := make(map[string][]source.Span)
	for _, fn := range funcs {
		want[fn.Name.Name] = append(want[fn.Name.Name], fn.Span)
		if fn.End >= unitsBase {
			t.Fatalf("%s lies at %d, beyond the room for signatures", fn.Name.Name, fn.End)
		}
	}
	for name, spans := range want {
		var got []source.Span
		for _, fn := range Lookup(name) {
			got = append(got, fn.Span)
		}
		if !slices.Equal(got, spans) {
			t.Errorf("Lookup(%q) finds declarations at %v, want %v", name, got, spans)
		}
	}
	if n := len(index()); n > expectedRuns {
		t.Errorf("the index has %d runs: raise expectedRuns", n)
	}
	t.Logf("%d names, %d signatures", len(want), len(funcs))
}

func TestLookupMisses(t *testing.T) {
	for _, name := range []string{"", "su", "sum(", "Sum", "function", "+", "fzn_cumulative"} {
		if got := Lookup(name); got != nil {
			t.Errorf("Lookup(%q) finds %d signatures, want nil", name, len(got))
		}
	}
}

func TestIndexTakesAnyLineEnds(t *testing.T) {
	text := "% f(x); g\r\n\r\npredicate f(int: x,\r\n    int: y);\r\nfunction tuple(int, int): g();\r\ntest f();"
	x := runs{}.add(text, signaturesBase)
	if f, g := len(x.parse("f")), len(x.parse("g")); f != 2 || g != 1 {
		t.Errorf("found %d declarations of f and %d of g, want 2 and 1", f, g)
	}
}

func TestConcurrentCallersShareTrees(t *testing.T) {
	type trees struct {
		public, derived *syntax.Func
		units           *syntax.File
	}
	var got [8]trees
	var wg sync.WaitGroup
	for i := range got {
		wg.Go(func() { got[i] = trees{Lookup("diffn")[0], Redefined("fzn_diffn_reif")[0], Units()} })
	}
	wg.Wait()
	if distinct := slices.Compact(got[:]); len(distinct) != 1 {
		t.Errorf("callers got different trees: %v", distinct)
	}
}

func TestRedefined(t *testing.T) {
	tests := []struct {
		name, origin string
		arities      []int
	}{
		{"cumulative", "cumulative", []int{4}},
		{"fzn_cumulative", "cumulative", []int{4}},
		{"fzn_cumulative_reif", "cumulative", []int{5}},
		{"fzn_cumulative_opt_imp", "cumulative", []int{5}},
		{"cumulative_reif", "cumulative", []int{5}},
		{"int_le_imp", "int_le", []int{3}},
		{"int_le_reif", "int_le_reif", []int{3}},
		{"fzn_all_different_int_opt", "all_different_int", []int{1}},
		{"fzn_table_int_reif", "table_int", []int{3}},
		{"fzn_inverse_set", "inverse_set", []int{2}},
		{"fzn_among", "among", []int{3}}, // not the function
		{"fzn_cumulatives_opt_reif", "fzn_cumulatives", []int{8}},
		{name: "fzn_unheard_of"},
		{name: "fzn_"},
		{name: "_reif"},
		{name: "abs_reif"},       // only a predicate has a truth value
		{name: "cumulative_int"}, // without the prefix, it is the library's own name
	}
	for _, test := range tests {
		var arities []int
		for _, fn := range Redefined(test.name) {
			arities = append(arities, len(fn.Params))
			if fn.Name.Name != test.origin {
				t.Errorf("%s redefines %s, want %q", test.name, fn.Name.Name, test.origin)
			}
		}
		if !slices.Equal(arities, test.arities) {
			t.Errorf("%s has the arities %v, want %v", test.name, arities, test.arities)
		}
	}
}

func TestReifiedFormLeavesItsOriginAlone(t *testing.T) {
	params := Redefined("fzn_disjunctive_reif")[0].Params
	if last := params[len(params)-1].Type; last.Kind != syntax.BoolType || !last.Var {
		t.Errorf("the last parameter is %+v, want var bool", last)
	}
	if n := len(Lookup("disjunctive")[0].Params); n != 2 {
		t.Errorf("disjunctive now has %d parameters, want 2", n)
	}
}

func TestIsInclude(t *testing.T) {
	for _, name := range []string{
		"globals.mzn", "alldifferent.mzn", "fzn_table_int_reif.mzn", "ide/vis.mzn", "redefinitions-2.0.mzn",
		"at_most.mzn.deprecated.mzn", "maximum_int.mzn", "gecode.mzn", "chuffed.mzn", "writes_seq.mzn",
	} {
		if !IsInclude(name) {
			t.Errorf("IsInclude(%q) = false", name)
		}
	}
	for _, name := range []string{
		"", ".mzn", "globals", "global.mzn", "lobals.mzn", "vis.mzn", "units.mzn", "fzn_mine.mzn",
		"my/globals.mzn", "write\nwrites.mzn",
	} {
		if IsInclude(name) {
			t.Errorf("IsInclude(%q) = true", name)
		}
	}
}

func TestIsStandard(t *testing.T) {
	for name, want := range map[string]bool{
		"table.mzn": true, "./globals.mzn": true, ".//ide/./vis.mzn": true, "../std/sort.mzn": true, "fzn_table_int_reif.mzn": true,
		"gecode.mzn": false, "precedence.mzn": false, "table_reif.mzn": false, "../table.mzn": false, "mine/../table.mzn": false,
	} {
		if IsStandard(name) != want {
			t.Errorf("IsStandard(%q) = %t", name, !want)
		}
	}
}

// BenchmarkColdLookup measures all that a typical run asks of Lookup.
func BenchmarkColdLookup(b *testing.B) {
	names := strings.Fields(`show forall sum bool2int int_search index_set max array1d fix array2d
		min card exists all_different abs assert length seq_search cumulative my_predicate`)
	b.ReportAllocs()
	for b.Loop() {
		lookup := memoized(readIndex().parse)
		for _, name := range names {
			lookup(name)
		}
	}
}

func BenchmarkColdUnits(b *testing.B) {
	b.ReportAllocs()
	for b.Loop() {
		unitsFile("units.mzn", 0)()
	}
}
