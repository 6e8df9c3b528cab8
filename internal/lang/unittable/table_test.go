package unittable

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/stdlib"
	"mzu/internal/lang/syntax"
	"mzu/units"
)

const include = `include "units.mzn"; `

type loaded struct {
	*Table
	file   *syntax.File
	faults diag.List
}

func load(t *testing.T, text string) *loaded {
	t.Helper()
	src, err := new(source.Set).Add("model.mzn", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	l := &loaded{file: syntax.Parse(src)}
	if len(l.file.Errors) > 0 {
		t.Fatalf("%.80s: %s", text, l.file.Errors[0].Message)
	}
	l.Table = New(l.file.Items, strings.HasPrefix(text, include), &l.faults)
	return l
}

func loadValid(t *testing.T, text string) *loaded {
	t.Helper()
	l := load(t, text)
	if len(l.faults) > 0 {
		t.Fatalf("%.80s: %s", text, l.faults[0].Message)
	}
	return l
}

func (l *loaded) unit(t *testing.T, name string) units.Unit {
	t.Helper()
	u, ok := l.Lookup(name)
	if !ok {
		t.Fatalf("no unit %s", name)
	}
	return u
}

func TestLookup(t *testing.T) {
	l := loadValid(t, `
		unit pace: v = metre/s; unit distance: metre = m; unit type pace = distance/time;
		unit distance: m; unit time: s; unit type time; unit type distance;
		unit pace: knot; unit 1: ratio = m/m; enum Box; unit Box: dozen = 12@Box;`)
	for _, test := range []struct{ name, unit, dimension string }{
		{"metre", "m", "distance"},
		{"v", "m*s^-1", "distance"},
		{"time", "time", "time"},
		{"pace", "distance*time^-1", "distance"},
		{"knot", "knot", "distance*time^-1"},
		{"dozen", "dozen", "Box"},
	} {
		u := l.unit(t, test.name)
		if dim := l.Dimension(u.Factors()[0].Basic); u.String() != test.unit || dim != test.dimension {
			t.Errorf("%s is %v of %s, want %s of %s", test.name, u, dim, test.unit, test.dimension)
		}
	}
	if !l.unit(t, "ratio").IsOne() {
		t.Error("m/m is not 1")
	}
	if _, ok := l.Lookup("kg"); ok || l.Declares("kg") {
		t.Error("kg is known without the include")
	}
	if dim := l.Dimension(units.New("m")); dim != "" {
		t.Errorf("a foreign unit has the dimension %s", dim)
	}
}

func TestDowncasts(t *testing.T) {
	for _, test := range []struct{ items, from, to, want string }{
		{"unit time: a = 12@hour;", "a", "minute", "720"},
		{"unit time: a = 0.5@hour;", "a", "minute", "30"},
		{"unit time: a = 1@hour;", "a", "hour", "1"},
		{"unit time: a = 2.54e-1@s;", "a", "s", "127/500"},
		{"unit time: a = (1 - 2/3 * -(+3) + 0.1)@s;", "a", "s", "31/10"},
		{"unit time: a = (0xe5 + 0o10 + 0b11 + 010 + 0x1.8p1)@s;", "a", "s", "253"},
		{"unit time: a = 2@s; unit time: a = (1 + 1)@s;", "a", "s", "2"},
		{"unit type time; unit type time; unit time: a = 2@minute;", "a", "s", "120"},
		{"unit time: minute = 7@s;", "minute", "s", "7"},
		{"unit mass: minute;", "hour", "s", "3600"},
		{"enum minute;", "hour", "min", "60"},
		{"unit worth: worth = 5@dollar;", "worth", "cent", "500"},
	} {
		l := loadValid(t, include+test.items)
		k, err := units.Downcast(l.unit(t, test.from), l.unit(t, test.to))
		if err != nil || k.RatString() != test.want {
			t.Errorf("%s: %s to %s is %v, %v, want %s", test.items, test.from, test.to, k, err, test.want)
		}
	}
}

func TestHasAlikeAgreesWithAreAlike(t *testing.T) {
	l := loadValid(t, include+"unit distance^3: crate = 2@(m^3); unit worth: token;")
	all := []units.Unit{l.unit(t, "crate"), l.unit(t, "token")}
	for u := range stdlib.UnitNames {
		all = append(all, l.unit(t, u.Name))
	}
	for i, u := range all {
		for _, v := range all[:i] {
			if got, want := l.HasAlike([]units.Unit{u, v}), l.AreAlike(u, v); got != want {
				t.Errorf("%v and %v: got %t, want %t", u, v, got, want)
			}
		}
	}
}

func TestCount(t *testing.T) {
	l := loadValid(t, include+"enum day; enum Van; unit type Van;")
	day, van := l.file.Items[1].(*syntax.Enum), l.file.Items[2].(*syntax.Enum)
	if !l.unit(t, "day").Equal(units.Of(l.Count(day))) {
		t.Error("an enum does not hide a built-in unit")
	}
	if count := l.Count(van); l.unit(t, "Van").Equal(units.Of(count)) || count != l.Count(van) || l.Dimension(count) != "Van" {
		t.Error("a hidden enum has no count of its own")
	}
}

// Each text has one fault, which spoils the unit a.
func TestFaults(t *testing.T) {
	for _, test := range []struct {
		items       string
		code        diag.Code
		at, message string
	}{
		{"unit tyme: a; unit tyme: b;", diag.UnknownUnit, "tyme", `unknown dimension "tyme"; did you mean "time"?`},
		{"unit time: b = 2@huor; unit mass: a = 2@b;", diag.UnknownUnit, "huor", `did you mean "hour"?`},
		{"unit kg: a;", diag.BadUnit, "kg", "not a dimension"},
		{"unit time: a = $u;", diag.BadUnit, "$u", "unit variable"},
		{"unit time: a; unit mass: a; unit worth: b = 2@a;", diag.BadUnit, "a", "twice"},
		{"unit time: a = 2@s; unit time: a = 3@s;", diag.BadUnit, "a", "twice"},
		{"unit type a; unit time: a;", diag.BadUnit, "a", "twice"},
		{"unit type a = a*a;", diag.BadUnit, "a", "itself"},
		{"unit time: a = 2@b; unit time: b = 2@c; unit time: c = 2@b;", diag.BadUnit, "b", "itself"},
		{"unit mass: a = 60@s;", diag.BadUnit, "s", `unit of "mass", but defined as a unit of "time"`},
		{"unit velocity: a = m*s;", diag.BadUnit, "m*s", `"distance*time"`},
		{"unit type d = coord(time); unit d: a;", diag.BadUnit, "d", "coordinates"},
		{"unit type a = coord(time)/mass;", diag.BadUnit, "coord(time)/mass", "coordinates"},
		{"unit time: a = 0@s;", diag.BadUnit, "0", "positive"},
		{"unit time: a = (1 - 2)@s;", diag.BadUnit, "(1 - 2)", "positive"},
		{"unit time: a = (n * n)@s;", diag.BadUnit, "n", "constant"},
		{"unit time: a = (7 div 2)@s;", diag.BadUnit, "2", "constant"},
		{"unit time: a = (1 / 0)@s;", diag.BadUnit, "0", "zero"},
		{"unit time: a = 1e999999999@s;", diag.Limit, "1e999999999", "digits"},
		{"unit time: a = (1e300 * 1e300 * 1e301)@s;", diag.Limit, "1e301", "digits"},
		{"unit type c = time^1000; unit type b = c^1000; unit type a = b^2;", diag.Limit, "b", "power"},
	} {
		l := load(t, include+test.items)
		if len(l.faults) != 1 {
			t.Errorf("%s: %d faults, want 1", test.items, len(l.faults))
			continue
		}
		f := l.faults[0]
		if at := l.file.Source.Slice(f.Span); f.Code != test.code || at != test.at || !strings.Contains(f.Message, test.message) {
			t.Errorf("%s: %s at %q: %s", test.items, f.Code, at, f.Message)
		}
		if _, ok := l.Lookup("a"); ok || !l.Declares("a") {
			t.Errorf("%s: a should be declared and unusable", test.items)
		}
	}
}

func TestUnknown(t *testing.T) {
	for _, test := range []struct{ text, name, message, help string }{
		{include, "minuet", `unknown unit "minuet"; did you mean "minute"?`, "unit type minuet;"},
		{include, "KG", `unknown unit "KG"; did you mean "kg"?`, "unit type KG;"},
		{include, "q", `unknown unit "q"`, "unit type q;"},
		{include, "furlong", `unknown unit "furlong"`, "unit type furlong;"},
		{"enum Crate;", "crates", `unknown unit "crates"; did you mean "Crate"?`, "unit type crates;"},
		{"unit type km;", "kg", `unknown unit "kg"`, `include "units.mzn";`},
	} {
		f := loadValid(t, test.text).Unknown(&syntax.Ident{Name: test.name})
		if f.Code != diag.UnknownUnit || f.Message != test.message || !strings.Contains(f.Help, test.help) {
			t.Errorf("%s: %s: %s (%s)", test.name, f.Code, f.Message, f.Help)
		}
	}
}

func TestBuiltinsAreSound(t *testing.T) {
	var faults diag.List
	New(stdlib.Units().Items, false, &faults)
	for _, f := range faults {
		t.Errorf("%s: %s", stdlib.Units().Source.Slice(f.Span), f.Message)
	}
}

func TestBuiltinsAreResolvedOnDemand(t *testing.T) {
	l := loadValid(t, include)
	l.unit(t, "s")
	var got []string
	for _, d := range l.builtin.decls {
		if d.defined {
			got = append(got, d.name.Name)
		}
	}
	if want := []string{"time", "ms", "s"}; !slices.Equal(got, want) {
		t.Errorf("resolved %v, want %v", got, want)
	}
}

func TestManyDeclarations(t *testing.T) {
	const n = 100_000
	// chain repeats item, in which each unit names the next.
	chain := func(item, last string) string {
		var text strings.Builder
		for i := range n {
			fmt.Fprintf(&text, item, i, i+1)
		}
		fmt.Fprintf(&text, "unit type d;"+last, n)
		return text.String()
	}
	for _, test := range []struct {
		name, text string
		faults     int
	}{
		{"derived", chain("unit d: u%d = 2@u%d;", "unit d: u%d;"), 0},
		{"cycle", chain("unit d: u%d = u%d;", "unit d: u%d = u0;"), 1},
		{"unknown", chain("unit d: u%d = v%d;", "unit d: u%d;"), n},
		{"growing", chain("unit type u%d = u%d*v%[1]d; unit type v%[1]d;", "unit type u%d;"), 1},
	} {
		if got := len(load(t, test.text).faults); got != test.faults {
			t.Errorf("%s: %d faults, want %d", test.name, got, test.faults)
		}
	}
}
