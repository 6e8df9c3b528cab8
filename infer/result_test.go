package infer_test

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"
	"unicode/utf16"

	"mzu/infer"
)

const chained = withUnits + `int@kg: cap;
int: a;
int: b;
int: c;
int: apart;
constraint a <= cap;
constraint b = a + 1;
constraint c >= b;
constraint apart > 0;
`

func linesOf(notes []infer.Note) []int {
	var lines []int
	for _, n := range notes {
		lines = append(lines, n.Line)
	}
	slices.Sort(lines)
	return slices.Compact(lines)
}

func TestExplain(t *testing.T) {
	for _, test := range []struct {
		name, more, names string
		want              []int // the lines of constraints
	}{
		{"from an annotation", "", "c", []int{7, 8, 9}},
		{"the shortest chain", "constraint c < cap;", "c", []int{11}},
		{"between two", "", "a c", []int{8, 9}},
		{"in either order", "", "c a", []int{8, 9}},
		{"nothing ties them", "", "a apart", nil},
	} {
		t.Run(test.name, func(t *testing.T) {
			r := single(chained + test.more).infer(t)
			var asked []infer.Declaration
			for name := range strings.FieldsSeq(test.names) {
				asked = append(asked, declared(t, r, name))
			}
			notes := r.Explain(asked[0], asked[1:]...)
			const firstConstraint = 7
			got := slices.DeleteFunc(linesOf(notes), func(line int) bool { return line < firstConstraint })
			if !slices.Equal(got, test.want) {
				t.Errorf("got the lines %v, want %v: %+v", got, test.want, notes)
			}
		})
	}
}

func TestConflictShowsItsChain(t *testing.T) {
	r := single(chained + "int@s: limit;\nconstraint c <= limit;").check(t)
	if len(r.Diagnostics) != 1 {
		t.Fatalf("want one error, got\n%s", describe(r.Diagnostics))
	}
	d := r.Diagnostics[0]
	got := append(linesOf(d.Related), d.Line)
	for _, line := range []int{7, 8, 9, 11, 12} {
		if !slices.Contains(got, line) {
			t.Errorf("line %d is not shown in %+v", line, d)
		}
	}
}

func TestUses(t *testing.T) {
	text := withUnits + "int@kg: cap;\nvar int: x;\nconstraint forall(i in 1..cap)(x@!s > 0 \\/ x > i);"
	r := single(text).infer(t)
	var got []string
	for _, u := range r.Uses() {
		use := text[u.Start:u.End] + " " + u.Unit
		if u.Declaration >= 0 {
			use += " of " + r.Declarations[u.Declaration].Name
		}
		if u.Cast {
			use += " cast"
		}
		got = append(got, use)
	}
	want := []string{
		"kg kg", "cap kg of cap", "x kg of x",
		"i kg", "cap kg of cap", "x kg of x", "s s cast", "x kg of x", "i kg",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q\nwant %q", got, want)
	}
}

func TestDeclarations(t *testing.T) {
	r := single(withUnits + "bool: é; int@kg: w;\nfunction int: f(int: a) =\n\tlet { int: b = a + w } in b;").infer(t)
	var got []string
	for _, d := range r.Declarations {
		got = append(got, fmt.Sprint(d.Name, " ", d.Scope, " ", d.Line, ":", d.Column, " ", d.Unit, " ", d.Written))
	}
	want := []string{"w model 2:18 kg true", "f result 3:15 kg false", "a parameter 3:22 kg false", "b local 4:13 kg false"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q\nwant %q", got, want)
	}
}

func TestSuggestTakesTheFewest(t *testing.T) {
	r := single(withUnits + `int@kg: known; int: follows = known;
int: lone;
int: far; int: took; int: speed; int: further; int: furthest;
constraint far = speed * took /\ far <= further /\ further <= furthest;`).infer(t)
	suggestions := r.Suggest()
	if len(suggestions) != 3 {
		t.Fatalf("want lone and two of far, took and speed, got %+v", suggestions)
	}
	if first, last := suggestions[0], suggestions[2]; len(first.Fixes) < 2 || last.Declaration.Name != "lone" {
		t.Errorf("the most useful is not first: %+v", suggestions)
	}
}

func TestSuggestLeavesNothingOpen(t *testing.T) {
	for _, m := range loadModels(t) {
		t.Run(m.main, func(t *testing.T) {
			m.config.Strict = false
			r := m.infer(t)
			// Suggestions take for granted the scales that names state, so those are written first.
			if !r.HasErrors() && !strings.Contains(m.text(), "units.mzn") {
				if stated := m.with(m.annotate(t)); strings.Contains(stated.text(), "units.mzn") {
					m.project, r = stated, stated.infer(t)
				}
			}
			var only []infer.Declaration
			for _, s := range r.Suggest() {
				only = append(only, s.Declaration)
			}
			if len(r.Diagnostics) > 0 || len(only) == 0 { // the two sides of a questioned use cannot both be written
				return
			}
			written := m.with(m.annotate(t, only...))
			if open := written.infer(t).Suggest(); len(open) > 0 {
				t.Errorf("%s is still open in\n%s", open[0].Declaration.Name, written.text())
			}
		})
	}
}

