package warn_test

// What each rule reports, and what it leaves alone, is in testdata/warnings.

import (
	"fmt"
	"strings"
	"testing"

	"mzu/infer/internal/propose/evidence"
	"mzu/infer/internal/stagetest"
	"mzu/infer/internal/warn"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
)

func find(g *flow.Graph) diag.List { return warn.Start(g.Info).Finish(g, evidence.Gather(g), nil) }

const declarations = `unit type job; int@job: n; int: m; set of int: JOB = 1..n; set of int: DAY = 1..m;
array[JOB] of var 0..9: s; array[JOB] of int: d; array[DAY] of int: room; array[JOB, DAY] of var 0..1: on;
`

func TestFixes(t *testing.T) {
	for _, test := range []string{
		"constraint forall(j in JOB, t in DAY)(on[{t|j@!job}, {j@!job|t}] = 1);",
		"constraint forall(j in JOB, t in DAY)(on[j, t] <= room[{j|t}]);",
		"constraint forall(t in {JOB|DAY})(room[t] > 0);",
		"constraint forall(j in {s|index_set(s)})(s[j] > 0);",
		"array[{DAY|JOB}] of int: due; constraint forall(j in JOB)(due[j] > 0) /\\ exists(j in JOB, t in DAY)(due[j] < room[t]);",
		"any: a = array2d(JOB, DAY, [j * t | {t in DAY|j in JOB}, {j in JOB|t in DAY}]);",
		"constraint forall(i, j in JOB where i < j)(s[i] + i != s[{i|j}] + {i|j});",
		"constraint forall(i, j in JOB where i < j)(s[i] = 0 \\/ s[{i|j}] = 0);",
		"constraint forall(j in JOB, t in DAY)(on[j, {1|t}] = 0);",
		"constraint forall(i, j in JOB)(s[i] <= d[{i|j}]);",
		"constraint forall(i, j in JOB)(s[i] * d[i] <= s[j] * d[{i|j}]);",
		"predicate low(array[int] of var int: a) = sum({s|a}) < max({s|a});",
		"predicate before(int: a, int: b) = s[a] < d[{a|b}];",
	} {
		checkFirstFix(t, declarations, test)
	}
}

// checkFirstFix checks a case in which {old|new} is what the first fix changes.
func checkFirstFix(t *testing.T, declarations, test string) {
	var wrong, right strings.Builder
	for rest := test; rest != ""; {
		same, change, _ := strings.Cut(rest, "{")
		change, rest, _ = strings.Cut(change, "}")
		before, after, _ := strings.Cut(change, "|")
		wrong.WriteString(same + before)
		right.WriteString(same + after)
	}
	g := stagetest.Lower(t, declarations+wrong.String())
	found := find(g)
	if len(found) != 1 || len(found[0].Fixes) == 0 {
		t.Errorf("%s: got %d warnings, want one with a fix", test, len(found))
		return
	}
	got := g.Model.Files[0].Source.Apply(found[0].Fixes[0].Edits)
	if got != declarations+right.String() {
		t.Errorf("%s: the fix gives %s", test, strings.TrimPrefix(got, declarations))
	}
	if left := find(stagetest.Lower(t, got)); len(left) > 0 {
		t.Errorf("%s: after the fix, %s", test, left[0].Message)
	}
}

func TestNoFixThatBreaksTheModel(t *testing.T) {
	for _, text := range []string{
		"predicate low(array[int] of var int: a) = exists(a in JOB)(s[a] = 0);",
		"any: a = array2d(JOB, DAY, [j * t | t in DAY, j in JOB where t + j > 0]);",
		"constraint forall(j in JOB)(room[j] > s[j]);",
		"constraint forall(i, j in JOB where n > 1 <- m > 1)(s[i] != s[j]);",
	} {
		if found := find(stagetest.Lower(t, declarations+text)); len(found) != 1 || found[0].Fixes != nil {
			t.Errorf("%s: got %d warnings, want one without a fix", text, len(found))
		}
	}
}

func repeat(n int, separator string, part func(int) string) string {
	parts := make([]string, n)
	for i := range parts {
		parts[i] = part(i + 1)
	}
	return strings.Join(parts, separator)
}

func allocations(t *testing.T, text string) float64 {
	g := stagetest.Lower(t, declarations+text)
	return testing.AllocsPerRun(1, func() { find(g) })
}

