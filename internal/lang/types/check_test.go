package types_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/lists"
)

// spell writes a type much as MiniZinc does.
func spell(t *types.Type) string {
	var parts []string
	for _, dim := range t.Dims {
		parts = append(parts, spell(dim))
	}
	for _, f := range t.Fields {
		parts = append(parts, spell(f.Type)+": "+f.Name)
	}
	switch t.Kind {
	case types.Array:
		return "array[" + strings.Join(parts, ", ") + "] of " + spell(t.Elem)
	case types.Record:
		return "record(" + strings.Join(parts, ", ") + ")"
	}
	text := [...]string{types.Unknown: "?", types.Bool: "bool", types.Int: "int", types.Float: "float", types.String: "string", types.Ann: "ann", types.Generic: t.Name}[t.Kind]
	if t.Enum != nil {
		text = t.Enum.Name
	}
	for i, is := range []bool{t.Set, t.Opt, t.Var} {
		if is {
			text = []string{"set of ", "opt ", "var "}[i] + text
		}
	}
	return text
}

func TestTypeOf(t *testing.T) {
	const model = `enum E = {A, B}; enum SLOT = At(1..3); int: n; var 0..n: v; var opt float: o; var E: e;
		array[E, 1..n] of 0..9: grid; type R = record(int: a, E: b); var R: r; array[E] of R: rs;
		any: later = [last]; float: last; any: loop = loop;
		function set of $$F: some(array[$$F] of $T: x); function R: '+'(R: x, R: y) = x;`
	for x, want := range map[string]string{
		"n + true * v":                     "var int",
		"n / 2":                            "float",
		"o + 1":                            "var float",
		"o ~+ 1":                           "var opt float",
		"o default 0":                      "var float",
		"v < n \\/ false":                  "var bool",
		"A..e":                             "var set of E",
		"(0..n)@1":                         "set of int",
		"[A, <>]":                          "array[int] of opt E",
		"[A, 1]":                           "array[int] of int",
		"[A: 1.0, B: 2]":                   "array[E] of float",
		"[1] ++ [v]":                       "array[int] of var int",
		"grid[e, 1]":                       "var int",
		"grid[.., 1]":                      "array[E] of int",
		"grid[A]":                          "?",
		"[i | i in E where v > 0]":         "array[int] of var opt E",
		"[i: n | i in E]":                  "array[E] of int",
		"{k | i in E, k = grid[i, 1]}":     "set of int",
		"if v > 0 then 1 else 2.0 endif":   "var float",
		"let { any: n = \"n\" } in n ++ n": "string",
		"r":                                "record(var int: a, var E: b)",
		"rs.b":                             "array[E] of E",
		"(1, A) ++ (2.0,) ++ (v,)":         "record(int: 1, E: 2, float: 3, var int: 4)",
		"(rs[A] + rs[B]).b":                "E",
		"'*'(n, 0.5)":                      "float",
		"sum(grid)":                        "int",
		"sum([v])":                         "var int",
		"max(E)":                           "E",
		"index_set_1of2(grid)":             "set of E",
		"some(rs)":                         "set of E",
		"At(v)":                            "var SLOT",
		"At^-1(At(1))":                     "int",
		"later":                            "array[int] of float",
		"loop":                             "?",
		"unseen(v)":                        "var ?",
	} {
		_, info := check(t, model+"any: x = "+x+";")
		if got := spell(info.TypeOf(info.Global("x").Value)); got != want {
			t.Errorf("%s: got %s, want %s", x, got, want)
		}
	}
}

// The answers must be the same whether the overloads are few, or so many that they have an index.
func TestCallee(t *testing.T) {
	const model = `enum E; enum F; enum G; var E: e; F: p; G: g;
		test f(E: x) = true; test f(var E: x) = true; test f(F: x); test f(F: x) = true;
		test f(int: x) = true; test f(float: x) = true; test f(record(int: a, E: b): x) = true;
		test f(array[int] of F: x) = true; test f(E: x, int: y, int: z = 0) = true;`
	for _, others := range []int{0, 40} {
		text := model
		for i := range others {
			text += fmt.Sprintf("enum X%d; test f(X%[1]d: x) = true;", i)
		}
		for args, want := range map[string]int{
			"min(E)": 0, "e": 1, "p": 3, "g": 4, "true": 4, "0.5": 5, "(b: min(E), a: 1)": 6,
			"[p]": 7, "F": 7, "min(E), 1": 8, "y: 1, x: min(E)": 8, "e, 1": 8, "unseen": -1, `"text"`: -1,
		} {
			_, info := check(t, text+"any: x = f("+args+");")
			got := -1
			if f := info.Callee(info.Global("x").Value.(*syntax.Call)); f != nil {
				got = slices.Index(info.Model.Functions["f"], f.Syntax)
			}
			if got != want {
				t.Errorf("f(%s) beside %d others: got overload %d, want %d", args, others, got, want)
			}
		}
	}
}

func TestOrder(t *testing.T) {
	_, info := check(t, "array[S] of T: x = f(n); any: y = f(1); set of int: S = 1..n; type T = 1..n; function int: f(S: a); int: n;")
	var names []string
	for _, obj := range info.Order {
		names = append(names, obj.Ident.Name)
	}
	if got, want := strings.Join(names, " "), "S n T x f y"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestSignature(t *testing.T) {
	for overloads, want := range map[string]bool{
		"test f(1..3: a); test f(S: b);":                           true,
		"test f(array[S] of int@1: a); test f(list of int: a);":    true,
		"test f(int: a); test f(E: a);":                            false,
		"test f(int: a); test f(var int: a);":                      false,
		"test f(record(int: a): r); test f(record(int: b): r);":    false,
		"test f($T@$u: a); test f(float@$u: a);":                   false,
		"test f(array[int] of int: a); test f(array[E] of int: a)": false,
	} {
		file, info := check(t, "enum E; set of int: S; "+overloads)
		first, _ := info.ObjectOf(syntax.NameOf(file.Items[2])).Func.Signature()
		second, sure := info.ObjectOf(syntax.NameOf(file.Items[3])).Func.Signature()
		if !sure || first == second != want {
			t.Errorf("%s have the signatures %s and %s (sure: %v)", overloads, first, second, sure)
		}
	}
}

// The overloads share the label of their first parameter, and a call need not give their last.
func TestManyOverloads(t *testing.T) {
	const n = 40
	text := "enum DAY; DAY: d; test p(int: a, int: b) = true;"
	for i := range n {
		text += fmt.Sprintf("enum E%[1]d; E%[1]d: e%[1]d; test p(DAY: d, E%[1]d: e, E%[1]d: f = e%[1]d) = true;", i)
		text += fmt.Sprintf("constraint p(d, e%[1]d); constraint p(1, e%[1]d);", i)
	}
	file, info := check(t, text)
	overloads := info.Model.Functions["p"]
	for i, c := range lists.Filter(file.Items, func(item syntax.Item) bool { return syntax.Is[*syntax.Constraint](item) }) {
		want := [...]*syntax.Func{overloads[1+i/2], overloads[0]}[i%2]
		if got := info.Callee(c.(*syntax.Constraint).X.(*syntax.Call)); got == nil || got.Syntax != want {
			t.Errorf("%s does not call %s", info.Model.Text(c.Where()), info.Model.Text(want.Span))
		}
	}
}