func TestAnnotateOnly(t *testing.T) {
	p := single(chained)
	got := p.with(p.annotate(t, declared(t, p.infer(t), "b"))).text()
	if want := strings.Replace(chained, "int: b", "int@kg: b", 1); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestAcceptingOneHintRenamesNothing(t *testing.T) {
	p := single(`enum PRODUCT; enum RESOURCE;
array[PRODUCT] of int: profit; array[RESOURCE] of int: capacity; array[PRODUCT, RESOURCE] of int: usage;
array[PRODUCT] of var 0..99: made;
constraint forall(r in RESOURCE)(sum(p in PRODUCT)(usage[p, r] * made[p]) <= capacity[r]);
solve maximize sum(p in PRODUCT)(profit[p] * made[p]);`)
	hints := p.infer(t).Declarations
	for _, accepted := range hints {
		for i, d := range p.with(p.annotate(t, accepted)).infer(t).Declarations {
			if got, want := basicUnits(d), basicUnits(hints[i]); got != want {
				t.Errorf("once %s is written, %s has the unit %s, want %s", accepted.Name, d.Name, got, want)
			}
		}
	}
}

func TestStyle(t *testing.T) {
	const commented = "/*@: unit type effort; */\nint/*@effort*/: a;\nint: b = a + 1;\n"
	for _, test := range []struct {
		text        string
		asked, want infer.Style
	}{
		{"int: delay; int: b; constraint delay < b;", "", infer.Inline},
		{"int: delay; int: b; constraint delay < b;", infer.Comments, infer.Comments},
		{chained, "", infer.Inline},
		{commented, "", infer.Comments},
		{commented, infer.Inline, infer.Inline},
	} {
		p := single(test.text)
		p.config.Style = test.asked
		if got := p.infer(t).Style(); got != test.want {
			t.Errorf("asked for %q, got the style %q for\n%s", test.asked, got, test.text)
		}
		rewrites := p.annotate(t)
		if len(rewrites) != 1 {
			t.Fatalf("nothing is written to\n%s", test.text)
		}
		for _, e := range rewrites[0].Edits {
			if strings.Contains(e.Text, "/*@") != (test.want == infer.Comments) {
				t.Errorf("%q is not in the style %q", e.Text, test.want)
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	faulty := single(chained + "constraint c = 1@s;").infer(t)
	if _, err := faulty.Annotate(); err == nil {
		t.Error("Annotate accepts a model with an error")
	}
	if _, err := faulty.Erase(); err == nil {
		t.Error("Erase accepts a model with an error")
	}
	if got := basicUnits(declared(t, faulty, "a")); got != "kg" {
		t.Errorf("in a model with an error, a has the unit %s, want kg", got)
	}
	for _, r := range []*infer.Result{single(chained).check(t), {}} {
		if _, err := r.Annotate(); err == nil {
			t.Error("Annotate accepts a result that is not from Infer")
		}
		if r.Suggest() != nil || r.Uses() != nil || r.Explain(infer.Declaration{}) != nil {
			t.Error("a result that is not from Infer has suggestions, uses or explanations")
		}
	}
	if notes := single(chained).infer(t).Explain(infer.Declaration{Name: "unknown"}); len(notes) > 0 {
		t.Errorf("an unknown declaration is explained by %+v", notes)
	}
	if _, err := infer.Check("absent.mzn", infer.Config{ReadFile: single("").readFile}); err == nil {
		t.Error("Check accepts a file that does not exist")
	}
}

func TestEncodings(t *testing.T) {
	const text = "int: n; % café\narray[1..n] of int: w;\nint: cap;\nconstraint sum(w) <= cap;"
	utf16With := func(first, second int) func(string) string {
		return func(s string) string {
			var b []byte
			for _, u := range utf16.Encode([]rune("\ufeff" + s)) {
				b = append(b, byte(u>>first), byte(u>>second))
			}
			return string(b)
		}
	}
	for name, encode := range map[string]func(string) string{
		"BOM":      func(s string) string { return "\ufeff" + s },
		"Latin-1":  strings.NewReplacer("é", "\xe9").Replace,
		"CRLF":     strings.NewReplacer("\n", "\r\n").Replace,
		"UTF-16LE": utf16With(0, 8),
		"UTF-16BE": utf16With(8, 0),
	} {
		t.Run(name, func(t *testing.T) {
			plain, encoded := single(text), single(encode(text))
			want := encode(plain.with(plain.annotate(t)).text())
			if got := encoded.with(encoded.annotate(t)).text(); got != want {
				t.Errorf("got %q\nwant %q", got, want)
			}
			if got := encoded.erased(t).text(); got != encoded.text() {
				t.Errorf("erased to %q", got)
			}
			encoded.keepsPromises(t)
			faulty := single(encode(withUnits + "/* é */ constraint 1@kg = 1@s;")).check(t)
			if got := describe(faulty.Diagnostics); !strings.HasPrefix(got, mainFile+":2:27:") {
				t.Errorf("want an error at 2:27, got %s", got)
			}
		})
	}
}

// everything returns all that the package can say about a model.
func (p project) everything() []any {
	p.config.ReadFile = p.readFile
	r, err := infer.Infer(p.main, p.config)
	if err != nil {
		return []any{err}
	}
	annotated, annotateErr := r.Annotate()
	erased, eraseErr := r.Erase()
	all := []any{r.Declarations, r.Casts, r.Diagnostics, r.Suggest(), r.Uses(), annotated, annotateErr, erased, eraseErr}
	for _, d := range r.Declarations {
		all = append(all, r.Explain(d))
	}
	return all
}

func TestConcurrentRunsAgree(t *testing.T) {
	const runs = 4
	models := loadModels(t)
	var results [runs][][]any
	var wg sync.WaitGroup
	for run := range runs {
		results[run] = make([][]any, len(models))
		wg.Go(func() {
			// Each starts elsewhere, so that what one model left behind would show.
			for i := range models {
				i = (i + run*len(models)/runs) % len(models)
				results[run][i] = models[i].everything()
			}
		})
	}
	wg.Wait()
	for i, m := range models {
		for _, other := range results[1:] {
			if !reflect.DeepEqual(other[i], results[0][i]) {
				t.Errorf("%s: one run gives\n%+v\nand another\n%+v", m.main, results[0][i], other[i])
			}
		}
	}
}