func TestPlainConstraintsAllocateNothing(t *testing.T) {
	constraints := func(n int) string {
		return repeat(n, "\n", func(i int) string {
			return fmt.Sprintf("constraint s[%d] + d[%d] <= 2 * n \\/ on[%[1]d, 1] = max(m, s[1]) - 1;", i, i+1)
		})
	}
	const noise = 20 // the runtime allocates too, for the goroutine
	if few, many := allocations(t, constraints(20)), allocations(t, constraints(2000)); many > few+noise {
		t.Errorf("2000 constraints take %v allocations, and 20 take %v", many, few)
	}
}

// Allocations stand in for time, which a test cannot trust.
func TestWorkIsLinear(t *testing.T) {
	for name, shape := range map[string]func(n int) string{
		"guards": func(n int) string {
			return "constraint forall(j in JOB)(" + repeat(n, " \\/ ", func(i int) string { return fmt.Sprintf("s[j+1] = %d", i) }) + ");"
		},
		"definitions": func(n int) string {
			return "int: k0;" + repeat(n, "", func(i int) string {
				return fmt.Sprintf("int: k%d = k%d * k%[2]d + k%[2]d; constraint s[k%[1]d] > 0;", i, i-1)
			})
		},
		"locals": func(n int) string {
			return "constraint forall(k0 in JOB)(let {" + repeat(n, "", func(i int) string {
				return fmt.Sprintf("int: k%d = k%d * k%[2]d; constraint k%[1]d > 0 -> s[k0+1] = s[k0+1];", i, i-1)
			}) + "} in true);"
		},
		"slips": func(n int) string {
			return repeat(n, "", func(i int) string {
				return fmt.Sprintf("constraint forall(i, j, k in JOB)(on[i, j] + room[j] + s[i] * d[j] > %d);", i)
			})
		},
	} {
		if small, large := allocations(t, shape(200)), allocations(t, shape(2000)); large > 12*small {
			t.Errorf("%s: ten times the model takes %v allocations for %v", name, large, small)
		}
	}
}

func TestDefinitionsThatNeedThemselves(t *testing.T) {
	found := find(stagetest.Lower(t, `int: a = b + 1; int: b = a; set of int: S = S; type T = T; T: v;
		array[index_set(x)] of var S: x = x; enum E = C(E);
		constraint forall(i in S, e in E)(x[a] = x[i] + x[v] + x[e] \/ x[b] < x[b]);`))
	if len(found) != 1 {
		t.Errorf("got %d warnings, want the one for x[b] < x[b]", len(found))
	}
}

func TestFixesOfScalesAndLogic(t *testing.T) {
	const more = `int: a_hours; int: b_minutes; var int: c_minutes; var int: x_kg; var int: y_tonnes; var float: p_kw; var float: q_mw;
		int: fee_per_hour; array[JOB] of int: d_hours; enum E = C(0..3); var E: e; var bool: u; var bool: v; var bool: w;`
	for _, test := range []string{
		"constraint c_minutes = {a_hours|60 * a_hours} + b_minutes;",
		"constraint c_minutes <= {a_hours + 1|60 * (a_hours + 1)};",
		"int: t_hours = a_hours + {b_minutes|b_minutes div 60};",
		"var float: r_mw = q_mw + {p_kw|p_kw / 1000};",
		"constraint x_kg = {100|1000} * y_tonnes;",
		"constraint x_kg div {100|1000} = y_tonnes;",
		"constraint x_kg = {y_tonnes div 1000|1000 * y_tonnes};",
		"int: grams_per_kg = {100|1000};",
		"constraint p_kw = {100.0|1000.0} * q_mw;",
		"var int: fee = {fee_per_hour * c_minutes|fee_per_hour * c_minutes div 60};",
		"array[JOB] of int: d_minutes = {d_hours|[60 * each | each in d_hours]};",
		"array[JOB] of int: d_minutes = [{d_hours[j]|60 * d_hours[j]} | j in JOB];",
		"var 0..{a_hours|60 * a_hours}: late_minutes;",
		`output ["\({c_minutes|c_minutes div 60}) hours"];`,
		"constraint {length|sum}([{j|1} | j in JOB where s[j] > 0]) < 3;",
		"constraint s[1] = 1 + {e|C^-1(e)};",
		"constraint s[1] = n{/| div }2;",
		"constraint forall(i, j in JOB{| where i != j})(s[i] != s[j]);",
		`constraint exists(j in JOB)(s[j] = 1 {->|/\} d[j] > 1);`,
		`constraint {u -> v /\ w -> u|(u -> v) /\ (w -> u)};`,
	} {
		checkFirstFix(t, declarations+more, test)
	}
}
