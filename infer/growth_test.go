package infer_test

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"mzu/infer"
)

// listed is like repeated, with a separator between the lines.
func listed(n int, format, separator string) string {
	return strings.Join(strings.Split(strings.TrimSpace(repeated(n, format)), "\n"), separator)
}

// shapes are models in which each of n things could be compared with all the others.
var shapes = map[string]func(n int) string{
	"a record for many predicates": func(n int) string {
		return "type R = record(" + listed(n, "var int: a%[1]d", ",") + "); R: r; int: most;" +
			repeated(n, "function R: f%[1]d(R: x) = x; predicate p%[1]d(R: x) = x.a%[1]d <= most; constraint p%[1]d(f%[1]d(r));")
	},
	"a generic record for many predicates": func(n int) string {
		return withUnits + "type R = record(" + listed(n, "var int: a%[1]d", ",") + "); R: r; int@kg: most;" +
			repeated(n, "predicate p%[1]d(R: x) = x.a%[1]d <= most; constraint p%[1]d(r);")
	},
	"records that are compared": func(n int) string {
		record := "record(" + listed(n, "var int: a%[1]d", ",") + ")"
		return record + ": r;" + record + ": s; constraint r = s;"
	},
	"an overload for each enum": func(n int) string {
		return repeated(n, "enum E%[1]d; var E%[1]d: e%[1]d; predicate p(var E%[1]d: e) = true; constraint p(e%[1]d);")
	},
	"an overload for each record": func(n int) string {
		return repeated(n, "test p(record(int: a%[1]d): r) = true; constraint p((a%[1]d: 1));")
	},
	"a product of many numbers": func(n int) string {
		return "var int: x; var int: y = x" + strings.Repeat(" * 2", n) + ";"
	},
	"a product of many parameters": func(n int) string {
		return repeated(n, "int: a%[1]d;") + "int: all = " + listed(n, "a%[1]d", "*") + ";"
	},
	"a product of many counts": func(n int) string {
		return repeated(n, "enum E%[1]d; array[E%[1]d] of var 0..9: x%[1]d;") + "constraint " + listed(n, "sum(x%[1]d)", "*") + " > 0;"
	},
	"many unrelated units": func(n int) string {
		return repeated(n, "unit type d%[1]d; unit d%[1]d: u%[1]d; int@u%[1]d: a%[1]d;")
	},
	"many unrelated units beside a stated scale": func(n int) string {
		return "int: drive_hours;" + repeated(n, "unit type d%[1]d; unit d%[1]d: u%[1]d; int@u%[1]d: a%[1]d;")
	},
	"many parameters": func(n int) string {
		return repeated(n, "var int: x%[1]d;") + "predicate p(" + listed(n, "var int: a%[1]d", ",") + ") = " +
			listed(n, "a%[1]d > 0", `/\`) + "; constraint p(" + listed(n, "a%[1]d: x%[1]d", ",") + ");"
	},
}

func TestRoomGrowsWithTheModel(t *testing.T) {
	for name, shape := range shapes {
		allocated := func(n int) uint64 {
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			single(shape(n)).annotate(t)
			runtime.ReadMemStats(&after)
			return after.TotalAlloc - before.TotalAlloc
		}
		if small, large := allocated(100), allocated(400); large > 7*small {
			t.Errorf("%s: four times the model takes %d times the room", name, large/small)
		}
	}
}

func BenchmarkGrowth(b *testing.B) {
	for name, shape := range shapes {
		for _, n := range []int{500, 5000} {
			b.Run(fmt.Sprint(name, "/", n), func(b *testing.B) {
				p := single(shape(n))
				b.SetBytes(int64(len(p.text())))
				for b.Loop() {
					p.run(b, infer.Infer)
				}
			})
		}
	}
}

func TestLargeGenericRecordIsChecked(t *testing.T) {
	text := withUnits + "type R = record(" + listed(40, "var int: a%[1]d", ",") + `); R: r; int@kg: most; int@m: far;
		predicate light(R: x) = x.a7 <= most; predicate near(R: x) = x.a8 <= far; predicate whole(R: x) = light(x);
		constraint whole(r) /\ near(r);`
	for more, wrong := range map[string]bool{"r.a7 < most": false, "r.a9 < far": false, "r.a7 < far": true, "r.a8 < most": true} {
		if r := single(text + "constraint " + more + ";").check(t); r.HasErrors() != wrong {
			t.Errorf("%s: got\n%s", more, describe(r.Diagnostics))
		}
	}
}
