package infer_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"pgregory.net/rapid"
)

// grammar describes well-typed MiniZinc over the declarations of vocabulary.
// A <symbol> stands for one of its forms. Once the depth is spent, only
// forms without a symbol are taken.
var grammar = map[string][]string{
	"par": {
		"1", "0", "n", "cap", "horizon", "7", "duration[A]", "job.size", "card(SLOT)",
		"duration[<task>]", "price[<task>]", "far[<par>, <par>]", "<par> + <par>", "<par> * <par>", "(<par> - <par>)",
		"max(<set>)", "sum(t in TASK)(duration[t] * <par>)", "length(<array>)", "ub(<int>)",
	},
	"int": {
		"x", "y", "2", "n", "cap", "start[A]", "made[B]", "pair.1", "duration[pick]",
		"<par>", "start[<task>]", "made[<task>]", "load[<int>]", "<int> + <int>", "<int> - <int>", "<int> * <int>", "(<int>)",
		"<int> div <par>", "<int> mod <par>", "(-<int>)", "abs(<int>)", "(<int>) ^ 2", "min(<int>, <int>)", "max(<array>)",
		"sum(<array>)", "sum(t in TASK)(made[t] * price[t] + <int>)", "sum(i in <set> where <bool>)(load[i] * <int>)",
		"if <bool> then <int> else <int> endif", "(let { var <set>: local = <int> } in local + <int>)",
		"(<bool>) * <int>", "bool2int(<bool>)", "f(<int>, <int>)", "f(b: <int>, a: <int>)", "(maybe default <int>)",
		"(<int>, <int>).2", "count(<array>, <int>)", "ceil(<int> / 2.0)",
	},
	"task": {"A", "B", "next[A]", "next[<task>]"},
	"set":  {"SLOT", "1..n", "{1, 3}", "index_set(load)", "(<par>)..(<par>)", "{<par>, <par>}", "(<set>) union (<set>)", "{i + <par> | i in <set>}"},
	"array": {
		"start", "duration", "made", "load", "price", "[1, 2]", "[<int>, <int>]", "<array> ++ <array>", "far[<par>, ..]",
		"[start[t] + duration[t] | t in TASK]", "[i * <int> | i in <set>]",
	},
	"bool": {
		"flag", "x <= y", "<int> <= <int>", "<int> = <int>", "<int> in <set>", "(<bool> -> <bool>)", "(<bool> \\/ <bool>)",
		"forall(t, u in TASK where t < u)(start[t] + duration[t] <= start[u])", "forall(t in TASK)(made[t] * price[t] <= <int>)",
		"exists(i in <set>)(load[i] != <int>)", "all_different(<array>)", "disjunctive(<array>, <array>)",
		"cumulative(start, duration, <array>, <int>)", "p(<int>, <array>)", "<array> = <array>",
	},
	"item":  {"constraint flag;", "constraint <bool>;", "constraint <bool>;", "constraint <int> >= <int>;", "var int: #= <int>;", "any: #= <int>;", "int: #= <par>;", "set of int: #= <set>;", "output [\"\\(<int>)\"];"},
	"solve": {"solve satisfy;", "solve minimize <int>;", "solve :: int_search(<array>, first_fail, indomain_min) maximize <int>;"},
	"body":  {"a", "b", "1", "cap", "<body> + <body>", "<body> * <body>", "max(<body>, <body>)", "(if a > 0 then f(a - 1, <body>) else <body> endif)"},
}

// vocabulary declares the names that grammar uses. Each @ may get a unit.
var vocabulary = []string{
	"int@: n;", "int@: cap;", "int@: horizon = 9;", "set of int@: SLOT = 0..horizon;", "var int@: x;", "var (0..cap)@: y;",
	"array[TASK] of int@: duration;", "array[TASK] of int@: price;", "array[TASK] of var SLOT@: start;",
	"array[TASK] of var 0..3@: made;", "array[1..n] of var int@: load;", "array[1..n, 1..n] of int@: far;",
	"array[TASK] of TASK: next;", "var TASK: pick;", "var bool: flag;", "var opt int@: maybe;",
	"record(int@: size, bool: late): job;", "tuple(var int@, var bool): pair;",
	"function var int: f(var int: a, var int: b) = <body>;",
	"predicate p(var int: a, array[int] of var int: all) = forall(b in all)(<body> <= <body>);",
}

var (
	symbolPattern = regexp.MustCompile(`<[a-z]+>`)
	wordPattern   = regexp.MustCompile(`\w+`)

	// Most declarations stay open, or few models would be free of errors.
	randomUnits = []string{"", "", "", "", "", "", "", "", "", "", "@minute", "@minute", "@hour", "@coord(minute)", "@kg", "@TASK", "@1"}
)

func expand(t *rapid.T, text string, depth int) string {
	return symbolPattern.ReplaceAllStringFunc(text, func(symbol string) string {
		forms := grammar[strings.Trim(symbol, "<>")]
		if depth == 0 {
			forms = slices.DeleteFunc(slices.Clone(forms), symbolPattern.MatchString)
		}
		// rapid favours small numbers; the remainder gives each form its turn.
		return expand(t, forms[rapid.IntRange(0, 1<<16).Draw(t, symbol)%len(forms)], depth-1)
	})
}

// drawModel returns a model that declares only the names that it uses.
func drawModel(t *rapid.T, annotated bool) string {
	const maxItems, maxDepth = 6, 4
	var text string
	for i := range rapid.IntRange(1, maxItems).Draw(t, "items") {
		item := expand(t, "<item>\n", rapid.IntRange(2, maxDepth).Draw(t, "depth"))
		text += strings.ReplaceAll(item, "#", fmt.Sprintf("v%d ", i))
	}
	text += expand(t, "<solve>\n", maxDepth-1)
	for _, item := range slices.Backward(vocabulary) {
		if !slices.Contains(wordPattern.FindAllString(text, -1), declaredName(item)) {
			continue
		}
		unit := ""
		if annotated {
			unit = randomUnits[rapid.IntRange(0, 1<<16).Draw(t, "unit")%len(randomUnits)]
		}
		text = expand(t, strings.Replace(item, "@", unit, 1), 2) + "\n" + text
	}
	text = "include \"globals.mzn\";\nenum TASK = {A, B};\n" + text
	if annotated {
		return withUnits + text
	}
	return text
}

var declaredPattern = regexp.MustCompile(`(\w+)(?:\(var int: a| = |;)`)

func declaredName(item string) string { return declaredPattern.FindStringSubmatch(item)[1] }
